/* Cells and sizes as people type them. The parsers fail as those of base/values.h do. */

#pragma once

#include "maze/map.h"

/* Parses a cell, such as "3,4". */
gboolean cmz_parse_point (const char *text, CmzPoint *point, GError **error);
/* Parses a size, such as "8x6" or "8" for a square, and checks it against the limits of a map. */
gboolean cmz_parse_size (const char *text, int *width, int *height, GError **error);
