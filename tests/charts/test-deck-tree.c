#include "charts/deck-tree.h"
#include "optimizer/deck/tree.h"
#include "tests/support/support.h"

/* The tree must fit the sidebar of a small screen. */
#define MAX_HEIGHT 400

/* Stepping down from the top row visits every map once, however much of the tree is folded. */
static void
test_every_map_is_reached (void)
{
  static const guint counts[] = { 2, 3, 8, 17, 200, CMZ_MAX_DECK_MAPS };
  CmzRandom random = { .state = 1 };

  for (guint i = 0; i < G_N_ELEMENTS (counts); i++)
    {
      const guint n = counts[i];
      g_autofree CmzDeck *deck = cmz_deck_new (n);
      g_autofree gboolean *seen = g_new0 (gboolean, n);
      guint chosen = 0;

      deck->forks.len = cmz_tree_get_max_forks (n);
      g_autoptr (GArray) places = cmz_tree_plan_places (n, deck->forks.len, &random);
      /* The real map goes into the middle of the tree. */
      for (guint number = 0; number < n; number++)
        deck->places[(number + n / 2) % n] = g_array_index (places, CmzPlace, number);
      chosen = n / 2;
      for (guint visits = 0; visits < n; visits++)
        {
          g_autoptr (CmzDeckTree) tree = cmz_deck_tree_new (deck, NULL, NULL, chosen);

          g_assert_false (seen[chosen]);
          seen[chosen] = TRUE;
          g_assert_cmpfloat (cmz_deck_tree_get_height (tree), <=, MAX_HEIGHT);
          g_assert_cmpuint (cmz_deck_tree_step (tree, FALSE), ==,
                            visits == 0 ? chosen : (chosen + n - 1) % n);
          chosen = cmz_deck_tree_step (tree, TRUE);
        }
    }
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/deck-tree/every-map-is-reached", test_every_map_is_reached);
  return g_test_run ();
}
