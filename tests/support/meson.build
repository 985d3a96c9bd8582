check = dependency('check', include_type: 'system')
suite_dep = declare_dependency(
  link_with: static_library(
    'suite',
    'suite.c',
    include_directories: root,
    dependencies: [check, gio],
  ),
  dependencies: check,
)

support_dep = declare_dependency(
  link_with: static_library(
    'support',
    'fault-cases.c',
    'plant.c',
    'table.c',
    'sim-rig.c',
    'sim/bench-host.c',
    'sim/i2c-host.c',
    'sim/rig.c',
    'sim/ssd1963-host.c',
    dependencies: [check, sim_dep, station_dep],
  ),
  dependencies: [sim_dep, station_dep],
)
