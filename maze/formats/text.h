/* Text maps: a line a row, with # for a wall, . for a room, S, E, and a to z for waypoints. */

#pragma once

#include "maze/map.h"

typedef enum
{
  CMZ_SYMBOL_WALL,
  CMZ_SYMBOL_ROOM,
  CMZ_SYMBOL_START,
  CMZ_SYMBOL_END,
  CMZ_N_SYMBOLS
} CmzSymbol;

/* What the user says about a file, beyond what it says itself. All zeros says nothing. */
typedef struct
{
  gboolean has_start;
  gboolean has_end;
  CmzPoint start;
  CmzPoint end;
  gunichar legend[CMZ_N_SYMBOLS]; /* a further character for each meaning, or 0 */
} CmzReadOptions;

/* Reads a legend such as "wall=%,start=P". */
gboolean cmz_read_options_parse_legend (CmzReadOptions *options, const char *text, GError **error);

/* Gives @map the ends that @options names, and for the others @start and @end. */
gboolean cmz_read_options_place_ends (const CmzReadOptions *options, CmzMap *map, CmzPoint start,
                                      CmzPoint end, GError **error);

/* Reads UTF-8 @rows, which messages number from @first_line. @options may be NULL. */
CmzMap *cmz_text_read_rows (const char *const *rows, guint n_rows, guint first_line,
                            const CmzReadOptions *options, GError **error);

/* Reads the result of cmz_decode_text(). Blank space around the rows is ignored. */
CmzMap *cmz_text_read (const char *text, const CmzReadOptions *options, GError **error);

/* Fills @row with `width` characters and a NUL. */
void cmz_text_write_row (const CmzMap *map, int y, char *row);
char *cmz_text_write (const CmzMap *map);
