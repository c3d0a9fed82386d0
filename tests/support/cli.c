#include "tests/support/cli.h"

#include <sys/wait.h>

char *test_stdout;
char *test_stderr;

void
test_shell (int status, const char *format, ...)
{
  g_autofree char *path = g_strconcat (CLI_FOLDER ":", g_getenv ("PATH"), NULL);
  g_auto (GStrv) environment = g_environ_setenv (g_get_environ (), "PATH", path, TRUE);
  va_list arguments;
  int seen;

  va_start (arguments, format);
  g_autofree char *line = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  const char *argv[] = { "/bin/sh", "-c", line, NULL };
  g_clear_pointer (&test_stdout, g_free);
  g_clear_pointer (&test_stderr, g_free);
  g_assert_true (g_spawn_sync (NULL, (char **) argv, environment, G_SPAWN_DEFAULT, NULL, NULL,
                               &test_stdout, &test_stderr, &seen, NULL));
  if (!WIFEXITED (seen) || WEXITSTATUS (seen) != status)
    g_error ("'%s' ended with %d and not %d: %s", line, WEXITSTATUS (seen), status, test_stderr);
}

JsonObject *
test_json (void)
{
  static JsonObject *object;
  g_autoptr (GError) error = NULL;

  g_clear_pointer (&object, json_object_unref);
  object = cmz_json_parse (test_stdout, &error);
  g_assert_no_error (error);
  return object;
}

double
test_json_number (const char *name)
{
  return json_object_get_double_member (test_json (), name);
}
