#include "src/app/model/live-analysis.h"

#include "src/app/model/job.h"

struct _CmzLiveAnalysis
{
  GObject parent_instance;

  CmzDocument *document;
  CmzSearchMode mode;
  CmzLiveAnalysisView view;
  GArray *target;
  CmzDocumentFacts *facts;
  CmzDocumentFacts *preview;
  CmzJob *job;
  CmzJob *preview_job;
};

G_DEFINE_FINAL_TYPE (CmzLiveAnalysis, cmz_live_analysis, G_TYPE_OBJECT)

enum
{
  CHANGED,
  VIEW_CHANGED,
  TARGET_DRAWN,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

typedef struct
{
  CmzSearchMode mode;
  guint budget;
  CmzDocumentFacts *earlier;
  CmzDocumentFacts *facts;
} Request;

static void
clear_request (gpointer data)
{
  Request *request = data;

  g_clear_pointer (&request->earlier, cmz_document_facts_unref);
  g_clear_pointer (&request->facts, cmz_document_facts_unref);
}

static void
find_facts (CmzJob *job)
{
  Request *request = job->data;

  request->facts = cmz_document_facts_new (job->input, request->mode, request->budget,
                                           request->earlier, job->monitor.cancellable);
}

static void on_found (gpointer owner, CmzJob *job);

static void
start (CmzLiveAnalysis *self, CmzJob **slot, const CmzChallenge *challenge, guint budget)
{
  static const CmzJobKind kind = {
    .work = find_facts, .done = on_found, .size = sizeof (Request), .clear = clear_request
  };
  const Request request = { .mode = self->mode,
                            .budget = budget,
                            .earlier =
                                self->facts != NULL ? cmz_document_facts_ref (self->facts) : NULL };

  cmz_job_start (slot, &kind, self, challenge, &request);
}

static void
on_found (gpointer owner, CmzJob *job)
{
  CmzLiveAnalysis *self = owner;
  Request *request = job->data;
  /* Only a preview has more aliases than the document, since any edit drops the running jobs. */
  const gboolean is_preview =
      job->input->aliases->len > cmz_document_get (self->document)->aliases->len;
  const CmzAnalysis *analysis = request->facts->analysis;
  CmzDocumentFacts **place = is_preview ? &self->preview : &self->facts;

  g_clear_pointer (place, cmz_document_facts_unref);
  *place = g_steal_pointer (&request->facts);
  if (analysis != NULL && !analysis->exact && request->budget < CMZ_SEARCH_BUDGET)
    start (self, is_preview ? &self->preview_job : &self->job, job->input, CMZ_SEARCH_BUDGET);
  if (!is_preview)
    g_signal_emit (self, signals[CHANGED], 0);
  g_signal_emit (self, signals[VIEW_CHANGED], 0);
}

static void
restart (CmzLiveAnalysis *self)
{
  start (self, &self->job, cmz_document_get (self->document), CMZ_QUICK_BUDGET);
  cmz_live_analysis_preview (self, NULL);
}

static void
cmz_live_analysis_dispose (GObject *object)
{
  CmzLiveAnalysis *self = CMZ_LIVE_ANALYSIS (object);

  cmz_job_drop (&self->job);
  cmz_job_drop (&self->preview_job);
  g_clear_pointer (&self->facts, cmz_document_facts_unref);
  g_clear_pointer (&self->preview, cmz_document_facts_unref);
  g_clear_pointer (&self->target, g_array_unref);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (cmz_live_analysis_parent_class)->dispose (object);
}

static void
cmz_live_analysis_class_init (CmzLiveAnalysisClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = cmz_live_analysis_dispose;
  signals[CHANGED] = g_signal_new ("changed", CMZ_TYPE_LIVE_ANALYSIS, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);
  signals[TARGET_DRAWN] = g_signal_new ("target-drawn", CMZ_TYPE_LIVE_ANALYSIS, G_SIGNAL_RUN_LAST,
                                        0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[VIEW_CHANGED] = g_signal_new ("view-changed", CMZ_TYPE_LIVE_ANALYSIS, G_SIGNAL_RUN_LAST,
                                        0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
cmz_live_analysis_init (CmzLiveAnalysis *self)
{
  self->view.shown = CMZ_WANT_ALL_PATHS;
}

CmzLiveAnalysis *
cmz_live_analysis_new (CmzDocument *document)
{
  CmzLiveAnalysis *self = g_object_new (CMZ_TYPE_LIVE_ANALYSIS, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (restart), self, G_CONNECT_SWAPPED);
  restart (self);
  return self;
}

CmzDocument *
cmz_live_analysis_get_document (CmzLiveAnalysis *self)
{
  return self->document;
}

CmzSearchMode
cmz_live_analysis_get_mode (CmzLiveAnalysis *self)
{
  return self->mode;
}

void
cmz_live_analysis_set_mode (CmzLiveAnalysis *self, CmzSearchMode mode)
{
  if (mode != self->mode)
    {
      self->mode = mode;
      restart (self);
    }
}

const CmzDocumentFacts *
cmz_live_analysis_get_facts (CmzLiveAnalysis *self)
{
  return self->facts;
}

gboolean
cmz_live_analysis_is_busy (CmzLiveAnalysis *self)
{
  return self->job != NULL;
}

CmzLiveAnalysisView
cmz_live_analysis_get_view (CmzLiveAnalysis *self)
{
  return self->view;
}

void
cmz_live_analysis_set_view (CmzLiveAnalysis *self, CmzLiveAnalysisView view)
{
  if (memcmp (&view, &self->view, sizeof view) != 0)
    {
      self->view = view;
      g_signal_emit (self, signals[VIEW_CHANGED], 0);
    }
}

void
cmz_live_analysis_pick_paths (CmzLiveAnalysis *self, const CmzAnalysis *analysis,
                              CmzPath *paths[CMZ_N_PATHS])
{
  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    paths[kind] =
        analysis != NULL && (self->view.shown & 1U << kind) ? analysis->paths[kind] : NULL;
}

const CmzPath *
cmz_live_analysis_get_moment_path (CmzLiveAnalysis *self)
{
  CmzPath *paths[CMZ_N_PATHS];

  cmz_live_analysis_pick_paths (
      self, self->view.has_moment && self->facts != NULL ? self->facts->analysis : NULL, paths);
  return paths[self->view.kind];
}

GArray *
cmz_live_analysis_get_target (CmzLiveAnalysis *self)
{
  return self->target;
}

void
cmz_live_analysis_set_target (CmzLiveAnalysis *self, GArray *target)
{
  if (target != self->target)
    {
      g_clear_pointer (&self->target, g_array_unref);
      self->target = target != NULL ? g_array_ref (target) : NULL;
    }
  g_signal_emit (self, signals[VIEW_CHANGED], 0);
}

void
cmz_live_analysis_finish_target (CmzLiveAnalysis *self)
{
  g_signal_emit (self, signals[TARGET_DRAWN], 0);
}

void
cmz_live_analysis_preview (CmzLiveAnalysis *self, const CmzMap *alias)
{
  cmz_job_drop (&self->preview_job);
  g_clear_pointer (&self->preview, cmz_document_facts_unref);
  if (alias != NULL && cmz_document_get (self->document)->aliases->len < CMZ_MAX_ALIASES)
    {
      g_autoptr (CmzChallenge) challenge = cmz_document_copy (self->document);

      cmz_challenge_add_alias (challenge, alias);
      start (self, &self->preview_job, challenge, CMZ_QUICK_BUDGET);
    }
  g_signal_emit (self, signals[VIEW_CHANGED], 0);
}

const CmzAnalysis *
cmz_live_analysis_get_preview (CmzLiveAnalysis *self)
{
  return self->preview != NULL ? self->preview->analysis : NULL;
}
