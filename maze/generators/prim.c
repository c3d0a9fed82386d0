/* Randomized Prim on a grid colouring (Picariello 2020, algorithm 6).
 *
 * Cells an even number of steps from the start on both axes are rooms, those between two rooms
 * are carvable walls, and the rest are pillars.
 */

#include "maze/autosolver.h"
#include "maze/generators/generator.h"
#include "maze/i18n.h"

enum
{
  REMOVE_WALLS
};

static const CmzParameter parameters[] = {
  [REMOVE_WALLS] = {
      .term = { "remove-walls",
                N_("Remove walls"), N_("Share of the walls taken out, to make loops") },
                .type = CMZ_PARAMETER_SHARE, .max = 1, .random_max = 0.5,
      },
  };

typedef struct
{
  CmzMap *map;
  guint8 *closed;    /* per cell: the border, a locked wall, or a room already in the maze */
  guint32 *frontier; /* ways out of the maze so far: 4 * room + direction */
  guint n_frontier;
} Maze;

static void
add_room (Maze *maze, guint room)
{
  cmz_map_put (maze->map, room, FALSE);
  maze->closed[room] = TRUE;

  for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
    {
      guint wall = cmz_map_neighbour (maze->map, room, direction);

      if (!maze->closed[wall] && !maze->closed[cmz_map_neighbour (maze->map, wall, direction)])
        maze->frontier[maze->n_frontier++] = room * CMZ_N_DIRECTIONS + direction;
    }
}

static void
grow (Maze *maze, CmzRandom *random)
{
  add_room (maze, cmz_map_index (maze->map, maze->map->start));
  while (maze->n_frontier > 0)
    {
      guint way = cmz_random_take (random, maze->frontier, &maze->n_frontier);
      CmzDirection direction = way % CMZ_N_DIRECTIONS;
      guint wall = cmz_map_neighbour (maze->map, way / CMZ_N_DIRECTIONS, direction);
      guint room = cmz_map_neighbour (maze->map, wall, direction);

      if (!maze->closed[room])
        {
          cmz_map_put (maze->map, wall, FALSE);
          add_room (maze, room);
        }
    }
}

/* @walls is space for one entry a cell. */
static void
remove_walls (CmzMap *map, double share, guint32 *walls, CmzRandom *random)
{
  guint n_walls = 0;

  for (guint cell = 0; cell < map->n_cells; cell++)
    {
      walls[n_walls] = cell;
      n_walls += map->cells[cell] == CMZ_REPORT_WALL;
    }
  for (guint n = cmz_share_of (share, n_walls); n > 0; n--)
    cmz_map_put (map, cmz_random_take (random, walls, &n_walls), FALSE);
}

static void
generate (CmzMap *map, const double *values, CmzRandom *random)
{
  const guint n_cells = map->n_cells;
  g_autofree guint8 *closed = g_malloc (n_cells);
  g_autofree guint32 *space = g_new (guint32, n_cells);
  Maze maze = { map, closed, space, 0 };

  for (guint cell = 0; cell < n_cells; cell++)
    {
      closed[cell] = cmz_map_is_wall (map, cell);
      map->cells[cell] |= !cmz_map_is_locked (map, cell);
    }

  grow (&maze, random);
  if (values[REMOVE_WALLS] > 0)
    remove_walls (map, values[REMOVE_WALLS], space, random);

  cmz_map_set_ends (map, map->start, map->end);
  if ((map->end.x - map->start.x) % 2 != 0 && (map->end.y - map->start.y) % 2 != 0)
    cmz_map_autosolve (map);
}

const CmzGenerator cmz_generator_prim = {
  { "prim", N_ ("Prim"), N_ ("A classic maze with many short dead ends") },
  generate,
  parameters,
  G_N_ELEMENTS (parameters),
};
