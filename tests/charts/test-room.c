/* What the player sees, judged by its pixels. */

#include "charts/room-view.h"

#define WIDTH 420
#define HEIGHT 300

static GBytes *
paint (CmzReport report, guint steps, double jolt)
{
  const CmzRoomView view = { .report = report,
                             .only_door = CMZ_N_DIRECTIONS,
                             .steps = steps,
                             .jolt = jolt,
                             .colors = cmz_room_colors_for_theme (NULL) };
  guint32 *pixels = g_new0 (guint32, (gsize) WIDTH * HEIGHT);
  cairo_surface_t *image = cairo_image_surface_create_for_data (
      (guchar *) pixels, CAIRO_FORMAT_RGB24, WIDTH, HEIGHT, WIDTH * sizeof *pixels);
  cairo_t *cr = cairo_create (image);

  cmz_draw_room (cr, (CmzRect){ 0, 0, WIDTH, HEIGHT }, &view);
  cairo_destroy (cr);
  cairo_surface_destroy (image);
  return g_bytes_new_take (pixels, sizeof *pixels * WIDTH * HEIGHT);
}

static void
test_no_two_steps_look_alike (void)
{
  g_autoptr (GHashTable) seen =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);

  for (guint steps = 0; steps < 12; steps++)
    g_assert_true (g_hash_table_add (seen, paint (CMZ_REPORT_ROOM, steps, 0)));
}

static gboolean
has_red_corner (GBytes *picture)
{
  const guint32 pixel = *(const guint32 *) g_bytes_get_data (picture, NULL);

  return (pixel >> 16 & 0xff) > 200 && (pixel >> 8 & 0xff) < 60;
}

static void
test_wall_is_felt (void)
{
  g_autoptr (GBytes) room = paint (CMZ_REPORT_ROOM, 1, 0);
  g_autoptr (GBytes) still = paint (CMZ_REPORT_WALL, 1, 0);
  g_autoptr (GBytes) jolted = paint (CMZ_REPORT_WALL, 1, 0.5);

  g_assert_false (has_red_corner (room));
  g_assert_true (has_red_corner (still));
  g_assert_false (g_bytes_equal (still, jolted));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/room/no-two-steps-look-alike", test_no_two_steps_look_alike);
  g_test_add_func ("/room/wall-is-felt", test_wall_is_felt);
  return g_test_run ();
}
