#include "maze/formats/bitmap.h"

#include <png.h>

#include "maze/base/error.h"
#include "maze/base/i18n.h"

#define ROOM_COLOR 0xffffff
#define WALL_COLOR 0x000000
#define START_COLOR 0x1a5fb4
#define END_COLOR 0x26a269
/* The colour of waypoint a. Each later letter adds one to the blue channel. */
#define WAYPOINT_COLOR 0xf6d320
#define N_LETTERS 26
/* How far each channel may be from the colour of the start or the end, since an image editor may
 * have changed the colour profile. */
#define TOLERANCE 12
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

static gboolean
is_near (const guint8 *pixel, guint32 color)
{
  return ABS (pixel[0] - (int) (color >> 16)) <= TOLERANCE
         && ABS (pixel[1] - (int) (color >> 8 & 0xff)) <= TOLERANCE
         && ABS (pixel[2] - (int) (color & 0xff)) <= TOLERANCE;
}

/* Whether the luma, with the weights of BT.601 in thousandths, is below mid-grey. */
static gboolean
is_dark (const guint8 *pixel)
{
  return 299 * pixel[0] + 587 * pixel[1] + 114 * pixel[2] < 128 * 1000;
}

static guint8
classify (const guint8 *pixel)
{
  const guint32 letter = (pixel[0] << 16 | pixel[1] << 8 | pixel[2]) - WAYPOINT_COLOR;

  if (letter < N_LETTERS)
    return WAYPOINT + letter;
  if (is_near (pixel, START_COLOR))
    return START;
  if (is_near (pixel, END_COLOR))
    return END;
  return is_dark (pixel) ? WALL : ROOM;
}

static guint
get_common_divisor (guint a, guint b)
{
  return b == 0 ? a : get_common_divisor (b, a % b);
}

/* Returns the side of the largest squares that tile the picture with one kind of pixel in each. */
static guint
find_block (const guint8 *kinds, guint width, guint height)
{
  guint block = get_common_divisor (width, height);

  for (gsize y = 0; y < height && block > 1; y++)
    for (gsize x = 0; x < width; x++)
      {
        if (x % block != 0 && kinds[y * width + x] != kinds[y * width + x - 1])
          block = get_common_divisor (block, x);
        if (y % block != 0 && kinds[y * width + x] != kinds[(y - 1) * width + x])
          block = get_common_divisor (block, y);
      }
  return block;
}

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
      image->format = PNG_FORMAT_RGB;
      image->flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
      pixels = g_malloc0 ((gsize) image->width * image->height * 3);
      if (png_image_finish_read (image, &(png_color){ .red = 0xff, .green = 0xff, .blue = 0xff },
                                 pixels, 0, NULL))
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
  CmzMarks marks[2] = { 0 };

  if (pixels == NULL)
    return NULL;
  for (gsize i = 0; i < (gsize) image.width * image.height; i++)
    pixels[i] = classify (&pixels[3 * i]);

  const gsize block = MAX (1, find_block (pixels, image.width, image.height));
  if (!cmz_map_check_size ((int) (image.width / block), (int) (image.height / block), error))
    return NULL;

  g_autoptr (CmzMap) map = cmz_map_new ((int) (image.width / block), (int) (image.height / block));
  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      {
        const guint8 kind = pixels[(p.y * (gsize) image.width + p.x) * block];

        if (kind == START || kind == END)
          cmz_marks_add (&marks[kind == END], p);
        else
          map->cells[cmz_map_index (map, p)] =
              kind < WAYPOINT ? kind : cmz_report_from_letter ((char) ('a' + kind - WAYPOINT));
      }
  if (block > 1 && marks[0].count == 0)
    cmz_read_context_note (context, _ ("Blocks of %d x %d pixels were taken as cells."),
                           (int) block, (int) block);
  return cmz_read_context_place_ends (context, map, marks[0], marks[1], error)
             ? g_steal_pointer (&map)
             : NULL;
}

gboolean
cmz_png_write (const CmzMap *map, FILE *stream, GError **error)
{
  static const guint32 colors[] = { ROOM_COLOR, WALL_COLOR, START_COLOR, END_COLOR };
  const int block = CLAMP (USUAL_SIDE / MAX (map->width, map->height), 1, MAX_BLOCK);
  png_image image = { .version = PNG_IMAGE_VERSION,
                      .width = map->width * block,
                      .height = map->height * block,
                      .format = PNG_FORMAT_RGB_COLORMAP,
                      .colormap_entries = WAYPOINT + N_LETTERS };
  g_autofree guint8 *pixels = g_malloc ((gsize) image.width * image.height);
  png_color palette[WAYPOINT + N_LETTERS];

  for (guint i = 0; i < G_N_ELEMENTS (palette); i++)
    {
      const guint32 color = i < WAYPOINT ? colors[i] : WAYPOINT_COLOR + i - WAYPOINT;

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
