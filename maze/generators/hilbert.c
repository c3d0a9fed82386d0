/* A cave that grows around a Hilbert curve (Macedo and Chaimowicz, section 4). */

#include "maze/base/i18n.h"
#include "maze/generators/automaton.h"
#include "maze/generators/curve.h"
#include "maze/generators/generator.h"
#include "maze/regions.h"

#define MIN_SCALE 4
/* The paper's scale is 22 at 100 x 100. */
#define USUAL_SCALE 0.22
#define ROUNDS 8
#define MAX_SPECK 3

enum
{
  FILL,
  SCALE,
  PATH_GIRTH,
  NEGATIVE_GIRTH,
  ROTATION,
  JITTER
};

static const CmzParameter parameters[] = {
  [FILL] = { .term = { .name = "fill",
                       /* Translators: a noun, the share of a map that is open at first. */
                       .label = N_ ("Fill"),
                       .help = N_ ("Chance that a cell starts as a room") },
             .type = CMZ_PARAMETER_SHARE,
             .max = 1,
             .initial = 0.5,
             .random_min = 0.45,
             .random_max = 0.55 },
  [SCALE] = { .term = { .name = "scale",
                        .label = N_ ("Scale"),
                        .help = N_ ("Cells between the curve's points; 0 to follow the size") },
              .type = CMZ_PARAMETER_WHOLE,
              .max = CMZ_MAX_SIDE },
  [PATH_GIRTH] = { .term = { .name = "path-girth",
                             /* Translators: the thickness of the path through a cave. */
                             .label = N_ ("Path thickness"),
                             .help = N_ ("Rooms on each side of the curve, as far as they fit") },
                   .type = CMZ_PARAMETER_WHOLE,
                   .max = 100,
                   .initial = 1,
                   .random_max = 2 },
  [NEGATIVE_GIRTH] = { .term = { .name = "negative-girth",
                                 /* Translators: the thickness of the walls between stretches of
                                  * the path. */
                                 .label = N_ ("Wall thickness"),
                                 /* Translators: this follows "Rooms on each side of the curve,
                                  * as far as they fit". */
                                 .help = N_ ("The same for the walls that stop short cuts") },
                       .type = CMZ_PARAMETER_WHOLE,
                       .max = 100,
                       .initial = 1,
                       .random_max = 2 },
  [ROTATION] = { .term = { .name = "rotation",
                           .label = N_ ("Rotation"),
                           .help = N_ ("The most degrees by which the curve is turned") },
                 .type = CMZ_PARAMETER_WHOLE,
                 .max = 45,
                 .initial = 30,
                 .random_max = 45 },
  [JITTER] = { .term = { .name = "jitter",
                         /* Translators: a noun, the random displacement of points. */
                         .label = N_ ("Jitter"),
                         .help = N_ ("How far the curve's points stray") },
               .type = CMZ_PARAMETER_SHARE,
               .max = 1,
               .initial = 0.7,
               .random_max = 1 },
};

/* Digs locked rooms from @from to @to, and labels the line with the nearer of the two nodes. */
static void
imprint (CmzMap *plan, guint32 *labels, CmzPoint from, CmzPoint to, const guint nodes[2], int girth)
{
  cmz_map_dig (plan, from, to, 2 * girth + 1, CMZ_REPORT_ROOM | CMZ_CELL_LOCKED);
  for (CmzPoint p = from; !cmz_point_equal (p, to); p = cmz_point_follow_line (from, to, p))
    labels[cmz_map_index (plan, p)] =
        1 + nodes[cmz_point_manhattan (p, to) < cmz_point_manhattan (p, from)];
  labels[cmz_map_index (plan, to)] = 1 + nodes[1];
}

static guint
find_nearest_node (const CmzCurve *curve, CmzPoint point)
{
  guint nearest = curve->start;

  for (guint i = 0; i < curve->nodes->len; i++)
    if (cmz_curve_get_node (curve, i)->parent != i
        && cmz_point_manhattan (point, cmz_curve_get_node (curve, i)->point)
               < cmz_point_manhattan (point, cmz_curve_get_node (curve, nearest)->point))
      nearest = i;
  return nearest;
}

static void
join_to_curve (CmzMap *plan, guint32 *labels, const CmzCurve *curve, CmzPoint point, int girth)
{
  const guint nearest = find_nearest_node (curve, point);

  imprint (plan, labels, point, cmz_curve_get_node (curve, nearest)->point,
           (guint[]){ nearest, nearest }, girth);
}

/* Puts the start and the end at the two ends of the curve. If the user has placed one of them,
 * the other goes to the end of the curve that is farther from it. */
static void
place_ends (CmzMap *map, CmzFreeEnds free_ends, const CmzCurve *curve)
{
  const CmzPoint given = free_ends == CMZ_FREE_START ? map->end : map->start;
  const guint far = cmz_curve_find_far_end (curve, find_nearest_node (curve, given));

  cmz_map_move_ends (
      map, free_ends,
      cmz_curve_get_node (curve, free_ends == CMZ_FREE_BOTH ? curve->start : far)->point,
      cmz_curve_get_node (curve, free_ends == CMZ_FREE_BOTH ? curve->end : far)->point);
}

/* Every cell belongs to the nearest node. Walls go where the cells of two nodes meet that the curve
 * does not join, so any way through the map must pass the nodes in the curve's order. */
static void
imprint_negative (CmzMap *plan, guint32 *labels, const CmzCurve *curve, int girth)
{
  cmz_map_spread_labels (plan, labels);
  for (guint cell = 0; cell < plan->n_cells; cell++)
    for (CmzDirection direction = CMZ_EAST; labels[cell] != 0 && direction <= CMZ_SOUTH;
         direction++)
      {
        const guint next = cmz_map_neighbour (plan, cell, direction);

        if (labels[next] != 0 && labels[next] != labels[cell]
            && cmz_curve_get_node (curve, labels[cell] - 1)->parent != labels[next] - 1
            && cmz_curve_get_node (curve, labels[next] - 1)->parent != labels[cell] - 1)
          {
            const CmzPoint point = cmz_map_point (
                plan,
                cmz_map_is_locked (plan, cell) && !cmz_map_is_wall (plan, cell) ? next : cell);

            cmz_map_dig (plan, point, point, 2 * girth + 1, CMZ_REPORT_WALL | CMZ_CELL_LOCKED);
          }
      }
}

static void
generate (CmzMap *map, const double *values, CmzFreeEnds free_ends, CmzRandom *random)
{
  const int side = MIN (map->width, map->height);
  const int scale =
      CLAMP (values[SCALE] > 0 ? (int) values[SCALE] : MAX (5, (int) (USUAL_SCALE * side)),
             MIN_SCALE, side / 2);
  /* Between two stretches of path there must be room for both girths and the wall. */
  const int path_girth = MIN ((int) values[PATH_GIRTH], (scale - MIN_SCALE) / 6);
  const int negative_girth = MIN ((int) values[NEGATIVE_GIRTH], (scale - MIN_SCALE) / 6);
  const int jitter = (int) (values[JITTER] * (scale - 2 - 2 * path_girth) / 3.5);
  const CmzCurve curve = cmz_curve_trace (map, scale, path_girth + (side >= 20),
                                          (int) values[ROTATION], jitter, random);
  g_autoptr (CmzMap) plan = cmz_map_copy (map);
  g_autofree guint32 *labels = g_new0 (guint32, map->n_cells);

  for (guint i = 0; i < curve.nodes->len; i++)
    if (cmz_curve_get_node (&curve, i)->parent != i)
      imprint (plan, labels, cmz_curve_get_node (&curve, i)->point,
               cmz_curve_get_node (&curve, cmz_curve_get_node (&curve, i)->parent)->point,
               (guint[]){ i, cmz_curve_get_node (&curve, i)->parent }, path_girth);
  if (curve.nodes->len > 0)
    {
      place_ends (map, free_ends, &curve);
      join_to_curve (plan, labels, &curve, map->start, path_girth);
      join_to_curve (plan, labels, &curve, map->end, path_girth);
      imprint_negative (plan, labels, &curve, negative_girth);
    }
  g_array_unref (curve.nodes);

  cmz_map_scatter_walls (plan, 1 - values[FILL], random);
  cmz_automaton_run (&cmz_cave_automaton, plan, ROUNDS);
  cmz_map_remove_specks (plan, FALSE, MAX_SPECK);
  cmz_map_take_walls (map, plan);
}

const CmzGenerator cmz_generator_hilbert = {
  .term = { .name = "hilbert",
            .label = N_ ("Hilbert"),
            .help = N_ ("A cave with one long winding way and no short cuts") },
  .generate = generate,
  .parameters = parameters,
  .n_parameters = G_N_ELEMENTS (parameters),
  .min_side = 12,
  .places_ends = TRUE,
};
