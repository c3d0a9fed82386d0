/* The room's floor spans -1 to 1 on both axes, and the camera stands near its back wall. Each wall
 * has coordinates of its own: u along the wall, v upwards, and w from the room's centre towards the
 * wall. */

#include "charts/room-view.h"

#include <math.h>

#include "alias/play/game.h"
#include "maze/base/i18n.h"

#define FLOOR (-0.6)
#define CEILING 0.72
#define DOOR_HALF 0.27
#define DOOR_TOP 0.3
#define EYE_BACK 0.96
#define NEAR 0.04
#define COMPASS_RADIUS 34
#define MARGIN 10
/* The compass and the step count keep their size up to this width, and grow with a wider view. */
#define USUAL_WIDTH 700
#define ALARM 0xe01b24
/* A jolt swings the view to and fro this many times, at first by this share of its width. */
#define SWINGS 3
#define SWING 0.035

static const CmzRoomColors plain_colors = {
  .walls = 0xd9d4c7, .floor = 0x8a8378, .ceiling = 0xf0ede6, .doors = 0x4a78b5
};
static const CmzRoomColors brick_colors = {
  .walls = 0x4a1512, .floor = 0x3b1412, .ceiling = 0x2b0f0e, .doors = 0x7a6a66
};
static const CmzRoomColors border_colors = {
  .walls = 0x10142b, .floor = 0x1a1d2e, .ceiling = 0x0a0c1c, .doors = 0x5e5c64
};
static const CmzRoomColors end_colors = {
  .walls = 0x7fd6a4, .floor = 0x2f9e6a, .ceiling = 0xe3faec, .doors = 0x1b7a4e
};

typedef struct
{
  cairo_t *cr;
  const CmzRoomView *view;
  CmzRect bounds;
  double focal;
  double turn; /* of the side that is being drawn, from the heading, in radians */
} Camera;

typedef struct
{
  double x;
  double y;
  double z;
} Vertex;

/* The walls are kept pale, so that no theme can make a room look like a wall or the border. */
CmzRoomColors
cmz_room_colors_for_theme (const CmzTheme *theme)
{
  const CmzLayer *walls = theme != NULL ? cmz_theme_find_walls (theme) : NULL;

  if (walls == NULL)
    return plain_colors;

  const CmzLayer *doors = cmz_theme_find_layer (theme, CMZ_LAYER_TREES);
  const CmzColor *ground = theme->layers[0].colors;
  doors = doors != NULL ? doors : cmz_theme_find_layer (theme, CMZ_LAYER_WATER);
  return (CmzRoomColors){
    .walls = cmz_color_mix (walls->colors[CMZ_COLOR_SHADE], 0xffffff, 0.5),
    .floor = ground[CMZ_COLOR_SHADE],
    .ceiling = cmz_color_mix (ground[CMZ_COLOR_ACCENT], 0xffffff, 0.5),
    .doors = (doors != NULL ? doors : walls)->colors[CMZ_COLOR_SHADE],
  };
}

static Vertex
to_eye (const Camera *camera, double u, double v, double w)
{
  const double away = (camera->view->way - camera->view->heading) * G_PI_2;
  const double walked = camera->view->passage * (camera->view->passage > 0 ? 1.2 : 0.03);

  return (Vertex){ .x = u * cos (camera->turn) + w * sin (camera->turn) - walked * sin (away),
                   .y = v,
                   .z = w * cos (camera->turn) - u * sin (camera->turn) + EYE_BACK
                        - walked * cos (away) };
}

static void
project (const Camera *camera, Vertex vertex, double *x, double *y)
{
  *x = camera->bounds.x + camera->bounds.width / 2 + camera->focal * vertex.x / vertex.z;
  *y = camera->bounds.y + camera->bounds.height / 2 - camera->focal * vertex.y / vertex.z;
}

/* Fills a quadrilateral, leaving out the part that lies behind the eye. */
static void
fill_quad (const Camera *camera, const Vertex corners[4], CmzColor color, double alpha)
{
  double x;
  double y;

  for (int i = 0; i < 4; i++)
    {
      const Vertex a = corners[i];
      const Vertex b = corners[(i + 1) % 4];

      if (a.z >= NEAR)
        {
          project (camera, a, &x, &y);
          cairo_line_to (camera->cr, x, y);
        }
      if ((a.z >= NEAR) != (b.z >= NEAR))
        {
          const double t = (NEAR - a.z) / (b.z - a.z);

          project (camera,
                   (Vertex){ .x = a.x + t * (b.x - a.x), .y = a.y + t * (b.y - a.y), .z = NEAR },
                   &x, &y);
          cairo_line_to (camera->cr, x, y);
        }
    }
  cmz_set_color (camera->cr, color, alpha);
  cairo_fill (camera->cr);
}

static void
fill_upright (const Camera *camera, double left, double right, double bottom, double top,
              CmzColor color, double alpha)
{
  fill_quad (camera,
             (Vertex[]){ to_eye (camera, left, bottom, 1), to_eye (camera, right, bottom, 1),
                         to_eye (camera, right, top, 1), to_eye (camera, left, top, 1) },
             color, alpha);
}

static void
fill_level (const Camera *camera, CmzRect area, double height, CmzColor color, double alpha)
{
  const double far_u = area.x + area.width;
  const double far_w = area.y + area.height;

  fill_quad (
      camera,
      (Vertex[]){ to_eye (camera, area.x, height, area.y), to_eye (camera, far_u, height, area.y),
                  to_eye (camera, far_u, height, far_w), to_eye (camera, area.x, height, far_w) },
      color, alpha);
}

static void
draw_bricks (const Camera *camera)
{
  const double height = (CEILING - FLOOR) / 9;

  for (int row = 0; row < 9; row++)
    for (int column = 0; column < 7; column++)
      {
        const double left = -1 + (column - row % 2 * 0.5) / 3;

        if (left < 1)
          fill_upright (camera, fmax (-1, left + 0.01), fmin (1, left + 0.323),
                        FLOOR + row * height + 0.01, FLOOR + (row + 1) * height - 0.01,
                        (row * 5 + column * 3) % 4 == 0 ? 0xa8322a : 0xc4402f, 1);
      }
}

static void
draw_barrier (const Camera *camera)
{
  for (int i = 0; i < 40; i++)
    {
      const double u = fmod (i * 0.618034, 1) * 2 - 1;
      const double v = fmod (i * i * 0.1372, 1) * 0.75 - 0.05;

      fill_upright (camera, u, u + 0.008, v, v + 0.008, 0xffffff, 0.8);
    }
  for (int i = 0; i < 12; i++)
    {
      fill_upright (camera, -1 + i / 6.0, -1 + (i + 1) / 6.0, -0.3, -0.16,
                    i % 2 ? 0x241f31 : 0xf6d32d, 1);
      if (i % 3 == 1)
        fill_upright (camera, -1 + (i + 0.4) / 6, -1 + (i + 0.6) / 6, FLOOR, -0.3, 0x9a9996, 1);
    }
}

static void
draw_door (const Camera *camera, CmzDirection side, CmzColor color)
{
  const double open =
      side == camera->view->way ? CLAMP (camera->view->passage * 2.5, 0, 1) * DOOR_HALF : 0;
  const Vertex sign = to_eye (camera, 0, DOOR_TOP + 0.2, 0.97);
  double x;
  double y;

  fill_upright (camera, -DOOR_HALF - 0.04, DOOR_HALF + 0.04, FLOOR, DOOR_TOP + 0.04, 0x3d3846, 1);
  fill_upright (camera, -DOOR_HALF, DOOR_HALF, FLOOR, DOOR_TOP, 0x000000, 1);
  for (int leaf = -1; leaf <= 1; leaf += 2)
    {
      fill_upright (camera, leaf * fmin (DOOR_HALF, open + 0.005), leaf * DOOR_HALF, FLOOR,
                    DOOR_TOP, color, 1);
      fill_upright (camera, leaf * fmin (DOOR_HALF, open + 0.06),
                    leaf * fmin (DOOR_HALF, open + 0.21), -0.05, DOOR_TOP - 0.08, 0xffffff, 0.16);
      fill_upright (camera, leaf * fmin (DOOR_HALF, open + 0.025),
                    leaf * fmin (DOOR_HALF, open + 0.04), -0.26, -0.1, 0xf6f5f4, 1);
    }
  if (sign.z > 0.5)
    {
      const double radius = camera->focal * 0.1 / fmax (sign.z, 1.3);

      project (camera, sign, &x, &y);
      cairo_arc (camera->cr, x, y, radius, 0, 2 * G_PI);
      cmz_set_color (camera->cr, 0x3d3846, 1);
      cairo_fill (camera->cr);
      cmz_draw_text (camera->cr, x, y, cmz_direction_get_initial (side),
                     (CmzTextStyle){ .size = radius * 1.3,
                                     .color = 0xffffff,
                                     .bold = TRUE,
                                     .x_anchor = 0.5,
                                     .y_anchor = 0.5 });
    }
}

static void
draw_side (Camera *camera, CmzDirection side, const CmzRoomColors *colors)
{
  const CmzRoomView *view = camera->view;

  camera->turn = (side - view->heading) * G_PI_2;
  /* A side that is behind the eye is skipped, because it would hide the room. */
  if (to_eye (camera, 0, 0, 1).z < NEAR && cos (camera->turn) < -0.9)
    return;
  fill_upright (camera, -1.002, 1.002, FLOOR, CEILING, colors->walls, 1);
  if (view->report == CMZ_REPORT_WALL)
    draw_bricks (camera);
  else if (view->report == CMZ_REPORT_BORDER)
    draw_barrier (camera);
  else
    {
      fill_upright (camera, -1, 1, FLOOR, -0.22, 0x000000, 0.12);
      fill_upright (camera, -1, 1, FLOOR, FLOOR + 0.05, 0x000000, 0.25);
    }
  fill_upright (camera, -1, 1, FLOOR, CEILING, 0x000000, 0.2 * fabs (sin (camera->turn)));
  if (view->report != CMZ_REPORT_END
      && (view->only_door == CMZ_N_DIRECTIONS || view->only_door == side))
    draw_door (camera, side, colors->doors);
}

static void
draw_floor_and_ceiling (Camera *camera, const CmzRoomColors *colors)
{
  camera->turn = -camera->view->heading * G_PI_2;
  cmz_set_color (camera->cr, colors->ceiling, 1);
  cairo_paint (camera->cr);
  fill_level (camera, (CmzRect){ -2, -2, 4, 4 }, FLOOR, colors->floor, 1);
  for (int row = 0; row < 6; row++)
    for (int column = (int) ((row + camera->view->steps) % 2); column < 6; column += 2)
      fill_level (camera, (CmzRect){ column / 3.0 - 1, row / 3.0 - 1, 1 / 3.0, 1 / 3.0 }, FLOOR,
                  0xffffff, 0.1);
  if (!cmz_report_blocks (camera->view->report))
    fill_level (camera, (CmzRect){ -0.3, -0.3, 0.6, 0.6 }, CEILING, 0xfffbe0, 1);
}

static void
draw_sign (const Camera *camera)
{
  /* Translators: signs that tell the player where they stand. Keep them short. */
  static const char *const words[] = { NULL, N_ ("WALL"), N_ ("THE END"), N_ ("BORDER") };
  const CmzReport report = camera->view->report;
  const char letter[] = { cmz_report_get_letter (report), '\0' };
  const CmzTextStyle style = {
    .size = camera->focal * 0.15, .color = 0x241f31, .bold = TRUE, .x_anchor = 0.5, .y_anchor = 0.53
  };
  const char *text = report >= CMZ_REPORT_WAYPOINT ? letter : _ (words[report]);
  const double height = style.size * 1.5;
  const double width = report >= CMZ_REPORT_WAYPOINT
                           ? height
                           : cmz_measure_text (camera->cr, text, style).width + style.size;
  const double x = camera->bounds.x + camera->bounds.width / 2;
  const double y = camera->bounds.y + camera->bounds.height / 2
                   + camera->focal * (report >= CMZ_REPORT_WAYPOINT ? 0.3 : -0.08);

  cmz_add_rounded_rectangle (camera->cr, (CmzRect){ x - width / 2, y - height / 2, width, height },
                             height / (report >= CMZ_REPORT_WAYPOINT ? 2 : 6));
  cmz_set_color (camera->cr, report == CMZ_REPORT_BORDER ? 0xf6d32d : 0xffffff, 1);
  cairo_fill_preserve (camera->cr);
  cmz_set_color (camera->cr, style.color, 1);
  cairo_set_line_width (camera->cr, 3);
  cairo_stroke (camera->cr);
  cmz_draw_text (camera->cr, x, y, text, style);
}

static void
draw_compass (cairo_t *cr, double x, double y, double heading)
{
  cairo_arc (cr, x, y, COMPASS_RADIUS, 0, 2 * G_PI);
  cmz_set_color (cr, 0x241f31, 0.85);
  cairo_fill (cr);
  for (CmzDirection direction = 0; direction < CMZ_N_DIRECTIONS; direction++)
    {
      const double dx = sin ((direction - heading) * G_PI_2);
      const double dy = -cos ((direction - heading) * G_PI_2);
      const CmzColor color = direction == CMZ_NORTH ? 0xff7b63 : 0xffffff;

      cmz_draw_text (
          cr, x + 24 * dx, y + 24 * dy, cmz_direction_get_initial (direction),
          (CmzTextStyle){
              .size = 12, .color = color, .bold = TRUE, .x_anchor = 0.5, .y_anchor = 0.5 });
      if (direction % 2 == 0)
        {
          cairo_move_to (cr, x + 15 * dx, y + 15 * dy);
          cairo_line_to (cr, x - 5 * dy, y + 5 * dx);
          cairo_line_to (cr, x + 5 * dy, y - 5 * dx);
          cairo_fill (cr);
        }
    }
}

static void
draw_step_count (cairo_t *cr, double left, double bottom, guint steps)
{
  const CmzTextStyle style = {
    .size = 20, .color = 0xffffff, .bold = TRUE, .x_anchor = 0.5, .y_anchor = 0.5
  };
  /* Translators: the number of steps that the player has taken. */
  g_autofree char *text = g_strdup_printf (_ ("Step %u"), steps);
  const double width = cmz_measure_text (cr, text, style).width + 1.5 * style.size;
  const double height = 2 * style.size;

  cmz_add_rounded_rectangle (cr, (CmzRect){ left, bottom - height, width, height }, height / 2);
  cmz_set_color (cr, 0x241f31, 0.85);
  cairo_fill (cr);
  cmz_draw_text (cr, left + width / 2, bottom - height / 2, text, style);
}

static void
draw_instruments (cairo_t *cr, CmzRect bounds, const CmzRoomView *view)
{
  const double scale = fmax (1, bounds.width / USUAL_WIDTH);

  cairo_translate (cr, bounds.x, bounds.y + bounds.height);
  cairo_scale (cr, scale, scale);
  draw_compass (cr, bounds.width / scale - COMPASS_RADIUS - MARGIN, -COMPASS_RADIUS - MARGIN,
                view->heading);
  if (view->steps > 0)
    draw_step_count (cr, MARGIN, -MARGIN, view->steps);
}

/* The flash fades with the jolt. The frame stays, for those who have turned animations off. */
static void
draw_alarm (cairo_t *cr, CmzRect bounds, double jolt)
{
  cmz_set_color (cr, ALARM, 0.6 * jolt);
  cairo_paint (cr);
  cmz_set_color (cr, ALARM, 1);
  cairo_set_line_width (cr, bounds.width / 50);
  cairo_rectangle (cr, bounds.x, bounds.y, bounds.width, bounds.height);
  cairo_stroke (cr);
}

void
cmz_draw_room (cairo_t *cr, CmzRect bounds, const CmzRoomView *view)
{
  const CmzRoomColors *const special[] = { &view->colors, &brick_colors, &end_colors,
                                           &border_colors };
  const CmzRoomColors *colors = special[view->report % CMZ_REPORT_WAYPOINT];
  /* The focal length gives a view wide enough to show the doors at the sides. */
  Camera camera = { .cr = cr, .view = view, .bounds = bounds, .focal = bounds.width * 0.41 };

  cairo_save (cr);
  cairo_rectangle (cr, bounds.x, bounds.y, bounds.width, bounds.height);
  cairo_clip (cr);
  camera.bounds.x += bounds.width * SWING * view->jolt * sin (2 * G_PI * SWINGS * view->jolt);
  camera.focal *= 1 + 0.25 * view->jolt * view->jolt;
  draw_floor_and_ceiling (&camera, colors);
  for (CmzDirection side = 0; side < CMZ_N_DIRECTIONS; side++)
    draw_side (&camera, side, colors);
  if (view->report != CMZ_REPORT_ROOM)
    draw_sign (&camera);
  cmz_set_color (cr, 0x000000, view->passage * view->passage);
  cairo_paint (cr);
  if (view->report == CMZ_REPORT_WALL)
    draw_alarm (cr, bounds, view->jolt);
  draw_instruments (cr, bounds, view);
  cairo_restore (cr);
}
