#include "tests/bench/bench.h"

typedef struct
{
  const CmzGenerator *generator;
  int side;
  double reach;
} Work;

static void
generate (gpointer data)
{
  const Work *work = data;

  cmz_map_unref (test_generate (work->generator, work->side, "1"));
}

double
bench_time_generator (const CmzGenerator *generator, int side)
{
  return bench_time (generate, &(Work){ generator, side });
}

void
bench_generators (void)
{
  Work works[] = {
    { &cmz_generator_connected, 128, 0.002 },

    { &cmz_generator_cave, 256, 0.025 },      { &cmz_generator_cave, 810 },
    { &cmz_generator_hilbert, 100, 0.005 },   { &cmz_generator_hilbert, 317 },
    { &cmz_generator_islands, 256 },          { &cmz_generator_islands, 810 },
  };

  for (Work *work = works; work < works + G_N_ELEMENTS (works); work++)
    {
      g_autofree char *name =
          g_strdup_printf ("%s, %d x %d", work->generator->term.name, work->side, work->side);

      bench_report (name, bench_time_generator (work->generator, work->side), work->reach);
    }
}
