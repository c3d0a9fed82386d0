/* Best paths among the walks that enter no cell twice.
 *
 * What such a walk may do depends on all of its past, so walks cannot be merged into states, and
 * are enumerated depth first. The shortest is found by deepening a limit, so that it is exact even
 * where the walks are too many to find the longest.
 */

#include "alias/search/private.h"

#define UNITS_PER_STATE 25

typedef struct
{
  guint32 node;
  guint32 in;        /* a position in the stack of sets */
  guint32 direction; /* the next to try */
} Frame;

typedef struct
{
  CmzSearch *search;
  CmzPathKind kind;
  guint limit; /* on the steps of a walk */
  gboolean hit_limit;
  guint64 best_count; /* of the length `limit`, once a shortest one is found */

  Frame *stack;
  guint64 *walks; /* how many there are of each length */
  guint64 *sets;
  guint8 *entered;
} Explorer;

static void
found (Explorer *explorer, guint steps)
{
  CmzSearch *search = explorer->search;
  const CmzPathResult *result = &search->outcome.paths[explorer->kind];

  if (explorer->kind == CMZ_PATH_SHORTEST_BEST)
    {
      explorer->best_count = steps < explorer->limit ? 1 : explorer->best_count + 1;
      explorer->limit = steps;
      if (explorer->best_count > 1)
        return;
    }
  else if (result->present && steps <= result->zero)
    return;

  g_byte_array_set_size (search->trial, steps);
  for (guint i = 0; i < steps; i++)
    search->trial->data[i] = explorer->stack[i].direction - 1;
  search->spent += steps / 4;
  cmz_search_offer (search, explorer->kind);
}

/* Takes the next step from the frame at @depth, and returns the depth that the walk goes on at. */
static inline guint
advance (Explorer *explorer, guint depth)
{
  const CmzSearch *search = explorer->search;
  const guint words = search->telling->words;
  Frame *frame = &explorer->stack[depth];
  const guint node = search->nodes[frame->node].next[frame->direction++];
  const guint64 *told = cmz_telling_at (search->telling, node);
  guint64 *in = explorer->sets + (gsize) frame->in * words;

  if (explorer->entered[node] || depth >= explorer->limit)
    return depth;

  const gboolean completes = cmz_set_covers (told, in, words);
  explorer->walks[depth + 1] += completes || !cmz_report_blocks (search->nodes[node].report);
  if (completes)
    found (explorer, depth + 1);
  if (completes || !cmz_node_is_open (&search->nodes[node]))
    return depth;
  if (depth + 1 == explorer->limit)
    {
      explorer->hit_limit = TRUE;
      return depth;
    }

  const gboolean tells = cmz_set_meets (told, in, words);
  if (tells)
    cmz_set_subtract (in + words, in, told, words);
  explorer->entered[node] = TRUE;
  frame[1] = (Frame){ .node = node, .in = frame->in + tells, .direction = 0 };
  return depth + 1;
}

/* Visits every walk up to the limit. Returns FALSE when the budget ran out first. */
static gboolean
explore (Explorer *explorer)
{
  CmzSearch *search = explorer->search;
  const guint cost = 1 + search->telling->words / 4;
  guint depth = 0;

  memset (explorer->walks, 0, (explorer->limit + 1) * sizeof *explorer->walks);
  explorer->hit_limit = FALSE;
  explorer->entered[CMZ_START_NODE] = TRUE;
  explorer->stack[0] = (Frame){ .node = CMZ_START_NODE };

  while (cmz_search_spend (search, cost))
    {
      if (explorer->stack[depth].direction < CMZ_N_DIRECTIONS)
        depth = advance (explorer, depth);
      else if (depth > 0)
        explorer->entered[explorer->stack[depth--].node] = FALSE;
      else
        return TRUE;
    }
  return FALSE;
}

static Explorer
begin (CmzSearch *search, CmzPathKind kind)
{
  const CmzTelling *telling = search->telling;
  const guint n_nodes = telling->graph->n_nodes;
  const gsize set_words = (gsize) (telling->n_aliases + 1) * telling->words;
  Explorer explorer = {
    .search = search,
    .kind = kind,
    .limit = n_nodes,
    .stack = cmz_scratch_fit (&search->stack, Frame, n_nodes),
    .sets = cmz_scratch_fit (&search->states, guint64, set_words + n_nodes + 1),
    .entered = cmz_scratch_fit (&search->queue, guint8, n_nodes),
  };

  explorer.walks = explorer.sets + set_words;
  memset (explorer.entered, FALSE, n_nodes);
  cmz_set_copy (explorer.sets, telling->tellable, telling->words);
  cmz_search_open_budget (search, UNITS_PER_STATE);
  return explorer;
}

static gboolean
find_shortest (CmzSearch *search)
{
  Explorer explorer = begin (search, CMZ_PATH_SHORTEST_BEST);
  const guint n_nodes = explorer.limit;
  guint stride = 1;

  for (explorer.limit = 1;; explorer.limit = MIN (explorer.limit + stride, n_nodes))
    {
      const guint64 before = search->spent;

      if (!explore (&explorer))
        return FALSE;
      if (explorer.best_count > 0 || !explorer.hit_limit)
        break;
      /* In a corridor each round costs hardly more than the last, so raising the limit by one
       * would take quadratic time, and the stride doubles. In open space a round costs more than
       * all earlier ones together, so small strides waste little. */
      stride = search->spent - before < before / 2 ? 2 * stride : MAX (1, stride / 2);
    }

  search->outcome.best_count = (double) explorer.best_count;
  search->outcome.walk_count =
      explorer.best_count > 0 ? (double) explorer.walks[explorer.limit] : 0;
  return TRUE;
}

static gboolean
find_longest (CmzSearch *search)
{
  Explorer explorer = begin (search, CMZ_PATH_LONGEST_BEST);

  return explore (&explorer);
}

/* Offers the path of kind @from as one of kind @to, in case that search found nothing better. */
static void
lend (CmzSearch *search, CmzPathKind from, CmzPathKind to)
{
  if (!search->outcome.paths[from].present)
    return;
  g_byte_array_set_size (search->trial, 0);
  g_byte_array_append (search->trial, search->moves[from]->data, search->moves[from]->len);
  cmz_search_offer (search, to);
}

void
cmz_search_explorative (CmzSearch *search, CmzWant want)
{
  CmzPathResult *shortest = &search->outcome.paths[CMZ_PATH_SHORTEST_BEST];
  CmzPathResult *longest = &search->outcome.paths[CMZ_PATH_LONGEST_BEST];

  shortest->exact = find_shortest (search);
  if (!shortest->exact && (want & CMZ_WANT_FALLBACK))
    {
      g_byte_array_set_size (search->trial, 0);
      if (cmz_search_finish_greedily (search, TRUE))
        cmz_search_offer (search, CMZ_PATH_SHORTEST_BEST);
    }

  if (!(want & CMZ_WANT_LONGEST_BEST) || (shortest->exact && !shortest->present))
    return;
  longest->exact = find_longest (search);
  lend (search, CMZ_PATH_SHORTEST_BEST, CMZ_PATH_LONGEST_BEST);
  lend (search, CMZ_PATH_LONGEST_BEST, CMZ_PATH_SHORTEST_BEST);
}
