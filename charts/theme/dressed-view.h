/* Draws a map in its theme. It keeps the tiles that it has drawn, so one thread uses it at a time.
 */

#pragma once

#include "charts/map-view.h"
#include "charts/picture.h"
#include "maze/theme/dressing.h"

typedef struct CmzDressedView CmzDressedView;

CmzDressedView *cmz_dressed_view_new (const CmzMap *map, const CmzTheme *theme);
void cmz_dressed_view_free (CmzDressedView *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzDressedView, cmz_dressed_view_free)

/* As an image, of @density pixels to a unit, and only within the clip. */
void cmz_dressed_view_draw (CmzDressedView *self, cairo_t *cr, CmzView view, double density);

/* With the start, the end and the waypoints. It borrows @self. */
CmzPicture cmz_dressed_view_get_picture (CmzDressedView *self);
