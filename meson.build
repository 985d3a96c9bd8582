project(
  'lcmstation',
  'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'default_library=static'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_GNU_SOURCE',
  '-DLCM_VERSION="@0@"'.format(meson.project_version()),
  '-DGETTEXT_PACKAGE="lcmstation"',
  '-DLCM_LOCALE_DIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  cc.get_supported_arguments(
    '-Wconversion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wold-style-definition',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

gnome = import('gnome')
root = include_directories('.')

gio = dependency('gio-unix-2.0', version: '>= 2.74', include_type: 'system')
libm = cc.find_library('m')
libftdi = dependency('libftdi1', version: '>= 1.5', include_type: 'system')
libusb = dependency('libusb-1.0', include_type: 'system')
sqlite = dependency('sqlite3', version: '>= 3.37', include_type: 'system')
json_glib = dependency('json-glib-1.0', include_type: 'system')
libcsv = cc.find_library('csv', has_headers: 'csv.h')
uchardet = dependency('uchardet', include_type: 'system')
libarchive = dependency('libarchive', include_type: 'system')
cairo = dependency('cairo', include_type: 'system')
pango = dependency('pangocairo', version: '>= 1.50', include_type: 'system')
xlsxwriter = dependency('xlsxwriter', include_type: 'system')
gtk = dependency('gtk+-3.0', version: '>= 3.24', include_type: 'system')

subdir('fixtures')
subdir('patterns')
subdir('db')
subdir('station')
subdir('ui/po')
subdir('ui/report')
subdir('ui/cli')
subdir('ui/gtk')

lcmstation = executable(
  'lcmstation',
  'ui/cli/main.c',
  cli_sources,
  dependencies: [report_dep, translations_dep],
  install: true,
)
lcmstation_gui = executable(
  'lcmstation-gui',
  gui_sources,
  link_whole: gui_resources,
  dependencies: [report_dep, translations_dep, gtk],
  install: true,
)

subdir('ui/cli/reference')
subdir('ui/desktop')

manual_dir = get_option('datadir') / 'doc/lcmstation'
install_data('README.md', 'CONTRIBUTING.md', 'LICENSE', install_dir: manual_dir)
install_subdir('docs', exclude_files: 'pictures/make.py', install_dir: manual_dir)

if get_option('tests')
  subdir('tests')
endif
