/* The steps that generators of caves are made of. None of them changes a locked cell. */

#pragma once

#include "maze/base/random.h"
#include "maze/map.h"

/* A round looks at the eight neighbours of every cell at once. */
typedef struct
{
  guint8 wall_above; /* more walls around than this make a room a wall */
  guint8 room_below; /* fewer than this make a wall a room */
  gboolean border_is_wall;
} CmzAutomaton;

/* The 4-5 rule. */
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
