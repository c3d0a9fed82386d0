/* The prudent and the aggressive agent: depth-first explorers that know only the candidates. */

#include "alias/search/private.h"

#define NOT_ENTERED 0
/* There is a group for each report: room, wall, border and the 26 waypoints. */
#define MAX_GROUPS (3 + 26)

/* The candidates that agree on a cell. */
typedef struct
{
  CmzReport report;
  int size;
  int distance; /* from the cell to their ends, summed */
} Group;

/* How much an agent likes a neighbour. */
typedef struct
{
  int size;   /* of the group that the agent bets on; 0 when it would not go there */
  Group tied; /* all the groups of that size, together */
} Appeal;

typedef struct
{
  const CmzSearch *search;
  CmzPathKind kind;
  CmzSet in; /* untellable aliases too */
  int n_candidates;
  /* A Manhattan distance splits by axis. These hold, per column and per row of the real map and its
   * border, the distance to the candidates' ends, summed; so a step costs nothing per alias. */
  int *by_column;
  int *by_row;
} Agent;

static CmzPoint
get_end (const Agent *agent, const CmzMap *map)
{
  return cmz_map_overlay (map, agent->search->telling->graph->real, map->end);
}

/* @weight is 1 to add a candidate, and -1 to remove it. */
static void
count_candidate (Agent *agent, const CmzMap *map, int weight)
{
  const CmzMap *real = agent->search->telling->graph->real;
  const CmzPoint end = get_end (agent, map);
  const int width = real->width;
  const int height = real->height;

  agent->n_candidates += weight;
  for (int x = -1; x <= width; x++)
    agent->by_column[x + 1] += weight * ABS (x - end.x);
  for (int y = -1; y <= height; y++)
    agent->by_row[y + 1] += weight * ABS (y - end.y);
}

static CmzReport
end_as_room (CmzReport report)
{
  return report == CMZ_REPORT_END ? CMZ_REPORT_ROOM : report;
}

/* All candidates begin in the real map's group, and those that differ are moved out. */
static guint
group_candidates (const Agent *agent, guint node, Group groups[MAX_GROUPS])
{
  const CmzTelling *telling = agent->search->telling;
  const CmzPoint point = cmz_node_get_point (&agent->search->nodes[node]);
  CmzSetIter differing = { .a = agent->in,
                           .b = cmz_telling_at (telling, node),
                           .words = telling->words };
  guint n_groups = 1;
  guint alias;

  groups[0] = (Group){ .report = end_as_room (agent->search->nodes[node].report),
                       .size = agent->n_candidates,
                       .distance = agent->by_column[point.x + 1] + agent->by_row[point.y + 1] };

  while (cmz_set_iter_next (&differing, &alias))
    {
      const CmzMap *map = telling->aliases[alias];
      const CmzReport report = end_as_room (cmz_graph_report (telling->graph, map, node));
      const int distance = cmz_point_manhattan (point, get_end (agent, map));
      guint i = 0;

      while (i < n_groups && groups[i].report != report)
        i++;
      if (i == n_groups)
        groups[n_groups++] = (Group){ .report = report };
      groups[0].size--;
      groups[0].distance -= distance;
      groups[i].size++;
      groups[i].distance += distance;
    }
  return n_groups;
}

static gboolean
prefers_size (const Agent *agent, int size, int other)
{
  return other == 0 || (agent->kind == CMZ_PATH_PRUDENT ? size > other : size < other);
}

static Appeal
judge (const Agent *agent, guint node)
{
  Group groups[MAX_GROUPS];
  const guint n_groups = group_candidates (agent, node, groups);
  Appeal appeal = { 0 };

  if (n_groups == 1 && cmz_report_blocks (groups[0].report))
    return appeal;

  for (const Group *group = groups; group < groups + n_groups; group++)
    {
      if (agent->kind == CMZ_PATH_PRUDENT && group->report == CMZ_REPORT_WALL)
        continue;
      if (prefers_size (agent, group->size, appeal.size))
        appeal = (Appeal){ .size = group->size };
      if (group->size == appeal.size)
        {
          appeal.tied.size += group->size;
          appeal.tied.distance += group->distance;
        }
    }
  return appeal;
}

static gboolean
prefers (const Agent *agent, Appeal appeal, Appeal other)
{
  if (appeal.size == 0)
    return FALSE;
  if (appeal.size != other.size)
    return prefers_size (agent, appeal.size, other.size);
  /* The smaller mean distance wins. Cross-multiplying avoids a division. */
  return (gint64) appeal.tied.distance * other.tied.size
         < (gint64) other.tied.distance * appeal.tied.size;
}

/* CMZ_N_DIRECTIONS when there is no neighbour to take. */
static CmzDirection
choose (const Agent *agent, guint room, const guint8 *entered)
{
  CmzDirection choice = CMZ_N_DIRECTIONS;
  Appeal best = { 0 };

  for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
    {
      const guint next = agent->search->nodes[room].next[direction];
      const Appeal appeal = entered[next] == NOT_ENTERED ? judge (agent, next) : (Appeal){ 0 };

      if (prefers (agent, appeal, best))
        {
          best = appeal;
          choice = direction;
        }
    }
  return choice;
}

static void
rule_out (Agent *agent, guint node)
{
  const CmzTelling *telling = agent->search->telling;
  CmzSetIter fallen = { .a = agent->in,
                        .b = cmz_telling_at (telling, node),
                        .words = telling->words };
  guint alias;

  while (cmz_set_iter_next (&fallen, &alias))
    count_candidate (agent, telling->aliases[alias], -1);
  cmz_set_subtract (agent->in, agent->in, cmz_telling_at (telling, node), telling->words);
}

void
cmz_search_walk_home (const CmzSearch *search, guint node, CmzMoves *moves)
{
  const CmzNode *nodes = search->nodes;
  guint steps = moves->len;

  /* The array is sized once, because this is on the optimizer's hot path and each append is
   * slow. */
  g_byte_array_set_size (moves, steps + search->telling->graph->n_nodes);
  for (; nodes[node].report != CMZ_REPORT_END; node = nodes[node].next[nodes[node].homeward])
    moves->data[steps++] = nodes[node].homeward;
  g_byte_array_set_size (moves, steps);
}

void
cmz_search_walk_agent (CmzSearch *search, CmzPathKind kind, CmzMoves *moves)
{
  const CmzTelling *telling = search->telling;
  const CmzGraph *graph = telling->graph;
  const guint n_sums = graph->real->width + graph->real->height + 4;
  int *sums = cmz_scratch_fit (&search->states, int, n_sums);
  /* Per node, 1 + the direction back to the room that it was first entered from. */
  guint8 *entered = cmz_scratch_fit (&search->queue, guint8, graph->n_nodes);
  Agent agent = {
    .search = search, .kind = kind, .by_column = sums, .by_row = sums + graph->real->width + 2
  };
  guint node = CMZ_START_NODE;

  memset (sums, 0, n_sums * sizeof *sums);
  memset (entered, NOT_ENTERED, graph->n_nodes);
  entered[node] = 1;
  count_candidate (&agent, graph->real, 1);
  for (guint alias = 0; alias < telling->n_aliases; alias++)
    {
      cmz_set_add (agent.in, alias);
      count_candidate (&agent, telling->aliases[alias], 1);
    }

  /* The real map is solvable, so the end is entered before the start runs out of neighbours. */
  while (node != graph->end)
    {
      CmzDirection direction = CMZ_N_DIRECTIONS;

      if (cmz_node_is_open (&search->nodes[node]))
        {
          if (!cmz_set_meets (agent.in, telling->tellable, telling->words))
            break;
          direction = choose (&agent, node, entered);
        }
      if (direction == CMZ_N_DIRECTIONS)
        direction = entered[node] - 1;

      cmz_moves_add (moves, direction);
      node = search->nodes[node].next[direction];
      if (entered[node] == NOT_ENTERED)
        {
          entered[node] = 1 + cmz_direction_opposite (direction);
          rule_out (&agent, node);
        }
    }
  cmz_search_walk_home (search, node, moves);
}
