/* A target pace: for each alias, the step at which it is to fall. A GArray of guint, sorted.
 *
 * The caller releases a returned target with g_array_unref().
 */

#pragma once

#include "alias/analysis.h"

#define CMZ_MAX_TARGET_STEP 1000000

typedef enum
{
  CMZ_PRESET_STEADY,
  CMZ_PRESET_SLOW_START,
  CMZ_PRESET_CLIFFHANGER,
  CMZ_N_PRESETS
} CmzPreset;

extern const CmzTerm cmz_preset_terms[CMZ_N_PRESETS];

/* Makes @count falls between the steps @first and @last, spread as @preset says. */
GArray *cmz_target_new (CmzPreset preset, guint count, guint first, guint last);
/* Reads steps with commas between them, such as "5,7,9". Returns NULL and sets @error on bad
 * input. */
GArray *cmz_target_parse (const char *text, GError **error);
/* The pace that @path has. An alias that outlives it counts as one step more. */
GArray *cmz_target_from_path (const CmzPath *path);

/* Moves one fall to @step, and pushes along those that would be out of order. */
void cmz_target_move (GArray *target, guint index, guint step);
void cmz_target_sort (GArray *target);

static inline guint
cmz_target_get (const GArray *target, guint index)
{
  return g_array_index (target, guint, index);
}

/* The pace error: the steps between each target and its fall, summed. Both arrays are sorted. */
guint cmz_target_get_error (const GArray *target, const GArray *falls);
