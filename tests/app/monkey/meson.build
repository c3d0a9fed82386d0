# It is loaded before the sanitizers, so it cannot use them.
fence = shared_module('fence', 'fence.c',
  dependencies: dependency('gtk4'),
  c_args: ['-D_DEFAULT_SOURCE', '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8'],
  override_options: ['b_sanitize=none'],
  build_by_default: false,
)

monkey_needs = window_needs + fence
test('monkey', python, args: [files('run.py'), '2', '1'],
  suite: 'window', protocol: 'tap', env: script_env, depends: monkey_needs, timeout: 1800,
  priority: 1,
)
test('fence', python, args: files('test_fence.py'),
  suite: 'app', protocol: 'tap', env: script_env, depends: fence,
)

# Unlike a test, this shows its output as it goes. `./dev monkey` sets the variables.
run_target('monkey',
  command: [find_program('sh'), '-c', 'exec "$0" "$1" "$MINUTES" "$SEED"', python, files('run.py')],
  env: script_env, depends: monkey_needs,
)
