/* A window, which holds one document. */

#pragma once

#include <adwaita.h>

#define CMZ_TYPE_WINDOW (cmz_window_get_type ())
G_DECLARE_FINAL_TYPE (CmzWindow, cmz_window, CMZ, WINDOW, AdwApplicationWindow)

/* It shows the example. */
CmzWindow *cmz_window_new (GtkApplication *application, GSettings *settings);

/* Asks first if there is unsaved work. */
void cmz_window_open (CmzWindow *self, GFile *file);
/* Offers back the work that a crash left behind, if there is any. */
void cmz_window_offer_recovery (CmzWindow *self);
