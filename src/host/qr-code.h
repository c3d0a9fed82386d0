/* A link as a QR code. */

#pragma once

#include "maze/map.h"

/* Returns the code and its margin as a map, with a wall for each dark square. @link may have up to
 * 2000 bytes. The caller owns the map. */
CmzMap *cmz_qr_code_new (const char *link);
