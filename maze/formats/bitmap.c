#include "maze/formats/bitmap.h"

#include <png.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/formats/picture/own-colors.h"
#include "maze/formats/picture/pixels.h"

#define USUAL_SIDE 512
#define MAX_BLOCK 16

/* The kinds of pixel. WAYPOINT is the letter a, and the other letters follow it. */
enum
{
  ROOM,
  WALL,
  START,
  END,
  WAYPOINT
};

static guint8 *
decode (png_image *image, const char *data, gsize size, GError **error)
{
  g_autofree guint8 *pixels = NULL;

  if (png_image_begin_read_from_memory (image, data, size))
    {
      if ((guint64) image->width * image->height * 4 > CMZ_MAX_FILE_SIZE)
        {
          g_set_error (error, CMZ_ERROR, CMZ_ERROR_LIMIT,
                       _ ("A picture of %u x %u pixels is too large: the limit is %d MiB unpacked. "
                          "Scale it to one pixel a cell"),
                       image->width, image->height, CMZ_MAX_FILE_MIB);
          png_image_free (image);
          return NULL;
        }
      image->format = PNG_FORMAT_RGBA;
      image->flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
      pixels = g_malloc0 ((gsize) image->width * image->height * 4);
      if (png_image_finish_read (image, NULL, pixels, 0, NULL))
        return g_steal_pointer (&pixels);
    }
  g_set_error (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
               _ ("The PNG is damaged or cut off (%s): copy or save it again"), image->message);
  return NULL;
}

CmzMap *
cmz_png_read (const char *data, gsize size, CmzReadContext *context, GError **error)
{
  png_image image = { .version = PNG_IMAGE_VERSION };
  g_autofree guint8 *pixels = decode (&image, data, size, error);
  const CmzPixels picture = { .data = pixels,
                              .width = (int) image.width,
                              .height = (int) image.height,
                              .stride = 4 * (gsize) image.width };

  return pixels != NULL ? cmz_pixels_read_map (&picture, context, error) : NULL;
}

gboolean
cmz_png_write (const CmzMap *map, FILE *stream, GError **error)
{
  static const guint32 colors[] = { CMZ_OWN_ROOM, CMZ_OWN_WALL, CMZ_OWN_START, CMZ_OWN_END };
  const int block = CLAMP (USUAL_SIDE / MAX (map->width, map->height), 1, MAX_BLOCK);
  png_image image = { .version = PNG_IMAGE_VERSION,
                      .width = map->width * block,
                      .height = map->height * block,
                      .format = PNG_FORMAT_RGB_COLORMAP,
                      .colormap_entries = WAYPOINT + CMZ_N_LETTERS };
  g_autofree guint8 *pixels = g_malloc ((gsize) image.width * image.height);
  png_color palette[WAYPOINT + CMZ_N_LETTERS];

  for (guint i = 0; i < G_N_ELEMENTS (palette); i++)
    {
      const guint32 color = i < WAYPOINT ? colors[i] : CMZ_OWN_WAYPOINT + i - WAYPOINT;

      palette[i] =
          (png_color){ .red = color >> 16, .green = color >> 8 & 0xff, .blue = color & 0xff };
    }
  for (int y = 0, i = 0; y < (int) image.height; y++)
    for (int x = 0; x < (int) image.width; x++)
      {
        const CmzPoint point = { x / block, y / block };
        const CmzReport report = cmz_map_report (map, point);

        pixels[i++] = cmz_point_equal (point, map->start) ? START
                      : report == CMZ_REPORT_END          ? END
                      : report < CMZ_REPORT_WAYPOINT      ? report
                                                     : WAYPOINT + report / CMZ_REPORT_WAYPOINT - 1;
      }
  /* An error of the stream is left on it, for whoever closes it. */
  return png_image_write_to_stdio (&image, stream, FALSE, pixels, 0, palette) || ferror (stream)
         || cmz_fail (error, CMZ_ERROR_IMPOSSIBLE, _ ("The picture cannot be drawn: %s"),
                      image.message);
}
