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
  return bench_time (generate, &(Work){ .generator = generator, .side = side });
}

void
bench_generators (void)
{
  Work works[] = {
    { .generator = &cmz_generator_connected, .side = 128, .reach = 0.002 },

    { .generator = &cmz_generator_cave, .side = 256, .reach = 0.025 },
    { .generator = &cmz_generator_cave, .side = 810 },
    { .generator = &cmz_generator_hilbert, .side = 100, .reach = 0.005 },
    { .generator = &cmz_generator_hilbert, .side = 317 },
    { .generator = &cmz_generator_islands, .side = 256 },
    { .generator = &cmz_generator_islands, .side = 810 },
  };

  for (Work *work = works; work < works + G_N_ELEMENTS (works); work++)
    {
      g_autofree char *name =
          g_strdup_printf ("%s, %d x %d", work->generator->term.name, work->side, work->side);

      bench_report (name, bench_time_generator (work->generator, work->side), work->reach);
    }
}
