/* A phone asks for the state and is kept waiting until that changes. Each answer is the whole
 * state, so catching up needs nothing special, and nothing queues up for a phone that is slow. */

#include "src/host/host.h"

#include <errno.h>
#include <qrencode.h>
#include <sys/random.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "src/host/listener.h"
#include "src/host/messages.h"
#include "src/host/web.gresource.h"

#define TOKEN_BYTES 18
#define MAX_REQUEST_BYTES 8192
#define HEARTBEAT_SECONDS (CMZ_IDLE_SECONDS / 2)
#define QUIET_ZONE 4
#define JSON "application/json"

struct CmzHost
{
  CmzSession *session;
  SoupServer *server;
  CmzListener *listener;
  char *title;
  char *prefix; /* "/TOKEN/" */
  GArray *addresses;
  char *link;
  guint edition;
  guint revision;
  GBytes *maps; /* NULL until somebody asks */
  GPtrArray *waiting;
  guint heartbeat;
};

static const char *const files[][3] = {
  { "", "/web/index.html", "text/html; charset=utf-8" },
  { "helpers.js", "/web/helpers.js", "text/javascript; charset=utf-8" },
  { "helpers.css", "/web/helpers.css", "text/css; charset=utf-8" },
};

static void
answer (SoupServerMessage *message, const char *type, GBytes *body)
{
  soup_server_message_set_status (message, SOUP_STATUS_OK, NULL);
  soup_message_headers_replace (soup_server_message_get_response_headers (message), "Content-Type",
                                type);
  soup_message_body_append_bytes (soup_server_message_get_response_body (message), body);
}

static void
answer_state (CmzHost *host, SoupServerMessage *message)
{
  g_autoptr (GBytes) state = cmz_describe_state (host->session, host->edition, host->revision);

  answer (message, JSON, state);
}

static void
on_gone (CmzHost *host, SoupServerMessage *message)
{
  g_ptr_array_remove_fast (host->waiting, message);
}

static gboolean
wake_all (gpointer data)
{
  CmzHost *host = data;

  while (host->waiting->len > 0)
    {
      g_autoptr (SoupServerMessage) message =
          g_ptr_array_steal_index (host->waiting, host->waiting->len - 1);

      g_signal_handlers_disconnect_by_func (message, on_gone, host);
      answer_state (host, message);
      soup_server_message_unpause (message);
    }
  return G_SOURCE_CONTINUE;
}

static void
on_changed (CmzHost *host)
{
  host->revision++;
  wake_all (host);
}

static void
on_dealt (CmzHost *host)
{
  host->edition++;
  g_clear_pointer (&host->maps, g_bytes_unref);
}

static gboolean
has_number (GHashTable *query, const char *name, guint number)
{
  return query != NULL
         && g_strcmp0 (g_hash_table_lookup (query, name), cmz_format_number (number).text) == 0;
}

static void
serve_state (CmzHost *host, SoupServerMessage *message, GHashTable *query)
{
  if (!has_number (query, "after", host->revision))
    {
      answer_state (host, message);
      return;
    }
  g_ptr_array_add (host->waiting, g_object_ref (message));
  g_signal_connect_swapped (message, "finished", G_CALLBACK (on_gone), host);
  soup_server_message_pause (message);
}

static void
serve_cross (CmzHost *host, SoupServerMessage *message, GHashTable *query)
{
  const CmzLineup *lineup = cmz_session_get_lineup (host->session);
  const gboolean out = has_number (query, "out", 1);

  soup_server_message_set_status (message, SOUP_STATUS_BAD_REQUEST, NULL);
  for (guint index = 0; (out || has_number (query, "out", 0)) && index < lineup->n_maps; index++)
    if (g_strcmp0 (g_hash_table_lookup (query, "map"), lineup->maps[index].label) == 0)
      {
        cmz_session_cross (host->session, index, out);
        answer_state (host, message);
      }
}

static void
on_request (SoupServer *server, SoupServerMessage *message, const char *path, GHashTable *query,
            gpointer data)
{
  CmzHost *host = data;
  const char *route = path + strlen (host->prefix);

  soup_server_message_set_status (message, SOUP_STATUS_NOT_FOUND, NULL);
  if (soup_server_message_get_method (message)
      != (g_str_equal (route, "cross") ? SOUP_METHOD_POST : SOUP_METHOD_GET))
    soup_server_message_set_status (message, SOUP_STATUS_METHOD_NOT_ALLOWED, NULL);
  else if (g_str_equal (route, "cross"))
    serve_cross (host, message, query);
  else if (g_str_equal (route, "state"))
    serve_state (host, message, query);
  else if (g_str_equal (route, "maps"))
    {
      if (host->maps == NULL)
        host->maps = cmz_describe_maps (host->session, host->title, host->edition);
      answer (message, JSON, host->maps);
    }
  else
    for (guint i = 0; i < G_N_ELEMENTS (files); i++)
      if (g_str_equal (route, files[i][0]))
        {
          g_autoptr (GBytes) file =
              g_resource_lookup_data (cmz_web_get_resource (), files[i][1], 0, NULL);

          answer (message, files[i][2], file);
        }
}

/* Compares in constant time, so that timing does not reveal how much of a guessed token is
 * right. */
static gboolean
has_token (const CmzHost *host, const char *path)
{
  guint wrong = 0;

  if (strlen (path) < strlen (host->prefix))
    return FALSE;
  for (gsize i = 0; host->prefix[i] != '\0'; i++)
    wrong |= path[i] ^ host->prefix[i];
  return wrong == 0;
}

static void
add_size (const char *name, const char *value, gpointer size)
{
  *(gsize *) size += strlen (name) + strlen (value);
}

static guint
judge (const CmzHost *host, SoupServerMessage *message)
{
  SoupMessageHeaders *headers = soup_server_message_get_request_headers (message);
  g_autofree char *uri = g_uri_to_string (soup_server_message_get_uri (message));
  gsize size = strlen (uri);

  soup_message_headers_foreach (headers, add_size, &size);
  if (!has_token (host, g_uri_get_path (soup_server_message_get_uri (message))))
    return SOUP_STATUS_NOT_FOUND;
  if (size > MAX_REQUEST_BYTES || soup_message_headers_get_content_length (headers) > 0
      || soup_message_headers_get_encoding (headers) == SOUP_ENCODING_CHUNKED)
    return SOUP_STATUS_REQUEST_ENTITY_TOO_LARGE;
  return SOUP_STATUS_NONE;
}

/* Runs before any body is read. No route takes one, but libsoup would read it all before
 * it sent a refusal. */
static void
on_headers (SoupServer *server, SoupServerMessage *message, const char *path, GHashTable *query,
            gpointer host)
{
  SoupMessageHeaders *headers = soup_server_message_get_response_headers (message);
  const guint refusal = judge (host, message);

  soup_message_headers_replace (headers, "Content-Security-Policy",
                                "default-src 'none'; script-src 'self'; style-src 'self'; "
                                "connect-src 'self'; img-src data:; frame-ancestors 'none'");
  soup_message_headers_replace (headers, "Referrer-Policy", "no-referrer");
  soup_message_headers_replace (headers, "X-Content-Type-Options", "nosniff");
  soup_message_headers_replace (headers, "Cache-Control", "no-store");
  /* libsoup closes a connection that the listener handed to it after one answer, but does not say
   * so.
   */
  soup_message_headers_replace (headers, "Connection", "close");
  if (refusal != SOUP_STATUS_NONE)
    cmz_listener_turn_away (message, refusal);
}

/* A link cannot name the wildcard address, so this computer's own addresses are listed in its
 * place. */
static GArray *
list_addresses (const CmzListener *listener)
{
  GInetAddress *bound = g_inet_socket_address_get_address (cmz_listener_get_address (listener));
  const gboolean is_any = g_inet_address_get_is_any (bound);
  GArray *addresses = is_any ? cmz_list_addresses () : cmz_address_array_new ();

  if (addresses->len == 0)
    {
      const CmzAddress only = { .text = is_any ? g_strdup (CMZ_LOOPBACK)
                                               : g_inet_address_to_string (bound) };

      g_array_append_val (addresses, only);
    }
  return addresses;
}

CmzHost *
cmz_host_new (CmzSession *session, const char *title, const char *address, guint port,
              GError **error)
{
  g_autoptr (SoupServer) server = soup_server_new ("raw-paths", TRUE, NULL);
  guint8 secret[TOKEN_BYTES];

  if (getrandom (secret, sizeof secret, 0) != sizeof secret)
    {
      g_set_error (error, CMZ_ERROR, CMZ_ERROR_IMPOSSIBLE,
                   _ ("The system gives no random numbers for the link: %s"), g_strerror (errno));
      return NULL;
    }

  CmzListener *listener = cmz_listener_new (server, address, port, error);
  if (listener == NULL)
    return NULL;

  g_autofree char *token =
      g_strdelimit (g_strdelimit (g_base64_encode (secret, sizeof secret), "+", '-'), "/", '_');
  CmzHost *host = g_new (CmzHost, 1);
  *host = (CmzHost){ .session = g_object_ref (session),
                     .server = g_steal_pointer (&server),
                     .listener = listener,
                     .addresses = list_addresses (listener),
                     .title = g_strdup (title),
                     .prefix = g_strdup_printf ("/%s/", token),
                     .waiting = g_ptr_array_new_with_free_func (g_object_unref) };
  cmz_host_choose_address (host, 0);
  host->heartbeat = g_timeout_add_seconds (HEARTBEAT_SECONDS, wake_all, host);
  soup_server_add_early_handler (host->server, NULL, on_headers, host, NULL);
  soup_server_add_handler (host->server, NULL, on_request, host, NULL);

  g_signal_connect_swapped (session, "changed", G_CALLBACK (on_changed), host);
  g_signal_connect_swapped (session, "dealt", G_CALLBACK (on_dealt), host);
  return host;
}

void
cmz_host_free (CmzHost *host)
{
  g_source_remove (host->heartbeat);
  g_signal_handlers_disconnect_by_data (host->session, host);
  for (guint i = 0; i < host->waiting->len; i++)
    g_signal_handlers_disconnect_by_func (host->waiting->pdata[i], on_gone, host);
  cmz_listener_free (host->listener);
  g_ptr_array_unref (host->waiting);
  g_object_unref (host->server);
  g_object_unref (host->session);
  g_clear_pointer (&host->maps, g_bytes_unref);
  g_free (host->title);
  g_free (host->prefix);
  g_array_unref (host->addresses);
  g_free (host->link);
  g_free (host);
}

const GArray *
cmz_host_get_addresses (const CmzHost *host)
{
  return host->addresses;
}

void
cmz_host_choose_address (CmzHost *host, guint index)
{
  g_return_if_fail (index < host->addresses->len);

  g_free (host->link);
  host->link = g_uri_join (
      G_URI_FLAGS_NONE, "http", NULL, g_array_index (host->addresses, CmzAddress, index).text,
      g_inet_socket_address_get_port (cmz_listener_get_address (host->listener)), host->prefix,
      NULL, NULL);
}

const char *
cmz_host_get_link (const CmzHost *host)
{
  return host->link;
}

CmzMap *
cmz_host_make_code (const CmzHost *host)
{
  QRcode *code = QRcode_encodeString8bit (host->link, 0, QR_ECLEVEL_L);
  CmzMap *map = cmz_map_new (code->width + 2 * QUIET_ZONE, code->width + 2 * QUIET_ZONE);

  for (int i = 0; i < code->width * code->width; i++)
    cmz_map_put (map,
                 cmz_map_index (
                     map, (CmzPoint){ QUIET_ZONE + i % code->width, QUIET_ZONE + i / code->width }),
                 code->data[i] & 1);
  QRcode_free (code);
  return map;
}
