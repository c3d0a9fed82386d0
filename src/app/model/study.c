#include "src/app/model/study.h"

#include "src/app/model/job.h"

struct _CmzStudy
{
  GObject parent_instance;

  CmzDocument *document;
  CmzSearchMode mode;
  CmzStudyView view;
  GArray *target;
  CmzFindings *findings;
  CmzFindings *preview;
  CmzJob *job;
  CmzJob *preview_job;
};

G_DEFINE_FINAL_TYPE (CmzStudy, cmz_study, G_TYPE_OBJECT)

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
  CmzFindings *earlier;
  CmzFindings *findings;
} Inquiry;

static void
clear_inquiry (gpointer data)
{
  Inquiry *inquiry = data;

  g_clear_pointer (&inquiry->earlier, cmz_findings_unref);
  g_clear_pointer (&inquiry->findings, cmz_findings_unref);
}

static void
inquire (CmzJob *job)
{
  Inquiry *inquiry = job->data;

  inquiry->findings = cmz_findings_new (job->input, inquiry->mode, inquiry->budget,
                                        inquiry->earlier, job->monitor.cancellable);
}

static void on_found (gpointer owner, CmzJob *job);

static void
start (CmzStudy *self, CmzJob **slot, const CmzChallenge *challenge, guint budget)
{
  static const CmzJobKind kind = {
    .work = inquire, .done = on_found, .size = sizeof (Inquiry), .clear = clear_inquiry
  };
  const Inquiry inquiry = { .mode = self->mode,
                            .budget = budget,
                            .earlier =
                                self->findings != NULL ? cmz_findings_ref (self->findings) : NULL };

  cmz_job_start (slot, &kind, self, challenge, &inquiry);
}

static void
on_found (gpointer owner, CmzJob *job)
{
  CmzStudy *self = owner;
  Inquiry *inquiry = job->data;
  const gboolean is_preview =
      job->input->aliases->len > cmz_document_get (self->document)->aliases->len;
  const CmzAnalysis *analysis = inquiry->findings->analysis;
  CmzFindings **place = is_preview ? &self->preview : &self->findings;

  g_clear_pointer (place, cmz_findings_unref);
  *place = g_steal_pointer (&inquiry->findings);
  if (analysis != NULL && !analysis->exact && inquiry->budget < CMZ_SEARCH_BUDGET)
    start (self, is_preview ? &self->preview_job : &self->job, job->input, CMZ_SEARCH_BUDGET);
  if (!is_preview)
    g_signal_emit (self, signals[CHANGED], 0);
  g_signal_emit (self, signals[VIEW_CHANGED], 0);
}

static void
restart (CmzStudy *self)
{
  start (self, &self->job, cmz_document_get (self->document), CMZ_QUICK_BUDGET);
  cmz_study_preview (self, NULL);
}

static void
cmz_study_dispose (GObject *object)
{
  CmzStudy *self = CMZ_STUDY (object);

  cmz_job_drop (&self->job);
  cmz_job_drop (&self->preview_job);
  g_clear_pointer (&self->findings, cmz_findings_unref);
  g_clear_pointer (&self->preview, cmz_findings_unref);
  g_clear_pointer (&self->target, g_array_unref);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (cmz_study_parent_class)->dispose (object);
}

static void
cmz_study_class_init (CmzStudyClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = cmz_study_dispose;
  signals[CHANGED] = g_signal_new ("changed", CMZ_TYPE_STUDY, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
  signals[TARGET_DRAWN] = g_signal_new ("target-drawn", CMZ_TYPE_STUDY, G_SIGNAL_RUN_LAST, 0, NULL,
                                        NULL, NULL, G_TYPE_NONE, 0);
  signals[VIEW_CHANGED] = g_signal_new ("view-changed", CMZ_TYPE_STUDY, G_SIGNAL_RUN_LAST, 0, NULL,
                                        NULL, NULL, G_TYPE_NONE, 0);
}

static void
cmz_study_init (CmzStudy *self)
{
  self->view.shown = CMZ_WANT_ALL_PATHS;
}

CmzStudy *
cmz_study_new (CmzDocument *document)
{
  CmzStudy *self = g_object_new (CMZ_TYPE_STUDY, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (restart), self, G_CONNECT_SWAPPED);
  restart (self);
  return self;
}

CmzDocument *
cmz_study_get_document (CmzStudy *self)
{
  return self->document;
}

CmzSearchMode
cmz_study_get_mode (CmzStudy *self)
{
  return self->mode;
}

void
cmz_study_set_mode (CmzStudy *self, CmzSearchMode mode)
{
  if (mode != self->mode)
    {
      self->mode = mode;
      restart (self);
    }
}

const CmzFindings *
cmz_study_get_findings (CmzStudy *self)
{
  return self->findings;
}

gboolean
cmz_study_is_busy (CmzStudy *self)
{
  return self->job != NULL;
}

CmzStudyView
cmz_study_get_view (CmzStudy *self)
{
  return self->view;
}

void
cmz_study_set_view (CmzStudy *self, CmzStudyView view)
{
  if (memcmp (&view, &self->view, sizeof view) != 0)
    {
      self->view = view;
      g_signal_emit (self, signals[VIEW_CHANGED], 0);
    }
}

void
cmz_study_pick_paths (CmzStudy *self, const CmzAnalysis *analysis, CmzPath *paths[CMZ_N_PATHS])
{
  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    paths[kind] =
        analysis != NULL && (self->view.shown & 1U << kind) ? analysis->paths[kind] : NULL;
}

const CmzPath *
cmz_study_get_moment_path (CmzStudy *self)
{
  CmzPath *paths[CMZ_N_PATHS];

  cmz_study_pick_paths (
      self, self->view.has_moment && self->findings != NULL ? self->findings->analysis : NULL,
      paths);
  return paths[self->view.kind];
}

GArray *
cmz_study_get_target (CmzStudy *self)
{
  return self->target;
}

void
cmz_study_set_target (CmzStudy *self, GArray *target)
{
  if (target != self->target)
    {
      g_clear_pointer (&self->target, g_array_unref);
      self->target = target != NULL ? g_array_ref (target) : NULL;
    }
  g_signal_emit (self, signals[VIEW_CHANGED], 0);
}

void
cmz_study_finish_target (CmzStudy *self)
{
  g_signal_emit (self, signals[TARGET_DRAWN], 0);
}

void
cmz_study_preview (CmzStudy *self, const CmzMap *alias)
{
  cmz_job_drop (&self->preview_job);
  g_clear_pointer (&self->preview, cmz_findings_unref);
  if (alias != NULL && cmz_document_get (self->document)->aliases->len < CMZ_MAX_ALIASES)
    {
      g_autoptr (CmzChallenge) challenge = cmz_document_copy (self->document);

      cmz_challenge_add_alias (challenge, alias);
      start (self, &self->preview_job, challenge, CMZ_QUICK_BUDGET);
    }
  g_signal_emit (self, signals[VIEW_CHANGED], 0);
}

const CmzAnalysis *
cmz_study_get_preview (CmzStudy *self)
{
  return self->preview != NULL ? self->preview->analysis : NULL;
}
