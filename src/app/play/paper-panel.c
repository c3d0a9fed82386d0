#include "src/app/play/paper-panel.h"

#include "maze/base/i18n.h"
#include "src/app/aliases/giveaway-bar.h"
#include "src/app/play/countdown-bar.h"
#include "src/app/widgets/chooser.h"
#include "src/app/widgets/form.h"
#include "src/app/widgets/helpers.h"
#include "src/common/save.h"

typedef struct
{
  guint paper;
  guint per_page;
} Layout;

struct _CmzPaperPanel
{
  CmzPanel parent_instance;

  CmzForm *form;

  Layout layout;
};

G_DEFINE_FINAL_TYPE (CmzPaperPanel, cmz_paper_panel, CMZ_TYPE_PANEL)

static gboolean
write_sheets (const char *path, const CmzChallenge *challenge, gconstpointer data, GError **error)
{
  const Layout *layout = data;

  return cmz_save_sheets (path, challenge, &cmz_papers[layout->paper], layout->per_page, error);
}

static gboolean
write_key (const char *path, const CmzChallenge *challenge, gconstpointer data, GError **error)
{
  return cmz_save_key (path, challenge, &cmz_papers[((const Layout *) data)->paper], error);
}

static void
export_pages (CmzPaperPanel *self, const char *title, const char *name, CmzExporter exporter)
{
  exporter.data = g_memdup2 (&self->layout, sizeof self->layout);
  exporter.free_data = g_free;
  cmz_export (self,
              (CmzFileRequest){ .title = title,
                                .action = GTK_FILE_CHOOSER_ACTION_SAVE,
                                .content = CMZ_HOLDS_PAGES,
                                .name = name,
                                .beside = cmz_document_get_path (cmz_panel_get_document (self)) },
              cmz_panel_get_document (self), exporter);
}

static void
on_export_sheets (CmzPaperPanel *self)
{
  export_pages (self, _ ("Export the Helpers’ Sheets"), _ ("helpers.pdf"),
                (CmzExporter){ .write = write_sheets });
}

static void
on_export_key (CmzPaperPanel *self)
{
  export_pages (self, _ ("Export the Key"), _ ("key.pdf"), (CmzExporter){ .write = write_key });
}

/* The print dialog may have changed the paper, so the page is scaled to what it now is. */
static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page,
              const CmzSheet *sheet)
{
  const double scale = MIN (gtk_print_context_get_width (context) / sheet->paper.width,
                            gtk_print_context_get_height (context) / sheet->paper.height);
  cairo_t *cr = gtk_print_context_get_cairo_context (context);

  cairo_scale (cr, scale, scale);
  cmz_sheet_draw_page (sheet, cr, page);
}

static void
on_print (CmzPaperPanel *self)
{
  static const char *const paper_names[CMZ_N_PAPERS] = { GTK_PAPER_NAME_A4, GTK_PAPER_NAME_LETTER };
  g_autoptr (GError) error = NULL;
  g_autoptr (CmzSheet) sheet =
      cmz_sheet_new (cmz_panel_get_challenge (self), &cmz_papers[self->layout.paper],
                     self->layout.per_page, &error);

  if (sheet != NULL)
    {
      g_autoptr (GtkPaperSize) size = gtk_paper_size_new (paper_names[self->layout.paper]);
      g_autoptr (GtkPageSetup) setup = gtk_page_setup_new ();
      g_autoptr (GtkPrintOperation) operation =
          g_object_new (GTK_TYPE_PRINT_OPERATION, "n-pages", sheet->n_pages, "unit",
                        GTK_UNIT_POINTS, "use-full-page", TRUE, "show-progress", TRUE, NULL);

      gtk_page_setup_set_paper_size (setup, size);
      gtk_print_operation_set_default_page_setup (operation, setup);
      /* A preview goes on after the dialog has returned, so the operation keeps the sheet. */
      g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), sheet);
      g_object_set_data_full (G_OBJECT (operation), "sheet", g_steal_pointer (&sheet),
                              (GDestroyNotify) cmz_sheet_free);
      gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG,
                               GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), &error);
    }
  cmz_show_error (self, _ ("Cannot Print"), error);
}

static void
cmz_paper_panel_class_init (CmzPaperPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (CMZ_TYPE_GIVEAWAY_BAR);
  g_type_ensure (CMZ_TYPE_COUNTDOWN_BAR);
  gtk_widget_class_set_template_from_resource (widget_class, CMZ_UI ("paper-panel"));
  gtk_widget_class_bind_template_child (widget_class, CmzPaperPanel, form);
  gtk_widget_class_bind_template_callback (widget_class, on_print);
  gtk_widget_class_bind_template_callback (widget_class, on_export_sheets);
  gtk_widget_class_bind_template_callback (widget_class, on_export_key);
}

static void
cmz_paper_panel_init (CmzPaperPanel *self)
{
  self->layout.paper = g_str_equal (gtk_paper_size_get_default (), GTK_PAPER_NAME_LETTER);
  gtk_widget_init_template (GTK_WIDGET (self));
  cmz_form_add_choice (self->form, _ ("Paper"), &self->layout.paper, CMZ_TERMS (cmz_papers));
  cmz_form_add_whole (self->form, _ ("Maps a page"), _ ("0 for what is comfortable"),
                      &self->layout.per_page, 0, CMZ_MAX_ALIASES + 1);
}
