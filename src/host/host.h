/* Serves a single game, whose player is at this computer, to the helpers' phones. event-host.h
 * serves a whole event. */

#pragma once

#include "src/host/server.h"
#include "src/host/session.h"

typedef struct CmzHost CmzHost;

/* Starts serving, and keeps a reference to @session. With @port 0 it takes any free port.
 * Returns NULL on failure; free the result with cmz_host_free(). */
CmzHost *cmz_host_new (CmzSession *session, const char *title, const char *address, guint port,
                       GError **error);
void cmz_host_free (CmzHost *host);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzHost, cmz_host_free)

/* The host owns it. */
CmzServer *cmz_host_get_server (const CmzHost *host);
/* The link contains the secret token, without which nothing is served. Free it with g_free(). */
char *cmz_host_get_link (const CmzHost *host);
