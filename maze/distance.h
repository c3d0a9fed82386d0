/* How different two maps look: the thesis's Mahalanobis distance with a Gaussian kernel. */

#pragma once

#include "maze/map.h"

/* Returns the distance over the cells that both maps have when their starts are laid on each
 * other. Different maps can be at distance 0, so use cmz_map_equal() to find repeats. */
double cmz_map_distance (const CmzMap *a, const CmzMap *b);

/* How many cells of @alias have another report than the cell of @real that they lie on. */
guint cmz_map_count_differences (const CmzMap *real, const CmzMap *alias);
