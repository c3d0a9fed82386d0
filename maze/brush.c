#include "maze/brush.h"

static CmzReport
find_free_waypoint (const CmzMap *map)
{
  gboolean used[CMZ_CELL_REPORT + 1] = { FALSE };

  for (guint cell = 0; cell < map->n_cells; cell++)
    used[map->cells[cell] & CMZ_CELL_REPORT] = TRUE;
  for (CmzReport report = cmz_report_from_letter ('a'); report <= cmz_report_from_letter ('z');
       report += CMZ_REPORT_WAYPOINT)
    if (!used[report])
      return report;
  return CMZ_REPORT_ROOM;
}

static void
put_mark (CmzMap *map, CmzBrush brush, CmzPoint point)
{
  if (!cmz_map_contains (map, point) || cmz_map_is_start_or_end (map, point))
    return;

  const CmzReport report = cmz_map_report (map, point);
  guint8 *cell = &map->cells[cmz_map_index (map, point)];

  if (brush == CMZ_BRUSH_START || brush == CMZ_BRUSH_END)
    cmz_map_set_ends (map, brush == CMZ_BRUSH_START ? point : map->start,
                      brush == CMZ_BRUSH_END ? point : map->end);
  else if (brush == CMZ_BRUSH_WAYPOINT && report == CMZ_REPORT_ROOM)
    *cell |= find_free_waypoint (map);
  else if (brush == CMZ_BRUSH_NO_WAYPOINT && report >= CMZ_REPORT_WAYPOINT)
    *cell &= CMZ_CELL_LOCKED;
}

/* The room brush takes only the wall's bit away, and so leaves waypoints alone. */
static void
paint_run (guint8 *cells, int length, CmzBrush brush)
{
  static const struct
  {
    guint8 kept;
    guint8 added;
  } bits[] = {
    [CMZ_BRUSH_WALL] = { .kept = CMZ_CELL_LOCKED, .added = CMZ_REPORT_WALL },
    [CMZ_BRUSH_ROOM] = { .kept = 0xff ^ CMZ_REPORT_WALL },
    [CMZ_BRUSH_LOCK] = { .kept = CMZ_CELL_REPORT, .added = CMZ_CELL_LOCKED },
    [CMZ_BRUSH_UNLOCK] = { .kept = CMZ_CELL_REPORT },
  };
  const guint8 kept = bits[brush].kept;
  const guint8 added = bits[brush].added;

  for (int i = 0; i < length; i++)
    cells[i] = (cells[i] & kept) | added;
}

/* Paints @area and its mirror images. It may leave a wall on the start or the end. */
static void
stamp (CmzMap *map, const CmzPen *pen, CmzArea area)
{
  area = cmz_area_clip (area, map);
  for (int flipped = 0; flipped <= !!pen->flips; flipped++)
    for (int mirrored = 0; mirrored <= !!pen->mirrors; mirrored++)
      for (int y = area.y; y < area.y + area.height; y++)
        {
          const CmzPoint first = { mirrored ? map->width - area.x - area.width : area.x,
                                   flipped ? map->height - 1 - y : y };

          paint_run (&map->cells[cmz_map_index (map, first)], area.width, pen->brush);
        }
}

static void
draw_line (CmzMap *map, const CmzPen *pen, CmzPoint from, CmzPoint to)
{
  for (CmzPoint p = from; !cmz_point_equal (p, to); p = cmz_point_follow_line (from, to, p))
    stamp (map, pen, cmz_pen_get_tip (pen, p));
  stamp (map, pen, cmz_pen_get_tip (pen, to));
}

static void
draw_frame (CmzMap *map, const CmzPen *pen, CmzArea area)
{
  CmzArea row = area;
  CmzArea column = area;

  row.height = CLAMP (pen->size, 1, area.height);
  column.width = CLAMP (pen->size, 1, area.width);
  stamp (map, pen, row);
  stamp (map, pen, column);
  row.y += area.height - row.height;
  column.x += area.width - column.width;
  stamp (map, pen, row);
  stamp (map, pen, column);
}

/* Fills a run of a row at a time, and notes one cell of each run above and below it. `todo` flags
 * the cells of the right kind that are not filled yet. */
static void
fill (CmzMap *map, const CmzPen *pen, CmzPoint point)
{
  g_autofree guint8 *todo = g_malloc (map->n_cells);
  g_autoptr (GArray) seeds = g_array_new (FALSE, FALSE, sizeof (guint));
  guint cell = cmz_map_index (map, point);
  const guint8 kind = map->cells[cell] & CMZ_REPORT_BORDER;

  for (guint i = 0, n = map->n_cells; i < n; i++)
    todo[i] = (map->cells[i] & CMZ_REPORT_BORDER) == kind;
  g_array_append_val (seeds, cell);
  while (seeds->len > 0)
    {
      guint first = g_array_index (seeds, guint, seeds->len - 1);
      guint last = first;

      g_array_set_size (seeds, seeds->len - 1);
      if (!todo[first])
        continue;
      while (todo[first - 1])
        first--;
      while (todo[last + 1])
        last++;
      memset (todo + first, FALSE, last - first + 1);
      stamp (map, pen, cmz_area_between (cmz_map_point (map, first), cmz_map_point (map, last)));
      for (int way = -map->stride; way <= map->stride; way += 2 * map->stride)
        for (cell = first + way; cell <= last + way; cell++)
          if (todo[cell] && (cell == first + way || !todo[cell - 1]))
            g_array_append_val (seeds, cell);
    }
}

CmzArea
cmz_pen_get_tip (const CmzPen *pen, CmzPoint point)
{
  const int side = cmz_brush_is_mark (pen->brush) ? 1 : MAX (pen->size, 1);

  return (CmzArea){
    .x = point.x - (side - 1) / 2, .y = point.y - (side - 1) / 2, .width = side, .height = side
  };
}

CmzMap *
cmz_map_draw (const CmzMap *map, const CmzPen *pen, CmzPenShape shape, CmzPoint from, CmzPoint to)
{
  CmzMap *drawn = cmz_map_copy (map);

  if (cmz_brush_is_mark (pen->brush))
    put_mark (drawn, pen->brush, to);
  else if (shape == CMZ_PEN_LINE)
    draw_line (drawn, pen, from, to);
  else if (shape == CMZ_PEN_FRAME)
    draw_frame (drawn, pen, cmz_area_between (from, to));
  else if (shape == CMZ_PEN_BLOCK)
    stamp (drawn, pen, cmz_area_between (from, to));
  else if (cmz_map_contains (map, to))
    fill (drawn, pen, to);
  cmz_map_set_ends (drawn, drawn->start, drawn->end);
  return drawn;
}

CmzMap *
cmz_map_paint (const CmzMap *map, CmzBrush brush, CmzPoint from, CmzPoint to)
{
  return cmz_map_draw (map, &(CmzPen){ .brush = brush }, CMZ_PEN_LINE, from, to);
}

CmzMap *
cmz_map_paint_area (const CmzMap *map, CmzBrush brush, CmzArea area)
{
  g_return_val_if_fail (!cmz_brush_is_mark (brush), NULL);

  CmzMap *painted = cmz_map_copy (map);

  stamp (painted, &(CmzPen){ .brush = brush }, area);
  cmz_map_set_ends (painted, map->start, map->end);
  return painted;
}
