/* The web server under both kinds of host: its limits, its security headers, and the addresses that
 * its links may name. It runs in the main context. */

#pragma once

#include <libsoup/soup.h>

#include "src/host/addresses.h"

#define CMZ_LOOPBACK "127.0.0.1"
#define CMZ_ALL_ADDRESSES "0.0.0.0"

/* Answers @message, or has it wait. */
typedef void (*CmzServeFunc) (gpointer owner, SoupServerMessage *message);

typedef struct
{
  guint max_connections;
  guint max_body; /* in bytes */
  CmzServeFunc serve;
  gpointer owner;
} CmzServerSettings;

typedef struct CmzServer CmzServer;

/* With @port 0 it takes any free port. Returns NULL on failure; free the result with
 * cmz_server_free(). */
CmzServer *cmz_server_new (const CmzServerSettings *settings, const char *address, guint port,
                           GError **error);
void cmz_server_free (CmzServer *server);

guint cmz_server_get_port (const CmzServer *server);
/* The CmzAddress that links may name: at least one, and the likeliest first. The server owns them.
 */
const GArray *cmz_server_get_addresses (const CmzServer *server);
/* Makes links name the address at @index instead of the first. Earlier links go on working. */
void cmz_server_choose_address (CmzServer *server, guint index);
/* The start of every link, such as "http://192.0.2.7:8080/". Free it with g_free(). */
char *cmz_server_get_site (const CmzServer *server);
