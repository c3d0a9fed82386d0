#include "maze/theme/vocabulary.h"

#include "maze/base/error.h"
#include "maze/base/i18n.h"

#define MAX_DEPTH 32
#define MAX_PREDICATES 1000

gsize
cmz_measure_word (const char *text)
{
  gsize length = 0;

  while (g_ascii_isalnum (text[length]) || text[length] == '-' || text[length] == '_'
         || (guchar) text[length] >= 0x80)
    length++;
  return length;
}

gboolean
cmz_check_word (const char *text, GError **error)
{
  static const char *const reserved[] = { "", "and", "or", "not", "unknown", NULL };

  return (text[cmz_measure_word (text)] == '\0' && !g_strv_contains (reserved, text))
         || cmz_fail (error, CMZ_ERROR_USAGE,
                      _ ("'%s' cannot be a name: use one word of letters, digits and hyphens, "
                         "other than 'and', 'or', 'not' and 'unknown'"),
                      text);
}

/* @keys has the key of each type. Whatever else a type lists is an object. */
static gboolean
number_objects (CmzVocabulary *self, GHashTable *keys, const char *name, guint depth,
                GError **error)
{
  const CmzKey *key = g_hash_table_lookup (keys, name);
  CmzType *type = g_new0 (CmzType, 1);

  type->first = self->objects->len;
  g_hash_table_insert (self->types, (gpointer) name, type);
  if (key == NULL)
    g_ptr_array_add (self->objects, (gpointer) name);
  else if (depth == MAX_DEPTH)
    return cmz_keys_blame (
        cmz_fail (error, CMZ_ERROR_LIMIT, _ ("This is nested more than %d deep"), MAX_DEPTH),
        key->line, error);

  g_auto (GStrv) members = cmz_split_list (key != NULL ? key->value : "");
  for (guint i = 0; members[i] != NULL; i++)
    if (!number_objects (self, keys, g_string_chunk_insert (self->names, members[i]), depth + 1,
                         error))
      return FALSE;
  type->count = self->objects->len - type->first;
  return TRUE;
}

static gboolean
note_members (const CmzKey *key, GHashTable *listed, GError **error)
{
  g_auto (GStrv) members = cmz_split_list (key->value);

  if (members[0] == NULL)
    return cmz_fail (error, CMZ_ERROR_FORMAT, _ ("The type '%s' is empty: list its members"),
                     key->name);
  for (guint i = 0; members[i] != NULL; i++)
    {
      if (!cmz_check_word (members[i], error))
        return FALSE;
      if (!g_hash_table_add (listed, g_strdup (members[i])))
        return cmz_fail (error, CMZ_ERROR_FORMAT, _ ("'%s' is there twice: remove or rename one"),
                         members[i]);
    }
  return cmz_check_word (key->name, error);
}

static gboolean
read_types (CmzVocabulary *self, const CmzKeyGroup *group, GError **error)
{
  g_autoptr (GHashTable) keys = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) listed = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < group->keys->len; i++)
    {
      const CmzKey *key = cmz_key_group_get (group, i);

      g_hash_table_insert (keys, (gpointer) key->name, (gpointer) key);
      if (!cmz_keys_blame (note_members (key, listed, error), key->line, error))
        return FALSE;
    }
  for (guint i = 0; i < group->keys->len; i++)
    if (!g_hash_table_contains (listed, cmz_key_group_get (group, i)->name)
        && !number_objects (self, keys, cmz_key_group_get (group, i)->name, 0, error))
      return FALSE;

  /* Each name has at most one parent, so a type that no root leads to is in or under a cycle. */
  for (guint i = 0; i < group->keys->len; i++)
    if (!g_hash_table_contains (self->types, cmz_key_group_get (group, i)->name))
      return cmz_keys_blame (cmz_fail (error, CMZ_ERROR_FORMAT,
                                       _ ("'%s' lies within a type that contains itself"),
                                       cmz_key_group_get (group, i)->name),
                             cmz_key_group_get (group, i)->line, error);
  return TRUE;
}

static gboolean
read_predicate (CmzVocabulary *self, const CmzKey *key, GError **error)
{
  g_auto (GStrv) names = cmz_split_list (key->value);
  CmzPredicate predicate = { .name = key->name,
                             .n_arguments = g_strv_length (names),
                             .first_fact = self->n_facts };
  guint64 n_facts = 1;

  if (predicate.n_arguments > CMZ_MAX_ARGUMENTS)
    return cmz_fail (error, CMZ_ERROR_LIMIT, _ ("There may be %d types here at most"),
                     CMZ_MAX_ARGUMENTS);
  for (guint i = 0; i < predicate.n_arguments; i++)
    {
      const CmzType *type = cmz_vocabulary_find_type (self, names[i], error);

      if (type == NULL)
        return FALSE;
      predicate.types[i] = *type;
      n_facts = MIN (n_facts * type->count, CMZ_MAX_FACTS + 1);
    }
  if (self->n_facts + n_facts > CMZ_MAX_FACTS || self->predicates->len == MAX_PREDICATES)
    return cmz_fail (error, CMZ_ERROR_LIMIT,
                     _ ("The domain is too large: the limit is %d facts, of %d kinds"),
                     CMZ_MAX_FACTS, MAX_PREDICATES);
  self->n_facts += n_facts;
  g_ptr_array_add (self->predicates, g_memdup2 (&predicate, sizeof predicate));
  return cmz_check_word (key->name, error);
}

gboolean
cmz_vocabulary_init (CmzVocabulary *self, const CmzKeyGroup *types, const CmzKeyGroup *facts,
                     GError **error)
{
  *self = (CmzVocabulary){ .names = g_string_chunk_new (0),
                           .types = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free),
                           .objects = g_ptr_array_new (),
                           .predicates = g_ptr_array_new_with_free_func (g_free) };
  if (types != NULL && !read_types (self, types, error))
    return FALSE;
  for (guint i = 0; i < facts->keys->len; i++)
    if (!cmz_keys_blame (read_predicate (self, cmz_key_group_get (facts, i), error),
                         cmz_key_group_get (facts, i)->line, error))
      return FALSE;
  return TRUE;
}

void
cmz_vocabulary_clear (CmzVocabulary *self)
{
  g_clear_pointer (&self->names, g_string_chunk_free);
  g_clear_pointer (&self->types, g_hash_table_unref);
  g_clear_pointer (&self->objects, g_ptr_array_unref);
  g_clear_pointer (&self->predicates, g_ptr_array_unref);
}

const CmzType *
cmz_vocabulary_find_type (const CmzVocabulary *self, const char *name, GError **error)
{
  const CmzType *type = g_hash_table_lookup (self->types, name);

  if (type == NULL)
    g_set_error (error, CMZ_ERROR, CMZ_ERROR_USAGE, _ ("'%s' is not among the domain's [types]"),
                 name);
  return type;
}

const CmzPredicate *
cmz_vocabulary_find_predicate (const CmzVocabulary *self, const char *name)
{
  for (guint i = 0; i < self->predicates->len; i++)
    if (g_str_equal (((CmzPredicate *) self->predicates->pdata[i])->name, name))
      return self->predicates->pdata[i];
  return NULL;
}

char *
cmz_vocabulary_name_fact (const CmzVocabulary *self, guint fact)
{
  const char *names[CMZ_MAX_ARGUMENTS + 1] = { NULL };
  guint index = self->predicates->len - 1;

  while (((CmzPredicate *) self->predicates->pdata[index])->first_fact > fact)
    index--;

  const CmzPredicate *predicate = self->predicates->pdata[index];
  if (predicate->n_arguments == 0)
    return g_strdup (predicate->name);

  fact -= predicate->first_fact;
  for (guint i = predicate->n_arguments; i-- > 0; fact /= predicate->types[i].count)
    names[i] = self->objects->pdata[predicate->types[i].first + fact % predicate->types[i].count];

  g_autofree char *arguments = g_strjoinv (", ", (char **) names);
  return g_strdup_printf ("%s(%s)", predicate->name, arguments);
}
