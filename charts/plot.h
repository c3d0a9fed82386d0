/* The frame of a chart: two axes with ticks and titles, and the mapping from values to places. */

#pragma once

#include "charts/style.h"

typedef struct
{
  const char *title;
  double min;
  double max;
  gboolean whole; /* ticks fall on whole numbers only */
  /* If not NULL, a name for each whole number from 0 on, shown in place of it. */
  const char *const *names;
  double step; /* between ticks; set by cmz_plot_fit() */
} CmzAxis;

typedef struct
{
  CmzAxis x;
  CmzAxis y;
  double inset; /* room between the extreme values and the frame, for markers */
  CmzRect area; /* within the frame; set by cmz_plot_fit() */
} CmzPlot;

/* Chooses the ticks, widens the y axis to end on one, and fits it all into @bounds. */
void cmz_plot_fit (CmzPlot *plot, cairo_t *cr, CmzRect bounds);
void cmz_plot_draw_axes (const CmzPlot *plot, cairo_t *cr, const CmzPalette *palette);

double cmz_plot_to_x (const CmzPlot *plot, double value);
double cmz_plot_to_y (const CmzPlot *plot, double value);
double cmz_plot_from_x (const CmzPlot *plot, double x);
double cmz_plot_from_y (const CmzPlot *plot, double y);

/* Returns the smallest step that cuts @span into at most @max_parts, and is 1, 2 or 5 times a
 * power of ten. With @whole it is at least 1. */
double cmz_plot_choose_step (double span, double max_parts, gboolean whole);
