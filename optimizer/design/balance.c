/* Draws the real map's centrality rank by lot.
 *
 * Every alias must agree with the real map for a while, which pulls the real map towards the
 * centre of the set. So a rank is drawn uniformly at random, and aliases are bred again until
 * the real map has that rank. That hides one sign of the real map, and leaves the others. */

#include <math.h>

#include "alias/centrality.h"
#include "maze/base/summary.h"
#include "maze/distance.h"
#include "optimizer/design/draft.h"

#define MAX_ROUNDS 6000
/* The work allowed, in cells compared. */
#define WORK 4e9
/* Keeps the real map clear of a tie, which rounding could tip either way. */
#define CLEARANCE 1e-6

/* How far the real map's sum is from where it would have rank @wanted; 0 when it is there. */
static double
measure_gap (const double *sums, guint count, guint wanted)
{
  double gap = 0;
  g_autofree double *sorted = g_memdup2 (sums + 1, count * sizeof *sums);

  qsort (sorted, count, sizeof *sorted, cmz_compare_doubles);
  for (guint i = 0; i < count; i++)
    gap += fmax (0, (i + 1 < wanted ? sorted[i] - sums[0] : sums[0] - sorted[i]) + CLEARANCE);
  return gap;
}

static double *
sum_with (const CmzChallenge *challenge, const double *sums, guint number, const CmzMap *map)
{
  double *changed = g_memdup2 (sums, (challenge->aliases->len + 1) * sizeof *sums);

  changed[number] = 0;
  for (guint i = 0; i <= challenge->aliases->len; i++)
    if (i != number)
      {
        const CmzMap *other = cmz_challenge_get_map (challenge, i);
        const double distance = cmz_map_distance (map, other);

        changed[i] +=
            distance - cmz_map_distance (cmz_challenge_get_map (challenge, number), other);
        changed[number] += distance;
      }
  return changed;
}

/* Children of the real map pull the centre of the set towards it, and children of aliases push
 * the centre away. */
static const CmzMap *
pick_parent (CmzDraft *draft, gboolean inwards)
{
  CmzAliasBreeder *breeder = draft->breeder;
  const guint n_free = draft->challenge->aliases->len - draft->n_pinned;

  if (cmz_random_below (&breeder->random, 2) == 0)
    return cmz_alias_breeder_pick_parent (breeder);
  if (inwards)
    return breeder->plain;
  return cmz_challenge_get_alias (draft->challenge,
                                  draft->n_pinned + cmz_random_below (&breeder->random, n_free))
      ->map;
}

/* Returns the new sums if the change brings the rank nearer, and otherwise NULL. */
static double *
try_change (CmzDraft *draft, const double *sums, guint wanted)
{
  CmzAliasBreeder *breeder = draft->breeder;
  const guint count = draft->challenge->aliases->len;
  const guint before = draft->error;
  const guint alias =
      draft->n_pinned + cmz_random_below (&breeder->random, count - draft->n_pinned);
  const CmzMap *parent = pick_parent (draft, cmz_rank_sums (sums, count) > wanted);
  const double change = breeder->change * (0.3 + 1.2 * cmz_random_fraction (&breeder->random));
  g_autoptr (CmzMap) old = cmz_map_ref (cmz_challenge_get_alias (draft->challenge, alias)->map);
  g_autoptr (CmzMap) map = cmz_alias_breeder_breed (breeder, parent, change, draft->path,
                                                    cmz_draft_get_fall (draft, alias));
  g_autofree double *changed =
      cmz_draft_accepts (draft, map) ? sum_with (draft->challenge, sums, alias + 1, map) : NULL;

  if (changed == NULL || measure_gap (changed, count, wanted) >= measure_gap (sums, count, wanted))
    return NULL;
  cmz_draft_put (draft, alias, map);
  if (draft->error <= before)
    return g_steal_pointer (&changed);
  cmz_draft_put (draft, alias, old);
  return NULL;
}

guint
cmz_draft_balance (CmzDraft *draft, GError **error)
{
  const guint count = draft->challenge->aliases->len;
  const guint wanted = 1 + cmz_random_below (&draft->breeder->random, count + 1);
  const guint rounds =
      count < 2 || count == draft->n_pinned
          ? 0
          : (guint) fmin (MAX_ROUNDS, WORK / (2.0 * count + 50) / draft->challenge->real->n_cells);
  g_autofree double *sums =
      cmz_challenge_sum_distances (draft->challenge, cmz_monitor_get_cancellable (draft->monitor));

  for (guint round = 0;
       cmz_monitor_update (draft->monitor, 0.7 + 0.3 * round / (rounds + 1), error); round++)
    {
      if (round == rounds || measure_gap (sums, count, wanted) == 0)
        return cmz_rank_sums (sums, count);

      double *changed = try_change (draft, sums, wanted);
      if (changed != NULL)
        {
          g_free (sums);
          sums = changed;
        }
    }
  return 0;
}
