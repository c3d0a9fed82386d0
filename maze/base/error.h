/* The project's only error domain. A message says where the problem is, what caused it and how
 * to fix it. As usual in GLib, every @error may be NULL. */

#pragma once

#include <glib.h>

#define CMZ_ERROR (cmz_error_quark ())

typedef enum
{
  CMZ_ERROR_USAGE,      /* a setting that makes no sense */
  CMZ_ERROR_FORMAT,     /* a file that cannot be understood */
  CMZ_ERROR_LIMIT,      /* something larger than Comaze takes */
  CMZ_ERROR_IMPOSSIBLE, /* a sound request that has no answer */
} CmzError;

GQuark cmz_error_quark (void);

/* Sets @error and evaluates to FALSE, so that a check can end in `return cmz_fail (...)`. */
#define cmz_fail(error, code, ...) (g_set_error (error, CMZ_ERROR, code, __VA_ARGS__), FALSE)

/* Adds @text to the end of the message, if there is one. */
void cmz_suffix_error (GError **error, const char *text);
