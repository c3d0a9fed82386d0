#include "charts/path-view.h"

#include <math.h>

/* The next four lengths are in cells. */
#define LANE_GAP 0.14
#define LINE_WIDTH 0.07
#define LONE_LINE_WIDTH 0.12
#define BUMP_REACH 0.44

#define MIN_LINE_WIDTH 1.2
#define MIN_DASHED_CELL 4
#define MAX_STROKED_STEPS 2000
#define PLOTTED_WIDTH 2
#define MAX_SEARCHED_STEPS 100000

typedef struct
{
  const CmzMap *map;
  const CmzPath *path;
  CmzView view;
  double shift; /* from the middle of a cell, on both axes */
  double width;
  gboolean alone;
} Lane;

static Lane
get_lane (const CmzMap *map, CmzView view, CmzPath *const paths[CMZ_N_PATHS], CmzPathKind kind)
{
  Lane lane = { .map = map, .path = paths[kind], .view = view, .alone = TRUE };

  for (CmzPathKind other = 0; other < CMZ_N_PATHS; other++)
    if (other != kind && paths[other] != NULL)
      {
        lane.shift += other < kind ? LANE_GAP / 2 : -LANE_GAP / 2;
        lane.alone = FALSE;
      }
  lane.width = lane.alone ? CLAMP (view.cell * LONE_LINE_WIDTH, 2 * MIN_LINE_WIDTH, 4)
                          : fmax (view.cell * LINE_WIDTH, MIN_LINE_WIDTH);
  return lane;
}

static gboolean
is_bump (const Lane *lane, guint step)
{
  return cmz_report_blocks (cmz_map_report (lane->map, lane->path->points[step]));
}

/* A step into a wall stops just short of it. */
static void
locate (const Lane *lane, guint step, double *x, double *y)
{
  const CmzPoint point = lane->path->points[step];
  const CmzPoint room = is_bump (lane, step) ? lane->path->points[step - 1] : point;

  /* At the start and the end, the line is not shifted along its own direction, so its tip lies
   * under the mark. */
  const CmzMoves *moves = lane->path->moves;
  const gboolean is_tip = moves->len > 0 && (step == 0 || cmz_point_equal (point, lane->map->end));
  const gboolean upright = is_tip && moves->data[MAX (step, 1) - 1] % 2 == 0;
  const double shift_x = is_tip && !upright ? 0 : lane->shift;
  const double shift_y = upright ? 0 : lane->shift;

  *x = lane->view.x
       + lane->view.cell
             * (room.x + 0.5 + (point.x != room.x ? (point.x - room.x) * BUMP_REACH : shift_x));
  *y = lane->view.y
       + lane->view.cell
             * (room.y + 0.5 + (point.y != room.y ? (point.y - room.y) * BUMP_REACH : shift_y));
}

/* Marks the edge that a step crosses, and returns whether it was crossed before. */
static gboolean
cross (const Lane *lane, guint8 *crossed, guint step)
{
  const CmzPoint from = lane->path->points[step - 1];
  const CmzPoint to = lane->path->points[step];
  guint8 *edges = &crossed[MIN (cmz_map_index (lane->map, from), cmz_map_index (lane->map, to))];
  const guint8 edge = from.x == to.x ? 1 : 2;
  const gboolean before = (*edges & edge) != 0;

  *edges |= edge;
  return before;
}

/* The cells within the clip, and those next to them, from which a line can reach into it. */
static CmzSpan
get_reach (cairo_t *cr, const Lane *lane)
{
  const CmzSpan span = cmz_view_get_visible (lane->view, lane->map, cr);

  return (CmzSpan){ .first = { span.first.x - 1, span.first.y - 1 },
                    .last = { span.last.x + 1, span.last.y + 1 } };
}

static gboolean
is_within (CmzSpan span, CmzPoint point)
{
  return point.x >= span.first.x && point.x < span.last.x && point.y >= span.first.y
         && point.y < span.last.y;
}

/* A stretch that is walked again is drawn once: twice, its dashes would fill each other's gaps. */
static void
add_line (cairo_t *cr, const Lane *lane)
{
  g_autofree guint8 *crossed = g_malloc0 (lane->map->n_cells);
  const CmzMoves *moves = lane->path->moves;
  const CmzSpan reach = get_reach (cr, lane);
  gboolean pen_down = FALSE;
  double x;
  double y;

  for (guint step = 1; step <= moves->len; step++)
    {
      if (!is_within (reach, lane->path->points[step]) || cross (lane, crossed, step))
        {
          pen_down = FALSE;
          continue;
        }
      if (!pen_down)
        {
          locate (lane, step - 1, &x, &y);
          cairo_move_to (cr, x, y);
        }
      pen_down = TRUE;
      locate (lane, step, &x, &y);
      cairo_line_to (cr, x, y);
    }
}

static void
add_bumps (cairo_t *cr, const Lane *lane)
{
  const double half = lane->view.cell * LANE_GAP * 0.8;
  const CmzSpan reach = get_reach (cr, lane);
  double x;
  double y;

  for (guint step = 1; step <= lane->path->moves->len; step++)
    if (is_within (reach, lane->path->points[step]) && is_bump (lane, step))
      {
        const gboolean upright = lane->path->moves->data[step - 1] % 2 == 0;

        locate (lane, step, &x, &y);
        cairo_move_to (cr, x - (upright ? half : 0), y - (upright ? 0 : half));
        cairo_rel_line_to (cr, upright ? 2 * half : 0, upright ? 0 : 2 * half);
      }
}

/* Sets the path's pixels directly. With tiny cells, far too many steps to stroke can be in sight.
 */
static void
plot_lane (cairo_t *cr, const Lane *lane, CmzColor color)
{
  const double cell = lane->view.cell;
  const CmzSpan reach = get_reach (cr, lane);
  const CmzRect origin = cmz_view_get_cell (lane->view, reach.first);
  cairo_surface_t *image = cairo_image_surface_create (
      CAIRO_FORMAT_A8, (int) (cell * (reach.last.x - reach.first.x)) + PLOTTED_WIDTH,
      (int) (cell * (reach.last.y - reach.first.y)) + PLOTTED_WIDTH);
  guint8 *pixels = cairo_image_surface_get_data (image);
  const gsize stride = cairo_image_surface_get_stride (image);

  for (guint step = 1; pixels != NULL && step <= lane->path->moves->len; step++)
    {
      const CmzPoint from = lane->path->points[step - 1];
      const CmzPoint to = lane->path->points[step];

      if (!is_within (reach, from) || !is_within (reach, to))
        continue;

      const int left = (int) (cell * (MIN (from.x, to.x) - reach.first.x));
      const int right = (int) (cell * (MAX (from.x, to.x) - reach.first.x)) + PLOTTED_WIDTH;
      const int bottom = (int) (cell * (MAX (from.y, to.y) - reach.first.y)) + PLOTTED_WIDTH;
      for (int y = (int) (cell * (MIN (from.y, to.y) - reach.first.y)); y < bottom; y++)
        memset (pixels + y * stride + left, 0xff, right - left);
    }
  cairo_surface_mark_dirty (image);
  cmz_set_color (cr, color, 1);
  cairo_mask_surface (cr, image, round (origin.x + (cell - PLOTTED_WIDTH) / 2),
                      round (origin.y + (cell - PLOTTED_WIDTH) / 2));
  cairo_surface_destroy (image);
}

static void
draw_lane (cairo_t *cr, const Lane *lane, CmzPathKind kind, const CmzPalette *palette)
{
  if (lane->view.cell < MIN_DASHED_CELL && lane->path->moves->len > MAX_STROKED_STEPS)
    {
      plot_lane (cr, lane, palette->series[kind]);
      return;
    }

  add_line (cr, lane);
  if (lane->view.cell >= MIN_DASHED_CELL)
    cmz_series_stroke (cr, palette, kind, lane->width);

  add_bumps (cr, lane);
  cairo_save (cr);
  cairo_set_line_width (cr, lane->width);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cmz_set_color (cr, palette->series[kind], 1);
  cairo_stroke (cr);
  cairo_restore (cr);
}

static void
draw_marker (cairo_t *cr, const Lane *lane, CmzPathKind kind, guint step, double radius,
             const CmzPalette *palette)
{
  double x;
  double y;

  locate (lane, step, &x, &y);
  cmz_series_draw_marker (cr, palette, kind, x, y, radius);
}

void
cmz_draw_paths (cairo_t *cr, const CmzMap *map, CmzView view, CmzPath *const paths[CMZ_N_PATHS],
                const CmzPalette *palette)
{
  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    if (paths[kind] != NULL)
      {
        const Lane lane = get_lane (map, view, paths, kind);

        draw_lane (cr, &lane, kind, palette);
      }

  for (CmzPathKind kind = 0; kind < CMZ_N_PATHS; kind++)
    if (paths[kind] != NULL && paths[kind]->zero > 0)
      {
        const Lane lane = get_lane (map, view, paths, kind);

        draw_marker (cr, &lane, kind, paths[kind]->zero, fmax (3.5, view.cell * 0.11), palette);
      }
}

void
cmz_draw_walker (cairo_t *cr, const CmzMap *map, CmzView view, CmzPath *const paths[CMZ_N_PATHS],
                 CmzPathKind kind, guint step, const CmzPalette *palette)
{
  const Lane lane = get_lane (map, view, paths, kind);

  draw_marker (cr, &lane, kind, MIN (step, lane.path->moves->len), fmax (6, view.cell * 0.24),
               palette);
}

double
cmz_path_view_find (const CmzMap *map, CmzView view, CmzPath *const paths[CMZ_N_PATHS],
                    CmzPathKind kind, double x, double y, guint *step)
{
  const Lane lane = get_lane (map, view, paths, kind);
  double nearest = G_MAXDOUBLE;

  /* Only so many steps are tried, since this runs for every move of the pointer. */
  for (guint i = 0; i <= MIN (lane.path->moves->len, MAX_SEARCHED_STEPS); i++)
    {
      double dx;
      double dy;

      locate (&lane, i, &dx, &dy);
      dx -= x;
      dy -= y;
      if (dx * dx + dy * dy < nearest)
        {
          nearest = dx * dx + dy * dy;
          *step = i;
        }
    }
  return sqrt (nearest);
}

void
cmz_draw_walk (cairo_t *cr, const CmzMap *map, CmzView view, const CmzPath *walk,
               const CmzPalette *palette)
{
  for (guint step = 0; step <= walk->moves->len; step++)
    cairo_line_to (cr, view.x + view.cell * (walk->points[step].x + 0.5),
                   view.y + view.cell * (walk->points[step].y + 0.5));
  cairo_save (cr);
  cairo_set_line_width (cr, fmax (3, view.cell * 0.28));
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  /* A grey that shows on rooms and on walls. */
  cmz_set_color (cr, 0xa9a7ae, 1);
  cairo_stroke (cr);
  cairo_restore (cr);
  for (guint step = 1; step <= walk->moves->len; step++)
    if (cmz_map_report (map, walk->points[step]) == CMZ_REPORT_WALL)
      {
        const CmzRect cell = cmz_view_get_cell (view, walk->points[step]);

        cmz_draw_text (cr, cell.x + view.cell / 2, cell.y + view.cell / 2, "×",
                       (CmzTextStyle){ .size = fmax (10, view.cell),
                                       .color = palette->warning,
                                       .bold = TRUE,
                                       .x_anchor = 0.5,
                                       .y_anchor = 0.5 });
      }
}
