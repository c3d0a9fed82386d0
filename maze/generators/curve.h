/* The part of a Hilbert curve that lies on a map, with its pieces joined into one tree. */

#pragma once

#include "maze/base/random.h"
#include "maze/map.h"

typedef struct
{
  CmzPoint point;
  guint64 place; /* along the whole curve */
  guint parent;  /* the next node towards the start, which is its own parent */
} CmzCurveNode;

typedef struct
{
  GArray *nodes;
  guint start; /* the two nodes that are farthest apart along it */
  guint end;
} CmzCurve;

/* Returns a curve whose points are @scale cells apart and at least @margin from the edge. It is
 * turned by up to @rotation degrees, and each point is moved by up to @jitter cells. The caller
 * frees `nodes` with g_array_unref(); that array may be empty. */
CmzCurve cmz_curve_trace (const CmzMap *map, int scale, int margin, int rotation, int jitter,
                          CmzRandom *random);

static inline const CmzCurveNode *
cmz_curve_get_node (const CmzCurve *curve, guint node)
{
  return &g_array_index (curve->nodes, CmzCurveNode, node);
}

/* Of the start and the end, the one that is farther along the curve from @node. */
guint cmz_curve_find_far_end (const CmzCurve *curve, guint node);
