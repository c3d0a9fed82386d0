#include "charts/theme/dressed-view.h"
#include "tests/bench/bench.h"

typedef struct
{
  CmzMap *map;
  guint seed;
  gboolean draws;
} Work;

static void
dress (gpointer data)
{
  Work *work = data;
  g_autoptr (CmzDomain) domain = cmz_domain_new_builtin ();
  g_autoptr (CmzTheme) theme =
      cmz_theme_plan (domain, NULL, cmz_format_number (work->seed++).text, NULL);
  g_autoptr (CmzDressedView) view = cmz_dressed_view_new (work->map, theme);
  const CmzPicture picture = cmz_dressed_view_get_picture (view);
  FILE *stream = work->draws ? tmpfile () : NULL;

  if (stream != NULL)
    {
      cmz_picture_write (&picture, CMZ_PICTURE_PNG, stream, NULL);
      fclose (stream);
    }
}

void
bench_themes (void)
{
  g_autoptr (CmzMap) usual = test_generate (&cmz_generator_hilbert, 100, "1");
  g_autoptr (CmzMap) large = test_generate (&cmz_generator_hilbert, 317, "1");

  bench_report ("domain, plan and layers, 100 x 100", bench_time (dress, &(Work){ .map = usual }),
                0.02);
  bench_report ("domain, plan and layers, 317 x 317", bench_time (dress, &(Work){ .map = large }),
                0);
  bench_report ("the same and the PNG, 100 x 100",
                bench_time (dress, &(Work){ .map = usual, .seed = 0, .draws = TRUE }), 0.3);
}
