/* What each program does first. */

#pragma once

/* Takes on the user's locale and finds the translations. */
void cmz_startup (void);
