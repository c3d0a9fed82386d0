/* Listens, and lets a limited number of connections through to a SoupServer, which has no limit of
 * its own. */

#pragma once

#include <libsoup/soup.h>

/* A browser opens a few at a time. */
#define CMZ_MAX_CONNECTIONS 400
/* A connection that is silent for this long is closed. */
#define CMZ_IDLE_SECONDS 30

typedef struct CmzListener CmzListener;

/* @port 0 takes any free one. Borrows @server. */
CmzListener *cmz_listener_new (SoupServer *server, const char *address, guint port, GError **error);
/* Also closes the connections. */
void cmz_listener_free (CmzListener *listener);

/* Where it listens, with the port that it got. The listener owns it. */
GInetSocketAddress *cmz_listener_get_address (const CmzListener *listener);

/* Answers with @status at once, and takes nothing more. */
void cmz_listener_turn_away (SoupServerMessage *message, guint status);
