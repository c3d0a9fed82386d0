/* Opening a file of any format that Comaze reads. */

#pragma once

#include "alias/challenge.h"
#include "maze/formats/reading.h"

/* The format is judged by the content. A map becomes a challenge without aliases. "-" is standard
 * input, and @reading may be NULL. Messages begin with the file's name. */
CmzChallenge *cmz_load (const char *path, CmzReading *reading, GError **error);
/* Takes @data, which has a NUL after its @size bytes. */
CmzChallenge *cmz_load_data (char *data, gsize size, CmzReading *reading, GError **error);

/* How messages call @path. */
char *cmz_load_get_name (const char *path);
