/* Seeded sets of maps of each kind, for judging how well they hide the real map. */

#pragma once

#include "optimizer/deck/make-deck.h"

typedef enum
{
  TEST_SET_DECK,      /* around a plainly generated map */
  TEST_SET_TEXT_DECK, /* the same, with the map's recipe unknown, as for a text file */
  TEST_SET_DEALT_DECK,
  TEST_SET_DESIGN,
  TEST_SET_LIKE_REAL,
  TEST_SET_ALIASES,
  TEST_N_SETS
} TestSetKind;

extern const char *const test_set_names[TEST_N_SETS];

typedef struct
{
  TestSetKind kind;
  const CmzGenerator *generator;
  int side; /* 0 means the usual one for a deck. */
  guint n_maps;
  CmzClues clues;
} TestSet;

/* Returns a challenge that the caller frees, or NULL if the map that @seed gives cannot carry the
 * set. @conceded, which may be NULL, is set to whether a deck needed concessions. */
CmzChallenge *test_make_set (const TestSet *set, guint seed, gboolean *conceded);
