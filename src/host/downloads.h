/* An event's results, as files for the facilitator's browser to save. */

#pragma once

#include "src/event/event.h"
#include "src/host/request.h"

/* Answers with the file that the route names: results.csv, moves.csv or debrief.pdf. The PDF fails
 * with CMZ_ERROR_IMPOSSIBLE while the clock runs, since making it would stall every game. */
gboolean cmz_serve_download (const CmzRequest *request, const CmzEvent *event, GError **error);
