/* The sentences in which a theme's facts are told. */

#include "maze/theme/domain.h"
#include "maze/theme/sentences.h"

static void
assert_told (const char *fact, const char *expected)
{
  g_autofree char *sentence = cmz_fact_describe (fact);

  g_assert_cmpstr (sentence, ==, expected);
}

static void
test_examples (void)
{
  assert_told ("climate(cold)", "The climate is cold.");
  assert_told ("climate(lunar)", "Climate: lunar.");
  assert_told ("frozen", "Frozen.");
  assert_told ("lies-near(plain_rock, gem)", "Lies near: plain rock, gem.");
  assert_told ("été(chaud)", "Été: chaud.");
  assert_told ("", ".");
}

/* Facts of two arguments are only the domain's own tables, which no theme lists. */
static void
test_builtin_facts_have_their_own (void)
{
  g_autoptr (CmzDomain) domain = cmz_domain_new_builtin ();
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < domain->vocabulary.n_facts; i++)
    {
      g_autofree char *fact = cmz_vocabulary_name_fact (&domain->vocabulary, i);

      if (strchr (fact, ',') != NULL)
        continue;

      char *sentence = cmz_fact_describe (fact);
      g_assert_null (strchr (sentence, ':'));
      g_assert_true (g_hash_table_add (seen, sentence));
    }
  g_assert_cmpuint (g_hash_table_size (seen), >, 50);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sentences/examples", test_examples);
  g_test_add_func ("/sentences/builtin-facts-have-their-own", test_builtin_facts_have_their_own);
  return g_test_run ();
}
