/* Where a window's document comes from: new, the example, a file, or a crash. */

#include "alias/challenge-file.h"
#include "maze/i18n.h"
#include "src/app/import-dialog.h"
#include "src/app/widgets/chooser.h"
#include "src/app/widgets/helpers.h"
#include "src/app/window-private.h"
#include "src/common/load.h"

#define MAX_RECENT 10

static void
show_example (CmzWindow *self)
{
  g_autoptr (GBytes) bytes = g_resources_lookup_data ("/org/comaze/Comaze/example.comaze", 0, NULL);
  g_autoptr (CmzChallenge) challenge = cmz_challenge_read (g_bytes_get_data (bytes, NULL), NULL);

  cmz_document_reset (self->document, challenge, NULL, FALSE);
}

static void
show_new (CmzWindow *self)
{
  g_autoptr (CmzMap) frame = cmz_map_new (CMZ_DEFAULT_SIDE, CMZ_DEFAULT_SIDE);
  CmzRecipe recipe;

  cmz_recipe_init (&recipe, cmz_generators[0], cmz_seed_choose ());
  g_autoptr (CmzChallenge) challenge = cmz_challenge_generate (&recipe, frame, NULL);
  cmz_document_reset (self->document, challenge, NULL, FALSE);
  adw_view_stack_set_visible_child_name (self->pages, "map");
}

typedef struct
{
  char *path;
  char *origin; /* of recovered work */
  CmzReading reading;
} Load;

static void
clear_load (gpointer data)
{
  Load *load = data;

  g_free (load->path);
  g_free (load->origin);
  cmz_reading_clear (&load->reading);
}

static void
read_file (CmzJob *job)
{
  Load *load = job->data;

  job->output = cmz_load (load->path, &load->reading, &job->error);
}

static void
on_imported (CmzWindow *self, const CmzChallenge *challenge)
{
  cmz_document_reset (self->document, challenge, self->wanted_path, TRUE);
  adw_view_stack_set_visible_child_name (self->pages, "map");
}

static void
import_wanted (CmzWindow *self)
{
  GtkWindow *dialog = cmz_import_dialog_new (GTK_WINDOW (self), self->wanted_path);

  g_signal_connect_object (dialog, "imported", G_CALLBACK (on_imported), self, G_CONNECT_SWAPPED);
  gtk_window_present (dialog);
}

static void
on_read (gpointer owner, CmzJob *job)
{
  CmzWindow *self = owner;
  const Load *load = job->data;
  const gboolean is_untouched = cmz_challenge_equal (job->input, cmz_document_get (self->document));

  if (job->error != NULL && is_untouched && cmz_import_dialog_can_help (&load->reading))
    {
      import_wanted (self);
      return;
    }
  if (cmz_show_error (self, _ ("Could Not Open the File"), job->error))
    return;

  /* Work that was done while a large file loaded has not been asked about. */
  if (!is_untouched)
    self = cmz_window_new (gtk_window_get_application (GTK_WINDOW (self)), self->settings);
  cmz_document_reset (self->document, job->output, load->path, FALSE);
  cmz_window_remember (self, load->path);
  if (job->output->aliases->len == 0)
    adw_view_stack_set_visible_child_name (self->pages, "map");
  gtk_window_present (GTK_WINDOW (self));

  g_auto (GStrv) notes =
      g_strsplit (load->reading.notes != NULL ? load->reading.notes->str : "", "\n", -1);
  for (guint i = 0; notes[i] != NULL; i++)
    cmz_toast (self, "%s", notes[i]);
}

static void
load_wanted (CmzWindow *self)
{
  static const CmzJobKind kind = { read_file, on_read, sizeof (Load), clear_load };

  cmz_job_start (&self->load_job, &kind, self, cmz_document_get (self->document),
                 &(Load){ g_strdup (self->wanted_path) });
}

static void
open_path (gpointer owner, const char *path, gpointer with_dialog)
{
  CmzWindow *self = owner;

  if (path != NULL)
    {
      g_free (self->wanted_path);
      self->wanted_path = g_strdup (path);
      cmz_window_guard (self, with_dialog != NULL ? import_wanted : load_wanted);
    }
}

void
cmz_window_open (CmzWindow *self, GFile *file)
{
  if (g_file_peek_path (file) == NULL)
    cmz_toast (self, _ ("Comaze opens only files on this computer"));
  open_path (self, g_file_peek_path (file), NULL);
}

static gboolean
on_drop (CmzWindow *self, const GValue *value)
{
  cmz_window_open (self, g_value_get_object (value));
  return TRUE;
}

static void
read_orphan (CmzJob *job)
{
  Load *load = job->data;

  job->output = cmz_autosave_read (load->path, &load->origin, &job->error);
}

static void
on_orphan_read (gpointer owner, CmzJob *job)
{
  CmzWindow *self = owner;
  const Load *load = job->data;

  if (cmz_show_error (self, _ ("Could Not Recover the Work"), job->error))
    return;
  if (cmz_document_is_modified (self->document) || cmz_document_get_path (self->document) != NULL)
    self = cmz_window_new (gtk_window_get_application (GTK_WINDOW (self)), self->settings);
  cmz_document_reset (self->document, job->output, load->origin, TRUE);
  cmz_autosave_adopt (self->autosave, load->path);
  gtk_window_present (GTK_WINDOW (self));
  cmz_window_offer_recovery (self);
}

static void
on_recovery_response (CmzWindow *self, const char *response, GObject *dialog)
{
  static const CmzJobKind kind = { read_orphan, on_orphan_read, sizeof (Load), clear_load };
  const char *path = g_object_get_data (dialog, "path");

  if (g_str_equal (response, "recover"))
    cmz_job_start (&self->load_job, &kind, self, NULL, &(Load){ g_strdup (path) });
  else if (g_str_equal (response, "discard"))
    {
      cmz_autosave_discard (path);
      cmz_window_offer_recovery (self);
    }
}

void
cmz_window_offer_recovery (CmzWindow *self)
{
  char *path = cmz_autosave_find_orphan ();

  if (path == NULL)
    return;

  GtkWidget *dialog =
      cmz_ask (self, _ ("Recover Unsaved Work?"),
               _ ("Comaze stopped before a challenge was saved, but kept a copy of it."),
               _ ("_Later"), "recover", _ ("_Recover"));
  g_object_set_data_full (G_OBJECT (dialog), "path", path, g_free);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_recovery_response), self,
                           G_CONNECT_SWAPPED);
}

void
cmz_window_remember (CmzWindow *self, const char *path)
{
  g_auto (GStrv) old = g_settings_get_strv (self->settings, "recent-files");
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);
  const char *uris[MAX_RECENT + 1] = { uri };

  for (guint i = 0, n = 1; old[i] != NULL && n < MAX_RECENT; i++)
    if (!g_str_equal (old[i], uri))
      uris[n++] = old[i];
  g_settings_set_strv (self->settings, "recent-files", uris);
}

static void
list_recent (CmzWindow *self)
{
  g_auto (GStrv) uris = g_settings_get_strv (self->settings, "recent-files");

  g_menu_remove_all (self->recent);
  for (guint i = 0; uris[i] != NULL; i++)
    {
      g_autoptr (GFile) file = g_file_new_for_uri (uris[i]);
      g_autofree char *name = g_file_get_basename (file);
      g_autofree char *shown = g_filename_display_name (name != NULL ? name : uris[i]);
      g_autoptr (GString) label = g_string_new (shown);

      g_string_replace (label, "_", "__", 0);
      g_autoptr (GMenuItem) item = g_menu_item_new (label->str, NULL);
      g_menu_item_set_action_and_target (item, "win.open-recent", "s", uris[i]);
      g_menu_append_item (self->recent, item);
    }
}

static void
on_new (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  cmz_window_guard (self, show_new);
}

static void
on_example (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  cmz_window_guard (self, show_example);
}

static void
on_open (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  const gboolean imports = g_str_equal (g_action_get_name (G_ACTION (action)), "import");
  const CmzFileRequest request = { imports ? _ ("Import") : _ ("Open"),
                                   GTK_FILE_CHOOSER_ACTION_OPEN, CMZ_IS_READ,
                                   .beside = cmz_document_get_path (CMZ_WINDOW (self)->document) };

  cmz_choose_file (self, request, open_path, GINT_TO_POINTER (imports));
}

static void
on_open_recent (GSimpleAction *action, GVariant *uri, gpointer self)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  cmz_window_open (self, file);
}

void
cmz_window_init_opening (CmzWindow *self)
{
  static const GActionEntry actions[] = {
    { "new", on_new },
    { "example", on_example },
    { "open", on_open },
    { "import", on_open },
    { "open-recent", on_open_recent, "s" },
  };
  GtkDropTarget *target = gtk_drop_target_new (G_TYPE_FILE, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self->toasts), GTK_EVENT_CONTROLLER (target));
  g_signal_connect_object (self->settings, "changed::recent-files", G_CALLBACK (list_recent), self,
                           G_CONNECT_SWAPPED);
  list_recent (self);
  show_example (self);
}
