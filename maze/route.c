/* A* with the Manhattan estimate.
 *
 * A step changes cost plus estimate by 0 or by 2, so the priority queue is just two stacks: the
 * cells of the current total, and those of the next.
 *
 * The search runs from the end, and finishes the total at which it meets the start. By then every
 * cell on any shortest path knows its distance to the end, and the path can be read off from the
 * start in direction order.
 */

#include "maze/route.h"

typedef struct
{
  guint32 *cells;
  guint size;
} Stack;

char *
cmz_moves_to_string (const CmzMoves *moves)
{
  char *text = g_malloc0 (moves->len + 1);

  for (guint i = 0; i < moves->len; i++)
    text[i] = "NESW"[moves->data[i]];
  return text;
}

/* @rank is one more than the distance to the end, which leaves 0 for cells not yet met. */
static void
expand (const CmzMap *map, guint cell, guint32 *rank, Stack *current, Stack *later)
{
  const CmzPoint point = cmz_map_point (map, cell);
  const gboolean nearer[] = { map->start.y < point.y, point.x < map->start.x,
                              point.y < map->start.y, map->start.x < point.x };

  for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
    {
      guint next = cmz_map_neighbour (map, cell, direction);
      Stack *stack = nearer[direction] ? current : later;

      if (cmz_map_is_wall (map, next) || (rank[next] != 0 && rank[next] <= rank[cell] + 1))
        continue;
      rank[next] = rank[cell] + 1;
      stack->cells[stack->size++] = next;
    }
}

static CmzMoves *
descend (const CmzMap *map, const guint32 *rank, guint cell)
{
  CmzMoves *moves = g_byte_array_sized_new (rank[cell]);

  while (rank[cell] > 1)
    {
      CmzDirection direction = CMZ_NORTH;

      while (direction < CMZ_WEST
             && rank[cmz_map_neighbour (map, cell, direction)] != rank[cell] - 1)
        direction++;
      cmz_moves_add (moves, direction);
      cell = cmz_map_neighbour (map, cell, direction);
    }
  return moves;
}

CmzMoves *
cmz_map_find_route (const CmzMap *map)
{
  g_autofree guint32 *rank = g_new0 (guint32, map->n_cells);
  g_autofree guint32 *space = g_new (guint32, 2 * (gsize) map->n_cells);
  Stack current = { space, 0 };
  Stack later = { space + map->n_cells, 0 };
  const guint start = cmz_map_index (map, map->start);
  const guint end = cmz_map_index (map, map->end);

  rank[end] = 1;
  current.cells[current.size++] = end;
  while (current.size > 0 && rank[start] == 0)
    {
      while (current.size > 0)
        expand (map, current.cells[--current.size], rank, &current, &later);

      Stack spent = current;
      current = later;
      later = spent;
    }
  return rank[start] != 0 ? descend (map, rank, start) : NULL;
}
