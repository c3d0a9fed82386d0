/* The folder that holds an experiment. docs/experiments.md lists its files. */

#pragma once

#include "optimizer/experiments/experiment.h"

/* Makes the folder if need be, and returns the path of its trials.csv; free it with g_free().
 * Returns NULL on failure, which includes finding an experiment's files there when @replace is
 * FALSE. */
char *cmz_experiment_folder_prepare (const char *folder, gboolean replace, GError **error);

/* Writes every file but trials.csv, and removes the files that an earlier experiment left for
 * other objectives. */
gboolean cmz_experiment_folder_write (const char *folder, const CmzExperiment *experiment,
                                      const CmzChallenge *challenge, const GPtrArray *runs,
                                      GError **error);
