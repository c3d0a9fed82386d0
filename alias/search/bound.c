#include "alias/search/bound.h"

#define MAX_STOPS 128
#define MAX_STOPS_OF_ALIAS 24
/* Rows are padded to a multiple of LANES, and the sum of two FARs still fits in 16 bits, so the
 * compiler can take a row's minimum with vector instructions. A longer distance is cut down to
 * FAR, which is still a lower bound. */
#define LANES 16
#define FAR 16000
/* The next alias is chosen by its distance from a tour of at most this many aliases, which is
 * still quick to solve. */
#define MAX_GUIDES 12

/* A room from which a telling cell is entered, or which is one. */
typedef struct
{
  guint room;
  guint target;
} Stop;

struct CmzBound
{
  guint aliases[CMZ_MAX_BOUND_ALIASES];
  guint n_aliases;
  Stop stops[MAX_STOPS + MAX_STOPS_OF_ALIAS + CMZ_N_DIRECTIONS];
  guint n_stops;
  gsize row;         /* how much of a row is in use */
  gint16 *distances; /* a row for each node: the steps to each stop */
  gint16 *tours;     /* a row for each subset: the steps from each stop, if that is made first */
};

guint
cmz_bound_select (const CmzBound *bound, const guint64 *set)
{
  guint subset = 0;

  for (guint i = 0; i < bound->n_aliases; i++)
    subset |= cmz_set_has (set, bound->aliases[i]) << i;
  return subset;
}

guint
cmz_bound_get (const CmzBound *bound, guint node, guint subset)
{
  const gint16 *distances = bound->distances + (gsize) node * MAX_STOPS;
  const gint16 *tours = bound->tours + subset * bound->row;
  gint16 least = subset == 0 ? 0 : FAR;

  for (gsize i = 0; i < bound->row; i++)
    {
      const gint16 steps = (gint16) (distances[i] + tours[i]);

      least = (gint16) MIN (least, steps);
    }
  return least;
}

typedef struct
{
  CmzBound *bound;
  const CmzTelling *telling;
  guint32 *queue;
  guint32 *ranks; /* one more than the steps from the nearest source */
  guint max_stops;
  CmzSet untried;
} Builder;

/* Breadth first from the sources in the queue. Returns how many nodes that then holds. */
static guint
flood (const Builder *builder, guint size)
{
  const CmzGraph *graph = builder->telling->graph;
  guint32 *ranks = memset (builder->ranks, 0, graph->n_nodes * sizeof *ranks);

  for (guint i = 0; i < size; i++)
    ranks[builder->queue[i]] = 1;
  for (guint head = 0; head < size; head++)
    {
      const CmzNode *node = &graph->nodes[builder->queue[head]];

      for (CmzDirection direction = 0; cmz_node_is_open (node) && direction < CMZ_N_DIRECTIONS;
           direction++)
        if (ranks[node->next[direction]] == 0)
          {
            ranks[node->next[direction]] = ranks[builder->queue[head]] + 1;
            builder->queue[size++] = node->next[direction];
          }
    }
  return size;
}

static void
add_stops (CmzBound *bound, const CmzNode *nodes, guint target)
{
  if (cmz_node_is_open (&nodes[target]))
    {
      bound->stops[bound->n_stops++] = (Stop){ .room = target, .target = target };
      return;
    }
  for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
    {
      const guint room = nodes[target].next[direction];

      if (room != CMZ_NO_NODE && cmz_node_is_open (&nodes[room]))
        bound->stops[bound->n_stops++] = (Stop){ .room = room, .target = target };
    }
}

/* Leaves the alias out if its stops are too many. */
static void
add_alias (Builder *builder, guint alias)
{
  CmzBound *bound = builder->bound;
  const CmzTelling *telling = builder->telling;
  const guint before = bound->n_stops;
  const guint most = MIN (builder->max_stops, before + MAX_STOPS_OF_ALIAS);

  cmz_set_remove (builder->untried, alias);
  for (guint node = 0; node < telling->graph->n_nodes && bound->n_stops <= most; node++)
    if (cmz_set_has (cmz_telling_at (telling, node), alias)
        && cmz_bound_select (bound, cmz_telling_at (telling, node)) == 0)
      add_stops (bound, telling->graph->nodes, node);
  if (bound->n_stops > most)
    {
      bound->n_stops = before;
      return;
    }

  bound->aliases[bound->n_aliases++] = alias;
  for (guint stop = before; stop < bound->n_stops; stop++)
    {
      builder->queue[0] = bound->stops[stop].room;
      flood (builder, 1);
      for (gsize node = 0; node < telling->graph->n_nodes; node++)
        bound->distances[node * MAX_STOPS + stop] = (gint16) MIN (builder->ranks[node] - 1, FAR);
    }
}

/* Fills `tours`. Making a stop rules out some aliases and so leaves a smaller subset. Subsets
 * are solved in rising order, so the row of that smaller one is already filled. */
static void
solve_tours (CmzBound *bound, const CmzTelling *telling)
{
  guint told[MAX_STOPS] = { 0 };

  bound->row = (gsize) (bound->n_stops + LANES - 1) / LANES * LANES;
  bound->tours = g_renew (gint16, bound->tours, bound->row << bound->n_aliases);

  for (guint i = 0; i < bound->n_stops; i++)
    told[i] = cmz_bound_select (bound, cmz_telling_at (telling, bound->stops[i].target));
  for (guint subset = 0; subset < 1U << bound->n_aliases; subset++)
    for (guint i = 0; i < bound->row; i++)
      {
        const Stop stop = bound->stops[i];
        const guint rest = subset & ~told[i];
        const guint way_in = stop.room != stop.target;
        guint steps = FAR;

        if (rest != subset && rest == 0)
          steps = way_in;
        else if (rest != subset && stop.target != telling->graph->end)
          steps = 2 * way_in + cmz_bound_get (bound, stop.room, rest);
        bound->tours[subset * bound->row + i] = (gint16) MIN (steps, FAR);
      }
}

/* Puts the start and the stops of the shortest tour into @rooms, and returns their number. */
static guint
trace_tour (CmzBound *bound, const CmzTelling *telling, guint32 *rooms)
{
  guint count = 1;

  solve_tours (bound, telling);
  rooms[0] = CMZ_START_NODE;
  for (guint subset = (1U << bound->n_aliases) - 1; subset != 0 && count <= bound->n_aliases;
       count++)
    {
      const gint16 *distances = bound->distances + (gsize) rooms[count - 1] * MAX_STOPS;
      const gint16 *tours = bound->tours + subset * bound->row;
      guint best = 0;

      for (guint i = 1; i < bound->n_stops; i++)
        best = distances[i] + tours[i] < distances[best] + tours[best] ? i : best;
      rooms[count] = bound->stops[best].room;
      subset &= ~cmz_bound_select (bound, cmz_telling_at (telling, bound->stops[best].target));
    }
  return count;
}

/* The untried alias that is farthest from the @n_rooms in the queue. */
static guint
find_farthest (const Builder *builder, guint n_rooms)
{
  const CmzTelling *telling = builder->telling;
  const guint size = flood (builder, n_rooms);
  guint alias = 0;
  CmzSet unseen;

  cmz_set_copy (unseen, builder->untried, CMZ_MAX_SET_WORDS);
  for (guint i = 0; i < size; i++)
    {
      const guint64 *told = cmz_telling_at (telling, builder->queue[i]);

      cmz_set_iter_next (&(CmzSetIter){ .a = unseen, .b = told, .words = telling->words }, &alias);
      cmz_set_subtract (unseen, unseen, told, telling->words);
    }
  return alias;
}

/* Aliases are added farthest first, because the one farthest from the tour so far tends to
 * lengthen it most. */
CmzBound *
cmz_bound_new (const CmzTelling *telling, guint max_aliases, guint64 max_visits)
{
  g_return_val_if_fail (max_aliases <= CMZ_MAX_BOUND_ALIASES, NULL);

  const gsize n_nodes = telling->graph->n_nodes;

  if (max_visits / n_nodes < LANES)
    return NULL;

  const gboolean must_choose = cmz_set_count (telling->tellable, telling->words) > max_aliases;
  g_autoptr (CmzBound) bound = g_new0 (CmzBound, 1);
  g_autofree guint32 *queue = g_new (guint32, n_nodes + MAX_GUIDES + 1);
  g_autofree guint32 *ranks = g_new (guint32, n_nodes);
  Builder builder = { .bound = bound,
                      .telling = telling,
                      .queue = queue,
                      .ranks = ranks,
                      .max_stops = MIN (MAX_STOPS, max_visits / n_nodes) };
  guint32 tour[MAX_GUIDES + 1] = { CMZ_START_NODE };
  guint n_rooms = 1;

  bound->distances = g_new0 (gint16, n_nodes * MAX_STOPS);
  cmz_set_copy (builder.untried, telling->tellable, CMZ_MAX_SET_WORDS);
  for (guint tries = 0; tries < 2 * max_aliases && bound->n_aliases < max_aliases
                        && !cmz_set_is_empty (builder.untried, telling->words);
       tries++)
    {
      if (must_choose && bound->n_aliases <= MAX_GUIDES)
        n_rooms = trace_tour (bound, telling, tour);
      memcpy (queue, tour, n_rooms * sizeof *tour);
      add_alias (&builder, find_farthest (&builder, n_rooms));
    }
  solve_tours (bound, telling);
  return bound->n_aliases > 0 ? g_steal_pointer (&bound) : NULL;
}

void
cmz_bound_free (CmzBound *bound)
{
  g_free (bound->distances);
  g_free (bound->tours);
  g_free (bound);
}
