# GIO loads every module in a folder, so these have a folder to themselves.
test_modules = [
  shared_module('bus-calls', 'bus-calls.c', dependencies: gio_dep, build_by_default: false),
]

# GTK 4.8 gives true bounds by itself.
if dependency('gtk4').version().version_compare('>= 4.10')
  test_modules += shared_module('true-bounds', 'true-bounds.c',
    dependencies: dependency('gtk4'),
    build_by_default: false,
  )
endif
