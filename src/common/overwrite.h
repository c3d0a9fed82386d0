/* Replaces a file's content in place, so that it keeps its owner and its hard links. */

#pragma once

#include <glib.h>

/* Copies all of the open file @source over the one at @path. A failure sets errno, and sets
 * @damaged to whether any of the old content is gone. */
gboolean cmz_overwrite (const char *path, int source, gboolean *damaged);
