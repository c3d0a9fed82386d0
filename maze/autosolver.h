/* The autosolver: makes a map solvable by carving as the thesis does. */

#pragma once

#include "maze/map.h"

/* Carves a grid line to the end from the reachable room nearest to it; a solvable map is left
 * alone. Where a locked wall lies on that line, carves the shortest way around instead.
 * Returns FALSE, with nothing changed, when locked walls shut the end off. */
gboolean cmz_map_autosolve (CmzMap *map);
