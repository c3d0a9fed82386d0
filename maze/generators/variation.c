#include "maze/generators/variation.h"

#include "maze/generators/automaton.h"
#include "maze/statistics.h"

/* Prim leaves about a third of a maze's rooms as dead ends, and the backtracker a tenth. */
#define MAX_WINDING_DEAD_ENDS 0.2
/* An outer ring of cells with this share of walls is a frame that the author meant. */
#define MIN_FRAME_WALLS 0.85

#define MIN_PATCH_RADIUS 2
#define MAX_PATCH_RADIUS 5
#define PATCH_ROUNDS 3
#define CELLS_PER_PATCH 60

/* In a maze, rooms lie two cells apart, with passages between them and pillars at their corners. */
static gboolean
is_passage (const CmzLikeness *likeness, const CmzMap *map, guint cell)
{
  const CmzPoint point = cmz_map_point (map, cell);

  return ((point.x ^ likeness->anchor.x ^ point.y ^ likeness->anchor.y) & 1) != 0;
}

static gboolean
is_maze_room (const CmzLikeness *likeness, CmzPoint point)
{
  return (((point.x ^ likeness->anchor.x) | (point.y ^ likeness->anchor.y)) & 1) == 0;
}

static gboolean
is_free (const CmzMap *map, guint cell)
{
  return map->cells[cell] <= CMZ_REPORT_WALL;
}

CmzLikeness
cmz_variation_find_likeness (const CmzMap *map, const CmzRecipe *recipe)
{
  CmzLikeness likeness = cmz_likeness_find (map, recipe);
  double statistics[CMZ_N_STATISTICS];

  cmz_map_get_statistics (map, statistics);
  if (recipe->generator == NULL && likeness.is_perfect
      && statistics[CMZ_STATISTIC_DEAD_ENDS] < MAX_WINDING_DEAD_ENDS * map->width * map->height / 4)
    likeness.recipe.generator = &cmz_generator_backtracker;
  return likeness;
}

static void
lock (CmzMap *map, guint cell)
{
  if (map->cells[cell] != CMZ_REPORT_BORDER)
    map->cells[cell] |= CMZ_CELL_LOCKED;
}

static void
lock_frame (CmzMap *map)
{
  guint cells = 0;
  guint walls = 0;

  for (guint cell = 0; cell < map->n_cells; cell++)
    if (cmz_map_get_inset (map, cmz_map_point (map, cell)) == 0)
      {
        cells++;
        walls += cmz_map_is_wall (map, cell);
      }
  for (guint cell = 0; walls >= MIN_FRAME_WALLS * cells && cell < map->n_cells; cell++)
    if (cmz_map_get_inset (map, cmz_map_point (map, cell)) == 0)
      lock (map, cell);
}

void
cmz_variation_lock_fixtures (const CmzLikeness *likeness, CmzMap *map)
{
  const CmzPoint ends[] = { map->start, map->end };

  lock_frame (map);
  for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
    {
      const guint cell = cmz_map_index (map, ends[i]);

      lock (map, cell);
      /* An end that is not one of a maze's rooms is joined to the maze in one particular way. */
      for (CmzDirection direction = 0;
           likeness->is_maze && !is_maze_room (likeness, ends[i]) && direction < CMZ_N_DIRECTIONS;
           direction++)
        lock (map, cmz_map_neighbour (map, cell, direction));
    }
}

gboolean
cmz_variation_can_change (const CmzLikeness *likeness, const CmzMap *map, guint cell)
{
  if (!is_free (map, cell) || !likeness->is_maze)
    return is_free (map, cell);
  return likeness->is_perfect ? is_passage (likeness, map, cell)
                              : !is_maze_room (likeness, cmz_map_point (map, cell));
}

/* Grows the cave anew around @middle, from noise, as the generators do. With @stamps, the middle is
 * held at the opposite of what it was. The last round lets go of it, so that only a shape stays
 * that the automaton could have made. */
static void
regrow_cave (CmzMap *map, CmzPoint middle, gboolean stamps, CmzRandom *random)
{
  const int radius =
      MIN_PATCH_RADIUS + (int) cmz_random_below (random, MAX_PATCH_RADIUS - MIN_PATCH_RADIUS + 1);
  const CmzPoint first = { MAX (0, middle.x - radius - 1), MAX (0, middle.y - radius - 1) };
  g_autoptr (CmzMap) patch = cmz_map_new (MIN (map->width, middle.x + radius + 2) - first.x,
                                          MIN (map->height, middle.y + radius + 2) - first.y);
  const guint8 stamp = !cmz_map_is_wall (map, cmz_map_index (map, middle));
  guint stamped[3 * 3];
  guint n_stamped = 0;

  for (CmzPoint p = first; p.y < first.y + patch->height; p.y++)
    for (p.x = first.x; p.x < first.x + patch->width; p.x++)
      {
        const guint cell = cmz_map_index (patch, (CmzPoint){ p.x - first.x, p.y - first.y });
        const int squared =
            (p.x - middle.x) * (p.x - middle.x) + (p.y - middle.y) * (p.y - middle.y);

        patch->cells[cell] = map->cells[cmz_map_index (map, p)];
        if (squared > radius * (radius + 1) || !is_free (patch, cell))
          lock (patch, cell);
        else if (stamps && squared <= 2)
          {
            patch->cells[cell] = stamp | CMZ_CELL_LOCKED;
            stamped[n_stamped++] = cell;
          }
      }

  cmz_map_scatter_walls (patch, 0.5, random);
  cmz_automaton_run (&cmz_cave_automaton, patch, PATCH_ROUNDS);
  while (n_stamped > 0)
    patch->cells[stamped[--n_stamped]] = stamp;
  cmz_automaton_run (&cmz_cave_automaton, patch, 2);

  for (CmzPoint p = { 0, 0 }; p.y < patch->height; p.y++)
    for (p.x = 0; p.x < patch->width; p.x++)
      cmz_map_put (map, cmz_map_index (map, (CmzPoint){ first.x + p.x, first.y + p.y }),
                   cmz_map_is_wall (patch, cmz_map_index (patch, p)));
}

static void
fill_pockets (CmzMap *map, CmzFlood *flood)
{
  cmz_flood_run (flood, map);
  for (guint cell = 0; flood->steps != CMZ_UNREACHED && cell < map->n_cells; cell++)
    if (map->cells[cell] == CMZ_REPORT_ROOM && flood->depth[cell] == CMZ_UNREACHED)
      map->cells[cell] = CMZ_REPORT_WALL;
}

/* A cave keeps its large shapes, such as a winding way or an island's coast, which its generator
 * would not make again around locked cells. Patches that cut rooms off are taken back. */
static CmzMap *
generate_cave (const CmzLikeness *likeness, const CmzMap *frame, CmzFlood *flood, CmzRandom *random)
{
  CmzMap *map = cmz_map_copy (frame);
  g_autoptr (CmzMap) before = cmz_map_copy (frame);

  for (guint n = MIN (frame->n_cells / CELLS_PER_PATCH, 40); n > 0; n--)
    {
      const CmzPoint middle = cmz_random_point (random, map);

      if (!is_free (map, cmz_map_index (map, middle)))
        continue;
      regrow_cave (map, middle, FALSE, random);
      cmz_flood_run (flood, map);
      if (flood->steps == CMZ_UNREACHED || (likeness->is_whole && !cmz_flood_is_whole (flood, map)))
        memcpy (map->cells, before->cells, map->n_cells);
      else
        memcpy (before->cells, map->cells, map->n_cells);
    }
  return map;
}

CmzMap *
cmz_variation_generate (const CmzLikeness *likeness, const CmzMap *frame, CmzFlood *flood,
                        CmzRandom *random)
{
  if (likeness->is_cave)
    return generate_cave (likeness, frame, flood, random);

  CmzMap *map = cmz_likeness_generate (likeness, frame, random);
  if (likeness->is_maze)
    cmz_likeness_mend (likeness, map, random);
  else if (likeness->is_whole)
    fill_pockets (map, flood);
  return map;
}

/* The offset from a passage to one of the two rooms that it lies between. */
static guint
get_passage_offset (const CmzLikeness *likeness, const CmzMap *map, guint cell)
{
  return (cmz_map_point (map, cell).x ^ likeness->anchor.x) & 1 ? 1 : map->stride;
}

/* Closing a passage splits a perfect maze in two, and a random other passage joins them again. */
static void
close_passage (const CmzLikeness *likeness, CmzMap *map, guint passage, CmzFlood *flood,
               CmzRandom *random)
{
  guint n_found = 0;
  guint chosen = passage;

  map->cells[passage] = CMZ_REPORT_WALL;
  cmz_flood_run (flood, map);
  for (guint cell = 0; cell < map->n_cells; cell++)
    if (map->cells[cell] == CMZ_REPORT_WALL && flood->depth[cell] != CMZ_UNREACHED
        && cell != passage)
      {
        const guint beyond = 2 * cell - flood->from[cell];

        if (flood->depth[beyond] == CMZ_UNREACHED && !cmz_map_is_wall (map, beyond)
            && is_passage (likeness, map, cell) && cmz_random_below (random, ++n_found) == 0)
          chosen = cell;
      }
  map->cells[chosen] = CMZ_REPORT_ROOM;
}

/* Opening a passage makes a loop in a perfect maze, and a random other passage on it is closed. */
static void
open_passage (const CmzLikeness *likeness, CmzMap *map, guint passage, CmzFlood *flood,
              CmzRandom *random)
{
  const guint offset = get_passage_offset (likeness, map, passage);
  guint sides[] = { passage - offset, passage + offset };
  guint n_found = 0;
  guint chosen = passage;

  cmz_flood_run (flood, map);
  for (guint i = 0; i < G_N_ELEMENTS (sides); i++)
    if (cmz_map_is_wall (map, sides[i]) || flood->depth[sides[i]] == CMZ_UNREACHED)
      return;
  while (sides[0] != sides[1])
    {
      guint *deeper = &sides[flood->depth[sides[1]] > flood->depth[sides[0]]];

      if (cmz_variation_can_change (likeness, map, *deeper)
          && cmz_random_below (random, ++n_found) == 0)
        chosen = *deeper;
      *deeper = flood->from[*deeper];
    }
  map->cells[passage] = CMZ_REPORT_ROOM;
  map->cells[chosen] = CMZ_REPORT_WALL;
}

void
cmz_variation_toggle (const CmzLikeness *likeness, CmzMap *map, guint cell, CmzFlood *flood,
                      CmzRandom *random)
{
  g_return_if_fail (cmz_variation_can_change (likeness, map, cell));

  if (likeness->is_cave)
    regrow_cave (map, cmz_map_point (map, cell), TRUE, random);
  else if (!likeness->is_perfect)
    map->cells[cell] ^= CMZ_REPORT_WALL;
  else if (cmz_map_is_wall (map, cell))
    open_passage (likeness, map, cell, flood, random);
  else
    close_passage (likeness, map, cell, flood, random);
}

guint
cmz_variation_pick_flips (const CmzLikeness *likeness, const CmzMap *map, guint cell,
                          CmzRandom *random, guint cells[2])
{
  if (!cmz_variation_can_change (likeness, map, cell))
    return 0;
  cells[0] = cell;
  if (!likeness->is_perfect)
    return 1;

  /* One of the passage's two rooms trades it for another of its passages. */
  const guint offset = get_passage_offset (likeness, map, cell);
  const guint room = cmz_random_below (random, 2) == 0 ? cell - offset : cell + offset;
  if (cmz_map_is_wall (map, room))
    return 0;
  cells[1] = cmz_map_neighbour (map, room, cmz_random_below (random, CMZ_N_DIRECTIONS));
  return is_free (map, cells[1]) && map->cells[cells[1]] != map->cells[cell] ? 2 : 0;
}
