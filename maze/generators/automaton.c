#include "maze/generators/automaton.h"

#include "maze/regions.h"

const CmzAutomaton cmz_cave_automaton = { .wall_above = 4,
                                          .room_below = 4,
                                          .border_is_wall = TRUE };

void
cmz_map_scatter_walls (CmzMap *map, double share, CmzRandom *random)
{
  /* A local copy stays in a register: a store to a cell could otherwise alias the state. */
  CmzRandom local = *random;

  for (int y = 0; y < map->height; y++)
    {
      const guint first = cmz_map_index (map, (CmzPoint){ 0, y });
      const guint last = first + map->width;

      /* A number is drawn for locked cells too, so that locking one does not change the others. */
      for (guint cell = first; cell < last; cell++)
        cmz_map_put (map, cell, cmz_random_fraction (&local) < share);
    }
  *random = local;
}

/* @from and @to hold 1 for a wall, and @fixed holds 1 for a locked or border cell. Because the
 * border is fixed, the whole map is one loop without a branch, which the compiler vectorises. */
static void
run_round (CmzAutomaton automaton, const guint8 *restrict fixed, const guint8 *restrict from,
           guint8 *restrict to, gsize stride, gsize n_cells)
{
  for (gsize i = stride + 1; i < n_cells - stride - 1; i++)
    {
      guint8 around = from[i - stride - 1] + from[i - stride] + from[i - stride + 1] + from[i - 1]
                      + from[i + 1] + from[i + stride - 1] + from[i + stride]
                      + from[i + stride + 1];
      guint8 wall = ((around > automaton.wall_above) & ~from[i])
                    | (from[i] & (around >= automaton.room_below));

      to[i] = (from[i] & fixed[i]) | (wall & ~fixed[i]);
    }
}

void
cmz_automaton_run (const CmzAutomaton *automaton, CmzMap *map, guint rounds)
{
  const gsize n_cells = map->n_cells;
  const guint8 outside = automaton->border_is_wall != FALSE;
  g_autofree guint8 *fixed = g_malloc (3 * n_cells);
  guint8 *planes[] = { fixed + n_cells, fixed + 2 * n_cells };
  guint8 *cells = map->cells;

  for (gsize i = 0; i < n_cells; i++)
    {
      fixed[i] = (cells[i] == CMZ_REPORT_BORDER) | (cells[i] >= CMZ_CELL_LOCKED);
      planes[0][i] = cells[i] == CMZ_REPORT_BORDER ? outside : cells[i] & CMZ_REPORT_WALL;
    }
  memcpy (planes[1], planes[0], n_cells);

  for (guint round = 0; round < rounds; round++)
    run_round (*automaton, fixed, planes[round % 2], planes[(round + 1) % 2], map->stride, n_cells);

  const guint8 *result = planes[rounds % 2];
  for (gsize i = 0; i < n_cells; i++)
    cells[i] = (cells[i] & -fixed[i]) | (result[i] & ~fixed[i]);
}

void
cmz_map_remove_specks (CmzMap *map, gboolean walls, guint max_size)
{
  g_auto (CmzRegions) regions = { 0 };

  if (max_size == 0)
    return;

  cmz_regions_init (&regions, map, walls);
  while (cmz_regions_next (&regions))
    for (guint i = 0; regions.size <= max_size && i < regions.size; i++)
      cmz_map_put (map, regions.cells[i], !walls);
}

static void
stamp (CmzMap *map, CmzPoint middle, int width, guint8 value)
{
  const CmzPoint corner = { middle.x - width / 2, middle.y - width / 2 };

  for (CmzPoint p = { 0, MAX (0, corner.y) }; p.y < MIN (map->height, corner.y + width); p.y++)
    for (p.x = MAX (0, corner.x); p.x < MIN (map->width, corner.x + width); p.x++)
      if (!cmz_map_is_locked (map, cmz_map_index (map, p)))
        map->cells[cmz_map_index (map, p)] = value;
}

void
cmz_map_dig (CmzMap *map, CmzPoint from, CmzPoint to, int width, guint8 value)
{
  for (CmzPoint p = from; !cmz_point_equal (p, to); p = cmz_point_follow_line (from, to, p))
    stamp (map, p, width, value);
  stamp (map, to, width, value);
}

void
cmz_map_take_walls (CmzMap *map, const CmzMap *plan)
{
  for (guint cell = 0; cell < map->n_cells; cell++)
    if (!cmz_map_is_locked (map, cell))
      map->cells[cell] = plan->cells[cell] & CMZ_CELL_REPORT;
  cmz_map_set_ends (map, map->start, map->end);
}
