/* Finds and moves the forks that the pace chart shows for a deck. */

#pragma once

#include "charts/plot.h"
#include "src/app/model/live-analysis.h"

#define CMZ_NO_FORK G_MAXUINT

/* The fork whose line is under a pointer at @x, or CMZ_NO_FORK. */
guint cmz_forks_find_handle (const CmzForks *forks, const CmzPlot *plot, double x);

/* Moves @fork, which may be CMZ_NO_FORK, as near to @step as the route allows. Forks in its way are
 * pushed along. @is_held says that a drag goes on. */
void cmz_move_fork (CmzLiveAnalysis *live, guint fork, double step, gboolean is_held);

/* Obeys an arrow key: left and right move @fork, and up and down choose another. Returns the fork
 * that is then chosen, which is the first if @fork was CMZ_NO_FORK. There must be a fork. */
guint cmz_steer_fork (CmzLiveAnalysis *live, guint fork, CmzDirection direction);
