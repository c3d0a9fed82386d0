/* The game in a terminal: keys come from standard input, and reports go out as lines. */

#pragma once

#include <stdio.h>

#include "src/host/host.h"

/* Returns when the game or the input ends. With a @host, only when the user quits, so that the
 * helpers can see how it ended. */
void cli_play_in_terminal (CmzSession *session, const CmzHost *host, FILE *stream);
