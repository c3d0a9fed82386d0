/* Opening a file of any format that Comaze reads. */

#pragma once

#include "alias/challenge.h"
#include "maze/formats/text.h"

#define CMZ_MAX_FILE_MIB 128

/* The format is judged by the content. A map becomes a challenge without aliases. "-" is standard
 * input, and @options may be NULL. Messages begin with the file's name. */
CmzChallenge *cmz_load (const char *path, const CmzReadOptions *options, GError **error);

/* How messages call @path. */
char *cmz_load_get_name (const char *path);
