#include "maze/generators/generator.h"

const CmzGenerator *const cmz_generators[] = {
  &cmz_generator_connected, &cmz_generator_cellular,
  &cmz_generator_prim,      &cmz_generator_backtracker,
  &cmz_generator_cave,      &cmz_generator_hilbert,
  &cmz_generator_islands,   NULL,
};

CmzTerms
cmz_generator_get_terms (void)
{
  static CmzTerm terms[G_N_ELEMENTS (cmz_generators) - 1];
  static gsize filled;

  if (g_once_init_enter (&filled))
    {
      for (guint i = 0; i < G_N_ELEMENTS (terms); i++)
        terms[i] = cmz_generators[i]->term;
      g_once_init_leave (&filled, TRUE);
    }
  return CMZ_TERMS (terms);
}

const CmzGenerator *
cmz_generator_find (const char *name, GError **error)
{
  guint row;

  return cmz_parse_term (name, cmz_generator_get_terms (), &row, error) ? cmz_generators[row]
                                                                        : NULL;
}

GPtrArray *
cmz_generators_list_parameters (guint rows)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  GPtrArray *parameters = g_ptr_array_new ();

  for (guint row = 0; cmz_generators[row] != NULL; row++)
    for (guint i = 0; (rows & 1U << row) && i < cmz_generators[row]->n_parameters; i++)
      if (g_hash_table_add (names, (gpointer) cmz_generators[row]->parameters[i].term.name))
        g_ptr_array_add (parameters, (gpointer) &cmz_generators[row]->parameters[i]);
  return parameters;
}

void
cmz_generator_randomize (const CmzGenerator *generator, double *values, CmzRandom *random)
{
  for (guint i = 0; i < generator->n_parameters; i++)
    {
      const CmzParameter *parameter = &generator->parameters[i];
      double span = parameter->random_max - parameter->random_min;

      if (parameter->type == CMZ_PARAMETER_SHARE)
        values[i] = parameter->random_min + span * cmz_random_fraction (random);
      else
        values[i] = parameter->random_min + cmz_random_below (random, (guint) span + 1);
    }
}

void
cmz_generator_nudge (const CmzGenerator *generator, double *values, CmzRandom *random)
{
  for (guint i = 0; i < generator->n_parameters; i++)
    if (generator->parameters[i].type == CMZ_PARAMETER_SHARE)
      {
        const double nudged = values[i] * (0.95 + 0.1 * cmz_random_fraction (random));

        values[i] = MIN (1, nudged);
      }
}

gboolean
cmz_parameter_parse (const CmzParameter *parameter, const char *text, double *value, GError **error)
{
  guint whole;

  if (parameter->type == CMZ_PARAMETER_SHARE)
    return cmz_parse_share (text, value, error);

  if (parameter->type == CMZ_PARAMETER_CHOICE
          ? !cmz_parse_term (text, parameter->choices, &whole, error)
          : !cmz_parse_whole (text, (guint) parameter->min, (guint) parameter->max, &whole, error))
    return FALSE;
  *value = whole;
  return TRUE;
}

char *
cmz_parameter_format (const CmzParameter *parameter, double value)
{
  if (parameter->type == CMZ_PARAMETER_CHOICE)
    return g_strdup (cmz_terms_get (parameter->choices, (guint) value)->name);
  return g_strdup (cmz_format_number (value).text);
}

JsonNode *
cmz_parameter_to_json (const CmzParameter *parameter, double value)
{
  if (parameter->type == CMZ_PARAMETER_CHOICE)
    return json_node_init_string (json_node_alloc (),
                                  cmz_terms_get (parameter->choices, (guint) value)->name);
  return cmz_json_number_new (value);
}

/* Whether @point holds a locked wall or a locked waypoint. */
static gboolean
is_taken (const CmzMap *map, CmzPoint point)
{
  return map->cells[cmz_map_index (map, point)] > (CMZ_CELL_LOCKED | CMZ_REPORT_ROOM);
}

void
cmz_map_move_ends (CmzMap *map, CmzFreeEnds free_ends, CmzPoint start, CmzPoint end)
{
  start = (free_ends & CMZ_FREE_START) && !is_taken (map, start) ? start : map->start;
  end = (free_ends & CMZ_FREE_END) && !is_taken (map, end) ? end : map->end;
  if (!cmz_point_equal (start, end))
    cmz_map_set_ends (map, start, end);
}
