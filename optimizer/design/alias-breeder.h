/* A family of maps, in which the real map is one leaf among many.
 *
 * Aliases made by changing the real map would have it at their centre. So the tree is grown upwards
 * first: the real map gets a parent and a grandparent, that gets further children, and the aliases
 * are theirs. A child is its parent with some patches from fresh maps of the same kind.
 */

#pragma once

#include "maze/generators/likeness.h"
#include "optimizer/design/design.h"

typedef struct
{
  const CmzBrief *brief;
  CmzGraph *graph;
  guint zone;
  CmzLikeness likeness;
  CmzRandom random;
  CmzMap *plain; /* the real map without its locks */
  GPtrArray *donors;
  GPtrArray *parents;
  double change; /* the share of a map that is patched from one generation to the next */
} CmzAliasBreeder;

CmzAliasBreeder *cmz_alias_breeder_new (const CmzChallenge *challenge, const CmzBrief *brief);
void cmz_alias_breeder_free (CmzAliasBreeder *breeder);

/* Grows the parents anew, at the present `change`. */
void cmz_alias_breeder_grow (CmzAliasBreeder *breeder);
const CmzMap *cmz_alias_breeder_pick_parent (CmzAliasBreeder *breeder);

/* What is sure to keep any alias from falling at @step of @path. */
CmzObstacle cmz_alias_breeder_find_obstacle (CmzAliasBreeder *breeder, const CmzPath *path,
                                             guint step);

/* A child of @parent that falls at @step of @path, is solvable and tellable, and has the shared
 * zone; or NULL if this try gave none. With @change below 0 it is altered no more than it must be,
 * whatever that looks like. */
CmzMap *cmz_alias_breeder_breed (CmzAliasBreeder *breeder, const CmzMap *parent, double change,
                                 const CmzPath *path, guint step);
