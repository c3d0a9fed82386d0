/* All the maps of a challenge laid over each other by their starts, as the helpers see them: for
 * each cell, which maps give which report. Sets here are of maps, the real one being 0.
 */

#pragma once

#include "alias/challenge.h"

typedef struct
{
  CmzReport report;
  guint set; /* where its words begin */
} CmzAtlasGroup;

typedef struct
{
  CmzMap *frame; /* holds every map; only its size, start and offsets mean anything */
  guint n_maps;
  guint words;
  guint *first_group; /* per cell, and one more */
  GArray *groups;
  GArray *sets;
} CmzAtlas;

CmzAtlas *cmz_atlas_new (const CmzChallenge *challenge);
void cmz_atlas_free (CmzAtlas *atlas);

/* The groups of a cell are those from its first up to that of the next cell. */
static inline const CmzAtlasGroup *
cmz_atlas_get_groups (const CmzAtlas *atlas, guint cell)
{
  return &g_array_index (atlas->groups, CmzAtlasGroup, atlas->first_group[cell]);
}

static inline const guint64 *
cmz_atlas_get_set (const CmzAtlas *atlas, const CmzAtlasGroup *group)
{
  return &g_array_index (atlas->sets, guint64, group->set);
}

const CmzAtlasGroup *cmz_atlas_find_group (const CmzAtlas *atlas, guint cell, guint map);
