/* The cells of a real map that a walk can enter, walls and borders included.
 *
 * Nodes are numbered breadth first from the start, so the shared zone of any size is a prefix.
 * A graph is read-only, and may be shared between threads.
 *
 * The caller frees a graph with cmz_graph_free(). No argument or result is NULL.
 */

#pragma once

#include "maze/map.h"

#define CMZ_START_NODE 0
#define CMZ_NO_NODE G_MAXUINT32

typedef struct
{
  guint32 next[CMZ_N_DIRECTIONS]; /* never CMZ_NO_NODE from a room, nor back to one */
  guint32 cell;                   /* in the real map */
  guint32 depth;                  /* least steps from the start */
  gint16 x;
  gint16 y;
  guint8 report;
  guint8 homeward; /* from a room, the first step of the optimal path */
} CmzNode;

typedef struct
{
  CmzMap *real;
  CmzNode *nodes;
  guint n_nodes;
  guint end; /* CMZ_NO_NODE when the map is unsolvable */
} CmzGraph;

CmzGraph *cmz_graph_new (const CmzMap *real);
void cmz_graph_free (CmzGraph *graph);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzGraph, cmz_graph_free)

/* How many nodes a walk can enter within @min_steps steps. */
guint cmz_graph_count_zone (const CmzGraph *graph, guint min_steps);

/* The first node at which @alias differs from the real map, or CMZ_NO_NODE if it is untellable. */
guint cmz_graph_find_difference (const CmzGraph *graph, const CmzMap *alias);

static inline CmzPoint
cmz_node_get_point (const CmzNode *node)
{
  return (CmzPoint){ node->x, node->y };
}

/* Whether a walk can go on from here in any direction: a room, and not the end. */
static inline gboolean
cmz_node_is_open (const CmzNode *node)
{
  return node->report % CMZ_REPORT_WAYPOINT == 0;
}

/* What the player would report at @node if @alias were the real map. */
static inline CmzReport
cmz_graph_report (const CmzGraph *graph, const CmzMap *alias, guint node)
{
  return cmz_map_report (
      alias, cmz_map_overlay (graph->real, alias, cmz_node_get_point (&graph->nodes[node])));
}
