/* The facilitator's page: which map is real, the way through it, and the pace to expect. */

#pragma once

#include "alias/analysis.h"
#include "charts/print/sheet.h"

/* @analysis is that of @challenge. The transformation of @cr is left changed. */
void cmz_key_draw (cairo_t *cr, const CmzPaper *paper, const CmzChallenge *challenge,
                   const CmzAnalysis *analysis);
gboolean cmz_key_write (const CmzChallenge *challenge, const CmzPaper *paper, FILE *stream,
                        GError **error);
