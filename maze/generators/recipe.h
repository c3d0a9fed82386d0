/* A recipe: all that it takes to generate a map again, but for its size, start, end and locks. */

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
  CmzFreeEnds free_ends; /* that the generator is to place; none unless it can */
} CmzRecipe;

/* With the generator's defaults, and the autosolver on. */
void cmz_recipe_init (CmzRecipe *recipe, const CmzGenerator *generator, const char *seed);

/* Sets a parameter from its typed text. Fails too when the generator has no such parameter. */
gboolean cmz_recipe_set (CmzRecipe *recipe, const char *name, const char *text, GError **error);

gboolean cmz_recipe_equal (const CmzRecipe *a, const CmzRecipe *b);

/* Whether the generator can fill a map of this size. */
gboolean cmz_recipe_check (const CmzRecipe *recipe, const CmzMap *frame, GError **error);

/* A new map with the size, start, end and locked cells of @frame, if that passes the check. */
CmzMap *cmz_recipe_apply (const CmzRecipe *recipe, const CmzMap *frame, GError **error);
/* The same for a frame that has passed it, with @random in place of the recipe's seed. */
CmzMap *cmz_recipe_apply_with (const CmzRecipe *recipe, const CmzMap *frame, CmzRandom *random);
