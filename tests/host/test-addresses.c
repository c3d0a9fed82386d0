#include <arpa/inet.h>
#include <linux/if.h>

#include "src/host/addresses.h"

#define CONNECTED (IFF_UP | IFF_RUNNING)
#define HEADINGS "Iface\tDestination\tGateway \tFlags\tRefCnt\tUse\tMetric\tMask\t\tMTU\n"
#define DEFAULT_ROUTE(name, metric)                                                                \
  name "\t00000000\t010200C0\t0003\t0\t0\t" metric "\t00000000\t0\n"
#define LOCAL_ROUTE(name) name "\t000200C0\t00000000\t0001\t0\t0\t0\t00FFFFFF\t0\n"

static const struct
{
  const char *name;
  const char *address;
  guint flags;
} computer[] = {
  { .name = "lo", .address = "127.0.0.1", .flags = CONNECTED | IFF_LOOPBACK },
  { .name = "empty-bridge", .address = "203.0.113.1", .flags = IFF_UP },
  { .name = "off", .address = "203.0.113.2" },
  { .name = "bridge", .address = "203.0.113.3", .flags = CONNECTED },
  { .name = "link-local", .address = "169.254.7.7", .flags = CONNECTED },
  { .name = "no-address", .flags = CONNECTED },
  { .name = "wlan0", .address = "192.0.2.7", .flags = CONNECTED },
  { .name = "eth0", .address = "198.51.100.7", .flags = CONNECTED },
};

static void
assert_order (const char *routes, const char *expected)
{
  struct ifaddrs interfaces[G_N_ELEMENTS (computer)];
  struct sockaddr_in sockets[G_N_ELEMENTS (computer)];
  g_autoptr (GString) seen = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (computer); i++)
    {
      interfaces[i] = (struct ifaddrs){
        .ifa_next = i + 1 < G_N_ELEMENTS (computer) ? &interfaces[i + 1] : NULL,
        .ifa_name = (char *) computer[i].name,
        .ifa_flags = computer[i].flags,
      };
      if (computer[i].address == NULL)
        continue;
      sockets[i] = (struct sockaddr_in){ .sin_family = AF_INET };
      inet_pton (AF_INET, computer[i].address, &sockets[i].sin_addr);
      interfaces[i].ifa_addr = (struct sockaddr *) &sockets[i];
    }

  g_autoptr (GArray) addresses = cmz_rank_addresses (interfaces, routes);
  for (guint i = 0; i < addresses->len; i++)
    g_string_append_printf (seen, "%s=%s ", g_array_index (addresses, CmzAddress, i).interface,
                            g_array_index (addresses, CmzAddress, i).text);
  g_assert_cmpstr (g_strchomp (seen->str), ==, expected);
}

static void
test_default_route_first (void)
{
  assert_order (HEADINGS LOCAL_ROUTE ("bridge") DEFAULT_ROUTE ("wlan0", "600"),
                "wlan0=192.0.2.7 bridge=203.0.113.3 eth0=198.51.100.7");
  assert_order (HEADINGS DEFAULT_ROUTE ("empty-bridge", "0") DEFAULT_ROUTE ("wlan0", "600")
                    DEFAULT_ROUTE ("eth0", "100"),
                "eth0=198.51.100.7 wlan0=192.0.2.7 bridge=203.0.113.3");
}

static void
test_no_routes (void)
{
  g_autoptr (GArray) none = cmz_rank_addresses (NULL, NULL);

  assert_order (NULL, "bridge=203.0.113.3 wlan0=192.0.2.7 eth0=198.51.100.7");
  g_assert_cmpuint (none->len, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/addresses/default-route-first", test_default_route_first);
  g_test_add_func ("/addresses/no-routes", test_no_routes);
  return g_test_run ();
}
