optimizer_deps = [alias_dep]

optimizer_lib = static_library('optimizer',
  'anneal.c',
  'deck/levels.c',
  'deck/make-deck.c',
  'deck/sibling.c',
  'deck/tree.c',
  'design/alias-breeder.c',
  'design/balance.c',
  'design/design.c',
  'design/draft.c',
  'design/steer-agent.c',
  'design/target.c',
  'experiments/experiment.c',
  'experiments/runs.c',
  'experiments/sweep-run.c',
  'experiments/sweep.c',
  'experiments/trace.c',
  'hill-climb.c',
  'objective.c',
  'optimizer.c',
  'random-search.c',
  'restart.c',
  'waypoints.c',
  dependencies: optimizer_deps,
)

optimizer_dep = declare_dependency(link_with: optimizer_lib, dependencies: optimizer_deps)
