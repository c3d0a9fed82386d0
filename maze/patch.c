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

CmzSlice
cmz_slice_of_map (const CmzMap *map, CmzArea area)
{
  return (CmzSlice){ .first = cmz_map_row (map, area.y) + area.x,
                     .right = 1,
                     .down = map->stride,
                     .width = area.width,
                     .height = area.height,
                     .start = locate_in (area, map->start),
                     .end = locate_in (area, map->end) };
}

CmzSlice
cmz_slice_of_patch (const CmzPatch *patch)
{
  return (CmzSlice){ .first = patch->cells,
                     .right = 1,
                     .down = patch->width,
                     .width = patch->width,
                     .height = patch->height,
                     .start = patch->start,
                     .end = patch->end };
}

static CmzPoint
turn_point (const CmzSlice *slice, CmzTurn turn, CmzPoint point)
{
  const CmzPoint opposite = { slice->width - 1 - point.x, slice->height - 1 - point.y };

  if (point.x < 0)
    return point;
  if (turn == CMZ_TURN_RIGHT)
    return (CmzPoint){ opposite.y, point.x };
  if (turn == CMZ_TURN_LEFT)
    return (CmzPoint){ point.y, opposite.x };
  return turn == CMZ_TURN_MIRROR ? (CmzPoint){ opposite.x, point.y }
                                 : (CmzPoint){ point.x, opposite.y };
}

/* A rotation is a mirroring or a flip, after which rows and columns change places. */
CmzSlice
cmz_slice_turn (CmzSlice slice, CmzTurn turn)
{
  const gboolean rotates = turn == CMZ_TURN_RIGHT || turn == CMZ_TURN_LEFT;
  const gboolean mirrors = turn == CMZ_TURN_MIRROR || turn == CMZ_TURN_LEFT;
  const gssize right = mirrors ? -slice.right : slice.right;
  const gssize down = mirrors ? slice.down : -slice.down;

  return (CmzSlice){
    .first =
        slice.first + (mirrors ? (slice.width - 1) * slice.right : (slice.height - 1) * slice.down),
    .right = rotates ? down : right,
    .down = rotates ? right : down,
    .width = rotates ? slice.height : slice.width,
    .height = rotates ? slice.width : slice.height,
    .start = turn_point (&slice, turn, slice.start),
    .end = turn_point (&slice, turn, slice.end),
  };
}

/* Where a patch's start or end lands in @map, or @otherwise if it does not. */
static CmzPoint
land (const CmzMap *map, CmzPoint mark, CmzPoint corner, CmzPoint otherwise)
{
  const CmzPoint point = { corner.x + mark.x, corner.y + mark.y };

  return mark.x >= 0 && cmz_map_contains (map, point) ? point : otherwise;
}

/* Fills @area, which is at most a tile, from a slice whose columns are runs in memory. */
static void
lay_tile (CmzMap *map, CmzArea area, const CmzSlice *slice, const guint8 *first)
{
  const int lowest = slice->down > 0 ? 0 : area.height - 1;
  guint8 columns[TILE][TILE];

  for (int x = 0; x < area.width; x++)
    memcpy (columns[x], first + x * slice->right - lowest, area.height);
  for (int y = 0; y < area.height; y++)
    {
      guint8 *row =
          &map->cells[cmz_map_index (map, (CmzPoint){ area.x, area.y + ABS (y - lowest) })];

      for (int x = 0; x < area.width; x++)
        row[x] = columns[x][y];
    }
}

static void
lay_row (guint8 *restrict row, int width, const guint8 *restrict first, gboolean backwards)
{
  if (backwards)
    for (int x = 0; x < width; x++)
      row[x] = first[-x];
  else
    memcpy (row, first, width);
}

static void
lay_cells (CmzMap *map, CmzSlice slice, CmzPoint corner)
{
  const CmzArea area = cmz_area_clip (
      (CmzArea){ .x = corner.x, .y = corner.y, .width = slice.width, .height = slice.height }, map);
  const gboolean by_rows = ABS (slice.right) == 1;

  for (int y = 0; y < area.height; y += by_rows ? 1 : TILE)
    {
      const guint8 *first =
          slice.first + (area.x - corner.x) * slice.right + (area.y + y - corner.y) * slice.down;

      if (by_rows)
        lay_row (&map->cells[cmz_map_index (map, (CmzPoint){ area.x, area.y + y })], area.width,
                 first, slice.right < 0);
      else
        for (int x = 0; x < area.width; x += TILE)
          {
            const CmzArea tile = { .x = area.x + x,
                                   .y = area.y + y,
                                   .width = MIN (TILE, area.width - x),
                                   .height = MIN (TILE, area.height - y) };

            lay_tile (map, tile, &slice, first + x * slice.right);
          }
    }
}

CmzMap *
cmz_map_erase (const CmzMap *map, CmzArea area)
{
  CmzMap *erased = cmz_map_copy (map);

  area = cmz_area_clip (area, map);
  for (int y = area.y; y < area.y + area.height; y++)
    memset (&erased->cells[cmz_map_index (map, (CmzPoint){ area.x, y })], CMZ_REPORT_ROOM,
            area.width);
  return erased;
}

CmzMap *
cmz_map_paste (const CmzMap *map, const CmzPatch *patch, CmzPoint corner)
{
  return cmz_map_erase_and_paste (map, (CmzArea){ 0 }, cmz_slice_of_patch (patch), corner);
}

CmzMap *
cmz_map_erase_and_paste (const CmzMap *map, CmzArea area, CmzSlice slice, CmzPoint corner)
{
  CmzMap *pasted = cmz_map_erase (map, area);
  const CmzPoint start = land (map, slice.start, corner, map->start);
  const CmzPoint end = land (map, slice.end, corner, map->end);

  lay_cells (pasted, slice, corner);
  if (cmz_point_equal (start, end))
    cmz_map_set_ends (pasted, map->start, map->end);
  else
    cmz_map_set_ends (pasted, start, end);
  return pasted;
}

CmzMap *
cmz_map_turn (const CmzMap *map, CmzTurn turn)
{
  const CmzSlice turned = cmz_slice_turn (cmz_slice_of_map (map, cmz_map_get_area (map)), turn);
  CmzMap *result = cmz_map_new (turned.width, turned.height);

  lay_cells (result, turned, (CmzPoint){ 0, 0 });
  cmz_map_set_ends (result, turned.start, turned.end);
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
  CmzSlice slice = cmz_slice_of_map (map, area);

  lay_cells (cropped, slice, (CmzPoint){ 0, 0 });
  if (slice.start.x < 0)
    slice.start = find_nearest_room (
        cropped, (CmzPoint){ map->start.x - area.x, map->start.y - area.y }, slice.end);
  if (slice.end.x < 0)
    slice.end = find_nearest_room (cropped, (CmzPoint){ map->end.x - area.x, map->end.y - area.y },
                                   slice.start);
  cmz_map_set_ends (cropped, slice.start, slice.end);
  return cropped;
}
