/* How long decks take. Each figure is over many seeds, since some maps are harder than others. */

#include <stdio.h>

#include "maze/base/summary.h"
#include "optimizer/deck/make-deck.h"
#include "tests/bench/bench.h"

typedef struct
{
  const CmzGenerator *generator;
  int side;
  guint n_maps;
  guint n_seeds;
  double reach;
} Row;

static CmzMadeDeck *
make (const Row *row, guint number)
{
  g_autofree char *seed = g_strdup_printf ("%u", number);
  g_autoptr (CmzMap) frame = cmz_map_new (row->side, row->side);
  CmzRecipe recipe;

  cmz_recipe_init (&recipe, row->generator, seed);
  g_autoptr (CmzChallenge) given = cmz_challenge_generate (&recipe, frame, NULL);
  return cmz_deck_make (given, &(CmzDeckSettings){ .n_maps = row->n_maps, .seed = recipe.seed },
                        NULL, NULL);
}

static void
report (const Row *row)
{
  g_autofree double *seconds = g_new (double, row->n_seeds);
  g_autofree char *name = g_strdup_printf ("%u maps, %s, %d x %d", row->n_maps,
                                           row->generator->term.name, row->side, row->side);
  guint n_conceded = 0;

  for (guint seed = 0; seed < row->n_seeds; seed++)
    {
      g_autoptr (CmzMadeDeck) made = make (row, seed);

      seconds[seed] = made->seconds;
      n_conceded += made->concessions->len > 0;
    }

  const CmzSummary summary = cmz_summarize (seconds, row->n_seeds);
  bench_report (name, summary.median, row->reach);
  printf ("  the slowest of %u took %.0f ms; something gave way in %u\n", row->n_seeds,
          1000 * summary.max, n_conceded);
}

static void
make_once (gpointer row)
{
  cmz_made_deck_free (make (row, 1));
}

void
bench_decks (void)
{
  Row rows[] = {
    { .generator = &cmz_generator_connected,
      .side = 32,
      .n_maps = 1001,
      .n_seeds = 3,
      .reach = 10 },
    { .generator = &cmz_generator_connected, .side = 32, .n_maps = 256, .n_seeds = 5, .reach = 2 },
    { .generator = &cmz_generator_connected,
      .side = 16,
      .n_maps = 256,
      .n_seeds = 15,
      .reach = 0.2 },
    { .generator = &cmz_generator_connected,
      .side = 16,
      .n_maps = 16,
      .n_seeds = 41,
      .reach = 0.02 },
    { .generator = &cmz_generator_prim, .side = 16, .n_maps = 16, .n_seeds = 41, .reach = 0.02 },
    { .generator = &cmz_generator_cave, .side = 32, .n_maps = 16, .n_seeds = 11 },
    { .generator = &cmz_generator_hilbert, .side = 48, .n_maps = 16, .n_seeds = 5 },
  };

  bench_once ("The largest deck, once", make_once, &rows[0], rows[0].reach);
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    report (&rows[i]);
}
