#include "maze/base/random.h"

static guint64
absorb (guint64 seed, const char *text)
{
  for (; *text != '\0'; text++)
    seed = cmz_seed_derive (seed, (guchar) *text);
  return cmz_seed_derive (seed, 0);
}

guint64
cmz_seed_from_text (const char *text, const char *purpose)
{
  g_return_val_if_fail (text != NULL && purpose != NULL, 0);

  return absorb (absorb (0, purpose), text);
}

const char *
cmz_seed_choose (void)
{
  char text[16];

  g_snprintf (text, sizeof text, "%d", g_random_int_range (100000, 1000000));
  return g_intern_string (text);
}
