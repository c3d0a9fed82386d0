executable('bench-comaze',
  'analysis.c',
  'bench.c',
  'design.c',
  'generators.c',
  'optimizer.c',
  dependencies: [support_dep, model_dep],
  build_by_default: false,
)
