/* Small mazes in other people's formats, with the right answers in tests/data/foreign.
 *
 * A row of a table there has a file, its flags, the width, height, walls and steps that `stats`
 * must give, and a part of what it must say. Without a width, the file must be refused. */

#include "tests/support/cli.h"

enum
{
  FILE_NAME,
  FLAGS,
  FIRST_FIGURE,
  MESSAGE = FIRST_FIGURE + 4,
  N_COLUMNS
};

static void
test_row (gconstpointer data)
{
  static const char *const figures[] = { "width", "height", "walls", "steps" };
  const char *const *row = data;
  const gboolean is_read = row[FIRST_FIGURE][0] != '\0';

  test_shell (is_read ? 0 : 1, "comaze-cli stats '%s/%s' %s --json",
              test_source ("tests/data/foreign"), row[FILE_NAME], row[FLAGS]);
  assert_contains (test_stderr, row[MESSAGE]);
  for (guint i = 0; is_read && i < G_N_ELEMENTS (figures); i++)
    g_assert_cmpfloat (test_json_number (figures[i]), ==,
                       g_ascii_strtod (row[FIRST_FIGURE + i], NULL));
}

static void
add_table (const char *name)
{
  g_autofree char *path = g_strdup_printf ("tests/data/foreign/%s.tsv", name);
  g_autofree char *text = test_read (test_source (path));
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  for (guint i = 1; lines[i] != NULL && lines[i][0] != '\0'; i++)
    {
      char **row = g_strsplit (lines[i], "\t", -1);
      g_autofree char *test = g_strdup_printf ("/foreign/%s/line-%u", name, i + 1);

      g_assert_cmpuint (g_strv_length (row), ==, N_COLUMNS);
      g_test_add_data_func_full (test, row, test_row, (GDestroyNotify) g_strfreev);
    }
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  add_table ("pictures");
  add_table ("projects");
  add_table ("text");
  add_table ("tiled");
  return g_test_run ();
}
