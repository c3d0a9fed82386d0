/* Connecting the separate chambers of a cave. */

#pragma once

#include "maze/map.h"

/* Joins all regions of rooms, nearest first, by straight passages that are @width wide. Locked
 * walls stay, and may cut a passage. */
void cmz_map_join_chambers (CmzMap *map, int width);
