#include "maze/theme/condition.h"

void
cmz_condition_free (CmzCondition *condition)
{
  if (condition != NULL && condition->parts != NULL)
    g_ptr_array_unref (condition->parts);
  g_free (condition);
}

/* Returns the greatest truth among the facts that @fact names, and gives @value to those whose
 * truth has its bit set in @replaced. */
static CmzTruth
visit (const CmzCondition *fact, CmzScope *scope, CmzTruth value, guint replaced)
{
  const CmzPredicate *predicate = fact->predicate;
  CmzType types[CMZ_MAX_ARGUMENTS] = { 0 };
  guint objects[CMZ_MAX_ARGUMENTS] = { 0 };
  CmzTruth truth = CMZ_FALSE;

  for (guint i = 0; i < predicate->n_arguments; i++)
    {
      types[i] = fact->parameters[i] > 0
                     ? (CmzType){ .first = scope->objects[fact->parameters[i] - 1], .count = 1 }
                     : fact->arguments[i];
      objects[i] = types[i].first;
    }
  do
    {
      guint index = 0;

      for (guint i = 0; i < predicate->n_arguments; i++)
        index = index * predicate->types[i].count + objects[i] - predicate->types[i].first;
      if (replaced >> scope->state[predicate->first_fact + index] & 1)
        scope->state[predicate->first_fact + index] = value;
      truth = MAX (truth, scope->state[predicate->first_fact + index]);
      scope->work++;
    }
  while (cmz_types_advance (types, predicate->n_arguments, objects));
  return truth;
}

CmzTruth
cmz_condition_evaluate (const CmzCondition *condition, CmzScope *scope)
{
  if (condition->kind == CMZ_OPERATOR_FACT)
    return visit (condition, scope, CMZ_UNKNOWN, 0);

  const CmzTruth decisive = condition->kind == CMZ_OPERATOR_AND ? CMZ_FALSE : CMZ_TRUE;
  CmzTruth truth = cmz_condition_evaluate (condition->parts->pdata[0], scope);

  if (condition->kind == CMZ_OPERATOR_NOT)
    return CMZ_TRUE - truth;
  if (condition->kind == CMZ_OPERATOR_UNKNOWN)
    return truth == CMZ_UNKNOWN ? CMZ_TRUE : CMZ_FALSE;
  for (guint i = 1; i < condition->parts->len && truth != decisive; i++)
    {
      const CmzTruth next = cmz_condition_evaluate (condition->parts->pdata[i], scope);

      truth = next == decisive || next == CMZ_UNKNOWN ? next : truth;
    }
  return truth;
}

double
cmz_condition_measure (const CmzCondition *condition, CmzScope *scope)
{
  double sum = 0;
  double best = 0;

  if (condition->kind != CMZ_OPERATOR_AND && condition->kind != CMZ_OPERATOR_OR)
    return cmz_condition_evaluate (condition, scope) == CMZ_TRUE;
  for (guint i = 0; i < condition->parts->len; i++)
    {
      const double share = cmz_condition_measure (condition->parts->pdata[i], scope);

      sum += share;
      best = MAX (best, share);
    }
  return condition->kind == CMZ_OPERATOR_AND ? sum / condition->parts->len : best;
}

gboolean
cmz_condition_is_effect (const CmzCondition *condition)
{
  for (guint i = 0; condition->parts != NULL && i < condition->parts->len; i++)
    {
      const CmzCondition *part = condition->parts->pdata[i];

      if (condition->kind == CMZ_OPERATOR_AND ? !cmz_condition_is_effect (part)
                                              : part->kind != CMZ_OPERATOR_FACT)
        return FALSE;
    }
  return condition->kind != CMZ_OPERATOR_OR;
}

void
cmz_effect_apply (const CmzCondition *effect, CmzScope *scope)
{
  static const CmzTruth values[] = { CMZ_TRUE, CMZ_FALSE, CMZ_UNKNOWN };

  if (effect->kind == CMZ_OPERATOR_AND)
    for (guint i = 0; i < effect->parts->len; i++)
      cmz_effect_apply (effect->parts->pdata[i], scope);
  else
    visit (effect->parts != NULL ? effect->parts->pdata[0] : effect, scope, values[effect->kind],
           G_MAXUINT);
}

static gboolean
touches (const GPtrArray *effects, const CmzPredicate *predicate)
{
  for (guint i = 0; i < effects->len; i++)
    {
      const CmzCondition *effect = effects->pdata[i];

      if (effect->parts != NULL ? touches (effect->parts, predicate)
                                : effect->predicate == predicate)
        return TRUE;
    }
  return FALSE;
}

/* Whether @condition can be given the truth @wanted in more than one way. */
static gboolean
is_choice (const CmzCondition *condition, CmzTruth wanted)
{
  for (guint i = 0; condition->parts == NULL && i < condition->predicate->n_arguments; i++)
    if (condition->arguments[i].count > 1)
      return wanted == CMZ_TRUE;
  return condition->kind == (wanted == CMZ_TRUE ? CMZ_OPERATOR_OR : CMZ_OPERATOR_AND);
}

void
cmz_condition_assume (const CmzCondition *condition, CmzTruth wanted, gboolean choices,
                      const GPtrArray *effects, CmzScope *scope)
{
  if (cmz_condition_evaluate (condition, scope) != CMZ_UNKNOWN
      || (is_choice (condition, wanted) && !choices))
    return;
  if (condition->parts == NULL && !touches (effects, condition->predicate))
    visit (condition, scope, wanted, 1U << CMZ_UNKNOWN);
  for (guint i = 0; condition->parts != NULL && i < condition->parts->len; i++)
    cmz_condition_assume (condition->parts->pdata[i],
                          condition->kind == CMZ_OPERATOR_NOT ? CMZ_TRUE - wanted : wanted, choices,
                          effects, scope);
}
