/* Notices when another program changes the document's file.
 *
 * Files are compared by a fingerprint of their content, so one that was only touched, or written
 * again with the same bytes, has not changed.
 *
 * Signal: "changed", whenever the answer of cmz_file_watch_is_stale() may have changed.
 */

#pragma once

#include "src/app/model/document.h"

#define CMZ_TYPE_FILE_WATCH (cmz_file_watch_get_type ())
G_DECLARE_FINAL_TYPE (CmzFileWatch, cmz_file_watch, CMZ, FILE_WATCH, GObject)

/* The caller owns the watch, which follows @document from file to file. */
CmzFileWatch *cmz_file_watch_new (CmzDocument *document);
/* Whether the file now holds something other than what was last read from it or saved to it. */
gboolean cmz_file_watch_is_stale (CmzFileWatch *self);

/* An interned checksum of a file's content, or NULL if @path is not a regular file that can be
 * read. It may be called on any thread. */
const char *cmz_file_fingerprint (const char *path);
