/* After a game: the real map, the route that was taken, and its pace among the five paths. */

#pragma once

#include <adwaita.h>

#include "src/host/session.h"

#define CMZ_TYPE_DEBRIEF (cmz_debrief_get_type ())
G_DECLARE_FINAL_TYPE (CmzDebrief, cmz_debrief, CMZ, DEBRIEF, AdwBin)

void cmz_debrief_show (CmzDebrief *self, CmzSession *session);
