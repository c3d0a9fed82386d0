/* A recipe holds all that is needed to generate a map again, except its size, start, end and
 * locks. Those come from another map, the frame. The caller unrefs the maps that are returned. */

#pragma once

#include "maze/generators/generator.h"

#define CMZ_DEFAULT_SIDE 8

/* The side of a map whose size nobody has given. */
static inline int
cmz_generator_get_usual_side (const CmzGenerator *generator)
{
  return generator->min_side > CMZ_DEFAULT_SIDE ? 6 * CMZ_DEFAULT_SIDE : CMZ_DEFAULT_SIDE;
}

/* Owns nothing, so it is copied by assignment. */
typedef struct
{
  const CmzGenerator *generator;
  double values[CMZ_MAX_PARAMETERS]; /* one for each of the generator's parameters */
  const char *seed;                  /* interned */
  gboolean autosolve;
  CmzFreeEnds free_ends; /* the ends that the generator places, if it can */
} CmzRecipe;

/* Sets @recipe to the generator's defaults, with the autosolver on. @seed may be NULL if the
 * recipe is only used with cmz_recipe_apply_with(). */
void cmz_recipe_init (CmzRecipe *recipe, const CmzGenerator *generator, const char *seed);

/* Sets a parameter from its typed text. Fails too when the generator has no such parameter. */
gboolean cmz_recipe_set (CmzRecipe *recipe, const char *name, const char *text, GError **error);

gboolean cmz_recipe_equal (const CmzRecipe *a, const CmzRecipe *b);

/* Whether the generator can fill a map of this size. */
gboolean cmz_recipe_check (const CmzRecipe *recipe, const CmzMap *frame, GError **error);

/* Returns a new map with the size, start, end and locked cells of @frame, or NULL if @frame
 * fails cmz_recipe_check(). */
CmzMap *cmz_recipe_apply (const CmzRecipe *recipe, const CmzMap *frame, GError **error);
/* Does the same for a frame that has passed the check, with @random in place of the recipe's
 * seed. */
CmzMap *cmz_recipe_apply_with (const CmzRecipe *recipe, const CmzMap *frame, CmzRandom *random);
