/* Changes a cave by patches that are cut from other caves of its kind, and that leave no seam.
 *
 * Lay a sample cave over the map anywhere. Where the cells that differ form a small group with two
 * cells of agreement all around it, the group can be copied over: every square of 3 x 3 cells in
 * the result is then either the map's own or the sample's. Swapping the group the other way would
 * undo the change, so patches neither smooth a cave nor roughen it, however many are applied.
 */

#pragma once

#include "maze/generators/likeness.h"

typedef struct CmzPatchwork CmzPatchwork;

/* Takes its samples from @recipe if that names a generator. Otherwise it takes them from the
 * generator whose shapes are most like those of @map, or from @map itself if none is. It is
 * read-only, so threads may share it. The caller frees it with cmz_patchwork_free(). */
CmzPatchwork *cmz_patchwork_new (const CmzMap *map, const CmzRecipe *recipe,
                                 const CmzLikeness *likeness, CmzRandom *random);
void cmz_patchwork_free (CmzPatchwork *patchwork);

/* Looks up to @tries times for a patch that flips @cell and no locked cell, and applies the first.
 * Returns whether there was one. */
gboolean cmz_patchwork_apply (const CmzPatchwork *patchwork, CmzMap *map, guint cell, guint tries,
                              CmzRandom *random);
