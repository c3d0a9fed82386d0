/* A map as a PNG with one square block of pixels for each cell. Dark is wall. */

#pragma once

#include <stdio.h>

#include "maze/formats/read-context.h"

CmzMap *cmz_png_read (const char *data, gsize size, CmzReadContext *context, GError **error);
gboolean cmz_png_write (const CmzMap *map, FILE *stream, GError **error);
