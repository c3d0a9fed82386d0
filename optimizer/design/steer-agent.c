/* Steers an agent to the target pace, by simulated annealing.
 *
 * Aliases are bred for the path that the agent walks now, but each new alias may change that
 * path. A worse set is sometimes kept, since the way to a better path often leads through one. */

#include "optimizer/design/draft.h"

/* The work allowed, in cells summed over all the maps that are bred. */
#define WORK 16000000
#define MIN_ROUNDS_PER_ALIAS 10
#define FIRST_COLDNESS 10
#define N_STAGES 6
#define STAGE_ROUNDS_PER_ALIAS 100

static guint
roll (CmzDraft *draft, guint sides)
{
  return cmz_random_below (&draft->breeder->random, sides);
}

/* The target that an alias is matched with, when both are sorted. Ties are broken at random. */
static guint
find_target (CmzDraft *draft, guint alias)
{
  const guint fall = cmz_draft_get_fall (draft, alias);
  guint earlier = 0;
  guint tied = 0;

  for (guint i = 0; i < draft->challenge->aliases->len; i++)
    {
      earlier += cmz_draft_get_fall (draft, i) < fall;
      tied += cmz_draft_get_fall (draft, i) == fall;
    }
  return cmz_target_get (draft->brief->target, earlier + roll (draft, tied));
}

/* Picks an alias to change, and sets @target to its target. Aliases that miss an early target
 * are preferred, because mending one changes all of the path after it. */
static guint
pick_alias (CmzDraft *draft, guint *target)
{
  const guint n_free = draft->challenge->aliases->len - draft->n_pinned;
  guint alias = draft->n_pinned + roll (draft, n_free);

  *target = find_target (draft, alias);
  for (guint tries = roll (draft, 8); tries > 0; tries--)
    {
      const guint other = draft->n_pinned + roll (draft, n_free);
      const guint step = find_target (draft, other);

      if (step != cmz_draft_get_fall (draft, other)
          && (*target == cmz_draft_get_fall (draft, alias) || step < *target))
        {
          alias = other;
          *target = step;
        }
    }
  return alias;
}

static void
try_change (CmzDraft *draft, guint coldness)
{
  CmzAliasBreeder *breeder = draft->breeder;
  const guint before = draft->error;
  guint step;
  const guint alias = pick_alias (draft, &step);
  g_autoptr (CmzMap) old = cmz_map_ref (cmz_challenge_get_alias (draft->challenge, alias)->map);
  const gboolean afresh = roll (draft, 3) == 0;

  if (roll (draft, 6) == 0)
    step = MAX (2, step + roll (draft, 3)) - 1;
  g_autoptr (CmzMap) map =
      cmz_alias_breeder_breed (breeder, afresh ? cmz_alias_breeder_pick_parent (breeder) : old,
                               breeder->change / (afresh ? 1 : 4), draft->path, step);
  if (!cmz_draft_accepts (draft, map))
    return;

  cmz_draft_put (draft, alias, map);
  const guint loss = MIN (draft->error - MIN (draft->error, before), 1000);
  if (roll (draft, 1 + coldness * loss * loss) > 0)
    cmz_draft_put (draft, alias, old);
}

/* The colder the search is, the less often it keeps a worse set. The coldness doubles from stage to
 * stage, and after the last stage the search starts hot again. */
static guint
get_coldness (guint round, guint n_aliases)
{
  const guint stage = round / (STAGE_ROUNDS_PER_ALIAS * n_aliases + 1) % N_STAGES;

  return FIRST_COLDNESS << stage;
}

gboolean
cmz_draft_steer_agent (CmzDraft *draft, GError **error)
{
  const guint count = draft->challenge->aliases->len;
  const guint rounds = MAX (WORK / draft->challenge->real->n_cells, MIN_ROUNDS_PER_ALIAS * count);
  g_autoptr (GPtrArray) best = cmz_challenge_list_aliases (draft->challenge);
  guint least = draft->error;

  for (guint round = 0; round < rounds && least > 0 && count > draft->n_pinned; round++)
    {
      if (!cmz_monitor_update (draft->monitor, 0.3 + 0.4 * round / rounds, error))
        return FALSE;
      try_change (draft, get_coldness (round, count));
      if (draft->error < least)
        {
          least = draft->error;
          g_ptr_array_unref (best);
          best = cmz_challenge_list_aliases (draft->challenge);
        }
    }
  for (guint alias = 0; alias < count; alias++)
    if (best->pdata[alias] != cmz_challenge_get_alias (draft->challenge, alias)->map)
      cmz_draft_put (draft, alias, best->pdata[alias]);
  return TRUE;
}
