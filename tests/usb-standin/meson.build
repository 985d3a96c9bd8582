# Headers only: the real libusb must not be linked.
standin_headers = libftdi.partial_dependency(
  compile_args: true,
  includes: true,
)

usb_standin = shared_library(
  'usb-1.0',
  files(
    'adapter.c',
    'bus.c',
    'descriptors.c',
    'devices.c',
    'extras.c',
    'fixtures.c',
    'queue.c',
    'report.c',
    'requests.c',
    'settings.c',
    'transfers.c',
  ),
  soversion: '0',
  dependencies: [sim_dep, standin_headers, json_glib],
  link_args: '-Wl,--version-script=' + meson.current_source_dir() / 'exports.map',
  link_depends: 'exports.map',
)

test(
  'usb-standin-standin',
  executable(
    'test-standin',
    'test-standin.c',
    include_directories: root,
    link_with: usb_standin,
    dependencies: [suite_dep, standin_headers, json_glib, cc.find_library('ftdi1')],
  ),
  timeout: 120,
)
