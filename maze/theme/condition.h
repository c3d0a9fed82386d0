/* Conditions on facts, in Kleene's logic of three values. Effects are written the same way. The
 * parsers return a condition to free with cmz_condition_free(), or NULL with @error set. */

#pragma once

#include "maze/theme/vocabulary.h"

typedef enum
{
  CMZ_OPERATOR_FACT,
  CMZ_OPERATOR_NOT,
  CMZ_OPERATOR_UNKNOWN,
  CMZ_OPERATOR_AND,
  CMZ_OPERATOR_OR
} CmzOperator;

typedef struct
{
  CmzOperator kind;
  GPtrArray *parts; /* the operands; NULL for a fact */
  const CmzPredicate *predicate;
  CmzType arguments[CMZ_MAX_ARGUMENTS];
  guint8 parameters[CMZ_MAX_ARGUMENTS]; /* 1 + the parameter that stands there, or 0 */
} CmzCondition;

/* The parameters of an action. */
typedef struct
{
  guint count;
  const char *names[CMZ_MAX_ARGUMENTS];
  CmzType types[CMZ_MAX_ARGUMENTS];
} CmzParameters;

typedef struct
{
  guint8 *state;                    /* a CmzTruth for each fact */
  guint objects[CMZ_MAX_ARGUMENTS]; /* what the parameters stand for */
  guint64 work;                     /* counts the facts that are touched */
} CmzScope;

/* @parameters may be NULL. Fails with CMZ_ERROR_USAGE. */
CmzCondition *cmz_condition_parse (const char *text, const CmzVocabulary *vocabulary,
                                   const CmzParameters *parameters, GError **error);
/* The same for a list of facts, each with at most one `not` or `unknown`. */
CmzCondition *cmz_effect_parse (const char *text, const CmzVocabulary *vocabulary,
                                const CmzParameters *parameters, GError **error);
void cmz_condition_free (CmzCondition *condition);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzCondition, cmz_condition_free)

/* Evaluates @condition. A fact about a type is true if it is true of any object of that type. */
CmzTruth cmz_condition_evaluate (const CmzCondition *condition, CmzScope *scope);
/* How much of it is true, from 0 to 1: the mean for `and`, and the best for `or`. */
double cmz_condition_measure (const CmzCondition *condition, CmzScope *scope);

gboolean cmz_condition_is_effect (const CmzCondition *condition);
/* Applies the parts of @effect from left to right. A fact about a type is set for all its
 * objects. */
void cmz_effect_apply (const CmzCondition *effect, CmzScope *scope);
/* Tries to give @condition the truth @wanted, by setting unknown facts of kinds that none of
 * @effects changes. Where any one of several facts would do, it sets them all if @choices is
 * set, and otherwise none. */
void cmz_condition_assume (const CmzCondition *condition, CmzTruth wanted, gboolean choices,
                           const GPtrArray *effects, CmzScope *scope);
