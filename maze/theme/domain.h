/* A domain: the facts, actions and goal from which themes are planned, and the layers that the
 * facts call for. docs/domains.md describes its file. Once read, it never changes. The caller
 * unrefs each domain and array that is returned. */

#pragma once

#include "maze/base/values.h"
#include "maze/theme/condition.h"

typedef struct
{
  const char *name;
  CmzParameters parameters;
  CmzCondition *precondition; /* NULL if there is none */
  CmzCondition *effect;
} CmzDomainAction;

typedef struct
{
  const char *name;
  guint line; /* 0 for one that the user requires */
  CmzCondition *condition;
} CmzSubgoal;

/* If its condition holds, a rule sets keys of the layer that it names. When the stack lacks that
 * layer, a rule with a `kind` adds it, and any other rule does nothing. */
typedef struct
{
  const char *layer; /* interned */
  gboolean adds;
  CmzCondition *condition; /* NULL if there is none */
  const CmzKeyGroup *group;
} CmzLayerRule;

typedef struct
{
  GStringChunk *strings;
  GPtrArray *groups;
  CmzVocabulary vocabulary;
  guint8 *start; /* a state */
  GArray *actions;
  GArray *goals;
  GArray *rules;
} CmzDomain;

/* Reads the result of cmz_decode_text(). Returns NULL and sets @error if the text is not a valid
 * domain. */
CmzDomain *cmz_domain_read (const char *text, GError **error);
CmzDomain *cmz_domain_new_builtin (void);
CmzDomain *cmz_domain_ref (const CmzDomain *domain);
void cmz_domain_unref (CmzDomain *domain);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzDomain, cmz_domain_unref)

/* An empty array that owns the conditions of the CmzSubgoals put into it. */
GArray *cmz_subgoal_array_new (void);

/* Whether each of @facts, a list that ends in NULL, can be parsed in this domain. */
gboolean cmz_domain_knows (const CmzDomain *domain, char *const *facts);

/* The objects that the fact setting(…) takes, if the domain has it, as an array of CmzTerm.
 * It borrows their names. */
GArray *cmz_domain_list_settings (const CmzDomain *domain);
