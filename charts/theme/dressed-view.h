/* Draws a map in its theme. It keeps the tiles that it has drawn, so one thread uses it at a time.
 */

#pragma once

#include "charts/map-view.h"
#include "charts/picture.h"
#include "maze/theme/dressing.h"

typedef struct CmzDressedView CmzDressedView;

/* Free the result with cmz_dressed_view_free(). */
CmzDressedView *cmz_dressed_view_new (const CmzMap *map, const CmzTheme *theme);
void cmz_dressed_view_free (CmzDressedView *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzDressedView, cmz_dressed_view_free)

/* Draws the part of the map within the clip, as an image with @density pixels to a unit. */
void cmz_dressed_view_draw (CmzDressedView *self, cairo_t *cr, CmzView view, double density);

/* Returns a picture of the map with its start, end and waypoints. The picture borrows @self. */
CmzPicture cmz_dressed_view_get_picture (CmzDressedView *self);
