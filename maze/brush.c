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

static CmzReport
get_painted (const CmzMap *map, CmzBrush brush, CmzReport report)
{
  if (brush == CMZ_BRUSH_WALL)
    return CMZ_REPORT_WALL;
  if (brush == CMZ_BRUSH_WAYPOINT)
    return report == CMZ_REPORT_ROOM ? find_free_waypoint (map) : report;
  if (brush == CMZ_BRUSH_ROOM ? report == CMZ_REPORT_WALL : report >= CMZ_REPORT_WAYPOINT)
    return CMZ_REPORT_ROOM;
  return report;
}

static void
dab (CmzMap *map, CmzBrush brush, CmzPoint point)
{
  if (!cmz_map_contains (map, point))
    return;

  guint8 *cell = &map->cells[cmz_map_index (map, point)];
  if (brush == CMZ_BRUSH_LOCK || brush == CMZ_BRUSH_UNLOCK)
    *cell = (*cell & CMZ_CELL_REPORT) | (brush == CMZ_BRUSH_LOCK ? CMZ_CELL_LOCKED : 0);
  else if (cmz_map_is_start_or_end (map, point))
    return;
  else if (brush == CMZ_BRUSH_START || brush == CMZ_BRUSH_END)
    cmz_map_set_ends (map, brush == CMZ_BRUSH_START ? point : map->start,
                      brush == CMZ_BRUSH_END ? point : map->end);
  else
    *cell = (*cell & CMZ_CELL_LOCKED) | get_painted (map, brush, *cell & CMZ_CELL_REPORT);
}

CmzMap *
cmz_map_paint (const CmzMap *map, CmzBrush brush, CmzPoint from, CmzPoint to)
{
  CmzMap *painted = cmz_map_copy (map);

  for (CmzPoint p = from; brush <= CMZ_BRUSH_UNLOCK && !cmz_point_equal (p, to);
       p = cmz_point_follow_line (from, to, p))
    dab (painted, brush, p);
  dab (painted, brush, to);
  return painted;
}
