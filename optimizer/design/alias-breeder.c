#include "optimizer/design/alias-breeder.h"

#include <math.h>

#include "maze/autosolver.h"

#define N_DONORS 24
#define USUAL_CHANGE 0.3
#define END_TRIES 6

static guint
roll (CmzAliasBreeder *breeder, guint sides)
{
  return cmz_random_below (&breeder->random, sides);
}

CmzAliasBreeder *
cmz_alias_breeder_new (const CmzChallenge *challenge, const CmzBrief *brief)
{
  CmzAliasBreeder *breeder = g_new (CmzAliasBreeder, 1);

  *breeder = (CmzAliasBreeder){
    .brief = brief,
    .graph = cmz_graph_new (challenge->real),
    .likeness = cmz_likeness_find (challenge->real, &challenge->recipe),
    .random = { .state = cmz_seed_from_text (brief->seed, "design") },
    .plain = cmz_map_copy (challenge->real),
    .donors = cmz_map_array_new (),
    .parents = cmz_map_array_new (),
    .change = USUAL_CHANGE,
  };
  breeder->zone = cmz_graph_count_zone (breeder->graph, brief->min_steps);
  cmz_map_unlock (breeder->plain);

  g_autoptr (CmzMap) frame = cmz_map_copy (breeder->plain);
  cmz_likeness_add_backing (&breeder->likeness, frame, breeder->plain, CMZ_CELL_LOCKED);
  for (guint i = 0; i < N_DONORS; i++)
    g_ptr_array_add (breeder->donors,
                     cmz_likeness_generate (&breeder->likeness, frame, &breeder->random));
  return breeder;
}

void
cmz_alias_breeder_free (CmzAliasBreeder *breeder)
{
  cmz_graph_free (breeder->graph);
  cmz_map_unref (breeder->plain);
  g_ptr_array_unref (breeder->donors);
  g_ptr_array_unref (breeder->parents);
  g_free (breeder);
}

static void
put (CmzMap *map, CmzPoint point, gboolean wall)
{
  if (cmz_map_contains (map, point) && !cmz_map_is_start_or_end (map, point)
      && cmz_map_is_wall (map, cmz_map_index (map, point)) != wall)
    cmz_map_put (map, cmz_map_index (map, point), wall);
}

/* Copies a square of walls and rooms from @source. A NULL @source fills the square with walls. */
static void
copy_square (CmzMap *map, const CmzMap *source, CmzPoint middle, int side)
{
  const CmzPoint corner = { middle.x - side / 2, middle.y - side / 2 };

  for (CmzPoint p = corner; p.y < corner.y + side; p.y++)
    for (p.x = corner.x; p.x < corner.x + side; p.x++)
      put (map, p, source == NULL || cmz_map_report (source, p) == CMZ_REPORT_WALL);
}

static CmzMap *
patch (CmzAliasBreeder *breeder, const CmzMap *parent, double change)
{
  const int longest = 2 + MAX (parent->width, parent->height) / 3;
  CmzMap *map = cmz_map_copy (parent);

  for (double cells = change * map->width * map->height; cells > 0;)
    {
      const int wanted = 2 + (int) roll (breeder, longest);
      const int side = MIN (wanted, (int) ceil (sqrt (cells)));
      const CmzMap *donor = breeder->donors->pdata[roll (breeder, N_DONORS)];

      copy_square (map, donor, cmz_random_point (&breeder->random, map), side);
      cells -= side * side;
    }
  return map;
}

void
cmz_alias_breeder_grow (CmzAliasBreeder *breeder)
{
  CmzMap *parent = patch (breeder, breeder->plain, breeder->change);
  g_autoptr (CmzMap) grandparent = patch (breeder, parent, breeder->change / 2);

  g_ptr_array_set_size (breeder->parents, 0);
  g_ptr_array_add (breeder->parents, parent);
  while (breeder->parents->len * breeder->parents->len <= breeder->brief->target->len / 2 + 1)
    g_ptr_array_add (breeder->parents, patch (breeder, grandparent, breeder->change / 2));
}

const CmzMap *
cmz_alias_breeder_pick_parent (CmzAliasBreeder *breeder)
{
  return breeder->parents->pdata[roll (breeder, breeder->parents->len)];
}

static void
fix_to_real (const CmzAliasBreeder *breeder, CmzMap *map, CmzPoint point)
{
  if (cmz_map_contains (map, point))
    map->cells[cmz_map_index (map, point)] =
        breeder->plain->cells[cmz_map_index (map, point)] | CMZ_CELL_LOCKED;
}

/* Copies from the real map, and locks, the shared zone and every cell entered before @step. */
static void
fix_past (const CmzAliasBreeder *breeder, CmzMap *map, const CmzPath *path, guint step)
{
  for (guint node = 0; node < breeder->zone; node++)
    fix_to_real (breeder, map, cmz_node_get_point (&breeder->graph->nodes[node]));
  for (guint i = 0; i < MIN (step, path->moves->len + 1); i++)
    fix_to_real (breeder, map, path->points[i]);
}

/* Moves the end to the place that belongs to @branch, about as far from the start and as near an
 * edge as the real end. Several aliases share each branch, so the real end stands out neither by
 * being shared nor by being unique. */
static void
move_end (CmzAliasBreeder *breeder, CmzMap *map, guint branch)
{
  CmzRandom random = { .state = cmz_seed_derive (cmz_seed_from_text (breeder->brief->seed, "ends"),
                                                 branch) };
  const CmzMap *real = breeder->plain;
  int least = G_MAXINT;

  for (guint tries = 0, found = 0; found < END_TRIES && tries < 20 * END_TRIES; tries++)
    {
      const CmzPoint p = cmz_random_point (&random, map);
      const int miss =
          ABS (cmz_point_manhattan (p, map->start) - cmz_point_manhattan (real->end, real->start))
          + 2 * ABS (cmz_map_get_inset (map, p) - cmz_map_get_inset (real, real->end));

      if (cmz_map_is_locked (map, cmz_map_index (map, p)) || cmz_point_equal (p, real->end)
          || (breeder->likeness.is_maze
              && ((p.x ^ breeder->likeness.anchor.x) | (p.y ^ breeder->likeness.anchor.y)) & 1))
        continue;
      found++;
      if (miss < least)
        {
          least = miss;
          cmz_map_set_ends (map, map->start, p);
        }
    }
}

/* Makes @point differ from the real map, and locks it. With @as_end it becomes the map's end.
 * Returns FALSE if the cell cannot differ. */
static gboolean
fix_fall (CmzAliasBreeder *breeder, CmzMap *map, CmzPoint point, gboolean as_end)
{
  if (!cmz_map_contains (map, point) || cmz_map_is_locked (map, cmz_map_index (map, point)))
    return FALSE;

  const CmzReport real = cmz_map_report (breeder->plain, point);
  if (as_end && real != CMZ_REPORT_END)
    cmz_map_set_ends (map, map->start, point);
  else if (real != CMZ_REPORT_END)
    map->cells[cmz_map_index (map, point)] =
        real == CMZ_REPORT_WALL ? CMZ_REPORT_ROOM : CMZ_REPORT_WALL;
  map->cells[cmz_map_index (map, point)] |= CMZ_CELL_LOCKED;
  return real != CMZ_REPORT_END || breeder->brief->vary_end;
}

/* Copies the real map's cells around the path up to @step, so that the path is not a bare tunnel
 * in a cave, and leads no agent astray. In a cave, a wall that rules the alias out is grown into
 * a rock, since a lone wall would stand out. */
static void
blend_in (CmzAliasBreeder *breeder, CmzMap *map, const CmzPath *path, guint step)
{
  const guint last = MIN (step, path->moves->len + 1);

  cmz_likeness_add_backing (&breeder->likeness, map, breeder->plain, 0);

  for (guint i = 0; (breeder->likeness.is_cave
                     || (breeder->brief->along != CMZ_PATH_OPTIMAL && roll (breeder, 8) > 0))
                    && i + 1 < last;
       i++)
    copy_square (map, breeder->plain, path->points[i], 3);
  if (breeder->likeness.is_cave && step <= path->moves->len
      && cmz_map_report (map, path->points[step]) == CMZ_REPORT_WALL)
    {
      const CmzPoint ahead = cmz_point_step (path->points[step], path->moves->data[step - 1]);

      copy_square (map, NULL, ahead, 3);
      copy_square (map, NULL, cmz_point_step (ahead, roll (breeder, CMZ_N_DIRECTIONS)), 4);
    }
}

static CmzMap *
breed (CmzAliasBreeder *breeder, const CmzMap *parent, double change, const CmzPath *path,
       guint step, gboolean as_end)
{
  g_autoptr (CmzMap) map = patch (breeder, parent, change);
  const gboolean falls = step <= path->moves->len;

  cmz_map_unlock (map);
  cmz_map_set_ends (map, map->start, breeder->plain->end);
  fix_past (breeder, map, path, step);
  const gboolean end_is_free =
      breeder->brief->vary_end && !cmz_map_is_locked (map, cmz_map_index (map, map->end));
  if (falls && !fix_fall (breeder, map, path->points[step], as_end && end_is_free))
    return NULL;
  const guint branch = roll (breeder, breeder->parents->len + 1) + (step == path->moves->len);
  if (end_is_free && branch > 0 && cmz_point_equal (map->end, breeder->plain->end))
    move_end (breeder, map, branch);
  if (falls
      && cmz_map_report (map, path->points[step])
             == cmz_map_report (breeder->plain, path->points[step]))
    return NULL;

  if (change >= 0)
    blend_in (breeder, map, path, step);
  if (change >= 0 ? !cmz_likeness_mend (&breeder->likeness, map, &breeder->random)
                  : !cmz_map_autosolve (map))
    return NULL;
  cmz_map_unlock (map);
  return g_steal_pointer (&map);
}

CmzMap *
cmz_alias_breeder_breed (CmzAliasBreeder *breeder, const CmzMap *parent, double change,
                         const CmzPath *path, guint step)
{
  g_autoptr (CmzMap) map = breed (breeder, parent, change, path, step, FALSE);

  /* Where a wall would cut off the way to the end, the alias can differ by having its end there. */
  if (map == NULL && breeder->brief->vary_end && change < 0)
    map = breed (breeder, parent, change, path, step, TRUE);
  return map != NULL && cmz_graph_find_difference (breeder->graph, map) != CMZ_NO_NODE
             ? g_steal_pointer (&map)
             : NULL;
}

CmzObstacle
cmz_alias_breeder_find_obstacle (CmzAliasBreeder *breeder, const CmzPath *path, guint step)
{
  const guint steps = path->moves->len;

  if (step > steps)
    return step > steps + 1 ? CMZ_OBSTACLE_PAST_END : CMZ_OBSTACLE_NONE;
  for (guint node = 0; node < breeder->zone; node++)
    if (cmz_point_equal (cmz_node_get_point (&breeder->graph->nodes[node]), path->points[step]))
      return CMZ_OBSTACLE_ZONE;
  if (breeder->brief->vary_end)
    return CMZ_OBSTACLE_NONE;
  if (step == steps)
    return CMZ_OBSTACLE_END;

  g_autoptr (CmzMap) map = breed (breeder, breeder->plain, -1, path, step, FALSE);
  return map != NULL ? CMZ_OBSTACLE_NONE : CMZ_OBSTACLE_SHUT;
}
