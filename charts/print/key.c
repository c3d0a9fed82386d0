#include "charts/print/key.h"

#include <math.h>

#include "alias/play/game.h"
#include "charts/pace-chart.h"
#include "charts/path-view.h"
#include "maze/base/i18n.h"

#define MAP_SIDE 250
#define MAX_CELL 32
#define MAX_RUNS 60
/* The chart's text is made for a screen, and is printed at this scale. */
#define CHART_SCALE 0.75

/* Spells the moves like "E, N×5, E". A long route is cut short, since the map shows it. */
static char *
spell_route (const CmzMoves *moves)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0, runs = 0; i < moves->len; runs++)
    {
      const guint first = i;

      if (runs == MAX_RUNS)
        return g_string_free (g_string_append (text, ", …"), FALSE);
      while (i < moves->len && moves->data[i] == moves->data[first])
        i++;
      g_string_append_printf (text, "%s%s", first > 0 ? ",  " : "",
                              cmz_direction_get_initial (moves->data[first]));
      if (i - first > 1)
        g_string_append_printf (text, "×%u", i - first);
    }
  return g_string_free (text, FALSE);
}

static void
draw_facts (cairo_t *cr, CmzRect area, const CmzChallenge *challenge, const CmzPath *route)
{
  g_autofree char *way = spell_route (route->moves);
  g_autofree char *steps = g_strdup_printf (
      cmz_ngettext ("The solution: %u step", "The solution: %u steps", route->moves->len),
      route->moves->len);
  g_autofree char *countdown =
      g_strdup_printf (_ ("Countdown: %s"), cmz_format_clock (challenge->rules.countdown).text);
  g_autofree char *penalty = g_strdup_printf (
      challenge->rules.traversable_walls
          ? _ ("A wall costs %s seconds, and can be walked through. The chart assumes solid walls.")
          : _ ("A wall costs %s seconds."),
      cmz_format_rounded (challenge->rules.penalty).text);

  cmz_page_add_text (cr, &area, countdown, 14, TRUE, 4);
  cmz_page_add_text (cr, &area, penalty, 11, FALSE, 16);
  cmz_page_add_text (cr, &area, steps, 14, TRUE, 4);
  cmz_page_add_text (cr, &area, way, 11, FALSE, 0);
}

void
cmz_key_draw (cairo_t *cr, const CmzPaper *paper, const CmzChallenge *challenge,
              const CmzAnalysis *analysis)
{
  CmzRect area =
      cmz_rect_shrink ((CmzRect){ 0, 0, paper->width, paper->height }, 1.5 * CMZ_PAGE_MARGIN);
  g_autoptr (CmzLineup) lineup = cmz_lineup_new (challenge);
  g_autofree char *answer =
      g_strdup_printf (_ ("The real map is %s"), lineup->maps[lineup->real].label);
  CmzPath *paths[CMZ_N_PATHS] = { [CMZ_PATH_OPTIMAL] = analysis->paths[CMZ_PATH_OPTIMAL] };
  const CmzMap *map = challenge->real;
  const double cell = fmin (MAX_CELL, (double) MAP_SIDE / MAX (map->width, map->height));
  const CmzView view = { .x = 0, .y = 0, .cell = fmax (cell, 4) };

  cmz_page_add_text (cr, &area, _ ("Facilitator’s key. Keep it from the team."), 12, FALSE, 2);
  cmz_page_add_text (cr, &area, answer, 28, TRUE, 18);
  draw_facts (cr, (CmzRect){ area.x + MAP_SIDE + 24, area.y, area.width - MAP_SIDE - 24 },
              challenge, paths[CMZ_PATH_OPTIMAL]);

  cairo_save (cr);
  cairo_translate (cr, area.x + 2, area.y + 2);
  cairo_scale (cr, cell / view.cell, cell / view.cell);
  cmz_draw_grid (cr, map, view, &cmz_palette_light);
  cmz_draw_paths (cr, map, view, paths, &cmz_palette_light);
  cmz_draw_marks (cr, map, view, &cmz_palette_light);
  cairo_restore (cr);

  area.y += MAP_SIDE + 26;
  area.height -= MAP_SIDE + 26;
  cmz_page_add_text (cr, &area, _ ("How fast the wrong maps can be ruled out"), 14, TRUE, 0);
  cairo_translate (cr, area.x, area.y);
  cairo_scale (cr, CHART_SCALE, CHART_SCALE);
  cmz_pace_chart_get_picture (analysis).draw (
      cr, (CmzRect){ 0, 0, area.width / CHART_SCALE, area.height / CHART_SCALE },
      &cmz_palette_light, analysis);
}

gboolean
cmz_key_write (const CmzChallenge *challenge, const CmzPaper *paper, FILE *stream, GError **error)
{
  g_autoptr (CmzAnalysis) analysis =
      cmz_analyze (challenge, CMZ_SEARCH_BACKTRACKING, CMZ_SEARCH_BUDGET, NULL, error);

  if (analysis == NULL)
    return FALSE;

  cairo_surface_t *surface = cmz_pdf_surface_new (stream, paper->width, paper->height);
  cairo_t *cr = cairo_create (surface);
  cmz_key_draw (cr, paper, challenge, analysis);
  return cmz_surface_close (surface, cr, error);
}
