/* A deck: a challenge in which every map is an equally good real map.
 *
 * Its maps are the leaves of a tree. At the first fork they part into two or three groups, each
 * group parts again at the next fork, and so on down to single maps. docs/decks.md states what a
 * deck promises. This file reads and writes the tree; optimizer/deck makes the maps.
 *
 * Maps are counted as cmz_challenge_get_map() does: the real one is 0.
 */

#pragma once

#include "alias/challenge.h"
#include "maze/base/json.h"

#define CMZ_MIN_DECK_MAPS 2
#define CMZ_MAX_DECK_MAPS (CMZ_MAX_ALIASES + 1)
/* Halving the largest deck ends after this many forks. */
#define CMZ_MAX_FORKS 9
#define CMZ_MAX_PARTS 3

/* What tells the parts of a fork apart. */
typedef enum
{
  CMZ_CLUES_WALLS,
  CMZ_CLUES_WAYPOINTS,
  CMZ_N_CLUES
} CmzClues;

extern const CmzTerm cmz_clue_terms[CMZ_N_CLUES];

/* The steps of the route at which the maps part, in rising order. */
typedef struct
{
  guint len;
  guint steps[CMZ_MAX_FORKS];
} CmzForks;

/* Parses a list such as "5,9,12". */
gboolean cmz_forks_parse (const char *text, CmzForks *forks, GError **error);
/* The caller frees the text, which cmz_forks_parse() reads back. */
char *cmz_forks_to_string (const CmzForks *forks);

/* A map's place in the tree: a digit for each fork, which is the part that the map belongs to
 * there, such as "021". It is empty for a map that was added later and has no place. */
typedef struct
{
  char parts[CMZ_MAX_FORKS + 1];
} CmzPlace;

/* The number of the fork at which two places part, which is how many forks they share. */
guint cmz_places_find_fork (const CmzPlace *a, const CmzPlace *b);
/* A bit for each fork at which none of the @others parts from @place. A whole tree has none. */
guint cmz_places_find_lone_forks (const CmzPlace *place, const CmzPlace *others, guint n_others);

typedef struct
{
  CmzForks forks;
  CmzClues clues;
  const char *seed;  /* interned */
  gboolean is_dealt; /* The real map was drawn by lot, so no map can give it away. */
  guint n_maps;
  CmzPlace places[];
} CmzDeck;

/* A deck without forks or places yet. The caller frees it, like any CmzDeck, with g_free(). */
CmzDeck *cmz_deck_new (guint n_maps);
/* The tree that @challenge records, or NULL if it is no deck. The maps may have been edited since;
 * cmz_deck_check() finds out. */
CmzDeck *cmz_deck_read (const CmzChallenge *challenge);
/* Records @deck in @challenge, which has as many maps. */
void cmz_deck_write (const CmzDeck *deck, CmzChallenge *challenge);

/* A new challenge in which map @number is the real one. The labels stay as they are, since they
 * follow from the maps alone. It works on any challenge. */
CmzChallenge *cmz_challenge_deal (const CmzChallenge *challenge, guint number);
/* The same for a map that is drawn by lot from @seed, which may be the real one again. */
CmzChallenge *cmz_challenge_deal_by_lot (const CmzChallenge *challenge, const char *seed);

/* The promise of a deck that a map breaks. */
typedef enum
{
  CMZ_BREACH_NONE,
  CMZ_BREACH_NO_PLACE,
  CMZ_BREACH_UNSOLVABLE,
  CMZ_BREACH_FRAME,
  CMZ_BREACH_STEPS,
  CMZ_BREACH_EARLY,
  CMZ_BREACH_ROUTE,
  CMZ_BREACH_OPEN,
  CMZ_BREACH_CLUE,
  CMZ_BREACH_ALONE,
  CMZ_N_BREACHES
} CmzBreach;

/* Each has a short label, and as its help a sentence that explains it. */
extern const CmzTerm cmz_breach_terms[CMZ_N_BREACHES];

/* Fills @breaches, which has an entry for each map, and returns how many maps break a promise.
 * Where two maps disagree, the one that disagrees with more maps is blamed; it may be the real
 * one. */
guint cmz_deck_check (const CmzDeck *deck, const CmzChallenge *challenge, CmzBreach *breaches);
