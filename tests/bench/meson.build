executable('time-test', 'time-test.c', dependencies: station_dep)
executable(
  'time-records',
  'time-records.c',
  '../../ui/gtk/history/search.c',
  dependencies: support_dep,
)
