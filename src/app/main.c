/* The app's entry point: its settings, shortcuts and application-wide actions. */

#include <stdio.h>

#include "maze/base/i18n.h"
#include "src/app/model/autosave.h"
#include "src/app/model/job.h"
#include "src/app/window.h"
#include "src/common/startup.h"

static const char *const accelerators[][3] = {
  { "app.quit", "<Control>q" },
  { "window.close", "<Control>w" },
  { "win.new", "<Control>n" },
  { "win.open", "<Control>o" },
  { "win.save", "<Control>s" },
  { "win.save-as", "<Control><Shift>s" },
  { "win.export::picture", "<Control>e" },
  { "win.print", "<Control>p" },
  { "win.help", "F1" },
  { "win.undo", "<Control>z" },
  { "win.redo", "<Control><Shift>z" },
  { "win.page::map", "<Alt>1" },
  { "win.page::aliases", "<Alt>2" },
  { "win.page::experiments", "<Alt>3" },
  { "win.page::play", "<Alt>4" },
};

/* The schema is looked for beside the program first, so that any prefix will do. */
static GSettings *
open_settings (void)
{
  g_autofree char *folder = cmz_find_folder (DATADIR "/glib-2.0/schemas", "data");
  GSettingsSchemaSource *usual = g_settings_schema_source_get_default ();
  GSettingsSchemaSource *own =
      g_settings_schema_source_new_from_directory (folder, usual, TRUE, NULL);
  GSettingsSchemaSource *source = own != NULL ? own : usual;
  g_autoptr (GSettingsSchema) schema =
      source != NULL ? g_settings_schema_source_lookup (source, APPLICATION_ID, TRUE) : NULL;

  g_clear_pointer (&own, g_settings_schema_source_unref);
  if (schema == NULL)
    g_printerr (_ ("comaze: Its settings schema is not in %s. Run glib-compile-schemas there, or "
                   "install Comaze again.\n"),
                folder);
  return schema != NULL ? g_settings_new_full (schema, NULL, NULL) : NULL;
}

/* Work to recover comes before the welcome, so that two dialogs do not meet. */
static gboolean
is_new_user (GSettings *settings)
{
  if (g_settings_get_boolean (settings, "welcomed"))
    return FALSE;

  g_autofree char *orphan = cmz_autosave_find_orphan ();
  return orphan == NULL;
}

static void
on_open (GtkApplication *application, GFile **files, int n_files, const char *hint,
         GSettings *settings)
{
  const gboolean is_first = gtk_application_get_windows (application) == NULL;

  for (int i = 0; i < MAX (1, n_files); i++)
    {
      const char *path = i < n_files ? g_file_peek_path (files[i]) : NULL;
      CmzWindow *open = path != NULL ? cmz_window_find (application, path) : NULL;
      CmzWindow *window = open != NULL ? open : cmz_window_new (application, settings);

      gtk_window_present (GTK_WINDOW (window));
      if (i < n_files && open == NULL)
        cmz_window_open (window, files[i]);
      if (n_files == 0 && is_new_user (settings))
        g_action_group_activate_action (G_ACTION_GROUP (window), "welcome", NULL);
      if (i == 0 && is_first)
        cmz_window_offer_recovery (window);
    }
}

static void
on_activate (GtkApplication *application, GSettings *settings)
{
  GtkWindow *window = gtk_application_get_active_window (application);

  if (window != NULL)
    gtk_window_present (window);
  else
    on_open (application, NULL, 0, NULL, settings);
}

static void
on_about (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  adw_show_about_window (
      gtk_application_get_active_window (application), "application-name", "Comaze",
      "application-icon", APPLICATION_ID, "version", PACKAGE_VERSION, "comments",
      _ ("Design mazes for a blind player and the helpers who must find the real map.\n\nThe game "
         "is that of Picariello’s thesis “Collaborative Maze Project” (2020). Generators and "
         "themes follow papers by Freitas, Macedo, Chaimowicz and Alexander."),
      NULL);
}

static void
on_quit (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (application));

  g_list_foreach (windows, (GFunc) (GCallback) gtk_window_close, NULL);
}

static void
on_startup (GtkApplication *application)
{
  static const GActionEntry actions[] = {
    { .name = "about", .activate = on_about },
    { .name = "quit", .activate = on_quit },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  for (guint i = 0; i < G_N_ELEMENTS (accelerators); i++)
    gtk_application_set_accels_for_action (application, accelerators[i][0], &accelerators[i][1]);
  gtk_window_set_default_icon_name (APPLICATION_ID);
}

static int
on_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  printf ("comaze %s\n", PACKAGE_VERSION);
  return EXIT_SUCCESS;
}

int
main (int argc, char **argv)
{
  cmz_startup ();
  g_set_application_name ("Comaze");

  g_autoptr (GSettings) settings = open_settings ();
  g_autoptr (GApplication) application =
      G_APPLICATION (adw_application_new (APPLICATION_ID, G_APPLICATION_HANDLES_OPEN));
  if (settings == NULL)
    return EXIT_FAILURE;

  g_application_set_option_context_parameter_string (application, _ ("[FILE…]"));
  g_application_add_main_option (application, "version", 0, 0, G_OPTION_ARG_NONE,
                                 _ ("Print the version"), NULL);
  g_signal_connect (application, "handle-local-options", G_CALLBACK (on_options), NULL);
  g_signal_connect (application, "startup", G_CALLBACK (on_startup), NULL);
  g_signal_connect (application, "activate", G_CALLBACK (on_activate), settings);
  g_signal_connect (application, "open", G_CALLBACK (on_open), settings);
  /* An export may still be writing. */
  g_signal_connect (application, "shutdown", G_CALLBACK (cmz_job_wait_for_all), NULL);
  return g_application_run (application, argc, argv);
}
