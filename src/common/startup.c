#include "src/common/startup.h"

#include <locale.h>
#include <signal.h>

#include "maze/base/i18n.h"

char *
cmz_find_folder (const char *installed, const char *built)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = program != NULL ? g_path_get_dirname (program) : g_strdup (BINDIR);
  g_autofree char *mark = g_build_filename (folder, "..", "..", "build.ninja", NULL);

  if (g_file_test (mark, G_FILE_TEST_EXISTS))
    return g_build_filename (folder, "..", "..", built, NULL);
  return g_build_filename (folder, "..", installed, NULL);
}

void
cmz_startup (void)
{
  g_autofree char *translations = cmz_find_folder (LOCALEDIR, "po");

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, translations);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);

  /* A write past the file size limit is to fail like any other, not to kill the program. */
  signal (SIGXFSZ, SIG_IGN);
}
