/* Placing waypoints where they help the team most. */

#pragma once

#include "alias/challenge.h"
#include "maze/base/monitor.h"

#define CMZ_MAX_WAYPOINTS 26

/* Returns a copy of @challenge in which every map has the first @count waypoint letters, and no
 * others. The waypoints never make two maps differ inside the shared zone. Free the copy with
 * cmz_challenge_free(). Returns NULL and sets @error on failure or cancelling. @monitor may be
 * NULL. */
CmzChallenge *cmz_place_waypoints (const CmzChallenge *challenge, guint count, const char *seed,
                                   const CmzMonitor *monitor, GError **error);
