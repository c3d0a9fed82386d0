/* Draws paths on a map, each in a lane of its own so that they stay apart where they overlap. */

#pragma once

#include "alias/analysis.h"
#include "charts/map-view.h"

/* Draws the @paths that are not NULL. A bar ends a step into a wall or the border, and the path's
 * marker stands at its zero. */
void cmz_draw_paths (cairo_t *cr, const CmzMap *map, CmzView view,
                     CmzPath *const paths[CMZ_N_PATHS], const CmzPalette *palette);

/* Draws a large marker where the player stands after @step steps of the path @kind, which must
 * not be NULL. */
void cmz_draw_walker (cairo_t *cr, const CmzMap *map, CmzView view,
                      CmzPath *const paths[CMZ_N_PATHS], CmzPathKind kind, guint step,
                      const CmzPalette *palette);

/* Sets @step to the step of path @kind that is drawn nearest to the pixel @x, @y, and returns how
 * many pixels away it is. */
double cmz_path_view_find (const CmzMap *map, CmzView view, CmzPath *const paths[CMZ_N_PATHS],
                           CmzPathKind kind, double x, double y, guint *step);

/* Draws a player's walk as a broad line through the middle of its cells, with a cross on each
 * wall that was entered. */
void cmz_draw_walk (cairo_t *cr, const CmzMap *map, CmzView view, const CmzPath *walk,
                    const CmzPalette *palette);
