#include "optimizer/design/draft.h"

#include <math.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/distance.h"

#define TRIES 120
#define CLIMB_TRIES 600
/* When this many steps in a row have given no alias, the set is taken to be impossible to fill. */
#define MAX_FAILED_STEPS 24
#define CALIBRATIONS 16
#define UNKNOWN CMZ_N_OBSTACLES

gboolean
cmz_draft_accepts (const CmzDraft *draft, const CmzMap *map)
{
  const CmzChallenge *challenge = draft->challenge;
  const double distance = map != NULL ? cmz_map_distance (challenge->real, map) : -1;

  if (distance < draft->brief->min_distance || distance > draft->brief->max_distance)
    return FALSE;
  for (guint i = 0; i < challenge->aliases->len; i++)
    if (cmz_map_equal (cmz_challenge_get_alias (challenge, i)->map, map))
      return FALSE;
  return TRUE;
}

/* Finds how much a generation must change for aliases to land well within the distance bounds. */
static void
calibrate (CmzDraft *draft)
{
  const CmzBrief *brief = draft->brief;
  const double margin =
      fmin (brief->max_distance - brief->min_distance, brief->min_distance + 1) / 4;
  CmzAliasBreeder *breeder = draft->breeder;

  for (guint round = 0; round < CALIBRATIONS; round++)
    {
      cmz_alias_breeder_grow (breeder);

      g_autoptr (CmzMap) map =
          cmz_alias_breeder_breed (breeder, cmz_alias_breeder_pick_parent (breeder),
                                   breeder->change, draft->route, draft->route->moves->len + 1);
      const double distance = map != NULL ? cmz_map_distance (breeder->plain, map) : 0;

      if (distance < brief->min_distance + margin)
        breeder->change = fmin (2, breeder->change * 1.4);
      else if (distance > brief->max_distance - margin)
        breeder->change /= 1.7;
      else
        break;
    }
}

/* How far a map is outside the distance bounds. */
static double
measure_excess (const CmzDraft *draft, const CmzMap *map)
{
  const double distance = cmz_map_distance (draft->challenge->real, map);

  return fmax (0,
               fmax (draft->brief->min_distance - distance, distance - draft->brief->max_distance));
}

/* Returns an alias that falls at @step, or NULL. It first tries ordinary children, then children
 * with much more or much less change, down to the smallest change of the real map. If all of
 * those miss the distance bounds, it hill-climbs towards the bounds from the nearest miss. */
static CmzMap *
find_alias (CmzDraft *draft, guint step)
{
  CmzAliasBreeder *breeder = draft->breeder;
  g_autoptr (CmzMap) nearest = NULL;
  double least = INFINITY;

  for (guint i = 0; i < TRIES || (i < TRIES + CLIMB_TRIES && nearest != NULL); i++)
    {
      const double luck = cmz_random_fraction (&breeder->random);
      const CmzMap *parent =
          i < TRIES / 3 || i % 2 == 0 ? cmz_alias_breeder_pick_parent (breeder) : breeder->plain;
      const double change = i < TRIES / 6                     ? breeder->change * (0.6 + 0.8 * luck)
                            : i > TRIES * 2 / 3 && i % 4 == 1 ? -1
                                                              : 2 * luck * luck * luck;
      g_autoptr (CmzMap) map =
          i < TRIES ? cmz_alias_breeder_breed (breeder, parent, change, draft->route, step)
                    : cmz_alias_breeder_breed (breeder, nearest, luck / 8, draft->route, step);
      const double excess = map != NULL ? measure_excess (draft, map) : 0;

      if (cmz_draft_accepts (draft, map))
        return g_steal_pointer (&map);
      if (excess > 0 && excess <= least)
        {
          least = excess;
          cmz_set_map (&nearest, map);
        }
      if (g_cancellable_is_cancelled (cmz_monitor_get_cancellable (draft->monitor)))
        break;
    }
  return NULL;
}

/* Returns the step nearest to @target that has no known obstacle, the earlier one on a tie, or 0
 * if there is none. */
static guint
find_open_step (CmzDraft *draft, guint8 *obstacles, guint target)
{
  const int last = (int) draft->route->moves->len + 1;

  for (int i = 0; i <= 2 * last; i++)
    {
      const int step = MIN ((int) target, last) + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);

      if (step < 1 || step > last)
        continue;
      if (obstacles[step] == UNKNOWN)
        obstacles[step] = cmz_alias_breeder_find_obstacle (draft->breeder, draft->route, step);
      if (obstacles[step] == CMZ_OBSTACLE_NONE)
        return step;
    }
  return 0;
}

/* Matches the pinned aliases with targets so that the pace error is least, and returns the
 * targets that are left. The best matching keeps both sorted lists in order, so a dynamic
 * program finds it. */
static GArray *
leave_out_pinned (CmzDraft *draft, guint8 *obstacles)
{
  const GArray *target = draft->brief->target;
  g_autoptr (CmzPath) path = cmz_path_new (draft->challenge, draft->route->moves);
  g_autoptr (GArray) pins = cmz_target_from_path (path);
  const gsize stride = pins->len + 1;
  g_autofree gint64 *costs = g_new0 (gint64, (target->len + 1) * stride);
  g_autofree guint8 *takes = g_malloc0 ((target->len + 1) * stride);
  GArray *rest = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 1; i <= target->len; i++)
    {
      const int step = (int) cmz_target_get (target, i - 1);
      const int open = (int) find_open_step (draft, obstacles, step);

      for (guint j = 0; j <= MIN (i, pins->len); j++)
        {
          const gint64 fresh = j < i ? costs[(i - 1) * stride + j] + ABS (step - open) : G_MAXINT64;
          const gint64 pinned = j > 0 ? costs[(i - 1) * stride + j - 1]
                                            + ABS (step - (int) cmz_target_get (pins, j - 1))
                                      : G_MAXINT64;

          costs[i * stride + j] = MIN (fresh, pinned);
          takes[i * stride + j] = pinned < fresh;
        }
    }
  for (guint i = target->len, j = pins->len; i > 0; i--)
    if (takes[i * stride + j])
      j--;
    else
      g_array_prepend_vals (rest, &g_array_index (target, guint, i - 1), 1);
  return rest;
}

static gboolean
fail_to_fill (const CmzDraft *draft, GError **error)
{
  const CmzBrief *brief = draft->brief;

  return cmz_fail (error, CMZ_ERROR_IMPOSSIBLE,
                   brief->min_distance > 0 || isfinite (brief->max_distance)
                       ? _ ("Found only %u of the %u aliases within the distance bounds: widen "
                            "them, or ask for fewer")
                       : _ ("Found only %u of the %u aliases: ask for fewer, lower the minimum "
                            "steps, or use a larger map"),
                   draft->challenge->aliases->len, brief->target->len);
}

gboolean
cmz_draft_fill (CmzDraft *draft, GError **error)
{
  const guint n_steps = draft->route->moves->len + 2;
  g_autofree guint8 *obstacles = g_malloc (n_steps);

  memset (obstacles, UNKNOWN, n_steps);
  calibrate (draft);
  g_autoptr (GArray) rest = leave_out_pinned (draft, obstacles);
  for (guint i = 0, failures = 0; i < rest->len;)
    {
      const guint step = find_open_step (draft, obstacles, cmz_target_get (rest, i));
      g_autoptr (CmzMap) map = step > 0 ? find_alias (draft, step) : NULL;

      failures = map != NULL ? 0 : failures + 1;
      if (step == 0 || failures > MAX_FAILED_STEPS)
        return fail_to_fill (draft, error);
      if (!cmz_monitor_update (draft->monitor, 0.3 * i / rest->len, error))
        return FALSE;
      if (map == NULL)
        obstacles[step] = CMZ_OBSTACLE_SCARCE;
      else
        {
          cmz_challenge_add_alias (draft->challenge, map);
          i++;
        }
    }
  return TRUE;
}

void
cmz_draft_follow (CmzDraft *draft)
{
  const CmzPathKind along = draft->brief->along;

  if (draft->telling == NULL)
    {
      g_autoptr (GPtrArray) maps = cmz_challenge_list_aliases (draft->challenge);

      draft->telling =
          cmz_telling_new (draft->breeder->graph, (const CmzMap *const *) maps->pdata, maps->len);
    }
  cmz_search_run (draft->search, draft->telling, CMZ_SEARCH_BACKTRACKING, 1U << along);
  g_clear_pointer (&draft->path, cmz_path_free);
  draft->path = cmz_path_replay (draft->challenge, draft->telling,
                                 cmz_search_get_moves (draft->search, along));

  g_autoptr (GArray) falls = cmz_target_from_path (draft->path);
  draft->error = cmz_target_get_error (draft->brief->target, falls);
}

void
cmz_draft_put (CmzDraft *draft, guint alias, const CmzMap *map)
{
  cmz_challenge_set_map (draft->challenge, alias + 1, map);
  cmz_telling_replace (draft->telling, alias, map);
  cmz_draft_follow (draft);
}
