/* Colours, text and line styles, shared by everything that Comaze draws. */

#pragma once

#include <pango/pangocairo.h>

#define CMZ_N_SERIES 5

/* 0xRRGGBB */
typedef guint32 CmzColor;

typedef struct
{
  double x;
  double y;
  double width;
  double height;
} CmzRect;

typedef struct
{
  CmzColor paper;
  CmzColor ink;
  CmzColor faint_ink;
  CmzColor rule; /* grid lines */
  CmzColor room;
  CmzColor wall;
  CmzColor start;
  CmzColor end;
  CmzColor on_marks; /* the letters on the start and the end */
  CmzColor accent;
  CmzColor warning;
  CmzColor series[CMZ_N_SERIES];
} CmzPalette;

extern const CmzPalette cmz_palette_light;
extern const CmzPalette cmz_palette_dark;

static inline CmzRect
cmz_rect_shrink (CmzRect rect, double margin)
{
  return (CmzRect){ rect.x + margin, rect.y + margin, rect.width - 2 * margin,
                    rect.height - 2 * margin };
}

/* Returns the colour that lies @share of the way from @from to @to. */
CmzColor cmz_color_mix (CmzColor from, CmzColor to, double share);
void cmz_set_color (cairo_t *cr, CmzColor color, double alpha);
void cmz_add_rounded_rectangle (cairo_t *cr, CmzRect rect, double radius);

typedef struct
{
  double size; /* in the units of the drawing */
  CmzColor color;
  gboolean bold;
  double x_anchor; /* which point of the text is placed: 0 its left, 0.5 its middle, 1 its right */
  double y_anchor;
  double wrap; /* the width at which lines break, or 0 */
} CmzTextStyle;

/* Both return the box that the text takes. cmz_measure_text() puts that box at the origin. */
CmzRect cmz_measure_text (cairo_t *cr, const char *text, CmzTextStyle style);
CmzRect cmz_draw_text (cairo_t *cr, double x, double y, const char *text, CmzTextStyle style);

/* Strokes the cairo path in a series's style. Series differ in colour, dashes and marker, so any
 * one of these tells them apart. */
void cmz_series_stroke (cairo_t *cr, const CmzPalette *palette, guint series, double width);
/* Strokes the cairo path as a broad, faint band, to lie behind the series. */
void cmz_stroke_broadly (cairo_t *cr, const CmzPalette *palette);
void cmz_series_draw_marker (cairo_t *cr, const CmzPalette *palette, guint series, double x,
                             double y, double radius);
