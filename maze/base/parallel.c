#include "maze/base/parallel.h"

/* How many results a thread may have waiting behind one slow job. */
#define LEAD_PER_THREAD 16

typedef struct
{
  const CmzParallel *jobs;
  GMutex mutex;
  GCond advanced;
  gpointer *results; /* a ring, by job number */
  guint window;
  guint n_jobs;
  guint n_started;
  guint n_collected;
  gboolean collecting;
} Queue;

/* The thread that finds the next result ready collects it, with the lock released so that the
 * others can go on. A thread that finishes meanwhile leaves its result to the collecting thread. */
static void
collect_ready (Queue *queue)
{
  gpointer result;

  if (queue->collecting)
    return;

  queue->collecting = TRUE;
  while ((result = g_steal_pointer (&queue->results[queue->n_collected % queue->window])) != NULL)
    {
      const guint job = queue->n_collected;

      g_mutex_unlock (&queue->mutex);
      const gboolean go_on = queue->jobs->collect (job, result, queue->jobs->user_data);
      g_mutex_lock (&queue->mutex);

      if (!go_on)
        queue->n_jobs = queue->n_started;
      queue->n_collected++;
      g_cond_broadcast (&queue->advanced);
    }
  queue->collecting = FALSE;
}

static gpointer
run_worker (gpointer data)
{
  Queue *queue = data;
  gpointer workspace = NULL;

  g_mutex_lock (&queue->mutex);
  while (queue->n_started < queue->n_jobs)
    {
      if (queue->n_started - queue->n_collected == queue->window)
        {
          g_cond_wait (&queue->advanced, &queue->mutex);
          continue;
        }

      const guint job = queue->n_started++;

      g_mutex_unlock (&queue->mutex);
      gpointer result = queue->jobs->work (job, &workspace, queue->jobs->user_data);
      g_mutex_lock (&queue->mutex);

      queue->results[job % queue->window] = result;
      collect_ready (queue);
    }
  g_mutex_unlock (&queue->mutex);

  if (workspace != NULL)
    queue->jobs->free_workspace (workspace);
  return NULL;
}

void
cmz_parallel_run (const CmzParallel *jobs, guint n_jobs, guint n_threads)
{
  g_autoptr (GPtrArray) threads = g_ptr_array_new ();
  Queue queue = { .jobs = jobs, .n_jobs = n_jobs };

  n_threads = MIN (n_threads > 0 ? n_threads : g_get_num_processors (), MAX (n_jobs, 1));
  queue.window = LEAD_PER_THREAD * n_threads;
  queue.results = g_new0 (gpointer, queue.window);
  g_mutex_init (&queue.mutex);
  g_cond_init (&queue.advanced);

  /* Where the system gives fewer threads, the same work just takes longer. */
  for (guint i = 1; i < n_threads; i++)
    {
      GThread *thread = g_thread_try_new ("comaze-worker", run_worker, &queue, NULL);

      if (thread != NULL)
        g_ptr_array_add (threads, thread);
    }
  run_worker (&queue);
  for (guint i = 0; i < threads->len; i++)
    g_thread_join (threads->pdata[i]);

  g_cond_clear (&queue.advanced);
  g_mutex_clear (&queue.mutex);
  g_free (queue.results);
}
