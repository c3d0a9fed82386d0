#include "maze/theme/dressing.h"

#include "maze/theme/layer-builder.h"

CmzDressing *
cmz_dressing_new (const CmzMap *map, const CmzTheme *theme)
{
  CmzDressing *dressing = g_new0 (CmzDressing, 1);
  g_autofree guint8 *cover = g_malloc0 (map->n_cells);
  g_autofree guint8 *use = g_malloc0 (map->n_cells);
  CmzLayerBuilder builder = { .map = map, .seed = 0, .cover = cover, .use = use };
  const CmzLayer *walls = cmz_theme_find_walls (theme);

  dressing->map = cmz_map_ref (map);
  dressing->n_layers = theme->n_layers;
  memcpy (dressing->layers, theme->layers, sizeof theme->layers);
  use[cmz_map_index (map, map->start)] = use[cmz_map_index (map, map->end)] = CMZ_USE_TAKEN;

  for (guint i = 0; i < theme->n_layers; i++)
    {
      const CmzLayer *layer = &theme->layers[i];

      builder.seed = cmz_seed_from_text (theme->layout_seed, layer->name);
      dressing->tiles[i] = g_malloc0 (map->n_cells);
      if (cmz_layer_is_terrain (layer))
        cmz_grow_terrain (&builder, layer, i == 0 || layer == walls, dressing->tiles[i]);
      else
        cmz_grow_scatter (&builder, layer, dressing->tiles[i]);
    }
  return dressing;
}

void
cmz_dressing_free (CmzDressing *dressing)
{
  for (guint i = 0; i < dressing->n_layers; i++)
    g_free (dressing->tiles[i]);
  cmz_map_unref (dressing->map);
  g_free (dressing);
}
