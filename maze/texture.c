#include "maze/texture.h"

/* A shape has a bit for each of its nine cells in reading order, which is set for a wall. */
#define N_SHAPES 512
#define BIT(dx, dy) (1U << (3 * ((dy) + 1) + (dx) + 1))
#define MIDDLE BIT (0, 0)
#define UPRIGHT (BIT (0, -1) | BIT (0, 1))
#define ACROSS (BIT (-1, 0) | BIT (1, 0))
#define SQUARE(dx, dy) (MIDDLE | BIT (dx, 0) | BIT (0, dy) | BIT (dx, dy))

/* A shape is in one class of each of these groups. */
#define N_GROUPS 5
enum
{
  MIDDLE_CLASSES = 0,                    /* a room or a wall */
  SIDE_CLASSES = MIDDLE_CLASSES + 2,     /* that, and the walls at its four sides */
  RING_CLASSES = SIDE_CLASSES + 2 * 6,   /* that, and the walls among the eight cells around */
  SQUARE_CLASSES = RING_CLASSES + 2 * 9, /* the walls in a square of 2 x 2 */
  THIN_CLASSES = SQUARE_CLASSES + 6,     /* whether it is a wall that is in no solid square */
};
G_STATIC_ASSERT (THIN_CLASSES + 2 == CMZ_N_SHAPE_CLASSES);

typedef guint8 Classes[N_GROUPS];

/* The walls among four cells, or 5 if they are just the @pair or just the other two. */
static guint
classify_four (guint shape, guint four, guint pair)
{
  const guint walls = shape & four;

  return walls == pair || walls == (four & ~pair) ? 5 : __builtin_popcount (walls);
}

static gboolean
is_thin_wall (guint shape)
{
  const guint squares[] = { SQUARE (-1, -1), SQUARE (1, -1), SQUARE (-1, 1), SQUARE (1, 1) };

  for (guint i = 0; i < G_N_ELEMENTS (squares); i++)
    if ((shape & squares[i]) == squares[i])
      return FALSE;
  return (shape & MIDDLE) != 0;
}

static Classes *
get_classes (void)
{
  static Classes classes[N_SHAPES];
  static gsize filled;

  if (g_once_init_enter (&filled))
    {
      for (guint shape = 0; shape < N_SHAPES; shape++)
        {
          const guint wall = (shape & MIDDLE) != 0;
          guint8 *own = classes[shape];

          own[0] = MIDDLE_CLASSES + wall;
          own[1] = SIDE_CLASSES + 6 * wall + classify_four (shape, UPRIGHT | ACROSS, UPRIGHT);
          own[2] = RING_CLASSES + 9 * wall + __builtin_popcount (shape & ~MIDDLE);
          own[3] = SQUARE_CLASSES + classify_four (shape, SQUARE (1, 1), MIDDLE | BIT (1, 1));
          own[4] = THIN_CLASSES + is_thin_wall (shape);
        }
      g_once_init_leave (&filled, TRUE);
    }
  return classes;
}

static inline guint
get_row_bits (const guint8 *middle)
{
  return (middle[-1] & 1) | (middle[0] & 1) << 1 | (middle[1] & 1) << 2;
}

static inline guint
get_shape (const CmzMap *map, guint cell)
{
  const guint8 *middle = &map->cells[cell];

  return get_row_bits (middle - map->stride) | get_row_bits (middle) << 3
         | get_row_bits (middle + map->stride) << 6;
}

static inline void
count (CmzTexture *texture, const Classes classes, int change)
{
  for (guint group = 0; group < N_GROUPS; group++)
    texture->counts[classes[group]] += change;
}

CmzTexture
cmz_texture_measure (const CmzMap *map)
{
  Classes *classes = get_classes ();
  CmzTexture texture = { 0 };

  for (guint cell = 0; cell < map->n_cells; cell++)
    if (map->cells[cell] != CMZ_REPORT_BORDER)
      count (&texture, classes[get_shape (map, cell)], 1);
  return texture;
}

void
cmz_texture_flip (CmzTexture *texture, CmzMap *map, guint cell)
{
  Classes *classes = get_classes ();

  for (int dy = -1; dy <= 1; dy++)
    for (int dx = -1; dx <= 1; dx++)
      {
        const guint near = cell + dy * map->stride + dx;

        if (map->cells[near] == CMZ_REPORT_BORDER)
          continue;

        const guint shape = get_shape (map, near);
        count (texture, classes[shape], -1);
        count (texture, classes[shape ^ BIT (-dx, -dy)], 1);
      }
  map->cells[cell] ^= CMZ_REPORT_WALL;
}

/* This is Pearson's chi-square, but that the count of walls weighs more: it is the first thing that
 * anybody compares. */
float
cmz_texture_get_miss (const CmzTexture *texture, const CmzTexture *wanted)
{
  const float wall_weight = 8;
  float terms[CMZ_N_SHAPE_CLASSES];
  float sums[4] = { 0 };

  for (guint i = 0; i < CMZ_N_SHAPE_CLASSES; i++)
    {
      const float miss = (float) (texture->counts[i] - wanted->counts[i]);

      terms[i] = miss * miss / ((float) wanted->counts[i] + 0.5F);
    }
  terms[MIDDLE_CLASSES + 1] *= wall_weight;
  /* Four sums side by side let the compiler use vectors, without changing the rounding. */
  for (guint i = 0; i < CMZ_N_SHAPE_CLASSES; i++)
    sums[i % 4] += terms[i];
  return sums[0] + sums[1] + sums[2] + sums[3];
}
