/* What the player sees: one room from within, whose doors hide its neighbours. */

#pragma once

#include "charts/style.h"
#include "maze/map.h"
#include "maze/theme/theme.h"

typedef struct
{
  CmzColor walls;
  CmzColor floor;
  CmzColor ceiling;
  CmzColor doors;
} CmzRoomColors;

/* Returns the colours of a plain room. They are the same in every room of every map, so they
 * give nothing away. @theme may be NULL. */
CmzRoomColors cmz_room_colors_for_theme (const CmzTheme *theme);

/* Nothing here says where in the map the room is. */
typedef struct
{
  CmzReport report;
  CmzDirection only_door; /* CMZ_N_DIRECTIONS when there are four */
  double heading;         /* in quarter turns from the north */
  /* From 0 to 1 while the player walks out by the door @way, and from -1 to 0 on coming in. */
  double passage;
  CmzDirection way;
  guint steps; /* taken so far, which tells one plain room from the next even in a still picture */
  double jolt; /* from 1, at the moment of hitting a wall or the border, down to 0 */
  CmzRoomColors colors;
} CmzRoomView;

void cmz_draw_room (cairo_t *cr, CmzRect bounds, const CmzRoomView *view);
