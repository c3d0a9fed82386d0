#include "charts/picture.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <math.h>
#include <png.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"

/* A PNG has two pixels to a unit, to be sharp in print and on dense screens, up to this size. */
#define MAX_DOUBLED_SIDE 2400

static cairo_status_t
write_bytes (void *stream, const unsigned char *data, unsigned int length)
{
  fwrite (data, 1, length, stream);
  return CAIRO_STATUS_SUCCESS;
}

cairo_surface_t *
cmz_pdf_surface_new (FILE *stream, double width, double height)
{
  cairo_surface_t *surface =
      cairo_pdf_surface_create_for_stream (write_bytes, stream, width, height);

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Comaze");
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
  return surface;
}

double
cmz_picture_get_density (double width, double height)
{
  return fmax (width, height) <= MAX_DOUBLED_SIDE ? 2 : 1;
}

static cairo_surface_t *
create_surface (const CmzPicture *picture, CmzPictureType type, FILE *stream)
{
  if (type == CMZ_PICTURE_PDF)
    return cmz_pdf_surface_new (stream, picture->width, picture->height);
  if (type == CMZ_PICTURE_SVG)
    return cairo_svg_surface_create_for_stream (write_bytes, stream, picture->width,
                                                picture->height);

  const double scale = cmz_picture_get_density (picture->width, picture->height);
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) ceil (scale * picture->width),
                                  (int) ceil (scale * picture->height));

  cairo_surface_set_device_scale (surface, scale, scale);
  return surface;
}

static gboolean
check_status (cairo_status_t status, GError **error)
{
  return status == CAIRO_STATUS_SUCCESS
         || cmz_fail (error, CMZ_ERROR_IMPOSSIBLE, _ ("The picture cannot be drawn: %s"),
                      cairo_status_to_string (status));
}

gboolean
cmz_surface_close (cairo_surface_t *surface, cairo_t *cr, GError **error)
{
  cairo_status_t status = cairo_status (cr);

  cairo_destroy (cr);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  return check_status (status, error);
}

/* Writes a PNG without row filters, which flat colours do not need. Cairo's writer tries every
 * filter on every row, which takes most of the time for a large picture. The pixels are repacked
 * in place, so the image is spoiled. */
static cairo_status_t
write_opaque (cairo_surface_t *surface, FILE *stream)
{
  png_image image = { .version = PNG_IMAGE_VERSION,
                      .width = cairo_image_surface_get_width (surface),
                      .height = cairo_image_surface_get_height (surface),
                      .format = PNG_FORMAT_RGB,
                      .flags = PNG_IMAGE_FLAG_FAST };
  const gsize stride = cairo_image_surface_get_stride (surface);

  cairo_surface_flush (surface);
  guint8 *data = cairo_image_surface_get_data (surface);
  for (guint8 *row = data; row < data + image.height * stride; row += stride)
    for (gsize x = 0; x < image.width; x++)
      {
        guint32 pixel;

        memcpy (&pixel, row + 4 * x, sizeof pixel);
        memcpy (row + 3 * x, (guint8[]){ pixel >> 16, pixel >> 8, pixel }, 3);
      }
  return png_image_write_to_stdio (&image, stream, FALSE, data, (png_int_32) stride, NULL)
                 || ferror (stream)
             ? CAIRO_STATUS_SUCCESS
             : CAIRO_STATUS_NO_MEMORY;
}

gboolean
cmz_image_write (cairo_surface_t *surface, cairo_t *cr, FILE *stream, GError **error)
{
  const cairo_status_t status =
      cairo_image_surface_get_format (surface) == CAIRO_FORMAT_RGB24
          ? write_opaque (surface, stream)
          : cairo_surface_write_to_png_stream (surface, write_bytes, stream);

  return cmz_surface_close (surface, cr, error) && check_status (status, error);
}

gboolean
cmz_picture_write (const CmzPicture *picture, CmzPictureType type, FILE *stream, GError **error)
{
  cairo_surface_t *surface = create_surface (picture, type, stream);
  cairo_t *cr = cairo_create (surface);

  cmz_set_color (cr, cmz_palette_light.paper, 1);
  cairo_paint (cr);
  picture->draw (cr, (CmzRect){ 0, 0, picture->width, picture->height }, &cmz_palette_light,
                 picture->data);
  return type == CMZ_PICTURE_PNG ? cmz_image_write (surface, cr, stream, error)
                                 : cmz_surface_close (surface, cr, error);
}
