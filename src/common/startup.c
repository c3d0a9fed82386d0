#include "src/common/startup.h"

#include <locale.h>
#include <signal.h>

#include "maze/i18n.h"

void
cmz_startup (void)
{
  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);

  /* A write past the file size limit is to fail like any other, not to kill the program. */
  signal (SIGXFSZ, SIG_IGN);
}
