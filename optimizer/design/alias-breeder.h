/* Breeds aliases as a family tree of maps, in which the real map is one leaf among many.
 *
 * Aliases made by changing the real map would have it at their centre. So the tree is grown
 * upwards first: the real map gets a parent and a grandparent, the grandparent gets more
 * children, and the aliases are children of that generation. A child is a copy of its parent
 * with some patches from donors, which are fresh maps of the same kind. */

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

/* Never NULL. It borrows @brief. Free it with cmz_alias_breeder_free(). */
CmzAliasBreeder *cmz_alias_breeder_new (const CmzChallenge *challenge, const CmzBrief *brief);
void cmz_alias_breeder_free (CmzAliasBreeder *breeder);

/* Grows the parents anew, at the present `change`. */
void cmz_alias_breeder_grow (CmzAliasBreeder *breeder);
/* Returns a random parent, which belongs to the breeder until the parents are grown again. */
const CmzMap *cmz_alias_breeder_pick_parent (CmzAliasBreeder *breeder);

/* Returns what makes it impossible for any alias to fall at @step of @path, or
 * CMZ_OBSTACLE_NONE. */
CmzObstacle cmz_alias_breeder_find_obstacle (CmzAliasBreeder *breeder, const CmzPath *path,
                                             guint step);

/* Returns a child of @parent that falls at @step of @path, is solvable and tellable, and has the
 * shared zone, or NULL if this try gave none. Release it with cmz_map_unref(). With @change
 * below 0 the parent is altered as little as possible, even if the result looks unnatural. */
CmzMap *cmz_alias_breeder_breed (CmzAliasBreeder *breeder, const CmzMap *parent, double change,
                                 const CmzPath *path, guint step);
