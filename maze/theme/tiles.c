#include "maze/theme/tiles.h"

G_STATIC_ASSERT (CMZ_MAX_LEVELS *CMZ_TILES_PER_LEVEL <= G_MAXUINT8);

/* CmzTile.neighbours has eight bits, clockwise from north. This mask keeps north, east, south and
 * west; the other four are the diagonals. */
#define SIDE_BITS 0x55

typedef struct
{
  guint8 outline[256];
  guint8 neighbours[CMZ_N_OUTLINES];
} Outlines;

/* Keeps the bit of a corner only if both sides beside it are set. */
static guint8
drop_loose_corners (guint neighbours)
{
  const guint sides = neighbours & SIDE_BITS;

  return sides | (neighbours & sides << 1 & (sides >> 1 | sides << 7));
}

/* Outlines are numbered in the order of their neighbour bits, so the surrounded one comes last. */
static const Outlines *
get_outlines (void)
{
  static Outlines outlines;
  static gsize once;

  if (g_once_init_enter (&once))
    {
      for (guint neighbours = 0, count = 0; neighbours < 256; neighbours++)
        if (drop_loose_corners (neighbours) == neighbours)
          {
            outlines.neighbours[count] = neighbours;
            outlines.outline[neighbours] = count++;
          }
        else
          outlines.outline[neighbours] = outlines.outline[drop_loose_corners (neighbours)];
      g_once_init_leave (&once, TRUE);
    }
  return &outlines;
}

guint
cmz_layer_count_tiles (const CmzLayer *layer)
{
  if (cmz_layer_is_terrain (layer))
    return layer->levels * CMZ_TILES_PER_LEVEL;
  return CMZ_N_AGES * CMZ_N_VARIANTS;
}

guint8
cmz_tile_encode (const CmzLayer *layer, CmzTile tile)
{
  if (!cmz_layer_is_terrain (layer))
    return 1 + tile.level * CMZ_N_VARIANTS + tile.variant;
  return 1 + tile.level * CMZ_TILES_PER_LEVEL + get_outlines ()->outline[tile.neighbours]
         + (tile.neighbours == CMZ_SURROUNDED ? tile.variant : 0);
}

CmzTile
cmz_tile_decode (const CmzLayer *layer, guint8 number)
{
  if (!cmz_layer_is_terrain (layer))
    return (CmzTile){ .level = (number - 1) / CMZ_N_VARIANTS,
                      .variant = (number - 1) % CMZ_N_VARIANTS };

  const guint place = (number - 1) % CMZ_TILES_PER_LEVEL;
  const guint outline = MIN (place, CMZ_N_OUTLINES - 1);
  return (CmzTile){ .level = (number - 1) / CMZ_TILES_PER_LEVEL,
                    .variant = place - outline,
                    .neighbours = get_outlines ()->neighbours[outline] };
}
