/* The shortest best path, and the two counts.
 *
 * What a sensible walk may do next depends only on its node, the aliases still in, and which ways
 * it may leave. Walks that agree in these are one state, with a count of the walks behind it, and
 * the search goes through the states a step at a time.
 *
 * Every shortest best path is sensible, since each broken rule wastes two steps. So the first
 * layer in which a walk rules out the last alias holds all of them, and the total of that layer
 * is the number of sensible walks of that length.
 */

#include <math.h>

#include "alias/search/private.h"

#define ALL_WAYS 0xfU

typedef struct
{
  double walks;
  guint32 node;
  guint32 in; /* a number from the set pool */
  guint32 parent;
  guint8 direction; /* of the step from the parent */
  guint8 ways;      /* a bit for each direction that it may leave in */
} State;

typedef struct
{
  CmzSearch *search;
  /* To count all walks, a state must be entered again in each layer that reaches it. The best
   * paths alone need it only the first time, which is far less work on large open maps. */
  gboolean count_walks;
  State *states;
  guint n_states;
  guint next_layer; /* the first state of the layer that is being built */
  double walks;     /* in that layer */
  double best_walks;
} Sweep;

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
add_state (Sweep *sweep, State state)
{
  CmzSearch *search = sweep->search;
  guint32 *index =
      cmz_index_look_up (&search->index, (guint64) state.in << 32 | state.node << 4 | state.ways);

  if (*index == CMZ_INDEX_NEW || (*index < sweep->next_layer && sweep->count_walks))
    {
      *index = sweep->n_states++;
      sweep->states = cmz_scratch_fit (&search->states, State, sweep->n_states);
      sweep->states[*index] = state;
      search->spent++;
    }
  else if (*index >= sweep->next_layer)
    sweep->states[*index].walks += state.walks;
}

static inline void
step (Sweep *sweep, guint parent, CmzDirection direction)
{
  CmzSearch *search = sweep->search;
  const State from = sweep->states[parent];
  const guint words = search->telling->words;
  const guint node = search->nodes[from.node].next[direction];
  const CmzReport report = search->nodes[node].report;
  const guint64 *told = cmz_telling_at (search->telling, node);
  const guint64 *in = cmz_set_pool_get (&search->sets, from.in);
  const gboolean tells = cmz_set_meets (in, told, words);
  const guint back = 1U << cmz_direction_opposite (direction);
  State to = { from.walks, node, from.in, parent, direction, ALL_WAYS };

  if (cmz_report_blocks (report) && !tells)
    return;
  sweep->walks += from.walks;

  if (tells && cmz_set_covers (told, in, words))
    {
      if (sweep->best_walks == 0)
        {
          trace (search, parent);
          cmz_moves_add (search->trial, direction);
        }
      sweep->best_walks += from.walks;
    }
  /* The last layer is only counted, and nothing goes on from the end. */
  if (sweep->best_walks > 0 || report == CMZ_REPORT_END)
    return;

  if (tells)
    {
      to.in = cmz_set_pool_subtract (&search->sets, from.in, told);
      search->spent += words / 2;
    }
  if (cmz_report_blocks (report))
    to.ways = back;
  else if (!tells && sweep->count_walks && cmz_node_is_open (&search->nodes[from.node]))
    to.ways &= ~back;
  add_state (sweep, to);
}

/* Returns FALSE when the budget ran out first. */
static gboolean
run_sweep (Sweep *sweep)
{
  CmzSearch *search = sweep->search;

  sweep->states = cmz_scratch_fit (&search->states, State, 1);
  cmz_search_open_budget (search, 1);
  cmz_index_reset (&search->index);
  cmz_set_pool_reset (&search->sets, search->telling->words);
  add_state (sweep, (State){ .walks = 1,
                             .in = cmz_set_pool_add (&search->sets, search->telling->tellable),
                             .ways = ALL_WAYS });

  for (guint i = 0; sweep->best_walks == 0 && i < sweep->n_states;)
    {
      sweep->next_layer = sweep->n_states;
      sweep->walks = 0;
      for (; i < sweep->next_layer; i++)
        {
          for (guint ways = sweep->states[i].ways; ways != 0; ways &= ways - 1)
            step (sweep, i, __builtin_ctz (ways));
          if (sweep->best_walks == 0 && !cmz_search_spend (search, 0))
            return FALSE;
        }
    }
  return sweep->best_walks > 0;
}

/* The earliest of the states with the fewest aliases in. */
static guint
find_most_advanced (const Sweep *sweep)
{
  const CmzSetPool *sets = &sweep->search->sets;
  guint fewest = G_MAXUINT;
  guint best = 0;

  /* A set first appears on the state that made it, so each is counted once. */
  for (guint i = 0, newest = 0; i < sweep->n_states; i++)
    {
      if (sweep->states[i].in <= newest)
        continue;
      newest = sweep->states[i].in;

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
fall_back (const Sweep *sweep)
{
  const guint beginnings[] = { 0, find_most_advanced (sweep) };

  for (guint i = 0; i < G_N_ELEMENTS (beginnings); i++)
    {
      trace (sweep->search, beginnings[i]);
      if (cmz_search_finish_greedily (sweep->search, FALSE))
        cmz_search_offer (sweep->search, CMZ_PATH_SHORTEST_BEST);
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
  Sweep sweep = { search, .count_walks = (want & CMZ_WANT_COUNTS) != 0 };
  gboolean finished = run_sweep (&sweep);

  if (!finished && sweep.count_walks && (want & CMZ_WANT_FALLBACK))
    {
      sweep = (Sweep){ search };
      finished = run_sweep (&sweep);
    }

  search->outcome.paths[CMZ_PATH_SHORTEST_BEST].exact = finished;
  if (finished)
    {
      cmz_search_offer (search, CMZ_PATH_SHORTEST_BEST);
      search->outcome.best_count = finite_or_nan (sweep.best_walks);
      search->outcome.walk_count = sweep.count_walks ? finite_or_nan (sweep.walks) : NAN;
    }
  else if (want & CMZ_WANT_FALLBACK)
    fall_back (&sweep);
}
