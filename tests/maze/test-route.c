#include "maze/autosolver.h"
#include "maze/regions.h"
#include "maze/route.h"
#include "tests/support/support.h"

static void
test_against_relaxation (void)
{
  CmzRandom random = { .state = 1 };

  for (guint round = 0; round < 2000; round++)
    {
      /* The mazes wind enough for the search to drop its estimate. */
      g_autoptr (CmzMap) map = round % 10 ? test_random_map (&random, 12)
                                          : test_generate (&cmz_generator_backtracker, 15,
                                                           cmz_format_number (round).text);
      g_autoptr (CmzMoves) route = cmz_map_find_route (map);
      g_autofree int *steps = test_measure_steps (map);
      guint cell = cmz_map_index (map, map->start);

      g_assert_cmpint (route != NULL ? (int) route->len : G_MAXINT, ==, steps[cell]);
      g_assert_cmpint (cmz_map_is_solvable (map), ==, route != NULL);
      for (guint i = 0; route != NULL && i < route->len; i++)
        {
          CmzDirection first = CMZ_NORTH;

          while (steps[cmz_map_neighbour (map, cell, first)] != steps[cell] - 1)
            first++;
          g_assert_cmpuint (route->data[i], ==, first);
          cell = cmz_map_neighbour (map, cell, first);
        }
    }
}

static void
test_autosolver (void)
{
  g_autoptr (CmzMap) straight = test_map ("S..##E/.#####");
  g_autoptr (CmzMap) around = test_map ("S#E/###");
  g_autoptr (CmzMap) shut = test_map ("S##E");

  g_assert_true (cmz_map_autosolve (straight));
  assert_map (straight, "S....E/.#####");
  around->cells[cmz_map_index (around, (CmzPoint){ 1, 0 })] |= CMZ_CELL_LOCKED;
  g_assert_true (cmz_map_autosolve (around));
  assert_map (around, "S#E/...");
  shut->cells[cmz_map_index (shut, (CmzPoint){ 2, 0 })] |= CMZ_CELL_LOCKED;
  g_assert_false (cmz_map_autosolve (shut));
  assert_map (shut, "S##E");
}

static void
test_resize (void)
{
  g_autoptr (CmzMap) map = test_map ("S#./.#E");
  g_autoptr (CmzMap) larger = cmz_map_resize (map, 4, 3);
  g_autoptr (CmzMap) smaller = cmz_map_resize (map, 2, 1);

  assert_map (larger, "S#../.#E./....");
  assert_map (smaller, "SE");
}

static void
test_autosolver_takes_the_first_nearest_room (void)
{
  /* The rooms at 2,0 and 0,2 are equally near to the end, and east comes before south. */
  g_autoptr (CmzMap) map = test_map ("S../.##/.#E");

  g_assert_true (cmz_map_autosolve (map));
  assert_map (map, "S../.#./.#E");
}

static void
test_autosolver_keeps_waypoints (void)
{
  g_autoptr (CmzMap) map = test_map ("Sa#b#E");

  g_assert_true (cmz_map_autosolve (map));
  assert_map (map, "Sa.b.E");
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/route/against-relaxation", test_against_relaxation);
  g_test_add_func ("/route/autosolver", test_autosolver);
  g_test_add_func ("/route/resize", test_resize);
  g_test_add_func ("/route/autosolver-takes-the-first-nearest-room",
                   test_autosolver_takes_the_first_nearest_room);
  g_test_add_func ("/route/autosolver-keeps-waypoints", test_autosolver_keeps_waypoints);
  return g_test_run ();
}
