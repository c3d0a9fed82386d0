/* Parses text into json-glib's tree, with limits and error messages that json-glib lacks. */

#include <errno.h>
#include <math.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/base/json.h"

/* json-glib parses and frees by recursion, so depth must be refused before it starts. */
#define MAX_DEPTH 100
/* This limit stops a small file from becoming a huge tree. The largest challenge, with locks,
 * has half as many values. */
#define MAX_VALUES 1000000
#define MAX_STRING (16 << 20)
#define DIGITS "0123456789"

typedef struct
{
  guint line;
  guint depth;
  guint values;
  gboolean closed;
  GString *marked;    /* the text so far with its long numbers marked, or NULL if it has none */
  const char *copied; /* how far that is */
} Shape;

const char *
cmz_json_skip_string (const char *quote)
{
  const char *c = quote + 1;

  while (*(c += strcspn (c, "\"\\\n")) == '\\' && c[1] != '\0')
    c += 2;
  return c;
}

static gboolean
is_too_long (const char *number, gsize length)
{
  if (strspn (number + 1, DIGITS) + 1 < length)
    return isinf (g_ascii_strtod (number, NULL));
  errno = 0;
  g_ascii_strtoll (number, NULL, 10);
  return errno == ERANGE;
}

/* Some versions of json-glib read 0120 as octal, and all cut a number down to 64 bits. */
static gboolean
check_number (Shape *shape, const char **cursor, GError **error)
{
  const char *number = *cursor;
  const char *digits = number + (*number == '-');
  const int length = (int) strspn (number, DIGITS "+-.eE");

  *cursor += length - 1;
  if (digits[0] == '0' && (g_ascii_isdigit (digits[1]) || g_ascii_tolower (digits[1]) == 'x'))
    return cmz_fail (error, CMZ_ERROR_FORMAT,
                     _ ("Line %u has a number that begins with 0, which JSON does not allow: write "
                        "it in plain digits, like 120"),
                     shape->line);
  if (is_too_long (number, length))
    {
      shape->marked = shape->marked != NULL ? shape->marked : g_string_new (NULL);
      g_string_append_len (shape->marked, shape->copied, number - shape->copied);
      g_string_append_printf (shape->marked, "\"" CMZ_JSON_LONG_NUMBER "%.*s\"", length, number);
      shape->copied = number + length;
    }
  return TRUE;
}

/* Checks the token at *@cursor, updates @shape, and leaves the cursor on the token's last
 * character. */
static gboolean
check_token (Shape *shape, const char **cursor, GError **error)
{
  const char *c = *cursor;

  if (shape->closed)
    return cmz_fail (error, CMZ_ERROR_FORMAT,
                     _ ("Line %u goes on after the closing brace: remove what follows it"),
                     shape->line);
  if (shape->depth == 0 && *c != '{')
    return cmz_fail (error, CMZ_ERROR_FORMAT, _ ("Line %u should open a JSON object with a brace"),
                     shape->line);
  if (*c == '\'' || *c == '/')
    return cmz_fail (error, CMZ_ERROR_FORMAT,
                     _ ("Line %u is not valid JSON, which has neither comments nor single quotes"),
                     shape->line);
  if ((*c == '{' || *c == '[') && ++shape->depth > MAX_DEPTH)
    return cmz_fail (error, CMZ_ERROR_LIMIT,
                     _ ("Line %u is nested too deeply: the limit is %d levels"), shape->line,
                     MAX_DEPTH);
  if (g_ascii_isdigit (c[*c == '-']))
    return check_number (shape, cursor, error);
  if (*c == '}' || *c == ']')
    shape->closed = --shape->depth == 0;
  if (*c == '"' && *(*cursor = cmz_json_skip_string (c)) == '\n')
    return cmz_fail (error, CMZ_ERROR_FORMAT, _ ("Line %u has a text without its closing quote"),
                     shape->line);

  /* An object counts as five values, because each needs a hash table. */
  shape->values += *c == '{' ? 5 : *c == '[' || *c == ',' || *c == ':';
  return (shape->values <= MAX_VALUES && *cursor - c <= MAX_STRING)
         || cmz_fail (
             error, CMZ_ERROR_LIMIT,
             _ ("By line %u the file holds too much: the limit is %d values, and %d MiB for one"),
             shape->line, MAX_VALUES, MAX_STRING >> 20);
}

/* Finds the faults that json-glib misses or explains badly: a file that is too large, is cut
 * off, or goes on after its closing brace. */
static gboolean
check_shape (Shape *shape, const char *text, GError **error)
{
  for (const char *c = text; *c != '\0'; c += *c != '\0')
    if (g_ascii_isspace (*c))
      shape->line += *c == '\n';
    else if (!check_token (shape, &c, error))
      return FALSE;

  if (!shape->closed)
    return cmz_fail (
        error, CMZ_ERROR_FORMAT,
        _ ("The file is cut off at line %u: copy it again, or close its open brackets"),
        shape->line);
  return TRUE;
}

JsonObject *
cmz_json_parse (const char *text, GError **error)
{
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autoptr (GError) syntax = NULL;
  Shape shape = { .line = 1, .copied = text };
  const gboolean is_sound = check_shape (&shape, text, error);
  g_autoptr (GString) marked = shape.marked;

  if (!is_sound)
    return NULL;
  if (marked != NULL)
    text = g_string_append (marked, shape.copied)->str;

  if (!json_parser_load_from_data (parser, text, -1, &syntax))
    {
      /* The message begins "<data>:line:column: ". */
      const char *cause = strstr (syntax->message, ": ");
      const char *line = strchr (syntax->message, ':');

      g_set_error (
          error, CMZ_ERROR, CMZ_ERROR_FORMAT,
          _ ("Line %u is not valid JSON (%s): look for a missing or stray comma, quote or bracket"),
          line != NULL ? (guint) g_ascii_strtoull (line + 1, NULL, 10) : 1,
          cause != NULL ? cause + 2 : syntax->message);
      return NULL;
    }
  return json_node_dup_object (json_parser_get_root (parser));
}
