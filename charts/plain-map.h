/* Draws a map without paths: on a card, in a tray, or beside the real map. */

#pragma once

#include "charts/map-view.h"

/* Draws the grid and its marks, and dots the cells that differ from @other, unless that is NULL. */
void cmz_draw_plain_map (cairo_t *cr, const CmzMap *map, const CmzMap *other, CmzView view,
                         const CmzPalette *palette);

/* Returns an ARGB32 image with such a map fitted into it. It takes @width by @height units, of
 * @scale pixels each. Release it with cairo_surface_destroy(). */
cairo_surface_t *cmz_render_thumbnail (const CmzMap *map, const CmzMap *other, int width,
                                       int height, int scale, const CmzPalette *palette);
