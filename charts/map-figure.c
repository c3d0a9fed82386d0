#include "charts/map-figure.h"

#include <math.h>

#include "charts/legend.h"
#include "charts/path-view.h"

#define MAX_CELL 64
#define USUAL_SIDE 1024
#define MARGIN 24
#define LEGEND_GAP 16
#define MIN_LEGEND_WIDTH 300

static double
choose_cell (const CmzMap *map)
{
  const int side = MAX (map->width, map->height);

  /* A map of up to 512 cells a side gets cells large enough to be drawn as vector shapes, which
   * takes 3 units. */
  return CLAMP (USUAL_SIDE / side, side <= 512 ? 4 : side <= 1024 ? 2 : 1, MAX_CELL);
}

/* The margin must hold the start and the end, which outgrow the cells of a large map. */
static double
choose_margin (const CmzMap *map)
{
  return fmax (MARGIN, round (choose_cell (map) * MAX (map->width, map->height) / 100));
}

static double
draw_legend (cairo_t *cr, const CmzMapFigure *figure, CmzRect area, const CmzPalette *palette)
{
  g_auto (CmzLegend) legend = { 0 };
  gboolean has_aliases = FALSE;

  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    has_aliases |= figure->paths[kind] != NULL && figure->paths[kind]->pace[0] > 0;
  cmz_legend_init_paths (&legend, figure->paths, has_aliases);
  return cmz_legend_draw (&legend, cr, area, palette);
}

static void
draw (cairo_t *cr, CmzRect bounds, const CmzPalette *palette, gconstpointer data)
{
  const CmzMapFigure *figure = data;
  const CmzMap *map = figure->map;
  const double cell = choose_cell (map);
  const double margin = choose_margin (map);
  const CmzView view = { .x = round (bounds.x + (bounds.width - cell * map->width) / 2),
                         .y = bounds.y + margin,
                         .cell = cell };

  cmz_draw_grid (cr, map, view, palette);
  cmz_draw_paths (cr, map, view, figure->paths, palette);
  cmz_draw_marks (cr, map, view, palette);
  draw_legend (cr, figure,
               (CmzRect){ bounds.x + margin, view.y + cell * map->height + LEGEND_GAP,
                          bounds.width - 2 * margin },
               palette);
}

CmzPicture
cmz_map_figure_get_picture (const CmzMapFigure *figure)
{
  const double cell = choose_cell (figure->map);
  const double margin = choose_margin (figure->map);
  cairo_surface_t *scrap = cairo_image_surface_create (CAIRO_FORMAT_A8, 1, 1);
  cairo_t *cr = cairo_create (scrap);
  double width = cell * figure->map->width;
  double height = cell * figure->map->height;
  const double legend_height =
      draw_legend (cr, figure, (CmzRect){ .width = fmax (width, MIN_LEGEND_WIDTH) }, NULL);

  cairo_destroy (cr);
  cairo_surface_destroy (scrap);
  if (legend_height > 0)
    {
      width = fmax (width, MIN_LEGEND_WIDTH);
      height += legend_height + LEGEND_GAP / 2.0;
    }
  return (CmzPicture){
    .width = width + 2 * margin, .height = height + 2 * margin, .draw = draw, .data = figure
  };
}
