/* What a domain can speak of: its types, their objects, and the facts about those.
 *
 * Objects are numbered depth first through the hierarchy, so each type is a run of numbers, and an
 * object is a run of one. Every fact has a number too, and a state is one truth for each.
 */

#pragma once

#include "maze/theme/keys.h"

#define CMZ_MAX_ARGUMENTS 4
#define CMZ_MAX_FACTS 50000

/* In this order, `and` is the least of two and `or` the greatest. */
typedef enum
{
  CMZ_FALSE,
  CMZ_UNKNOWN,
  CMZ_TRUE
} CmzTruth;

typedef struct
{
  guint first;
  guint count;
} CmzType;

/* A kind of fact, such as climate(…). */
typedef struct
{
  const char *name;
  guint n_arguments;
  CmzType types[CMZ_MAX_ARGUMENTS];
  guint first_fact;
} CmzPredicate;

typedef struct
{
  GStringChunk *names;
  GHashTable *types;  /* from the name of a type or an object to its CmzType */
  GPtrArray *objects; /* their names */
  GPtrArray *predicates;
  guint n_facts;
} CmzVocabulary;

/* Reads the groups [types] and [facts]; @types may be NULL. Clear @self even if this fails. */
gboolean cmz_vocabulary_init (CmzVocabulary *self, const CmzKeyGroup *types,
                              const CmzKeyGroup *facts, GError **error);
void cmz_vocabulary_clear (CmzVocabulary *self);

/* These two return NULL for an unknown name. What they find belongs to the vocabulary. */
const CmzType *cmz_vocabulary_find_type (const CmzVocabulary *self, const char *name,
                                         GError **error);
const CmzPredicate *cmz_vocabulary_find_predicate (const CmzVocabulary *self, const char *name);
/* Returns a fact's name, such as "suits(oak, grass)". Free it with g_free(). */
char *cmz_vocabulary_name_fact (const CmzVocabulary *self, guint fact);

/* The length of the word that @text begins with. */
gsize cmz_measure_word (const char *text);
gboolean cmz_check_word (const char *text, GError **error);

static inline gboolean
cmz_type_includes (CmzType type, CmzType other)
{
  return other.first >= type.first && other.first + other.count <= type.first + type.count;
}

/* Steps @objects on to the next choice of one from each of @types, like an odometer. After the
 * last it returns FALSE, and is at the first again. */
static inline gboolean
cmz_types_advance (const CmzType *types, guint n_types, guint *objects)
{
  for (guint i = n_types; i-- > 0;)
    {
      if (++objects[i] < types[i].first + types[i].count)
        return TRUE;
      objects[i] = types[i].first;
    }
  return FALSE;
}
