/* Listens, and lets a limited number of connections through to a SoupServer, which has no limit of
 * its own. */

#pragma once

#include <libsoup/soup.h>

/* A connection that is silent for this long is closed. */
#define CMZ_IDLE_SECONDS 30

typedef struct CmzListener CmzListener;

/* Borrows @server. With @port 0 it takes any free port. Returns NULL on failure; free the result
 * with cmz_listener_free(). */
CmzListener *cmz_listener_new (SoupServer *server, const char *address, guint port,
                               guint max_connections, GError **error);
/* Also closes the connections. */
void cmz_listener_free (CmzListener *listener);

/* Where it listens, with the port that it got. The listener owns it. */
GInetSocketAddress *cmz_listener_get_address (const CmzListener *listener);

/* Answers @message with @status at once, and shuts its connection without reading any more. */
void cmz_listener_turn_away (SoupServerMessage *message, guint status);
