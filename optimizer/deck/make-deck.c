#include "optimizer/deck/make-deck.h"

#include <math.h>

#include "alias/challenge-file.h"
#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "optimizer/deck/tree.h"

/* Two routes need this many steps after a fork to part and meet again at the end. */
#define MIN_STEPS_AFTER_FORK 2
/* A maze can only fork at every other step. */
#define MIN_FORK_GAP 2
/* When a deck fails, its forks move this much nearer to the start, this many times. */
#define RETREAT 0.85
#define MAX_RETREATS 6
#define MAX_GENTLE_RETREATS 2
/* How many maps are generated in search of one that carries a deck without concessions. */
#define MAX_FIRST_MAPS 40

const CmzTerm cmz_concession_terms[CMZ_N_CONCESSIONS] = {
  [CMZ_CONCESSION_MAPS] = { .name = "maps" },
  [CMZ_CONCESSION_FORKS] = { .name = "forks" },
  [CMZ_CONCESSION_FORK_STEP] = { .name = "fork-step" },
  [CMZ_CONCESSION_WAYPOINTS] = { .name = "waypoints" },
};

/* All that stays the same while decks are tried around one map. */
typedef struct
{
  const CmzChallenge *challenge;
  const CmzDeckSettings *settings;
  const CmzMonitor *monitor;
  const CmzMapKind *kind;
  CmzFlood *flood; /* of the real map */
  CmzRandom random;
  gboolean insists; /* as in CmzSiblingEffort */
} Maker;

char *
cmz_concession_describe (const CmzConcession *concession)
{
  const guint asked = concession->asked;
  const guint got = concession->got;

  switch (concession->kind)
    {
    case CMZ_CONCESSION_MAPS:
      return g_strdup_printf (
          _ ("The deck has %u maps instead of %u, because no more routes of the same length were "
             "found. A larger map, or a longer route with walls beside it, carries more."),
          got, asked);
    case CMZ_CONCESSION_FORKS:
      return g_strdup_printf (_ ("The number of forks is %u instead of %u, because the maps must "
                                 "part in twos or threes at each fork."),
                              got, asked);
    case CMZ_CONCESSION_FORK_STEP:
      return g_strdup_printf (
          _ ("The fork at step %u has moved to step %u, because no other route of the same length "
             "could part there. A longer route with walls beside it allows later forks."),
          asked, got);
    default:
      return g_strdup (
          _ ("The map's own waypoints were removed, because they would have given it away."));
    }
}

void
cmz_made_deck_free (CmzMadeDeck *made)
{
  cmz_challenge_free (made->challenge);
  g_array_unref (made->concessions);
  g_free (made);
}

int
cmz_deck_get_usual_side (const CmzGenerator *generator, guint n_maps)
{
  const int side = n_maps <= 16 ? 16 : n_maps <= 128 ? 24 : 32;

  /* A maze has a room only at every other cell, and fills a map with odd sides. */
  if (generator == &cmz_generator_prim || generator == &cmz_generator_backtracker)
    return side + 5;
  /* The shapes of a cave are several cells across, so it needs more room for as many ways. */
  if (generator->places_ends)
    return side + 32;
  return generator == &cmz_generator_cave || generator == &cmz_generator_cellular ? side + 16
                                                                                  : side;
}

static void
concede (CmzMadeDeck *made, CmzConcessionKind kind, guint asked, guint got)
{
  if (asked != got)
    g_array_append_vals (made->concessions,
                         &(CmzConcession){ .kind = kind, .asked = asked, .got = got }, 1);
}

static guint
get_last (const CmzForks *forks)
{
  return forks->steps[forks->len - 1];
}

static guint
get_usual_last_fork (guint steps)
{
  return (2 * steps + 2) / 3;
}

/* Forks for @n_maps that end at step @last: those that were asked for, scaled, or else as many even
 * ones as fit. Returns FALSE if there is no room for them. */
static gboolean
plan_forks (const CmzForks *asked, guint n_maps, guint last, CmzForks *forks)
{
  const guint wanted = asked->len > 0 ? asked->len : last / MIN_FORK_GAP;

  forks->len = CLAMP (wanted, cmz_tree_get_min_forks (n_maps), cmz_tree_get_max_forks (n_maps));
  for (guint i = 0; i < forks->len; i++)
    {
      const double share = forks->len == asked->len ? (double) asked->steps[i] / get_last (asked)
                                                    : (i + 1.0) / forks->len;
      const guint least = i > 0 ? forks->steps[i - 1] + 1 : 1;

      forks->steps[i] = MAX ((guint) lround (share * last), least);
    }
  return get_last (forks) <= last;
}

static CmzMadeDeck *
finish (const CmzChallenge *challenge, const CmzTree *tree, guint real_slot, const CmzDeck *old)
{
  CmzMadeDeck *made = g_new0 (CmzMadeDeck, 1);
  g_autofree CmzDeck *deck = cmz_deck_new (tree->places->len);
  g_autoptr (CmzMap) real = cmz_tree_finish_map (tree, real_slot, old->clues);

  *made = (CmzMadeDeck){ .challenge = cmz_challenge_copy (challenge),
                         .steps = tree->steps,
                         .forks = tree->forks,
                         .concessions = g_array_new (FALSE, FALSE, sizeof (CmzConcession)) };
  for (guint cell = 0; cell < real->n_cells; cell++)
    real->cells[cell] |= challenge->real->cells[cell] & CMZ_CELL_LOCKED;
  cmz_challenge_set_map (made->challenge, 0, real);
  deck->places[0] = g_array_index (tree->places, CmzPlace, real_slot);

  g_array_set_size (made->challenge->aliases, 0);
  for (guint slot = 0; slot < tree->places->len; slot++)
    if (slot != real_slot)
      {
        g_autoptr (CmzMap) map = cmz_tree_finish_map (tree, slot, old->clues);

        cmz_challenge_add_alias (made->challenge, map);
        deck->places[made->challenge->aliases->len] = g_array_index (tree->places, CmzPlace, slot);
      }

  deck->forks = tree->forks;
  deck->clues = old->clues;
  deck->seed = old->seed;
  cmz_deck_write (deck, made->challenge);
  cmz_challenge_set_member (made->challenge, CMZ_MEMBER_REFINED_BY, NULL);
  made->challenge->min_steps = tree->forks.steps[0] - 1;
  made->challenge->settings.count = made->challenge->aliases->len;
  return made;
}

/* A deck of @n_maps whose last fork is at step @last, or NULL. */
static CmzMadeDeck *
try_deck (Maker *maker, guint n_maps, guint last)
{
  const CmzMap *real = maker->challenge->real;
  CmzForks forks = { 0 };

  if (last + MIN_STEPS_AFTER_FORK > maker->flood->steps
      || !plan_forks (&maker->settings->forks, n_maps, last, &forks))
    return NULL;

  g_autoptr (CmzTree) tree =
      cmz_tree_new (maker->kind, &forks, cmz_tree_plan_places (n_maps, forks.len, &maker->random));
  const guint slot = cmz_random_below (&maker->random, n_maps);

  tree->random.state = cmz_random_next (&maker->random);
  tree->insists = maker->insists;
  tree->threads = maker->settings->threads;
  tree->monitor = maker->monitor;
  cmz_tree_put (tree, slot, real);
  if (!cmz_tree_grow (tree))
    return NULL;
  return finish (maker->challenge, tree, slot,
                 &(CmzDeck){ .clues = maker->settings->clues, .seed = maker->settings->seed });
}

static guint
get_wanted_last_fork (const Maker *maker)
{
  const CmzForks *asked = &maker->settings->forks;

  return asked->len > 0 ? get_last (asked) : get_usual_last_fork (maker->flood->steps);
}

/* Tries the forks that are wanted, and then ever earlier ones. */
static CmzMadeDeck *
try_retreating (Maker *maker, guint n_maps, guint max_retreats)
{
  const guint steps = maker->flood->steps;
  const guint wanted = get_wanted_last_fork (maker);
  guint last = wanted + MIN_STEPS_AFTER_FORK <= steps ? wanted : get_usual_last_fork (steps);
  CmzMadeDeck *made = NULL;

  for (guint retreats = 0;
       made == NULL && retreats <= max_retreats && last > 0
       && !g_cancellable_is_cancelled (cmz_monitor_get_cancellable (maker->monitor));
       retreats++)
    {
      made = try_deck (maker, n_maps, last);
      last = (guint) (RETREAT * last);
    }
  return made;
}

/* The number of maps gives way last, since an event needs its maps. A cave first gets a chance
 * without forced cells, which would look less natural than the rest of it. */
static CmzMadeDeck *
try_nearest_deck (Maker *maker)
{
  guint n_maps = maker->settings->n_maps;
  CmzMadeDeck *made =
      maker->kind->likeness.is_cave ? try_retreating (maker, n_maps, MAX_GENTLE_RETREATS) : NULL;

  maker->insists = TRUE;
  for (; made == NULL && n_maps >= CMZ_MIN_DECK_MAPS; n_maps = n_maps * 2 / 3)
    made = try_retreating (maker, n_maps, MAX_RETREATS);
  return made;
}

static gboolean
loses_waypoints (const CmzChallenge *challenge)
{
  g_autofree CmzDeck *deck = cmz_deck_read (challenge);
  const CmzMap *real = challenge->real;

  /* The letters of an earlier deck are not the designer's. */
  for (guint cell = 0; (deck == NULL || deck->clues != CMZ_CLUES_WAYPOINTS) && cell < real->n_cells;
       cell++)
    if ((real->cells[cell] & CMZ_CELL_REPORT) >= CMZ_REPORT_WAYPOINT)
      return TRUE;
  return FALSE;
}

static void
list_concessions (const Maker *maker, CmzMadeDeck *made)
{
  const CmzForks *asked = &maker->settings->forks;

  concede (made, CMZ_CONCESSION_MAPS, maker->settings->n_maps, made->challenge->aliases->len + 1);
  if (asked->len > 0)
    concede (made, CMZ_CONCESSION_FORKS, asked->len, made->forks.len);
  if (asked->len == made->forks.len)
    for (guint i = 0; i < asked->len; i++)
      concede (made, CMZ_CONCESSION_FORK_STEP, asked->steps[i], made->forks.steps[i]);
  else
    concede (made, CMZ_CONCESSION_FORK_STEP, get_wanted_last_fork (maker), get_last (&made->forks));
  concede (made, CMZ_CONCESSION_WAYPOINTS, loses_waypoints (maker->challenge), 0);
}

/* Without @concedes, it only tries the deck that was asked for, and sets no error if that fails. */
static CmzMadeDeck *
make (const CmzChallenge *challenge, const CmzDeckSettings *settings, gboolean concedes,
      const CmzMonitor *monitor, GError **error)
{
  if (!cmz_challenge_check_size (challenge->real, error)
      || !cmz_challenge_check_real (challenge->real, error))
    return NULL;

  g_autoptr (CmzFlood) flood = cmz_flood_new (challenge->real);
  CmzRandom random = { .state = cmz_seed_from_text (settings->seed, "deck") };
  g_autoptr (CmzMapKind) kind = cmz_map_kind_new (challenge->real, &challenge->recipe, &random);
  Maker maker = {
    .challenge = challenge,
    .settings = settings,
    .monitor = monitor,
    .kind = kind,
    .flood = flood,
    .random = random,
  };

  cmz_flood_run (flood, challenge->real);
  g_autoptr (CmzMadeDeck) made =
      concedes ? try_nearest_deck (&maker)
               : try_deck (&maker, settings->n_maps, get_wanted_last_fork (&maker));
  if (!cmz_monitor_update (monitor, made != NULL, error))
    return NULL;
  if (made != NULL)
    list_concessions (&maker, made);
  else if (concedes)
    g_set_error (error, CMZ_ERROR, CMZ_ERROR_IMPOSSIBLE,
                 _ ("This map cannot carry a deck: no other route of %u steps was found that parts "
                    "from its own and crosses one of its walls. Make the route longer, with room "
                    "and walls on its sides"),
                 flood->steps);
  return g_steal_pointer (&made);
}

static CmzMadeDeck *
stop_clock (CmzMadeDeck *made, gint64 started)
{
  if (made != NULL)
    made->seconds = (double) (g_get_monotonic_time () - started) / G_USEC_PER_SEC;
  return made;
}

CmzMadeDeck *
cmz_deck_make (const CmzChallenge *challenge, const CmzDeckSettings *settings,
               const CmzMonitor *monitor, GError **error)
{
  g_return_val_if_fail (
      settings->n_maps >= CMZ_MIN_DECK_MAPS && settings->n_maps <= CMZ_MAX_DECK_MAPS, NULL);

  const gint64 started = g_get_monotonic_time ();

  return stop_clock (make (challenge, settings, TRUE, monitor, error), started);
}

CmzMadeDeck *
cmz_deck_generate (const CmzRecipe *recipe, const CmzMap *frame, const CmzDeckSettings *settings,
                   const CmzMonitor *monitor, GError **error)
{
  g_return_val_if_fail (
      settings->n_maps >= CMZ_MIN_DECK_MAPS && settings->n_maps <= CMZ_MAX_DECK_MAPS, NULL);

  const gint64 started = g_get_monotonic_time ();
  g_autoptr (GError) problem = NULL;
  CmzMadeDeck *made = NULL;

  if (!cmz_challenge_check_size (frame, error))
    return NULL;
  for (guint n = 0; made == NULL && problem == NULL; n++)
    {
      g_autofree char *seed = g_strdup_printf ("%s/%u", settings->seed, n);
      CmzRecipe own = *recipe;

      own.seed = g_intern_string (seed);
      own.autosolve = TRUE;
      g_autoptr (CmzChallenge) first = cmz_challenge_generate (&own, frame, &problem);
      made = first != NULL ? make (first, settings, n == MAX_FIRST_MAPS, monitor, &problem) : NULL;
    }
  if (made == NULL)
    {
      g_propagate_error (error, g_steal_pointer (&problem));
      return NULL;
    }

  g_autoptr (CmzChallenge) undealt = made->challenge;
  made->challenge = cmz_challenge_deal_by_lot (undealt, settings->seed);
  return stop_clock (made, started);
}

static int
compare_places (gconstpointer a, gconstpointer b)
{
  return strcmp (((const CmzPlace *) a)->parts, ((const CmzPlace *) b)->parts);
}

/* The deck's places, each once, and new ones wherever removing maps has left a fork with one part.
 */
static GArray *
complete_places (const CmzDeck *deck)
{
  GArray *places = g_array_new (FALSE, FALSE, sizeof (CmzPlace));

  for (guint number = 0; number < deck->n_maps; number++)
    {
      gboolean is_new = deck->places[number].parts[0] != '\0';

      for (guint i = 0; is_new && i < places->len; i++)
        is_new = compare_places (&deck->places[number], &g_array_index (places, CmzPlace, i)) != 0;
      g_array_append_vals (places, &deck->places[number], is_new);
    }
  for (guint i = 0; i < places->len; i++)
    {
      const CmzPlace place = g_array_index (places, CmzPlace, i);
      const guint lone =
          cmz_places_find_lone_forks (&place, (CmzPlace *) places->data, places->len);

      for (guint fork = 0; fork < deck->forks.len; fork++)
        {
          CmzPlace other = place;

          other.parts[fork] = place.parts[fork] == '0' ? '1' : '0';
          g_array_append_vals (places, &other, lone >> fork & 1);
        }
    }
  g_array_sort (places, compare_places);
  return places;
}

/* The repaired deck with its own forks, or NULL if they no longer suit the real map. */
static CmzMadeDeck *
refill (const CmzChallenge *challenge, const CmzDeck *deck, const CmzMonitor *monitor)
{
  CmzRandom random = { .state = cmz_seed_from_text (deck->seed, "repair")
                                ^ cmz_map_hash (challenge->real) };
  g_autoptr (CmzMapKind) kind = cmz_map_kind_new (challenge->real, &challenge->recipe, &random);
  g_autoptr (CmzTree) tree = cmz_tree_new (kind, &deck->forks, complete_places (deck));
  g_autofree CmzBreach *breaches = g_new (CmzBreach, deck->n_maps);
  guint real_slot = 0;

  g_array_binary_search (tree->places, &deck->places[0], compare_places, &real_slot);
  if (tree->places->len > CMZ_MAX_DECK_MAPS || !cmz_tree_put (tree, real_slot, challenge->real)
      || get_last (&deck->forks) + MIN_STEPS_AFTER_FORK > tree->steps)
    return NULL;

  /* The sound maps go in first, so that an edited one cannot keep them out. */
  cmz_deck_check (deck, challenge, breaches);
  for (int sound = TRUE; sound >= FALSE; sound--)
    for (guint number = 1, slot; number < deck->n_maps; number++)
      if ((breaches[number] == CMZ_BREACH_NONE) == sound
          && g_array_binary_search (tree->places, &deck->places[number], compare_places, &slot)
          && tree->members[slot].map == NULL)
        cmz_tree_put (tree, slot, cmz_challenge_get_map (challenge, number));

  tree->random = random;
  tree->monitor = monitor;
  return cmz_tree_grow (tree) ? finish (challenge, tree, real_slot, deck) : NULL;
}

CmzMadeDeck *
cmz_deck_repair (const CmzChallenge *challenge, const CmzMonitor *monitor, GError **error)
{
  const gint64 started = g_get_monotonic_time ();
  g_autofree CmzDeck *deck = cmz_deck_read (challenge);

  g_return_val_if_fail (deck != NULL, NULL);

  if (!cmz_challenge_check_real (challenge->real, error))
    return NULL;

  const CmzDeckSettings settings = {
    .n_maps = deck->n_maps, .forks = deck->forks, .clues = deck->clues, .seed = deck->seed
  };
  CmzMadeDeck *made = refill (challenge, deck, monitor);
  return stop_clock (made != NULL ? made : make (challenge, &settings, TRUE, monitor, error),
                     started);
}
