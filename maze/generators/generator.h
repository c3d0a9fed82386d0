/* The table of generators. Flags, help and the app's rows are all built from it, so a new
 * generator is one file that defines a CmzGenerator, and its row in generator.c.
 *
 * Generators, their parameters and their terms are static, and are never freed. Only @error may
 * be NULL. */

#pragma once

#include "maze/base/json.h"
#include "maze/base/random.h"
#include "maze/base/values.h"
#include "maze/map.h"

#define CMZ_MAX_PARAMETERS 12

typedef enum
{
  CMZ_PARAMETER_SHARE,
  CMZ_PARAMETER_WHOLE,
  CMZ_PARAMETER_CHOICE
} CmzParameterType;

/* A setting of a generator. Every value is held as a double; for a choice it is the row in
 * `choices`. */
typedef struct
{
  CmzTerm term;
  CmzParameterType type;
  double min;
  double max;
  double initial;
  double random_min; /* the range that random parameters come from */
  double random_max;
  CmzTerms choices;
} CmzParameter;

/* Which of the start and the end a generator may place, because the user has not. */
typedef enum
{
  CMZ_FREE_START = 1,
  CMZ_FREE_END = 2,
  CMZ_FREE_BOTH = 3
} CmzFreeEnds;

/* Fills @map, which arrives with its size, start, end and locked cells, and otherwise all rooms.
 * Leaves locked cells as they are, and the start and the end as rooms. May move the @free_ends. */
typedef void (*CmzGenerateFunc) (CmzMap *map, const double *values, CmzFreeEnds free_ends,
                                 CmzRandom *random);

typedef struct
{
  CmzTerm term;
  CmzGenerateFunc generate;
  const CmzParameter *parameters;
  guint n_parameters;
  int min_side; /* the shortest side of a map that it can fill, or 0 */
  gboolean places_ends;
  gboolean connects; /* its maps are always solvable, unless cells are locked */
} CmzGenerator;

extern const CmzGenerator cmz_generator_connected;
extern const CmzGenerator cmz_generator_cellular;
extern const CmzGenerator cmz_generator_prim;
extern const CmzGenerator cmz_generator_backtracker;
extern const CmzGenerator cmz_generator_cave;
extern const CmzGenerator cmz_generator_hilbert;
extern const CmzGenerator cmz_generator_islands;

/* Ends in NULL. The first is the default. */
extern const CmzGenerator *const cmz_generators[];

CmzTerms cmz_generator_get_terms (void);
/* Returns NULL and sets @error if no generator has that name. */
const CmzGenerator *cmz_generator_find (const char *name, GError **error);

static inline CmzTerms
cmz_generator_get_parameters (const CmzGenerator *generator)
{
  return (CmzTerms){ .rows = generator->parameters,
                     .n_rows = generator->n_parameters,
                     .row_size = sizeof (CmzParameter) };
}

/* Lists the parameters of some generators, each name once. Bit i of @rows selects
 * cmz_generators[i]. Free the array with g_ptr_array_unref(). */
GPtrArray *cmz_generators_list_parameters (guint rows);

/* Draws a value for each parameter from its random range. */
void cmz_generator_randomize (const CmzGenerator *generator, double *values, CmzRandom *random);

/* Moves each share by up to a twentieth of itself. */
void cmz_generator_nudge (const CmzGenerator *generator, double *values, CmzRandom *random);

gboolean cmz_parameter_parse (const CmzParameter *parameter, const char *text, double *value,
                              GError **error);
/* Returns a node that the caller owns, holding a number or the name of a choice. */
JsonNode *cmz_parameter_to_json (const CmzParameter *parameter, double value);
/* The text that cmz_parameter_parse() reads back as @value. Free it with g_free(). */
char *cmz_parameter_format (const CmzParameter *parameter, double value);

/* Moves the @free_ends to the given places, unless a locked wall or the other end is in the way. */
void cmz_map_move_ends (CmzMap *map, CmzFreeEnds free_ends, CmzPoint start, CmzPoint end);

/* floor (@share * @total), as a person would work it out: 0.29 of 100 is 29, though the product
 * of the doubles falls just short. */
static inline guint
cmz_share_of (double share, guint total)
{
  return (guint) (share * total + 1e-7);
}
