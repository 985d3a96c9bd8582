commissioning_sources = files(
  'adapter.c',
  'bundle.c',
  'commission.c',
  'exchanges.c',
  'paces.c',
  'pins.c',
  'report.c',
  'session.c',
  'stages.c',
  'wires.c',
)
