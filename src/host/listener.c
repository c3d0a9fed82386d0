#include "src/host/listener.h"

#include <sys/resource.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"

/* libsoup cannot give back the socket of a connection that was handed to it. It does keep the
 * remote address, so the socket is attached to that under this key. */
#define SOCKET_KEY "cmz-socket"
/* These descriptors are kept free for the store and whatever else the program opens. */
#define SPARE_FILES 128

struct CmzListener
{
  SoupServer *server;
  GSocketService *service;
  GPtrArray *connections;
  GSocketAddress *bound;
  guint max_connections;
};

static void
turn_away (GSocket *socket, guint status)
{
  g_autofree char *answer =
      g_strdup_printf ("HTTP/1.1 %u %s\r\nContent-Length: 0\r\nConnection: close\r\n\r\n", status,
                       soup_status_get_phrase (status));

  g_socket_send_with_blocking (socket, answer, strlen (answer), FALSE, NULL, NULL);
  g_socket_shutdown (socket, TRUE, TRUE, NULL);
}

void
cmz_listener_turn_away (SoupServerMessage *message, guint status)
{
  soup_server_message_set_status (message, status, NULL);
  turn_away (
      g_object_get_data (G_OBJECT (soup_server_message_get_remote_address (message)), SOCKET_KEY),
      status);
}

static void
forget_closed (CmzListener *listener)
{
  for (guint i = listener->connections->len; i > 0; i--)
    if (g_socket_is_closed (g_socket_connection_get_socket (listener->connections->pdata[i - 1])))
      g_ptr_array_remove_index_fast (listener->connections, i - 1);
}

static gboolean
on_incoming (CmzListener *listener, GSocketConnection *connection)
{
  GSocket *socket = g_socket_connection_get_socket (connection);
  g_autoptr (GSocketAddress) local = g_socket_get_local_address (socket, NULL);
  g_autoptr (GSocketAddress) remote = g_socket_get_remote_address (socket, NULL);

  forget_closed (listener);
  if (listener->connections->len >= listener->max_connections)
    turn_away (socket, SOUP_STATUS_SERVICE_UNAVAILABLE);
  else if (local != NULL && remote != NULL)
    {
      g_object_set_data_full (G_OBJECT (remote), SOCKET_KEY, g_object_ref (socket), g_object_unref);
      g_socket_set_timeout (socket, CMZ_IDLE_SECONDS);
      g_ptr_array_add (listener->connections, g_object_ref (connection));
      soup_server_accept_iostream (listener->server, G_IO_STREAM (connection), local, remote, NULL);
    }
  return TRUE;
}

/* Most systems start a program with a limit of 1024 open files, but let it ask for more. Returns
 * how many connections fit. */
static guint
make_room_for (guint n_connections)
{
  struct rlimit files;

  if (getrlimit (RLIMIT_NOFILE, &files) != 0)
    return n_connections;
  files.rlim_cur = MIN (files.rlim_max, MAX (files.rlim_cur, n_connections + SPARE_FILES));
  setrlimit (RLIMIT_NOFILE, &files);
  return MIN (n_connections, files.rlim_cur - MIN (SPARE_FILES, files.rlim_cur / 2));
}

CmzListener *
cmz_listener_new (SoupServer *server, const char *address, guint port, guint max_connections,
                  GError **error)
{
  g_autoptr (GSocketAddress) wanted = g_inet_socket_address_new_from_string (
      g_str_equal (address, "localhost") ? "127.0.0.1" : address, port);
  g_autoptr (GSocketService) service = g_socket_service_new ();
  g_autoptr (GSocketAddress) bound = NULL;
  g_autoptr (GError) cause = NULL;

  if (wanted == NULL)
    {
      g_set_error (error, CMZ_ERROR, CMZ_ERROR_USAGE,
                   _ ("'%s' is not an IP address: give one of this computer's, or 0.0.0.0 for all"),
                   address);
      return NULL;
    }

  g_socket_listener_set_backlog (G_SOCKET_LISTENER (service), (int) max_connections);
  if (!g_socket_listener_add_address (G_SOCKET_LISTENER (service), wanted, G_SOCKET_TYPE_STREAM,
                                      G_SOCKET_PROTOCOL_TCP, NULL, &bound, &cause))
    {
      if (g_error_matches (cause, G_IO_ERROR, G_IO_ERROR_ADDRESS_IN_USE))
        g_set_error (
            error, CMZ_ERROR, CMZ_ERROR_IMPOSSIBLE,
            _ ("Port %u is in use by another program: choose another, or 0 for any free one"),
            port);
      else
        g_set_error (error, CMZ_ERROR, CMZ_ERROR_IMPOSSIBLE,
                     _ ("%s. Choose another address or port"), cause->message);
      return NULL;
    }

  CmzListener *listener = g_new (CmzListener, 1);
  *listener = (CmzListener){ .server = server,
                             .service = g_steal_pointer (&service),
                             .connections = g_ptr_array_new_with_free_func (g_object_unref),
                             .bound = g_steal_pointer (&bound),
                             .max_connections = make_room_for (max_connections) };
  g_signal_connect_swapped (listener->service, "incoming", G_CALLBACK (on_incoming), listener);
  return listener;
}

void
cmz_listener_free (CmzListener *listener)
{
  g_signal_handlers_disconnect_by_data (listener->service, listener);
  g_socket_service_stop (listener->service);
  g_socket_listener_close (G_SOCKET_LISTENER (listener->service));
  g_object_unref (listener->service);
  soup_server_disconnect (listener->server);
  g_ptr_array_unref (listener->connections);
  g_object_unref (listener->bound);
  g_free (listener);
}

GInetSocketAddress *
cmz_listener_get_address (const CmzListener *listener)
{
  return G_INET_SOCKET_ADDRESS (listener->bound);
}
