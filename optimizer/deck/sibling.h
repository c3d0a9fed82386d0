/* Finds a sibling for one map of a deck: a map that is the same up to a fork, and parts from it
 * there. sibling.c explains why neither of the two shows which was made from the other. */

#pragma once

#include "maze/generators/variation.h"

/* A map of the deck, without locks or waypoints. */
typedef struct
{
  CmzMap *map;
  guint32 *route; /* the cell at each step of its optimal route */
} CmzMember;

void cmz_member_clear (CmzMember *member);

/* A map that the sibling must wall off, and be walled off by. */
typedef struct
{
  const CmzMember *member;
  guint fork;          /* the step up to which their routes run together */
  gboolean parts_here; /* That is the fork at which the sibling is being made. */
} CmzRival;

typedef struct
{
  const CmzLikeness *likeness;
  const CmzMember *parent;
  GArray *rivals; /* of CmzRival; the parent is the first */
  guint steps;
  guint fork;
  guint deadline;  /* the step by which rivals that part here must be walled off */
  guint last_fork; /* at which the sibling must be able to get a sibling in turn; 0 for none */
  guint64 seed;
  guint max_trials;
  guint threads;
  GCancellable *cancellable; /* may be NULL */
} CmzSiblingRequest;

/* Fills @sibling, which the caller clears, or returns FALSE if no trial finds one. Either way it
 * adds the trials that it took to *@trials. */
gboolean cmz_find_sibling (const CmzSiblingRequest *request, CmzMember *sibling, guint *trials);

/* Whether another route of the same length might leave the route of @map after step @fork, and
 * cross one of its walls by step @deadline. If not, the map has no sibling there. @flood must have
 * run on @map. */
gboolean cmz_can_fork (const CmzLikeness *likeness, const CmzMap *map, const CmzFlood *flood,
                       guint fork, guint deadline);
