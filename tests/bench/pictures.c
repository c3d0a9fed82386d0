/* Reading pictures of 4000 x 4000 pixels, from the file's bytes to the map. */

#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "src/common/load.h"
#include "tests/bench/bench.h"
#include "tests/support/drawn-mazes.h"

#define REACH 2.0

typedef struct
{
  const char *name;
  int corridors;
  TestStyle style;
} Case;

typedef struct
{
  char *path;
  CmzMap *map;
} Picture;

static void
read_picture (gpointer data)
{
  const Picture *picture = data;
  g_autoptr (CmzChallenge) read = cmz_load (picture->path, NULL, NULL);

  if (read == NULL || !cmz_map_equal (read->real, picture->map))
    puts ("The next picture was MISREAD.");
}

/* Another process draws it, so that the drawing does not count towards the reader's memory. */
static void
write_picture (const Picture *picture, const TestStyle *style)
{
  const pid_t child = fork ();

  if (child == 0)
    {
      g_autoptr (GBytes) file = test_draw_maze (picture->map, style);

      _exit (!g_file_set_contents (picture->path, g_bytes_get_data (file, NULL),
                                   (gssize) g_bytes_get_size (file), NULL));
    }
  waitpid (child, NULL, 0);
}

void
bench_pictures (void)
{
  static const Case cases[] = {
    { .name = "Picture, 4000 x 4000 PNG, thin walls",
      .corridors = 199,
      .style = { .wall = 2, .corridor = 18, .margin = 9 } },
    { .name = "Picture, 4000 x 4000 JPEG, thin walls, a route and spots",
      .corridors = 100,
      .style = { .wall = 3.5,
                 .corridor = 35.5,
                 .margin = 48.25,
                 .is_smooth = TRUE,
                 .has_title = TRUE,
                 .has_route = TRUE,
                 .has_spots = TRUE,
                 .jpeg_quality = 80 } },
    { .name = "Picture, 3999 x 3999 PNG, a cell a pixel",
      .corridors = 1999,
      .style = { .wall = 1, .corridor = 1 } },
  };
  g_autofree char *folder = g_dir_make_tmp ("comaze-bench-XXXXXX", NULL);
  g_autofree char *path = g_build_filename (folder, "picture", NULL);

  for (const Case *c = cases; c < cases + G_N_ELEMENTS (cases); c++)
    {
      g_autoptr (CmzMap) map = test_corridor_maze (&(CmzRandom){ .state = 1 }, c->corridors,
                                                   c->corridors, !c->style.has_spots);
      Picture picture = { .path = path, .map = map };
      TestStyle style = c->style;

      style.stretch = 1;
      style.wall_color = 0xff000000;
      style.floor_color = 0xffffffff;
      write_picture (&picture, &style);
      bench_once (c->name, read_picture, &picture, REACH);
    }
  remove (path);
  remove (folder);
}
