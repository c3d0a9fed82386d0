/* For a file that cannot be read without help: a preview, in which the user says what its symbols
 * mean and clicks the start and the end. Signal: "imported", with the CmzChallenge. */

#pragma once

#include <adwaita.h>

#include "maze/formats/read-context.h"

#define CMZ_TYPE_IMPORT_DIALOG (cmz_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (CmzImportDialog, cmz_import_dialog, CMZ, IMPORT_DIALOG, AdwWindow)

/* Whether a failed attempt to read a file got far enough for the dialog to be of use. */
gboolean cmz_import_dialog_can_help (const CmzReadContext *context);
/* GTK owns the dialog, which is not yet shown. */
GtkWindow *cmz_import_dialog_new (GtkWindow *parent, const char *path);
