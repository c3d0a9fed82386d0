/* The room that the player is in, and the keys and clicks that move them. */

#pragma once

#include <gtk/gtk.h>

#include "src/host/session.h"

#define CMZ_TYPE_PLAYER_VIEW (cmz_player_view_get_type ())
G_DECLARE_FINAL_TYPE (CmzPlayerView, cmz_player_view, CMZ, PLAYER_VIEW, GtkBox)

/* Call this once. The view keeps a reference to @session. */
void cmz_player_view_set_session (CmzPlayerView *self, CmzSession *session);
