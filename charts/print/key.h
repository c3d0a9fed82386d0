/* The facilitator's page: which map is real, the way through it, and the pace to expect. */

#pragma once

#include "charts/print/sheet.h"

gboolean cmz_key_write (const CmzChallenge *challenge, const CmzPaper *paper, FILE *stream,
                        GError **error);
