/* Makes and repairs decks. alias/deck.h says what a deck is.
 *
 * The caller owns whatever is returned. On failure or cancelling that is NULL, with the error set.
 * A monitor may be NULL. The countdown is left as it was: see alias/play/simulation.h.
 */

#pragma once

#include "alias/deck.h"
#include "maze/base/monitor.h"

typedef struct
{
  guint n_maps;
  CmzForks forks; /* With none, they are spread over the first two thirds of the route. */
  CmzClues clues;
  const char *seed; /* interned */
  guint threads;    /* 0 means one for each core. */
} CmzDeckSettings;

#define CMZ_DECK_SETTINGS_INIT                                                                     \
  {                                                                                                \
    .n_maps = 8                                                                                    \
  }

/* What had to give way, because the map could not carry what was asked. */
typedef enum
{
  CMZ_CONCESSION_MAPS,      /* There are fewer maps. */
  CMZ_CONCESSION_FORKS,     /* The number of forks did not suit the number of maps. */
  CMZ_CONCESSION_FORK_STEP, /* A fork is at another step. */
  CMZ_CONCESSION_WAYPOINTS, /* The map's own waypoints were removed. */
  CMZ_N_CONCESSIONS
} CmzConcessionKind;

/* Only the names are set; cmz_concession_describe() has the words for people. */
extern const CmzTerm cmz_concession_terms[CMZ_N_CONCESSIONS];

typedef struct
{
  CmzConcessionKind kind;
  guint asked;
  guint got;
} CmzConcession;

/* A sentence or two on what gave way, why, and what would help. */
char *cmz_concession_describe (const CmzConcession *concession);

typedef struct
{
  CmzChallenge *challenge;
  guint steps; /* of every map's optimal route */
  CmzForks forks;
  GArray *concessions; /* of CmzConcession */
  double seconds;
} CmzMadeDeck;

void cmz_made_deck_free (CmzMadeDeck *made);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzMadeDeck, cmz_made_deck_free)

/* A deck around the real map of @challenge, which stays the real one. All aliases are replaced,
 * pinned ones too; the rules, the theme and the rest are kept. */
CmzMadeDeck *cmz_deck_make (const CmzChallenge *challenge, const CmzDeckSettings *settings,
                            const CmzMonitor *monitor, GError **error);

/* A deck of maps that @recipe generates in @frame, with the real one drawn by lot. The recipe's
 * own seed is not used. */
CmzMadeDeck *cmz_deck_generate (const CmzRecipe *recipe, const CmzMap *frame,
                                const CmzDeckSettings *settings, const CmzMonitor *monitor,
                                GError **error);

/* The side of the maps that suits @generator and @n_maps, for when nobody has given a size. */
int cmz_deck_get_usual_side (const CmzGenerator *generator, guint n_maps);

/* Makes an edited deck keep its promises again. The real map stays as it is, and so do as many
 * aliases as still fit it. @challenge must be a deck. */
CmzMadeDeck *cmz_deck_repair (const CmzChallenge *challenge, const CmzMonitor *monitor,
                              GError **error);
