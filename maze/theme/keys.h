/* A key file that knows its lines, so that a message can point at one. GKeyFile would also merge
 * a repeated group and drop a repeated key without a word; here both are errors. */

#pragma once

#include <glib.h>

typedef struct
{
  const char *name;
  const char *value;
  guint line;
} CmzKey;

typedef struct
{
  const char *name;
  guint line;
  GArray *keys; /* of CmzKey */
} CmzKeyGroup;

/* Returns the groups of @text in order, as an array that the caller unrefs, or NULL with @error
 * set. Their strings belong to @strings. */
GPtrArray *cmz_keys_parse (const char *text, GStringChunk *strings, GError **error);

/* Returns @ok. If that is FALSE, it prefixes the error with @line, and turns a usage error into
 * a format error. */
gboolean cmz_keys_blame (gboolean ok, guint line, GError **error);

static inline const CmzKey *
cmz_key_group_get (const CmzKeyGroup *group, guint index)
{
  return &g_array_index (group->keys, CmzKey, index);
}

/* The items of a list with commas between them, without the spaces around each. Free them with
 * g_strfreev(). */
char **cmz_split_list (const char *text);
