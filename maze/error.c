#include "maze/error.h"

GQuark
cmz_error_quark (void)
{
  return g_quark_from_static_string ("cmz-error-quark");
}
