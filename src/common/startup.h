/* What each program does first. */

#pragma once

/* Takes on the user's locale and finds the translations. */
void cmz_startup (void);

/* A folder of the program's own data, found from where the program is: @installed lies under its
 * prefix, wherever that has been moved, and @built under the build folder. */
char *cmz_find_folder (const char *installed, const char *built);
