/* Numbered jobs that run on many threads and are collected strictly in order.
 *
 * If a job's result depends on its number alone, the whole is the same for any number of threads.
 * Workers never get far ahead of the collecting, so memory stays flat however many jobs there are.
 */

#pragma once

#include <glib.h>

#define CMZ_MAX_THREADS 256

typedef struct
{
  /* Does a job, on any thread, and returns its result, which is not NULL. *@workspace is the
   * thread's own; it starts as NULL, and stays from job to job. */
  gpointer (*work) (guint job, gpointer *workspace, gpointer user_data);
  /* Gets every result of a job that was started, and owns it. Runs on any thread, but never on
   * two at once. After it returns FALSE no more jobs are started. */
  gboolean (*collect) (guint job, gpointer result, gpointer user_data);
  GDestroyNotify free_workspace;
  gpointer user_data;
} CmzParallel;

/* Returns when every result is collected. If @n_threads is 0, there is one thread for each core.
 * The calling thread is one of the threads. */
void cmz_parallel_run (const CmzParallel *jobs, guint n_jobs, guint n_threads);
