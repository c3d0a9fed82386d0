project('comaze', 'c',
  version: '0.1.0',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=release'],
)

cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

application_id = 'org.comaze.Comaze'
pkgdatadir = get_option('datadir') / meson.project_name()
pkglibexecdir = get_option('libexecdir') / meson.project_name()

config = configuration_data()
config.set_quoted('PACKAGE_VERSION', meson.project_version())
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('APPLICATION_ID', application_id)
config.set_quoted('BINDIR', get_option('prefix') / get_option('bindir'))
config.set_quoted('DATADIR', get_option('datadir'))
config.set_quoted('LOCALEDIR', get_option('localedir'))
config.set_quoted('PKGLIBEXECDIR', pkglibexecdir)
configure_file(output: 'config.h', configuration: config)

add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_72',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_72',
  cc.get_supported_arguments(
    # A fused multiply-add rounds differently, and a seed must mean the same on every processor.
    '-ffp-contract=off',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Callbacks take what GLib passes, and its tables end in { NULL }.
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

root_inc = include_directories('.')

gio_dep = dependency('gio-2.0', version: '>= 2.72')
json_dep = dependency('json-glib-1.0', version: '>= 1.6')
pangocairo_dep = dependency('pangocairo')
csv_dep = cc.find_library('csv', has_headers: ['csv.h'])
m_dep = cc.find_library('m', required: false)

if get_option('b_sanitize') == 'thread'
  foreach name : [
    'g_async_queue_push', 'g_async_queue_try_pop',
    'g_cond_wait', 'g_mutex_lock', 'g_mutex_unlock', 'g_once_init_enter', 'g_once_init_leave',
    'g_task_propagate_boolean', 'g_task_return_boolean', 'g_task_run_in_thread',
  ]
    add_project_link_arguments('-Wl,--wrap=' + name, language: 'c')
  endforeach
  gio_dep = declare_dependency(dependencies: gio_dep,
    link_with: static_library('races', 'tests/support/races.c', dependencies: gio_dep),
  )
endif

subdir('maze')
subdir('alias')
subdir('optimizer')
subdir('charts')
subdir('data')
subdir('src')
subdir('po')
subdir('tests')

install_subdir('docs', install_dir: get_option('datadir') / 'doc' / meson.project_name(), strip_directory: true)
