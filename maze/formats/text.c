#include "maze/formats/text.h"

#include "maze/error.h"
#include "maze/i18n.h"
#include "maze/values.h"

static const CmzTerm symbol_terms[CMZ_N_SYMBOLS] = {
  { "wall" }, { "room" }, { "start" }, { "end" }
};

typedef struct
{
  const CmzReadOptions *options;
  CmzMap *map;
  guint first_line;
  guint8 ascii[128]; /* the CmzSymbol of each character, or one of the two below */
  guint n_marks[CMZ_N_SYMBOLS];
  CmzPoint marks[CMZ_N_SYMBOLS];
} Reader;

enum
{
  WAYPOINT = CMZ_N_SYMBOLS,
  UNKNOWN
};

gboolean
cmz_read_options_parse_legend (CmzReadOptions *options, const char *text, GError **error)
{
  const char *rest = g_utf8_validate (text, -1, NULL) ? text : "";

  /* Not split at commas first, because a comma may be the character. */
  for (const char *equals; (equals = strchr (rest, '=')) != NULL && equals[1] != '\0';)
    {
      g_autofree char *name = g_strndup (rest, equals - rest);
      guint symbol;

      if (!cmz_parse_term (name, CMZ_TERMS (symbol_terms), &symbol, error))
        return FALSE;
      options->legend[symbol] = g_utf8_get_char (equals + 1);
      rest = g_utf8_next_char (equals + 1);
      if (*rest == '\0')
        return TRUE;
      if (*rest++ != ',')
        break;
    }
  return cmz_fail (
      error, CMZ_ERROR_USAGE,
      _ ("'%s' is not a legend: give one character for each name, like wall=%%,start=P"), text);
}

gboolean
cmz_read_options_place_ends (const CmzReadOptions *options, CmzMap *map, CmzPoint start,
                             CmzPoint end, GError **error)
{
  if (options->has_start)
    start = options->start;
  if (options->has_end)
    end = options->end;
  if (!cmz_map_check_ends (map->width, map->height, start, end, error))
    return FALSE;
  cmz_map_set_ends (map, start, end);
  return TRUE;
}

static gboolean
any_row_has (const char *const *rows, guint n_rows, char character)
{
  for (guint y = 0; y < n_rows; y++)
    if (strchr (rows[y], character) != NULL)
      return TRUE;
  return FALSE;
}

static void
learn_symbols (Reader *reader, const char *const *rows, guint n_rows)
{
  memset (reader->ascii, UNKNOWN, sizeof reader->ascii);
  reader->ascii['#'] = CMZ_SYMBOL_WALL;
  reader->ascii['.'] = CMZ_SYMBOL_ROOM;
  reader->ascii['S'] = CMZ_SYMBOL_START;
  reader->ascii['E'] = CMZ_SYMBOL_END;

  if (any_row_has (rows, n_rows, 'S') && any_row_has (rows, n_rows, 'E'))
    memset (&reader->ascii['a'], WAYPOINT, 'z' - 'a' + 1);
  else
    {
      reader->ascii['s'] = CMZ_SYMBOL_START;
      reader->ascii['e'] = CMZ_SYMBOL_END;
    }

  for (CmzSymbol symbol = 0; symbol < CMZ_N_SYMBOLS; symbol++)
    if (reader->options->legend[symbol] < G_N_ELEMENTS (reader->ascii))
      reader->ascii[reader->options->legend[symbol]] = symbol;
}

static guint
look_up (const Reader *reader, gunichar character)
{
  if (character < G_N_ELEMENTS (reader->ascii))
    return reader->ascii[character];
  for (CmzSymbol symbol = 0; symbol < CMZ_N_SYMBOLS; symbol++)
    if (reader->options->legend[symbol] == character)
      return symbol;
  return UNKNOWN;
}

static gboolean
read_mark (Reader *reader, CmzSymbol symbol, CmzPoint point, GError **error)
{
  gboolean overridden =
      symbol == CMZ_SYMBOL_START ? reader->options->has_start : reader->options->has_end;

  if (reader->n_marks[symbol]++ > 0 && !overridden)
    return cmz_fail (error, CMZ_ERROR_FORMAT,
                     symbol == CMZ_SYMBOL_START
                         ? _ ("Line %u, column %d has a second start: keep only one")
                         : _ ("Line %u, column %d has a second end: keep only one"),
                     reader->first_line + point.y, point.x + 1);
  reader->marks[symbol] = point;
  return TRUE;
}

static gboolean
read_row (Reader *reader, const char *row, int y, GError **error)
{
  const int width = reader->map->width;
  guint8 *cells = &reader->map->cells[cmz_map_index (reader->map, (CmzPoint){ 0, y })];
  const char *c = row;
  int x = 0;

  for (; x < width && *c != '\0'; x++)
    {
      gunichar character = (guchar) *c < 0x80 ? (gunichar) *c : g_utf8_get_char (c);
      guint symbol = look_up (reader, character);
      int n_bytes = character < 0x80 ? 1 : g_unichar_to_utf8 (character, NULL);

      if (symbol <= CMZ_SYMBOL_ROOM)
        cells[x] = symbol == CMZ_SYMBOL_WALL ? CMZ_REPORT_WALL : CMZ_REPORT_ROOM;
      else if (symbol == WAYPOINT)
        cells[x] = cmz_report_from_letter (*c);
      else if (symbol == UNKNOWN)
        return cmz_fail (error, CMZ_ERROR_FORMAT,
                         _ ("Line %u, column %d has '%.*s' (U+%04X): a map is made of # for a "
                            "wall, . for a room, S for the start and E for the end"),
                         reader->first_line + y, x + 1, n_bytes, c, character);
      else if (!read_mark (reader, symbol, (CmzPoint){ x, y }, error))
        return FALSE;
      c += n_bytes;
    }

  if (x < width || *c != '\0')
    return cmz_fail (
        error, CMZ_ERROR_FORMAT,
        _ ("Line %u is %ld wide and line %u is %d wide: make all rows the same length"),
        reader->first_line + y, g_utf8_strlen (row, -1), reader->first_line, width);
  return TRUE;
}

static gboolean
read_grid (Reader *reader, const char *const *rows, guint n_rows, GError **error)
{
  const CmzReadOptions *options = reader->options;

  learn_symbols (reader, rows, n_rows);
  for (guint y = 0; y < n_rows; y++)
    if (!read_row (reader, rows[y], (int) y, error))
      return FALSE;

  if (reader->n_marks[CMZ_SYMBOL_START] == 0 && !options->has_start)
    return cmz_fail (error, CMZ_ERROR_FORMAT, _ ("The map has no start: mark one room with S"));
  if (reader->n_marks[CMZ_SYMBOL_END] == 0 && !options->has_end)
    return cmz_fail (error, CMZ_ERROR_FORMAT, _ ("The map has no end: mark one room with E"));
  return cmz_read_options_place_ends (options, reader->map, reader->marks[CMZ_SYMBOL_START],
                                      reader->marks[CMZ_SYMBOL_END], error);
}

CmzMap *
cmz_text_read_rows (const char *const *rows, guint n_rows, guint first_line,
                    const CmzReadOptions *options, GError **error)
{
  static const CmzReadOptions none;
  int width = n_rows > 0 ? (int) g_utf8_strlen (rows[0], -1) : 0;

  if (!cmz_map_check_size (width, (int) n_rows, error))
    return NULL;

  g_autoptr (CmzMap) map = cmz_map_new (width, (int) n_rows);
  Reader reader = { .options = options != NULL ? options : &none,
                    .map = map,
                    .first_line = first_line };

  return read_grid (&reader, rows, n_rows, error) ? g_steal_pointer (&map) : NULL;
}

/* Trims @line in place, of everything blank that the legend gives no meaning. */
static char *
trim (char *line, const CmzReadOptions *options)
{
  for (CmzSymbol symbol = 0; options != NULL && symbol < CMZ_N_SYMBOLS; symbol++)
    if (g_unichar_isspace (options->legend[symbol]))
      return line;
  return g_strchomp (line);
}

CmzMap *
cmz_text_read (const char *text, const CmzReadOptions *options, GError **error)
{
  g_autofree char *copy = g_strdup (text);
  g_autoptr (GPtrArray) rows = g_ptr_array_new ();
  guint first_line = 1;
  guint height = 0;
  guint n_lines = 0;

  for (char *line = copy, *next; line != NULL; line = next)
    {
      if ((next = strchr (line, '\n')) != NULL)
        *next++ = '\0';

      gboolean blank = *trim (line, options) == '\0';
      if (blank && height == 0)
        {
          first_line++;
          continue;
        }
      n_lines++;
      height = blank ? height : n_lines;
      if (n_lines <= CMZ_MAX_SIDE)
        g_ptr_array_add (rows, line);
    }

  if (height == 0)
    {
      g_set_error_literal (error, CMZ_ERROR, CMZ_ERROR_FORMAT,
                           _ ("There is no map here: the file is empty"));
      return NULL;
    }
  /* A height past the limit is refused before any row but the first is looked at. */
  return cmz_text_read_rows ((const char *const *) rows->pdata, height, first_line, options, error);
}

void
cmz_text_write_row (const CmzMap *map, int y, char *row)
{
  const guint8 *cells = cmz_map_row (map, y);

  for (int x = 0; x < map->width; x++)
    {
      CmzReport report = cells[x] & CMZ_CELL_REPORT;

      if (report < CMZ_REPORT_WAYPOINT)
        row[x] = ".#"[report];
      else
        row[x] = cmz_report_get_letter (report);
    }
  if (y == map->start.y)
    row[map->start.x] = 'S';
  if (y == map->end.y)
    row[map->end.x] = 'E';
  row[map->width] = '\0';
}

char *
cmz_text_write (const CmzMap *map)
{
  const gsize line = map->width + 1;
  char *text = g_malloc0 (line * map->height + 1);

  for (int y = 0; y < map->height; y++)
    {
      cmz_text_write_row (map, y, text + y * line);
      text[y * line + map->width] = '\n';
    }
  return text;
}
