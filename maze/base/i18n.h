/* Gettext, in the project's own domain whichever program links the code. */

#pragma once

#include "config.h"

#include <glib/gi18n-lib.h>

#define cmz_ngettext(one, many, n) g_dngettext (GETTEXT_PACKAGE, one, many, n)
