/* Some map of every set has the most walls, and some map is the most typical. In a good set of
 * eight that is the real one an eighth of the time, which tells helpers nothing. So a rule speaks
 * only when the real map is both the most extreme and far from all the aliases. */

#include "alias/giveaways.h"

#include <math.h>

#include "alias/deck.h"
#include "alias/standing.h"
#include "maze/base/i18n.h"

#define MIN_MAPS 3

const CmzTerm cmz_giveaway_terms[CMZ_N_GIVEAWAYS] = {
  { .name = "size",
    .label = N_ ("Its own size"),
    .help = N_ ("The real map is the only one of its size.") },
  { .name = "end",
    .label = N_ ("Its own end"),
    .help = N_ ("The real map is the only one with its start and end in those places.") },
  { .name = "waypoints",
    .label = N_ ("Its own waypoints"),
    .help = N_ ("The real map stands out by its waypoint letters.") },
  { .name = "most-typical",
    .label = N_ ("The most typical map"),
    .help = N_ ("The real map is clearly the one that all the others resemble.") },
  { .name = "odd-one-out",
    .label = N_ ("The odd one out"),
    .help = N_ ("The real map is clearly the one least like the others.") },
  { .name = "closest-pair",
    .label = N_ ("One of the closest pair"),
    .help = N_ ("The real map is one of two that are far more alike than any others.") },
  { .name = "steady-fall",
    .label = N_ ("A steady fall"),
    .help = N_ ("Only along the real map's route do the other maps drop out a few at a time.") },
  { .name = "majority",
    .label = N_ ("Always with the majority"),
    .help = N_ ("Siding with most maps wherever they disagree leads to the real one.") },
  { .name = "steps",
    .label = N_ ("An unusual route length"),
    .help = N_ ("The real map's route is far longer or shorter than any other.") },
  { .name = "walls",
    .label = N_ ("An unusual number of walls"),
    .help = N_ ("The real map has far more or far fewer walls than any other.") },
  { .name = "dead-ends",
    .label = N_ ("An unusual number of dead ends"),
    .help = N_ ("The real map has far more or far fewer dead ends than any other.") },
  { .name = "chokes",
    .label = N_ ("An unusual number of chokes"),
    .help = N_ ("The real map has far more or far fewer narrow places than any other.") },
  { .name = "wall-clusters",
    .label = N_ ("Unusual groups of walls"),
    .help =
        N_ ("The real map's walls are far more joined up, or more scattered, than any other's.") },
};

/* A mark is something that helpers see at a glance. Maps that look the same get the same number. */
typedef guint64 (*MarkFunc) (const CmzMap *map);

static guint64
mark_size (const CmzMap *map)
{
  return (guint64) map->width << 32 | map->height;
}

static guint64
mark_ends (const CmzMap *map)
{
  return (guint64) map->start.x << 48 | (guint64) map->start.y << 32 | map->end.x << 16
         | map->end.y;
}

static guint64
mark_letters (const CmzMap *map)
{
  guint64 letters = 0;

  for (guint cell = 0; cell < map->n_cells; cell++)
    letters |= 1U << (map->cells[cell] & CMZ_CELL_REPORT) / CMZ_REPORT_WAYPOINT;
  return letters >> 1;
}

static guint64
mark_has_letters (const CmzMap *map)
{
  return mark_letters (map) != 0;
}

/* Whether no alias has the real map's mark, while the aliases have at most @max_marks different
 * ones. Where every map has a mark of its own, none stands out. */
static gboolean
stands_alone (const CmzChallenge *challenge, MarkFunc mark, guint max_marks)
{
  const guint64 real = mark (challenge->real);
  g_autofree guint64 *marks = g_new (guint64, challenge->aliases->len);
  g_autoptr (GHashTable) seen = g_hash_table_new (g_int64_hash, g_int64_equal);

  for (guint i = 0; i < challenge->aliases->len; i++)
    {
      marks[i] = mark (cmz_challenge_get_alias (challenge, i)->map);
      if (marks[i] == real)
        return FALSE;
      g_hash_table_add (seen, &marks[i]);
    }
  return g_hash_table_size (seen) <= max_marks;
}

static CmzGiveaways
find_marks (const CmzChallenge *challenge)
{
  const guint few = challenge->aliases->len / 2;
  /* The maps of a deck mix the same few letters in many ways, and some mixes occur only once. */
  const gboolean by_letters =
      stands_alone (challenge, mark_letters, 1) || stands_alone (challenge, mark_has_letters, 1);

  return stands_alone (challenge, mark_size, few) << CMZ_GIVEAWAY_SIZE
         | stands_alone (challenge, mark_ends, few) << CMZ_GIVEAWAY_END
         | by_letters << CMZ_GIVEAWAY_WAYPOINTS;
}

typedef enum
{
  LOW = 1,
  HIGH = 2,
  EITHER = LOW | HIGH
} Side;

/* A rule that looks for an outlier in one member of CmzStanding. */
typedef struct
{
  CmzGiveaway giveaway;
  gsize member;
  Side side;
  double deviations; /* how far out the real map must be in a large set */
  double grain;      /* the least deviation, so that a trifle among equal aliases does not count */
  guint partners;    /* the aliases that may be as far out as the real map */
} Rule;

#define MEMBER(name) G_STRUCT_OFFSET (CmzStanding, name)
#define STATISTIC(name) MEMBER (statistics[CMZ_STATISTIC_##name])

static const Rule rules[] = {
  { .giveaway = CMZ_GIVEAWAY_MOST_TYPICAL,
    .member = MEMBER (differences),
    .side = LOW,
    .deviations = 2,
    .grain = 0.25 },
  { .giveaway = CMZ_GIVEAWAY_ODD_ONE_OUT,
    .member = MEMBER (differences),
    .side = HIGH,
    .deviations = 3,
    .grain = 0.25 },
  { .giveaway = CMZ_GIVEAWAY_CLOSEST_PAIR,
    .member = MEMBER (nearest),
    .side = LOW,
    .deviations = 4,
    .grain = 1,
    .partners = 1 },
  { .giveaway = CMZ_GIVEAWAY_STEADY_FALL,
    .member = MEMBER (falls),
    .side = HIGH,
    .deviations = 2,
    .grain = 0.5,
    .partners = 1 },
  { .giveaway = CMZ_GIVEAWAY_STEPS,
    .member = STATISTIC (STEPS),
    .side = EITHER,
    .deviations = 3.5,
    .grain = 1 },
  { .giveaway = CMZ_GIVEAWAY_WALLS,
    .member = STATISTIC (WALLS),
    .side = EITHER,
    .deviations = 3.5,
    .grain = 1 },
  { .giveaway = CMZ_GIVEAWAY_DEAD_ENDS,
    .member = STATISTIC (DEAD_ENDS),
    .side = EITHER,
    .deviations = 3.5,
    .grain = 1 },
  { .giveaway = CMZ_GIVEAWAY_CHOKES,
    .member = STATISTIC (CHOKES),
    .side = EITHER,
    .deviations = 3.5,
    .grain = 1 },
  { .giveaway = CMZ_GIVEAWAY_WALL_CLUSTERS,
    .member = STATISTIC (WALL_CLUSTER_INDEX),
    .side = EITHER,
    .deviations = 3.5,
    .grain = 0.1 },
};

/* Whether the real map is an outlier on one side: the high one if @sign is 1, or the low if -1. */
static gboolean
is_outlier (const Rule *rule, int sign, const CmzStanding *standings, guint n_maps)
{
  const double real = G_STRUCT_MEMBER (double, standings, rule->member);
  guint partners = 0;
  guint n = 0;
  double sum = 0;
  double squares = 0;

  for (guint number = 1; number < n_maps; number++)
    {
      const double lead =
          sign * (real - G_STRUCT_MEMBER (double, &standings[number], rule->member));

      /* An unsolvable map has no number of steps, and its NAN passes neither test. */
      partners += lead <= 0;
      if (lead > 0)
        {
          n++;
          sum += lead;
          squares += lead * lead;
        }
    }
  if (partners > rule->partners || n < 2)
    return FALSE;

  const double deviation = sqrt (MAX (0, squares - sum * sum / n) / (n - 1));
  /* A few aliases often lie close together by luck, so a small set needs a wider gap. */
  return sum / n >= rule->deviations * (1 + 2.5 / (n - 1)) * MAX (deviation, rule->grain);
}

/* Whether helpers who side with the majority name the real map at least twice in five, and three
 * times as often as by chance. */
static gboolean
is_majority (const CmzStanding *standings, guint n_maps)
{
  double sum = 0;

  for (guint number = 0; number < n_maps; number++)
    sum += standings[number].majority;
  return standings->majority > sum * MAX (0.4, 3.0 / n_maps);
}

static CmzGiveaways
find_outliers (const CmzChallenge *challenge)
{
  const guint n_maps = challenge->aliases->len + 1;
  g_autofree CmzStanding *standings = cmz_challenge_measure_standings (challenge);
  CmzGiveaways giveaways = is_majority (standings, n_maps) << CMZ_GIVEAWAY_MAJORITY;

  for (const Rule *rule = rules; rule < rules + G_N_ELEMENTS (rules); rule++)
    if (((rule->side & LOW) && is_outlier (rule, -1, standings, n_maps))
        || ((rule->side & HIGH) && is_outlier (rule, 1, standings, n_maps)))
      giveaways |= 1U << rule->giveaway;
  return giveaways;
}

CmzGiveaways
cmz_challenge_find_giveaways (const CmzChallenge *challenge)
{
  if (challenge->aliases->len + 1 < MIN_MAPS)
    return 0;
  return find_marks (challenge) | find_outliers (challenge);
}

static char *
join (CmzGiveaways giveaways, const char *separator, gboolean in_words)
{
  GString *text = g_string_new (NULL);

  for (CmzGiveaway i = 0; i < CMZ_N_GIVEAWAYS; i++)
    if (cmz_giveaways_has (giveaways, i))
      g_string_append_printf (text, "%s%s", text->len > 0 ? separator : "",
                              in_words ? _ (cmz_giveaway_terms[i].help)
                                       : cmz_giveaway_terms[i].name);
  return g_string_free (text, FALSE);
}

char *
cmz_giveaways_to_string (CmzGiveaways giveaways, const char *separator)
{
  return join (giveaways, separator, FALSE);
}

char *
cmz_giveaways_describe (CmzGiveaways giveaways, const char *separator)
{
  return join (giveaways, separator, TRUE);
}

void
cmz_giveaways_add_to_json (CmzGiveaways giveaways, JsonObject *object)
{
  JsonArray *names = cmz_json_add_array (object, "giveaways");

  for (CmzGiveaway i = 0; i < CMZ_N_GIVEAWAYS; i++)
    if (cmz_giveaways_has (giveaways, i))
      json_array_add_string_element (names, cmz_giveaway_terms[i].name);
}
