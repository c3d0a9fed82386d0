#include "charts/theme/art.h"
#include "charts/theme/dressed-view.h"
#include "maze/generators/automaton.h"
#include "tests/support/support.h"

#define TILE 16

static CmzTheme *
plan (guint seed)
{
  g_autoptr (CmzDomain) domain = cmz_domain_new_builtin ();

  return cmz_theme_plan (domain, NULL, cmz_format_number (seed).text, NULL);
}

static CmzMap *
make_map (guint seed)
{
  CmzRandom random = { .state = seed };
  g_autoptr (CmzMap) frame = cmz_map_new (30, 20);
  CmzRecipe recipe;

  if (seed % 3 == 0)
    return test_random_map (&random, 14);
  cmz_recipe_init (&recipe, seed % 3 == 1 ? &cmz_generator_cave : &cmz_generator_islands,
                   cmz_format_number (seed).text);
  return cmz_recipe_apply (&recipe, frame, NULL);
}

static void
check_cell (const CmzDressing *dressing, guint cell)
{
  const gboolean is_wall = cmz_map_is_wall (dressing->map, cell);
  gboolean covered = FALSE;
  gboolean exclusive = FALSE;
  guint things = 0;

  g_assert_cmpuint (dressing->tiles[0][cell], >, 0);
  for (guint i = 0; i < dressing->n_layers; i++)
    {
      const CmzLayer *layer = &dressing->layers[i];

      if (dressing->tiles[i][cell] == 0)
        continue;
      g_assert_cmpuint (dressing->tiles[i][cell], <=, cmz_layer_count_tiles (layer));
      covered |= cmz_layer_covers_walls (layer);
      if (cmz_layer_is_terrain (layer))
        continue;
      things++;
      exclusive |= layer->exclusive;
      g_assert_true (is_wall || layer->shape >= CMZ_SHAPE_PEBBLES);
      for (CmzDirection way = 0; layer->distance > 0 && way < CMZ_N_DIRECTIONS; way++)
        g_assert_true (
            cmz_map_is_wall (dressing->map, cmz_map_neighbour (dressing->map, cell, way)));
    }
  g_assert_cmpint (covered, ==, is_wall);
  g_assert_true (things <= 1 || !exclusive);
}

static void
test_only_walls_block (void)
{
  for (guint seed = 0; seed < 90; seed++)
    {
      g_autoptr (CmzTheme) theme = plan (seed);
      g_autoptr (CmzMap) map = make_map (seed);
      g_autoptr (CmzDressing) dressing = cmz_dressing_new (map, theme);
      g_autoptr (JsonObject) stored = cmz_theme_to_json (theme);
      g_autoptr (CmzTheme) loaded = cmz_theme_from_json (stored, NULL);
      g_autoptr (CmzDressing) again = cmz_dressing_new (map, loaded);

      for (guint cell = 0; cell < map->n_cells; cell++)
        if (map->cells[cell] != CMZ_REPORT_BORDER)
          check_cell (dressing, cell);
      for (guint i = 0; i < theme->n_layers; i++)
        g_assert_cmpmem (dressing->tiles[i], map->n_cells, again->tiles[i], map->n_cells);
    }
}

static void
test_levels_and_ages (void)
{
  g_autoptr (CmzDomain) domain = cmz_domain_new_builtin ();
  g_autoptr (CmzTheme) theme =
      cmz_theme_plan (domain, (const char *[]){ "forest, mountains, dry", NULL }, "1", NULL);
  g_autoptr (CmzMap) map = cmz_map_new (40, 40);
  guint seen[CMZ_N_LAYER_KINDS] = { 0 };

  cmz_map_dig (map, (CmzPoint){ 20, 20 }, (CmzPoint){ 20, 20 }, 35, CMZ_REPORT_WALL);

  g_autoptr (CmzDressing) dressing = cmz_dressing_new (map, theme);
  for (guint i = 0; i < theme->n_layers; i++)
    for (guint cell = 0; cell < map->n_cells; cell++)
      if (dressing->tiles[i][cell] != 0)
        seen[theme->layers[i].kind] |=
            1U << cmz_tile_decode (&theme->layers[i], dressing->tiles[i][cell]).level;
  g_assert_cmpuint (seen[CMZ_LAYER_CLIFFS], ==, 7);
  g_assert_cmpuint (seen[CMZ_LAYER_TREES], ==, 7);
}

static guint32
get_pixel (cairo_surface_t *image, int x, int y)
{
  guint32 pixel;

  cairo_surface_flush (image);
  memcpy (&pixel,
          cairo_image_surface_get_data (image) + (gsize) y * cairo_image_surface_get_stride (image)
              + sizeof pixel * x,
          sizeof pixel);
  return pixel;
}

/* Every neighbourhood has a tile, which is solid towards the neighbours that it joins, and not at
 * any other corner. */
static void
test_every_neighbourhood (void)
{
  static const CmzPoint places[] = { { 32, 0 },  { 63, 0 }, { 63, 24 }, { 63, 63 },
                                     { 32, 63 }, { 0, 63 }, { 0, 24 },  { 0, 0 } };
  CmzLayer layer;

  cmz_layer_init (&layer, "test");
  for (layer.kind = 0; cmz_layer_is_terrain (&layer); layer.kind++)
    for (guint neighbours = 0; neighbours < 256; neighbours++)
      {
        cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 64, 64);
        cairo_t *cr = cairo_create (image);

        cmz_draw_tile (cr, &layer, cmz_tile_encode (&layer, (CmzTile){ .neighbours = neighbours }),
                       0, 0, 64);
        for (guint i = 0; i < 8; i++)
          {
            const guint needed =
                i % 2 == 0 ? 1U << i : (0x707U << (i - 1) >> 8 | 7U << (i - 1)) & 0xff;

            g_assert_cmpint (get_pixel (image, places[i].x, places[i].y) >> 24 == 0xff, ==,
                             (neighbours & needed) == needed);
          }
        cmz_surface_close (image, cr, NULL);
      }
}

static double
measure_brightness (cairo_surface_t *image, CmzPoint cell)
{
  double sum = 0;

  for (int i = 0; i < TILE * TILE; i++)
    {
      const guint32 pixel = get_pixel (image, cell.x * TILE + i % TILE, cell.y * TILE + i / TILE);

      sum += 0.3 * (pixel >> 16 & 0xff) + 0.59 * (pixel >> 8 & 0xff) + 0.11 * (pixel & 0xff);
    }
  return sum / (TILE * TILE);
}

/* So that it does not depend on telling hues apart. */
static void
test_rooms_are_lighter (void)
{
  g_autoptr (CmzMap) map = make_map (1);

  for (guint seed = 0; seed < 60; seed++)
    {
      g_autoptr (CmzTheme) theme = plan (seed);
      g_autoptr (CmzDressedView) view = cmz_dressed_view_new (map, theme);
      cairo_surface_t *image =
          cairo_image_surface_create (CAIRO_FORMAT_RGB24, map->width * TILE, map->height * TILE);
      cairo_t *cr = cairo_create (image);
      double sums[2] = { 0 };
      double counts[2] = { 0 };

      cmz_dressed_view_draw (view, cr, (CmzView){ .cell = TILE }, 1);
      for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
        for (p.x = 0; p.x < map->width; p.x++)
          {
            sums[cmz_map_is_wall (map, cmz_map_index (map, p))] += measure_brightness (image, p);
            counts[cmz_map_is_wall (map, cmz_map_index (map, p))]++;
          }
      g_assert_cmpfloat (sums[FALSE] / counts[FALSE] - sums[TRUE] / counts[TRUE], >, 30);
      cmz_surface_close (image, cr, NULL);
    }
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/dressing/only-walls-block", test_only_walls_block);
  g_test_add_func ("/dressing/levels-and-ages", test_levels_and_ages);
  g_test_add_func ("/dressing/every-neighbourhood", test_every_neighbourhood);
  g_test_add_func ("/dressing/rooms-are-lighter", test_rooms_are_lighter);
  return g_test_run ();
}
