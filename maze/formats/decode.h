/* The one place where the bytes of a file become text. */

#pragma once

#include "maze/formats/read-context.h"

/* UTF-8 with "\n" for every kind of line end, from UTF-8, UTF-16 or a Windows code page. Takes
 * @data, which has a NUL after its @size bytes, and reuses it where it can: it may be large. */
char *cmz_decode_text (char *data, gsize size, CmzReadContext *context, GError **error);
