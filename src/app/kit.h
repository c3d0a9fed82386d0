/* The printed kit: the helpers' sheets, and after them the facilitator's key. */

#pragma once

#include <gtk/gtk.h>

#include "charts/print/page.h"
#include "maze/base/monitor.h"

typedef enum
{
  CMZ_KIT_SHEETS = 1,
  CMZ_KIT_KEY = 2,
  CMZ_KIT_WHOLE = CMZ_KIT_SHEETS | CMZ_KIT_KEY
} CmzKitParts;

typedef struct CmzKit CmzKit;

/* The defaults, with the paper of the user's country. */
CmzPaperSettings cmz_kit_get_usual_settings (void);

/* Does the slow work, on any thread. Returns NULL and sets @error if the challenge cannot be
 * printed, or on cancelling. @monitor may be NULL. Free the result with cmz_kit_free(). */
CmzKit *cmz_kit_new (const CmzChallenge *challenge, CmzKitParts parts,
                     const CmzPaperSettings *settings, const CmzMonitor *monitor, GError **error);
void cmz_kit_free (CmzKit *kit);

/* Shows the print dialog, and takes @kit. A file that is printed to is offered @name. */
void cmz_kit_print (CmzKit *kit, GtkWindow *parent, const char *name);
