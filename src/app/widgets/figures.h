/* A strip of numbers, each with its name below and its explanation in a tooltip. */

#pragma once

#include <gtk/gtk.h>

#include "maze/base/values.h"

#define CMZ_TYPE_FIGURES (cmz_figures_get_type ())
G_DECLARE_FINAL_TYPE (CmzFigures, cmz_figures, CMZ, FIGURES, GtkBox)

/* Adds a figure for each term. Call it once, before any value is set. @terms must outlive @self. */
void cmz_figures_set_terms (CmzFigures *self, CmzTerms terms);
void cmz_figures_set_text (CmzFigures *self, guint row, const char *text);
void cmz_figures_set_value (CmzFigures *self, guint row, double value, gboolean exact);
/* The same for a @share from 0 to 1, which is shown as a percentage. */
void cmz_figures_set_share (CmzFigures *self, guint row, double share, gboolean exact);
