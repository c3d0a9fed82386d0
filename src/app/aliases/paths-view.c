#include "src/app/aliases/paths-view.h"

#include "charts/path-view.h"
#include "maze/base/i18n.h"
#include "src/app/widgets/helpers.h"

#define MARGIN 6
#define MAX_CELL 56

struct _CmzPathsView
{
  CmzPanel parent_instance;
};

G_DEFINE_FINAL_TYPE (CmzPathsView, cmz_paths_view, CMZ_TYPE_PANEL)

static void
draw (gpointer self, cairo_t *cr, CmzRect bounds)
{
  CmzLiveAnalysis *live = cmz_panel_get_live_analysis (self);
  const CmzDocumentFacts *facts = cmz_live_analysis_get_viewed_facts (live);
  const CmzLiveAnalysisView state = cmz_live_analysis_get_view (live);
  const CmzPalette *palette = cmz_get_palette ();
  CmzPath *paths[CMZ_N_PATHS];

  if (facts == NULL)
    return;

  const CmzMap *map = facts->challenge->real;
  const CmzView view = cmz_view_fit (map, cmz_rect_shrink (bounds, MARGIN), MAX_CELL);
  cmz_draw_grid (cr, map, view, palette);
  if (facts->overlays != NULL && (state.overlays & CMZ_OVERLAY_ZONE))
    {
      cmz_set_color (cr, palette->accent, 0.3);
      cmz_draw_cells (cr, map, view, facts->overlays, CMZ_OVERLAY_ZONE);
    }
  if (facts->overlays != NULL && (state.overlays & CMZ_OVERLAY_TELLING))
    cmz_draw_dots (cr, map, view, facts->overlays, CMZ_OVERLAY_TELLING, palette->warning);

  cmz_live_analysis_pick_paths (live, facts->analysis, paths);
  cmz_draw_paths (cr, map, view, paths, palette);
  cmz_draw_marks (cr, map, view, palette);
  if (cmz_live_analysis_get_moment_path (live) != NULL)
    cmz_draw_walker (cr, map, view, paths, state.kind, state.step, palette);
}

static void
cmz_paths_view_view_changed (CmzPanel *panel)
{
  gtk_widget_queue_draw (adw_bin_get_child (ADW_BIN (panel)));
}

static void
cmz_paths_view_class_init (CmzPathsViewClass *klass)
{
  CMZ_PANEL_CLASS (klass)->view_changed = cmz_paths_view_view_changed;
}

static void
cmz_paths_view_init (CmzPathsView *self)
{
  GtkWidget *area =
      g_object_new (GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL);

  cmz_set_name (area, _ ("The real map with its paths"));
  cmz_area_set_draw (area, draw, self);
  adw_bin_set_child (ADW_BIN (self), area);
}
