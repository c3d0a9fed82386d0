/* Aliases that no longer fit their real map, and mending them. */

#pragma once

#include "alias/challenge.h"
#include "alias/graph.h"
#include "maze/base/monitor.h"

typedef enum
{
  CMZ_FAULT_NONE,
  CMZ_FAULT_UNSOLVABLE,
  CMZ_FAULT_UNTELLABLE,
  CMZ_FAULT_IN_ZONE,
  CMZ_N_FAULTS
} CmzFault;

extern const CmzTerm cmz_fault_terms[CMZ_N_FAULTS];

CmzFault cmz_find_fault (const CmzGraph *graph, guint min_steps, const CmzMap *alias);

/* Returns a copy of @challenge in which each faulty alias is changed as little as will mend it,
 * or else is replaced by a fresh candidate. Free it with cmz_challenge_free(). Returns NULL and
 * sets @error on failure or cancelling. @monitor may be NULL. */
CmzChallenge *cmz_challenge_repair (const CmzChallenge *challenge, const CmzMonitor *monitor,
                                    GError **error);
