# GIO loads every module in a folder, so this one has a folder to itself. GTK 4.8 needs none.
true_bounds = []
if dependency('gtk4').version().version_compare('>= 4.10')
  true_bounds += shared_module('true-bounds', 'true-bounds.c',
    dependencies: dependency('gtk4'),
    build_by_default: false,
  )
endif
