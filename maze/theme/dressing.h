/* A dressing is a map drawn in a theme: the tile of each layer in each cell. Every wall is
 * covered by something that blocks the way, and no room is. Random choices depend on a cell's
 * position, so an edit changes little beyond its surroundings. */

#pragma once

#include "maze/theme/theme.h"
#include "maze/theme/tiles.h"

typedef struct
{
  CmzMap *map;
  CmzLayer layers[CMZ_MAX_LAYERS];
  guint8 *tiles[CMZ_MAX_LAYERS]; /* laid out like the map's cells; 0 for none */
  guint n_layers;
} CmzDressing;

/* The dressing holds a reference to @map and copies the layers. Free it with
 * cmz_dressing_free(). */
CmzDressing *cmz_dressing_new (const CmzMap *map, const CmzTheme *theme);
void cmz_dressing_free (CmzDressing *dressing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzDressing, cmz_dressing_free)
