/* The six statistics that describe a map's layout, and their names. */

#pragma once

#include "maze/base/values.h"
#include "maze/map.h"

typedef enum
{
  CMZ_STATISTIC_STEPS, /* NAN when the map is unsolvable */
  CMZ_STATISTIC_WALLS,
  CMZ_STATISTIC_DEAD_ENDS,
  CMZ_STATISTIC_CHOKES,
  CMZ_STATISTIC_WALLS_PER_ROOM,
  CMZ_STATISTIC_WALL_CLUSTER_INDEX,
  CMZ_N_STATISTICS
} CmzStatistic;

extern const CmzTerm cmz_statistic_terms[CMZ_N_STATISTICS];

void cmz_map_get_statistics (const CmzMap *map, double values[CMZ_N_STATISTICS]);
