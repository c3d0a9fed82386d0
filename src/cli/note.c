#include "src/cli/note.h"

#include <stdio.h>

void
cli_note (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  /* Flushing keeps a note after the result that it is about when both streams go to one place. */
  fflush (stdout);
  fprintf (stderr, "%s\n", text);
}
