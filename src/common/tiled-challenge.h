/* A challenge as a Tiled map: a tile layer and an object layer for each of its maps. All else that
 * its own file holds travels as JSON, in a custom property of the map and of each layer. */

#pragma once

#include "alias/challenge.h"
#include "maze/formats/tiled/tiled.h"

/* Any other Tiled map, or one layer that the options name, gives a challenge without aliases. */
CmzChallenge *cmz_challenge_from_tiled (const CmzTiled *tiled, CmzReadContext *context,
                                        GError **error);

/* Also writes the tileset's image beside @path. */
gboolean cmz_save_tiled (const char *path, const CmzChallenge *challenge,
                         void (*write) (const CmzTiled *, FILE *), GError **error);
