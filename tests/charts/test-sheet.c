#include "alias/pool.h"
#include "src/common/save.h"
#include "tests/support/cli.h"

#define DPI 150

static CmzChallenge *
make_challenge (int side, guint count)
{
  g_autoptr (CmzMap) frame = cmz_map_new (side, side);
  CmzRecipe recipe;

  cmz_recipe_init (&recipe, &cmz_generator_connected, "1");
  g_autoptr (CmzChallenge) bare = cmz_challenge_generate (&recipe, frame, NULL);
  bare->settings = (CmzAliasSettings){
    .count = count, .kind = CMZ_KIND_SIMILAR, .pool = count, .autosolve = TRUE, .seed = "1"
  };
  return cmz_challenge_generate_aliases (bare, NULL, NULL);
}

static void
assert_reads_back (cairo_surface_t *page, const CmzMap *map, CmzView view)
{
  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      {
        const int x = (int) ((view.x + (p.x + 0.5) * view.cell) * DPI / 72);
        const gsize y = (gsize) ((view.y + (p.y + 0.5) * view.cell) * DPI / 72);
        const guint32 *row = (const guint32 *) (cairo_image_surface_get_data (page)
                                                + y * cairo_image_surface_get_stride (page));

        if (!cmz_map_is_start_or_end (map, p))
          g_assert_cmpint ((row[x] & 0xff) < 0x80, ==, cmz_map_report (map, p) == CMZ_REPORT_WALL);
      }
}

/* With as many maps on the page as it will take. */
static void
test_densest_page (gconstpointer side)
{
  g_autoptr (CmzChallenge) challenge =
      make_challenge (GPOINTER_TO_INT (side), GPOINTER_TO_INT (side) > 100 ? 3 : 300);
  g_autoptr (CmzSheet) sheet = NULL;

  for (guint per_page = challenge->aliases->len + 1; sheet == NULL; per_page--)
    sheet = cmz_sheet_new (challenge, &cmz_papers[0], per_page, NULL);
  g_assert_cmpuint (sheet->n_pages, >, 2);
  g_assert_true (cmz_save_sheets ("sheets.pdf", challenge, &cmz_papers[0], sheet->per_page, NULL));
  test_shell (0, "pdftoppm -r %d -f 2 -l 2 -singlefile -gray -png sheets.pdf page", DPI);

  cairo_surface_t *page = cairo_image_surface_create_from_png ("page.png");
  for (guint card = 0; card < sheet->per_page; card++)
    assert_reads_back (page, sheet->lineup->maps[card].map, cmz_sheet_locate (sheet, card));
  cairo_surface_destroy (page);
}

static void
test_same_whichever_is_real (void)
{
  g_autoptr (CmzChallenge) challenge = make_challenge (8, 12);
  g_autoptr (CmzMap) real = cmz_map_copy (challenge->real);

  g_assert_true (cmz_save_sheets ("first.pdf", challenge, &cmz_papers[0], 0, NULL));
  real->cells[cmz_map_index (real, (CmzPoint){ 3, 3 })] |= CMZ_CELL_LOCKED;
  cmz_challenge_set_map (challenge, 0, cmz_challenge_get_map (challenge, 5));
  cmz_challenge_set_map (challenge, 5, real);
  g_assert_true (cmz_save_sheets ("second.pdf", challenge, &cmz_papers[0], 0, NULL));
  assert_same_files ("first.pdf", "second.pdf");
}

static void
test_labels_differ (void)
{
  g_autoptr (CmzChallenge) challenge = make_challenge (8, CMZ_MAX_ALIASES);
  g_autoptr (CmzLineup) lineup = cmz_lineup_new (challenge);
  g_autoptr (GHashTable) labels = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint card = 0; card < lineup->n_maps; card++)
    g_assert_true (g_hash_table_add (labels, lineup->maps[card].label));
  g_assert_true (lineup->maps[lineup->real].map == challenge->real);
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_data_func ("/sheet/densest-page/8", GINT_TO_POINTER (8), test_densest_page);
  g_test_add_data_func ("/sheet/densest-page/32", GINT_TO_POINTER (32), test_densest_page);
  g_test_add_data_func ("/sheet/densest-page/256", GINT_TO_POINTER (256), test_densest_page);
  g_test_add_func ("/sheet/same-whichever-is-real", test_same_whichever_is_real);
  g_test_add_func ("/sheet/labels-differ", test_labels_differ);
  return g_test_run ();
}
