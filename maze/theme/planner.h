/* Finds actions that lead from a domain's start to its goal (Macedo 2018, section 4.1.4). */

#pragma once

#include "maze/theme/domain.h"

typedef struct
{
  guint8 *state;   /* at the end */
  GArray *actions; /* the number of each that was taken, as guint */
} CmzPlan;

/* Returns a plan to free with cmz_plan_free(), or NULL with @error set. The plan must also meet
 * the conditions in @required, which may be NULL, and no action may make one of them false.
 * Required facts that no action changes hold from the start. */
CmzPlan *cmz_plan_find (const CmzDomain *domain, const char *const *required, guint64 seed,
                        GError **error);
void cmz_plan_free (CmzPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzPlan, cmz_plan_free)

/* Whether the fact is true at the end, and was not at the domain's start. */
static inline gboolean
cmz_plan_decides (const CmzPlan *plan, const CmzDomain *domain, guint fact)
{
  return plan->state[fact] == CMZ_TRUE && domain->start[fact] != CMZ_TRUE;
}
