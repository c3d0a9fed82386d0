/* The colours of the PNG that `convert` writes, as 0xrrggbb. */

#pragma once

#define CMZ_OWN_ROOM 0xffffff
#define CMZ_OWN_WALL 0x000000
#define CMZ_OWN_START 0x1a5fb4
#define CMZ_OWN_END 0x26a269
/* The colour of waypoint a. Each later letter adds one to the blue channel. */
#define CMZ_OWN_WAYPOINT 0xf6d320
#define CMZ_N_LETTERS 26
