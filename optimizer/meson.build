optimizer_deps = [alias_dep]

optimizer_lib = static_library('optimizer',
  'anneal.c',
  'attempt.c',
  'csv-writer.c',
  'design/balance.c',
  'design/design.c',
  'design/draft.c',
  'design/family.c',
  'design/lead.c',
  'design/target.c',
  'experiment.c',
  'hill-climb.c',
  'jobs.c',
  'objective.c',
  'optimizer.c',
  'random-search.c',
  'runs.c',
  'simulation.c',
  'sweep-run.c',
  'sweep.c',
  'trace.c',
  'waypoints.c',
  dependencies: optimizer_deps,
)

optimizer_dep = declare_dependency(link_with: optimizer_lib, dependencies: optimizer_deps)
