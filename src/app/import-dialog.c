#include "src/app/import-dialog.h"

#include "charts/map-view.h"
#include "maze/base/i18n.h"
#include "src/app/model/job.h"
#include "src/app/widgets/form.h"
#include "src/app/widgets/helpers.h"
#include "src/app/widgets/panel.h"
#include "src/common/load.h"

#define MARGIN 12
#define MAX_CELL 48

typedef struct
{
  char *path;
  CmzReadContext context;
} Load;

struct _CmzImportDialog
{
  AdwWindow parent_instance;

  CmzForm *meaning_form;
  CmzForm *ends_form;
  GtkToggleButton *place_start;
  GtkToggleButton *place_end;
  GtkWidget *area;
  GtkLabel *message;
  GtkWidget *accept;

  char *path;
  CmzReadOptions options;
  CmzSymbol symbols[CMZ_MAX_LEGEND]; /* that the form shows */
  guint n_symbols;
  CmzTerm *layers;
  guint layer;
  CmzMap *preview;
  CmzChallenge *challenge;
  CmzJob *job;
};

G_DEFINE_FINAL_TYPE (CmzImportDialog, cmz_import_dialog, ADW_TYPE_WINDOW)

static guint imported_signal;

gboolean
cmz_import_dialog_can_help (const CmzReadContext *context)
{
  return context->preview != NULL || (context->layers != NULL && context->layers->len > 0);
}

static CmzView
get_view (CmzImportDialog *self)
{
  return cmz_view_fit (self->preview,
                       cmz_rect_shrink ((CmzRect){ 0, 0, gtk_widget_get_width (self->area),
                                                   gtk_widget_get_height (self->area) },
                                        MARGIN),
                       MAX_CELL);
}

static void
draw (gpointer owner, cairo_t *cr, CmzRect bounds)
{
  CmzImportDialog *self = owner;

  if (self->preview == NULL)
    return;
  cmz_draw_grid (cr, self->preview, get_view (self), cmz_get_palette ());
  if (self->challenge != NULL)
    cmz_draw_marks (cr, self->preview, get_view (self), cmz_get_palette ());
  if (self->challenge == NULL && self->options.has_start)
    cmz_draw_start (cr, self->preview, get_view (self), self->options.start, cmz_get_palette ());
  if (self->challenge == NULL && self->options.has_end)
    cmz_draw_end (cr, self->preview, get_view (self), self->options.end, cmz_get_palette ());
}

static void
add_symbol_rows (CmzImportDialog *self, const GArray *symbols)
{
  for (; self->n_symbols < MIN (symbols->len, CMZ_MAX_LEGEND); self->n_symbols++)
    {
      CmzSymbol *symbol = &self->symbols[self->n_symbols];

      *symbol = g_array_index (symbols, CmzSymbol, self->n_symbols);
      g_autofree char *title = *symbol->text != '\0'
                                   ? g_markup_printf_escaped ("“%s”", symbol->text)
                                   /* Translators: an empty cell in an imported file. */
                                   : g_strdup (_ ("Blank"));
      cmz_form_add_choice (self->meaning_form, title, &symbol->meaning,
                           CMZ_TERMS (cmz_meaning_terms));
    }
}

static void
add_layer_rows (CmzImportDialog *self, const GPtrArray *names)
{
  self->layers = g_new0 (CmzTerm, names->len + 1);
  self->layers[0].label = N_ ("Automatic");
  for (guint i = 0; i < names->len; i++)
    self->layers[i + 1].name = self->layers[i + 1].label = g_intern_string (names->pdata[i]);
  cmz_form_add_choice (
      self->meaning_form, _ ("Wall layer"), &self->layer,
      (CmzTerms){ .rows = self->layers, .n_rows = names->len + 1, .row_size = sizeof (CmzTerm) });
  cmz_form_add_text (self->meaning_form, _ ("Wall tiles, like 1,2; empty for all"),
                     &self->options.wall_tiles);
}

static void
read_file (CmzJob *job)
{
  Load *load = job->data;

  job->output = cmz_load (load->path, &load->context, &job->error);
}

static void
clear_load (gpointer data)
{
  g_free (((Load *) data)->path);
  cmz_read_context_clear (&((Load *) data)->context);
}

static void
on_read (gpointer owner, CmzJob *job)
{
  CmzImportDialog *self = owner;
  const CmzReadContext *context = &((Load *) job->data)->context;

  if (context->symbols != NULL && self->n_symbols == 0)
    add_symbol_rows (self, context->symbols);
  if (context->layers != NULL && self->layers == NULL)
    add_layer_rows (self, context->layers);
  g_clear_pointer (&self->challenge, cmz_challenge_free);
  self->challenge = g_steal_pointer (&job->output);
  cmz_set_map (&self->preview, self->challenge != NULL ? self->challenge->real : context->preview);

  if (self->challenge != NULL)
    {
      self->options.start = self->preview->start;
      self->options.end = self->preview->end;
      cmz_form_refresh (self->ends_form);
      gtk_label_set_text (self->message,
                          context->notes != NULL ? context->notes->str : _ ("The map is ready."));
    }
  else
    gtk_label_set_text (self->message,
                        context->question != NULL ? context->question : job->error->message);
  gtk_widget_set_sensitive (self->accept, self->challenge != NULL);
  gtk_widget_queue_draw (self->area);
}

static void
read_again (CmzImportDialog *self)
{
  static const CmzJobKind kind = {
    .work = read_file, .done = on_read, .size = sizeof (Load), .clear = clear_load
  };

  self->options.n_legend = 0;
  for (guint i = 0; i < self->n_symbols; i++)
    if (self->symbols[i].meaning != CMZ_MEANS_UNKNOWN)
      self->options.legend[self->options.n_legend++] = self->symbols[i];
  self->options.layer = self->layers != NULL ? self->layers[self->layer].name : NULL;
  gtk_widget_set_sensitive (self->accept, FALSE);
  cmz_job_start (&self->job, &kind, self, NULL,
                 &(Load){ .path = g_strdup (self->path), .context = { .options = self->options } });
}

static void
on_end_changed (CmzImportDialog *self, gconstpointer variable)
{
  *(variable == &self->options.start ? &self->options.has_start : &self->options.has_end) = TRUE;
  read_again (self);
}

static void
on_click (CmzImportDialog *self, int presses, double x, double y)
{
  CmzPoint *point =
      gtk_toggle_button_get_active (self->place_start) ? &self->options.start : &self->options.end;

  if (self->preview == NULL
      || !cmz_map_contains (self->preview, cmz_view_find_cell (get_view (self), x, y)))
    return;
  *point = cmz_view_find_cell (get_view (self), x, y);
  gtk_toggle_button_set_active (self->place_end, TRUE);
  cmz_form_refresh (self->ends_form);
  on_end_changed (self, point);
}

static void
on_accept (CmzImportDialog *self)
{
  g_signal_emit (self, imported_signal, 0, self->challenge);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
cmz_import_dialog_dispose (GObject *object)
{
  CmzImportDialog *self = CMZ_IMPORT_DIALOG (object);

  G_OBJECT_CLASS (cmz_import_dialog_parent_class)->dispose (object);
  cmz_job_drop (&self->job);
  cmz_set_map (&self->preview, NULL);
  g_clear_pointer (&self->challenge, cmz_challenge_free);
  g_clear_pointer (&self->layers, g_free);
  g_clear_pointer (&self->path, g_free);
}

static void
cmz_import_dialog_class_init (CmzImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = cmz_import_dialog_dispose;
  imported_signal = g_signal_new ("imported", CMZ_TYPE_IMPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class, CMZ_UI ("import-dialog"));
  gtk_widget_class_bind_template_child (widget_class, CmzImportDialog, meaning_form);
  gtk_widget_class_bind_template_child (widget_class, CmzImportDialog, ends_form);
  gtk_widget_class_bind_template_child (widget_class, CmzImportDialog, place_start);
  gtk_widget_class_bind_template_child (widget_class, CmzImportDialog, place_end);
  gtk_widget_class_bind_template_child (widget_class, CmzImportDialog, area);
  gtk_widget_class_bind_template_child (widget_class, CmzImportDialog, message);
  gtk_widget_class_bind_template_child (widget_class, CmzImportDialog, accept);
  gtk_widget_class_bind_template_callback (widget_class, read_again);
  gtk_widget_class_bind_template_callback (widget_class, on_end_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_click);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
}

static void
cmz_import_dialog_init (CmzImportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  cmz_area_set_draw (self->area, draw, self);
  cmz_form_add_point (self->ends_form, _ ("Start"), &self->options.start);
  cmz_form_add_point (self->ends_form, _ ("End"), &self->options.end);
}

GtkWindow *
cmz_import_dialog_new (GtkWindow *parent, const char *path)
{
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *title = g_strdup_printf (_ ("Import %s"), name);
  CmzImportDialog *self =
      g_object_new (CMZ_TYPE_IMPORT_DIALOG, "title", title, "transient-for", parent, NULL);

  self->path = g_strdup (path);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "win", G_ACTION_GROUP (parent));
  read_again (self);
  return GTK_WINDOW (self);
}
