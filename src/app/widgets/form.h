/* A group of rows, each bound to a variable of its owner.
 *
 * Signal: "changed", with the address of the variable that the user has just changed, or NULL
 * after a roll of a seed's dice.
 */

#pragma once

#include <adwaita.h>

#include "maze/generators/generator.h"

#define CMZ_TYPE_FORM (cmz_form_get_type ())
G_DECLARE_FINAL_TYPE (CmzForm, cmz_form, CMZ, FORM, AdwPreferencesGroup)

/* Each cmz_form_add_*() function returns its row, which the form owns. @value must outlive the row.
 * @title and @help are already translated, and @help may be NULL. */
GtkWidget *cmz_form_add_whole (CmzForm *self, const char *title, const char *help, guint *value,
                               guint min, guint max);
GtkWidget *cmz_form_add_number (CmzForm *self, const char *title, const char *help, double *value,
                                double min, double max);
GtkWidget *cmz_form_add_share (CmzForm *self, const char *title, const char *help, double *value);
GtkWidget *cmz_form_add_switch (CmzForm *self, const char *title, const char *help,
                                gboolean *value);
/* The help is that of the chosen term. @terms must outlive the form. */
GtkWidget *cmz_form_add_choice (CmzForm *self, const char *title, guint *value, CmzTerms terms);
/* Adds a check box for each term, bound to one bit of @value. These boxes do not emit "changed",
 * and cmz_form_refresh() does not update them. */
GtkWidget *cmz_form_add_set (CmzForm *self, const char *title, guint *value, CmzTerms terms);
GtkWidget *cmz_form_add_point (CmzForm *self, const char *title, CmzPoint *value);
/* Both store an interned string in @value. A seed's row also has a dice button. */
GtkWidget *cmz_form_add_text (CmzForm *self, const char *title, const char **value);
GtkWidget *cmz_form_add_seed (CmzForm *self, const char *title, const char **value);
GtkWidget *cmz_form_add_parameter (CmzForm *self, const CmzParameter *parameter, double *value);

void cmz_form_clear (CmzForm *self);
/* Shows the variables as they now are. */
void cmz_form_refresh (CmzForm *self);

/* A typed number or point normally takes effect when its field loses the focus. This applies it at
 * once, in the window of @widget. Call it before an action that a shortcut can start. */
void cmz_form_take_typed_text (gpointer widget);
