/* Names the image of a Tiled export so that it replaces no other map's. */

#pragma once

#include <glib.h>

/* Returns NAME.tiles.png beside @map_path, or NAME.2.tiles.png and so on: the first that is free,
 * already holds @png, or serves only the map that is being replaced. The caller frees it. */
char *cmz_choose_tileset_path (const char *map_path, GBytes *png);
