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

/* The pixels to a unit in the PNG of a picture of this size. */
double cmz_picture_get_density (double width, double height);

/* A PDF of this page size, in points, that carries no date. */
cairo_surface_t *cmz_pdf_surface_new (FILE *stream, double width, double height);

/* Finishes and frees a surface and its context, and reports what went wrong with either. */
gboolean cmz_surface_close (cairo_surface_t *surface, cairo_t *cr, GError **error);
/* The same for an image, which is first written as a PNG. */
gboolean cmz_image_write (cairo_surface_t *surface, cairo_t *cr, FILE *stream, GError **error);
