/* What a seed gave in the first release, which it must give for ever. */

#include "tests/support/cli.h"

#define N_DIGITS 16

static GStrv lines;

static void
test_pin (gconstpointer data)
{
  const char *line = data;

  run_ok ("%s", line + N_DIGITS + 1);
  g_autofree char *sum = g_compute_checksum_for_string (G_CHECKSUM_SHA256, test_stdout, -1);
  if (strncmp (sum, line, N_DIGITS) != 0)
    g_error ("The checksum is %.*s and not: %s\n%.2000s", N_DIGITS, sum, line, test_stdout);
}

static void
test_every_generator_is_pinned (void)
{
  g_autofree char *text = g_strjoinv ("\n", lines);

  for (const CmzGenerator *const *generator = cmz_generators; *generator != NULL; generator++)
    {
      g_autofree char *flag = g_strdup_printf ("--generator %s ", (*generator)->term.name);

      assert_contains (text, flag);
    }
}

/* Sheets that were printed long ago must still agree with today's key. */
static void
test_labels (void)
{
  static const char *const labels[] = { "A4", "A6", "A5", "A3", "A2", "A1" };

  for (guint number = 0; number < G_N_ELEMENTS (labels); number++)
    {
      g_autoptr (CmzChallenge) challenge = test_challenge (
          "S../.../..E S#./.../..E S../#../..E S../.#./..E S.#/.../..E S../.../#.E");
      g_autoptr (CmzMap) first = cmz_map_ref (challenge->real);
      g_autofree char *answer = g_strdup_printf ("The real map is %s\n", labels[number]);

      cmz_challenge_set_map (challenge, 0, cmz_challenge_get_map (challenge, number));
      cmz_challenge_set_map (challenge, number, first);
      test_write_challenge ("labels.comaze", challenge);
      run_ok ("sheet labels.comaze --key key.pdf -o sheets.pdf && pdftotext key.pdf -");
      assert_contains (test_stdout, answer);
    }
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_autofree char *text = test_read (test_source ("tests/data/pins.txt"));

  lines = g_strsplit (text, "\n", -1);
  test_shell (0, "cp '%s' map.txt && comaze-cli aliases map.txt --seed 1 -o game.comaze",
              test_source ("data/examples/thesis-map.txt"));
  for (guint i = 0; lines[i] != NULL; i++)
    if (lines[i][0] != '\0' && lines[i][0] != '#')
      {
        g_autofree char *name = g_strdup_printf ("/pins/line-%u", i + 1);

        g_test_add_data_func (name, lines[i], test_pin);
      }
  g_test_add_func ("/pins/every-generator-is-pinned", test_every_generator_is_pinned);
  g_test_add_func ("/pins/labels", test_labels);
  return g_test_run ();
}
