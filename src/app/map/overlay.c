#include "src/app/map/overlay.h"

#include <math.h>

#define LABEL_SIZE 10
#define DIGIT_WIDTH 6.5
#define LABEL_GAP 5

static CmzRect
locate (CmzView view, CmzArea area)
{
  return (CmzRect){ view.x + area.x * view.cell, view.y + area.y * view.cell,
                    area.width * view.cell, area.height * view.cell };
}

/* Dark dashes on a light line show on walls, on rooms and on every theme. */
static void
stroke_dashed (cairo_t *cr, double width, double dash)
{
  cairo_save (cr);
  cairo_set_line_width (cr, width);
  cmz_set_color (cr, cmz_palette_light.paper, 1);
  cairo_stroke_preserve (cr);
  cairo_set_dash (cr, &dash, 1, 0);
  cmz_set_color (cr, cmz_palette_light.ink, 1);
  cairo_stroke (cr);
  cairo_restore (cr);
}

static void
draw_symmetry (const CmzPen *pen, cairo_t *cr, CmzRect map)
{
  if (pen->mirrors)
    {
      cairo_move_to (cr, round (map.x + map.width / 2), map.y);
      cairo_rel_line_to (cr, 0, map.height);
    }
  if (pen->flips)
    {
      cairo_move_to (cr, map.x, round (map.y + map.height / 2));
      cairo_rel_line_to (cr, map.width, 0);
    }
  stroke_dashed (cr, 2, 12);
}

/* The least of 1, 2, 5, 10, 20 and so on, in cells, that is @room pixels or more. */
static int
choose_step (double cell, double room)
{
  static const int leads[] = { 1, 2, 5 };

  for (int power = 1;; power *= 10)
    for (guint i = 0; i < G_N_ELEMENTS (leads); i++)
      if (leads[i] * power * cell >= room)
        return leads[i] * power;
}

typedef struct
{
  gboolean is_upright;
  double origin; /* of cell 0, along the ruler */
  double edge;   /* of the ruler's side that faces the map */
  double cell;
  int first; /* the visible cells, up to and without `last` */
  int last;
  int pointed; /* or -1 */
} Ruler;

static void
draw_number (const Ruler *ruler, cairo_t *cr, int number, const CmzPalette *palette)
{
  const double along = ruler->origin + (number + 0.5) * ruler->cell;
  const double across = ruler->edge - LABEL_GAP;
  char text[16];

  g_snprintf (text, sizeof text, "%d", number);
  cmz_draw_text (
      cr, ruler->is_upright ? across : along, ruler->is_upright ? along : across, text,
      (CmzTextStyle){ .size = LABEL_SIZE,
                      .color = number == ruler->pointed ? palette->ink : palette->faint_ink,
                      .bold = number == ruler->pointed,
                      .x_anchor = ruler->is_upright ? 1 : 0.5,
                      .y_anchor = ruler->is_upright ? 0.5 : 1 });
}

static void
add_band (const Ruler *ruler, cairo_t *cr, int first, int last, double depth)
{
  const double along = ruler->origin + first * ruler->cell;
  const double length = fmax (1, (last - first) * ruler->cell);

  if (ruler->is_upright)
    cairo_rectangle (cr, ruler->edge - depth, along, depth, length);
  else
    cairo_rectangle (cr, along, ruler->edge - depth, length, depth);
}

/* A ruler lies along the map's edge, and stays in sight when that edge is scrolled away. */
static void
draw_ruler (Ruler *ruler, cairo_t *cr, const CmzPalette *palette)
{
  const double label = DIGIT_WIDTH * (floor (log10 (MAX (ruler->last - 1, 1))) + 1);
  const double depth = (ruler->is_upright ? label : 1.5 * LABEL_SIZE) + LABEL_GAP;
  const double room = (ruler->is_upright ? LABEL_SIZE : label) + 2 * LABEL_GAP;
  const int step = choose_step (ruler->cell, room);

  if (ruler->edge < depth)
    {
      ruler->edge = round (depth);
      add_band (ruler, cr, ruler->first, ruler->last, ruler->edge);
      cmz_set_color (cr, palette->paper, 0.92);
      cairo_fill (cr);
    }
  for (int number = ruler->first; number < ruler->last; number++)
    if (number % step == 0
        && (ruler->pointed < 0 || ABS (number - ruler->pointed) * ruler->cell >= room))
      draw_number (ruler, cr, number, palette);
  if (ruler->pointed >= 0)
    {
      add_band (ruler, cr, ruler->pointed, ruler->pointed + 1, LABEL_GAP);
      cmz_set_color (cr, palette->accent, 1);
      cairo_fill (cr);
      draw_number (ruler, cr, ruler->pointed, palette);
    }
}

void
cmz_overlay_draw (const CmzOverlay *overlay, cairo_t *cr, const CmzMap *map, CmzView view,
                  const CmzPalette *palette)
{
  const gboolean points = overlay->has_pointer && cmz_map_contains (map, overlay->pointer);
  const CmzPoint pointed = points ? overlay->pointer : (CmzPoint){ -1, -1 };
  const CmzSpan span = cmz_view_get_visible (view, map, cr);

  draw_symmetry (&overlay->pen, cr, locate (view, cmz_map_get_area (map)));
  if (points)
    {
      const CmzRect tip =
          locate (view, cmz_area_clip (cmz_pen_get_tip (&overlay->pen, pointed), map));

      cairo_rectangle (cr, tip.x + 0.5, tip.y + 0.5, tip.width, tip.height);
      stroke_dashed (cr, 1, 3);
    }
  if (overlay->selection.width > 0)
    {
      const CmzRect rect = locate (view, overlay->selection);

      cairo_rectangle (cr, rect.x, rect.y, rect.width, rect.height);
      cmz_set_color (cr, palette->accent, 0.14);
      cairo_fill_preserve (cr);
      stroke_dashed (cr, 2, 5);
    }

  draw_ruler (&(Ruler){ .origin = view.x,
                        .edge = view.y,
                        .cell = view.cell,
                        .first = span.first.x,
                        .last = span.last.x,
                        .pointed = pointed.x },
              cr, palette);
  draw_ruler (&(Ruler){ .is_upright = TRUE,
                        .origin = view.y,
                        .edge = view.x,
                        .cell = view.cell,
                        .first = span.first.y,
                        .last = span.last.y,
                        .pointed = pointed.y },
              cr, palette);
}
