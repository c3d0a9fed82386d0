#include "src/host/gate.h"

#include "maze/error.h"
#include "maze/i18n.h"

/* libsoup knows no socket for a connection that it was handed, but it keeps the address. */
#define SOCKET_KEY "cmz-socket"

struct CmzGate
{
  SoupServer *server;
  GSocketService *service;
  GPtrArray *connections;
  GSocketAddress *bound;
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
cmz_gate_turn_away (SoupServerMessage *message, guint status)
{
  soup_server_message_set_status (message, status, NULL);
  turn_away (
      g_object_get_data (G_OBJECT (soup_server_message_get_remote_address (message)), SOCKET_KEY),
      status);
}

static void
forget_closed (CmzGate *gate)
{
  for (guint i = gate->connections->len; i > 0; i--)
    if (g_socket_is_closed (g_socket_connection_get_socket (gate->connections->pdata[i - 1])))
      g_ptr_array_remove_index_fast (gate->connections, i - 1);
}

static gboolean
on_incoming (CmzGate *gate, GSocketConnection *connection)
{
  GSocket *socket = g_socket_connection_get_socket (connection);
  g_autoptr (GSocketAddress) local = g_socket_get_local_address (socket, NULL);
  g_autoptr (GSocketAddress) remote = g_socket_get_remote_address (socket, NULL);

  forget_closed (gate);
  if (gate->connections->len >= CMZ_MAX_CONNECTIONS)
    turn_away (socket, SOUP_STATUS_SERVICE_UNAVAILABLE);
  else if (local != NULL && remote != NULL)
    {
      g_object_set_data_full (G_OBJECT (remote), SOCKET_KEY, g_object_ref (socket), g_object_unref);
      g_socket_set_timeout (socket, CMZ_IDLE_SECONDS);
      g_ptr_array_add (gate->connections, g_object_ref (connection));
      soup_server_accept_iostream (gate->server, G_IO_STREAM (connection), local, remote, NULL);
    }
  return TRUE;
}

CmzGate *
cmz_gate_new (SoupServer *server, const char *address, guint port, GError **error)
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

  g_socket_listener_set_backlog (G_SOCKET_LISTENER (service), CMZ_MAX_CONNECTIONS);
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

  CmzGate *gate = g_new (CmzGate, 1);
  *gate = (CmzGate){ .server = server,
                     .service = g_steal_pointer (&service),
                     .connections = g_ptr_array_new_with_free_func (g_object_unref),
                     .bound = g_steal_pointer (&bound) };
  g_signal_connect_swapped (gate->service, "incoming", G_CALLBACK (on_incoming), gate);
  return gate;
}

void
cmz_gate_free (CmzGate *gate)
{
  g_signal_handlers_disconnect_by_data (gate->service, gate);
  g_socket_service_stop (gate->service);
  g_socket_listener_close (G_SOCKET_LISTENER (gate->service));
  g_object_unref (gate->service);
  soup_server_disconnect (gate->server);
  g_ptr_array_unref (gate->connections);
  g_object_unref (gate->bound);
  g_free (gate);
}

GInetSocketAddress *
cmz_gate_get_address (const CmzGate *gate)
{
  return G_INET_SOCKET_ADDRESS (gate->bound);
}
