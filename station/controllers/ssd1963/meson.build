controller_sources += files(
  'driver.c',
  'lines.c',
  'memory.c',
  'modes.c',
  'power.c',
  'program.c',
  'registers.c',
  'sentences.c',
  'survey.c',
  'twins.c',
  'windows.c',
)
