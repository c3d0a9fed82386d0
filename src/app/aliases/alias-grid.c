#include "src/app/aliases/alias-grid.h"

#include "maze/base/i18n.h"
#include "src/app/aliases/alias-card.h"
#include "src/app/aliases/giveaway-bar.h"
#include "src/app/model/deck-order.h"
#include "src/app/widgets/helpers.h"
#include "src/app/widgets/runner.h"
#include "src/app/widgets/thumbnail.h"

struct _CmzAliasGrid
{
  CmzPanel parent_instance;

  GtkLabel *title;
  GtkWidget *repair_box;
  GtkWidget *giveaway;
  GtkLabel *faults;
  CmzRunner *runner;
  GtkStack *stack;
  /* An empty string for each alias. A card needs only its position, so an edit need not replace the
   * items, which would lose the scroll position and the focus. */
  GtkStringList *places;
};

G_DEFINE_FINAL_TYPE (CmzAliasGrid, cmz_alias_grid, CMZ_TYPE_PANEL)

static void
cmz_alias_grid_document_changed (CmzPanel *panel, const CmzChallenge *challenge)
{
  CmzAliasGrid *self = CMZ_ALIAS_GRID (panel);
  const guint wanted = challenge->aliases->len;
  const guint present = g_list_model_get_n_items (G_LIST_MODEL (self->places));
  const guint kept = MIN (wanted, present);
  g_autofree const char **added = g_new0 (const char *, wanted - kept + 1);

  for (guint i = 0; i < wanted - kept; i++)
    added[i] = "";
  gtk_string_list_splice (self->places, kept, present - kept, added);
  gtk_stack_set_visible_child_name (self->stack, wanted > 0 ? "cards" : "empty");
  cmz_label_printf (self->title, cmz_ngettext ("%u Alias", "%u Aliases", wanted), wanted);
}

static void
cmz_alias_grid_facts_changed (CmzPanel *panel, const CmzDocumentFacts *facts)
{
  CmzAliasGrid *self = CMZ_ALIAS_GRID (panel);
  const CmzTerm *of_real = cmz_document_facts_get_problem (facts, 0);
  guint n = 0;

  for (guint number = 0; number <= facts->challenge->aliases->len; number++)
    n += cmz_document_facts_get_problem (facts, number) != NULL;
  gtk_widget_set_visible (self->giveaway, n == 0);
  gtk_widget_set_visible (self->repair_box, n > 0);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->faults),
                               of_real != NULL ? _ (of_real->help) : NULL);
  if (of_real != NULL)
    /* Translators: %s names the promise of a deck that is broken. */
    cmz_label_printf (self->faults, _ ("The real map breaks the deck: %s"), _ (of_real->label));
  else
    /* Translators: %u counts the aliases that no longer fit the real map. */
    cmz_label_printf (self->faults, cmz_ngettext ("%u does not fit", "%u do not fit", n), n);
}

static void
repair (CmzJob *job)
{
  g_autofree CmzDeck *deck = cmz_deck_read (job->input);

  if (deck != NULL)
    cmz_deck_order_repair (job);
  else
    job->output = cmz_challenge_repair (job->input, &job->monitor, &job->error);
}

static void
on_repaired (gpointer owner, CmzJob *job)
{
  cmz_runner_finish (CMZ_ALIAS_GRID (owner)->runner, job, _ ("Cannot Repair the Aliases"));
  cmz_show_note (owner, _ ("The Deck Had to Change"), ((CmzDeckOrder *) job->data)->concessions);
}

static void
on_repair (CmzAliasGrid *self)
{
  static const CmzJobKind kind = { .work = repair,
                                   .done = on_repaired,
                                   .size = sizeof (CmzDeckOrder),
                                   .clear = cmz_deck_order_clear };

  cmz_runner_start_edit (self->runner, &kind, self, cmz_panel_get_challenge (self), NULL);
}

static void
on_setup (CmzAliasGrid *self, GtkListItem *item)
{
  gtk_list_item_set_activatable (item, FALSE);
  gtk_list_item_set_child (item, GTK_WIDGET (cmz_alias_card_new (item)));
}

static gboolean
on_drop (CmzAliasGrid *self, const GValue *value)
{
  return cmz_document_add_alias (cmz_panel_get_document (self),
                                 cmz_thumbnail_get_map (g_value_get_object (value)));
}

static void
cmz_alias_grid_class_init (CmzAliasGridClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  CMZ_PANEL_CLASS (klass)->document_changed = cmz_alias_grid_document_changed;
  CMZ_PANEL_CLASS (klass)->facts_changed = cmz_alias_grid_facts_changed;
  g_type_ensure (CMZ_TYPE_GIVEAWAY_BAR);
  gtk_widget_class_set_template_from_resource (widget_class, CMZ_UI ("alias-grid"));
  gtk_widget_class_bind_template_child (widget_class, CmzAliasGrid, giveaway);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasGrid, title);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasGrid, repair_box);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasGrid, faults);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasGrid, runner);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasGrid, stack);
  gtk_widget_class_bind_template_child (widget_class, CmzAliasGrid, places);
  gtk_widget_class_bind_template_callback (widget_class, on_repair);
  gtk_widget_class_bind_template_callback (widget_class, on_setup);
}

static void
cmz_alias_grid_init (CmzAliasGrid *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  cmz_thumbnail_accept_drop (GTK_WIDGET (self->stack), G_CALLBACK (on_drop), self);
}
