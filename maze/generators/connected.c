/* Random walls that never split the rooms (Picariello 2020, algorithm 4).
 *
 * Rooms connect orthogonally, so what divides them is a closed loop of walls that touch at a side
 * or a corner, the border being one wall. A new wall therefore splits the rooms exactly when two
 * of the separate arcs of wall around it already belong to one group. A union-find of the groups
 * answers that without a flood fill.
 */

#include "maze/base/groups.h"
#include "maze/base/i18n.h"
#include "maze/generators/generator.h"

enum
{
  WALLS
};

static const CmzParameter parameters[] = {
  [WALLS] = { .term = { .name = "walls",
                        .label = N_ ("Walls"),
                        .help = N_ ("Share of the cells that are tried as walls") },
              .type = CMZ_PARAMETER_SHARE,
              .max = 1,
              .initial = 0.5,
              .random_min = 0.1,
              .random_max = 1 },
};

/* In @groups a room is 0, and a wall points towards the root of its group. */
#define NO_GROUP 0
#define BORDER_GROUP 1

/* Finds the group of each arc of wall around @cell, and returns how many arcs there are. */
static guint
find_arcs (guint32 *groups, guint cell, int stride, guint roots[CMZ_N_DIRECTIONS])
{
  /* Clockwise from the north, and the north again. */
  const guint ring[] = { groups[cell - stride], groups[cell - stride + 1],
                         groups[cell + 1],      groups[cell + stride + 1],
                         groups[cell + stride], groups[cell + stride - 1],
                         groups[cell - 1],      groups[cell - stride - 1],
                         groups[cell - stride] };
  guint n = 0;

  /* An arc begins after each room at a side; a room at a corner alone does not break one. */
  for (guint side = 0; side < 8; side += 2)
    {
      guint first = ring[side + 1] != NO_GROUP ? ring[side + 1] : ring[side + 2];

      roots[n] = first;
      n += (ring[side] == NO_GROUP) & (first != NO_GROUP);
    }
  if (n == 0 && ring[0] != NO_GROUP)
    roots[n++] = ring[0];

  for (guint i = 0; i < n; i++)
    roots[i] = cmz_groups_find (groups, roots[i]);
  return n;
}

static gboolean
has_repeat (const guint *roots, guint n)
{
  for (guint i = 1; i < n; i++)
    for (guint j = 0; j < i; j++)
      if (roots[i] == roots[j])
        return TRUE;
  return FALSE;
}

static void
join (guint32 *groups, guint cell, const guint *roots, guint n)
{
  guint root = n > 0 ? roots[0] : cell;

  for (guint i = 1; i < n; i++)
    root = MIN (root, roots[i]);
  for (guint i = 0; i < n; i++)
    groups[roots[i]] = root;
  groups[cell] = root;
}

static void
generate (CmzMap *map, const double *values, CmzFreeEnds free_ends, CmzRandom *random)
{
  g_autofree guint32 *groups = g_new0 (guint32, map->n_cells);
  g_autofree guint32 *untried = g_new0 (guint32, map->n_cells);
  const guint start = cmz_map_index (map, map->start);
  const guint end = cmz_map_index (map, map->end);
  guint roots[CMZ_N_DIRECTIONS];
  guint n_untried = 0;

  for (guint cell = 0; cell < map->n_cells; cell++)
    {
      gboolean border = map->cells[cell] == CMZ_REPORT_BORDER;

      groups[cell] = border ? BORDER_GROUP : NO_GROUP;
      untried[n_untried] = cell;
      n_untried += !border;
    }

  /* The locked walls are added first, even if they split the rooms. */
  for (guint i = 0; i < n_untried; i++)
    if (cmz_map_is_wall (map, untried[i]))
      join (groups, untried[i], roots, find_arcs (groups, untried[i], map->stride, roots));

  for (guint tries = cmz_share_of (values[WALLS], n_untried); tries > 0; tries--)
    {
      guint cell = cmz_random_take (random, untried, &n_untried);

      if (cell == start || cell == end || cmz_map_is_locked (map, cell))
        continue;

      guint n_arcs = find_arcs (groups, cell, map->stride, roots);
      if (!has_repeat (roots, n_arcs))
        {
          join (groups, cell, roots, n_arcs);
          cmz_map_put (map, cell, TRUE);
        }
    }
}

const CmzGenerator cmz_generator_connected = {
  .term = { .name = "connected",
            /* Translators: the name of a generator whose rooms are all connected. */
            .label = N_ ("Connected"),
            .help = N_ ("Scattered walls that never cut a room off") },
  .generate = generate,
  .parameters = parameters,
  .n_parameters = G_N_ELEMENTS (parameters),
};
