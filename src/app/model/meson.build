# No widgets here, so that it is tested without a display.
model_lib = static_library('model',
  'autosave.c',
  'document.c',
  'file-watch.c',
  'findings.c',
  'job.c',
  'map-order.c',
  'spool.c',
  'study.c',
  dependencies: common_dep,
)

model_dep = declare_dependency(link_with: model_lib, dependencies: common_dep)
