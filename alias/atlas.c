#include "alias/atlas.h"

static CmzMap *
make_frame (const CmzChallenge *challenge)
{
  CmzPoint before = { 0, 0 };
  CmzPoint after = { 0, 0 };

  for (guint number = 0; number <= challenge->aliases->len; number++)
    {
      const CmzMap *map = cmz_challenge_get_map (challenge, number);

      before = (CmzPoint){ MAX (before.x, map->start.x), MAX (before.y, map->start.y) };
      after = (CmzPoint){ MAX (after.x, map->width - map->start.x),
                          MAX (after.y, map->height - map->start.y) };
    }

  CmzMap *frame = cmz_map_new (before.x + after.x, before.y + after.y);
  frame->start = before;
  return frame;
}

static void
add_cell (CmzAtlas *atlas, const CmzChallenge *challenge, guint cell)
{
  const CmzPoint point = cmz_map_point (atlas->frame, cell);
  guint sets[CMZ_CELL_REPORT + 1] = { 0 }; /* one more than where each report's set begins */

  for (guint number = 0; number < atlas->n_maps; number++)
    {
      const CmzMap *map = cmz_challenge_get_map (challenge, number);
      const CmzAtlasGroup group = { .report = cmz_map_report (
                                        map, cmz_map_overlay (atlas->frame, map, point)),
                                    .set = atlas->sets->len };

      if (sets[group.report] == 0)
        {
          sets[group.report] = group.set + 1;
          g_array_append_val (atlas->groups, group);
          g_array_set_size (atlas->sets, group.set + atlas->words);
        }
      cmz_set_add (&g_array_index (atlas->sets, guint64, sets[group.report] - 1), number);
    }
  atlas->first_group[cell + 1] = atlas->groups->len;
}

CmzAtlas *
cmz_atlas_new (const CmzChallenge *challenge)
{
  CmzAtlas *atlas = g_new (CmzAtlas, 1);

  atlas->frame = make_frame (challenge);
  atlas->n_maps = challenge->aliases->len + 1;
  atlas->words = cmz_set_words (atlas->n_maps);
  atlas->first_group = g_new0 (guint, atlas->frame->n_cells + 1);
  atlas->groups = g_array_new (FALSE, FALSE, sizeof (CmzAtlasGroup));
  atlas->sets = g_array_new (FALSE, TRUE, sizeof (guint64));
  for (guint cell = 0; cell < atlas->frame->n_cells; cell++)
    add_cell (atlas, challenge, cell);
  return atlas;
}

void
cmz_atlas_free (CmzAtlas *atlas)
{
  cmz_map_unref (atlas->frame);
  g_free (atlas->first_group);
  g_array_unref (atlas->groups);
  g_array_unref (atlas->sets);
  g_free (atlas);
}

const CmzAtlasGroup *
cmz_atlas_find_group (const CmzAtlas *atlas, guint cell, guint map)
{
  const CmzAtlasGroup *group = cmz_atlas_get_groups (atlas, cell);

  while (!cmz_set_has (cmz_atlas_get_set (atlas, group), map))
    group++;
  return group;
}
