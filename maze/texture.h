/* The texture of a map: how often each small shape occurs in it.
 *
 * The shapes are those of the 3 x 3 cells around each cell, sorted into classes: walls, dead ends,
 * corridors, corners, coasts, thin walls and so on. Maps with the same counts look alike from near
 * by, both to a person and to any rule that counts such shapes.
 */

#pragma once

#include "maze/map.h"

#define CMZ_N_SHAPE_CLASSES 40

typedef struct
{
  int counts[CMZ_N_SHAPE_CLASSES];
} CmzTexture;

CmzTexture cmz_texture_measure (const CmzMap *map);

/* Turns a wall of @map into a room or a room into a wall, and keeps its @texture up to date. */
void cmz_texture_flip (CmzTexture *texture, CmzMap *map, guint cell);

/* How far @texture is from @wanted: 0 if they are the same. A miss counts for more in a rare class,
 * since one thin wall stands out in a cave that should have none. */
float cmz_texture_get_miss (const CmzTexture *texture, const CmzTexture *wanted);
