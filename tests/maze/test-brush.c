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

static void
assert_drawn (CmzPen pen, CmzPenShape shape, CmzPoint from, CmzPoint to, const char *rows)
{
  g_autoptr (CmzMap) map = test_map ("S...../....../....../....../.....E");
  g_autoptr (CmzMap) drawn = cmz_map_draw (map, &pen, shape, from, to);

  assert_map (drawn, rows);
}

static void
test_shapes (void)
{
  assert_drawn ((CmzPen){ .size = 3 }, CMZ_PEN_LINE, (CmzPoint){ 0, 0 }, (CmzPoint){ 2, 0 },
                "S###../####../....../....../.....E");
  assert_drawn ((CmzPen){ .size = 1 }, CMZ_PEN_FRAME, (CmzPoint){ 4, 3 }, (CmzPoint){ 1, 1 },
                "S...../.####./.#..#./.####./.....E");
  assert_drawn ((CmzPen){ .size = 2 }, CMZ_PEN_FRAME, (CmzPoint){ 0, 0 }, (CmzPoint){ 4, 4 },
                "S####./#####./##.##./#####./#####E");
  assert_drawn ((CmzPen){ .size = 9 }, CMZ_PEN_BLOCK, (CmzPoint){ 3, 3 }, (CmzPoint){ 9, 9 },
                "S...../....../....../...###/...##E");
}

static void
test_symmetry (void)
{
  const CmzPoint from = { 1, 0 };
  const CmzPoint to = { 1, 1 };

  assert_drawn ((CmzPen){ .mirrors = TRUE }, CMZ_PEN_LINE, from, to,
                "S#..#./.#..#./....../....../.....E");
  assert_drawn ((CmzPen){ .flips = TRUE }, CMZ_PEN_LINE, from, to,
                "S#..../.#..../....../.#..../.#...E");
  assert_drawn ((CmzPen){ .size = 2, .mirrors = TRUE, .flips = TRUE }, CMZ_PEN_LINE,
                (CmzPoint){ 0, 0 }, (CmzPoint){ 0, 0 }, "S#..##/##..##/....../##..##/##..#E");
}

static void
test_fill_stops_at_corners (void)
{
  g_autoptr (CmzMap) map = test_map ("S#.#./.###./#..aE");
  g_autoptr (CmzMap) filled = cmz_map_draw (map, &(CmzPen){ .brush = CMZ_BRUSH_ROOM }, CMZ_PEN_FILL,
                                            map->start, (CmzPoint){ 3, 0 });

  assert_map (filled, "S..../...../#..aE");
}

/* A fill from the end locks the rooms that a search reaches from there, and nothing else. */
static void
test_fill_against_search (void)
{
  CmzRandom random = { .state = 1 };

  for (int round = 0; round < 200; round++)
    {
      g_autoptr (CmzMap) map = test_random_map (&random, 20);
      g_autofree int *steps = test_measure_steps (map);
      g_autoptr (CmzMap) filled = cmz_map_draw (map, &(CmzPen){ .brush = CMZ_BRUSH_LOCK },
                                                CMZ_PEN_FILL, map->end, map->end);

      for (guint cell = 0; cell < map->n_cells; cell++)
        g_assert_cmpint (cmz_map_is_locked (filled, cell), ==, steps[cell] < G_MAXINT);
    }
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/brush/painting-keeps-locks", test_painting_keeps_locks);
  g_test_add_func ("/brush/waypoint-takes-the-first-free-letter",
                   test_waypoint_takes_the_first_free_letter);
  g_test_add_func ("/brush/shapes", test_shapes);
  g_test_add_func ("/brush/symmetry", test_symmetry);
  g_test_add_func ("/brush/fill-stops-at-corners", test_fill_stops_at_corners);
  g_test_add_func ("/brush/fill-against-search", test_fill_against_search);
  return g_test_run ();
}
