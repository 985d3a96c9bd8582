controller_sources += files(
  'addressing.c',
  'busy.c',
  'cells.c',
  'control.c',
  'driver.c',
  'lines.c',
  'presence.c',
  'program.c',
  'ram.c',
  'sentences.c',
  'survey.c',
)
