/* Draws mazes as other programs do, with no code of the product. */

#pragma once

#include <cairo.h>

#include "tests/support/support.h"

typedef struct
{
  double wall;     /* the width of a wall, in pixels */
  double corridor; /* the same as `wall` for blocks */
  double stretch;  /* of the height */
  double margin;
  guint32 wall_color; /* 0xaarrggbb */
  guint32 floor_color;
  gboolean is_smooth;
  gboolean has_frame;
  gboolean has_title;
  gboolean has_ticks;
  gboolean has_grid_lines;
  gboolean has_route;
  gboolean has_spots;
  int jpeg_quality; /* 0 for PNG */
} TestStyle;

/* A maze of @columns x @rows corridors. Its ends are gaps in the border, or else
 * two rooms. */
CmzMap *test_corridor_maze (CmzRandom *random, int columns, int rows, gboolean has_gaps);
TestStyle test_random_style (CmzRandom *random, gboolean has_blocks);
char *test_describe_style (const TestStyle *style);
/* Returns the picture's file. */
GBytes *test_draw_maze (const CmzMap *map, const TestStyle *style);
