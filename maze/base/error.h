/* The one error domain. A message names the place, the cause and the way out. */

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

/* Sets @error and is FALSE, so that a check ends in `return cmz_fail (...)`. */
#define cmz_fail(error, code, ...) (g_set_error (error, CMZ_ERROR, code, __VA_ARGS__), FALSE)

/* Adds @text to the end of the message, if there is one. */
void cmz_suffix_error (GError **error, const char *text);
