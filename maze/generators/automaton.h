/* The steps from which the cave generators are built. Each changes a map in place, and leaves
 * its locked cells alone. */

#pragma once

#include "maze/base/random.h"
#include "maze/map.h"

/* The rule of a cellular automaton. In a round, all cells change at once, each according to the
 * number of walls among its eight neighbours. */
typedef struct
{
  guint8 wall_above; /* more walls around than this make a room a wall */
  guint8 room_below; /* fewer than this make a wall a room */
  gboolean border_is_wall;
} CmzAutomaton;

/* The usual rule for caves: a room becomes a wall with five walls around it, and a wall stays
 * one with four. */
extern const CmzAutomaton cmz_cave_automaton;

/* Makes each cell a wall with probability @share. */
void cmz_map_scatter_walls (CmzMap *map, double share, CmzRandom *random);

void cmz_automaton_run (const CmzAutomaton *automaton, CmzMap *map, guint rounds);

/* Turns each region of @walls, or of rooms, with at most @max_size cells into the other kind. */
void cmz_map_remove_specks (CmzMap *map, gboolean walls, guint max_size);

/* Sets the cells to @value along a grid line that is @width wide. */
void cmz_map_dig (CmzMap *map, CmzPoint from, CmzPoint to, int width, guint8 value);
/* Copies the walls and rooms of @plan, without its locks. The start and the end stay rooms. */
void cmz_map_take_walls (CmzMap *map, const CmzMap *plan);
