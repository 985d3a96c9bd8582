# With no dependencies, so that it cannot call the product.
model_rules = static_library(
  'model-rules',
  'rules/fixture.c',
  'rules/lots.c',
  'rules/steps.c',
  'rules/switching.c',
  'rules/units.c',
  include_directories: root,
)

histories = executable(
  'histories',
  'draw.c',
  'histories.c',
  'play.c',
  'product.c',
  'reading.c',
  'words.c',
  c_args: '-DMODEL_PLANT="@0@"'.format(meson.current_source_dir() / 'plant'),
  link_args: '-Wl,--wrap=lcm_sequence_run',
  link_with: model_rules,
  dependencies: [sqlite, support_dep, report_dep, translations_dep],
)
test('histories', histories, suite: 'slow', timeout: 600, priority: 1)
