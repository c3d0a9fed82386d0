/* What writing a store and reading one share. */

#pragma once

#include <sqlite3.h>

#include "src/event/store.h"

/* "CMZE", by which SQLite's header says whose file this is. */
#define CMZ_STORE_APPLICATION_ID 0x434d5a45
/* How long to wait for another program, such as one that reads the results. */
#define CMZ_STORE_PATIENCE_MS 2000

G_DEFINE_AUTOPTR_CLEANUP_FUNC (sqlite3, sqlite3_close_v2)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (sqlite3_stmt, sqlite3_finalize)

/* Opens a file that exists. Returns NULL on failure. */
sqlite3 *cmz_store_connect (const char *path, int flags, GError **error);
/* Replays the store. Returns NULL on failure. The caller clears @venue in either case. */
CmzEvent *cmz_store_load (sqlite3 *database, CmzVenue *venue, GError **error);
