/* A sibling keeps every cell that a walk can enter up to the fork, and has the rest made afresh. It
 * must then pass a test that is the same in both directions: the two routes are equally long, run
 * together up to the fork, and each meets a wall of the other map. A fresh map that fails is nudged
 * towards passing, a cell at a time.
 *
 * That alone would leave a drift. Maps that are filled in around locked cells have a slightly
 * different texture, so the one map that was not made this way would stand out. The sibling is
 * therefore polished until its texture is the parent's, give or take a random difference that is as
 * likely to go one way as the other.
 */

#include "optimizer/deck/sibling.h"

#include "maze/base/parallel.h"
#include "maze/texture.h"

#define NUDGES_PER_TRIAL 40
/* Polishing tries this many flips for each cell that may change. */
#define POLISH_ROUNDS 3
/* On smaller maps a trial takes less time than starting a thread does. */
#define MIN_THREADED_CELLS 2000

/* How badly each failed part of the test counts. Two steps of length count 1. */
#define HOPELESS G_MAXUINT
#define WRONG_WAY_COST 3
#define NOT_WALLED_COST 2

typedef struct
{
  const CmzSiblingRequest *request;
  CmzMap *frame; /* the parent, with all that the sibling keeps locked */
  GArray *gates; /* of guint: the parent's walls that the sibling's route might cross */
  CmzTexture texture;
  CmzMap *found;
  guint trials;
} Search;

void
cmz_member_clear (CmzMember *member)
{
  g_clear_pointer (&member->map, cmz_map_unref);
  g_clear_pointer (&member->route, g_free);
}

/* Appends the walls that cmz_can_fork() looks for to @gates, or stops at the first if that is NULL.
 * It goes by Manhattan distances, so it finds every such wall and a few more. */
static gboolean
find_gates (const CmzLikeness *likeness, const CmzMap *map, const CmzFlood *flood, guint fork,
            guint deadline, GArray *gates)
{
  const CmzPoint from = cmz_map_point (map, flood->route[fork]);
  const int reach = (int) (MIN (deadline, flood->steps) - fork);

  for (CmzPoint p = { 0, MAX (0, from.y - reach) }; p.y <= MIN (map->height - 1, from.y + reach);
       p.y++)
    for (p.x = MAX (0, from.x - reach); p.x <= MIN (map->width - 1, from.x + reach); p.x++)
      {
        const guint cell = cmz_map_index (map, p);
        const int way = cmz_point_manhattan (from, p);

        if (map->cells[cell] != CMZ_REPORT_WALL || flood->depth[cell] <= fork || way > reach
            || fork + way + cmz_point_manhattan (p, map->end) > flood->steps
            || !cmz_variation_can_change (likeness, map, cell))
          continue;
        if (gates == NULL)
          return TRUE;
        g_array_append_val (gates, cell);
      }
  return gates != NULL && gates->len > 0;
}

gboolean
cmz_can_fork (const CmzLikeness *likeness, const CmzMap *map, const CmzFlood *flood, guint fork,
              guint deadline)
{
  return find_gates (likeness, map, flood, fork, deadline, NULL);
}

static guint
get_deadline (const CmzSiblingRequest *request, const CmzRival *rival)
{
  return rival->parts_here ? request->deadline : request->steps;
}

/* How far @map is from passing the test, which it does at 0. Leaves its flood in @flood. */
static guint
judge (const CmzSiblingRequest *request, const CmzMap *map, CmzFlood *flood)
{
  cmz_flood_run (flood, map);
  if (flood->steps == CMZ_UNREACHED
      || (request->likeness->is_whole && !cmz_flood_is_whole (flood, map)))
    return HOPELESS;

  guint cost = ABS ((int) flood->steps - (int) request->steps) / 2;
  /* The cells up to the fork are the parent's, so one cell there stands for the whole way. */
  if (flood->route[request->fork] != request->parent->route[request->fork])
    cost += WRONG_WAY_COST;
  for (guint i = 0; i < request->rivals->len; i++)
    {
      const CmzRival *rival = &g_array_index (request->rivals, CmzRival, i);
      const guint deadline = get_deadline (request, rival);

      if (cmz_route_find_wall (rival->member->route, rival->fork, deadline, map) == CMZ_UNREACHED)
        cost += NOT_WALLED_COST;
      if (cmz_route_find_wall (flood->route, rival->fork, MIN (deadline, flood->steps),
                               rival->member->map)
          == CMZ_UNREACHED)
        cost += NOT_WALLED_COST;
    }
  if (cost == 0 && request->last_fork > 0
      && !cmz_can_fork (request->likeness, map, flood, request->last_fork, request->steps))
    cost++;
  return cost;
}

static guint
pick_on_route (const guint32 *route, guint after, guint last, CmzRandom *random)
{
  return route[after + 1 + cmz_random_below (random, last - after)];
}

/* A cell whose change might bring a map with this @route nearer to passing. */
static guint
pick_cell (const Search *search, const CmzMap *map, const CmzMember *current, guint steps,
           CmzRandom *random)
{
  const CmzSiblingRequest *request = search->request;
  const CmzRival *rival =
      &g_array_index (request->rivals, CmzRival, cmz_random_below (random, request->rivals->len));
  const guint deadline = get_deadline (request, rival);
  const guint early = MIN (request->deadline, steps);

  switch (cmz_random_below (random, 5))
    {
    case 0:
      return g_array_index (search->gates, guint, cmz_random_below (random, search->gates->len));
    case 1:
      return pick_on_route (rival->member->route, request->fork, deadline, random);
    case 2:
      return pick_on_route (current->route, request->fork, early, random);
    case 3:
      return pick_on_route (current->route, request->fork, steps, random);
    default:
      return cmz_map_neighbour (map,
                                pick_on_route (current->route, request->fork - 1, steps, random),
                                cmz_random_below (random, CMZ_N_DIRECTIONS));
    }
}

/* A map that passes the test, or NULL. It depends on the trial's @number alone. */
static CmzMap *
run_trial (const Search *search, guint number, CmzFlood *flood)
{
  const CmzSiblingRequest *request = search->request;
  CmzRandom random = { .state = cmz_seed_derive (request->seed, number) };
  g_autoptr (CmzMap) map =
      cmz_variation_generate (request->likeness, search->frame, flood, &random);
  guint cost = judge (request, map, flood);

  if (cost == HOPELESS)
    return NULL;

  g_autoptr (CmzMap) kept = cmz_map_copy (map);
  g_autofree guint32 *route = cmz_flood_copy_route (flood);
  guint steps = flood->steps;
  for (guint n = 0; cost > 0 && n < NUDGES_PER_TRIAL; n++)
    {
      const guint cell = pick_cell (search, map, &(CmzMember){ .route = route }, steps, &random);

      if (!cmz_variation_can_change (request->likeness, map, cell))
        continue;
      cmz_variation_toggle (request->likeness, map, cell, flood, &random);

      const guint next_cost = judge (request, map, flood);
      if (next_cost > cost)
        {
          memcpy (map->cells, kept->cells, map->n_cells);
          continue;
        }
      memcpy (kept->cells, map->cells, map->n_cells);
      g_free (route);
      route = cmz_flood_copy_route (flood);
      steps = flood->steps;
      cost = next_cost;
    }
  return cost == 0 ? g_steal_pointer (&map) : NULL;
}

static gpointer
work (guint number, gpointer *flood, gpointer data)
{
  const Search *search = data;
  CmzMap **result = g_new (CmzMap *, 1);

  if (*flood == NULL)
    *flood = cmz_flood_new (search->frame);
  *result = run_trial (search, number, *flood);
  return result;
}

static gboolean
collect (guint number, gpointer data, gpointer user_data)
{
  g_autofree CmzMap **result = data;
  g_autoptr (CmzMap) map = *result;
  Search *search = user_data;

  if (search->found == NULL)
    {
      search->found = g_steal_pointer (&map);
      search->trials++;
    }
  return search->found == NULL && !g_cancellable_is_cancelled (search->request->cancellable);
}

/* The parent's texture, moved by half the difference between two fresh maps. */
static CmzTexture
draw_target (const Search *search, CmzFlood *flood, CmzRandom *random)
{
  CmzTexture target = cmz_texture_measure (search->frame);
  CmzTexture fresh[2];

  for (guint i = 0; i < G_N_ELEMENTS (fresh); i++)
    {
      g_autoptr (CmzMap) map =
          cmz_variation_generate (search->request->likeness, search->frame, flood, random);

      fresh[i] = cmz_texture_measure (map);
    }
  for (guint i = 0; i < CMZ_N_SHAPE_CLASSES; i++)
    target.counts[i] +=
        CLAMP ((fresh[0].counts[i] - fresh[1].counts[i]) / 2, -target.counts[i], target.counts[i]);
  return target;
}

/* Flips cells of @map that bring its texture nearer to the target, as long as it still passes. */
static void
polish (const Search *search, CmzMap *map, CmzFlood *flood)
{
  CmzRandom random = { .state = cmz_seed_derive (search->request->seed, G_MAXUINT) };
  const CmzTexture target = draw_target (search, flood, &random);
  CmzTexture texture = cmz_texture_measure (map);
  float miss = cmz_texture_get_miss (&texture, &target);
  g_autofree guint32 *cells = g_new (guint32, map->n_cells);
  guint n_cells = 0;

  for (guint cell = 0; cell < map->n_cells; cell++)
    if (cmz_variation_can_change (search->request->likeness, map, cell))
      cells[n_cells++] = cell;

  for (guint n = POLISH_ROUNDS * n_cells; n > 0; n--)
    {
      guint flips[2];
      const guint n_flips =
          cmz_variation_pick_flips (search->request->likeness, map,
                                    cells[cmz_random_below (&random, n_cells)], &random, flips);
      CmzTexture next = texture;

      for (guint i = 0; i < n_flips; i++)
        cmz_texture_flip (&next, map, flips[i]);

      const float next_miss = n_flips > 0 ? cmz_texture_get_miss (&next, &target) : miss;
      if (next_miss < miss && judge (search->request, map, flood) == 0)
        {
          texture = next;
          miss = next_miss;
        }
      else
        for (guint i = 0; i < n_flips; i++)
          map->cells[flips[i]] ^= CMZ_REPORT_WALL;
    }
}

/* Besides all that is within the fork's steps, the sibling keeps the walls with which its parent
 * stops the routes of earlier forks. */
static CmzMap *
make_frame (const CmzSiblingRequest *request, const CmzFlood *flood)
{
  CmzMap *frame = cmz_map_copy (request->parent->map);

  for (guint cell = 0; cell < frame->n_cells; cell++)
    if (flood->depth[cell] <= request->fork && frame->cells[cell] != CMZ_REPORT_BORDER)
      frame->cells[cell] |= CMZ_CELL_LOCKED;
  for (guint i = 0; i < request->rivals->len; i++)
    {
      const CmzRival *rival = &g_array_index (request->rivals, CmzRival, i);
      const guint step =
          cmz_route_find_wall (rival->member->route, rival->fork, request->steps, frame);

      if (!rival->parts_here && step != CMZ_UNREACHED)
        frame->cells[rival->member->route[step]] |= CMZ_CELL_LOCKED;
    }
  cmz_variation_lock_fixtures (request->likeness, frame);
  return frame;
}

gboolean
cmz_find_sibling (const CmzSiblingRequest *request, CmzMember *sibling, guint *trials)
{
  g_autoptr (CmzFlood) flood = cmz_flood_new (request->parent->map);
  g_autoptr (GArray) gates = g_array_new (FALSE, FALSE, sizeof (guint));

  cmz_flood_run (flood, request->parent->map);
  g_autoptr (CmzMap) frame = make_frame (request, flood);
  Search search = { .request = request, .frame = frame, .gates = gates };

  if (find_gates (request->likeness, frame, flood, request->fork, request->deadline, gates))
    cmz_parallel_run (&(CmzParallel){ .work = work,
                                      .collect = collect,
                                      .free_workspace = (GDestroyNotify) cmz_flood_free,
                                      .user_data = &search },
                      request->max_trials,
                      frame->n_cells >= MIN_THREADED_CELLS ? request->threads : 1);
  *trials += MAX (1, search.trials);
  if (search.found == NULL)
    return FALSE;

  polish (&search, search.found, flood);
  cmz_map_unlock (search.found);
  cmz_flood_run (flood, search.found);
  *sibling = (CmzMember){ .map = search.found, .route = cmz_flood_copy_route (flood) };
  return TRUE;
}
