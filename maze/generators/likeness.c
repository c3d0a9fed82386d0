#include "maze/generators/likeness.h"

#include <math.h>

#include "maze/autosolver.h"
#include "maze/base/groups.h"
#include "maze/generators/automaton.h"
#include "maze/generators/chambers.h"
#include "maze/regions.h"

#define SAMPLE_SIDE 32
/* A map is a cave if its walls touch rooms less than this share as often as scattered walls
 * would. */
#define CAVE_ROUGHNESS 0.62
/* About how often a room can become a wall without splitting the others. */
#define WALL_SUCCESS 0.6
#define MIN_TUNNEL_CELLS 4
#define PASSAGE_WIDTH 3
#define MAX_POCKET 12
#define MAX_BACKING 3

typedef struct
{
  double walls; /* share of the cells */
  double edges; /* share of the pairs of neighbours that are a wall and a room */
} Texture;

static Texture
measure_texture (const CmzMap *map)
{
  guint walls = 0;
  guint edges = 0;

  for (int y = 0; y < map->height; y++)
    for (int x = 0; x < map->width; x++)
      {
        const guint8 *cell = &cmz_map_row (map, y)[x];

        walls += *cell & 1;
        edges +=
            (x > 0 && ((*cell ^ cell[-1]) & 1)) + (y > 0 && ((*cell ^ cell[-map->stride]) & 1));
      }
  return (Texture){ .walls = (double) walls / (map->width * map->height),
                    .edges = (double) edges
                             / (2 * map->width * map->height - map->width - map->height) };
}

/* Counts the rooms that have walls on two opposite sides and rooms on the other two. */
static guint
count_tunnel_cells (const CmzMap *map)
{
  guint count = 0;

  for (int y = 0; y < map->height; y++)
    for (const guint8 *cell = cmz_map_row (map, y); cell < cmz_map_row (map, y) + map->width;
         cell++)
      count += ~*cell & ~(cell[-1] ^ cell[1]) & ~(cell[-map->stride] ^ cell[map->stride])
               & (cell[1] ^ cell[map->stride]) & CMZ_REPORT_WALL;
  return count;
}

/* 0 for a room of the maze, 1 for a passage between two, and 2 for a pillar. */
static int
get_role (CmzPoint anchor, CmzPoint point)
{
  return ((point.x ^ anchor.x) & 1) + ((point.y ^ anchor.y) & 1);
}

static gboolean
is_maze_at (const CmzMap *map, CmzPoint anchor)
{
  guint cells[3] = { 0 };
  guint walls[3] = { 0 };

  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      {
        cells[get_role (anchor, p)]++;
        walls[get_role (anchor, p)] += cmz_map_row (map, p.y)[p.x] & 1;
      }
  return cells[2] >= 4 && walls[0] * 20 <= cells[0] && walls[2] * 10 >= cells[2] * 7;
}

/* In the union-find below, each room is in the group of the rooms that it connects to. Every
 * other cell is in the group of cell 0, which is a border cell. */

/* Returns how many groups of rooms touch @cell, or -1 if one touches it twice, which means that
 * a room at @cell would close a loop. */
static int
count_groups_around (guint32 *groups, const CmzMap *map, guint cell)
{
  guint found[CMZ_N_DIRECTIONS];
  int n = 0;

  for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
    {
      found[n] = cmz_groups_find (groups, cmz_map_neighbour (map, cell, direction));
      for (int i = 0; i < n; i++)
        if (found[i] == found[n])
          return -1;
      n += found[n] != 0;
    }
  return n;
}

static void
add_room (guint32 *groups, const CmzMap *map, guint cell)
{
  groups[cell] = cell;
  for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
    {
      const guint group = cmz_groups_find (groups, cmz_map_neighbour (map, cell, direction));

      if (group != 0)
        groups[cmz_groups_find (groups, cell)] = group;
    }
}

static guint
count_loops (const CmzMap *map)
{
  g_autofree guint32 *groups = g_new0 (guint32, map->n_cells);
  guint loops = 0;

  for (guint cell = 0; cell < map->n_cells; cell++)
    if (!cmz_map_is_wall (map, cell))
      {
        loops += count_groups_around (groups, map, cell) < 0;
        add_room (groups, map, cell);
      }
  return loops;
}

/* Tries a range of settings on a sample, and keeps the one whose texture comes nearest. */
static CmzRecipe
match_recipe (const CmzGenerator *generator, Texture wanted)
{
  g_autoptr (CmzMap) frame = cmz_map_new (SAMPLE_SIDE, SAMPLE_SIDE);
  double least = G_MAXDOUBLE;
  CmzRecipe recipe;
  CmzRecipe best;

  cmz_recipe_init (&recipe, generator, "sample");
  recipe.autosolve = FALSE;
  best = recipe;
  /* The first parameter of each of the thesis's generators sets how many walls there are. */
  for (int percent = 0; percent <= 100;
       percent += generator == &cmz_generator_cellular && ABS (percent - 50) <= 15 ? 1 : 5)
    {
      recipe.values[0] = percent / 100.0;
      g_autoptr (CmzMap) sample = cmz_recipe_apply (&recipe, frame, NULL);
      const Texture texture = measure_texture (sample);
      const double miss =
          fabs (texture.walls - wanted.walls) + fabs (texture.edges - wanted.edges) / 4;

      if (miss < least)
        {
          least = miss;
          best = recipe;
        }
    }
  return best;
}

CmzLikeness
cmz_likeness_find (const CmzMap *map, const CmzRecipe *recipe)
{
  const Texture texture = measure_texture (map);
  g_auto (CmzRegions) regions = { 0 };
  CmzLikeness likeness = { .recipe = *recipe, .walls = texture.walls };

  for (int i = 0; i < 4 && !likeness.is_maze; i++)
    {
      likeness.anchor = (CmzPoint){ i % 2, i / 2 };
      likeness.is_maze = is_maze_at (map, likeness.anchor);
    }
  /* Opening a start or an end by hand may have closed a loop or two. */
  likeness.is_perfect = likeness.is_maze && count_loops (map) <= 2;
  likeness.is_cave =
      !likeness.is_maze && texture.edges < CAVE_ROUGHNESS * 2 * texture.walls * (1 - texture.walls);
  likeness.has_tunnels = count_tunnel_cells (map) >= MIN_TUNNEL_CELLS;
  cmz_regions_init (&regions, map, FALSE);
  likeness.is_whole = cmz_regions_next (&regions) && !cmz_regions_next (&regions);

  if (recipe->generator == NULL || !cmz_recipe_check (recipe, map, NULL))
    likeness.recipe = match_recipe (likeness.is_maze   ? &cmz_generator_prim
                                    : likeness.is_cave ? &cmz_generator_cellular
                                                       : &cmz_generator_connected,
                                    texture);
  if (recipe->generator == NULL && likeness.is_perfect)
    likeness.recipe.values[0] = 0;
  likeness.recipe.autosolve = FALSE;
  likeness.recipe.free_ends = 0;
  return likeness;
}

CmzMap *
cmz_likeness_generate (const CmzLikeness *likeness, const CmzMap *frame, CmzRandom *random)
{
  if (!likeness->is_maze || get_role (likeness->anchor, frame->start) == 0)
    return cmz_recipe_apply_with (&likeness->recipe, frame, random);

  /* A maze grows from its start, so the start is moved to a room of the lattice while it grows. */
  g_autoptr (CmzMap) anchored = cmz_map_copy (frame);
  anchored->start = likeness->anchor;
  anchored->end = (CmzPoint){ likeness->anchor.x + 2, likeness->anchor.y };
  CmzMap *map = cmz_recipe_apply_with (&likeness->recipe, anchored, random);
  cmz_map_set_ends (map, frame->start, frame->end);
  return map;
}

static void
copy_rock (CmzMap *map, const CmzMap *real, CmzPoint middle, guint8 lock)
{
  const int reach = MIN (MAX_BACKING, MIN (map->width, map->height) / 8);

  for (CmzPoint p = { 0, middle.y - reach }; p.y <= middle.y + reach; p.y++)
    for (p.x = middle.x - reach; p.x <= middle.x + reach; p.x++)
      if (cmz_map_report (real, p) == CMZ_REPORT_WALL && !cmz_map_is_start_or_end (map, p)
          && !cmz_map_is_locked (map, cmz_map_index (map, p)))
        map->cells[cmz_map_index (map, p)] = CMZ_REPORT_WALL | lock;
}

void
cmz_likeness_add_backing (const CmzLikeness *likeness, CmzMap *map, const CmzMap *real, guint8 lock)
{
  if (!likeness->is_cave)
    return;

  g_autoptr (CmzMap) before = cmz_map_copy (map);
  for (guint cell = 0; cell < map->n_cells; cell++)
    if (before->cells[cell] == (CMZ_REPORT_WALL | CMZ_CELL_LOCKED))
      copy_rock (map, real, cmz_map_point (map, cell), lock);
  copy_rock (map, real, real->start, lock);
  if (cmz_point_equal (map->end, real->end))
    copy_rock (map, real, real->end, lock);
}

/* Kruskal's method. In a perfect maze, passages that close a loop are walled up; then walls that
 * part two groups of rooms are opened. */
static void
join_rooms (const CmzLikeness *likeness, CmzMap *map, CmzRandom *random)
{
  g_autofree guint32 *groups = g_new0 (guint32, 3 * (gsize) map->n_cells);
  guint32 *passages = groups + map->n_cells;
  guint32 *walls = passages + map->n_cells;
  guint n_passages = 0;
  guint n_walls = 0;

  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      {
        const guint cell = cmz_map_index (map, p);
        const int role = likeness->is_maze ? get_role (likeness->anchor, p) : 1;

        if (likeness->is_maze && role == 0)
          cmz_map_put (map, cell, FALSE);
        if (map->cells[cell] == CMZ_REPORT_WALL && role == 1)
          walls[n_walls++] = cell;
        else if (map->cells[cell] == CMZ_REPORT_ROOM && likeness->is_perfect && role > 0
                 && !cmz_map_is_start_or_end (map, p))
          passages[n_passages++] = cell;
        else if (!cmz_map_is_wall (map, cell))
          add_room (groups, map, cell);
      }

  while (n_passages + n_walls > 0)
    {
      const int least = n_passages > 0 ? 0 : 2;
      const guint cell = n_passages > 0 ? cmz_random_take (random, passages, &n_passages)
                                        : cmz_random_take (random, walls, &n_walls);

      cmz_map_put (map, cell, count_groups_around (groups, map, cell) < least);
      if (!cmz_map_is_wall (map, cell))
        add_room (groups, map, cell);
    }
}

/* Adds walls up to the real map's share. Mending mostly opens cells, so players could otherwise
 * pick out the real map as the one with the most walls. */
static void
top_up_walls (const CmzLikeness *likeness, CmzMap *map, CmzRandom *random)
{
  const double walls = measure_texture (map).walls;
  const double share = fmin (1, (likeness->walls - walls) / (1 - walls) / WALL_SUCCESS);

  if (share > 0)
    cmz_generator_connected.generate (map, &share, 0, random);
}

/* Makes the map solvable. In a cave without narrow tunnels the carved way is widened, because a
 * narrow one would stand out. */
static gboolean
carve_way (const CmzLikeness *likeness, CmzMap *map)
{
  if (!likeness->is_cave || likeness->has_tunnels)
    return cmz_map_autosolve (map);

  g_autoptr (CmzMap) carved = cmz_map_copy (map);
  g_autoptr (CmzMap) before = cmz_map_copy (map);
  if (!cmz_map_autosolve (carved))
    return FALSE;
  for (guint cell = 0; cell < map->n_cells; cell++)
    if (carved->cells[cell] != before->cells[cell])
      cmz_map_dig (map, cmz_map_point (map, cell), cmz_map_point (map, cell), PASSAGE_WIDTH,
                   CMZ_REPORT_ROOM);
  return TRUE;
}

gboolean
cmz_likeness_mend (const CmzLikeness *likeness, CmzMap *map, CmzRandom *random)
{
  g_auto (CmzRegions) regions = { 0 };

  if (likeness->is_cave)
    {
      cmz_automaton_run (&cmz_cave_automaton, map, 2);
      cmz_map_remove_specks (map, FALSE, likeness->is_whole ? MAX_POCKET : 0);
    }
  cmz_map_set_ends (map, map->start, map->end);
  if (likeness->is_cave && likeness->is_whole)
    cmz_map_join_chambers (map, likeness->has_tunnels ? 1 : PASSAGE_WIDTH);
  if (likeness->is_maze || (likeness->is_whole && !likeness->is_cave))
    join_rooms (likeness, map, random);
  if (!carve_way (likeness, map))
    return FALSE;

  cmz_regions_init (&regions, map, FALSE);
  cmz_regions_flood (&regions, cmz_map_index (map, map->start));
  for (guint cell = 0; likeness->is_whole && cell < map->n_cells; cell++)
    if (cmz_regions_is_waiting (&regions, cell))
      cmz_map_put (map, cell, TRUE);
  if (likeness->is_whole && !likeness->is_maze && !likeness->is_cave)
    top_up_walls (likeness, map, random);
  return TRUE;
}
