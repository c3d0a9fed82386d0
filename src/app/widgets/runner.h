/* A button that starts long work, and then shows its progress beside a Stop button.
 *
 * Property: "label". Signals: "run" when it is clicked, "tick" while the work goes on, and "stop"
 * when Stop is clicked, after the job has been asked to stop.
 */

#pragma once

#include "src/app/model/job.h"
#include "src/app/widgets/panel.h"

#define CMZ_TYPE_RUNNER (cmz_runner_get_type ())
G_DECLARE_FINAL_TYPE (CmzRunner, cmz_runner, CMZ, RUNNER, CmzPanel)

/* Like cmz_job_start(). The `done` function of @kind must call cmz_runner_finish() or
 * cmz_runner_reset(). */
void cmz_runner_start (CmzRunner *self, const CmzJobKind *kind, gpointer owner,
                       const CmzChallenge *input, gconstpointer data);
/* The same, for a job whose output will replace the document. The job is dropped if the document
 * changes first. */
void cmz_runner_start_edit (CmzRunner *self, const CmzJobKind *kind, gpointer owner,
                            const CmzChallenge *input, gconstpointer data);

/* Commits the job's output, if it has one, or shows its error under @heading and returns FALSE. */
gboolean cmz_runner_finish (CmzRunner *self, const CmzJob *job, const char *heading);

/* Drops the job without waiting for it, and shows the button again. */
void cmz_runner_reset (CmzRunner *self);

/* The job that is running, or NULL. */
CmzJob *cmz_runner_get_job (CmzRunner *self);
void cmz_runner_set_status (CmzRunner *self, const char *text);
