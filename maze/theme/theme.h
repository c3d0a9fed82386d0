/* A theme: the stack of layers that a plan chose. It is stored whole, so a challenge looks the same
 * without its domain, and after the domain has changed. */

#pragma once

#include "maze/theme/layer.h"
#include "maze/theme/planner.h"

typedef struct
{
  const char *seed; /* of the plan; interned, like the next */
  const char *layout_seed;
  char **required;
  char **facts;
  CmzLayer layers[CMZ_MAX_LAYERS]; /* from the bottom up */
  guint n_layers;
} CmzTheme;

/* The layout gets the same seed. @required may be NULL. */
CmzTheme *cmz_theme_plan (const CmzDomain *domain, const char *const *required, const char *seed,
                          GError **error);
/* Just the facts and the layers. Fails if the domain's rules give this plan a faulty stack. */
CmzTheme *cmz_theme_new_from_plan (const CmzDomain *domain, const CmzPlan *plan, GError **error);
void cmz_theme_free (CmzTheme *theme);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzTheme, cmz_theme_free)

/* Empties @object of some of what it understands. */
CmzTheme *cmz_theme_from_json (JsonObject *object, GError **error);
JsonObject *cmz_theme_to_json (const CmzTheme *theme);

/* The lowest of its kind, or NULL. */
const CmzLayer *cmz_theme_find_layer (const CmzTheme *theme, CmzLayerKind kind);
/* The highest that covers walls, and so takes all that are left, or NULL. */
const CmzLayer *cmz_theme_find_walls (const CmzTheme *theme);
