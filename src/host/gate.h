/* Listens, and lets a limited number of connections through to a SoupServer, which has no limit of
 * its own. */

#pragma once

#include <libsoup/soup.h>

/* A browser keeps two or three open. */
#define CMZ_MAX_CONNECTIONS 400
/* A connection that is silent for this long is closed. */
#define CMZ_IDLE_SECONDS 30

typedef struct CmzGate CmzGate;

/* @port 0 takes any free one. Borrows @server. */
CmzGate *cmz_gate_new (SoupServer *server, const char *address, guint port, GError **error);
/* Also closes the connections. */
void cmz_gate_free (CmzGate *gate);

/* Such as "http://192.0.2.7:8080". For "all addresses" it names the one on the local network. */
const char *cmz_gate_get_origin (const CmzGate *gate);

/* Answers with @status at once, and takes nothing more. */
void cmz_gate_turn_away (SoupServerMessage *message, guint status);
