/* What the symbols of a grid mean. */

#pragma once

#include "maze/formats/read-context.h"

/* Looks @text up in the legend of @options, which may be NULL, and then among the common
 * symbols. */
CmzMeaning cmz_find_meaning (const char *text, const CmzReadOptions *options);

/* Sets the meaning of each of the @n symbols whose count is not 0, in the light of the others.
 * Those that are ambiguous stay unknown. The first is the blank. */
void cmz_interpret_symbols (CmzSymbol *symbols, const guint *counts, guint n,
                            CmzReadContext *context);
