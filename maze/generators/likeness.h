/* What kind of map a map is, and making others of that kind. */

#pragma once

#include "maze/generators/recipe.h"

typedef struct
{
  CmzRecipe recipe;     /* gives maps that look like it */
  gboolean is_maze;     /* its rooms lie two cells apart, with passages between them */
  CmzPoint anchor;      /* one of those rooms */
  gboolean is_perfect;  /* a maze without loops */
  gboolean is_cave;     /* its walls come in smooth masses */
  gboolean has_tunnels; /* it has ways that are one cell wide */
  gboolean is_whole;    /* all its rooms are connected */
  double walls;         /* share of its cells */
} CmzLikeness;

/* Goes by @recipe if that names a generator, and otherwise by the look of the map. */
CmzLikeness cmz_likeness_find (const CmzMap *map, const CmzRecipe *recipe);

/* A fresh map with the size, start, end and locks of @frame. It may be unsolvable. */
CmzMap *cmz_likeness_generate (const CmzLikeness *likeness, const CmzMap *frame, CmzRandom *random);

/* For a cave: gives @map the rock that @real has behind the locked walls of @map and around the
 * ends, with @lock added. Without it the real map alone has a coast there, and the others scraps.
 */
void cmz_likeness_add_backing (const CmzLikeness *likeness, CmzMap *map, const CmzMap *real,
                               guint8 lock);

/* Mends the seams of a map that was pieced together, leaving locked cells alone, and makes it
 * solvable. FALSE if locked walls forbid that. */
gboolean cmz_likeness_mend (const CmzLikeness *likeness, CmzMap *map, CmzRandom *random);
