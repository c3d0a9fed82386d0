/* Tiled's objects, tilesets and templates, and Comaze's export after edits in Tiled. Each map is
 * also read from the JSON that Tiled itself makes of it. */

#include "tests/support/cli.h"

#define TILED "QT_QPA_PLATFORM=offscreen HOME=\"$PWD\" XDG_RUNTIME_DIR=\"$PWD\" tiled"
#define HEAD "<map orientation='orthogonal' width='5' height='4' tilewidth='10' tileheight='10'>"
#define ENDS                                                                                       \
  "<objectgroup name='marks'><object name='start' x='5' y='5'/>"                                   \
  "<object name='end' x='45' y='35'/></objectgroup></map>"
#define COLLIDES "<properties><property name='collides' type='bool' value='true'/></properties>"

static void
copy_files (void)
{
  test_shell (0, "cp '%s'/* . && convert -size 32x32 xc:gray t.png",
              test_source ("tests/data/tiled"));
}

static void
assert_read (const char *name, const char *flags, const char *rows)
{
  g_autofree char *expected = g_strdelimit (g_strconcat (rows, "\n", NULL), "/", '\n');

  test_shell (0, TILED " --export-map json %s theirs.json", name);
  run_ok ("convert theirs.json - %s", flags);
  g_assert_cmpstr (test_stdout, ==, expected);
  run_ok ("convert %s - %s", name, flags);
  g_assert_cmpstr (test_stdout, ==, expected);
}

static void
test_objects (void)
{
  static const char *const at_top_left[] = { "rotated.tmx", "polygon.tmx", "template.tmx",
                                             "template-named.tmx", "tile-class.tmx" };

  copy_files ();
  for (guint i = 0; i < G_N_ELEMENTS (at_top_left); i++)
    assert_read (at_top_left[i], "", "S..#./.#.../.#.#./...#E");
  assert_read ("align-center.tmx", "", "...#./S#.../.#.#./...#E");
  assert_read ("align-topleft.tmx", "", "...#./.#.../S#.#./...#E");
  assert_read ("wall-tiles.tmx", "--wall-tiles 2147483650", "S..#./.#.../.#.#./...#E");

  test_shell (0, "sed 's/name=\"start\"/name=\"Chest\"/' rotated.tmx >chest.tmx");
  run_failing (1, "Objects such as 'Chest'", "stats chest.tmx");
  run_failing (1, "open the map that uses it", "stats t.tsx");
  /* Opening a pipe would wait for ever. */
  test_shell (0, "rm start.tx && mkfifo start.tx");
  run_ok ("stats template-named.tmx");
  assert_contains (test_stderr, "The template 'start.tx' could not be read");
  test_shell (0, "rm start.tx");
}

static void
test_collision_shapes (void)
{
  test_write ("shapes.tmx",
              HEAD "<layer name='Floor' width='5' height='4'><data encoding='csv'>"
                   "0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0</data></layer>"
                   "<objectgroup name='Collisions' offsetx='10'>"
                   "<object x='40' y='0' width='20' height='10' rotation='90'/>"
                   "<object x='-10' y='40'><polygon points='0,0 0,-22 22,0'/></object>"
                   "<object x='7' y='-3' width='20' height='20'><ellipse/></object>"
                   "<object x='0' y='0'><polyline points='0,0 0,20 20,20'/></object>"
                   "</objectgroup>" ENDS);
  assert_read ("shapes.tmx", "", "S.###/..#.#/#..../##..E");
  assert_contains (test_stderr, "1 collision shape covers no cell's middle");
}

static void
test_tiles_that_collide (void)
{
  copy_files ();
  test_shell (0, "mkdir -p sets");
  test_write ("sets/own.tsx",
              "<tileset name='own' tilewidth='10' tileheight='10' tilecount='9' columns='3'>"
              "<image source='../t.png' width='32' height='32'/><tile id='1'>" COLLIDES "</tile>"
              "<tile id='2'><objectgroup><object width='9' height='9'/></objectgroup></tile>"
              "<tile id='3'><properties><property name='collides' type='bool' value='false'/>"
              "</properties></tile></tileset>");
  test_write ("layers.tmx",
              HEAD "<tileset firstgid='1' source='sets/own.tsx'/>"
                   "<layer name='Ground' width='5' height='4'><data encoding='csv'>"
                   "1,2,1,1,1,1,1,4,1,1,1,1,1,1,1,1,1,1,1,1</data></layer>"
                   "<layer name='Trees' width='5' height='4' offsety='10'><data encoding='csv'>"
                   "0,0,0,3,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0</data></layer>"
                   "<objectgroup><object y='30' width='10' height='10'>" COLLIDES
                   "</object></objectgroup>" ENDS);
  assert_read ("layers.tmx", "", "S#.../...#./...../#...E");
  assert_read ("layers.tmx", "--layer Ground", "S#.../...../...../....E");
  test_shell (0, TILED " --embed-tilesets --export-map json layers.tmx embedded.json");
  run_ok ("convert embedded.json -");
  g_assert_cmpstr (test_stdout, ==, "S#...\n...#.\n.....\n#...E\n");
  test_shell (0, "sed \"s|offsety='10'>|>" COLLIDES "|\" layers.tmx >trees.tmx");
  assert_read ("trees.tmx", "", "S..#./...../...../....E");
  test_shell (0, "rm sets/own.tsx");
  run_ok ("stats layers.tmx");
  assert_contains (test_stderr, "'sets/own.tsx' could not be read");
}

static void
test_gaps_before_a_lone_hint (void)
{
  copy_files ();
  test_write ("player.tmx",
              HEAD "<tileset firstgid='1' source='t.tsx'/>"
                   "<layer name='walls' width='5' height='4'><data encoding='csv'>"
                   "1,0,1,1,1,1,0,0,0,1,1,0,0,0,1,1,1,1,0,1</data></layer>"
                   "<objectgroup><object name='Player' x='25' y='15'/></objectgroup></map>");
  assert_read ("player.tmx", "", "#S###/#...#/#...#/###E#");
  assert_read ("player.tmx", "--end 3,3", "#.###/#.S.#/#...#/###E#");
}

static void
assert_comes_back (const char *name)
{
  run_ok ("convert %s back.comaze", name);
  assert_same_files ("back.comaze", "tidy.comaze");
}

static void
test_edited_exports (void)
{
  copy_files ();
  run_ok ("convert base.comaze tidy.comaze && comaze-cli convert base.comaze ours.tmx");
  assert_comes_back ("rename.tmx");
  assert_comes_back ("alias-renamed.tmx");
  test_shell (0, "sed 's/\"walls/\"maze/; s/\"alias 1 marks/\"pins/; s/\"alias /\"fake /' ours.tmx "
                 ">renamed.tmx");
  assert_comes_back ("renamed.tmx");
  test_shell (0, "sed 's/infinite=\"0\"/infinite=\"1\"/; s/<data encoding=\"csv\">/&<chunk x=\"0\" "
                 "y=\"0\" width=\"5\" height=\"4\">/; s/<.data>/<\\/chunk>&/' ours.tmx >ticked.tmx "
                 "&& " TILED " --export-map tmx ticked.tmx endless.tmx");
  assert_comes_back ("endless.tmx");
  assert_read ("infinite.tmx", "", "S..../.#.#./..#../....E");
  assert_read ("grow-left.tmx", "", ".S..#./..#.../..#.#./....#E");
  assert_read ("grow-left.tmx", "--layer 'alias 1'", "S../#../..E");
}

/* Nothing but its bounds says where this alias lies once the Tiled map has grown. */
static void
test_grown_around_a_small_alias (void)
{
  g_autoptr (CmzChallenge) challenge = test_challenge ("S..../....E SE.");

  test_write_challenge ("small.comaze", challenge);
  run_ok ("convert small.comaze small.tmx");
  test_shell (0, "sed 's/width=\"5\"/width=\"6\"/; s/^0,/0,0,/; s/<objectgroup /&offsetx=\"32\" /' "
                 "small.tmx >grown.tmx");
  assert_read ("grown.tmx", "--layer 'alias 0'", "SE.");
}

static void
test_tilesets_are_kept (void)
{
  test_write ("map.txt", "S.#\n..E\n");
  run_ok ("theme map.txt --seed 1 -o themed.comaze && comaze-cli convert themed.comaze g.tmx");
  test_shell (0, "cp g.tiles.png themed.png");
  run_ok ("convert map.txt g.json && grep -q '\"g.2.tiles.png\"' g.json");
  assert_same_files ("g.tiles.png", "themed.png");

  /* An export replaces its own image, unless a copy of the map uses that too. */
  run_ok ("convert map.txt h.tmx && cp g.tmx copy.tmx && comaze-cli convert map.txt g.tmx");
  assert_same_files ("g.tiles.png", "themed.png");
  run_ok ("convert themed.comaze h.tmx && test ! -e h.2.tiles.png");
  assert_same_files ("h.tiles.png", "themed.png");
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/tiled/objects", test_objects);
  g_test_add_func ("/tiled/collision-shapes", test_collision_shapes);
  g_test_add_func ("/tiled/tiles-that-collide", test_tiles_that_collide);
  g_test_add_func ("/tiled/gaps-before-a-lone-hint", test_gaps_before_a_lone_hint);
  g_test_add_func ("/tiled/edited-exports", test_edited_exports);
  g_test_add_func ("/tiled/grown-around-a-small-alias", test_grown_around_a_small_alias);
  g_test_add_func ("/tiled/tilesets-are-kept", test_tilesets_are_kept);
  return g_test_run ();
}
