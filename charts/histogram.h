/* The finish times of simulated teams, against the countdown. */

#pragma once

#include "charts/style.h"

/* @times holds seconds as sorted doubles, and must not be empty. The bars of teams that lose are
 * hollow. */
void cmz_draw_finish_times (cairo_t *cr, CmzRect bounds, const GArray *times, double countdown,
                            const CmzPalette *palette);
