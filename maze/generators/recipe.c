#include "maze/generators/recipe.h"

#include "maze/autosolver.h"
#include "maze/base/error.h"
#include "maze/base/i18n.h"

void
cmz_recipe_init (CmzRecipe *recipe, const CmzGenerator *generator, const char *seed)
{
  g_return_if_fail (generator->n_parameters <= CMZ_MAX_PARAMETERS);

  *recipe = (CmzRecipe){ .generator = generator,
                         .seed = g_intern_string (seed),
                         .autosolve = TRUE,
                         .free_ends = generator->places_ends ? CMZ_FREE_BOTH : 0 };
  for (guint i = 0; i < generator->n_parameters; i++)
    recipe->values[i] = generator->parameters[i].initial;
}

gboolean
cmz_recipe_set (CmzRecipe *recipe, const char *name, const char *text, GError **error)
{
  const CmzTerms parameters = cmz_generator_get_parameters (recipe->generator);
  guint row;

  if (!cmz_parse_term (name, parameters, &row, NULL))
    {
      g_autofree char *names = cmz_terms_join (parameters);

      return cmz_fail (error, CMZ_ERROR_USAGE,
                       _ ("The generator '%s' has no parameter '%s'; it has: %s"),
                       recipe->generator->term.name, name, names);
    }
  return cmz_parameter_parse (&recipe->generator->parameters[row], text, &recipe->values[row],
                              error);
}

gboolean
cmz_recipe_equal (const CmzRecipe *a, const CmzRecipe *b)
{
  for (guint i = 0; i < CMZ_MAX_PARAMETERS; i++)
    if (a->values[i] != b->values[i])
      return FALSE;
  return a->generator == b->generator && a->seed == b->seed && a->autosolve == b->autosolve
         && a->free_ends == b->free_ends;
}

CmzMap *
cmz_recipe_apply_with (const CmzRecipe *recipe, const CmzMap *frame, CmzRandom *random)
{
  CmzMap *map = cmz_map_copy (frame);
  const guint n_cells = map->n_cells;

  for (guint cell = 0; cell < n_cells; cell++)
    {
      gboolean stays = cmz_map_is_locked (map, cell) || map->cells[cell] == CMZ_REPORT_BORDER;

      map->cells[cell] = stays ? map->cells[cell] : CMZ_REPORT_ROOM;
    }

  recipe->generator->generate (map, recipe->values, recipe->free_ends, random);
  if (recipe->autosolve && (!recipe->generator->connects || cmz_map_has_locks (map)))
    cmz_map_autosolve (map);
  return map;
}

gboolean
cmz_recipe_check (const CmzRecipe *recipe, const CmzMap *frame, GError **error)
{
  const int least = recipe->generator->min_side;

  return MIN (frame->width, frame->height) >= least
         || cmz_fail (
             error, CMZ_ERROR_USAGE,
             _ ("%d x %d is too small for the generator '%s', which needs at least %d x %d"),
             frame->width, frame->height, recipe->generator->term.name, least, least);
}

CmzMap *
cmz_recipe_apply (const CmzRecipe *recipe, const CmzMap *frame, GError **error)
{
  CmzRandom random = { .state = cmz_seed_from_text (recipe->seed, "map") };

  return cmz_recipe_check (recipe, frame, error) ? cmz_recipe_apply_with (recipe, frame, &random)
                                                 : NULL;
}
