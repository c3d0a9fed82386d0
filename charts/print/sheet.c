#include "charts/print/sheet.h"

#include <math.h>

#include "alias/play/game.h"
#include "charts/picture.h"
#include "maze/base/error.h"
#include "maze/base/i18n.h"

/* Sizes are in points. The smallest cell is three dots at 150 dpi. */
#define MIN_CELL 1.5
#define COMFORTABLE_CELL 12
#define MAX_CELL 44
#define MIN_SLOT 44
#define LABEL_HEIGHT 16
#define GUTTER 14
#define OUTLINE 0.9
#define FOOTER_HEIGHT 14
/* Maps are drawn with cells of this size and then scaled, so that they stay vectors at any size. */
#define DRAWN_CELL 32
#define MIN_LETTERED_CELL 6
#define MAX_SIDE_AT_A_GLANCE 24

const CmzPaper cmz_papers[CMZ_N_PAPERS] = {
  { .term = { .name = "a4", .label = N_ ("A4") }, .width = 595.276, .height = 841.89 },
  { .term = { .name = "letter", .label = N_ ("US Letter") }, .width = 612, .height = 792 },
};

static const CmzPalette ink_palette = {
  .paper = 0xffffff, .room = 0xffffff, .start = 0xffffff, .end = 0xffffff
};

/* Finds the columns that give the largest cells. All maps have one scale. */
static void
lay_out (CmzSheet *sheet, guint per_page)
{
  int width = 0;
  int height = 0;

  g_assert (per_page > 0);
  for (guint i = 0; i < sheet->lineup->n_maps; i++)
    {
      width = MAX (width, sheet->lineup->maps[i].map->width);
      height = MAX (height, sheet->lineup->maps[i].map->height);
    }
  sheet->per_page = per_page;
  sheet->n_pages = 1 + (sheet->lineup->n_maps + per_page - 1) / per_page;
  sheet->cell = 0;
  for (guint columns = 1; columns <= per_page; columns++)
    {
      const guint rows = (per_page + columns - 1) / columns;
      const CmzRect slot = { CMZ_PAGE_MARGIN, CMZ_PAGE_MARGIN,
                             (sheet->paper.width - 2 * CMZ_PAGE_MARGIN) / columns,
                             (sheet->paper.height - 2 * CMZ_PAGE_MARGIN - FOOTER_HEIGHT) / rows };
      const double cell = fmin (MAX_CELL, fmin ((slot.width - GUTTER) / width,
                                                (slot.height - GUTTER - LABEL_HEIGHT) / height));

      if (cell > sheet->cell && slot.width >= MIN_SLOT)
        {
          sheet->cell = cell;
          sheet->columns = columns;
          sheet->slot = slot;
        }
    }
}

CmzSheet *
cmz_sheet_new (const CmzChallenge *challenge, const CmzPaper *paper, guint per_page, GError **error)
{
  static const guint usual[] = { 20, 12, 6, 2, 1 };

  if (!cmz_challenge_check_size (challenge->real, error) || !cmz_challenge_check (challenge, error))
    return NULL;

  g_autoptr (CmzSheet) sheet = g_new0 (CmzSheet, 1);
  *sheet = (CmzSheet){ .paper = *paper,
                       .rules = challenge->rules,
                       .lineup = cmz_lineup_new (challenge) };
  for (guint i = 0; i < G_N_ELEMENTS (usual) && sheet->cell < COMFORTABLE_CELL; i++)
    lay_out (sheet, MIN (per_page > 0 ? per_page : usual[i], sheet->lineup->n_maps));
  if (sheet->cell >= MIN_CELL)
    return g_steal_pointer (&sheet);

  while (sheet->cell < MIN_CELL && sheet->per_page > 1)
    lay_out (sheet, sheet->per_page - 1);
  g_set_error (error, CMZ_ERROR, CMZ_ERROR_IMPOSSIBLE,
               sheet->cell < MIN_CELL
                   ? _ ("These maps are too large for this paper, even at %u a page")
                   : _ ("So many maps on a page would be too small to read: use %u or fewer"),
               sheet->per_page);
  return NULL;
}

void
cmz_sheet_free (CmzSheet *sheet)
{
  cmz_lineup_free (sheet->lineup);
  g_free (sheet);
}

CmzView
cmz_sheet_locate (const CmzSheet *sheet, guint index)
{
  const guint column = index % sheet->per_page % sheet->columns;
  const guint row = index % sheet->per_page / sheet->columns;

  return (CmzView){ .x = sheet->slot.x + (column + 0.5) * sheet->slot.width
                         - sheet->cell * sheet->lineup->maps[index].map->width / 2,
                    .y = sheet->slot.y + row * sheet->slot.height + LABEL_HEIGHT,
                    .cell = sheet->cell };
}

static void
draw_map (cairo_t *cr, const CmzMap *map, CmzView view)
{
  /* The outline is drawn here, because the one from cmz_draw_grid() shrinks with the cells. */
  cairo_rectangle (cr, view.x - OUTLINE, view.y - OUTLINE, view.cell * map->width + 2 * OUTLINE,
                   view.cell * map->height + 2 * OUTLINE);
  cmz_set_color (cr, ink_palette.ink, 1);
  cairo_fill (cr);

  cairo_save (cr);
  cairo_translate (cr, view.x, view.y);
  cairo_scale (cr, view.cell / DRAWN_CELL, view.cell / DRAWN_CELL);
  cmz_draw_grid (cr, map, (CmzView){ .x = 0, .y = 0, .cell = DRAWN_CELL }, &ink_palette);
  cmz_draw_marks (cr, map, (CmzView){ .x = 0, .y = 0, .cell = DRAWN_CELL }, &ink_palette);
  cairo_restore (cr);
}

static void
draw_north (cairo_t *cr, double right, double y)
{
  cmz_draw_text (cr, right - 8, y, cmz_direction_get_initial (CMZ_NORTH),
                 (CmzTextStyle){ .size = 8, .x_anchor = 1, .y_anchor = 0.5 });
  cairo_move_to (cr, right - 3.5, y - 5);
  cairo_rel_line_to (cr, 3.5, 9);
  cairo_rel_line_to (cr, -3.5, -2.5);
  cairo_rel_line_to (cr, -3.5, 2.5);
  cairo_fill (cr);
}

static void
draw_labelled_map (cairo_t *cr, const CmzLabelledMap *labelled, CmzView view)
{
  const CmzMap *map = labelled->map;
  const double width = fmax (view.cell * map->width, MIN_SLOT - GUTTER / 2.0);
  const double left = view.x + (view.cell * map->width - width) / 2;
  const CmzPoint ends[] = { map->start, map->end };

  draw_map (cr, map, view);
  cmz_draw_text (cr, left, view.y - LABEL_HEIGHT / 2.0, labelled->label,
                 (CmzTextStyle){ .size = width < 60 ? 9 : 12, .bold = TRUE, .y_anchor = 0.5 });
  draw_north (cr, left + width, view.y - LABEL_HEIGHT / 2.0);

  /* Marks too small to find get their letters in the margins, at their row and column. */
  const gboolean are_lost =
      view.cell < MIN_LETTERED_CELL || MAX (map->width, map->height) > MAX_SIDE_AT_A_GLANCE;
  for (guint i = 0; are_lost && i < G_N_ELEMENTS (ends); i++)
    {
      const CmzRect cell = cmz_view_get_cell (view, ends[i]);

      cmz_draw_text (
          cr, i == 0 ? view.x - 3.5 : view.x + view.cell * map->width + 3.5, cell.y + view.cell / 2,
          i == 0 ? "S" : "E",
          (CmzTextStyle){ .size = 6, .color = 0, .bold = TRUE, .x_anchor = 0.5, .y_anchor = 0.5 });
      cmz_draw_text (cr, cell.x + view.cell / 2, view.y + view.cell * map->height,
                     i == 0 ? "S" : "E",
                     (CmzTextStyle){ .size = 6, .color = 0, .bold = TRUE, .x_anchor = 0.5 });
    }
}

void
cmz_page_add_text (cairo_t *cr, CmzRect *area, const char *text, double size, gboolean bold,
                   double gap)
{
  const double height =
      cmz_draw_text (cr, area->x, area->y, text,
                     (CmzTextStyle){ .size = size, .bold = bold, .wrap = area->width })
          .height
      + gap;

  area->y += height;
  area->height -= height;
}

static void
draw_example (cairo_t *cr, CmzRect *area)
{
  g_autoptr (CmzMap) map = cmz_map_new (5, 3);
  CmzRect beside = { area->x + 5 * 30 + 24, area->y, area->width - 5 * 30 - 24 };

  cmz_map_put (map, cmz_map_index (map, (CmzPoint){ 1, 0 }), TRUE);
  cmz_map_put (map, cmz_map_index (map, (CmzPoint){ 3, 1 }), TRUE);
  cmz_map_put (map, cmz_map_index (map, (CmzPoint){ 3, 2 }), TRUE);
  map->cells[cmz_map_index (map, (CmzPoint){ 1, 2 })] = cmz_report_from_letter ('a');
  draw_map (cr, map, (CmzView){ .x = area->x + 2, .y = area->y + 2, .cell = 30 });
  cmz_page_add_text (cr, &beside,
                     _ ("North is up. White cells are rooms, and black ones walls. Beyond the "
                        "outline lies the border.\nS is the start, and E the end.\nA small letter "
                        "is a waypoint, which the player sees on entering its room."),
                     12, FALSE, 0);
}

static void
draw_rules (const CmzSheet *sheet, cairo_t *cr)
{
  CmzRect area = cmz_rect_shrink ((CmzRect){ 0, 0, sheet->paper.width, sheet->paper.height },
                                  2 * CMZ_PAGE_MARGIN);
  g_autofree char *intro = g_strdup_printf (
      cmz_ngettext (
          "Your player stands in a maze, and sees nothing but the room around them. You hold %u "
          "map of it.",
          "Your player stands in a maze, and sees nothing but the room around them. You hold %u "
          "maps, and only one is real. Find out which, and lead the player to the end.",
          sheet->lineup->n_maps),
      sheet->lineup->n_maps);
  g_autofree char *clock =
      /* Translators: the first %s is a time such as 5:00, and the second a number. */
      g_strdup_printf (_ ("You have %s. Reach the end with time left, and you win. Each wall that "
                          "the player enters costs %s seconds; the border costs nothing."),
                       cmz_format_clock (sheet->rules.countdown).text,
                       cmz_format_rounded (sheet->rules.penalty).text);

  cmz_page_add_text (cr, &area, _ ("Find the Real Map"), 30, TRUE, 14);
  cmz_page_add_text (cr, &area, intro, 14, FALSE, 26);
  cmz_page_add_text (cr, &area, _ ("How to play"), 16, TRUE, 6);
  cmz_page_add_text (cr, &area, _ ("1.  Send the player one step north, east, south or west."), 12,
                     FALSE, 6);
  cmz_page_add_text (
      cr, &area, _ ("2.  The player reports what is there: a room, a wall, the border or the end."),
      12, FALSE, 6);
  cmz_page_add_text (cr, &area, _ ("3.  Cross out every map that shows something else there."), 12,
                     FALSE, 6);
  cmz_page_add_text (
      cr, &area,
      sheet->rules.traversable_walls
          ? _ ("4.  The player may go on through a wall, but must step back from the border.")
          : _ ("4.  From a wall or the border, the player must step straight back."),
      12, FALSE, 26);
  cmz_page_add_text (cr, &area, _ ("The clock"), 16, TRUE, 6);
  cmz_page_add_text (cr, &area, clock, 12, FALSE, 26);
  cmz_page_add_text (cr, &area, _ ("Reading a map"), 16, TRUE, 10);
  draw_example (cr, &area);
}

void
cmz_sheet_draw_page (const CmzSheet *sheet, cairo_t *cr, guint page)
{
  g_autofree char *footer = g_strdup_printf (_ ("Page %u of %u"), page + 1, sheet->n_pages);

  if (page == 0)
    draw_rules (sheet, cr);
  for (guint index = (page - 1) * sheet->per_page;
       page > 0 && index < MIN (page * sheet->per_page, sheet->lineup->n_maps); index++)
    draw_labelled_map (cr, &sheet->lineup->maps[index], cmz_sheet_locate (sheet, index));
  cmz_draw_text (cr, sheet->paper.width / 2, sheet->paper.height - CMZ_PAGE_MARGIN, footer,
                 (CmzTextStyle){ .size = 9, .x_anchor = 0.5, .y_anchor = 1 });
}

gboolean
cmz_sheet_write (const CmzSheet *sheet, FILE *stream, GError **error)
{
  cairo_surface_t *surface = cmz_pdf_surface_new (stream, sheet->paper.width, sheet->paper.height);
  cairo_t *cr = cairo_create (surface);

  for (guint page = 0; page < sheet->n_pages; page++)
    {
      cmz_sheet_draw_page (sheet, cr, page);
      cairo_show_page (cr);
    }
  return cmz_surface_close (surface, cr, error);
}
