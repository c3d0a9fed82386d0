/* Alias sets made to order, with a given pace.
 *
 * The caller owns every result, and releases it with cmz_design_free() or g_free(). A function with
 * @error returns NULL when it fails or is cancelled. @monitor may be NULL.
 */

#pragma once

#include "alias/challenge.h"
#include "maze/base/monitor.h"
#include "optimizer/design/target.h"

#define CMZ_MAX_DESIGN_DISTANCE 10000

typedef struct
{
  GArray *target;
  CmzPathKind along; /* the optimal path, or an agent's */
  guint min_steps;
  double min_distance;
  double max_distance; /* INFINITY for none */
  gboolean vary_end;
  const char *seed; /* interned */
} CmzBrief;

/* Returns the default brief for @target: the optimal path, any distance, and a shared zone that
 * ends just before the first fall. It borrows @target, and has no seed yet. */
CmzBrief cmz_brief_for_target (GArray *target);

/* Why an alias does not fall at a step. */
typedef enum
{
  CMZ_OBSTACLE_NONE,
  CMZ_OBSTACLE_ZONE,
  CMZ_OBSTACLE_END,
  CMZ_OBSTACLE_PAST_END,
  CMZ_OBSTACLE_SHUT,
  CMZ_OBSTACLE_SCARCE,
  CMZ_OBSTACLE_PIN,
  CMZ_OBSTACLE_AGENT,
  CMZ_N_OBSTACLES
} CmzObstacle;

/* Each `help` is the reason, as a clause. */
extern const CmzTerm cmz_obstacle_terms[CMZ_N_OBSTACLES];

typedef struct
{
  guint target;
  guint fall;
  CmzObstacle obstacle;
} CmzMiss;

typedef struct
{
  CmzChallenge *challenge;
  guint pace_error;
  guint centrality_rank;
  GArray *misses; /* of CmzMiss, one for each target that is not met */
  double seconds;
} CmzDesign;

/* The paths that a target can lie along, from CMZ_PATH_OPTIMAL on. */
extern const CmzTerms cmz_design_paths;

/* Designs an alias set to @brief. Pinned aliases stay, and each takes the place of one target. */
CmzDesign *cmz_design (const CmzChallenge *challenge, const CmzBrief *brief,
                       const CmzMonitor *monitor, GError **error);
void cmz_design_free (CmzDesign *design);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzDesign, cmz_design_free)

/* Explains each distinct miss in a line, up to @max_lines. The text is empty if there are none. */
char *cmz_design_explain (const CmzDesign *design, guint max_lines);
