/* Cells and sizes as people type them. The parsers fail as those of base/values.h do. */

#pragma once

#include "maze/map.h"

/* "3,4" */
gboolean cmz_parse_point (const char *text, CmzPoint *point, GError **error);
/* "8x6", or "8" for a square; checked against the limits of a map. */
gboolean cmz_parse_size (const char *text, int *width, int *height, GError **error);
