/* Asks what game to make, and shows its maps while the choices are made.
 *
 * Signal: "made", with the CmzChallenge, which is valid only during the call. That is a deck, or a
 * single map for those who want to draw. */

#pragma once

#include <adwaita.h>

#define CMZ_TYPE_NEW_GAME_DIALOG (cmz_new_game_dialog_get_type ())
G_DECLARE_FINAL_TYPE (CmzNewGameDialog, cmz_new_game_dialog, CMZ, NEW_GAME_DIALOG, AdwWindow)

/* The dialog is not yet shown. GTK owns it. */
GtkWindow *cmz_new_game_dialog_new (GtkWindow *parent);
