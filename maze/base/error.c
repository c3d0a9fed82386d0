#include "maze/base/error.h"

GQuark
cmz_error_quark (void)
{
  return g_quark_from_static_string ("cmz-error-quark");
}

void
cmz_suffix_error (GError **error, const char *text)
{
  if (error != NULL && *error != NULL)
    {
      g_autofree char *message = (*error)->message;

      (*error)->message = g_strconcat (message, text, NULL);
    }
}
