alias_deps = [maze_dep]

alias_lib = static_library('alias',
  'analysis.c',
  'atlas.c',
  'candidates.c',
  'centrality.c',
  'challenge-read.c',
  'challenge-write.c',
  'challenge.c',
  'distance.c',
  'graph.c',
  'measures.c',
  'par.c',
  'pool.c',
  'repair.c',
  'search/agents.c',
  'search/explorative.c',
  'search/index.c',
  'search/legs.c',
  'search/longest.c',
  'search/search.c',
  'search/shortest.c',
  'suggestions.c',
  'telling.c',
  dependencies: alias_deps,
)

alias_dep = declare_dependency(link_with: alias_lib, dependencies: alias_deps)
