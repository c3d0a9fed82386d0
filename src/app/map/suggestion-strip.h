/* Variations on the real map as it now stands. One click takes one. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_SUGGESTION_STRIP (cmz_suggestion_strip_get_type ())
G_DECLARE_FINAL_TYPE (CmzSuggestionStrip, cmz_suggestion_strip, CMZ, SUGGESTION_STRIP, CmzPanel)
