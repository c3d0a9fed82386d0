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

/* The groups of @text, in order. Their strings are kept in @strings. */
GPtrArray *cmz_keys_parse (const char *text, GStringChunk *strings, GError **error);

/* Passes @ok on; if it is FALSE, makes the error one of the file's format, at @line. */
gboolean cmz_keys_blame (gboolean ok, guint line, GError **error);

static inline const CmzKey *
cmz_key_group_get (const CmzKeyGroup *group, guint index)
{
  return &g_array_index (group->keys, CmzKey, index);
}

/* The items of a list with commas between them, without the spaces around each. */
char **cmz_split_list (const char *text);
