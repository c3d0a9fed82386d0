/* Varies a map while keeping its kind: a maze stays a maze, and a cave a cave.
 *
 * Nothing here changes a locked cell, and the start and the end must be locked. A CmzFlood that is
 * passed in is only working space, of the map's size.
 */

#pragma once

#include "maze/flood.h"
#include "maze/generators/likeness.h"

/* As cmz_likeness_find(), but a maze without a recipe may also be a backtracker's. */
CmzLikeness cmz_variation_find_likeness (const CmzMap *map, const CmzRecipe *recipe);

/* Locks the start and the end, and whatever else all maps like @map must share with it. */
void cmz_variation_lock_fixtures (const CmzLikeness *likeness, CmzMap *map);

/* Whether @cell may be a wall in one map of this kind and a room in another. */
gboolean cmz_variation_can_change (const CmzLikeness *likeness, const CmzMap *map, guint cell);

/* A new map that has the locked cells of @frame, and is otherwise made afresh. The caller owns it.
 * It may be unsolvable. */
CmzMap *cmz_variation_generate (const CmzLikeness *likeness, const CmzMap *frame, CmzFlood *flood,
                                CmzRandom *random);

/* Tries to turn @cell from a room into a wall or the other way round, along with whatever else the
 * kind needs for that. It may cut rooms off. */
void cmz_variation_toggle (const CmzLikeness *likeness, CmzMap *map, guint cell, CmzFlood *flood,
                           CmzRandom *random);

/* Fills @cells with the smallest change at @cell that could suit the kind, and returns how many
 * cells are to be flipped: none, one or two. */
guint cmz_variation_pick_flips (const CmzLikeness *likeness, const CmzMap *map, guint cell,
                                CmzRandom *random, guint cells[2]);
