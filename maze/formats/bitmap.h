/* Reads and writes a map as a PNG with one square block of pixels for each cell, where dark
 * means wall. The reader returns a map that the caller unrefs, or NULL with @error set. */

#pragma once

#include <stdio.h>

#include "maze/formats/read-context.h"

CmzMap *cmz_png_read (const char *data, gsize size, CmzReadContext *context, GError **error);
gboolean cmz_png_write (const CmzMap *map, FILE *stream, GError **error);
