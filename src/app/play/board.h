/* The helpers' board: all the maps, shuffled and labelled. A click crosses one out. */

#pragma once

#include <adwaita.h>

#include "src/host/session.h"

#define CMZ_TYPE_BOARD (cmz_board_get_type ())
G_DECLARE_FINAL_TYPE (CmzBoard, cmz_board, CMZ, BOARD, AdwBin)

/* Returns a floating widget, which keeps a reference to @session. */
GtkWidget *cmz_board_new (CmzSession *session);
