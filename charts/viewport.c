#include "charts/viewport.h"

#include <math.h>

#define MARGIN 6
#define MAX_FITTED_CELL 72
#define MAX_CELL 120

static double
get_fitted_cell (const CmzMap *map, CmzRect bounds)
{
  return cmz_view_fit (map, cmz_rect_shrink (bounds, MARGIN), MAX_FITTED_CELL).cell;
}

/* Limits the @offset along a side of @side pixels, of which @room pixels can be seen. */
static double
limit (double offset, double side, double room)
{
  const double most = fmax (0, (side - room) / 2 + MARGIN) / side;

  return CLAMP (offset, -most, most);
}

CmzView
cmz_viewport_get_view (const CmzViewport *port, const CmzMap *map, CmzRect bounds)
{
  const double exact = fmin (MAX_CELL, get_fitted_cell (map, bounds) * exp2 (port->doublings));
  /* Whole pixels keep the cells sharp. */
  const double cell = exact >= 3 ? round (exact) : exact;
  const double width = cell * map->width;
  const double height = cell * map->height;

  return (CmzView){
    .x = round (bounds.x + bounds.width / 2 - width * (0.5 + limit (port->x, width, bounds.width))),
    .y = round (bounds.y + bounds.height / 2
                - height * (0.5 + limit (port->y, height, bounds.height))),
    .cell = cell,
  };
}

/* Puts the map's top left corner as near to that of @view as it may go. */
static void
place (CmzViewport *port, const CmzMap *map, CmzRect bounds, CmzView view)
{
  const double width = view.cell * map->width;
  const double height = view.cell * map->height;

  port->x = limit ((bounds.x + bounds.width / 2 - view.x) / width - 0.5, width, bounds.width);
  port->y = limit ((bounds.y + bounds.height / 2 - view.y) / height - 0.5, height, bounds.height);
}

void
cmz_viewport_zoom (CmzViewport *port, const CmzMap *map, CmzRect bounds, double factor, double x,
                   double y)
{
  const CmzView old = cmz_viewport_get_view (port, map, bounds);
  const double most = log2 (MAX_CELL / get_fitted_cell (map, bounds));

  port->doublings = factor > 0 ? CLAMP (port->doublings + log2 (factor), 0, most) : 0;

  const double cell = cmz_viewport_get_view (port, map, bounds).cell;
  place (port, map, bounds,
         (CmzView){ .x = x - (x - old.x) * cell / old.cell,
                    .y = y - (y - old.y) * cell / old.cell,
                    .cell = cell });
}

void
cmz_viewport_pan (CmzViewport *port, const CmzMap *map, CmzRect bounds, double dx, double dy)
{
  const CmzView view = cmz_viewport_get_view (port, map, bounds);

  place (port, map, bounds, (CmzView){ .x = view.x + dx, .y = view.y + dy, .cell = view.cell });
}
