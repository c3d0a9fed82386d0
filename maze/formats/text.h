/* Our own rows: # for a wall, . for a room, S, E, and a to z for waypoints. grid.h reads these
 * and other people's, from whole files. */

#pragma once

#include "maze/base/json.h"
#include "maze/map.h"

/* Reads exactly this form, from UTF-8, but for trailing spaces. */
CmzMap *cmz_text_read_rows (const char *const *rows, guint n_rows, GError **error);

/* Fills @row with `width` characters and a NUL. */
void cmz_text_write_row (const CmzMap *map, int y, char *row);
char *cmz_text_write (const CmzMap *map);
/* With commas between the cells, 1 for a wall and 0 for a room. */
char *cmz_text_write_csv (const CmzMap *map);

/* The member "rows", with the lines of a text map. */
void cmz_json_set_rows (JsonObject *object, const CmzMap *map);
