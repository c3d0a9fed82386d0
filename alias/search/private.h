/* What the searches in this folder share.
 *
 * All memory here belongs to the CmzSearch. Only `cancellable` and @entered may be NULL.
 */

#pragma once

#include "alias/search/index.h"
#include "alias/search/search.h"

/* Memory that only grows. Each search casts it to what it needs. */
typedef struct
{
  void *data;
  gsize size;
} CmzScratch;

struct CmzSearch
{
  const CmzTelling *telling;
  const CmzNode *nodes;
  GCancellable *cancellable;
  guint budget;

  guint64 spent;
  guint64 allowed;
  guint64 checkpoint;

  CmzOutcome outcome;
  CmzMoves *moves[CMZ_N_PATHS];
  CmzMoves *trial;

  CmzSetPool sets;
  CmzIndex index;
  CmzScratch states;
  CmzScratch stack;
  CmzScratch legs;
  CmzScratch queue;
  CmzScratch marks;
  guint32 scan_epoch;
};

/* Makes room for @n items, keeping those that are there. New memory is zero. */
#define cmz_scratch_fit(scratch, Type, n)                                                          \
  ((Type *) cmz_scratch_fit_bytes (scratch, (gsize) (n) * sizeof (Type)))

void cmz_scratch_grow (CmzScratch *scratch, gsize size);

static inline void *
cmz_scratch_fit_bytes (CmzScratch *scratch, gsize size)
{
  if (G_UNLIKELY (size > scratch->size))
    cmz_scratch_grow (scratch, size);
  return scratch->data;
}

/* Opens a fresh budget for a search whose unit of work is 1 / @units_per_state of a state. */
void cmz_search_open_budget (CmzSearch *search, guint units_per_state);
gboolean cmz_search_check_budget (CmzSearch *search);

/* FALSE once the budget is spent or the search is cancelled. */
static inline gboolean
cmz_search_spend (CmzSearch *search, guint units)
{
  search->spent += units;
  return G_LIKELY (search->spent < search->checkpoint) || cmz_search_check_budget (search);
}

/* Makes `trial` the best path of this @kind, if there is none yet or it is a better one. */
void cmz_search_offer (CmzSearch *search, CmzPathKind kind);

/* Each of these fills its part of `outcome` and `moves`. Some alias must be tellable. */
void cmz_search_shortest (CmzSearch *search, CmzWant want);
void cmz_search_longest (CmzSearch *search, CmzWant want);
void cmz_search_explorative (CmzSearch *search, CmzWant want);

/* Appends the optimal path from the room @node. */
void cmz_search_walk_home (const CmzSearch *search, guint node, CmzMoves *moves);
void cmz_search_walk_agent (CmzSearch *search, CmzPathKind kind, CmzMoves *moves);

/* A leg is a shortest way to a telling cell that passes through no other telling cell. */
typedef struct
{
  guint32 from; /* the room before the telling cell */
  guint32 direction;
  guint32 steps;
} CmzLeg;

typedef enum
{
  CMZ_LEGS_ALL,
  CMZ_LEGS_NEAREST, /* only the first that is found */
} CmzLegScope;

/* Stores the legs from @room in `legs`, from position @first on, and returns the position after the
 * last. The end is a target only where it rules out all that are @in. With @entered, which has a
 * flag a node, the legs are those of an explorative walk. Adds its work to `spent`. */
guint cmz_search_find_legs (CmzSearch *search, guint room, const guint64 *in, CmzLegScope scope,
                            const guint8 *entered, guint first);

static inline guint
cmz_leg_get_target (const CmzSearch *search, CmzLeg leg)
{
  return search->nodes[leg.from].next[leg.direction];
}

/* Appends one of the legs that were last found, and the step back if it is forced and the walk
 * goes on. Removes from @in what it rules out, and returns the node where the player stands. */
guint cmz_search_take_leg (CmzSearch *search, CmzLeg leg, guint64 *in, CmzMoves *moves);

/* Extends `trial` to a best path by always going to the nearest telling cell. Fails only when
 * cancelled, or when the walk has entered the end or, being explorative, has shut itself in. */
gboolean cmz_search_finish_greedily (CmzSearch *search, gboolean explorative);
