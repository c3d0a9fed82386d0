/* Builds the layers of a dressing from the bottom up, each on the cells that the layers below
 * have left. The builder borrows its map and arrays, and no argument may be NULL. */

#pragma once

#include "maze/base/random.h"
#include "maze/theme/tiles.h"

/* The arrays are laid out like the map's cells. */
typedef struct
{
  const CmzMap *map;
  guint64 seed;  /* of the layer that is growing */
  guint8 *cover; /* the CmzLayerKind of the terrain; ground in rooms, and on bare walls */
  guint8 *use;   /* CMZ_USE_* */
} CmzLayerBuilder;

enum
{
  CMZ_USE_FREE,
  CMZ_USE_SHARED,
  CMZ_USE_TAKEN
};

/* Both of these fill in @tiles. With @fills, the terrain takes every cell that it may. */
void cmz_grow_terrain (CmzLayerBuilder *builder, const CmzLayer *layer, gboolean fills,
                       guint8 *tiles);
void cmz_grow_scatter (CmzLayerBuilder *builder, const CmzLayer *layer, guint8 *tiles);

/* Uniform in [0, 1), and always the same for a cell and a @purpose. */
static inline double
cmz_layer_builder_draw (const CmzLayerBuilder *builder, guint cell, guint purpose)
{
  CmzRandom random = { .state = builder->seed + cmz_mix ((guint64) purpose << 32 | cell) };

  return cmz_random_fraction (&random);
}

static inline guint
cmz_layer_builder_draw_variant (const CmzLayerBuilder *builder, guint cell)
{
  return (guint) (cmz_layer_builder_draw (builder, cell, G_MAXUINT) * CMZ_N_VARIANTS);
}

/* A set of cells is kept as the walls of a map, so that the generators' automaton works on it. */
static inline gboolean
cmz_mask_has (const CmzMap *mask, guint cell)
{
  return mask->cells[cell] == CMZ_REPORT_WALL;
}

/* Shrinks the set by @cells on every side, except where it touches the border. */
void cmz_mask_shrink (CmzMap *mask, guint cells);
