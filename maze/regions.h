/* Visits the orthogonally connected regions of rooms, or of walls, one at a time. A CmzRegions
 * borrows its map, and owns its arrays until cmz_regions_clear(). */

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

/* Prepares to visit the regions of walls if @walls is set, and otherwise those of rooms. It
 * notes the cells as they are now, so the map may be changed during the visit. */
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

/* Gives each cell whose label is 0 the label of the nearest labelled cell. @labels has an entry
 * for each index of `cells`. */
void cmz_map_spread_labels (const CmzMap *map, guint32 *labels);
