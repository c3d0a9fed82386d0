/* A spool holds output, such as a search's trace, that the user may later export. It is a temporary
 * file without a name, so memory use does not grow and a crash leaves nothing behind. */

#pragma once

#include <glib.h>
#include <stdio.h>

typedef struct
{
  FILE *stream;
} CmzSpool;

/* Returns NULL with @error set on failure. Release the result with cmz_spool_unref(). */
CmzSpool *cmz_spool_new (GError **error);
CmzSpool *cmz_spool_ref (CmzSpool *spool);
void cmz_spool_unref (CmzSpool *spool);

/* Copies the content to @path, atomically. It also fails if an earlier write to the spool
 * failed. */
gboolean cmz_spool_save (const CmzSpool *spool, const char *path, GError **error);
