/* The look of a challenge in Tiled: the tileset's image, and the layers that lie under the walls.
 */

#pragma once

#include "alias/challenge.h"
#include "maze/formats/tiled/tiled.h"

#define CMZ_TILE_SIZE 32

typedef struct CmzTileset CmzTileset;

/* Adds its layers to @tiled, which has its size already, and borrows them from the tileset. */
CmzTileset *cmz_tileset_new (const CmzChallenge *challenge, CmzTiled *tiled, GError **error);
void cmz_tileset_free (CmzTileset *tileset);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzTileset, cmz_tileset_free)

/* As a PNG. */
gboolean cmz_tileset_write (const CmzTileset *tileset, FILE *stream, GError **error);
