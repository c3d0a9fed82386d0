/* Let d be the difference of the two maps at a cell: 1 or -1 where only one has a wall, and
 * otherwise 0. The squared distance is the sum of d·d over all cells, plus twice the weighted
 * sums over pairs of cells that share a side and pairs that share a corner. A row of d is held
 * as two bit masks, so each of the three sums takes a few population counts per 64 cells. */

#include "maze/distance.h"

#include <math.h>

/* exp (-1 / 1.5) and exp (-2 / 1.5), written out because libms differ in the last bit. */
#define SIDE_WEIGHT 0.51341711903259202
#define CORNER_WEIGHT 0.26359713811572677

#define LOW_BITS G_GUINT64_CONSTANT (0x0101010101010101)
#define GATHER_LOW_BITS G_GUINT64_CONSTANT (0x0102040810204080)
#define MAX_WORDS (CMZ_MAX_SIDE / 64)

/* The values of d for 64 cells: one mask has the cells where it is 1, the other where it is -1. */
typedef struct
{
  guint64 plus;
  guint64 minus;
} Signs;

static guint64
pack_walls (const guint8 *cells, int n)
{
  guint64 bits = 0;
  int x = 0;

  /* The product gathers the low bits of eight bytes in its top byte. */
  for (; x + 8 <= n; x += 8)
    {
      guint64 bytes;

      memcpy (&bytes, cells + x, sizeof bytes);
      bytes = GUINT64_FROM_LE (bytes) & LOW_BITS;
      bits |= (bytes * GATHER_LOW_BITS) >> 56 << x;
    }
  for (; x < n; x++)
    bits |= (guint64) (cells[x] & CMZ_REPORT_WALL) << x;
  return bits;
}

static int
dot (Signs a, Signs b)
{
  return __builtin_popcountll ((a.plus & b.plus) | (a.minus & b.minus))
         - __builtin_popcountll ((a.plus & b.minus) | (a.minus & b.plus));
}

/* Returns the values of the cells one step east of those in @row[0]. */
static Signs
shift (const Signs *row)
{
  return (Signs){ .plus = row[0].plus >> 1 | row[1].plus << 63,
                  .minus = row[0].minus >> 1 | row[1].minus << 63 };
}

double
cmz_map_distance (const CmzMap *a, const CmzMap *b)
{
  const CmzPoint origin = cmz_map_overlay (b, a, (CmzPoint){ 0, 0 });
  const int left = MAX (0, origin.x);
  const int top = MAX (0, origin.y);
  const int width = MIN (a->width, origin.x + b->width) - left;
  const int bottom = MIN (a->height, origin.y + b->height);
  const int words = (width + 63) / 64;
  Signs rows[2][MAX_WORDS + 1];
  int cells = 0;
  int sides = 0;
  int corners = 0;

  memset (rows[0], 0, (words + 1) * sizeof (Signs));
  memset (rows[1], 0, (words + 1) * sizeof (Signs));

  for (int y = top; y < bottom; y++)
    {
      Signs *row = rows[y % 2];
      const Signs *above = rows[(y + 1) % 2];

      for (int x = 0; x < width; x += 64)
        {
          guint64 in_a = pack_walls (cmz_map_row (a, y) + left + x, MIN (64, width - x));
          guint64 in_b =
              pack_walls (cmz_map_row (b, y - origin.y) + left - origin.x + x, MIN (64, width - x));

          row[x / 64] = (Signs){ .plus = in_a & ~in_b, .minus = in_b & ~in_a };
        }
      for (int i = 0; i < words; i++)
        {
          cells += __builtin_popcountll (row[i].plus | row[i].minus);
          sides += dot (row[i], shift (&row[i])) + dot (row[i], above[i]);
          corners += dot (row[i], shift (&above[i])) + dot (above[i], shift (&row[i]));
        }
    }

  /* The kernel is cut off beyond a cell's neighbours, which makes it slightly indefinite: for
   * wide opposite stripes the sum would be negative. */
  return sqrt (fmax (0, cells + 2 * SIDE_WEIGHT * sides + 2 * CORNER_WEIGHT * corners));
}

guint
cmz_map_count_differences (const CmzMap *real, const CmzMap *alias)
{
  guint count = 0;

  for (CmzPoint p = { 0, 0 }; p.y < alias->height; p.y++)
    for (p.x = 0; p.x < alias->width; p.x++)
      count += cmz_map_report (alias, p) != cmz_map_report (real, cmz_map_overlay (alias, real, p));
  return count;
}
