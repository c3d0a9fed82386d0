/* Saving and exporting. The ending of the path picks the format, and "-" is standard output. */

#pragma once

#include "alias/analysis.h"
#include "charts/print/sheet.h"
#include "src/common/formats.h"

/* Whether @path has a fitting ending and can be written: to be asked before long work. */
gboolean cmz_save_check (const char *path, CmzContent content, GError **error);

/* With @content CMZ_HOLDS_MAP, a format may keep only the real map. */
gboolean cmz_save_challenge (const char *path, const CmzChallenge *challenge, CmzContent content,
                             GError **error);
gboolean cmz_save_picture (const char *path, const CmzPicture *picture, GError **error);
/* A challenge that has a theme: as a picture of that, or whole. */
gboolean cmz_save_dressed (const char *path, const CmzChallenge *challenge, CmzContent content,
                           GError **error);
/* As a picture or as a table. */
gboolean cmz_save_pace_chart (const char *path, const CmzAnalysis *analysis, GError **error);

gboolean cmz_save_sheets (const char *path, const CmzChallenge *challenge, const CmzPaper *paper,
                          guint per_page, GError **error);
gboolean cmz_save_key (const char *path, const CmzChallenge *challenge, const CmzPaper *paper,
                       GError **error);
