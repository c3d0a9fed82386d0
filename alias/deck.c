#include "alias/deck.h"

#include "alias/challenge-file.h"
#include "alias/play/lineup.h"
#include "maze/base/error.h"
#include "maze/base/i18n.h"

#define MEMBER_DECK "deck"
#define MEMBER_PLACE "place"

const CmzTerm cmz_clue_terms[CMZ_N_CLUES] = {
  [CMZ_CLUES_WALLS] = { .name = "walls",
                        .label = N_ ("Walls"),
                        .help = N_ ("A team must risk walls to learn which map is real") },
  [CMZ_CLUES_WAYPOINTS] = { .name = "waypoints",
                            .label = N_ ("Waypoints"),
                            .help =
                                N_ ("A letter at each fork shows the way, so no luck is needed") },
};

gboolean
cmz_forks_parse (const char *text, CmzForks *forks, GError **error)
{
  g_auto (GStrv) words = g_strsplit (text, ",", -1);
  CmzForks parsed = { .len = g_strv_length (words) };
  gboolean is_sound = parsed.len > 0;

  if (parsed.len > CMZ_MAX_FORKS)
    return cmz_fail (error, CMZ_ERROR_USAGE, _ ("'%s' has too many forks: the limit is %d"), text,
                     CMZ_MAX_FORKS);
  for (guint i = 0; is_sound && i < parsed.len; i++)
    is_sound = cmz_parse_whole (words[i], i > 0 ? parsed.steps[i - 1] + 1 : 1, CMZ_MAX_MIN_STEPS,
                                &parsed.steps[i], NULL);
  if (!is_sound)
    return cmz_fail (error, CMZ_ERROR_USAGE,
                     _ ("'%s' is not a list of steps in rising order, like 5,9,12"), text);
  *forks = parsed;
  return TRUE;
}

char *
cmz_forks_to_string (const CmzForks *forks)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < forks->len; i++)
    g_string_append_printf (text, i > 0 ? ",%u" : "%u", forks->steps[i]);
  return g_string_free (text, FALSE);
}

guint
cmz_places_find_fork (const CmzPlace *a, const CmzPlace *b)
{
  guint fork = 0;

  while (a->parts[fork] != '\0' && a->parts[fork] == b->parts[fork])
    fork++;
  return fork;
}

guint
cmz_places_find_lone_forks (const CmzPlace *place, const CmzPlace *others, guint n_others)
{
  guint lone = (1U << strlen (place->parts)) - 1;

  for (guint i = 0; i < n_others && lone != 0; i++)
    if (others[i].parts[0] != '\0')
      lone &= ~(1U << cmz_places_find_fork (place, &others[i]));
  return lone;
}

CmzDeck *
cmz_deck_new (guint n_maps)
{
  CmzDeck *deck = g_malloc0 (sizeof (CmzDeck) + n_maps * sizeof (CmzPlace));

  deck->n_maps = n_maps;
  deck->seed = g_intern_static_string ("");
  return deck;
}

static gboolean
read_forks (JsonObject *object, CmzForks *forks)
{
  JsonArray *list = NULL;

  if (!cmz_json_get_array (object, "forks", &list, NULL) || list == NULL
      || json_array_get_length (list) > CMZ_MAX_FORKS)
    return FALSE;
  forks->len = json_array_get_length (list);
  for (guint i = 0; i < forks->len; i++)
    {
      JsonNode *node = json_array_get_element (list, i);
      const gint64 step = JSON_NODE_HOLDS_VALUE (node) ? json_node_get_int (node) : 0;

      if (step <= (i > 0 ? forks->steps[i - 1] : 0) || step > (gint64) CMZ_MAX_MIN_STEPS)
        return FALSE;
      forks->steps[i] = step;
    }
  return forks->len > 0;
}

static gboolean
read_place (JsonObject *object, const CmzForks *forks, CmzPlace *place)
{
  const char *parts = NULL;

  if (!cmz_json_take_string (object, MEMBER_PLACE, &parts, NULL) || parts == NULL
      || strlen (parts) != forks->len || strspn (parts, "012") != forks->len)
    return FALSE;
  g_strlcpy (place->parts, parts, sizeof place->parts);
  return TRUE;
}

/* The tree is kept among the members that a challenge passes on without knowing them. So a file
 * with a faulty tree still opens, and an alias that is replaced loses its place by itself. */
CmzDeck *
cmz_deck_read (const CmzChallenge *challenge)
{
  g_autoptr (JsonObject) object = cmz_challenge_get_member (challenge, MEMBER_DECK);
  g_autofree CmzDeck *deck = cmz_deck_new (challenge->aliases->len + 1);
  guint n_placed = 0;

  if (object == NULL || !read_forks (object, &deck->forks)
      || !read_place (object, &deck->forks, &deck->places[0])
      || !cmz_json_take_term (object, "clues", CMZ_TERMS (cmz_clue_terms), &deck->clues, NULL)
      || !cmz_json_take_string (object, "seed", &deck->seed, NULL)
      || !cmz_json_take_boolean (object, "dealt", &deck->is_dealt, NULL))
    return NULL;

  for (guint number = 1; number < deck->n_maps; number++)
    {
      g_autoptr (JsonObject) extra = json_object_new ();

      cmz_extra_merge (extra, cmz_challenge_get_alias (challenge, number - 1)->extra);
      n_placed += read_place (extra, &deck->forks, &deck->places[number]);
    }
  /* A set that was mostly made again by another method is no longer a deck. */
  return n_placed > 0 && 2 * n_placed >= challenge->aliases->len ? g_steal_pointer (&deck) : NULL;
}

static void
write_place (CmzAlias *alias, const CmzPlace *place)
{
  g_autoptr (JsonObject) extra = json_object_new ();

  cmz_extra_merge (extra, alias->extra);
  json_object_set_string_member (extra, MEMBER_PLACE, place->parts);
  g_clear_pointer (&alias->extra, g_ref_string_release);
  alias->extra = cmz_extra_from_json (extra);
}

void
cmz_deck_write (const CmzDeck *deck, CmzChallenge *challenge)
{
  g_return_if_fail (deck->n_maps == challenge->aliases->len + 1);

  g_autoptr (JsonObject) old = cmz_challenge_get_member (challenge, MEMBER_DECK);
  g_autoptr (JsonObject) object = old != NULL ? json_object_ref (old) : json_object_new ();
  JsonArray *forks = cmz_json_add_array (object, "forks");

  for (guint i = 0; i < deck->forks.len; i++)
    json_array_add_int_element (forks, deck->forks.steps[i]);
  json_object_set_string_member (object, "clues", cmz_clue_terms[deck->clues].name);
  json_object_set_string_member (object, "seed", deck->seed);
  json_object_set_boolean_member (object, "dealt", deck->is_dealt);
  json_object_set_string_member (object, MEMBER_PLACE, deck->places[0].parts);
  cmz_challenge_set_member (challenge, MEMBER_DECK, object);
  for (guint number = 1; number < deck->n_maps; number++)
    write_place (cmz_challenge_get_alias (challenge, number - 1), &deck->places[number]);
}

static CmzChallenge *
deal (const CmzChallenge *challenge, guint number, gboolean by_lot)
{
  CmzChallenge *dealt = cmz_challenge_copy (challenge);
  g_autofree CmzDeck *deck = cmz_deck_read (challenge);

  cmz_challenge_set_map (dealt, 0, cmz_challenge_get_map (challenge, number));
  cmz_challenge_set_map (dealt, number, challenge->real);
  if (deck != NULL)
    {
      const CmzPlace place = deck->places[number];

      deck->places[number] = deck->places[0];
      deck->places[0] = place;
      deck->is_dealt |= by_lot;
      cmz_deck_write (deck, dealt);
    }
  return dealt;
}

CmzChallenge *
cmz_challenge_deal (const CmzChallenge *challenge, guint number)
{
  g_return_val_if_fail (number <= challenge->aliases->len, NULL);

  return deal (challenge, number, FALSE);
}

/* The lot falls on a label, so the same seed picks the same map whichever was real before. */
CmzChallenge *
cmz_challenge_deal_by_lot (const CmzChallenge *challenge, const char *seed)
{
  g_autoptr (CmzLineup) lineup = cmz_lineup_new (challenge);
  CmzRandom random = { .state = cmz_seed_from_text (seed, "deal") };
  const CmzMap *drawn = lineup->maps[cmz_random_below (&random, lineup->n_maps)].map;
  guint number = 0;

  while (cmz_challenge_get_map (challenge, number) != drawn)
    number++;
  return deal (challenge, number, TRUE);
}
