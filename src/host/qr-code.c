#include "src/host/qr-code.h"

#include <qrencode.h>

#define QUIET_ZONE 4

CmzMap *
cmz_qr_code_new (const char *link)
{
  QRcode *code = QRcode_encodeString8bit (link, 0, QR_ECLEVEL_L);
  CmzMap *map = cmz_map_new (code->width + 2 * QUIET_ZONE, code->width + 2 * QUIET_ZONE);

  for (int i = 0; i < code->width * code->width; i++)
    cmz_map_put (map,
                 cmz_map_index (
                     map, (CmzPoint){ QUIET_ZONE + i % code->width, QUIET_ZONE + i / code->width }),
                 code->data[i] & 1);
  QRcode_free (code);
  return map;
}
