#include "alias/graph.h"

static void
add_node (CmzGraph *graph, guint32 *node_at, CmzPoint point, guint depth)
{
  CmzNode node = {
    .next = { CMZ_NO_NODE, CMZ_NO_NODE, CMZ_NO_NODE, CMZ_NO_NODE },
    .cell = cmz_map_index (graph->real, point),
    .depth = depth,
    .x = (gint16) point.x,
    .y = (gint16) point.y,
    .report = cmz_map_report (graph->real, point),
  };

  if (node.report == CMZ_REPORT_END)
    graph->end = graph->n_nodes;
  node_at[node.cell] = graph->n_nodes;
  graph->nodes[graph->n_nodes++] = node;
}

static void
explore (CmzGraph *graph)
{
  const CmzMap *real = graph->real;
  g_autofree guint32 *node_at = g_new (guint32, real->n_cells);

  memset (node_at, 0xff, real->n_cells * sizeof *node_at);
  add_node (graph, node_at, real->start, 0);

  for (guint i = 0; i < graph->n_nodes; i++)
    {
      CmzNode *node = &graph->nodes[i];

      for (CmzDirection direction = 0; cmz_node_is_open (node) && direction < CMZ_N_DIRECTIONS;
           direction++)
        {
          guint cell = cmz_map_neighbour (real, node->cell, direction);

          if (node_at[cell] == CMZ_NO_NODE)
            add_node (graph, node_at, cmz_point_step (cmz_node_get_point (node), direction),
                      node->depth + 1);
          node->next[direction] = node_at[cell];
          graph->nodes[node_at[cell]].next[cmz_direction_opposite (direction)] = i;
        }
    }
}

/* Sets each room's `homeward` by a breadth-first search from the end. Where several neighbours
 * are one step nearer to the end, the first in direction order wins. */
static void
point_homeward (CmzGraph *graph)
{
  g_autofree guint32 *rank = g_new0 (guint32, graph->n_nodes);
  g_autofree guint32 *queue = g_new (guint32, graph->n_nodes);
  guint size = 0;

  rank[graph->end] = 1;
  queue[size++] = graph->end;
  for (guint head = 0; head < size; head++)
    for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
      {
        const guint here = queue[head];
        const guint next = graph->nodes[here].next[direction];

        if (next == CMZ_NO_NODE || !cmz_node_is_open (&graph->nodes[next]))
          continue;
        if (rank[next] == 0)
          {
            rank[next] = rank[here] + 1;
            graph->nodes[next].homeward = CMZ_WEST;
            queue[size++] = next;
          }
        if (rank[next] == rank[here] + 1)
          graph->nodes[next].homeward =
              MIN (graph->nodes[next].homeward, cmz_direction_opposite (direction));
      }
}

CmzGraph *
cmz_graph_new (const CmzMap *real)
{
  CmzGraph *graph = g_new0 (CmzGraph, 1);

  graph->real = cmz_map_ref (real);
  graph->nodes = g_new (CmzNode, real->n_cells);
  graph->end = CMZ_NO_NODE;
  explore (graph);
  if (graph->end != CMZ_NO_NODE)
    point_homeward (graph);
  return graph;
}

void
cmz_graph_free (CmzGraph *graph)
{
  cmz_map_unref (graph->real);
  g_free (graph->nodes);
  g_free (graph);
}

guint
cmz_graph_count_zone (const CmzGraph *graph, guint min_steps)
{
  guint count = 0;

  while (count < graph->n_nodes && graph->nodes[count].depth <= min_steps)
    count++;
  return count;
}

guint
cmz_graph_find_difference (const CmzGraph *graph, const CmzMap *alias)
{
  for (guint node = 0; node < graph->n_nodes; node++)
    if (cmz_graph_report (graph, alias, node) != graph->nodes[node].report)
      return node;
  return CMZ_NO_NODE;
}
