#include "src/app/aliases/step-zoom.h"

#include <math.h>

#define MIN_STEPS 4

void
cmz_step_zoom_apply (const CmzStepZoom *zoom, CmzPlot *plot)
{
  plot->x.min = zoom->first_step;
  plot->x.max = zoom->first_step + zoom->n_steps;
}

/* Shows @n_steps steps from @first_step on, as far as the longest path allows. */
static void
show_steps (CmzStepZoom *zoom, CmzPlot *plot, guint longest, double first_step, double n_steps)
{
  const double most = fmax (zoom->n_steps > 0 ? MIN_STEPS : plot->x.max, longest);

  zoom->n_steps = fmin (most, fmax (n_steps, MIN_STEPS));
  zoom->first_step = CLAMP (first_step, 0, most - zoom->n_steps);
  cmz_step_zoom_apply (zoom, plot);
}

void
cmz_step_zoom_scale (CmzStepZoom *zoom, CmzPlot *plot, guint longest, double factor, double pivot)
{
  show_steps (zoom, plot, longest, pivot - (pivot - plot->x.min) / factor,
              (plot->x.max - plot->x.min) / factor);
}

void
cmz_step_zoom_pan (CmzStepZoom *zoom, CmzPlot *plot, guint longest, double pixels)
{
  show_steps (zoom, plot, longest,
              cmz_plot_from_x (plot, cmz_plot_to_x (plot, plot->x.min) - pixels),
              plot->x.max - plot->x.min);
}

void
cmz_step_zoom_reveal (CmzStepZoom *zoom, CmzPlot *plot, guint longest, guint step)
{
  const double beyond = step - CLAMP (step, plot->x.min, plot->x.max);

  if (beyond != 0)
    show_steps (zoom, plot, longest, plot->x.min + beyond, plot->x.max - plot->x.min);
}
