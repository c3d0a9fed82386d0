/* Orthogonally connected regions of rooms, or of walls. */

#pragma once

#include "maze/map.h"

typedef struct
{
  guint32 *cells; /* the current region */
  guint size;

  /*< private >*/
  const CmzMap *map;
  guint8 *waiting; /* per cell: of the right kind, and in no region yet */
  guint cursor;
} CmzRegions;

/* The regions are those of the map as it is now; it may be changed while they are visited. */
void cmz_regions_init (CmzRegions *regions, const CmzMap *map, gboolean walls);
void cmz_regions_clear (CmzRegions *regions);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CmzRegions, cmz_regions_clear)

/* Moves on to the next region in reading order, if there is one. */
gboolean cmz_regions_next (CmzRegions *regions);

/* Moves on to the region of @cell, which is of the right kind and not yet visited. */
void cmz_regions_flood (CmzRegions *regions, guint cell);

/* Whether a cell is of the right kind and in none of the regions visited so far. */
static inline gboolean
cmz_regions_is_waiting (const CmzRegions *regions, guint cell)
{
  return regions->waiting[cell];
}

gboolean cmz_map_is_solvable (const CmzMap *map);

/* Gives each cell of the map whose label is 0 the label of the nearest one that has another. */
void cmz_map_spread_labels (const CmzMap *map, guint32 *labels);
