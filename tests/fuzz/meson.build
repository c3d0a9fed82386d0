# Any compiler can check the target; only one with libFuzzer can link it.
foreach format : ['txt', 'comaze', 'tmx', 'tmj', 'png', 'domain']
  target = static_library('fuzz-' + format, format == 'domain' ? 'fuzz-domain.c' : 'fuzz-reader.c',
    c_args: '-DFORMAT="@0@"'.format(format),
    dependencies: common_dep,
    build_by_default: false,
  )
  if get_option('fuzzers')
    executable('fuzz-' + format, link_whole: target, link_args: '-fsanitize=fuzzer', dependencies: common_dep)
  endif
endforeach
