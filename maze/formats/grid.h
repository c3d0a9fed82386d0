/* Maps that are written as text: characters, spreadsheets, thin-wall drawings and MovingAI. */

#pragma once

#include "maze/formats/table.h"

/* The maps of @text, the result of cmz_decode_text(), which is changed. */
GPtrArray *cmz_grid_read (char *text, CmzReadContext *context, GError **error);
