#include "src/app/model/deck-order.h"

#include "optimizer/deck/levels.h"
#include "optimizer/deck/repair-deck.h"

char *
cmz_made_deck_describe_concessions (const CmzMadeDeck *made)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < made->concessions->len; i++)
    {
      g_autofree char *words =
          cmz_concession_describe (&g_array_index (made->concessions, CmzConcession, i));

      g_string_append_printf (text, i > 0 ? "\n%s" : "%s", words);
    }
  return text->len > 0 ? g_strdup (text->str) : NULL;
}

/* Takes @made, which is NULL after a failure. */
static void
deliver (CmzJob *job, CmzMadeDeck *made)
{
  CmzDeckOrder *order = job->data;

  if (made == NULL)
    return;
  order->concessions = cmz_made_deck_describe_concessions (made);
  order->settings.forks = made->forks;
  job->output = cmz_challenge_copy (made->challenge);
  cmz_made_deck_free (made);
}

static gboolean
has_same_maps (const CmzChallenge *a, const CmzChallenge *b)
{
  gboolean is_same = a->aliases->len == b->aliases->len;

  for (guint number = 0; is_same && number <= a->aliases->len; number++)
    is_same = cmz_map_equal (cmz_challenge_get_map (a, number), cmz_challenge_get_map (b, number));
  return is_same;
}

static CmzMadeDeck *
make (CmzJob *job)
{
  const CmzDeckOrder *order = job->data;
  CmzGameRequest request;

  if (order->keeps_countdown)
    return cmz_deck_make (job->input, &order->settings, &job->monitor, &job->error);
  cmz_game_request_init (&request, NULL, job->input, order->settings.seed);
  request.deck = order->settings;
  return cmz_make_game (&request, &job->monitor, &job->error);
}

void
cmz_deck_order_make (CmzJob *job)
{
  CmzDeckOrder *order = job->data;
  CmzDeckSettings *settings = &order->settings;

  if (settings->seed == NULL || *settings->seed == '\0')
    settings->seed = cmz_seed_choose ();

  CmzMadeDeck *made = make (job);
  if (made != NULL && order->must_differ && has_same_maps (made->challenge, job->input))
    {
      cmz_made_deck_free (made);
      settings->seed = cmz_seed_choose ();
      made = make (job);
    }
  deliver (job, made);
}

void
cmz_deck_order_repair (CmzJob *job)
{
  deliver (job, cmz_deck_repair (job->input, &job->monitor, &job->error));
}

void
cmz_deck_order_clear (gpointer order)
{
  g_free (((CmzDeckOrder *) order)->concessions);
}

CmzDeckSettings
cmz_deck_get_settings (const CmzDeck *deck)
{
  return (CmzDeckSettings){
    .n_maps = deck->n_maps, .forks = deck->forks, .clues = deck->clues, .seed = deck->seed
  };
}

CmzDeckOrder
cmz_deck_order_for_fix (const CmzChallenge *challenge)
{
  g_autofree CmzDeck *deck = cmz_deck_read (challenge);
  CmzDeckOrder order = { .settings = CMZ_DECK_SETTINGS_INIT };

  if (deck != NULL)
    order.settings = cmz_deck_get_settings (deck);
  else if (challenge->aliases->len > 0)
    order.settings.n_maps = challenge->aliases->len + 1;
  order.settings.seed = cmz_seed_choose ();
  return order;
}
