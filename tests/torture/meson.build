shared_module('bad-disk', 'bad-disk.c', dependencies: cc.find_library('dl', required: false))

test(
  'power-cuts',
  executable(
    'power-cuts',
    'test-power-cuts.c',
    'volatile-disk.c',
    c_args: '-DFORMAT_1_SCRIPT="@0@"'.format(meson.project_source_root() / 'tests/e2e/records-v1.sql'),
    dependencies: [suite_dep, support_dep, sqlite],
  ),
  suite: 'slow',
  timeout: 600,
)
