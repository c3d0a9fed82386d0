/* Ground, water, cliffs and thickets: areas, each level of which lies within the one before. */

#include "maze/generators/automaton.h"
#include "maze/regions.h"
#include "maze/theme/layer-builder.h"

#define N_HEIGHTS 256
/* In cells: the size of an area's features, and of the smallest piece of a wall that it takes. */
#define PATCH_SPAN 4
#define MIN_SPAN 4
#define MAX_SPAN 20
#define MIN_PIECE 5
#define MAX_SMALL_WALL 30
#define LEVEL_SHARE 0.8

void
cmz_mask_shrink (CmzMap *mask, guint cells)
{
  cmz_automaton_run (&(CmzAutomaton){ .wall_above = 8, .room_below = 8, .border_is_wall = TRUE },
                     mask, cells);
}

/* Value noise: a random value every @span cells, interpolated in between. */
static double
sample_noise (const CmzLayerBuilder *builder, CmzPoint point, int span, guint purpose)
{
  const guint corner = point.y / span * (CMZ_MAX_SIDE + 1) + point.x / span;
  const double across = (point.x % span + 0.5) / span;
  const double down = (point.y % span + 0.5) / span;
  double rows[2];

  for (guint i = 0; i < 2; i++)
    rows[i] =
        (1 - across) * cmz_layer_builder_draw (builder, corner + i * (CMZ_MAX_SIDE + 1), purpose)
        + across * cmz_layer_builder_draw (builder, corner + i * (CMZ_MAX_SIDE + 1) + 1, purpose);
  return (1 - down) * rows[0] + down * rows[1];
}

/* Keeps the @share of the mask that lies lowest in a random landscape. With @coastal, the
 * landscape slopes down towards the border. */
static void
keep_lowest (const CmzLayerBuilder *builder, CmzMap *mask, double share, int span, gboolean coastal,
             guint purpose)
{
  g_autofree guint8 *heights = g_malloc0 (mask->n_cells);
  guint counts[N_HEIGHTS] = { 0 };
  double wanted = 0;
  guint tide = 0;

  for (CmzPoint p = { 0, 0 }; p.y < mask->height; p.y++)
    for (p.x = 0; p.x < mask->width; p.x++)
      {
        const guint cell = cmz_map_index (mask, p);

        if (!cmz_mask_has (mask, cell))
          continue;

        double height = sample_noise (builder, p, span, purpose);
        if (coastal)
          height =
              0.3 * height + 1.4 * cmz_map_get_inset (mask, p) / MIN (mask->width, mask->height);
        heights[cell] = (guint8) (height * (N_HEIGHTS - 1));
        counts[heights[cell]]++;
        wanted += share;
      }
  for (; tide < N_HEIGHTS && wanted > counts[tide] / 2.0 - 0.25; tide++)
    wanted -= counts[tide];
  for (guint cell = 0; cell < mask->n_cells; cell++)
    if (cmz_mask_has (mask, cell) && heights[cell] >= tide)
      mask->cells[cell] = CMZ_REPORT_ROOM;
}

/* Gives the small pieces of @kind in @mask to the other kind. Only cells of @bare count. */
static void
merge_pieces (CmzMap *mask, const CmzMap *bare, gboolean kind)
{
  g_autoptr (CmzMap) pieces = cmz_map_copy (bare);

  for (guint cell = 0; cell < mask->n_cells; cell++)
    if (cmz_mask_has (bare, cell))
      pieces->cells[cell] = cmz_mask_has (mask, cell) == kind;
  cmz_map_remove_specks (pieces, TRUE, MIN_PIECE - 1);
  for (guint cell = 0; cell < mask->n_cells; cell++)
    if (cmz_mask_has (bare, cell))
      mask->cells[cell] = cmz_mask_has (pieces, cell) == kind;
}

/* A wall that is small, or nearly all of one kind, looks better whole. */
static void
keep_walls_whole (CmzMap *mask, const CmzMap *bare)
{
  g_autoptr (CmzMap) chosen = cmz_map_copy (mask);
  g_auto (CmzRegions) regions = { 0 };

  merge_pieces (mask, bare, TRUE);
  merge_pieces (mask, bare, FALSE);
  for (cmz_regions_init (&regions, bare, TRUE); cmz_regions_next (&regions);)
    {
      guint taken = 0;

      for (guint i = 0; i < regions.size; i++)
        taken += cmz_mask_has (chosen, regions.cells[i]);
      if (regions.size <= MAX_SMALL_WALL || 10 * MIN (taken, regions.size - taken) < regions.size)
        for (guint i = 0; i < regions.size; i++)
          mask->cells[regions.cells[i]] = 2 * taken > regions.size;
    }
}

/* The cells that the layer may take. */
static CmzMap *
find_bare (const CmzLayerBuilder *builder, const CmzLayer *layer)
{
  const CmzMap *map = builder->map;
  CmzMap *bare = cmz_map_new (map->width, map->height);

  for (guint cell = 0; cell < map->n_cells; cell++)
    if (bare->cells[cell] != CMZ_REPORT_BORDER && builder->cover[cell] == CMZ_LAYER_GROUND)
      bare->cells[cell] = layer->kind == CMZ_LAYER_GROUND || cmz_map_is_wall (map, cell);
  return bare;
}

/* Water and thickets reach under the walls beside them, which a later layer covers. Otherwise a
 * strip of ground between the two would look like a way through. */
static void
tuck_under (CmzMap *mask, const CmzMap *bare)
{
  cmz_automaton_run (&(CmzAutomaton){ .wall_above = 0, .room_below = 0, .border_is_wall = FALSE },
                     mask, 1);
  for (guint cell = 0; cell < mask->n_cells; cell++)
    mask->cells[cell] &= bare->cells[cell];
}

/* Beyond the border, an area goes on as it is at the border. */
static void
extend_over_border (const CmzMap *map, guint8 *levels)
{
  for (guint cell = map->stride; cell < map->n_cells; cell += map->stride)
    {
      levels[cell] = levels[cell + 1];
      levels[cell + map->width + 1] = levels[cell + map->width];
    }
  memcpy (levels, levels + map->stride, map->stride);
  memcpy (levels + map->n_cells - map->stride, levels + map->n_cells - 2 * (gsize) map->stride,
          map->stride);
}

static void
choose_tiles (CmzLayerBuilder *builder, const CmzLayer *layer, guint8 *levels, guint8 *tiles)
{
  const CmzMap *map = builder->map;
  const int stride = map->stride;
  const int around[] = { -stride, 1 - stride, 1, stride + 1, stride, stride - 1, -1, -stride - 1 };

  extend_over_border (map, levels);
  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      {
        const int cell = (int) cmz_map_index (map, p);

        if (levels[cell] == 0)
          continue;

        CmzTile tile = { .level = levels[cell] - 1,
                         .variant = cmz_layer_builder_draw_variant (builder, cell) };
        for (guint i = 0; i < G_N_ELEMENTS (around); i++)
          tile.neighbours |= (levels[cell + around[i]] >= levels[cell]) << i;
        tiles[cell] = cmz_tile_encode (layer, tile);
        /* Nothing stands on the face of a cliff. */
        if (layer->kind == CMZ_LAYER_CLIFFS && !cmz_tile_joins (tile, CMZ_SOUTH))
          builder->use[cell] = CMZ_USE_TAKEN;
      }
}

static void
add_level (const CmzMap *mask, guint8 *levels)
{
  for (guint cell = 0; cell < mask->n_cells; cell++)
    levels[cell] += cmz_mask_has (mask, cell);
}

void
cmz_grow_terrain (CmzLayerBuilder *builder, const CmzLayer *layer, gboolean fills, guint8 *tiles)
{
  const CmzMap *map = builder->map;
  const gboolean is_ground = layer->kind == CMZ_LAYER_GROUND;
  const int span =
      is_ground ? PATCH_SPAN : CLAMP ((map->width + map->height) / 8, MIN_SPAN, MAX_SPAN);
  g_autoptr (CmzMap) bare = find_bare (builder, layer);
  g_autoptr (CmzMap) mask = cmz_map_copy (bare);
  g_autofree guint8 *levels = g_malloc0 (map->n_cells);

  if (!fills)
    {
      keep_lowest (builder, mask, layer->density, span, layer->coastal, 0);
      if (is_ground)
        cmz_map_remove_specks (mask, TRUE, MIN_PIECE - 1);
      else
        keep_walls_whole (mask, bare);
    }
  for (guint cell = 0; cell < map->n_cells; cell++)
    builder->cover[cell] = cmz_mask_has (mask, cell) ? layer->kind : builder->cover[cell];

  g_autoptr (CmzMap) lowest = cmz_map_copy (mask);
  if (!is_ground && layer->kind != CMZ_LAYER_CLIFFS)
    tuck_under (lowest, bare);
  add_level (lowest, levels);

  /* Each further level lies at least one cell inside the last (Macedo 2018, section 4.2.6). */
  for (guint level = 1; level < layer->levels; level++)
    {
      cmz_mask_shrink (mask, 1);
      if (layer->kind == CMZ_LAYER_WATER)
        cmz_map_remove_specks (mask, TRUE, 2);
      else
        {
          keep_lowest (builder, mask, LEVEL_SHARE, PATCH_SPAN, FALSE, level);
          cmz_automaton_run (
              &(CmzAutomaton){ .wall_above = 8, .room_below = 3, .border_is_wall = TRUE }, mask, 2);
        }
      add_level (mask, levels);
    }
  choose_tiles (builder, layer, levels, tiles);
}
