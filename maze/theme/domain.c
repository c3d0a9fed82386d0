#include "maze/theme/domain.h"

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/theme.gresource.h"
#include "maze/theme/layer.h"

#define MAX_KIB 256
#define MAX_CHOICES 100000

static void
clear_action (gpointer data)
{
  cmz_condition_free (((CmzDomainAction *) data)->precondition);
  cmz_condition_free (((CmzDomainAction *) data)->effect);
}

static void
clear_goal (gpointer data)
{
  cmz_condition_free (((CmzSubgoal *) data)->condition);
}

static void
clear_rule (gpointer data)
{
  cmz_condition_free (((CmzLayerRule *) data)->condition);
}

static GArray *
new_array (guint size, GDestroyNotify clear)
{
  GArray *array = g_array_new (FALSE, TRUE, size);

  g_array_set_clear_func (array, clear);
  return array;
}

GArray *
cmz_subgoal_array_new (void)
{
  return new_array (sizeof (CmzSubgoal), clear_goal);
}

static gboolean
read_start (CmzDomain *self, const CmzKeyGroup *group, const char *rest, GError **error)
{
  for (guint i = 0; i < group->keys->len; i++)
    {
      const CmzKey *key = cmz_key_group_get (group, i);
      g_autoptr (CmzCondition) effect =
          cmz_effect_parse (key->value, &self->vocabulary, NULL, error);

      if (effect == NULL)
        return cmz_keys_blame (FALSE, key->line, error);
      cmz_effect_apply (effect, &(CmzScope){ .state = self->start });
    }
  return TRUE;
}

static gboolean
read_goal (CmzDomain *self, const CmzKeyGroup *group, const char *rest, GError **error)
{
  for (guint i = 0; i < group->keys->len; i++)
    {
      const CmzKey *key = cmz_key_group_get (group, i);
      const CmzSubgoal goal = { .name = key->name,
                                .line = key->line,
                                .condition = cmz_condition_parse (key->value, &self->vocabulary,
                                                                  NULL, error) };

      if (goal.condition == NULL)
        return cmz_keys_blame (FALSE, key->line, error);
      g_array_append_val (self->goals, goal);
    }
  return TRUE;
}

static gboolean
read_parameters (const CmzDomain *self, const char *text, CmzParameters *parameters, GError **error)
{
  g_auto (GStrv) items = cmz_split_list (text);
  guint64 choices = 1;

  if (g_strv_length (items) > CMZ_MAX_ARGUMENTS)
    return cmz_fail (error, CMZ_ERROR_LIMIT, _ ("There may be %d types here at most"),
                     CMZ_MAX_ARGUMENTS);
  for (guint i = 0; items[i] != NULL; i++)
    {
      g_auto (GStrv) halves = g_strsplit (items[i], ":", -1);

      if (g_strv_length (halves) != 2)
        return cmz_fail (error, CMZ_ERROR_FORMAT,
                         _ ("Write each parameter as a name and a type, like t: tree"));

      const char *name = g_string_chunk_insert_const (self->strings, g_strstrip (halves[0]));
      const CmzType *type =
          cmz_vocabulary_find_type (&self->vocabulary, g_strstrip (halves[1]), error);
      if (type == NULL || !cmz_check_word (name, error))
        return FALSE;
      for (guint other = 0; other < i; other++)
        if (parameters->names[other] == name)
          return cmz_fail (error, CMZ_ERROR_FORMAT, _ ("'%s' is there twice: remove or rename one"),
                           name);
      if ((choices *= type->count) > MAX_CHOICES)
        return cmz_fail (error, CMZ_ERROR_LIMIT,
                         _ ("These parameters allow more than %d choices: use narrower types"),
                         MAX_CHOICES);
      parameters->names[i] = name;
      parameters->types[parameters->count++] = *type;
    }
  return TRUE;
}

static gboolean
read_action_key (const CmzDomain *self, const CmzKey *key, CmzDomainAction *action, GError **error)
{
  static const CmzTerm names[] = { { .name = "parameters" },
                                   { .name = "when" },
                                   { .name = "then" } };
  const CmzVocabulary *vocabulary = &self->vocabulary;
  guint row;

  if (!cmz_parse_term (key->name, CMZ_TERMS (names), &row, error))
    return FALSE;
  if (row == 0)
    return read_parameters (self, key->value, &action->parameters, error);

  CmzCondition **place = row == 1 ? &action->precondition : &action->effect;
  cmz_condition_free (*place);
  *place = (row == 1 ? cmz_condition_parse : cmz_effect_parse) (key->value, vocabulary,
                                                                &action->parameters, error);
  return *place != NULL;
}

static gboolean
read_action (CmzDomain *self, const CmzKeyGroup *group, const char *name, GError **error)
{
  g_array_append_vals (self->actions, &(CmzDomainAction){ .name = name }, 1);

  CmzDomainAction *action = &g_array_index (self->actions, CmzDomainAction, self->actions->len - 1);
  for (guint i = 0; i < group->keys->len; i++)
    if (!read_action_key (self, cmz_key_group_get (group, i), action, error))
      return cmz_keys_blame (FALSE, cmz_key_group_get (group, i)->line, error);
  return cmz_keys_blame (
      cmz_check_word (name, error)
          && (action->effect != NULL
              || cmz_fail (error, CMZ_ERROR_FORMAT, _ ("The action '%s' has no effect: add 'then'"),
                           name)),
      group->line, error);
}

/* @heading is "NAME" or "NAME if CONDITION". */
static gboolean
read_layer (CmzDomain *self, const CmzKeyGroup *group, const char *heading, GError **error)
{
  g_auto (GStrv) halves = g_strsplit (heading, " if ", 2);
  CmzLayerRule rule = { .layer = g_intern_string (halves[0] != NULL ? g_strstrip (halves[0]) : ""),
                        .adds = FALSE,
                        .group = group };
  gboolean is_new = TRUE;
  CmzLayer trial;

  cmz_layer_init (&trial, rule.layer);
  for (guint i = 0; i < group->keys->len; i++)
    {
      const CmzKey *key = cmz_key_group_get (group, i);

      rule.adds |= g_str_equal (key->name, "kind");
      if (!cmz_layer_set (&trial, key->name, key->value, error))
        return cmz_keys_blame (FALSE, key->line, error);
    }
  for (guint i = 0; i < self->rules->len; i++)
    is_new &= g_array_index (self->rules, CmzLayerRule, i).layer != rule.layer;

  if (!cmz_check_word (rule.layer, error)
      || (is_new && !rule.adds
          && !cmz_fail (error, CMZ_ERROR_FORMAT,
                        _ ("The layer '%s' is new here, so it needs a 'kind'"), rule.layer))
      || (halves[1] != NULL
          && (rule.condition = cmz_condition_parse (halves[1], &self->vocabulary, NULL, error))
                 == NULL))
    return cmz_keys_blame (FALSE, group->line, error);
  g_array_append_val (self->rules, rule);
  return TRUE;
}

static const struct
{
  CmzTerm term;
  gboolean (*read) (CmzDomain *self, const CmzKeyGroup *group, const char *rest, GError **error);
  gboolean is_named;
} readers[] = {
  { .term = { .name = "types" } },
  { .term = { .name = "facts" } },
  { .term = { .name = "start" }, .read = read_start },
  { .term = { .name = "goal" }, .read = read_goal },
  { .term = { .name = "action" }, .read = read_action, .is_named = TRUE },
  { .term = { .name = "layer" }, .read = read_layer, .is_named = TRUE },
};

static gboolean
find_reader (const CmzKeyGroup *group, guint *row, GError **error)
{
  g_autofree char *word = g_strndup (group->name, strcspn (group->name, " "));

  return (cmz_parse_term (word, CMZ_TERMS (readers), row, NULL) && readers[*row].is_named)
         || cmz_keys_blame (cmz_parse_term (group->name, CMZ_TERMS (readers), row, error),
                            group->line, error);
}

static gboolean
read_group (CmzDomain *self, const CmzKeyGroup *group, GError **error)
{
  const char *rest = group->name + strcspn (group->name, " ");
  guint row = 0;

  return find_reader (group, &row, error)
         && (readers[row].read == NULL
             || readers[row].read (self, group, rest + strspn (rest, " "), error));
}

static const CmzKeyGroup *
find_group (const CmzDomain *self, const char *name)
{
  for (guint i = 0; i < self->groups->len; i++)
    if (g_str_equal (((CmzKeyGroup *) self->groups->pdata[i])->name, name))
      return self->groups->pdata[i];
  return NULL;
}

static gboolean
read_all (CmzDomain *self, const char *text, GError **error)
{
  if (strlen (text) > (gsize) MAX_KIB * 1024)
    return cmz_fail (error, CMZ_ERROR_LIMIT,
                     _ ("This is too large for a domain: the limit is %d KiB"), MAX_KIB);
  if ((self->groups = cmz_keys_parse (text, self->strings, error)) == NULL)
    return FALSE;
  /* Group names are checked first, or a misspelt group would be reported as a missing one. */
  for (guint i = 0, row; i < self->groups->len; i++)
    if (!find_reader (self->groups->pdata[i], &row, error))
      return FALSE;

  const CmzKeyGroup *facts = find_group (self, "facts");
  const CmzKeyGroup *goal = find_group (self, "goal");
  if (facts == NULL || facts->keys->len == 0 || goal == NULL || goal->keys->len == 0)
    return cmz_fail (error, CMZ_ERROR_FORMAT,
                     _ ("A domain needs the groups [facts] and [goal], with a line in each"));
  if (!cmz_vocabulary_init (&self->vocabulary, find_group (self, "types"), facts, error))
    return FALSE;

  self->start = memset (g_malloc (self->vocabulary.n_facts), CMZ_UNKNOWN, self->vocabulary.n_facts);
  for (guint i = 0; i < self->groups->len; i++)
    if (!read_group (self, self->groups->pdata[i], error))
      return FALSE;
  return TRUE;
}

CmzDomain *
cmz_domain_read (const char *text, GError **error)
{
  g_autoptr (CmzDomain) self = g_atomic_rc_box_new0 (CmzDomain);

  self->strings = g_string_chunk_new (0);
  self->actions = new_array (sizeof (CmzDomainAction), clear_action);
  self->goals = cmz_subgoal_array_new ();
  self->rules = new_array (sizeof (CmzLayerRule), clear_rule);
  return read_all (self, text, error) ? g_steal_pointer (&self) : NULL;
}

CmzDomain *
cmz_domain_new_builtin (void)
{
  g_autoptr (GBytes) text =
      g_resource_lookup_data (cmz_theme_get_resource (), "/org/comaze/Comaze/nature.ini", 0, NULL);
  g_autoptr (GError) error = NULL;
  CmzDomain *domain = cmz_domain_read (g_bytes_get_data (text, NULL), &error);

  g_assert_no_error (error);
  return domain;
}

CmzDomain *
cmz_domain_ref (const CmzDomain *domain)
{
  return g_atomic_rc_box_acquire ((gpointer) domain);
}

static void
clear_domain (gpointer data)
{
  CmzDomain *self = data;

  g_array_unref (self->rules);
  g_array_unref (self->goals);
  g_array_unref (self->actions);
  g_free (self->start);
  cmz_vocabulary_clear (&self->vocabulary);
  g_clear_pointer (&self->groups, g_ptr_array_unref);
  g_string_chunk_free (self->strings);
}

void
cmz_domain_unref (CmzDomain *domain)
{
  g_atomic_rc_box_release_full (domain, clear_domain);
}

gboolean
cmz_domain_knows (const CmzDomain *domain, char *const *facts)
{
  for (guint i = 0; facts[i] != NULL; i++)
    {
      g_autoptr (CmzCondition) fact =
          cmz_condition_parse (facts[i], &domain->vocabulary, NULL, NULL);

      if (fact == NULL)
        return FALSE;
    }
  return TRUE;
}

GArray *
cmz_domain_list_settings (const CmzDomain *domain)
{
  /* The settings of the built-in domain are translated. Others are shown as they are written. */
  static const CmzTerm known[] = {
    { .name = "meadow", .label = N_ ("Meadow") },
    { .name = "forest", .label = N_ ("Forest") },
    { .name = "autumn", .label = N_ ("Autumn Wood") },
    { .name = "orchard", .label = N_ ("Orchard") },
    { .name = "marsh", .label = N_ ("Marsh") },
    { .name = "desert", .label = N_ ("Desert") },
    { .name = "canyon", .label = N_ ("Canyon") },
    { .name = "atoll", .label = N_ ("Atoll") },
    { .name = "jungle", .label = N_ ("Jungle") },
    { .name = "volcano", .label = N_ ("Volcano") },
    { .name = "taiga", .label = N_ ("Taiga") },
    { .name = "glacier", .label = N_ ("Glacier") },
  };
  const CmzPredicate *setting = cmz_vocabulary_find_predicate (&domain->vocabulary, "setting");
  GArray *terms = g_array_new (FALSE, FALSE, sizeof (CmzTerm));

  for (guint i = 0; setting != NULL && setting->n_arguments == 1 && i < setting->types[0].count;
       i++)
    {
      const char *name = domain->vocabulary.objects->pdata[setting->types[0].first + i];
      guint row;

      g_array_append_vals (terms,
                           &(CmzTerm){ .name = name,
                                       .label = cmz_parse_term (name, CMZ_TERMS (known), &row, NULL)
                                                    ? known[row].label
                                                    : name },
                           1);
    }
  return terms;
}
