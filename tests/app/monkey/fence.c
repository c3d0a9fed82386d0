/* Preloaded into the app, this keeps the monkey at home whatever it presses. Each function stands
 * in for a library's own: nothing is printed or launched, a server listens on a free loopback port,
 * no network connection is made, and a file chooser answers with a file of the working folder. */

#include <errno.h>
#include <gtk/gtk.h>
#include <netinet/in.h>
#include <sys/syscall.h>
#include <unistd.h>

#define CHOSEN_FILE "fence-chosen-file"

int
bind (int fd, const struct sockaddr *addr, socklen_t len)
{
  const struct sockaddr_in four = { .sin_family = AF_INET,
                                    .sin_addr.s_addr = htonl (INADDR_LOOPBACK) };
  const struct sockaddr_in6 six = { .sin6_family = AF_INET6, .sin6_addr = IN6ADDR_LOOPBACK_INIT };

  if (addr->sa_family == AF_INET)
    return (int) syscall (SYS_bind, fd, &four, sizeof four);
  if (addr->sa_family == AF_INET6)
    return (int) syscall (SYS_bind, fd, &six, sizeof six);
  return (int) syscall (SYS_bind, fd, addr, len);
}

int
connect (int fd, const struct sockaddr *addr, socklen_t len)
{
  if (addr->sa_family != AF_INET && addr->sa_family != AF_INET6)
    return (int) syscall (SYS_connect, fd, addr, len);
  errno = ENETUNREACH;
  return -1;
}

GtkPrintOperationResult
gtk_print_operation_run (GtkPrintOperation *operation, GtkPrintOperationAction action,
                         GtkWindow *parent, GError **error)
{
  return GTK_PRINT_OPERATION_RESULT_CANCEL;
}

gboolean
g_app_info_launch_default_for_uri (const char *uri, GAppLaunchContext *context, GError **error)
{
  return TRUE;
}

/* With no portal on the bus, every link of GTK's ends here. */
void
g_app_info_launch_default_for_uri_async (const char *uri, GAppLaunchContext *context,
                                         GCancellable *cancellable, GAsyncReadyCallback callback,
                                         gpointer data)
{
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, callback, data);

  g_task_return_boolean (task, TRUE);
}

/* Any file of the working folder, so that the app also gets some of the wrong kind. */
static char *
pick_file (GRand *dice)
{
  g_autoptr (GDir) folder = g_dir_open (".", 0, NULL);
  const char *name;
  char *picked = NULL;
  int n_seen = 0;

  while ((name = g_dir_read_name (folder)) != NULL)
    if (g_file_test (name, G_FILE_TEST_IS_REGULAR) && g_rand_int_range (dice, 0, ++n_seen) == 0)
      {
        g_free (picked);
        picked = g_strdup (name);
      }
  return picked;
}

static gboolean
answer (gpointer chooser)
{
  static guint n_answers;
  g_autoptr (GRand) dice = g_rand_new_with_seed (++n_answers);
  const GtkFileChooserAction action = gtk_file_chooser_get_action (chooser);
  g_autofree char *name = action == GTK_FILE_CHOOSER_ACTION_SAVE
                              ? gtk_file_chooser_get_current_name (chooser)
                          : action == GTK_FILE_CHOOSER_ACTION_OPEN ? pick_file (dice)
                                                                   : g_strdup (".");
  const gboolean accepts = name != NULL && n_answers % 4 != 0;

  if (accepts)
    g_object_set_data_full (chooser, CHOSEN_FILE,
                            g_file_new_for_path (g_strdelimit (name, "/", '-')), g_object_unref);
  g_signal_emit_by_name (chooser, "response", accepts ? GTK_RESPONSE_ACCEPT : GTK_RESPONSE_CANCEL);
  return G_SOURCE_REMOVE;
}

void
gtk_native_dialog_show (GtkNativeDialog *dialog)
{
  g_idle_add_full (G_PRIORITY_HIGH, answer, g_object_ref (dialog), g_object_unref);
}

GFile *
gtk_file_chooser_get_file (GtkFileChooser *chooser)
{
  GFile *file = g_object_get_data (G_OBJECT (chooser), CHOSEN_FILE);

  return file != NULL ? g_object_ref (file) : NULL;
}

/* Faults of GTK's own, which no app can avoid. Every other warning is fatal. */
static const char *const known_warnings[] = {
  /* It miscounts presses when a menu opens under a button that is held. */
  "Broken accounting of active state",
};

static GLogWriterOutput
write_log (GLogLevelFlags level, const GLogField *fields, gsize n_fields, gpointer data)
{
  for (gsize i = 0; i < n_fields; i++)
    for (guint known = 0; known < G_N_ELEMENTS (known_warnings); known++)
      if (g_str_equal (fields[i].key, "MESSAGE")
          && g_str_has_prefix (fields[i].value, known_warnings[known]))
        return G_LOG_WRITER_HANDLED;
  return g_log_writer_default (level, fields, n_fields, data);
}

__attribute__ ((constructor)) static void
filter_warnings (void)
{
  g_log_set_writer_func (write_log, NULL, NULL);
}
