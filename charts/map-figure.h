/* A map with its paths and their legend, as a picture to export. */

#pragma once

#include "alias/analysis.h"
#include "charts/picture.h"

/* The figure borrows the map and the paths. */
typedef struct
{
  const CmzMap *map;
  CmzPath *paths[CMZ_N_PATHS]; /* NULL for those not shown */
} CmzMapFigure;

/* Borrows @figure. */
CmzPicture cmz_map_figure_get_picture (const CmzMapFigure *figure);
