/* The game in a terminal: keys come from standard input, and reports go out as lines. */

#pragma once

#include <stdio.h>

#include "src/host/host.h"

/* Plays until the game or the input ends. @host may be NULL. With a host it returns only when
 * the user quits, so that the helpers can see how the game ended. */
void cli_play_in_terminal (CmzSession *session, const CmzHost *host, FILE *stream);
