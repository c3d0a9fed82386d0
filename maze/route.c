/* A* with the Manhattan estimate.
 *
 * A step changes cost plus estimate by 0 or by 2, so the priority queue is just two lists: the
 * cells of the current total, and those of the next.
 *
 * The search runs from the end, and finishes the total at which it meets the start. By then every
 * cell on any shortest path knows its distance to the end, and the path can be read off from the
 * start in direction order.
 *
 * Where the way winds far from the straight one, the estimate saves nothing and each total holds a
 * cell or two, so every step waits for the one before. There it starts again without the estimate:
 * a wide front lets the processor work on many cells at once.
 */

#include "maze/route.h"

typedef struct
{
  guint32 *cells;
  guint size;
} List;

char *
cmz_moves_to_string (const CmzMoves *moves)
{
  char *text = g_malloc0 (moves->len + 1);

  for (guint i = 0; i < moves->len; i++)
    text[i] = "NESW"[moves->data[i]];
  return text;
}

/* @rank is one more than the distance to the end, which leaves 0 for cells not yet met. Turns
 * cannot be predicted, so nothing here branches: each neighbour is written to the end of both
 * lists, and the right one grows over it. */
static inline void
expand (const CmzMap *restrict map, guint cell, guint32 *restrict rank, List *current, List *later)
{
  const CmzPoint point = cmz_map_point (map, cell);
  const guint nearer[] = { map->start.y < point.y, point.x < map->start.x, point.y < map->start.y,
                           map->start.x < point.x };
  const guint32 own = rank[cell];

  for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
    {
      const guint next = cmz_map_neighbour (map, cell, direction);
      const guint improves = !cmz_map_is_wall (map, next) & (rank[next] - 1 > own);

      rank[next] ^= (rank[next] ^ (own + 1)) & -improves;
      current->cells[current->size] = later->cells[later->size] = next;
      current->size += improves & nearer[direction];
      later->size += improves & !nearer[direction];
    }
}

/* Returns FALSE if it gives up because the path winds too much for the estimate to help. */
static gboolean
search_with_estimate (const CmzMap *map, guint32 *rank, List current, List later)
{
  const guint start = cmz_map_index (map, map->start);

  for (int totals = 0; current.size > 0 && rank[start] == 0; totals++)
    {
      if (totals > MAX (map->width, map->height) / 2)
        return FALSE;
      for (guint i = 0; i < current.size; i++)
        expand (map, current.cells[i], rank, &current, &later);

      const List spent = { .cells = current.cells, .size = 0 };
      current = later;
      later = spent;
    }
  return TRUE;
}

/* A plain breadth-first search. It marks the closed cells in one byte each, so that the data
 * that it reads most stays in the cache. */
static void
search_blindly (const CmzMap *restrict map, guint32 *restrict rank, guint32 *restrict queue)
{
  g_autofree guint8 *closed = g_memdup2 (map->cells, map->n_cells);
  const guint start = cmz_map_index (map, map->start);
  const int offsets[CMZ_N_DIRECTIONS] = { -map->stride, 1, map->stride, -1 };
  guint size = 1;

  memset (rank, 0, map->n_cells * sizeof *rank);
  queue[0] = cmz_map_index (map, map->end);
  closed[queue[0]] = TRUE;
  for (guint head = 0, own = 1; head < size && rank[start] == 0; own++)
    for (const guint front = size; head < front; head++)
      {
        const guint cell = queue[head];

        rank[cell] = own;
        for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
          {
            queue[size] = cell + offsets[direction];
            size += !cmz_report_blocks (closed[cell + offsets[direction]]);
            closed[cell + offsets[direction]] = TRUE;
          }
      }
}

static CmzMoves *
descend (const CmzMap *map, const guint32 *rank, guint cell)
{
  CmzMoves *moves = g_byte_array_set_size (g_byte_array_new (), rank[cell] - 1);

  for (guint i = 0; i < moves->len; i++)
    {
      CmzDirection direction = CMZ_NORTH;

      while (direction < CMZ_WEST
             && rank[cmz_map_neighbour (map, cell, direction)] != rank[cell] - 1)
        direction++;
      moves->data[i] = direction;
      cell = cmz_map_neighbour (map, cell, direction);
    }
  return moves;
}

CmzMoves *
cmz_map_find_route (const CmzMap *map)
{
  g_autofree guint32 *rank = g_new0 (guint32, map->n_cells);
  g_autofree guint32 *space = g_new (guint32, 2 * (gsize) map->n_cells);
  const guint start = cmz_map_index (map, map->start);
  const guint end = cmz_map_index (map, map->end);

  rank[end] = 1;
  space[0] = end;
  if (!search_with_estimate (map, rank, (List){ .cells = space, .size = 1 },
                             (List){ .cells = space + map->n_cells, .size = 0 }))
    search_blindly (map, rank, space);
  return rank[start] != 0 ? descend (map, rank, start) : NULL;
}
