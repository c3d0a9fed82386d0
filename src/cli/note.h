/* Notes for the person at the terminal. They go to standard error, apart from the results. */

#pragma once

#include <glib.h>

void cli_note (const char *format, ...) G_GNUC_PRINTF (1, 2);
