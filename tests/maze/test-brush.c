#include "maze/brush.h"
#include "tests/support/support.h"

static void
paint (CmzMap **map, CmzBrush brush, int from, int to)
{
  g_autoptr (CmzMap) old = *map;

  *map = cmz_map_paint (old, brush, (CmzPoint){ from, 0 }, (CmzPoint){ to, 0 });
}

static void
test_painting_keeps_locks (void)
{
  g_autoptr (CmzMap) map = test_map ("S...E");

  paint (&map, CMZ_BRUSH_LOCK, 1, 2);
  paint (&map, CMZ_BRUSH_WALL, 0, 4);
  assert_map (map, "S###E");
  for (int x = 0; x < map->width; x++)
    g_assert_cmpint (!!cmz_map_is_locked (map, cmz_map_index (map, (CmzPoint){ x, 0 })), ==,
                     x == 1 || x == 2);
}

static void
test_waypoint_takes_the_first_free_letter (void)
{
  g_autoptr (CmzMap) map = test_map ("Sac..#E");

  for (int x = 1; x <= 5; x++)
    paint (&map, CMZ_BRUSH_WAYPOINT, x, x);
  assert_map (map, "Sacbd#E");
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/brush/painting-keeps-locks", test_painting_keeps_locks);
  g_test_add_func ("/brush/waypoint-takes-the-first-free-letter",
                   test_waypoint_takes_the_first_free_letter);
  return g_test_run ();
}
