/* The steps that the pace chart is zoomed to.
 *
 * Each function that changes them sets the step axis of @plot too, since the next event may come
 * before the next frame. @longest is the number of steps in the longest path. */

#pragma once

#include "charts/plot.h"

typedef struct
{
  double first_step;
  double n_steps; /* 0 while the chart is fitted */
} CmzStepZoom;

/* Sets the step axis of @plot to a zoom that is not fitted. */
void cmz_step_zoom_apply (const CmzStepZoom *zoom, CmzPlot *plot);
/* Enlarges the chart by @factor, around the step @pivot. */
void cmz_step_zoom_scale (CmzStepZoom *zoom, CmzPlot *plot, guint longest, double factor,
                          double pivot);
/* Moves the chart to the right by @pixels. */
void cmz_step_zoom_pan (CmzStepZoom *zoom, CmzPlot *plot, guint longest, double pixels);
/* Moves the chart as little as it takes to show @step. */
void cmz_step_zoom_reveal (CmzStepZoom *zoom, CmzPlot *plot, guint longest, guint step);
