#include "alias/challenge.h"

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/regions.h"

const CmzTerm cmz_kind_terms[CMZ_N_KINDS] = {
  { .name = "similar",
    /* Translators: a kind of alias set, whose maps resemble the real map. */
    .label = N_ ("Similar"),
    .help = N_ ("The candidates nearest to the real map") },
  { .name = "novel",
    /* Translators: a kind of alias set, whose maps are unlike the real map. */
    .label = N_ ("Novel"),
    .help = N_ ("The candidates farthest from the real map") },
  { .name = "both",
    /* Translators: a kind of alias set that mixes similar and novel maps. */
    .label = N_ ("Both"),
    .help = N_ ("A near one and a far one in turn") },
};

static GRefString *
share (GRefString *string)
{
  return string != NULL ? g_ref_string_acquire (string) : NULL;
}

static void
clear_alias (gpointer data)
{
  CmzAlias *alias = data;

  g_clear_pointer (&alias->map, cmz_map_unref);
  g_clear_pointer (&alias->extra, g_ref_string_release);
}

CmzChallenge *
cmz_challenge_new (const CmzMap *real)
{
  CmzChallenge *challenge = g_new (CmzChallenge, 1);

  *challenge = (CmzChallenge){
    .real = cmz_map_ref (real),
    .aliases = g_array_new (FALSE, FALSE, sizeof (CmzAlias)),
    .settings = CMZ_ALIAS_SETTINGS_INIT,
    .rules = CMZ_RULES_INIT,
  };
  g_array_set_clear_func (challenge->aliases, clear_alias);
  return challenge;
}

CmzChallenge *
cmz_challenge_generate (const CmzRecipe *recipe, const CmzMap *frame, GError **error)
{
  g_autoptr (CmzMap) map = cmz_recipe_apply (recipe, frame, error);
  CmzChallenge *challenge = map != NULL ? cmz_challenge_new (map) : NULL;

  if (challenge != NULL)
    {
      challenge->recipe = *recipe;
      challenge->min_steps = CMZ_DEFAULT_MIN_STEPS;
    }
  return challenge;
}

CmzChallenge *
cmz_challenge_copy (const CmzChallenge *challenge)
{
  CmzChallenge *copy = cmz_challenge_new (challenge->real);
  GArray *aliases = copy->aliases;

  *copy = *challenge;
  copy->aliases = aliases;
  share (copy->extra);
  for (guint i = 0; i < challenge->aliases->len; i++)
    {
      const CmzAlias *alias = cmz_challenge_get_alias (challenge, i);
      CmzAlias shared = { .map = cmz_map_ref (alias->map),
                          .pinned = alias->pinned,
                          .extra = share (alias->extra) };

      g_array_append_val (aliases, shared);
    }
  return copy;
}

void
cmz_challenge_free (CmzChallenge *challenge)
{
  cmz_map_unref (challenge->real);
  g_array_unref (challenge->aliases);
  g_clear_pointer (&challenge->extra, g_ref_string_release);
  g_free (challenge);
}

static gboolean
maps_identical (const CmzMap *a, const CmzMap *b)
{
  return a == b || (cmz_map_same_frame (a, b) && memcmp (a->cells, b->cells, a->n_cells) == 0);
}

static gboolean
settings_equal (const CmzAliasSettings *a, const CmzAliasSettings *b)
{
  return a->count == b->count && a->kind == b->kind && a->pool == b->pool
         && a->autosolve == b->autosolve && a->seed == b->seed && a->like_real == b->like_real;
}

static gboolean
rules_equal (const CmzRules *a, const CmzRules *b)
{
  return a->countdown == b->countdown && a->penalty == b->penalty && a->step_time == b->step_time
         && a->traversable_walls == b->traversable_walls;
}

gboolean
cmz_challenge_equal (const CmzChallenge *a, const CmzChallenge *b)
{
  if (a->aliases->len != b->aliases->len)
    return FALSE;
  for (guint i = 0; i < a->aliases->len; i++)
    {
      const CmzAlias *first = cmz_challenge_get_alias (a, i);
      const CmzAlias *second = cmz_challenge_get_alias (b, i);

      if (!maps_identical (first->map, second->map) || first->pinned != second->pinned
          || g_strcmp0 (first->extra, second->extra) != 0)
        return FALSE;
    }
  return maps_identical (a->real, b->real) && cmz_recipe_equal (&a->recipe, &b->recipe)
         && a->min_steps == b->min_steps && settings_equal (&a->settings, &b->settings)
         && rules_equal (&a->rules, &b->rules) && g_strcmp0 (a->extra, b->extra) == 0;
}

GPtrArray *
cmz_challenge_list_aliases (const CmzChallenge *challenge)
{
  GPtrArray *maps = cmz_map_array_new ();

  for (guint i = 0; i < challenge->aliases->len; i++)
    g_ptr_array_add (maps, cmz_map_ref (cmz_challenge_get_alias (challenge, i)->map));
  return maps;
}

guint
cmz_challenge_count_pinned (const CmzChallenge *challenge)
{
  guint count = 0;

  for (guint i = 0; i < challenge->aliases->len; i++)
    count += cmz_challenge_get_alias (challenge, i)->pinned;
  return count;
}

void
cmz_challenge_set_map (CmzChallenge *challenge, guint number, const CmzMap *map)
{
  g_return_if_fail (number <= challenge->aliases->len);

  cmz_set_map (
      number == 0 ? &challenge->real : &cmz_challenge_get_alias (challenge, number - 1)->map, map);
}

CmzAlias *
cmz_challenge_add_alias (CmzChallenge *challenge, const CmzMap *map)
{
  g_return_val_if_fail (challenge->aliases->len < CMZ_MAX_ALIASES, NULL);

  CmzAlias alias = { .map = cmz_map_ref (map) };

  g_array_append_val (challenge->aliases, alias);
  return cmz_challenge_get_alias (challenge, challenge->aliases->len - 1);
}

void
cmz_challenge_replace_alias (CmzChallenge *challenge, guint index, const CmzMap *map)
{
  g_return_if_fail (index < challenge->aliases->len);

  CmzAlias *alias = cmz_challenge_get_alias (challenge, index);

  if (alias->map != map)
    {
      clear_alias (alias);
      *alias = (CmzAlias){ .map = cmz_map_ref (map) };
    }
}

void
cmz_challenge_remove_unpinned (CmzChallenge *challenge)
{
  for (guint i = challenge->aliases->len; i > 0; i--)
    if (!cmz_challenge_get_alias (challenge, i - 1)->pinned)
      g_array_remove_index (challenge->aliases, i - 1);
}

gboolean
cmz_challenge_check_size (const CmzMap *map, GError **error)
{
  if (map->width > CMZ_MAX_CHALLENGE_SIDE || map->height > CMZ_MAX_CHALLENGE_SIDE)
    return cmz_fail (
        error, CMZ_ERROR_LIMIT,
        _ ("A map of %d x %d is too large for a challenge with aliases: the limit is %d x %d"),
        map->width, map->height, CMZ_MAX_CHALLENGE_SIDE, CMZ_MAX_CHALLENGE_SIDE);
  return TRUE;
}

static gboolean
check_solvable (const CmzMap *map, GError **error)
{
  if (!cmz_map_is_solvable (map))
    return cmz_fail (error, CMZ_ERROR_IMPOSSIBLE,
                     /* Translators: this follows "The real map: " or "Alias 3: ". Each %d,%d is
                      * a cell's column and row. */
                     _ ("unsolvable, as no way leads from the start %d,%d to the end %d,%d. Remove "
                        "a wall between them, or have a way carved"),
                     map->start.x, map->start.y, map->end.x, map->end.y);
  return TRUE;
}

gboolean
cmz_challenge_check_real (const CmzMap *real, GError **error)
{
  if (check_solvable (real, error))
    return TRUE;
  g_prefix_error (error, _ ("The real map: "));
  return FALSE;
}

gboolean
cmz_challenge_check (const CmzChallenge *challenge, GError **error)
{
  if (!cmz_challenge_check_real (challenge->real, error))
    return FALSE;

  for (guint i = 0; i < challenge->aliases->len; i++)
    if (!check_solvable (cmz_challenge_get_alias (challenge, i)->map, error))
      {
        g_prefix_error (error, _ ("Alias %u: "), i);
        return FALSE;
      }
  return TRUE;
}
