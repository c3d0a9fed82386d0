/* Drawings such as
 *
 *   +--+--+
 *   |S    |
 *   +--+  +
 */

#include "maze/formats/thin-walls.h"
#include "maze/base/error.h"
#include "maze/base/i18n.h"
#include "maze/formats/grid-bounds.h"
#include "maze/formats/symbol-grid.h"
#include "maze/regions.h"

#define POSTS "+o*."
#define STROKES "+-|_=:"

typedef struct
{
  CmzTable *table;
  guint top; /* lines */
  guint bottom;
  guint left;  /* column */
  guint pitch; /* from post to post */
  guint8 post;
} Drawing;

static char
get_character (const CmzTable *table, guint line, guint x)
{
  return table->symbols[cmz_table_get (table, cmz_table_get_line (table, line), x)].text[0];
}

static gboolean
is_one_of (char character, const char *set)
{
  return character != '\0' && strchr (set, character) != NULL;
}

/* The first line with a post, some dashes, and that post again. */
static gboolean
find_drawing (const CmzTable *table, Drawing *drawing)
{
  for (guint line = 0; table->separator == '\0' && line + 2 < table->lines->len; line++)
    {
      const CmzLine *text = cmz_table_get_line (table, line);
      const guint left = strspn (text->text, " ");
      const guint8 post = cmz_table_get (table, text, left);
      guint pitch = 1;

      if (!is_one_of (table->symbols[post].text[0], POSTS) || strchr (text->text, '-') == NULL
          || cmz_table_get (table, cmz_table_get_line (table, line + 2), left) != post
          || strpbrk (cmz_table_get_line (table, line + 1)->text, "|:") == NULL)
        continue;
      while (left + pitch < text->length && cmz_table_get (table, text, left + pitch) != post)
        pitch++;
      *drawing = (Drawing){ .table = (CmzTable *) table,
                            .top = line,
                            .bottom = line + 2,
                            .left = left,
                            .pitch = pitch,
                            .post = post };
      while (drawing->bottom + 2 < table->lines->len
             && cmz_table_get (table, cmz_table_get_line (table, drawing->bottom + 2), left)
                    == post)
        drawing->bottom += 2;
      return pitch > 1 && left + pitch < text->length;
    }
  return FALSE;
}

gboolean
cmz_thin_walls_detect (const CmzTable *table)
{
  return find_drawing (table, &(Drawing){ 0 });
}

/* Sets whether a cell has a stroke in it, and returns any other symbol there. */
static guint8
read_cell (const Drawing *drawing, CmzPoint point, gboolean *is_wall)
{
  const guint line = drawing->top + point.y;
  const guint first = drawing->left + point.x / 2 * drawing->pitch + point.x % 2;
  guint8 mark = CMZ_BLANK;

  *is_wall = point.x % 2 == 0 && point.y % 2 == 0;
  for (guint x = first; !*is_wall && x < first + (point.x % 2 == 0 ? 1 : drawing->pitch - 1); x++)
    {
      const guint8 symbol =
          cmz_table_get (drawing->table, cmz_table_get_line (drawing->table, line), x);

      *is_wall = (point.x + point.y) % 2 == 1
                 && is_one_of (get_character (drawing->table, line, x), STROKES);
      mark = mark != CMZ_BLANK ? mark : symbol;
    }
  return *is_wall ? CMZ_BLANK : mark;
}

/* Micromouse mazes have a goal of four cells. This keeps the one nearest to the start, which is
 * the first that a flood meets. */
static void
choose_goal (const Drawing *drawing, const CmzMap *map, CmzMarks marks[2], CmzReadContext *context)
{
  const CmzReadOptions *options = &context->options;
  const CmzPoint start = options->has_start ? options->start : marks[0].first;
  g_auto (CmzRegions) regions = { 0 };
  gboolean is_wall;

  if (marks[1].count < 2 || options->has_end || !cmz_map_contains (map, start)
      || cmz_map_is_wall (map, cmz_map_index (map, start)))
    return;
  cmz_regions_init (&regions, map, FALSE);
  cmz_regions_flood (&regions, cmz_map_index (map, start));
  for (guint i = 0; i < regions.size && marks[1].count > 1; i++)
    {
      const CmzPoint point = cmz_map_point (map, regions.cells[i]);

      if (drawing->table->symbols[read_cell (drawing, point, &is_wall)].meaning == CMZ_MEANS_END)
        {
          cmz_read_context_note (context, _ ("Of the %u goals the nearest was taken: %d,%d."),
                                 marks[1].count, point.x, point.y);
          marks[1] = (CmzMarks){ .count = 1, .first = point };
        }
    }
}

static gboolean
check_posts (const Drawing *drawing, guint n_posts, GError **error)
{
  for (guint line = drawing->top; line <= drawing->bottom; line += 2)
    {
      const CmzLine *text = cmz_table_get_line (drawing->table, line);

      if (cmz_table_get (drawing->table, text, drawing->left + (n_posts - 1) * drawing->pitch)
          != drawing->post)
        return cmz_fail (error, CMZ_ERROR_FORMAT,
                         _ ("The posts of line %u are not under those of line %u: line them up"),
                         line + 1, drawing->top + 1);
    }
  if (drawing->bottom + 1 < drawing->table->lines->len
      && is_one_of (get_character (drawing->table, drawing->bottom + 1, drawing->left), "|"))
    return cmz_fail (error, CMZ_ERROR_FORMAT,
                     _ ("Line %u has no line of posts below it: the file may be cut off"),
                     drawing->bottom + 2);
  return TRUE;
}

CmzMap *
cmz_thin_walls_read (CmzTable *table, CmzReadContext *context, GError **error)
{
  g_autoptr (GError) unknown = NULL;
  guint counts[CMZ_MAX_SYMBOLS] = { 0 };
  CmzMarks marks[2] = { 0 };
  Drawing drawing = { .table = table, .pitch = 1 };
  gboolean is_wall;

  find_drawing (table, &drawing);
  const int width =
      2
          * (int) ((cmz_table_get_line (table, drawing.top)->length - drawing.left - 1)
                   / drawing.pitch)
      + 1;
  const int height = (int) (drawing.bottom - drawing.top + 1);
  if (!cmz_map_check_size (width, height, error) || !check_posts (&drawing, width / 2 + 1, error))
    return NULL;
  cmz_table_note_skipped (table, 0, drawing.top, context);
  cmz_table_note_skipped (table, drawing.bottom + 1, table->lines->len, context);

  g_autoptr (CmzMap) map = cmz_map_new (width, height);
  for (CmzPoint p = { 0, 0 }; p.y < height; p.y++)
    for (p.x = 0; p.x < width; p.x++)
      counts[read_cell (&drawing, p, &is_wall)]++;
  cmz_table_interpret (table, counts, context);
  for (CmzPoint p = { 0, 0 }; p.y < height; p.y++)
    for (p.x = 0; p.x < width; p.x++)
      {
        const guint8 symbol = read_cell (&drawing, p, &is_wall);

        cmz_symbol_put (is_wall ? &(CmzSymbol){ .text = "", .meaning = CMZ_MEANS_WALL }
                                : &table->symbols[symbol],
                        map, p, drawing.top + p.y, marks, &unknown);
      }
  choose_goal (&drawing, map, marks, context);
  return cmz_grid_finish (map, marks, g_steal_pointer (&unknown), context, error);
}
