/* Terrain tiles. Where an outline meets the tile's edge depends only on how far it is set in from
 * an open side, so any two tiles that can be neighbours join without a seam. */

#include <math.h>

#include "charts/theme/terrain.h"

#include "charts/theme/shapes.h"

/* How far along a tangent a Bézier curve's handle lies, for a quarter of an ellipse. */
#define HANDLE 0.5523
#define FACE 0.42

typedef struct
{
  double insets[CMZ_N_DIRECTIONS];
  double thin_radius; /* of a corner of a wall that is one cell thick */
  double radius;
} Outline;

static Outline
inset_by (double inset, double south, double thin_radius, double radius)
{
  return (Outline){ .insets = { inset, inset, inset + south, inset },
                    .thin_radius = thin_radius,
                    .radius = radius };
}

/* Adds the corner that follows @side. The caller has rotated the drawing so that it is the top
 * right one. */
static void
add_corner (cairo_t *cr, CmzTile tile, const Outline *outline, guint side)
{
  const double top = outline->insets[side];
  const double right = 1 - outline->insets[(side + 1) % CMZ_N_DIRECTIONS];

  if (cmz_tile_joins_corner (tile, side))
    cairo_line_to (cr, 1, 0);
  else if (cmz_tile_joins (tile, side) && cmz_tile_joins (tile, side + 1))
    {
      cairo_line_to (cr, right, 0);
      cairo_curve_to (cr, right, top * HANDLE, 1 - (1 - right) * HANDLE, top, 1, top);
    }
  else if (cmz_tile_joins (tile, side))
    cairo_line_to (cr, right, 0);
  else if (cmz_tile_joins (tile, side + 1))
    cairo_line_to (cr, 1, top);
  else
    {
      const double wanted =
          cmz_tile_joins_corner (tile, side + 2) ? outline->radius : outline->thin_radius;
      const double across =
          fmin (wanted, cmz_tile_joins (tile, side + 3)
                            ? right
                            : (right - outline->insets[(side + 3) % CMZ_N_DIRECTIONS]) / 2);
      const double down =
          fmin (wanted, cmz_tile_joins (tile, side + 2)
                            ? 1 - top
                            : (1 - top - outline->insets[(side + 2) % CMZ_N_DIRECTIONS]) / 2);

      cairo_line_to (cr, right - across, top);
      cairo_curve_to (cr, right - across * (1 - HANDLE), top, right, top + down * (1 - HANDLE),
                      right, top + down);
    }
}

static void
add_outline (cairo_t *cr, CmzTile tile, Outline outline)
{
  cairo_save (cr);
  for (guint side = 0; side < CMZ_N_DIRECTIONS; side++)
    {
      add_corner (cr, tile, &outline, side);
      cairo_transform (cr,
                       &(cairo_matrix_t){ .xx = 0, .yx = 1, .xy = -1, .yy = 0, .x0 = 1, .y0 = 0 });
    }
  cairo_close_path (cr);
  cairo_restore (cr);
}

static void
fill_outline (cairo_t *cr, CmzTile tile, Outline outline, CmzColor color, double alpha)
{
  add_outline (cr, tile, outline);
  cmz_set_color (cr, color, alpha);
  cairo_fill (cr);
}

/* Returns the main colour, mixed one step further towards the colour @far for each level. */
static CmzColor
get_level_color (const CmzLayer *layer, guint level, guint far)
{
  return cmz_color_mix (layer->colors[CMZ_COLOR_MAIN], layer->colors[far],
                        level / fmax (2, layer->levels - 1));
}

/* A tile above the lowest level is drawn on a background in the colour of the level below. */
static void
paint_level_below (cairo_t *cr, const CmzLayer *layer, CmzTile tile, guint far)
{
  if (tile.level > 0)
    {
      cmz_set_color (cr, get_level_color (layer, tile.level - 1, far), 1);
      cairo_paint (cr);
    }
}

static void
draw_specks (cairo_t *cr, CmzTile tile, CmzColor dark, CmzColor light, double alpha)
{
  if (tile.variant == 1)
    {
      cmz_draw_spot (cr, 0.26, 0.3, 0.14, 0.08, dark, alpha);
      cmz_draw_spot (cr, 0.42, 0.42, 0.08, 0.055, dark, alpha);
    }
  if (tile.variant == 2)
    cmz_draw_spot (cr, 0.68, 0.72, 0.2, 0.09, light, alpha);
}

static void
draw_ground (cairo_t *cr, const CmzLayer *layer, CmzTile tile)
{
  paint_level_below (cr, layer, tile, CMZ_COLOR_SHADE);
  fill_outline (cr, tile, inset_by (0.3, 0, 1, 1),
                get_level_color (layer, tile.level, CMZ_COLOR_SHADE), 1);
  draw_specks (cr, tile, layer->colors[CMZ_COLOR_SHADE], layer->colors[CMZ_COLOR_ACCENT], 0.8);
}

static void
draw_water (cairo_t *cr, const CmzLayer *layer, CmzTile tile)
{
  const CmzColor color = get_level_color (layer, tile.level, CMZ_COLOR_SHADE);
  const CmzColor foam = layer->colors[CMZ_COLOR_ACCENT];

  paint_level_below (cr, layer, tile, CMZ_COLOR_SHADE);
  if (tile.level > 0)
    fill_outline (cr, tile, inset_by (0.3, 0, 1, 1), color, 1);
  else
    {
      fill_outline (cr, tile, inset_by (0.03, 0, 0.44, 0.8), foam, 1);
      fill_outline (cr, tile, inset_by (0.11, 0, 0.36, 0.72), cmz_color_mix (color, foam, 0.3), 1);
      fill_outline (cr, tile, inset_by (0.24, 0, 0.24, 0.6), color, 1);
    }
  if (tile.variant == 1)
    {
      cairo_move_to (cr, 0.2, 0.46);
      cairo_curve_to (cr, 0.3, 0.56, 0.42, 0.56, 0.5, 0.46);
      cairo_curve_to (cr, 0.58, 0.56, 0.7, 0.56, 0.8, 0.46);
      cmz_stroke_round (cr, 0.055, foam, 0.3);
    }
}

static void
draw_face (cairo_t *cr, CmzTile tile, Outline foot, CmzColor color)
{
  static const CmzRect joints[] = { { 0.14, 0, 0.13, 1 },
                                    { 0.47, 0, 0.07, 1 },
                                    { 0.72, 0, 0.17, 1 } };

  cairo_save (cr);
  add_outline (cr, tile, foot);
  cairo_clip (cr);
  cmz_set_color (cr, color, 1);
  cairo_paint (cr);
  for (guint i = 0; i < G_N_ELEMENTS (joints); i++)
    cairo_rectangle (cr, joints[i].x, joints[i].y, joints[i].width, joints[i].height);
  cmz_set_color (cr, 0x000000, 0.13);
  cairo_fill (cr);
  cairo_restore (cr);
}

static void
draw_cliff (cairo_t *cr, const CmzLayer *layer, CmzTile tile)
{
  const CmzColor top = get_level_color (layer, tile.level, CMZ_COLOR_ACCENT);
  const CmzColor face = layer->colors[CMZ_COLOR_SHADE];

  paint_level_below (cr, layer, tile, CMZ_COLOR_ACCENT);
  fill_outline (cr, tile, inset_by (0, 0, 0.3, 0.6), 0x000000, 0.14);
  draw_face (cr, tile, inset_by (0.02, 0.07, 0.28, 0.58), face);
  fill_outline (cr, tile, inset_by (0.02, FACE, 0.28, 0.58), cmz_color_mix (face, top, 0.25), 1);
  fill_outline (cr, tile, inset_by (0.07, FACE - 0.04, 0.24, 0.54),
                cmz_color_mix (top, 0xffffff, 0.2), 1);
  fill_outline (cr, tile, inset_by (0.13, FACE - 0.04, 0.18, 0.48), top, 1);
  draw_specks (cr, tile, face, 0xffffff, 0.18);
}

static void
draw_thicket (cairo_t *cr, const CmzLayer *layer, CmzTile tile)
{
  static const double bushes[][2] = { { 0.27, 0.3 }, { 0.7, 0.36 }, { 0.42, 0.62 } };
  const Outline top = inset_by (0.07, 0.14, 0.34, 0.54);

  paint_level_below (cr, layer, tile, CMZ_COLOR_ACCENT);
  fill_outline (cr, tile, inset_by (0, 0, 0.4, 0.6), 0x000000, 0.14);
  fill_outline (cr, tile, inset_by (0.02, 0.05, 0.38, 0.58), layer->colors[CMZ_COLOR_SHADE], 1);
  fill_outline (cr, tile, top, get_level_color (layer, tile.level, CMZ_COLOR_ACCENT), 1);
  add_outline (cr, tile, top);
  cairo_clip (cr);
  for (guint i = 0; i < G_N_ELEMENTS (bushes); i++)
    cmz_draw_spot (cr, bushes[i][tile.variant % 2], bushes[i][1 - tile.variant % 2], 0.34, 0.26,
                   layer->colors[CMZ_COLOR_ACCENT], 1);
}

void
cmz_draw_terrain (cairo_t *cr, const CmzLayer *layer, CmzTile tile)
{
  static void (*const draw[]) (cairo_t *, const CmzLayer *, CmzTile) = {
    [CMZ_LAYER_GROUND] = draw_ground,
    [CMZ_LAYER_WATER] = draw_water,
    [CMZ_LAYER_CLIFFS] = draw_cliff,
    [CMZ_LAYER_THICKET] = draw_thicket,
  };

  draw[layer->kind](cr, layer, tile);
}
