controller_sources += files(
  'driver.c',
  'program.c',
  'sentences.c',
  'survey.c',
)
