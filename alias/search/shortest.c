/* The shortest best path, and the two counts.
 *
 * What a sensible walk may do next depends only on its node, the aliases still in, and which ways
 * it may leave. Walks that agree in these are one state, with a count of the walks behind it, and
 * the search goes through the states a step at a time.
 *
 * Every shortest best path is sensible, since each broken rule wastes two steps. So the first
 * layer in which a walk rules out the last alias holds all of them, and the total of that layer
 * is the number of sensible walks of that length.
 *
 * When the walks are not counted, a hard search drops each state from which a lower bound shows
 * that no best path is within a limit, and raises the limit until there is one. No state of a
 * shortest best path is dropped, so it finds the same path and the same number of them.
 */

#include <math.h>

#include "alias/search/bound.h"
#include "alias/search/private.h"

#define ALL_WAYS 0xfU
/* Making a bound should cost about as much as the search that uses it. These convert a budget of
 * states into node visits and into subsets. */
#define VISITS_PER_STATE 3
#define STATES_PER_SUBSET 12

typedef struct
{
  double walks;
  guint32 node;
  guint32 in; /* a number from the set pool */
  guint32 parent;
  guint8 direction; /* of the step from the parent */
  guint8 ways;      /* a bit for each direction that it may leave in */
  guint16 subset;   /* of the bound's aliases, those that are in */
} State;

typedef struct
{
  CmzSearch *search;
  /* To count all walks, a state must be entered again in each layer that reaches it. The best
   * paths alone need it only the first time, which is far less work on large open maps. */
  gboolean count_walks;
  guint64 budget;        /* what is left of it */
  const CmzBound *bound; /* may be NULL */
  guint limit;           /* on the steps, with a bound */
  guint steps;           /* of the layer that is being built */
  State *states;
  guint n_states;
  guint next_layer; /* the first state of the layer that is being built */
  double walks;     /* in that layer */
  double best_walks;
} Wavefront;

static void
trace (CmzSearch *search, guint index)
{
  const State *states = search->states.data;
  guint steps = 0;

  for (guint i = index; i != 0; i = states[i].parent)
    steps++;
  g_byte_array_set_size (search->trial, steps);
  for (guint i = index; i != 0; i = states[i].parent)
    search->trial->data[--steps] = states[i].direction;
}

static inline void
add_state (Wavefront *front, State state)
{
  CmzSearch *search = front->search;
  /* The key packs the set, the node and the four bits of the ways. */
  guint32 *index =
      cmz_index_look_up (&search->index, (guint64) state.in << 32 | state.node << 4 | state.ways);

  if (*index == CMZ_INDEX_NEW || (*index < front->next_layer && front->count_walks))
    {
      *index = front->n_states++;
      front->states = cmz_scratch_fit (&search->states, State, front->n_states);
      front->states[*index] = state;
      search->spent++;
    }
  else if (*index >= front->next_layer)
    front->states[*index].walks += state.walks;
}

static inline void
step (Wavefront *front, guint parent, CmzDirection direction)
{
  CmzSearch *search = front->search;
  const State from = front->states[parent];
  const guint words = search->telling->words;
  const guint node = search->nodes[from.node].next[direction];
  const CmzReport report = search->nodes[node].report;
  const guint64 *told = cmz_telling_at (search->telling, node);
  const guint64 *in = cmz_set_pool_get (&search->sets, from.in);
  const gboolean tells = cmz_set_meets (in, told, words);
  const guint back = 1U << cmz_direction_opposite (direction);
  State to = { .walks = from.walks,
               .node = node,
               .in = from.in,
               .parent = parent,
               .direction = direction,
               .ways = ALL_WAYS,
               .subset = from.subset };

  if (cmz_report_blocks (report) && !tells)
    return;
  front->walks += from.walks;

  if (tells && cmz_set_covers (told, in, words))
    {
      if (front->best_walks == 0)
        {
          trace (search, parent);
          cmz_moves_add (search->trial, direction);
        }
      front->best_walks += from.walks;
    }
  /* The last layer is only counted, and nothing goes on from the end. */
  if (front->best_walks > 0 || report == CMZ_REPORT_END)
    return;
  if (front->bound != NULL)
    {
      const gboolean bounces = cmz_report_blocks (report);

      to.subset &= tells ? ~cmz_bound_select (front->bound, told) : G_MAXUINT;
      if (front->steps + bounces
              + cmz_bound_get (front->bound, bounces ? from.node : node, to.subset)
          > front->limit)
        return;
    }

  if (tells)
    {
      to.in = cmz_set_pool_subtract (&search->sets, from.in, told);
      search->spent += words / 2;
    }
  if (cmz_report_blocks (report))
    to.ways = back;
  else if (!tells && front->count_walks && cmz_node_is_open (&search->nodes[from.node]))
    to.ways &= ~back;
  add_state (front, to);
}

/* Returns FALSE when the budget ran out first. With a bound it may end without a best path. */
static gboolean
run_wavefront (Wavefront *front)
{
  CmzSearch *search = front->search;

  front->states = cmz_scratch_fit (&search->states, State, 1);
  front->n_states = front->next_layer = front->steps = 0;
  cmz_search_open_budget (search, 1);
  search->allowed = front->budget;
  cmz_index_reset (&search->index);
  cmz_set_pool_reset (&search->sets, search->telling->words);
  add_state (front, (State){ .walks = 1,
                             .in = cmz_set_pool_add (&search->sets, search->telling->tellable),
                             .ways = ALL_WAYS,
                             .subset = front->bound != NULL ? cmz_bound_select (
                                           front->bound, search->telling->tellable)
                                                            : 0 });

  for (guint i = 0; front->best_walks == 0 && i < front->n_states && front->steps++ < front->limit;)
    {
      front->next_layer = front->n_states;
      front->walks = 0;
      for (; i < front->next_layer; i++)
        {
          for (guint ways = front->states[i].ways; ways != 0; ways &= ways - 1)
            step (front, i, __builtin_ctz (ways));
          if (front->best_walks == 0 && !cmz_search_spend (search, 0))
            return FALSE;
        }
    }
  return TRUE;
}

static gboolean
run_bounded (Wavefront *front, const CmzBound *bound)
{
  const guint least = cmz_bound_get (bound, CMZ_START_NODE,
                                     cmz_bound_select (bound, front->search->telling->tellable));
  gboolean finished = TRUE;

  front->bound = bound;
  for (guint64 slack = 0; finished && front->best_walks == 0 && slack < G_MAXINT;
       slack += 2 + slack / 3)
    {
      front->limit = least + slack;
      finished = run_wavefront (front);
      front->budget -= MIN (front->budget, front->search->spent);
    }
  front->bound = NULL;
  return front->best_walks > 0;
}

/* Searches in stages until one succeeds. Each stage is a pair: the number of aliases in its
 * bound (0 for no bound), and the divisor of its budget. A stronger bound takes longer to make,
 * so the cheap stages come first. A bound that is too weak wastes its rounds, so the last stage
 * has none. */
static gboolean
run_uncounted (Wavefront *front)
{
  static const guint stages[][2] = {
    { 0, 64 }, { 12, 16 }, { CMZ_MAX_BOUND_ALIASES, 1 }, { 0, 1 }
  };
  CmzSearch *search = front->search;

  for (guint i = 0;
       i < G_N_ELEMENTS (stages) && (i == 0 || !g_cancellable_is_cancelled (search->cancellable));
       i++)
    {
      const guint budget = search->budget / stages[i][1];
      const guint n_aliases =
          MIN (stages[i][0], g_bit_storage (search->budget / STATES_PER_SUBSET) - 1);
      g_autoptr (CmzBound) bound =
          n_aliases > 0
              ? cmz_bound_new (search->telling, n_aliases, (guint64) budget * VISITS_PER_STATE)
              : NULL;

      if (bound == NULL && stages[i][0] > 0)
        continue;
      *front = (Wavefront){ .search = search, .budget = budget, .limit = G_MAXUINT };
      if (bound != NULL ? run_bounded (front, bound)
                        : run_wavefront (front) && front->best_walks > 0)
        return TRUE;
    }
  return FALSE;
}

/* The earliest of the states with the fewest aliases in. */
static guint
find_most_advanced (const Wavefront *front)
{
  const CmzSetPool *sets = &front->search->sets;
  guint fewest = G_MAXUINT;
  guint best = 0;

  /* Sets are numbered in the order in which states first have them, so skipping the numbers
   * already passed counts each set once. */
  for (guint i = 0, newest = 0; i < front->n_states; i++)
    {
      if (front->states[i].in <= newest)
        continue;
      newest = front->states[i].in;

      guint count = cmz_set_count (cmz_set_pool_get (sets, newest), sets->words);
      if (count < fewest)
        {
          fewest = count;
          best = i;
        }
    }
  return best;
}

static void
fall_back (const Wavefront *front)
{
  const guint beginnings[] = { 0, find_most_advanced (front) };

  for (guint i = 0; i < G_N_ELEMENTS (beginnings); i++)
    {
      trace (front->search, beginnings[i]);
      if (cmz_search_finish_greedily (front->search, FALSE))
        cmz_search_offer (front->search, CMZ_PATH_SHORTEST_BEST);
    }
}

static double
finite_or_nan (double count)
{
  return isfinite (count) ? count : NAN;
}

void
cmz_search_shortest (CmzSearch *search, CmzWant want)
{
  Wavefront front = { .search = search,
                      .count_walks = (want & CMZ_WANT_COUNTS) != 0,
                      .budget = search->budget,
                      .limit = G_MAXUINT };
  gboolean finished = front.count_walks && run_wavefront (&front) && front.best_walks > 0;

  if (!finished && (!front.count_walks || (want & CMZ_WANT_FALLBACK)))
    finished = run_uncounted (&front);

  search->outcome.paths[CMZ_PATH_SHORTEST_BEST].exact = finished;
  if (finished)
    {
      cmz_search_offer (search, CMZ_PATH_SHORTEST_BEST);
      search->outcome.best_count = finite_or_nan (front.best_walks);
      search->outcome.walk_count = front.count_walks ? finite_or_nan (front.walks) : NAN;
    }
  else if (want & CMZ_WANT_FALLBACK)
    fall_back (&front);
}
