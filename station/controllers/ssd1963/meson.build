controller_sources += files(
  'driver.c',
  'lines.c',
  'memory.c',
  'modes.c',
  'power.c',
  'program.c',
  'registers.c',
  'sentences.c',
  'twins.c',
  'windows.c',
)
