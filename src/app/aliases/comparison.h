/* An alias beside the real map, at full size. The two zoom and pan together. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_COMPARISON (cmz_comparison_get_type ())
G_DECLARE_FINAL_TYPE (CmzComparison, cmz_comparison, CMZ, COMPARISON, CmzPanel)

/* Shows alias @index, and takes the keyboard's focus. */
void cmz_comparison_show (CmzComparison *self, guint index);
