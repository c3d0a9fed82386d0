/* Output that is written before anybody has asked for it: a temporary file without a name, so that
 * memory stays flat and a crash leaves nothing behind. */

#pragma once

#include <glib.h>
#include <stdio.h>

typedef struct
{
  FILE *stream;
} CmzSpool;

CmzSpool *cmz_spool_new (GError **error);
CmzSpool *cmz_spool_ref (CmzSpool *spool);
void cmz_spool_unref (CmzSpool *spool);

/* Copies it to @path, atomically. Fails too if writing the spool itself did. */
gboolean cmz_spool_save (const CmzSpool *spool, const char *path, GError **error);
