/* What each program does first. */

#pragma once

/* Takes on the user's locale and finds the translations. */
void cmz_startup (void);

/* Returns the path of a folder of the program's data; free it with g_free(). It is found from
 * where the program is: @installed is relative to its prefix, wherever that has been moved, and
 * @built to the build folder. */
char *cmz_find_folder (const char *installed, const char *built);
