/* A window, which holds one document. */

#pragma once

#include <adwaita.h>

#define CMZ_TYPE_WINDOW (cmz_window_get_type ())
G_DECLARE_FINAL_TYPE (CmzWindow, cmz_window, CMZ, WINDOW, AdwApplicationWindow)

/* The new window shows the example challenge. The application owns it. */
CmzWindow *cmz_window_new (GtkApplication *application, GSettings *settings);

/* The window that has the file at @path open, or NULL. The application owns it. */
CmzWindow *cmz_window_find (GtkApplication *application, const char *path);

/* Opens @file, asking first about unsaved work. If another window has it open, that window is
 * raised instead. */
void cmz_window_open (CmzWindow *self, GFile *file);
/* Offers back the work that a crash left behind, if there is any. */
void cmz_window_offer_recovery (CmzWindow *self);
