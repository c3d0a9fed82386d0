#include "maze/patch.h"

/* Turning goes through square tiles of this side, so that reading and writing stay in the cache. */
#define TILE 64

CmzPatch *
cmz_patch_new (int width, int height)
{
  CmzPatch *patch = g_malloc0 (sizeof *patch + (gsize) width * height);

  patch->width = width;
  patch->height = height;
  patch->start = patch->end = CMZ_NOWHERE;
  return patch;
}

static CmzPoint
locate_in (CmzArea area, CmzPoint point)
{
  return cmz_area_contains (area, point) ? (CmzPoint){ point.x - area.x, point.y - area.y }
                                         : CMZ_NOWHERE;
}

CmzPatch *
cmz_patch_copy_from (const CmzMap *map, CmzArea area)
{
  CmzPatch *patch = cmz_patch_new (area.width, area.height);

  for (int y = 0; y < area.height; y++)
    memcpy (patch->cells + (gsize) y * area.width, cmz_map_row (map, area.y + y) + area.x,
            area.width);
  patch->start = locate_in (area, map->start);
  patch->end = locate_in (area, map->end);
  return patch;
}

static inline CmzPoint
turn_point (const CmzPatch *patch, CmzTurn turn, CmzPoint point)
{
  const CmzPoint opposite = { patch->width - 1 - point.x, patch->height - 1 - point.y };

  if (point.x < 0)
    return point;
  if (turn == CMZ_TURN_RIGHT)
    return (CmzPoint){ opposite.y, point.x };
  if (turn == CMZ_TURN_LEFT)
    return (CmzPoint){ point.y, opposite.x };
  return turn == CMZ_TURN_MIRROR ? (CmzPoint){ opposite.x, point.y }
                                 : (CmzPoint){ point.x, opposite.y };
}

CmzPatch *
cmz_patch_turn (const CmzPatch *patch, CmzTurn turn)
{
  CmzPatch *turned = turn == CMZ_TURN_RIGHT || turn == CMZ_TURN_LEFT
                         ? cmz_patch_new (patch->height, patch->width)
                         : cmz_patch_new (patch->width, patch->height);

  for (int left = 0; left < patch->width; left += TILE)
    for (int y = 0; y < patch->height; y++)
      for (int x = left; x < MIN (left + TILE, patch->width); x++)
        {
          const CmzPoint to = turn_point (patch, turn, (CmzPoint){ x, y });

          turned->cells[to.y * turned->width + to.x] = patch->cells[y * patch->width + x];
        }
  turned->start = turn_point (patch, turn, patch->start);
  turned->end = turn_point (patch, turn, patch->end);
  return turned;
}

/* Where a patch's start or end lands in @map, or @otherwise if it does not. */
static CmzPoint
land (const CmzMap *map, CmzPoint mark, CmzPoint corner, CmzPoint otherwise)
{
  const CmzPoint point = { corner.x + mark.x, corner.y + mark.y };

  return mark.x >= 0 && cmz_map_contains (map, point) ? point : otherwise;
}

static void
lay_cells (CmzMap *map, const CmzPatch *patch, CmzPoint corner)
{
  const CmzArea area = cmz_area_clip (
      (CmzArea){ .x = corner.x, .y = corner.y, .width = patch->width, .height = patch->height },
      map);

  for (int y = area.y; y < area.y + area.height; y++)
    memcpy (&map->cells[cmz_map_index (map, (CmzPoint){ area.x, y })],
            &patch->cells[(y - corner.y) * patch->width + area.x - corner.x], area.width);
}

CmzMap *
cmz_map_paste (const CmzMap *map, const CmzPatch *patch, CmzPoint corner)
{
  CmzMap *pasted = cmz_map_copy (map);
  const CmzPoint start = land (map, patch->start, corner, map->start);
  const CmzPoint end = land (map, patch->end, corner, map->end);

  lay_cells (pasted, patch, corner);
  if (cmz_point_equal (start, end))
    cmz_map_set_ends (pasted, map->start, map->end);
  else
    cmz_map_set_ends (pasted, start, end);
  return pasted;
}

CmzMap *
cmz_map_turn (const CmzMap *map, CmzTurn turn)
{
  g_autofree CmzPatch *patch = cmz_patch_copy_from (map, cmz_map_get_area (map));
  g_autofree CmzPatch *turned = cmz_patch_turn (patch, turn);
  CmzMap *result = cmz_map_new (turned->width, turned->height);

  lay_cells (result, turned, (CmzPoint){ 0, 0 });
  cmz_map_set_ends (result, turned->start, turned->end);
  return result;
}

/* The plain room that is nearest to @point, which may lie outside @map, and is not @taken. Without
 * such a room, it is the nearest other cell. */
static CmzPoint
find_nearest_room (const CmzMap *map, CmzPoint point, CmzPoint taken)
{
  CmzPoint best = taken;
  int least = G_MAXINT;

  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      {
        const gboolean is_room = (cmz_map_row (map, p.y)[p.x] & CMZ_CELL_REPORT) == CMZ_REPORT_ROOM;
        const int cost = cmz_point_manhattan (p, point) + (is_room ? 0 : CMZ_MAX_CELLS);

        if (cost < least && !cmz_point_equal (p, taken))
          {
            least = cost;
            best = p;
          }
      }
  return best;
}

CmzMap *
cmz_map_crop (const CmzMap *map, CmzArea area, GError **error)
{
  if (!cmz_map_check_size (area.width, area.height, error))
    return NULL;

  CmzMap *cropped = cmz_map_new (area.width, area.height);
  g_autofree CmzPatch *patch = cmz_patch_copy_from (map, area);

  lay_cells (cropped, patch, (CmzPoint){ 0, 0 });
  if (patch->start.x < 0)
    patch->start = find_nearest_room (
        cropped, (CmzPoint){ map->start.x - area.x, map->start.y - area.y }, patch->end);
  if (patch->end.x < 0)
    patch->end = find_nearest_room (cropped, (CmzPoint){ map->end.x - area.x, map->end.y - area.y },
                                    patch->start);
  cmz_map_set_ends (cropped, patch->start, patch->end);
  return cropped;
}
