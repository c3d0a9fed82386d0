/* What the tests share: maps and challenges in few words, and files. */

#pragma once

#include "alias/challenge-file.h"
#include "maze/base/error.h"

/* Starts GLib's framework, and moves into a fresh folder that goes when the program ends. */
void test_init (int *argc, char ***argv);

/* From rows with "/" between them. */
CmzMap *test_map (const char *rows);
char *test_map_to_string (const CmzMap *map);
#define assert_map(map, rows)                                                                      \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *seen = test_map_to_string (map);                                              \
    g_assert_cmpstr (seen, ==, rows);                                                              \
  }                                                                                                \
  G_STMT_END

/* From maps with " " between them, the real one first. */
CmzChallenge *test_challenge (const char *maps);
/* The thesis's map with five generated aliases. */
CmzChallenge *test_thesis_challenge (const char *seed);

/* Noise of any size up to @max_side, with its ends anywhere. It may be unsolvable. */
CmzMap *test_random_map (CmzRandom *random, int max_side);
/* Solvable maps: some aliases differ from the real map in a few cells, and some in everything. */
CmzChallenge *test_random_challenge (CmzRandom *random, int max_side, guint n_aliases);

/* A square map, with the generator's defaults. */
CmzMap *test_generate (const CmzGenerator *generator, int side, const char *seed);
/* Aliases that differ in three cells each are the hardest: no step rules out many. Without a
 * @generator the real map is open. */
CmzChallenge *test_near_challenge (const CmzGenerator *generator, int side, guint count,
                                   guint seed);

/* Steps to the end from every cell, by plain relaxation; G_MAXINT where there is no way. */
int *test_measure_steps (const CmzMap *map);
/* Asserts all that a generated alias set promises. */
void assert_alias_set (const CmzChallenge *challenge);

/* The path of a file of the source tree. */
const char *test_source (const char *path);
char *test_read (const char *path);
void test_write (const char *path, const char *text);
void test_write_challenge (const char *path, const CmzChallenge *challenge);
void assert_same_files (const char *path, const char *other);

#define assert_contains(text, part)                                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    if (strstr ((text), (part)) == NULL)                                                           \
      g_error ("%s: '%s' is not in: %s", G_STRLOC, (part), (text));                                \
  }                                                                                                \
  G_STMT_END

/* Asserts the code of *@error and a part of its message, and clears it. */
#define assert_failure(error, code, part)                                                          \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_assert_error (*(error), CMZ_ERROR, code);                                                    \
    assert_contains ((*(error))->message, part);                                                   \
    g_clear_error (error);                                                                         \
  }                                                                                                \
  G_STMT_END
