/* What kind of map a map is, and making others of that kind. */

#pragma once

#include "maze/generators/recipe.h"

typedef struct
{
  CmzRecipe recipe;    /* gives maps that look like it */
  gboolean is_maze;    /* its rooms lie two cells apart, with passages between them */
  CmzPoint anchor;     /* one of those rooms */
  gboolean is_perfect; /* a maze without loops */
  gboolean is_cave;    /* its walls come in smooth masses */
  gboolean is_whole;   /* all its rooms are connected */
  double walls;        /* share of its cells */
} CmzLikeness;

/* Goes by @recipe if that names a generator, and otherwise by the look of the map. */
CmzLikeness cmz_likeness_find (const CmzMap *map, const CmzRecipe *recipe);

/* A fresh map with the size, start, end and locks of @frame. It may be unsolvable. */
CmzMap *cmz_likeness_generate (const CmzLikeness *likeness, const CmzMap *frame, CmzRandom *random);

/* Mends the seams of a map that was pieced together, leaving locked cells alone, and makes it
 * solvable. FALSE if locked walls forbid that. */
gboolean cmz_likeness_mend (const CmzLikeness *likeness, CmzMap *map, CmzRandom *random);
