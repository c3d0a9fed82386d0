/* A depth-first search with restarts. A state is closed while it is on the current path. It is
 * dead, and stays closed, once every step from it leads to a closed state.
 *
 * A restart reopens the current path and keeps the dead states closed. That loses no plan: a
 * plan through a dead state goes on to a state that was on the path at the time, which can be
 * reached without the dead one. So if the start is dead, there is no plan. */

#include "maze/theme/planner.h"

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/base/random.h"

/* The search gives up after touching this many facts, which bounds both time and memory. */
#define BUDGET 60000000
#define STATE_OVERHEAD 128
#define DEAD_ENDS_TO_RESTART 16
/* How often a step is taken for variety and not for the goal. */
#define WHIM 0.15

typedef struct
{
  const CmzDomain *domain;
  GArray *required; /* of CmzSubgoal */
  CmzRandom random;
  GHashTable *closed;
  GPtrArray *way; /* of GBytes, which `closed` owns */
  GArray *actions;
  CmzScope here;
  CmzScope there;
  guint8 *nearest; /* to the goal, of all states so far */
  double nearest_share;
} Search;

typedef struct
{
  GBytes *state;
  guint action;
  double share;
  guint n_ties;
} Step;

static const CmzSubgoal *
get_goal (const Search *search, guint index)
{
  const GArray *own = search->domain->goals;

  if (index < own->len)
    return &g_array_index (own, CmzSubgoal, index);
  return index - own->len < search->required->len
             ? &g_array_index (search->required, CmzSubgoal, index - own->len)
             : NULL;
}

static double
measure (const Search *search, CmzScope *scope, gboolean *met)
{
  double sum = 0;
  guint count = 0;

  for (*met = TRUE; get_goal (search, count) != NULL; count++)
    {
      const CmzCondition *condition = get_goal (search, count)->condition;

      sum += cmz_condition_measure (condition, scope);
      *met = *met && cmz_condition_evaluate (condition, scope) == CMZ_TRUE;
    }
  return sum / count;
}

static gboolean
has_budget (const Search *search)
{
  return search->here.work + search->there.work < BUDGET;
}

static gboolean
breaks_requirement (Search *search)
{
  for (guint i = 0; i < search->required->len; i++)
    {
      const CmzCondition *condition = g_array_index (search->required, CmzSubgoal, i).condition;

      if (cmz_condition_evaluate (condition, &search->there) == CMZ_FALSE
          && cmz_condition_evaluate (condition, &search->here) != CMZ_FALSE)
        return TRUE;
    }
  return FALSE;
}

static void
consider (Search *search, guint number, gboolean on_a_whim, Step *best)
{
  const CmzDomainAction *action = &g_array_index (search->domain->actions, CmzDomainAction, number);
  const guint n_facts = search->domain->vocabulary.n_facts;
  gboolean met;

  if (action->precondition != NULL
      && cmz_condition_evaluate (action->precondition, &search->here) != CMZ_TRUE)
    return;
  memcpy (search->there.state, search->here.state, n_facts);
  memcpy (search->there.objects, search->here.objects, sizeof search->here.objects);
  search->there.work += n_facts;
  cmz_effect_apply (action->effect, &search->there);

  g_autoptr (GBytes) state = g_bytes_new (search->there.state, n_facts);
  if (breaks_requirement (search) || g_hash_table_contains (search->closed, state))
    return;

  const double share = on_a_whim ? 0 : measure (search, &search->there, &met);
  if (share > best->share)
    best->n_ties = 0;
  if (share >= best->share && cmz_random_below (&search->random, ++best->n_ties) == 0)
    {
      g_clear_pointer (&best->state, g_bytes_unref);
      *best = (Step){
        .state = g_steal_pointer (&state), .action = number, .share = share, .n_ties = best->n_ties
      };
    }
}

static Step
choose_step (Search *search)
{
  const gboolean on_a_whim = cmz_random_fraction (&search->random) < WHIM;
  Step best = { NULL };

  for (guint number = 0; number < search->domain->actions->len; number++)
    {
      const CmzParameters *parameters =
          &g_array_index (search->domain->actions, CmzDomainAction, number).parameters;

      for (guint i = 0; i < parameters->count; i++)
        search->here.objects[i] = parameters->types[i].first;
      do
        consider (search, number, on_a_whim, &best);
      while (has_budget (search)
             && cmz_types_advance (parameters->types, parameters->count, search->here.objects));
    }
  return best;
}

static void
enter (Search *search, GBytes *state)
{
  g_hash_table_add (search->closed, state);
  g_ptr_array_add (search->way, state);
  /* Keeping a state costs more than its bytes. */
  search->here.work += STATE_OVERHEAD;
}

static gboolean
run (Search *search)
{
  const guint n_facts = search->domain->vocabulary.n_facts;
  GPtrArray *way = search->way;
  gboolean met = FALSE;

  enter (search, g_bytes_new (search->here.state, n_facts));
  for (guint dead_ends = 0; way->len > 0;)
    {
      memcpy (search->here.state, g_bytes_get_data (way->pdata[way->len - 1], NULL), n_facts);
      g_array_set_size (search->actions, way->len - 1);

      const double share = measure (search, &search->here, &met);
      if (met || !has_budget (search))
        break;
      if (share >= search->nearest_share)
        {
          search->nearest_share = share;
          memcpy (search->nearest, search->here.state, n_facts);
        }

      const Step step = choose_step (search);
      if (step.state != NULL)
        {
          enter (search, step.state);
          g_array_append_val (search->actions, step.action);
          continue;
        }
      g_ptr_array_remove_index (way, way->len - 1);
      if (++dead_ends % DEAD_ENDS_TO_RESTART == 0)
        while (way->len > 1)
          g_hash_table_remove (search->closed, g_ptr_array_remove_index (way, way->len - 1));
    }
  return met;
}

static void
explain (const Search *search, const char *const *required, GError **error)
{
  g_autoptr (GString) unmet = g_string_new (NULL);

  for (guint i = 0; get_goal (search, i) != NULL; i++)
    {
      const CmzSubgoal *goal = get_goal (search, i);

      if (cmz_condition_evaluate (goal->condition, &(CmzScope){ .state = search->nearest })
          == CMZ_TRUE)
        continue;
      g_string_append (unmet, unmet->len > 0 ? ", " : "");
      if (goal->line > 0)
        /* Translators: an item of the list in "The nearest misses %s". */
        g_string_append_printf (unmet, _ ("the goal '%s' (line %u)"), goal->name, goal->line);
      else
        /* Translators: an item of the list in "The nearest misses %s"; %s is a condition. */
        g_string_append_printf (unmet, _ ("the required '%s'"), goal->name);
    }
  if (search->required->len == 0)
    {
      g_set_error (error, CMZ_ERROR, CMZ_ERROR_IMPOSSIBLE,
                   /* Translators: %s lists the goals that the best attempt does not meet. */
                   has_budget (search) ? _ ("No plan exists. The nearest misses %s")
                                       /* Translators: %s lists the goals that the best attempt
                                        * does not meet. */
                                       : _ ("The search gave up. The nearest plan misses %s"),
                   unmet->str);
      /* Translators: this is appended to a list of goals that were not met. */
      cmz_suffix_error (error, _ (". Check the actions that lead there"));
      return;
    }

  /* The requirements are the likelier cause, even where the nearest plan meets them. */
  g_autofree char *all = g_strjoinv (", ", (char **) required);
  g_set_error (error, CMZ_ERROR, CMZ_ERROR_IMPOSSIBLE,
               has_budget (search)
                   /* Translators: the required conditions, then the goals that were not met. */
                   ? _ ("No plan exists with '%s': require less. The nearest misses %s")
                   /* Translators: the required conditions, then the goals that were not met. */
                   : _ ("The search gave up on '%s': require less. The nearest plan misses %s"),
               all, unmet->str);
}

static gboolean
require (Search *search, const char *text, GError **error)
{
  const CmzDomain *domain = search->domain;
  const CmzSubgoal goal = { .name = text,
                            .line = 0,
                            .condition =
                                cmz_condition_parse (text, &domain->vocabulary, NULL, error) };

  if (goal.condition == NULL)
    {
      /* Translators: this is put before an error message; %s is a condition. */
      g_prefix_error (error, _ ("The required '%s': "), text);
      return FALSE;
    }
  g_array_append_val (search->required, goal);
  return TRUE;
}

/* Assumes the required facts. Those that leave no choice are set first, so that a choice made
 * for another requirement cannot contradict them. */
static void
assume_required (Search *search)
{
  const GArray *actions = search->domain->actions;
  g_autoptr (GPtrArray) effects = g_ptr_array_new ();

  for (guint i = 0; i < actions->len; i++)
    g_ptr_array_add (effects, g_array_index (actions, CmzDomainAction, i).effect);
  for (gboolean choices = FALSE; choices <= TRUE; choices++)
    for (guint i = 0; i < search->required->len; i++)
      cmz_condition_assume (g_array_index (search->required, CmzSubgoal, i).condition, CMZ_TRUE,
                            choices, effects, &search->here);
}

CmzPlan *
cmz_plan_find (const CmzDomain *domain, const char *const *required, guint64 seed, GError **error)
{
  const guint n_facts = domain->vocabulary.n_facts;
  g_autoptr (GArray) goals = cmz_subgoal_array_new ();
  g_autoptr (GHashTable) closed =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autoptr (GPtrArray) way = g_ptr_array_new ();
  g_autofree guint8 *trial = g_malloc (n_facts);
  g_autofree guint8 *nearest = g_memdup2 (domain->start, n_facts);
  g_autoptr (CmzPlan) plan = g_new (CmzPlan, 1);

  *plan = (CmzPlan){ .state = g_memdup2 (domain->start, n_facts),
                     .actions = g_array_new (FALSE, FALSE, sizeof (guint)) };

  Search search = { .domain = domain,
                    .required = goals,
                    .random = { .state = seed },
                    .closed = closed,
                    .way = way,
                    .actions = plan->actions,
                    .here = { .state = plan->state },
                    .there = { .state = trial },
                    .nearest = nearest };
  for (guint i = 0; required != NULL && required[i] != NULL; i++)
    if (!require (&search, required[i], error))
      return NULL;
  assume_required (&search);
  if (run (&search))
    return g_steal_pointer (&plan);
  explain (&search, required, error);
  return NULL;
}

void
cmz_plan_free (CmzPlan *plan)
{
  g_free (plan->state);
  g_array_unref (plan->actions);
  g_free (plan);
}
