/* For the debrief: when a team could have ruled out each map, and when it did. */

#pragma once

#include "src/event/event.h"

/* A moment of a game. Both are NAN for one that never came. */
typedef struct
{
  double steps; /* that the player had taken */
  double seconds;
} CmzMoment;

typedef struct
{
  CmzMoment told;    /* the first report that disagrees with the map */
  CmzMoment crossed; /* the cross-out that still stood when the game ended */
} CmzFall;

/* A CmzFall for each map of the lineup. Free the result with g_free(). */
CmzFall *cmz_play_list_falls (const CmzPlay *play, const CmzLineup *lineup);

/* These give a number of maps for the start and for each step after it. Free it with g_free(). */

/* The maps that agree with all the reports so far, the real one included. */
guint *cmz_play_trace_possible (const CmzPlay *play, const CmzLineup *lineup);
/* The maps that were not crossed out when the next step was taken, or the game ended. */
guint *cmz_play_trace_uncrossed (const CmzPlay *play, const CmzLineup *lineup);
