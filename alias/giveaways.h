/* The check for giveaways: ways in which helpers could pick out the real map from the maps alone,
 * before the first step. docs/giveaways.md explains each rule. */

#pragma once

#include "alias/challenge.h"
#include "maze/base/json.h"

typedef enum
{
  CMZ_GIVEAWAY_SIZE,
  CMZ_GIVEAWAY_END,
  CMZ_GIVEAWAY_WAYPOINTS,
  CMZ_GIVEAWAY_MOST_TYPICAL,
  CMZ_GIVEAWAY_ODD_ONE_OUT,
  CMZ_GIVEAWAY_CLOSEST_PAIR,
  CMZ_GIVEAWAY_STEADY_FALL,
  CMZ_GIVEAWAY_MAJORITY,
  CMZ_GIVEAWAY_STEPS,
  CMZ_GIVEAWAY_WALLS,
  CMZ_GIVEAWAY_DEAD_ENDS,
  CMZ_GIVEAWAY_CHOKES,
  CMZ_GIVEAWAY_WALL_CLUSTERS,
  CMZ_N_GIVEAWAYS
} CmzGiveaway;

/* Each has a name for scripts, a short label, and as its help a sentence in plain words. */
extern const CmzTerm cmz_giveaway_terms[CMZ_N_GIVEAWAYS];

/* A bit for each CmzGiveaway, so 0 means that none was found. */
typedef guint32 CmzGiveaways;

static inline gboolean
cmz_giveaways_has (CmzGiveaways giveaways, CmzGiveaway giveaway)
{
  return (giveaways >> giveaway & 1) != 0;
}

/* Judges any challenge, even one whose maps are unsolvable or differ in size. With fewer than
 * three maps it finds nothing, since neither of two is the odd one. It may run on any thread. */
CmzGiveaways cmz_challenge_find_giveaways (const CmzChallenge *challenge);

/* The names with @separator between them, which is empty for none. The caller frees the text. */
char *cmz_giveaways_to_string (CmzGiveaways giveaways, const char *separator);
/* The translated sentences with @separator between them. The caller frees the text. */
char *cmz_giveaways_describe (CmzGiveaways giveaways, const char *separator);
/* Adds the names to @object as the array `giveaways`. */
void cmz_giveaways_add_to_json (CmzGiveaways giveaways, JsonObject *object);
