/* Work on another thread, whose result comes back on the main one.
 *
 * An owner keeps a slot for each kind of work. Starting a job in a slot drops the one that is
 * there, and waits for it to give up, so stale results never arrive and jobs never pile up.
 */

#pragma once

#include "alias/challenge.h"
#include "maze/base/monitor.h"

typedef struct CmzJob CmzJob;

typedef struct
{
  void (*work) (CmzJob *job);
  /* Not called for a job that was dropped. The slot is empty by then. */
  void (*done) (gpointer owner, CmzJob *job);
  gsize size;           /* of `data` */
  GDestroyNotify clear; /* frees what is within `data`; may be NULL */
} CmzJobKind;

/* All that a job holds is freed after `done`, which may steal from it. */
struct CmzJob
{
  CmzChallenge *input; /* the job's own copy, or NULL */
  gpointer data;
  CmzMonitor monitor;
  CmzChallenge *output;
  GError *error;

  /*< private >*/
  const CmzJobKind *kind;
  gpointer owner;
  CmzJob **slot; /* NULL once dropped */
  CmzJob *successor;
  GDestroyNotify on_gone;
  gpointer on_gone_data;
  gint dropped;
  gint progress;
};

/* Copies @input and the bytes of @data; either may be NULL. */
void cmz_job_start (CmzJob **slot, const CmzJobKind *kind, gpointer owner,
                    const CmzChallenge *input, gconstpointer data);
/* Cancels the job in @slot, if any, and empties it. An owner drops its jobs when it is disposed. */
void cmz_job_drop (CmzJob **slot);
/* Cancels a job, but still takes what it has. @job may be NULL. */
void cmz_job_stop (CmzJob *job);
/* Calls @func with @data once: after `done`, or when the job is dropped. */
void cmz_job_notify_gone (CmzJob *job, GDestroyNotify func, gpointer data);
/* From 0 to 1. It stays 0 for work that reports no progress. */
double cmz_job_get_progress (const CmzJob *job);

/* Runs the main context until no job is left. */
void cmz_job_wait_for_all (void);
