#include "src/app/aliases/aliases-page.h"

#include "src/app/aliases/alias-grid.h"
#include "src/app/aliases/comparison.h"
#include "src/app/aliases/deck-panel.h"
#include "src/app/aliases/design-panel.h"
#include "src/app/aliases/difficulty-panel.h"
#include "src/app/aliases/optimize-panel.h"
#include "src/app/aliases/pace-view.h"
#include "src/app/aliases/path-legend.h"
#include "src/app/aliases/paths-view.h"
#include "src/app/aliases/set-panel.h"
#include "src/app/aliases/tray.h"

struct _CmzAliasesPage
{
  CmzPanel parent_instance;

  CmzTray *similar;
  CmzTray *novel;
  GtkStack *stack;
  CmzComparison *comparison;
  CmzAliasGrid *grid;
  GtkWidget *sidebar;
  GtkWidget *analysis;
  GtkWidget *trays;
};

G_DEFINE_FINAL_TYPE (CmzAliasesPage, cmz_aliases_page, CMZ_TYPE_PANEL)

static void
on_compare (GtkWidget *widget, const char *action, GVariant *parameter)
{
  CmzAliasesPage *self = CMZ_ALIASES_PAGE (widget);

  gtk_stack_set_visible_child_name (self->stack, "comparison");
  /* A card takes the focus after its double click has been handled, even though it is hidden. */
  gtk_widget_set_can_focus (GTK_WIDGET (self->grid), FALSE);
  cmz_comparison_show (self->comparison, g_variant_get_uint32 (parameter));
}

static void
on_back (GtkWidget *widget, const char *action, GVariant *parameter)
{
  CmzAliasesPage *self = CMZ_ALIASES_PAGE (widget);

  gtk_widget_set_can_focus (GTK_WIDGET (self->grid), TRUE);
  gtk_stack_set_visible_child_name (self->stack, "set");
}

static void
on_put_back (GtkWidget *widget, const char *action, GVariant *parameter)
{
  CmzAliasesPage *self = CMZ_ALIASES_PAGE (widget);
  guint alias;
  CmzKind kind;

  g_variant_get (parameter, "(uu)", &alias, &kind);
  if (alias < cmz_panel_get_challenge (self)->aliases->len)
    cmz_tray_take_back (kind == CMZ_KIND_SIMILAR ? self->similar : self->novel, alias);
}

static void
cmz_aliases_page_class_init (CmzAliasesPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (CMZ_TYPE_ALIAS_GRID);
  g_type_ensure (CMZ_TYPE_COMPARISON);
  g_type_ensure (CMZ_TYPE_DECK_PANEL);
  g_type_ensure (CMZ_TYPE_DESIGN_PANEL);
  g_type_ensure (CMZ_TYPE_DIFFICULTY_PANEL);
  g_type_ensure (CMZ_TYPE_OPTIMIZE_PANEL);
  g_type_ensure (CMZ_TYPE_PACE_VIEW);
  g_type_ensure (CMZ_TYPE_PATHS_VIEW);
  g_type_ensure (CMZ_TYPE_PATH_LEGEND);
  g_type_ensure (CMZ_TYPE_SET_PANEL);
  g_type_ensure (CMZ_TYPE_TRAY);
  gtk_widget_class_install_action (widget_class, "aliases.put-back", "(uu)", on_put_back);
  gtk_widget_class_install_action (widget_class, "aliases.compare", "u", on_compare);
  gtk_widget_class_install_action (widget_class, "aliases.back", NULL, on_back);
  gtk_widget_class_set_template_from_resource (widget_class, CMZ_UI ("aliases-page"));
  gtk_widget_class_bind_template_child (widget_class, CmzAliasesPage, similar);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasesPage, novel);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasesPage, stack);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasesPage, comparison);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasesPage, grid);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasesPage, sidebar);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasesPage, analysis);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasesPage, trays);
}

static void
cmz_aliases_page_init (CmzAliasesPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  cmz_tray_set_kind (self->similar, CMZ_KIND_SIMILAR);
  cmz_tray_set_kind (self->novel, CMZ_KIND_NOVEL);

  GtkWidget *const around_grid[] = { self->sidebar, self->analysis, self->trays };
  for (guint i = 0; i < G_N_ELEMENTS (around_grid); i++)
    g_object_bind_property (cmz_alias_grid_get_expand_button (self->grid), "active", around_grid[i],
                            "visible", G_BINDING_INVERT_BOOLEAN);
}
