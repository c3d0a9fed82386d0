/* The tiles of a layer, numbered from 1 (after Freitas 2021, section 4.7).
 *
 * Freitas's 13 tiles need walls two cells thick. Here a corner neighbour counts when both sides
 * beside it do, which sorts all 256 neighbourhoods into 47 tiles, and any maze can be tiled.
 */

#pragma once

#include "maze/map.h"
#include "maze/theme/layer.h"

#define CMZ_N_VARIANTS 4
#define CMZ_N_AGES 3
#define CMZ_N_OUTLINES 47
#define CMZ_SURROUNDED 0xff
/* The surrounded tile comes in variants, so that a wide area shows no pattern. */
#define CMZ_TILES_PER_LEVEL (CMZ_N_OUTLINES + CMZ_N_VARIANTS - 1)

typedef struct
{
  guint level; /* from 0: the height or depth of terrain, or the age of a tree */
  guint variant;
  guint8 neighbours; /* of terrain: a bit for each that is as high, clockwise from the north */
} CmzTile;

guint cmz_layer_count_tiles (const CmzLayer *layer);
guint8 cmz_tile_encode (const CmzLayer *layer, CmzTile tile);
CmzTile cmz_tile_decode (const CmzLayer *layer, guint8 number);

static inline gboolean
cmz_tile_joins (CmzTile tile, guint side)
{
  return tile.neighbours >> (2 * (side % CMZ_N_DIRECTIONS)) & 1;
}

/* Whether the tile joins its neighbour at the corner that follows @side, clockwise. */
static inline gboolean
cmz_tile_joins_corner (CmzTile tile, guint side)
{
  return tile.neighbours >> (2 * (side % CMZ_N_DIRECTIONS) + 1) & 1;
}
