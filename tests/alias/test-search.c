/* The searches, against walks enumerated straight from the rules. */

#include <math.h>

#include "alias/analysis.h"
#include "tests/support/support.h"

#define MAX_STEPS 40

typedef struct
{
  const CmzChallenge *challenge;
  const CmzMap *real;
  guint limit;
  double walks[MAX_STEPS];
  double best[MAX_STEPS];
  gboolean entered[MAX_STEPS * MAX_STEPS];
} Census;

static guint
get_told (const CmzChallenge *challenge, CmzPoint point)
{
  guint told = 0;

  for (guint i = 0; i < challenge->aliases->len; i++)
    {
      const CmzMap *map = cmz_challenge_get_alias (challenge, i)->map;

      told |= (guint) (cmz_map_report (map, cmz_map_overlay (challenge->real, map, point))
                       != cmz_map_report (challenge->real, point))
              << i;
    }
  return told;
}

static gboolean
is_open (const CmzMap *map, CmzPoint point)
{
  return !cmz_report_blocks (cmz_map_report (map, point)) && !cmz_point_equal (point, map->end);
}

/* @ways has a bit for each direction that may come next. */
static void
walk_sensibly (Census *census, CmzPoint here, guint ways, guint in, guint steps)
{
  for (CmzDirection direction = 0; steps < census->limit && direction < CMZ_N_DIRECTIONS;
       direction++)
    {
      const CmzPoint next = cmz_point_step (here, direction);
      const gboolean blocks = cmz_report_blocks (cmz_map_report (census->real, next));
      const guint rest = in & ~get_told (census->challenge, next);
      const guint back = 1U << cmz_direction_opposite (direction);

      if (!(ways & 1U << direction) || (blocks && rest == in))
        continue;
      census->walks[steps + 1]++;
      census->best[steps + 1] += rest == 0;
      if (blocks)
        walk_sensibly (census, next, back, rest, steps + 1);
      else if (is_open (census->real, next))
        walk_sensibly (census, next, rest == in && is_open (census->real, here) ? ~back : ~0U, rest,
                       steps + 1);
    }
}

static void
walk_once (Census *census, CmzPoint here, guint in, guint steps)
{
  census->entered[cmz_map_index (census->real, here)] = TRUE;
  for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
    {
      const CmzPoint next = cmz_point_step (here, direction);
      const guint rest = in & ~get_told (census->challenge, next);

      if (census->entered[cmz_map_index (census->real, next)]
          || (rest != 0 && cmz_report_blocks (cmz_map_report (census->real, next))))
        continue;
      census->walks[steps + 1]++;
      census->best[steps + 1] += rest == 0;
      if (rest != 0 && is_open (census->real, next))
        walk_once (census, next, rest, steps + 1);
    }
  census->entered[cmz_map_index (census->real, here)] = FALSE;
}

/* The most steps in legs from @here, or less than 0 if every way enters the end too soon. */
static int
walk_legs (const CmzChallenge *challenge, CmzPoint here, guint in)
{
  const CmzMap *real = challenge->real;
  int depth[MAX_STEPS * MAX_STEPS] = { 0 };
  CmzPoint queue[MAX_STEPS] = { here };
  int longest = G_MININT / 2;

  depth[cmz_map_index (real, here)] = 1;
  for (guint i = 0, size = 1; i < size * CMZ_N_DIRECTIONS; i++)
    {
      const CmzPoint from = queue[i / CMZ_N_DIRECTIONS];
      const CmzPoint next = cmz_point_step (from, i % CMZ_N_DIRECTIONS);
      const int steps = depth[cmz_map_index (real, from)];
      const guint rest = in & ~get_told (challenge, next);
      int *known = &depth[cmz_map_index (real, next)];
      int more = 0;

      if (*known == 0 && rest == in && is_open (real, next))
        queue[size++] = next;
      *known = *known != 0 ? *known : steps + 1;
      if (rest == in || *known != steps + 1 || (rest != 0 && cmz_point_equal (next, real->end)))
        continue;
      if (rest != 0)
        more = is_open (real, next) ? walk_legs (challenge, next, rest)
                                    : 1 + walk_legs (challenge, from, rest);
      longest = MAX (longest, steps + more);
    }
  return longest;
}

/* Every path is a legal walk with the pace that it claims, and a best path ends at its zero. */
static void
assert_replays (const CmzChallenge *challenge, const CmzAnalysis *analysis)
{
  const guint untellable = cmz_set_count (analysis->untellable, CMZ_MAX_SET_WORDS);

  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    {
      const CmzPath *path = analysis->paths[kind];

      if (path == NULL)
        continue;
      g_autoptr (CmzPath) replayed = cmz_path_new (challenge, path->moves);
      const guint steps = path->moves->len;

      g_assert_cmpmem (path->pace, (steps + 1) * sizeof (guint), replayed->pace,
                       (steps + 1) * sizeof (guint));
      for (guint step = 1; step < steps; step++)
        {
          g_assert_false (cmz_point_equal (path->points[step], challenge->real->end));
          g_assert_true (is_open (challenge->real, path->points[step])
                         || cmz_point_equal (path->points[step - 1], path->points[step + 1]));
        }
      if (kind >= CMZ_PATH_OPTIMAL)
        g_assert_true (cmz_point_equal (path->points[steps], challenge->real->end));
      else
        g_assert_true (path->pace[steps] == untellable
                       && (steps == 0 || path->pace[steps - 1] > untellable));
    }
}

static guint
get_tellable (const CmzAnalysis *analysis)
{
  return ((1U << analysis->n_aliases) - 1) & ~(guint) analysis->untellable[0];
}

static void
test_backtracking (void)
{
  CmzRandom random = { .state = 1 };
  guint checked = 0;

  for (guint round = 0; round < 1500; round++)
    {
      g_autoptr (CmzChallenge) challenge = test_random_challenge (&random, 5, 1 + round % 4);
      g_autoptr (CmzAnalysis) analysis =
          cmz_analyze (challenge, CMZ_SEARCH_BACKTRACKING, CMZ_SEARCH_BUDGET, NULL, NULL);
      const guint steps = analysis->paths[CMZ_PATH_SHORTEST_BEST]->moves->len;
      Census census = { .challenge = challenge, .real = challenge->real, .limit = steps };

      g_assert_true (analysis->exact);
      assert_replays (challenge, analysis);
      if (steps == 0 || steps > 11)
        continue;
      walk_sensibly (&census, challenge->real->start, ~0U, get_tellable (analysis), 0);
      g_assert_cmpfloat (census.best[steps - 1], ==, 0);
      g_assert_cmpfloat (census.best[steps], ==, analysis->outcome.best_count);
      g_assert_cmpfloat (census.walks[steps], ==, analysis->outcome.walk_count);
      g_assert_cmpint (walk_legs (challenge, challenge->real->start, get_tellable (analysis)), ==,
                       analysis->paths[CMZ_PATH_LONGEST_BEST]->zero);
      checked++;
    }
  g_assert_cmpuint (checked, >, 1000);
}

static void
test_explorative (void)
{
  CmzRandom random = { .state = 2 };

  for (guint round = 0; round < 1500; round++)
    {
      g_autoptr (CmzChallenge) challenge = test_random_challenge (&random, 4, 1 + round % 4);
      g_autoptr (CmzAnalysis) analysis =
          cmz_analyze (challenge, CMZ_SEARCH_EXPLORATIVE, CMZ_SEARCH_BUDGET, NULL, NULL);
      Census census = { .challenge = challenge, .real = challenge->real };
      guint shortest = 0;
      guint longest = 0;

      g_assert_true (analysis->exact);
      assert_replays (challenge, analysis);
      if (get_tellable (analysis) == 0)
        continue;
      walk_once (&census, challenge->real->start, get_tellable (analysis), 0);
      for (guint steps = 1; steps < MAX_STEPS; steps++)
        if (census.best[steps] > 0)
          {
            shortest = shortest != 0 ? shortest : steps;
            longest = steps;
          }
      g_assert_cmpuint (analysis->outcome.paths[CMZ_PATH_SHORTEST_BEST].zero, ==, shortest);
      g_assert_cmpuint (analysis->outcome.paths[CMZ_PATH_LONGEST_BEST].zero, ==, longest);
      g_assert_cmpfloat (analysis->outcome.best_count, ==, census.best[shortest]);
      g_assert_cmpfloat (analysis->outcome.walk_count, ==, census.walks[shortest]);
    }
}

static void
test_budget (void)
{
  CmzRandom random = { .state = 3 };
  guint inexact = 0;

  for (guint round = 0; round < 400; round++)
    {
      g_autoptr (CmzChallenge) challenge = test_random_challenge (&random, 9, 6);
      g_autoptr (CmzAnalysis) cut =
          cmz_analyze (challenge, round % 2 ? CMZ_SEARCH_EXPLORATIVE : CMZ_SEARCH_BACKTRACKING,
                       1 + round % 50, NULL, NULL);
      g_autoptr (CmzAnalysis) whole =
          cmz_analyze (challenge, CMZ_SEARCH_BACKTRACKING_FAST, CMZ_SEARCH_BUDGET, NULL, NULL);
      const CmzPath *shortest = cut->paths[CMZ_PATH_SHORTEST_BEST];

      assert_replays (challenge, cut);
      if (round % 2)
        continue;
      g_assert_nonnull (cut->paths[CMZ_PATH_LONGEST_BEST]);
      g_assert_cmpuint (shortest->zero, >=, whole->paths[CMZ_PATH_SHORTEST_BEST]->zero);
      g_assert_true (!shortest->exact
                     || shortest->zero == whole->paths[CMZ_PATH_SHORTEST_BEST]->zero);
      g_assert_true (isnan (cut->outcome.best_count)
                     || cut->outcome.best_count == whole->outcome.best_count);
      g_assert_true (shortest->exact || !cut->exact);
      inexact += !shortest->exact;
    }
  g_assert_cmpuint (inexact, >, 50);
}

/* A budget that the plain search overruns makes it turn to its bounds, which must change nothing.
 */
static void
test_bounds (void)
{
  CmzRandom random = { .state = 5 };
  guint bounded = 0;

  for (guint round = 0; round < 150; round++)
    {
      g_autoptr (CmzChallenge) challenge =
          test_near_challenge (round % 3 ? &cmz_generator_connected : NULL, 9, 9, round);
      g_autoptr (CmzAnalysis) cut =
          cmz_analyze (challenge, CMZ_SEARCH_BACKTRACKING_FAST,
                       100 + cmz_random_below (&random, 3000), NULL, NULL);
      g_autoptr (CmzAnalysis) whole =
          cmz_analyze (challenge, CMZ_SEARCH_BACKTRACKING_FAST, CMZ_SEARCH_BUDGET, NULL, NULL);
      const CmzMoves *moves = cut->paths[CMZ_PATH_SHORTEST_BEST]->moves;
      const CmzMoves *expected = whole->paths[CMZ_PATH_SHORTEST_BEST]->moves;

      g_assert_false (isnan (whole->outcome.walk_count));
      if (!cut->paths[CMZ_PATH_SHORTEST_BEST]->exact)
        continue;
      g_assert_cmpmem (moves->data, moves->len, expected->data, expected->len);
      g_assert_cmpfloat (cut->outcome.best_count, ==, whole->outcome.best_count);
      bounded += isnan (cut->outcome.walk_count);
    }
  g_assert_cmpuint (bounded, >, 75);
}

/* Copies of the aliases change no best path, and spread the sets over several words. */
static void
test_many_words (void)
{
  CmzRandom random = { .state = 4 };

  for (guint round = 0; round < 60; round++)
    {
      g_autoptr (CmzChallenge) few = test_random_challenge (&random, 5, 4);
      g_autoptr (CmzChallenge) many = cmz_challenge_new (few->real);

      for (guint i = 0; i < CMZ_MAX_ALIASES; i++)
        cmz_challenge_add_alias (many, cmz_challenge_get_alias (few, i * 4 / CMZ_MAX_ALIASES)->map);
      g_autoptr (CmzAnalysis) expected =
          cmz_analyze (few, round % CMZ_N_SEARCH_MODES, CMZ_SEARCH_BUDGET, NULL, NULL);
      g_autoptr (CmzAnalysis) seen =
          cmz_analyze (many, round % CMZ_N_SEARCH_MODES, CMZ_SEARCH_BUDGET, NULL, NULL);

      assert_replays (many, seen);
      for (CmzPathKind kind = 0; kind <= CMZ_PATH_OPTIMAL; kind++)
        g_assert_cmpuint (seen->outcome.paths[kind].zero, ==, expected->outcome.paths[kind].zero);
      g_assert_cmpfloat (seen->outcome.walk_count, ==, expected->outcome.walk_count);
    }
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/search/backtracking", test_backtracking);
  g_test_add_func ("/search/explorative", test_explorative);
  g_test_add_func ("/search/budget", test_budget);
  g_test_add_func ("/search/bounds", test_bounds);
  g_test_add_func ("/search/many-words", test_many_words);
  return g_test_run ();
}
