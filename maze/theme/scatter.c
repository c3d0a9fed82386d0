/* Trees (Macedo 2018, section 4.2.7) and objects (Alexander 2023): things on single cells. */

#include "maze/theme/layer-builder.h"

/* A tree spreads seeds from ADULT_AGE on, up to SEED_RANGE cells away. */
#define ADULT_AGE 5
#define SEED_RANGE 2
#define OLD_AGE 8
#define YOUNG_AGE 3
/* The chance that one adult tree fails to seed a given cell in one year. */
#define BARREN 0.95

/* The cells that the layer may take. */
static CmzMap *
find_soil (const CmzLayerBuilder *builder, const CmzLayer *layer)
{
  const CmzMap *map = builder->map;
  CmzMap *soil = cmz_map_new (map->width, map->height);

  for (guint cell = 0; cell < map->n_cells; cell++)
    if (soil->cells[cell] != CMZ_REPORT_BORDER)
      soil->cells[cell] = builder->cover[cell] == layer->on;
  cmz_mask_shrink (soil, layer->distance);
  for (guint cell = 0; cell < map->n_cells; cell++)
    if (cmz_mask_has (soil, cell)
        && builder->use[cell] > (layer->exclusive ? CMZ_USE_FREE : CMZ_USE_SHARED))
      soil->cells[cell] = CMZ_REPORT_ROOM;
  return soil;
}

static void
count_adult (const CmzMap *map, guint cell, guint8 *adults)
{
  const CmzPoint point = cmz_map_point (map, cell);

  for (int y = MAX (0, point.y - SEED_RANGE); y <= MIN (map->height - 1, point.y + SEED_RANGE); y++)
    for (int x = MAX (0, point.x - SEED_RANGE); x <= MIN (map->width - 1, point.x + SEED_RANGE);
         x++)
      adults[cmz_map_index (map, (CmzPoint){ x, y })]++;
}

/* An empty cell sprouts with the chance 1 - 0.95^v, where v sums the adult years around it. Each
 * adult adds one to that every round, so only their number needs keeping. */
static void
grow_trees (const CmzLayerBuilder *builder, const CmzMap *soil, guint rounds, guint8 *ages)
{
  g_autofree guint8 *adults = g_malloc0 (soil->n_cells);
  g_autofree guint8 *years = g_malloc0 (soil->n_cells);
  double barren[G_MAXUINT8 + 1] = { 1 };

  for (guint i = 1; i < G_N_ELEMENTS (barren); i++)
    barren[i] = barren[i - 1] * BARREN;
  for (guint round = 0; round < rounds; round++)
    {
      for (guint cell = 0; cell < soil->n_cells; cell++)
        if (ages[cell] > 0 && ++ages[cell] == ADULT_AGE)
          count_adult (soil, cell, adults);
      for (guint cell = 0; cell < soil->n_cells; cell++)
        if (adults[cell] > 0 && ages[cell] == 0 && cmz_mask_has (soil, cell))
          {
            years[cell] = MIN (G_MAXUINT8, years[cell] + adults[cell]);
            ages[cell] = cmz_layer_builder_draw (builder, cell, 2 + round) >= barren[years[cell]];
          }
    }
}

void
cmz_grow_scatter (CmzLayerBuilder *builder, const CmzLayer *layer, guint8 *tiles)
{
  g_autoptr (CmzMap) soil = find_soil (builder, layer);
  g_autofree guint8 *ages = g_malloc0 (soil->n_cells);
  /* Objects do not grow, so they are of all sizes from the first. */
  const guint oldest = layer->kind == CMZ_LAYER_TREES ? ADULT_AGE - 1 : OLD_AGE + 2;

  for (guint cell = 0; cell < soil->n_cells; cell++)
    if (cmz_mask_has (soil, cell) && cmz_layer_builder_draw (builder, cell, 0) < layer->density)
      ages[cell] = 1 + (guint) (cmz_layer_builder_draw (builder, cell, 1) * oldest);
  if (layer->kind == CMZ_LAYER_TREES)
    grow_trees (builder, soil, layer->rounds, ages);

  for (guint cell = 0; cell < soil->n_cells; cell++)
    if (ages[cell] > 0)
      {
        tiles[cell] = cmz_tile_encode (
            layer, (CmzTile){ .level = (ages[cell] >= YOUNG_AGE) + (ages[cell] >= OLD_AGE),
                              .variant = cmz_layer_builder_draw_variant (builder, cell) });
        builder->use[cell] = layer->exclusive ? CMZ_USE_TAKEN : CMZ_USE_SHARED;
      }
}
