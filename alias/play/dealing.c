#include "alias/play/dealing.h"

#include "alias/deck.h"
#include "maze/base/i18n.h"
#include "maze/base/random.h"

gboolean
cmz_challenge_is_sound_deck (const CmzChallenge *challenge)
{
  g_autofree CmzDeck *deck = cmz_deck_read (challenge);
  g_autofree CmzBreach *breaches = g_new (CmzBreach, challenge->aliases->len + 1);

  return deck != NULL && cmz_deck_check (deck, challenge, breaches) == 0;
}

void
cmz_deal_reals (const CmzLineup *lineup, gboolean by_lot, guint64 seed, guint *reals, guint n_teams)
{
  CmzRandom random = { .state = seed };
  g_autofree guint32 *urn = g_new (guint32, lineup->n_maps);
  guint n_left = 0;

  for (guint team = 0; team < n_teams; team++)
    {
      if (n_left == 0)
        for (; n_left < lineup->n_maps; n_left++)
          urn[n_left] = n_left;
      reals[team] = by_lot ? cmz_random_take (&random, urn, &n_left) : lineup->real;
    }
}

const char *
cmz_describe_shared_reals (const CmzLineup *lineup, gboolean by_lot, guint n_teams)
{
  if (n_teams > 1 && !by_lot)
    return _ (
        "This set is not a sound deck, so all teams share one real map. Keep them out of each "
        "other's hearing.");
  if (n_teams > lineup->n_maps)
    return _ ("There are more teams than maps, so some teams have the same real map.");
  return NULL;
}
