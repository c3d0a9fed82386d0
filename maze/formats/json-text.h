/* Finds the JSON in a file that a person may have edited by hand. */

#pragma once

#include "maze/formats/read-context.h"

/* The line of @text that opens an object with a member, or NULL. */
char *cmz_json_find (const char *text);
/* Blanks out what editing by hand leaves around such an object: lines above and below it, and a
 * comma before a closing bracket. Returns @text. */
char *cmz_json_tidy (char *text, CmzReadContext *context);
