/* Serves a session to the helpers' phones, from the main context. */

#pragma once

#include "src/host/addresses.h"
#include "src/host/session.h"

#define CMZ_LOOPBACK "127.0.0.1"
#define CMZ_ALL_ADDRESSES "0.0.0.0"

typedef struct CmzHost CmzHost;

/* Starts serving, and keeps a reference to @session. With @port 0 it takes any free port.
 * Returns NULL on failure; free the result with cmz_host_free(). */
CmzHost *cmz_host_new (CmzSession *session, const char *title, const char *address, guint port,
                       GError **error);
void cmz_host_free (CmzHost *host);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzHost, cmz_host_free)

/* The CmzAddress that the link may name: at least one, and the likeliest first. The host owns them.
 */
const GArray *cmz_host_get_addresses (const CmzHost *host);
/* Makes the link name the address at @index; at first it names the first one. Earlier links go
 * on working. */
void cmz_host_choose_address (CmzHost *host, guint index);

/* Returns the link, which the host owns. It contains the secret token, without which nothing is
 * served. */
const char *cmz_host_get_link (const CmzHost *host);
/* Returns the link's QR code and margin as a map, with a wall for each dark square. The caller
 * owns the map. */
CmzMap *cmz_host_make_code (const CmzHost *host);
