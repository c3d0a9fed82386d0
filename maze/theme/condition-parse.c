/* condition = all { "or" all }
 * all       = term { ("and" | ",") term }
 * term      = ("not" | "unknown") term | "(" condition ")" | word [ "(" word { "," word } ")" ]
 */

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/theme/condition.h"

#define MAX_DEPTH 32
#define MAX_OFFERED 16

typedef struct
{
  const char *rest;
  const CmzVocabulary *vocabulary;
  const CmzParameters *parameters;
  GError **error;
} Parser;

static CmzCondition *parse_list (Parser *parser, CmzOperator kind, guint depth);

/* Skips spaces, and returns the length of the word or sign that comes next. */
static gsize
measure_token (Parser *parser)
{
  parser->rest += strspn (parser->rest, " \t");
  return MAX (cmz_measure_word (parser->rest), *parser->rest != '\0');
}

static gboolean
accept (Parser *parser, const char *token)
{
  const gsize length = measure_token (parser);
  const gboolean found = length == strlen (token) && strncmp (parser->rest, token, length) == 0;

  parser->rest += found ? length : 0;
  return found;
}

static gboolean
fail_here (const Parser *parser)
{
  if (*parser->rest == '\0')
    return cmz_fail (parser->error, CMZ_ERROR_USAGE,
                     _ ("This ends too soon: a name or a closing bracket is missing"));
  return cmz_fail (parser->error, CMZ_ERROR_USAGE,
                   _ ("This makes no sense from '%s' on: write facts like climate(cold), joined "
                      "by 'and' or 'or'"),
                   parser->rest);
}

static char *
take_word (Parser *parser)
{
  const gsize length = measure_token (parser);

  if (cmz_measure_word (parser->rest) == 0)
    {
      fail_here (parser);
      return NULL;
    }
  parser->rest += length;
  return g_strndup (parser->rest - length, length);
}

/* Adds to the error the words that would be accepted: the objects of @type, or the facts if
 * @type is NULL. Always returns FALSE. */
static gboolean
offer (const Parser *parser, const CmzType *type)
{
  const CmzVocabulary *vocabulary = parser->vocabulary;
  const guint count = type != NULL ? type->count : vocabulary->predicates->len;
  /* Translators: this is appended to an error message, and a list of names follows. */
  g_autoptr (GString) text = g_string_new (_ (". Try one of: "));

  for (guint i = 0; i < MIN (count, MAX_OFFERED); i++)
    g_string_append_printf (text, i > 0 ? ", %s" : "%s",
                            type != NULL
                                ? (const char *) vocabulary->objects->pdata[type->first + i]
                                : ((CmzPredicate *) vocabulary->predicates->pdata[i])->name);
  g_string_append (text, count > MAX_OFFERED ? ", ..." : "");
  cmz_suffix_error (parser->error, text->str);
  return FALSE;
}

static gboolean
parse_argument (Parser *parser, CmzCondition *fact, guint place)
{
  g_autofree char *word = take_word (parser);
  const CmzType *type = NULL;

  if (word == NULL)
    return FALSE;
  for (guint i = 0; parser->parameters != NULL && i < parser->parameters->count; i++)
    if (g_str_equal (word, parser->parameters->names[i]))
      {
        fact->parameters[place] = i + 1;
        type = &parser->parameters->types[i];
      }
  if (type == NULL
      && (type = cmz_vocabulary_find_type (parser->vocabulary, word, parser->error)) == NULL)
    return offer (parser, &fact->predicate->types[place]);
  fact->arguments[place] = *type;
  return cmz_type_includes (fact->predicate->types[place], *type)
         || cmz_fail (parser->error, CMZ_ERROR_USAGE,
                      _ ("'%s' is not of the type that '%s' takes in that place"), word,
                      fact->predicate->name)
         || offer (parser, &fact->predicate->types[place]);
}

static gboolean
parse_arguments (Parser *parser, CmzCondition *fact)
{
  const guint count = fact->predicate->n_arguments;
  guint place = 0;

  memcpy (fact->arguments, fact->predicate->types, sizeof fact->arguments);
  if (!accept (parser, "("))
    return TRUE;
  for (; place < count && (place == 0 || accept (parser, ",")); place++)
    if (!parse_argument (parser, fact, place))
      return FALSE;
  if (place == count && accept (parser, ")"))
    return TRUE;
  if (*parser->rest == '\0')
    return fail_here (parser);
  return cmz_fail (parser->error, CMZ_ERROR_USAGE,
                   cmz_ngettext ("'%s' takes %u name in its brackets",
                                 "'%s' takes %u names in its brackets", count),
                   fact->predicate->name, count);
}

/* The name of an object or a type alone is short for the only fact that takes it as its one
 * argument. */
static gboolean
find_fact_about (const Parser *parser, const char *word, CmzCondition *fact)
{
  const GPtrArray *predicates = parser->vocabulary->predicates;
  const CmzType *type = cmz_vocabulary_find_type (parser->vocabulary, word, NULL);

  for (guint i = 0; type != NULL && i < predicates->len; i++)
    {
      const CmzPredicate *predicate = predicates->pdata[i];

      if (predicate->n_arguments != 1 || !cmz_type_includes (predicate->types[0], *type))
        continue;
      if (fact->predicate != NULL)
        /* Translators: each %s(%s) is a fact and its argument, such as climate(cold). */
        return cmz_fail (parser->error, CMZ_ERROR_USAGE, _ ("Say which is meant: %s(%s) or %s(%s)"),
                         fact->predicate->name, word, predicate->name, word);
      *fact = (CmzCondition){ .predicate = predicate, .arguments = { *type } };
    }
  return fact->predicate != NULL
         || cmz_fail (parser->error, CMZ_ERROR_USAGE, _ ("'%s' is not among the domain's [facts]"),
                      word)
         || offer (parser, NULL);
}

static CmzCondition *
parse_fact (Parser *parser)
{
  g_autofree char *word = take_word (parser);
  CmzCondition fact = { .kind = CMZ_OPERATOR_FACT };

  if (word == NULL)
    return NULL;
  fact.predicate = cmz_vocabulary_find_predicate (parser->vocabulary, word);
  if (fact.predicate != NULL ? !parse_arguments (parser, &fact)
                             : !find_fact_about (parser, word, &fact))
    return NULL;
  return g_memdup2 (&fact, sizeof fact);
}

/* Returns a condition that owns @first as its first part, or NULL if @first is NULL. */
static CmzCondition *
wrap (CmzOperator kind, CmzCondition *first)
{
  if (first == NULL)
    return NULL;

  CmzCondition *condition = g_new0 (CmzCondition, 1);
  condition->kind = kind;
  condition->parts = g_ptr_array_new_with_free_func ((GDestroyNotify) cmz_condition_free);
  g_ptr_array_add (condition->parts, first);
  return condition;
}

static CmzCondition *
parse_term (Parser *parser, guint depth)
{
  if (depth == MAX_DEPTH)
    {
      g_set_error (parser->error, CMZ_ERROR, CMZ_ERROR_USAGE,
                   _ ("This is nested more than %d deep"), MAX_DEPTH);
      return NULL;
    }
  if (accept (parser, "not"))
    return wrap (CMZ_OPERATOR_NOT, parse_term (parser, depth + 1));
  if (accept (parser, "unknown"))
    return wrap (CMZ_OPERATOR_UNKNOWN, parse_term (parser, depth + 1));
  if (!accept (parser, "("))
    return parse_fact (parser);

  g_autoptr (CmzCondition) inner = parse_list (parser, CMZ_OPERATOR_OR, depth + 1);
  return inner != NULL && (accept (parser, ")") || fail_here (parser)) ? g_steal_pointer (&inner)
                                                                       : NULL;
}

static CmzCondition *
parse_list (Parser *parser, CmzOperator kind, guint depth)
{
  const gboolean is_or = kind == CMZ_OPERATOR_OR;
  g_autoptr (CmzCondition) list = NULL;

  do
    {
      CmzCondition *part =
          is_or ? parse_list (parser, CMZ_OPERATOR_AND, depth) : parse_term (parser, depth);

      if (part == NULL)
        return NULL;
      if (list == NULL)
        list = wrap (kind, part);
      else
        g_ptr_array_add (list->parts, part);
    }
  while (is_or ? accept (parser, "or") : accept (parser, "and") || accept (parser, ","));
  return list->parts->len == 1 ? g_ptr_array_steal_index (list->parts, 0) : g_steal_pointer (&list);
}

CmzCondition *
cmz_condition_parse (const char *text, const CmzVocabulary *vocabulary,
                     const CmzParameters *parameters, GError **error)
{
  Parser parser = {
    .rest = text, .vocabulary = vocabulary, .parameters = parameters, .error = error
  };
  g_autoptr (CmzCondition) condition = parse_list (&parser, CMZ_OPERATOR_OR, 0);

  return condition != NULL && (measure_token (&parser) == 0 || fail_here (&parser))
             ? g_steal_pointer (&condition)
             : NULL;
}

CmzCondition *
cmz_effect_parse (const char *text, const CmzVocabulary *vocabulary,
                  const CmzParameters *parameters, GError **error)
{
  g_autoptr (CmzCondition) effect = cmz_condition_parse (text, vocabulary, parameters, error);

  if (effect == NULL || cmz_condition_is_effect (effect))
    return g_steal_pointer (&effect);
  g_set_error_literal (error, CMZ_ERROR, CMZ_ERROR_USAGE,
                       _ ("An effect is a list of facts, each with one 'not' or 'unknown' at most, "
                          "and has no 'or'"));
  return NULL;
}
