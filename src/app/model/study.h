/* The live analysis of a document, and what of it the user is looking at.
 *
 * After a change it first searches on a small budget, so that the chart follows the brush, and
 * then, if that was not exact, on the full one.
 *
 * Signals: "changed" for the findings, and "view-changed" for those or the view.
 */

#pragma once

#include "src/app/model/document.h"
#include "src/app/model/findings.h"

#define CMZ_TYPE_STUDY (cmz_study_get_type ())
G_DECLARE_FINAL_TYPE (CmzStudy, cmz_study, CMZ, STUDY, GObject)

typedef struct
{
  guint shown;      /* a bit for each CmzPathKind */
  guint overlays;   /* CMZ_OVERLAY_* */
  gboolean dressed; /* the editor shows the theme, and not the plan */
  /* A moment on one of the paths, while the user points at the chart. */
  gboolean has_moment;
  CmzPathKind kind;
  guint step;
} CmzStudyView;

CmzStudy *cmz_study_new (CmzDocument *document);
CmzDocument *cmz_study_get_document (CmzStudy *self);

CmzSearchMode cmz_study_get_mode (CmzStudy *self);
void cmz_study_set_mode (CmzStudy *self, CmzSearchMode mode);

/* The latest, which lag behind the document while the study is busy. NULL only at first. */
const CmzFindings *cmz_study_get_findings (CmzStudy *self);
gboolean cmz_study_is_busy (CmzStudy *self);

CmzStudyView cmz_study_get_view (CmzStudy *self);
void cmz_study_set_view (CmzStudy *self, CmzStudyView view);
/* Fills @paths with those of @analysis that are shown. @analysis may be NULL. */
void cmz_study_pick_paths (CmzStudy *self, const CmzAnalysis *analysis,
                           CmzPath *paths[CMZ_N_PATHS]);
/* The path of the moment, or NULL if there is none. */
const CmzPath *cmz_study_get_moment_path (CmzStudy *self);

/* The target pace that is being drawn on the chart, or NULL. Change it in place and set it again.
 */
GArray *cmz_study_get_target (CmzStudy *self);
void cmz_study_set_target (CmzStudy *self, GArray *target);
/* Emits "target-drawn", for whoever makes the set follow it. */
void cmz_study_finish_target (CmzStudy *self);

/* Analyses the document as it would be with one more alias. NULL ends the preview. */
void cmz_study_preview (CmzStudy *self, const CmzMap *alias);
const CmzAnalysis *cmz_study_get_preview (CmzStudy *self);
