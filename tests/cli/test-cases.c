/* Challenges with the answers that a separate program computed from the rules. */

#include "tests/support/cli.h"

/* Members that @expected lacks are not compared. */
static void
assert_matches (JsonNode *seen, JsonNode *expected, const char *name)
{
  if (seen == NULL || json_node_get_node_type (seen) != json_node_get_node_type (expected))
    g_error ("'%s' is missing or of another type in: %s", name, test_stdout);

  if (JSON_NODE_HOLDS_OBJECT (expected))
    {
      JsonObjectIter iter;
      JsonNode *member;

      json_object_iter_init (&iter, json_node_get_object (expected));
      while (json_object_iter_next (&iter, &name, &member))
        assert_matches (json_object_get_member (json_node_get_object (seen), name), member, name);
    }
  else if (JSON_NODE_HOLDS_ARRAY (expected))
    {
      JsonArray *list = json_node_get_array (expected);

      g_assert_cmpuint (json_array_get_length (json_node_get_array (seen)), ==,
                        json_array_get_length (list));
      for (guint i = 0; i < json_array_get_length (list); i++)
        assert_matches (json_array_get_element (json_node_get_array (seen), i),
                        json_array_get_element (list, i), name);
    }
  else if (json_node_get_value_type (expected) == G_TYPE_DOUBLE)
    g_assert_cmpfloat_with_epsilon (json_node_get_double (seen), json_node_get_double (expected),
                                    1e-5);
  else if (!json_node_equal (seen, expected))
    g_error ("'%s' should be %s in: %s", name, json_to_string (expected, FALSE), test_stdout);
}

static void
assert_answer (JsonObject *answers, const char *name)
{
  g_autoptr (JsonNode) seen = json_node_init_object (json_node_alloc (), test_json ());

  assert_matches (seen, json_object_get_member (answers, name), name);
}

static void
test_case (gconstpointer line)
{
  static const char *const searches[] = { "backtracking", "backtracking-fast", "explorative" };
  g_autoptr (JsonObject) answers = cmz_json_parse (line, NULL);
  g_autofree char *challenge =
      json_to_string (json_object_get_member (answers, "challenge"), FALSE);

  test_write ("case.comaze", challenge);
  if (json_object_has_member (answers, "stats"))
    {
      run_ok ("stats case.comaze --json");
      assert_answer (answers, "stats");
    }
  if (json_object_has_member (answers, "simulate"))
    {
      run_ok ("simulate case.comaze --json --teams 1");
      assert_answer (answers, "simulate");
      g_assert_true (json_object_get_boolean_member (test_json (), "par_exact"));
    }
  for (guint i = 0; i < G_N_ELEMENTS (searches); i++)
    if (json_object_has_member (answers, searches[i]))
      {
        run_ok ("analyze case.comaze --json --search %s", searches[i]);
        assert_answer (answers, searches[i]);
        g_assert_true (json_object_get_boolean_member (test_json (), "exact"));
      }
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_autofree char *text = g_strchomp (test_read (test_source ("tests/data/challenges.jsonl")));
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  for (guint i = 0; lines[i] != NULL; i++)
    {
      g_autofree char *name = g_strdup_printf ("/cases/line-%u", i + 1);

      g_test_add_data_func (name, lines[i], test_case);
    }
  return g_test_run ();
}
