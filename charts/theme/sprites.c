/* Trees and objects. Each is drawn at full size around x = 0, from y = -1 down to its foot at 0. */

#include <math.h>

#include "charts/theme/sprites.h"

#include "charts/theme/shapes.h"

#define BARK 0x6b4630

typedef struct
{
  cairo_t *cr;
  CmzColor main;
  CmzColor shade;
  CmzColor accent;
  guint variant;
} Pen;

static void
add_lines (cairo_t *cr, const double *numbers, gsize count)
{
  cairo_new_sub_path (cr);
  for (gsize i = 0; i + 1 < count; i += 2)
    cairo_line_to (cr, numbers[i], numbers[i + 1]);
}

/* Takes pairs of x and y. */
#define LINES(pen, ...)                                                                            \
  add_lines ((pen)->cr, (double[]){ __VA_ARGS__ }, G_N_ELEMENTS (((double[]){ __VA_ARGS__ })))

static void
fill (const Pen *pen, CmzColor color)
{
  cmz_set_color (pen->cr, color, 1);
  cairo_fill (pen->cr);
}

static void
dot (const Pen *pen, double x, double y, double size, CmzColor color)
{
  cmz_draw_spot (pen->cr, x, y, size, size, color, 1);
}

static void
draw_broadleaf (const Pen *pen)
{
  const CmzColor leaves = cmz_color_mix (pen->main, pen->accent, pen->variant % 3 * 0.3);
  const CmzColor shade = cmz_color_mix (pen->shade, pen->main, pen->variant % 3 * 0.2);

  LINES (pen, 0, -0.08, 0, -0.4);
  cmz_stroke_round (pen->cr, 0.13, BARK, 1);
  dot (pen, -0.23, -0.44, 0.5, shade);
  dot (pen, 0.23, -0.44, 0.5, shade);
  dot (pen, 0.02, -0.64, 0.68, shade);
  dot (pen, -0.25, -0.51, 0.44, leaves);
  dot (pen, 0.16, -0.55, 0.44, leaves);
  dot (pen, -0.02, -0.7, 0.58, leaves);
  cmz_draw_spot (pen->cr, -0.1, -0.8, 0.24, 0.16, pen->accent, 1);
  dot (pen, -0.3, -0.58, 0.1, pen->accent);
}

static void
draw_conifer (const Pen *pen)
{
  LINES (pen, 0, -0.07, 0, -0.3);
  cmz_stroke_round (pen->cr, 0.12, BARK, 1);
  for (int tier = 0; tier < 3; tier++)
    {
      const double half = 0.43 - 0.095 * tier;
      const double foot = -0.16 - 0.22 * tier;
      const double tip = foot - 0.5 + 0.05 * tier;

      LINES (pen, -half, foot, 0, tip, half, foot);
      fill (pen, pen->main);
      LINES (pen, 0.04, foot, 0, tip, half, foot);
      fill (pen, pen->shade);
      LINES (pen, -half, foot, -half * 0.55, foot + (tip - foot) * 0.45, -half * 0.4, foot - 0.05);
      fill (pen, pen->accent);
    }
  LINES (pen, -0.11, -0.81, 0, -1, 0.11, -0.81, 0, -0.85);
  fill (pen, pen->accent);
}

static void
draw_palm (const Pen *pen)
{
  static const double tips[][2] = { { -0.4, -0.36 }, { 0.42, -0.36 },  { -0.47, -0.66 },
                                    { 0.48, -0.68 }, { -0.26, -0.96 }, { 0.28, -0.97 } };

  cairo_move_to (pen->cr, -0.08, -0.08);
  cairo_curve_to (pen->cr, -0.08, -0.3, -0.04, -0.5, 0.02, -0.66);
  cmz_stroke_round (pen->cr, 0.11, 0x94643c, 1);
  for (guint i = 0; i < G_N_ELEMENTS (tips); i++)
    {
      const double x = tips[i][0];
      const double y = tips[i][1];

      cairo_move_to (pen->cr, 0.02, -0.62);
      cairo_curve_to (pen->cr, x * 0.2, fmax (-1, y * 0.3 - 0.68), x * 0.9, fmax (-1, y - 0.24), x,
                      y);
      cairo_curve_to (pen->cr, x * 0.7, y * 0.6 - 0.22, x * 0.4, y * 0.3 - 0.4, 0.02, -0.62);
      fill (pen, i < 2 ? pen->shade : pen->main);
    }
  dot (pen, 0.02, -0.66, 0.11, pen->accent);
}

static void
draw_cactus (const Pen *pen)
{
  LINES (pen, -0.27, -0.66, -0.27, -0.42, 0, -0.42);
  if (pen->variant != 1)
    LINES (pen, 0.27, -0.76, 0.27, -0.54, 0, -0.54);
  cmz_stroke_round (pen->cr, 0.17, pen->shade, 1);
  LINES (pen, 0, -0.16, 0, -0.82);
  cmz_stroke_round (pen->cr, 0.25, pen->shade, 1);
  LINES (pen, -0.035, -0.17, -0.035, -0.83);
  cmz_stroke_round (pen->cr, 0.16, pen->main, 1);
  if (pen->variant % 2 == 0)
    dot (pen, 0.03, -0.93, 0.13, pen->accent);
}

static void
draw_snag (const Pen *pen)
{
  LINES (pen, 0, -0.1, 0.02, -0.5, -0.04, -0.7);
  cmz_stroke_round (pen->cr, 0.14, pen->main, 1);
  LINES (pen, 0, -0.36, -0.26, -0.54, -0.32, -0.78);
  LINES (pen, 0.02, -0.5, 0.27, -0.66, 0.3, -0.86);
  LINES (pen, -0.04, -0.7, 0.02, -0.94);
  cmz_stroke_round (pen->cr, 0.075, pen->shade, 1);
  dot (pen, 0.01, -0.28, 0.06, pen->accent);
}

static void
draw_boulder (const Pen *pen)
{
  LINES (pen, -0.38, -0.14, -0.31, -0.48, -0.06, -0.66, 0.24, -0.56, 0.39, -0.18, 0.12, -0.06, -0.2,
         -0.06);
  fill (pen, pen->shade);
  LINES (pen, -0.38, -0.14, -0.31, -0.48, -0.06, -0.66, 0.24, -0.56, 0.12, -0.3, -0.14, -0.14);
  fill (pen, pen->main);
  LINES (pen, -0.31, -0.48, -0.06, -0.66, 0.24, -0.56, -0.05, -0.46);
  fill (pen, pen->accent);
}

static void
draw_crystal (const Pen *pen)
{
  static const double shards[][3] = { { -0.14, -0.33, -0.58 },
                                      { 0.15, 0.34, -0.66 },
                                      { 0, -0.02, -0.94 } };

  for (guint i = 0; i < G_N_ELEMENTS (shards); i++)
    {
      const double foot = shards[i][0];
      const double x = shards[i][1];
      const double y = shards[i][2];

      LINES (pen, foot - 0.09, -0.09, x - 0.14, y + 0.2, x, y, x + 0.14, y + 0.2, foot + 0.09,
             -0.09);
      fill (pen, pen->shade);
      LINES (pen, foot - 0.09, -0.09, x - 0.14, y + 0.2, x, y, foot, -0.07);
      fill (pen, pen->main);
      LINES (pen, x - 0.14, y + 0.2, x, y, x - 0.01, y + 0.24);
      fill (pen, pen->accent);
    }
}

static void
draw_floe (const Pen *pen)
{
  LINES (pen, -0.44, -0.46, 0.44, -0.5, 0.44, -0.38, 0.16, -0.16, -0.26, -0.2, -0.44, -0.35);
  fill (pen, pen->shade);
  LINES (pen, -0.44, -0.46, -0.2, -0.72, 0.26, -0.7, 0.44, -0.5, 0.16, -0.28, -0.26, -0.32);
  fill (pen, pen->main);
}

static void
draw_pebbles (const Pen *pen)
{
  cmz_draw_spot (pen->cr, -0.1, -0.42, 0.26, 0.17, pen->shade, 1);
  cmz_draw_spot (pen->cr, -0.11, -0.45, 0.21, 0.12, pen->main, 1);
  cmz_draw_spot (pen->cr, 0.18, -0.3, 0.15, 0.1, pen->shade, 1);
  cmz_draw_spot (pen->cr, 0.16, -0.6, 0.1, 0.07, pen->main, 1);
}

static void
draw_tuft (const Pen *pen)
{
  LINES (pen, -0.07, -0.3, -0.16, -0.47);
  LINES (pen, 0, -0.3, 0, -0.55);
  LINES (pen, 0.07, -0.3, 0.16, -0.48);
  cmz_stroke_round (pen->cr, 0.06, pen->variant % 2 ? pen->main : pen->shade, 1);
}

static void
draw_flowers (const Pen *pen)
{
  static const double places[][2] = { { -0.18, -0.62 }, { 0.2, -0.32 } };

  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    {
      for (int petal = 0; petal < 5; petal++)
        dot (pen, places[i][0] + 0.085 * sin (petal * 0.4 * G_PI),
             places[i][1] - 0.085 * cos (petal * 0.4 * G_PI), 0.11,
             pen->variant == 0 ? pen->shade : pen->main);
      dot (pen, places[i][0], places[i][1], 0.09, pen->accent);
    }
}

static void
draw_mushrooms (const Pen *pen)
{
  for (int i = 0; i < 2; i++)
    {
      const double x = -0.1 + 0.3 * i;
      const double y = -0.5 + 0.17 * i;

      LINES (pen, x, y, x, y + 0.11 - 0.03 * i);
      cmz_stroke_round (pen->cr, 0.08, pen->accent, 1);
      cairo_arc (pen->cr, x, y, 0.17 - 0.06 * i, G_PI, 0);
      fill (pen, pen->variant % 2 ? pen->shade : pen->main);
      dot (pen, x - 0.04, y - 0.07, 0.05, pen->accent);
    }
}

static void
draw_leaves (const Pen *pen)
{
  const CmzColor colors[] = { pen->main, pen->shade, pen->accent };

  for (guint i = 0; i < G_N_ELEMENTS (colors); i++)
    {
      cairo_save (pen->cr);
      cairo_translate (pen->cr, 0, -0.5);
      cairo_rotate (pen->cr, 2.3 * i + pen->variant);
      cairo_translate (pen->cr, 0.18 + 0.07 * i, 0);
      cairo_rotate (pen->cr, i + 1.0);
      cmz_draw_spot (pen->cr, 0, 0, 0.19, 0.1, colors[i], 1);
      cairo_restore (pen->cr);
    }
}

static void
draw_starfish (const Pen *pen)
{
  for (int arm = 0; arm < 5; arm++)
    LINES (pen, 0, -0.5, 0.19 * sin (arm * 0.4 * G_PI + pen->variant),
           -0.5 - 0.19 * cos (arm * 0.4 * G_PI + pen->variant));
  cmz_stroke_round (pen->cr, 0.1, pen->variant % 2 ? pen->shade : pen->main, 1);
  dot (pen, 0, -0.5, 0.07, pen->accent);
}

static void
draw_cracks (const Pen *pen)
{
  LINES (pen, -0.38, -0.62, -0.14, -0.46, 0.08, -0.54, 0.36, -0.34);
  LINES (pen, -0.14, -0.46, -0.18, -0.26);
  LINES (pen, 0.08, -0.54, 0.17, -0.72);
  cmz_stroke_round (pen->cr, 0.05, pen->variant == 0 ? pen->main : pen->shade, 1);
}

static void
draw_lily (const Pen *pen)
{
  cairo_move_to (pen->cr, 0, -0.5);
  cairo_arc (pen->cr, 0, -0.5, 0.3, pen->variant + 0.7, pen->variant + 2 * G_PI);
  fill (pen, pen->variant % 2 ? pen->shade : pen->main);
  if (pen->variant < 2)
    dot (pen, -0.08, -0.58, 0.2, pen->accent);
}

static void
draw_reeds (const Pen *pen)
{
  for (int i = -1; i <= 1; i++)
    {
      const double top = -0.82 + 0.14 * ABS (i);

      LINES (pen, 0.08 * i, -0.28, 0.19 * i, top);
      cmz_stroke_round (pen->cr, 0.055, i == 0 ? pen->main : pen->shade, 1);
      LINES (pen, 0.165 * i, top + 0.12, 0.19 * i, top);
      cmz_stroke_round (pen->cr, 0.1, pen->accent, 1);
    }
}

static void
draw_one (cairo_t *cr, const CmzLayer *layer, guint variant, double size)
{
  static void (*const draw[CMZ_N_SHAPES]) (const Pen *) = {
    [CMZ_SHAPE_BROADLEAF] = draw_broadleaf, [CMZ_SHAPE_CONIFER] = draw_conifer,
    [CMZ_SHAPE_PALM] = draw_palm,           [CMZ_SHAPE_CACTUS] = draw_cactus,
    [CMZ_SHAPE_SNAG] = draw_snag,           [CMZ_SHAPE_BOULDER] = draw_boulder,
    [CMZ_SHAPE_CRYSTAL] = draw_crystal,     [CMZ_SHAPE_FLOE] = draw_floe,
    [CMZ_SHAPE_PEBBLES] = draw_pebbles,     [CMZ_SHAPE_TUFT] = draw_tuft,
    [CMZ_SHAPE_FLOWERS] = draw_flowers,     [CMZ_SHAPE_MUSHROOMS] = draw_mushrooms,
    [CMZ_SHAPE_LEAVES] = draw_leaves,       [CMZ_SHAPE_STARFISH] = draw_starfish,
    [CMZ_SHAPE_CRACKS] = draw_cracks,       [CMZ_SHAPE_LILY] = draw_lily,
    [CMZ_SHAPE_REEDS] = draw_reeds,
  };
  /* Each variant stands at another place in the tile's spare room, so that sprites do not line
   * up in a grid. */
  static const double places[CMZ_N_VARIANTS][2] = {
    { 0, 0.2 }, { 1, 0.8 }, { 0.2, 1 }, { 0.9, 0 }
  };
  const Pen pen = { .cr = cr,
                    .main = layer->colors[CMZ_COLOR_MAIN],
                    .shade = layer->colors[CMZ_COLOR_SHADE],
                    .accent = layer->colors[CMZ_COLOR_ACCENT],
                    .variant = variant };

  cairo_save (cr);
  cairo_translate (cr, size / 2 + (1 - size) * places[variant][0],
                   size + (1 - size) * places[variant][1]);
  cairo_scale (cr, layer->shape > CMZ_SHAPE_CONIFER && variant % 2 ? -size : size, size);
  if (layer->shape < CMZ_SHAPE_FLOE)
    cmz_draw_spot (cr, 0, -0.1, 0.72, 0.2, 0x000000, 0.17);
  draw[layer->shape](&pen);
  cairo_restore (cr);
}

void
cmz_draw_sprite (cairo_t *cr, const CmzLayer *layer, CmzTile tile)
{
  static const double sizes[CMZ_N_AGES] = { 0.64, 0.84, 1 };

  /* Half of the old trees have an offshoot behind them. */
  if (layer->kind == CMZ_LAYER_TREES && tile.level == CMZ_N_AGES - 1 && tile.variant % 3 != 0)
    {
      draw_one (cr, layer, 3 * (tile.variant - 1), 0.6);
      draw_one (cr, layer, tile.variant, 0.78);
    }
  else
    draw_one (cr, layer, tile.variant, sizes[tile.level] * (1 - 0.02 * tile.variant));
}
