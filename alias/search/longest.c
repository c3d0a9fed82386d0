/* The longest best path made of legs.
 *
 * Every leg rules out an alias, so the states (room, aliases still in) form a graph without
 * cycles, and the longest way through it is a depth-first search that remembers each state's
 * answer.
 */

#include "alias/search/private.h"

/* The budget is counted in scanned rooms. A leg costs several, for its two hash look-ups. */
#define UNITS_PER_STATE 30
#define UNITS_PER_LEG 6

typedef struct
{
  guint32 steps; /* of the longest way on from here that is known; 0 while there is none */
  CmzLeg leg;    /* how that way begins */
} Answer;

typedef struct
{
  guint32 answer;
  guint32 in;
  guint32 first_leg;
  guint32 end_leg; /* legs are taken from the far end, so a search cut short has seen long walks */
} Frame;

typedef struct
{
  CmzSearch *search;
  guint n_answers;
  guint depth;
} Descent;

static guint32 *
look_up (CmzSearch *search, guint room, guint in)
{
  return cmz_index_look_up (&search->index, (guint64) in << 32 | room);
}

/* Opens a frame for a state met for the first time, and returns the number of its answer. */
static guint
push (Descent *descent, guint room, guint in)
{
  CmzSearch *search = descent->search;
  Frame *stack = search->stack.data;
  const guint first = descent->depth > 0 ? stack[descent->depth - 1].end_leg : 0;
  const guint end = cmz_search_find_legs (search, room, cmz_set_pool_get (&search->sets, in),
                                          CMZ_LEGS_ALL, NULL, first);
  const guint answer = descent->n_answers++;

  cmz_scratch_fit (&search->states, Answer, descent->n_answers)[answer].steps = 0;
  stack[descent->depth++] =
      (Frame){ .answer = answer, .in = in, .first_leg = first, .end_leg = end };
  search->spent += (guint64) (end - first) * (UNITS_PER_LEG + 2 * (search->telling->words - 1));
  return answer;
}

/* Scores the frame's next leg, or goes down into the state behind it if that is new. */
static void
try_leg (Descent *descent, Frame *frame)
{
  CmzSearch *search = descent->search;
  const CmzLeg leg = ((const CmzLeg *) search->legs.data)[frame->end_leg - 1];
  const guint target = cmz_leg_get_target (search, leg);
  const guint rest =
      cmz_set_pool_subtract (&search->sets, frame->in, cmz_telling_at (search->telling, target));
  Answer *answers = search->states.data;
  guint steps = leg.steps;

  if (rest != CMZ_EMPTY_SET)
    {
      const gboolean bounces = cmz_report_blocks (search->nodes[target].report);
      const guint room = bounces ? leg.from : target;
      guint32 *known = look_up (search, room, rest);

      if (*known == CMZ_INDEX_NEW)
        {
          *known = push (descent, room, rest);
          return;
        }
      steps += bounces + answers[*known].steps;
    }

  if (steps > answers[frame->answer].steps)
    answers[frame->answer] = (Answer){ .steps = steps, .leg = leg };
  frame->end_leg--;
}

/* Follows the answers from the start into `trial`, as far as there are any. */
static void
trace (CmzSearch *search)
{
  guint room = CMZ_START_NODE;
  CmzSet in;

  cmz_set_copy (in, search->telling->tellable, CMZ_MAX_SET_WORDS);
  g_byte_array_set_size (search->trial, 0);
  while (!cmz_set_is_empty (in, search->telling->words))
    {
      const guint known = *look_up (search, room, cmz_set_pool_add (&search->sets, in));
      const Answer *answers = search->states.data;

      if (known == CMZ_INDEX_NEW || answers[known].steps == 0)
        return;
      cmz_search_find_legs (search, room, in, CMZ_LEGS_ALL, NULL, 0);
      room = cmz_search_take_leg (search, answers[known].leg, in, search->trial);
    }
}

/* Makes the answers on the stack lead to the longest walk that was met: each frame takes the leg
 * that it was trying, unless it has finished a longer one. */
static void
unwind (const Descent *descent)
{
  const CmzSearch *search = descent->search;
  const Frame *stack = search->stack.data;
  Answer *answers = search->states.data;

  for (guint depth = descent->depth - 1; depth > 0; depth--)
    {
      const Frame *frame = &stack[depth - 1];
      const CmzLeg leg = ((const CmzLeg *) search->legs.data)[frame->end_leg - 1];
      const guint steps = leg.steps + answers[stack[depth].answer].steps;

      if (steps > answers[frame->answer].steps)
        answers[frame->answer] = (Answer){ .steps = steps, .leg = leg };
    }
}

void
cmz_search_longest (CmzSearch *search, CmzWant want)
{
  const CmzTelling *telling = search->telling;
  Frame *stack = cmz_scratch_fit (&search->stack, Frame, telling->n_aliases);
  Descent descent = { .search = search };

  cmz_search_open_budget (search, UNITS_PER_STATE);
  cmz_index_reset (&search->index);
  cmz_set_pool_reset (&search->sets, telling->words);

  const guint all = cmz_set_pool_add (&search->sets, telling->tellable);
  const guint first = push (&descent, CMZ_START_NODE, all);
  *look_up (search, CMZ_START_NODE, all) = first;

  while (descent.depth > 0 && cmz_search_spend (search, 0))
    {
      Frame *frame = &stack[descent.depth - 1];

      if (frame->first_leg < frame->end_leg)
        try_leg (&descent, frame);
      else
        descent.depth--;
    }

  search->outcome.paths[CMZ_PATH_LONGEST_BEST].exact = descent.depth == 0;
  if (descent.depth > 0)
    {
      if (!(want & CMZ_WANT_FALLBACK) || g_cancellable_is_cancelled (search->cancellable))
        return;
      unwind (&descent);

      /* The shortest best path falls back on this greedy walk too. Offering it here keeps the
       * longest best path from being the shorter of the two. */
      g_byte_array_set_size (search->trial, 0);
      if (cmz_search_finish_greedily (search, FALSE))
        cmz_search_offer (search, CMZ_PATH_LONGEST_BEST);
    }

  trace (search);
  if (cmz_search_finish_greedily (search, FALSE))
    cmz_search_offer (search, CMZ_PATH_LONGEST_BEST);
}
