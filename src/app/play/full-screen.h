/* The button that lets its page fill the screen. F11 does the same while the button is shown, and
 * Escape or leaving the page ends it. The window's header bar is hidden meanwhile. */

#pragma once

#include <gtk/gtk.h>

#define CMZ_TYPE_FULL_SCREEN (cmz_full_screen_get_type ())
G_DECLARE_FINAL_TYPE (CmzFullScreen, cmz_full_screen, CMZ, FULL_SCREEN, GtkButton)
