#include "maze/generators/curve.h"

#include <math.h>

#include "maze/base/groups.h"

#define NO_NODE G_MAXUINT

typedef struct
{
  guint64 gap; /* along the curve; 1 for its own edges */
  guint a;
  guint b;
} Edge;

static guint64
find_place (guint side, guint x, guint y)
{
  guint64 place = 0;

  for (guint half = side / 2; half > 0; half /= 2)
    {
      const guint right = (x & half) != 0;
      const guint down = (y & half) != 0;
      const guint old_x = x;

      place += (guint64) half * half * (3 * right ^ down);
      /* The two upper quarters hold the curve mirrored on one diagonal or the other. */
      if (!down)
        {
          x = right ? ~y : y;
          y = right ? ~old_x : old_x;
        }
    }
  return place;
}

static int
roll_within (CmzRandom *random, int most)
{
  return (int) cmz_random_below (random, 2 * most + 1) - most;
}

/* Sums the Taylor series, because maths libraries differ in the last bit and a seed must give
 * the same map everywhere. */
static double
sine (double x)
{
  double sum = 0;
  double term = x;

  for (int i = 2; i < 26; i += 2)
    {
      sum += term;
      term *= -x * x / (i * (i + 1));
    }
  return sum;
}

static int
compare_edges (gconstpointer a, gconstpointer b)
{
  return (((const Edge *) a)->gap > ((const Edge *) b)->gap)
         - (((const Edge *) a)->gap < ((const Edge *) b)->gap);
}

static void
add_edge (GArray *edges, const GArray *nodes, guint a, guint b)
{
  if (a != NO_NODE)
    {
      const guint64 first = g_array_index (nodes, CmzCurveNode, a).place;
      const guint64 second = g_array_index (nodes, CmzCurveNode, b).place;

      g_array_append_vals (
          edges, &(Edge){ .gap = MAX (first, second) - MIN (first, second), .a = a, .b = b }, 1);
    }
}

/* Plots, scales, shifts and turns the curve, and returns the edges between neighbouring points. */
static GArray *
plot (GArray *nodes, const CmzMap *map, int scale, int margin, int rotation, CmzRandom *random)
{
  const int n = (map->width + map->height) / scale + 2;
  const guint side = 4U << g_bit_storage (n);
  const guint shift_x = cmz_random_below (random, side - n);
  const guint shift_y = cmz_random_below (random, side - n);
  const double angle = roll_within (random, rotation) * G_PI / 180;
  const double across = scale * sine (G_PI_2 - angle);
  const double down = scale * sine (angle);
  /* The centre is chosen so that an unturned curve is centred on the map with as many points as
   * fit. */
  const double middle_u = (n - (n + (map->width - 1 - 2 * margin) / scale) % 2) / 2.0;
  const double middle_v = (n - (n + (map->height - 1 - 2 * margin) / scale) % 2) / 2.0;
  g_autofree guint *above = g_new0 (guint, n);
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (Edge));

  for (int v = 0; v < n; v++)
    for (int u = 0; u < n; u++)
      {
        const CmzPoint point = {
          (int) floor (map->width / 2.0 + (u - middle_u) * across - (v - middle_v) * down),
          (int) floor (map->height / 2.0 + (u - middle_u) * down + (v - middle_v) * across)
        };
        const gboolean is_inside = MIN (point.x, point.y) >= margin && point.x < map->width - margin
                                   && point.y < map->height - margin;

        if (is_inside)
          {
            g_array_append_vals (
                nodes,
                &(CmzCurveNode){ .point = point,
                                 .place = find_place (side, u + shift_x, v + shift_y) },
                1);
            add_edge (edges, nodes, v > 0 ? above[u] : NO_NODE, nodes->len - 1);
            add_edge (edges, nodes, u > 0 ? above[u - 1] : NO_NODE, nodes->len - 1);
          }
        above[u] = is_inside ? nodes->len - 1 : NO_NODE;
      }
  return edges;
}

/* Sets the parents towards @root, and returns the node that is farthest from it. @links has four
 * entries a node. A node that is cut off is left as its own parent. */
static guint
hang_from (GArray *nodes, const guint *links, guint root)
{
  g_autofree guint *queue = g_new0 (guint, nodes->len);
  guint size = 1;

  for (guint i = 0; i < nodes->len; i++)
    g_array_index (nodes, CmzCurveNode, i).parent = i;
  queue[0] = root;
  for (guint head = 0; head < size; head++)
    for (guint i = 4 * queue[head]; i < 4 * queue[head] + 4 && links[i] != NO_NODE; i++)
      if (links[i] != g_array_index (nodes, CmzCurveNode, queue[head]).parent)
        {
          g_array_index (nodes, CmzCurveNode, links[i]).parent = queue[head];
          queue[size++] = links[i];
        }
  return queue[size - 1];
}

static void
add_link (guint *links, guint from, guint to)
{
  guint i = 4 * from;

  while (links[i] != NO_NODE)
    i++;
  links[i] = to;
}

/* The map's edge cuts the curve into pieces. Kruskal's method takes all of the curve's own edges
 * first, and then joins the pieces where they are nearest along it. */
CmzCurve
cmz_curve_trace (const CmzMap *map, int scale, int margin, int rotation, int jitter,
                 CmzRandom *random)
{
  CmzCurve curve = { .nodes = g_array_new (FALSE, FALSE, sizeof (CmzCurveNode)) };
  g_autoptr (GArray) edges = plot (curve.nodes, map, scale, margin, rotation, random);
  const guint n = curve.nodes->len;
  g_autofree guint32 *groups = g_new0 (guint32, n + 1);
  g_autofree guint *links = g_new (guint, 4 * (gsize) n + 1);

  memset (links, 0xff, (4 * (gsize) n + 1) * sizeof *links);
  for (guint i = 0; i < n; i++)
    {
      CmzPoint *point = &g_array_index (curve.nodes, CmzCurveNode, i).point;
      const int x = point->x + roll_within (random, jitter);
      const int y = point->y + roll_within (random, jitter);

      *point = (CmzPoint){ CLAMP (x, margin, map->width - 1 - margin),
                           CLAMP (y, margin, map->height - 1 - margin) };
      groups[i] = i;
    }

  g_array_sort (edges, compare_edges);
  for (guint i = 0; i < edges->len; i++)
    {
      const Edge *edge = &g_array_index (edges, Edge, i);

      if (cmz_groups_join (groups, edge->a, edge->b))
        {
          add_link (links, edge->a, edge->b);
          add_link (links, edge->b, edge->a);
        }
    }
  if (edges->len > 0)
    {
      curve.start = hang_from (curve.nodes, links, g_array_index (edges, Edge, edges->len / 2).a);
      curve.end = hang_from (curve.nodes, links, curve.start);
    }
  else
    g_array_set_size (curve.nodes, 0);
  return curve;
}

guint
cmz_curve_find_far_end (const CmzCurve *curve, guint node)
{
  g_autofree guint *from_end = g_new0 (guint, curve->nodes->len);
  guint length = 0;

  /* Numbers the nodes on the way from the end to the start, and finds in which half of that way
   * @node branches off. */
  for (guint i = curve->end; from_end[i] == 0; i = cmz_curve_get_node (curve, i)->parent)
    from_end[i] = ++length;
  while (from_end[node] == 0)
    node = cmz_curve_get_node (curve, node)->parent;
  return 2 * from_end[node] <= length ? curve->start : curve->end;
}
