#include "src/app/widgets/chooser.h"

#include "maze/error.h"
#include "maze/i18n.h"
#include "src/app/widgets/helpers.h"

typedef struct
{
  GtkWidget *owner;
  CmzContent content;
  char *ending; /* with its dot; NULL unless saving */
  CmzChosenFunc chosen;
  gpointer data;
} Question;

static void
add_filters (GtkFileChooser *chooser, CmzContent content, gboolean opening)
{
  g_autoptr (GtkFileFilter) known =
      g_object_new (GTK_TYPE_FILE_FILTER, "name", _ ("All Supported Formats"), NULL);
  g_autoptr (GtkFileFilter) any =
      g_object_new (GTK_TYPE_FILE_FILTER, "name", _ ("All Files"), NULL);

  gtk_file_chooser_add_filter (chooser, known);
  for (const CmzFormat *format = cmz_formats; format->ending != NULL; format++)
    if (format->holds & content)
      {
        g_autofree char *name = g_strdup_printf ("%s (.%s)", _ (format->label), format->ending);
        g_autoptr (GtkFileFilter) filter = g_object_new (GTK_TYPE_FILE_FILTER, "name", name, NULL);

        gtk_file_filter_add_suffix (filter, format->ending);
        gtk_file_filter_add_suffix (known, format->ending);
        g_object_set_data (G_OBJECT (filter), "format", (gpointer) format);
        gtk_file_chooser_add_filter (chooser, filter);
      }
  gtk_file_filter_add_pattern (any, "*");
  if (opening)
    gtk_file_chooser_add_filter (chooser, any);
}

/* Picking a format changes the ending of the name. */
static void
on_filter_changed (GtkFileChooser *chooser)
{
  GtkFileFilter *filter = gtk_file_chooser_get_filter (chooser);
  const CmzFormat *format = filter != NULL ? g_object_get_data (G_OBJECT (filter), "format") : NULL;
  g_autofree char *name = gtk_file_chooser_get_current_name (chooser);

  if (format != NULL && name != NULL)
    {
      g_autofree char *renamed = cmz_path_with_ending (name, format->ending);

      gtk_file_chooser_set_current_name (chooser, renamed);
    }
}

static char *
get_path (const Question *question, GFile *file, GError **error)
{
  g_autofree char *path = g_file_get_path (file);

  if (path == NULL)
    g_set_error_literal (error, CMZ_ERROR, CMZ_ERROR_USAGE,
                         _ ("Comaze cannot reach that place: choose a folder on this computer"));
  if (path == NULL || question->ending == NULL
      || cmz_format_for_path (path, question->content, NULL) != NULL)
    return g_steal_pointer (&path);

  /* The dialog has asked about replacing only the name as it was typed. */
  g_autofree char *whole = g_strconcat (path, question->ending, NULL);
  g_autofree char *name = g_filename_display_basename (whole);
  if (!g_file_test (whole, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&whole);
  g_set_error (error, CMZ_ERROR, CMZ_ERROR_USAGE,
               _ ("%s already exists. To replace it, give its whole name"), name);
  return NULL;
}

static void
on_response (GtkFileChooser *chooser, int response, Question *question)
{
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser) : NULL;
  g_autoptr (GError) error = NULL;
  g_autofree char *path = file != NULL ? get_path (question, file, &error) : NULL;

  cmz_show_error (question->owner, _ ("Cannot Use That File"), error);
  question->chosen (question->owner, path, question->data);
  g_object_unref (question->owner);
  g_free (question->ending);
  g_free (question);
  g_object_unref (chooser);
}

void
cmz_choose_file (gpointer owner, CmzFileRequest request, CmzChosenFunc chosen, gpointer data)
{
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new (
      request.title, GTK_WINDOW (gtk_widget_get_root (owner)), request.action, NULL, NULL);
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (dialog);
  Question *question = g_new (Question, 1);

  *question = (Question){ g_object_ref (owner), request.content,
                          request.name != NULL ? g_strdup (strrchr (request.name, '.')) : NULL,
                          chosen, data };
  if (request.content != 0)
    add_filters (chooser, request.content, request.action == GTK_FILE_CHOOSER_ACTION_OPEN);
  if (request.beside != NULL)
    {
      g_autofree char *path = g_path_get_dirname (request.beside);
      g_autoptr (GFile) folder = g_file_new_for_path (path);

      gtk_file_chooser_set_current_folder (chooser, folder, NULL);
    }
  if (request.name != NULL)
    {
      gtk_file_chooser_set_current_name (chooser, request.name);
      g_signal_connect (chooser, "notify::filter", G_CALLBACK (on_filter_changed), NULL);
    }
  g_signal_connect (dialog, "response", G_CALLBACK (on_response), question);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

/* It owns its job's slot, and so finishes even if the window is closed meanwhile. */
typedef struct
{
  CmzExporter exporter;
  CmzChallenge *challenge;
  GWeakRef window;
  char *path;
  CmzJob *job;
} Export;

static void
free_export (Export *export)
{
  if (export->exporter.free_data != NULL)
    export->exporter.free_data (export->exporter.data);
  g_clear_pointer (&export->challenge, cmz_challenge_free);
  g_weak_ref_clear (&export->window);
  g_free (export->path);
  g_free (export);
}

static void
write_export (CmzJob *job)
{
  const Export *export = *(Export **) job->data;

  export->exporter.write (export->path, export->challenge, export->exporter.data, &job->error);
}

static void
on_exported (gpointer owner, CmzJob *job)
{
  Export *export = owner;
  g_autoptr (GtkWindow) window = g_weak_ref_get (&export->window);
  g_autofree char *name = g_filename_display_basename (export->path);

  if (window != NULL && !cmz_show_error (window, _ ("Could Not Export"), job->error))
    cmz_toast (window, _ ("Exported %s"), name);
  free_export (export);
}

static void
on_export_chosen (gpointer owner, const char *path, gpointer data)
{
  static const CmzJobKind kind = { write_export, on_exported, sizeof (Export *) };
  Export *export = data;

  export->path = g_strdup (path);
  if (path != NULL)
    cmz_job_start (&export->job, &kind, export, NULL, &export);
  else
    free_export (export);
}

void
cmz_export (gpointer widget, CmzFileRequest request, const CmzChallenge *challenge,
            CmzExporter exporter)
{
  Export *export = g_new0 (Export, 1);

  export->exporter = exporter;
  export->challenge = challenge != NULL ? cmz_challenge_copy (challenge) : NULL;
  g_weak_ref_init (&export->window, gtk_widget_get_root (widget));
  cmz_choose_file (widget, request, on_export_chosen, export);
}

static gboolean
write_spool (const char *path, const CmzChallenge *challenge, gconstpointer spool, GError **error)
{
  return cmz_spool_save (spool, path, error);
}

void
cmz_export_spool (gpointer widget, CmzFileRequest request, CmzSpool *spool)
{
  cmz_export (
      widget, request, NULL,
      (CmzExporter){ write_spool, cmz_spool_ref (spool), (GDestroyNotify) cmz_spool_unref });
}
