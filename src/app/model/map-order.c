#include "src/app/model/map-order.h"

#include "maze/autosolver.h"

CmzMapOrder
cmz_map_order_describe (const CmzChallenge *challenge)
{
  const CmzMap *map = challenge->real;
  CmzMapOrder order = { .recipe = challenge->recipe,
                        .width = map->width,
                        .height = map->height,
                        .start = map->start,
                        .end = map->end };

  if (order.recipe.generator == NULL)
    cmz_recipe_init (&order.recipe, cmz_generators[0], "");
  return order;
}

/* Whether the real map is still exactly what its recipe makes. */
static gboolean
is_untouched (const CmzChallenge *challenge)
{
  g_autoptr (CmzMap) fresh = challenge->recipe.generator != NULL
                                 ? cmz_recipe_apply (&challenge->recipe, challenge->real, NULL)
                                 : NULL;

  return fresh != NULL && cmz_map_equal (fresh, challenge->real);
}

static CmzMap *
make_frame (const CmzMapOrder *order, const CmzMap *old, gboolean regenerates, GError **error)
{
  if (!cmz_map_check_size ((int) order->width, (int) order->height, error))
    return NULL;

  g_autoptr (CmzMap) map = cmz_map_resize (old, (int) order->width, (int) order->height);
  const CmzPoint start = cmz_point_equal (order->start, old->start) ? map->start : order->start;
  const CmzPoint corner = { map->width - 1, map->height - 1 };
  CmzPoint end = order->end;

  /* When a map is generated again at a new size, an end in the far corner moves to the new one. */
  if (cmz_point_equal (end, old->end))
    end = regenerates && cmz_point_equal (end, (CmzPoint){ old->width - 1, old->height - 1 })
                  && !cmz_point_equal (start, corner)
              ? corner
              : map->end;
  if (!cmz_map_check_ends (map->width, map->height, start, end, error))
    return NULL;
  cmz_map_set_ends (map, start, end);
  return g_steal_pointer (&map);
}

CmzChallenge *
cmz_map_order_apply (const CmzMapOrder *order, const CmzChallenge *challenge,
                     gboolean *loses_drawing, GError **error)
{
  const CmzMap *old = challenge->real;
  const gboolean is_drawn = !is_untouched (challenge);
  const gboolean regenerates = order->regenerate || !is_drawn;
  g_autoptr (CmzMap) frame = make_frame (order, old, regenerates, error);

  if (frame == NULL || (challenge->aliases->len > 0 && !cmz_challenge_check_size (frame, error)))
    return NULL;

  g_autoptr (CmzMap) map =
      regenerates ? cmz_recipe_apply (&order->recipe, frame, error) : cmz_map_ref (frame);
  if (map == NULL)
    return NULL;
  if (!regenerates && order->carve)
    cmz_map_autosolve (map);
  if (loses_drawing != NULL)
    *loses_drawing =
        is_drawn && (regenerates || map->width < old->width || map->height < old->height);

  CmzChallenge *result = cmz_challenge_copy (challenge);
  cmz_challenge_set_map (result, 0, map);
  if (regenerates)
    result->recipe = order->recipe;
  else if (result->recipe.generator != NULL)
    result->recipe.autosolve = order->recipe.autosolve;
  return result;
}
