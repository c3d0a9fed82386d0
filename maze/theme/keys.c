#include "maze/theme/keys.h"

#include "maze/base/error.h"
#include "maze/base/i18n.h"

static void
free_group (gpointer data)
{
  CmzKeyGroup *group = data;

  g_array_unref (group->keys);
  g_free (group);
}

static gboolean
add_line (GPtrArray *groups, GHashTable *seen, char *line, guint number, GError **error)
{
  const gboolean is_group = *line == '[' && g_str_has_suffix (line, "]");
  char *end = is_group ? strrchr (line, ']') : strchr (line, '=');

  if (end == NULL || end == line || (!is_group && groups->len == 0))
    return cmz_fail (error, CMZ_ERROR_FORMAT,
                     _ ("This is no [group], no key = value within one, and no # comment"));
  *end = '\0';

  const char *name = g_strstrip (line + is_group);
  if (!g_hash_table_add (seen, g_strdup_printf ("%u %s", is_group ? 0 : groups->len, name)))
    return cmz_fail (error, CMZ_ERROR_FORMAT, _ ("'%s' is there twice: remove or rename one"),
                     name);
  if (is_group)
    g_ptr_array_add (
        groups, g_memdup2 (&(CmzKeyGroup){ .name = name,
                                           .line = number,
                                           .keys = g_array_new (FALSE, FALSE, sizeof (CmzKey)) },
                           sizeof (CmzKeyGroup)));
  else
    g_array_append_vals (((CmzKeyGroup *) groups->pdata[groups->len - 1])->keys,
                         &(CmzKey){ .name = name, .value = g_strstrip (end + 1), .line = number },
                         1);
  return TRUE;
}

/* Word processors and web pages put in no-break spaces, which nobody can see. */
static char *
make_spaces_plain (const char *text)
{
  GString *plain = g_string_new (NULL);

  for (const char *c = text; *c != '\0'; c = g_utf8_next_char (c))
    if (g_unichar_type (g_utf8_get_char (c)) == G_UNICODE_SPACE_SEPARATOR)
      g_string_append_c (plain, ' ');
    else
      g_string_append_len (plain, c, g_utf8_next_char (c) - c);
  return g_string_free (plain, FALSE);
}

GPtrArray *
cmz_keys_parse (const char *text, GStringChunk *strings, GError **error)
{
  g_autoptr (GPtrArray) groups = g_ptr_array_new_with_free_func (free_group);
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree char *plain = make_spaces_plain (text);
  g_auto (GStrv) lines = g_strsplit (plain, "\n", -1);

  for (guint i = 0; lines[i] != NULL; i++)
    {
      char *line = g_string_chunk_insert (strings, g_strstrip (lines[i]));

      if (*line != '\0' && *line != '#'
          && !cmz_keys_blame (add_line (groups, seen, line, i + 1, error), i + 1, error))
        return NULL;
    }
  return g_steal_pointer (&groups);
}

gboolean
cmz_keys_blame (gboolean ok, guint line, GError **error)
{
  if (ok)
    return TRUE;
  /* Translators: this is put before an error message. */
  g_prefix_error (error, _ ("Line %u: "), line);
  if (error != NULL && (*error)->code == CMZ_ERROR_USAGE)
    (*error)->code = CMZ_ERROR_FORMAT;
  return FALSE;
}

char **
cmz_split_list (const char *text)
{
  char **items = g_strsplit (text, ",", -1);

  for (guint i = 0; items[i] != NULL; i++)
    g_strstrip (items[i]);
  return items;
}
