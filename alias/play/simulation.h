/* How hard a challenge is: par, simulated teams, and whether the set gives the real map away. */

#pragma once

#include "alias/challenge.h"
#include "maze/base/monitor.h"

#define CMZ_MAX_TEAMS 10000000

typedef struct
{
  guint teams;
  double mistakes;
  double win_rate;  /* the share of teams that should win with the recommended countdown */
  const char *seed; /* interned */
  guint threads;
} CmzSimulationSettings;

#define CMZ_SIMULATION_SETTINGS_INIT                                                               \
  {                                                                                                \
    .teams = 1000, .mistakes = 0.05, .win_rate = 0.8                                               \
  }

typedef struct
{
  double par;
  gboolean par_exact;
  double time_on_real; /* what the par policy takes when the real map is the real one */

  /* The seconds that each team took, in a map drawn at random, as sorted doubles. A team that
   * got lost has INFINITY. */
  GArray *times;

  double win_rate;              /* at the challenge's countdown */
  double recommended_countdown; /* in whole seconds; INFINITY if too many teams are lost */

  guint centrality_rank;
  GArray *first_zeros; /* of guint, with each map taken as the real one */
  gboolean first_zeros_exact;
} CmzSimulation;

/* Free the result with cmz_simulation_free(). Returns NULL and sets @error if a map is
 * unsolvable or too large, or on cancelling. @monitor may be NULL. */
CmzSimulation *cmz_simulate (const CmzChallenge *challenge, const CmzSimulationSettings *settings,
                             const CmzMonitor *monitor, GError **error);
void cmz_simulation_free (CmzSimulation *simulation);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzSimulation, cmz_simulation_free)
