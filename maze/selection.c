#include "maze/selection.h"

void
cmz_selection_clear (CmzSelection *selection)
{
  cmz_selection_set (selection, (CmzArea){ 0 });
}

void
cmz_selection_set (CmzSelection *selection, CmzArea area)
{
  selection->area = area;
  selection->hole = (CmzArea){ 0 };
  g_clear_pointer (&selection->pasted, g_free);
  cmz_set_map (&selection->below, NULL);
  cmz_set_map (&selection->shown, NULL);
}

/* Makes the selected cells float, unless they still do. */
static void
lift (CmzSelection *selection, const CmzMap *map)
{
  if (selection->shown == map
      || (selection->shown != NULL && cmz_map_same_frame (selection->shown, map)
          && memcmp (selection->shown->cells, map->cells, map->n_cells) == 0))
    return;
  cmz_selection_set (selection, cmz_area_clip (selection->area, map));
  selection->below = cmz_map_ref (map);
  selection->hole = selection->area;
  selection->floating = cmz_slice_of_map (map, selection->area);
}

static CmzMap *
put_down (CmzSelection *selection, CmzPoint corner)
{
  const CmzSlice slice = selection->floating;
  CmzMap *map = cmz_map_erase_and_paste (selection->below, selection->hole, slice, corner);

  selection->area =
      (CmzArea){ .x = corner.x, .y = corner.y, .width = slice.width, .height = slice.height };
  cmz_set_map (&selection->shown, map);
  return map;
}

static CmzMap *
put_down_inside (CmzSelection *selection, CmzPoint corner)
{
  corner.x = MIN (corner.x, selection->below->width - selection->floating.width);
  corner.y = MIN (corner.y, selection->below->height - selection->floating.height);
  return put_down (selection, (CmzPoint){ MAX (corner.x, 0), MAX (corner.y, 0) });
}

CmzMap *
cmz_selection_move (CmzSelection *selection, const CmzMap *map, int dx, int dy)
{
  lift (selection, map);

  const CmzArea area = selection->area;
  return put_down (selection, (CmzPoint){ CLAMP (area.x + dx, 1 - area.width, map->width - 1),
                                          CLAMP (area.y + dy, 1 - area.height, map->height - 1) });
}

CmzMap *
cmz_selection_turn (CmzSelection *selection, const CmzMap *map, CmzTurn turn)
{
  lift (selection, map);

  const CmzArea area = selection->area;

  selection->floating = cmz_slice_turn (selection->floating, turn);
  return put_down_inside (selection,
                          (CmzPoint){ area.x + (area.width - selection->floating.width) / 2,
                                      area.y + (area.height - selection->floating.height) / 2 });
}

CmzMap *
cmz_selection_paste (CmzSelection *selection, const CmzMap *map, CmzPatch *patch, CmzPoint corner)
{
  cmz_selection_clear (selection);
  selection->pasted = patch;
  selection->floating = cmz_slice_of_patch (patch);
  selection->below = cmz_map_ref (map);
  return put_down_inside (selection, corner);
}

/* The generator works on the whole map, with the cells that must stay locked for the while. That
 * way the new cells join up with them, and an area may be of any size. */
static CmzMap *
generate (const CmzMap *map, CmzArea area, gboolean inside, const CmzRecipe *recipe, GError **error)
{
  g_autoptr (CmzMap) frame = cmz_map_copy (map);
  CmzRecipe fixed = *recipe;

  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      if (cmz_area_contains (area, p) != inside)
        frame->cells[cmz_map_index (map, p)] |= CMZ_CELL_LOCKED;
  fixed.free_ends = 0;

  CmzMap *result = cmz_recipe_apply (&fixed, frame, error);
  for (guint cell = 0; result != NULL && cell < map->n_cells; cell++)
    if (cmz_map_is_locked (frame, cell))
      result->cells[cell] = map->cells[cell];
  return result;
}

CmzMap *
cmz_map_generate_in (const CmzMap *map, CmzArea area, const CmzRecipe *recipe, GError **error)
{
  return generate (map, area, TRUE, recipe, error);
}

CmzMap *
cmz_map_generate_around (const CmzMap *map, CmzArea area, const CmzRecipe *recipe, GError **error)
{
  return generate (map, area, FALSE, recipe, error);
}
