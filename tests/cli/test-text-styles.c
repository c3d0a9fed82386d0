/* Writes random mazes as other programs and people do, and reads them back. */

#include "src/common/load.h"
#include "tests/support/support.h"

#define N_ROUNDS 60
#define PICK(random, choices) ((choices)[cmz_random_below (random, G_N_ELEMENTS (choices))])

typedef void (*Writer) (const CmzMap *map, CmzRandom *random, GString *text);

static gboolean
is_wall (const CmzMap *map, int x, int y)
{
  const CmzPoint point = { x, y };

  return cmz_map_contains (map, point) && cmz_map_is_wall (map, cmz_map_index (map, point));
}

/* Each room opens upwards or to the left. The ends are gaps in the top and the bottom.
 * One wall stands by the first post of each axis, so that the size of a cell shows. */
static CmzMap *
make_maze (CmzRandom *random)
{
  const int across = 3 + (int) cmz_random_below (random, 8);
  const int down = 3 + (int) cmz_random_below (random, 8);
  CmzMap *map = cmz_map_new (2 * across + 1, 2 * down + 1);

  for (CmzPoint p = { 0, 0 }; p.y < map->height; p.y++)
    for (p.x = 0; p.x < map->width; p.x++)
      cmz_map_put (map, cmz_map_index (map, p), p.x % 2 == 0 || p.y % 2 == 0);
  for (int y = 1; y < map->height; y += 2)
    for (int x = y == 1 ? 3 : 1; x < map->width; x += 2)
      {
        const gboolean goes_up =
            x == 1 || (y > 1 && (y == 3 && x < 7 ? x == 5 : cmz_random_below (random, 2)));

        cmz_map_put (map, cmz_map_index (map, (CmzPoint){ x - !goes_up, y - goes_up }), FALSE);
      }
  cmz_map_set_ends (map, (CmzPoint){ 1 + 2 * (int) cmz_random_below (random, across), 0 },
                    (CmzPoint){ 1 + 2 * (int) cmz_random_below (random, across), 2 * down });
  return map;
}

static void
repeat (GString *text, const char *part, guint times)
{
  for (guint i = 0; i < times; i++)
    g_string_append (text, part);
}

static void
write_array (const CmzMap *map, CmzRandom *random, GString *text)
{
  /* What stands before and after the array, and before and after a row. */
  static const char *const languages[][4] = {
    { "[", "]", "[", "]" },
    { "{\"name\": \"a [b]\", \"cells\": [", "], \"path\": [[1, 0], [1, 1]]}", "[", "]" },
    { "```json\n[", "]\n```", "[", "]" },
    { "# It's a maze.\nmaze = np.array([", "], dtype=int)\nprint(maze)", "(", ")" },
    { "/* {1, 0} */\nconst int level[H][W] = {", "};", "{", "} /* row */" },
    { "var m = new T[][] {", "};", "new T[] {", "}" },
    { "let steps = [[0, 1], [1, 0]];\nconst m: T[][] = [ // rows\n", "];", "[", "]" },
  };
  static const char *const symbols[][2] = {
    { "0", "1" }, { "0.", "1." }, { "False", "True" }, { "' '", "'#'" }, { "\".\"", "\"\\u2588\"" },
    { "1", "0" },
  };
  static const char *const commas[] = { ",", ", ", ",\n    ", " " };
  const char *const *language = PICK (random, languages);
  const char *const *cells = PICK (random, symbols);
  const char *comma = PICK (random, commas);
  const char *row_comma = PICK (random, commas);
  const gboolean has_last_comma = cmz_random_below (random, 2) == 0;

  g_string_append (text, language[0]);
  for (int y = 0; y < map->height; y++)
    {
      g_string_append (text, language[2]);
      for (int x = 0; x < map->width; x++)
        g_string_append_printf (text, "%s%s", cells[is_wall (map, x, y)],
                                has_last_comma || x + 1 < map->width ? comma : "");
      g_string_append_printf (text, "%s%s", language[3],
                              has_last_comma || y + 1 < map->height ? row_comma : "");
    }
  g_string_append (text, language[1]);
}

static void
write_lines (const CmzMap *map, CmzRandom *random, GString *text)
{
  /* What stands before and after the lines, and before and after each. */
  static const char *const frames[][4] = {
    { "", "", "", "\n" },
    { "[", "]", "\"", "\"," },
    { "maze = [\n", "]", "  list('", "'),\n" },
    { "maze = \"\"\"\\\n", "\"\"\"", "", "\n" },
    { "char *maze =\n", ";", "\"", "\\n\"\n" },
  };
  static const char *const symbols[][2] = {
    { ".", "#" }, { "  ", "██" }, { "..", "##" }, { "   ", "###" }, { "  ", "# " },
  };
  const char *const *frame = PICK (random, frames);
  const char *const *cells = PICK (random, symbols);

  g_string_append (text, frame[0]);
  for (int y = 0; y < map->height; y++)
    {
      g_string_append (text, frame[2]);
      for (int x = 0; x < map->width; x++)
        g_string_append (text, cells[is_wall (map, x, y)]);
      g_string_append (text, frame[3]);
    }
  g_string_append (text, frame[1]);
}

static void
write_table (const CmzMap *map, CmzRandom *random, GString *text)
{
  static const char *const symbols[][4] = {
    { "-1", "0", "17", "204" }, { "0", "1", "2", "3" }, { ".", "", "", "" }, { "1", "0", "0", "0" }
  };
  const char *const *cells = PICK (random, symbols);
  const char separator = ",;\t"[cmz_random_below (random, 3)];

  for (int y = 0; y < map->height; y++)
    for (int x = 0; x < map->width; x++)
      g_string_append_printf (text, "%s%c",
                              cells[is_wall (map, x, y) ? 1 + cmz_random_below (random, 3) : 0],
                              x + 1 < map->width ? separator : '\n');
}

static const char *
choose_box (const CmzMap *map, int x, int y)
{
  static const char *const boxes[] = { " ", "╴", "╶", "─", "╵", "┘", "└", "┴",
                                       "╷", "┐", "┌", "┬", "│", "┤", "├", "┼" };

  return boxes[is_wall (map, x - 1, y) + 2 * is_wall (map, x + 1, y) + 4 * is_wall (map, x, y - 1)
               + 8 * is_wall (map, x, y + 1)];
}

/* Without a @post, the characters are those for drawing boxes. */
static void
write_post_line (const CmzMap *map, int y, const char *post, guint n_columns, GString *text)
{
  const char *const strokes[] = { post != NULL ? "-" : "─", post != NULL ? "|" : "│" };

  for (int x = 0; x < map->width; x++)
    if (x % 2 == 0 && y % 2 == 0)
      g_string_append (text, post != NULL ? post : choose_box (map, x, y));
    else
      repeat (text, is_wall (map, x, y) ? strokes[y % 2] : " ", x % 2 == 0 ? 1 : n_columns);
  g_string_append_c (text, '\n');
}

static void
write_posts (const CmzMap *map, CmzRandom *random, GString *text)
{
  static const char *const posts[] = { "+", "o", NULL, NULL };
  const char *post = PICK (random, posts);
  const guint n_lines = cmz_random_below (random, 2) + (post != NULL);
  const guint n_columns = cmz_random_below (random, 3) + (post != NULL || n_lines > 0);

  for (int y = 0; y < map->height; y++)
    for (guint line = 0; line < (y % 2 == 0 ? 1 : n_lines); line++)
      write_post_line (map, y, post, n_columns, text);
}

static void
write_underscores (const CmzMap *map, CmzRandom *random, GString *text)
{
  const guint n_columns = 1 + cmz_random_below (random, 3);
  const char post = " _"[cmz_random_below (random, 2)];

  for (int y = 0; y < map->height; y += 2)
    {
      for (int x = 0; x < map->width; x++)
        if (x % 2 == 0)
          g_string_append_c (text, is_wall (map, x, y - 1) ? '|' : post);
        else
          repeat (text, is_wall (map, x, y) ? "_" : " ", n_columns);
      g_string_append_c (text, '\n');
    }
}

static void
test_style (gconstpointer data)
{
  const Writer *write = data;
  CmzRandom random = { .state = 1 };

  for (guint round = 0; round < N_ROUNDS; round++)
    {
      g_autoptr (CmzMap) map = make_maze (&random);
      g_autoptr (GString) text = g_string_new (NULL);
      g_auto (CmzReadContext) context = { 0 };
      g_autoptr (GError) error = NULL;

      (*write) (map, &random, text);

      g_autoptr (CmzChallenge) read =
          cmz_load_data (g_strdup (text->str), text->len, &context, &error);
      if (read == NULL || !cmz_map_equal (read->real, map))
        g_error ("\n%s\n%s", text->str,
                 read == NULL ? error->message : test_map_to_string (read->real));
    }
}

int
main (int argc, char **argv)
{
  static const Writer writers[] = { write_array, write_lines, write_table, write_posts,
                                    write_underscores };
  static const char *const paths[] = { "/text-styles/arrays", "/text-styles/lines",
                                       "/text-styles/tables", "/text-styles/posts",
                                       "/text-styles/underscores" };

  test_init (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (writers); i++)
    g_test_add_data_func (paths[i], &writers[i], test_style);
  return g_test_run ();
}
