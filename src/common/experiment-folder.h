/* The folder that holds an experiment. docs/experiments.md lists its files. */

#pragma once

#include "optimizer/experiments/experiment.h"

/* Makes the folder if need be, and returns the path of its trace. Unless @replace, fails if the
 * folder has files of another experiment. */
char *cmz_experiment_folder_prepare (const char *folder, gboolean replace, GError **error);

/* Writes all but the trace, and removes what an earlier experiment left of other objectives. */
gboolean cmz_experiment_folder_write (const char *folder, const CmzExperiment *experiment,
                                      const CmzChallenge *challenge, const GPtrArray *runs,
                                      GError **error);
