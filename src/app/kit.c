#include "src/app/kit.h"

#include "charts/print/key.h"
#include "maze/base/i18n.h"
#include "src/app/widgets/helpers.h"

struct CmzKit
{
  CmzChallenge *challenge;
  guint paper;
  CmzSheet *sheet;       /* NULL without the sheets */
  CmzAnalysis *analysis; /* NULL without the key */
  guint key_page;
};

CmzKitLayout
cmz_kit_get_usual_layout (void)
{
  return (CmzKitLayout){ .paper =
                             g_str_equal (gtk_paper_size_get_default (), GTK_PAPER_NAME_LETTER) };
}

CmzKit *
cmz_kit_new (const CmzChallenge *challenge, CmzKitParts parts, CmzKitLayout layout,
             const CmzMonitor *monitor, GError **error)
{
  CmzKit *kit = g_new0 (CmzKit, 1);
  gboolean ok = cmz_challenge_check (challenge, error);

  kit->challenge = cmz_challenge_copy (challenge);
  kit->paper = layout.paper;
  if (ok && (parts & CMZ_KIT_SHEETS) != 0)
    {
      kit->sheet = cmz_sheet_new (kit->challenge, &cmz_papers[kit->paper], layout.per_page, error);
      ok = kit->sheet != NULL;
    }
  if (ok && (parts & CMZ_KIT_KEY) != 0)
    {
      kit->analysis = cmz_analyze (kit->challenge, CMZ_SEARCH_BACKTRACKING, CMZ_SEARCH_BUDGET,
                                   cmz_monitor_get_cancellable (monitor), error);
      ok = kit->analysis != NULL;
    }
  if (!ok)
    g_clear_pointer (&kit, cmz_kit_free);
  return kit;
}

void
cmz_kit_free (CmzKit *kit)
{
  g_clear_pointer (&kit->sheet, cmz_sheet_free);
  g_clear_pointer (&kit->analysis, cmz_analysis_free);
  cmz_challenge_free (kit->challenge);
  g_free (kit);
}

static void
on_begin_print (GtkPrintOperation *operation, GtkPrintContext *context, CmzKit *kit)
{
  GtkPrintSettings *settings = gtk_print_operation_get_print_settings (operation);

  kit->key_page = kit->sheet != NULL ? kit->sheet->n_pages : 0;
  /* The answer must not be on the back of a helper's sheet, so a blank page may come between. */
  if (kit->analysis != NULL && gtk_print_settings_get_duplex (settings) != GTK_PRINT_DUPLEX_SIMPLEX)
    kit->key_page += kit->key_page % 2;
  gtk_print_operation_set_n_pages (operation, (int) kit->key_page + (kit->analysis != NULL));
}

/* The print dialog may have changed the paper, so the page is scaled to what it now is. */
static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, guint page, const CmzKit *kit)
{
  const CmzPaper *paper = &cmz_papers[kit->paper];
  const double scale = MIN (gtk_print_context_get_width (context) / paper->width,
                            gtk_print_context_get_height (context) / paper->height);
  cairo_t *cr = gtk_print_context_get_cairo_context (context);

  cairo_scale (cr, scale, scale);
  if (kit->sheet != NULL && page < kit->sheet->n_pages)
    cmz_sheet_draw_page (kit->sheet, cr, page);
  else if (page == kit->key_page)
    cmz_key_draw (cr, paper, kit->challenge, kit->analysis);
}

void
cmz_kit_print (CmzKit *kit, GtkWindow *parent, const char *name)
{
  static const char *const paper_names[CMZ_N_PAPERS] = { GTK_PAPER_NAME_A4, GTK_PAPER_NAME_LETTER };
  g_autoptr (GtkWindow) window = g_object_ref (parent);
  g_autoptr (GError) error = NULL;
  g_autoptr (GtkPaperSize) size = gtk_paper_size_new (paper_names[kit->paper]);
  g_autoptr (GtkPageSetup) setup = gtk_page_setup_new ();
  g_autoptr (GtkPrintSettings) settings = gtk_print_settings_new ();

  gtk_page_setup_set_paper_size (setup, size);
  gtk_print_settings_set (settings, GTK_PRINT_SETTINGS_OUTPUT_BASENAME, name);

  g_autoptr (GtkPrintOperation) operation = g_object_new (
      GTK_TYPE_PRINT_OPERATION, "job-name", name, "unit", GTK_UNIT_POINTS, "use-full-page", TRUE,
      "show-progress", TRUE, "default-page-setup", setup, "print-settings", settings, NULL);
  /* A preview goes on after the dialog has returned, so the operation keeps the kit. */
  g_object_set_data_full (G_OBJECT (operation), "kit", kit, (GDestroyNotify) cmz_kit_free);
  g_signal_connect (operation, "begin-print", G_CALLBACK (on_begin_print), kit);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), kit);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, window, &error);
  cmz_show_error (window, _ ("Cannot Print"), error);
}
