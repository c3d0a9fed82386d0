/* One layer of a theme: what it is, how it grows, and its colours. docs/themes.md has the keys. */

#pragma once

#include "maze/base/json.h"

#define CMZ_MAX_LAYERS 24
#define CMZ_MAX_LEVELS 4

typedef enum
{
  CMZ_LAYER_GROUND,
  CMZ_LAYER_WATER,
  CMZ_LAYER_CLIFFS,
  CMZ_LAYER_THICKET,
  CMZ_LAYER_TREES,
  CMZ_LAYER_OBJECTS,
  CMZ_N_LAYER_KINDS
} CmzLayerKind;

typedef enum
{
  CMZ_SHAPE_BROADLEAF,
  CMZ_SHAPE_CONIFER,
  CMZ_SHAPE_PALM,
  CMZ_SHAPE_CACTUS,
  CMZ_SHAPE_SNAG,
  CMZ_SHAPE_BOULDER,
  CMZ_SHAPE_CRYSTAL,
  CMZ_SHAPE_FLOE,
  /* From here on they are low enough to walk over. */
  CMZ_SHAPE_PEBBLES,
  CMZ_SHAPE_TUFT,
  CMZ_SHAPE_FLOWERS,
  CMZ_SHAPE_MUSHROOMS,
  CMZ_SHAPE_LEAVES,
  CMZ_SHAPE_STARFISH,
  CMZ_SHAPE_CRACKS,
  CMZ_SHAPE_LILY,
  CMZ_SHAPE_REEDS,
  CMZ_N_SHAPES
} CmzShape;

enum
{
  CMZ_COLOR_MAIN,
  CMZ_COLOR_SHADE,
  CMZ_COLOR_ACCENT,
  CMZ_N_LAYER_COLORS
};

typedef struct
{
  const char *name; /* interned */
  CmzLayerKind kind;
  guint32 colors[CMZ_N_LAYER_COLORS];
  double density;
  /* Terrain. */
  guint levels;
  gboolean coastal;
  /* Trees and objects. */
  CmzShape shape;
  CmzLayerKind on;
  guint distance;
  guint rounds;
  gboolean exclusive;
} CmzLayer;

void cmz_layer_init (CmzLayer *layer, const char *name);
/* Sets the key @key from its @text. Fails with CMZ_ERROR_USAGE. */
gboolean cmz_layer_set (CmzLayer *layer, const char *key, const char *text, GError **error);
/* Fails if the layer would put something that blocks the way on rooms. */
gboolean cmz_layer_check (const CmzLayer *layer, GError **error);

gboolean cmz_layer_read (CmzLayer *layer, JsonObject *object, GError **error);
void cmz_layer_write (const CmzLayer *layer, JsonObject *object);

/* Terrain covers whole cells, and joins up with its neighbours. */
static inline gboolean
cmz_layer_is_terrain (const CmzLayer *layer)
{
  return layer->kind < CMZ_LAYER_TREES;
}

static inline gboolean
cmz_layer_covers_walls (const CmzLayer *layer)
{
  return layer->kind != CMZ_LAYER_GROUND && cmz_layer_is_terrain (layer);
}
