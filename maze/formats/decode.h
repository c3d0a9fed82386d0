/* The one place where the bytes of a file become text. */

#pragma once

#include <glib.h>

/* UTF-8 with "\n" for every kind of line end, from UTF-8 or UTF-16 with or without a byte-order
 * mark. Anything else fails with the line where it stops being text. */
char *cmz_decode_text (GBytes *bytes, GError **error);
