/* Pictures, and writing them as SVG, PNG or PDF. */

#pragma once

#include <stdio.h>

#include "charts/style.h"

typedef enum
{
  CMZ_PICTURE_SVG,
  CMZ_PICTURE_PNG,
  CMZ_PICTURE_PDF
} CmzPictureType;

typedef struct
{
  double width;
  double height;
  void (*draw) (cairo_t *cr, CmzRect bounds, const CmzPalette *palette, gconstpointer data);
  gconstpointer data;
} CmzPicture;

/* Draws on white. The same picture always gives the same bytes. Errors of the stream are left on
 * it, for whoever closes it. */
gboolean cmz_picture_write (const CmzPicture *picture, CmzPictureType type, FILE *stream,
                            GError **error);

/* Returns how many pixels a unit takes in the PNG of a picture of this size. */
double cmz_picture_get_density (double width, double height);

/* Returns a PDF surface that carries no date, with a page size in points. Free it with
 * cmz_surface_close(). */
cairo_surface_t *cmz_pdf_surface_new (FILE *stream, double width, double height);

/* Finishes and frees a surface and its context, and reports what went wrong with either. */
gboolean cmz_surface_close (cairo_surface_t *surface, cairo_t *cr, GError **error);
/* Writes an image surface as a PNG, and then closes it as cmz_surface_close() does. */
gboolean cmz_image_write (cairo_surface_t *surface, cairo_t *cr, FILE *stream, GError **error);
