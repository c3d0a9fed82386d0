/* Recognises what kind of map a map is, such as a maze or a cave, and makes others of that kind.
 * No argument may be NULL. */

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

/* Describes @map. The result uses @recipe if that has a generator that can fill the map, and
 * otherwise a recipe that is chosen by the look of the map. */
CmzLikeness cmz_likeness_find (const CmzMap *map, const CmzRecipe *recipe);

/* Returns a new map with the size, start, end and locks of @frame, which the caller unrefs. It
 * may be unsolvable. */
CmzMap *cmz_likeness_generate (const CmzLikeness *likeness, const CmzMap *frame, CmzRandom *random);

/* If the maps are caves, copies to @map the walls that @real has around the locked walls of @map
 * and around the start and the end, with the bits of @lock set on them. Otherwise only the real
 * map would have solid rock there, and the scraps of wall in the aliases would give it away. */
void cmz_likeness_add_backing (const CmzLikeness *likeness, CmzMap *map, const CmzMap *real,
                               guint8 lock);

/* Mends the seams of a map that was pieced together, leaving locked cells alone, and makes it
 * solvable. FALSE if locked walls forbid that. */
gboolean cmz_likeness_mend (const CmzLikeness *likeness, CmzMap *map, CmzRandom *random);
