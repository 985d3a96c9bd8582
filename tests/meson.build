subdir('support')

# Each file is one libcheck suite. station/input/test-table.c makes the test station-input-table.
suites = [
  'db/test-db.c',
  'fixtures/base/test-decimal.c',
  'fixtures/base/test-log.c',
  'fixtures/base/test-text.c',
  'fixtures/sim/test-board.c',
  'fixtures/sim/test-engine.c',
  'fixtures/sim/test-i2c-target.c',
  'fixtures/sim/test-instruments.c',
  'fixtures/sim/test-nt7108-timing.c',
  'fixtures/sim/test-nt7108.c',
  'fixtures/sim/test-power.c',
  'fixtures/sim/test-rw1062.c',
  'fixtures/sim/test-setup.c',
  'fixtures/sim/test-ssd1963-glass.c',
  'fixtures/sim/test-ssd1963-rules.c',
  'fixtures/sim/test-ssd1963.c',
  'fixtures/sim/test-unsteady.c',
  'fixtures/usb/test-mpsse.c',
  'patterns/test-counting.c',
  'station/actions/test-door.c',
  'station/bench/test-changeover.c',
  'station/bench/test-diagnosis.c',
  'station/common/test-language.c',
  'station/common/test-statistics.c',
  'station/controllers/test-rw1062.c',
  'station/feedback/test-feedback.c',
  'station/input/test-serials.c',
  'station/input/test-table.c',
  'station/judging/test-judge.c',
  'station/lots/test-closing.c',
  'station/lots/test-corrections.c',
  'station/lots/test-import.c',
  'station/lots/test-opening.c',
  'station/sampling/test-sampling.c',
  'station/sampling/test-switching.c',
  'station/spec/test-criteria.c',
  'station/spec/test-part-number.c',
  'ui/report/test-csv.c',
  'ui/report/test-histogram.c',
  'ui/report/test-views.c',
]

# These take many seconds, and ./run test --quick leaves them out.
slow_suites = [
  'db/test-journal.c',
  'station/bench/test-blame.c',
  'station/bench/test-instrumented.c',
  'station/bench/test-registry.c',
  'station/bench/test-touch.c',
  'station/controllers/test-nt7108.c',
  'station/controllers/test-ssd1963.c',
  'station/inspection/test-shift.c',
  'station/lots/test-answers.c',
  'station/lots/test-closed.c',
  'station/lots/test-decisions.c',
  'station/lots/test-switching.c',
  'station/lots/test-verdicts.c',
  'station/qualification/test-qualification.c',
  'station/soak/test-soak.c',
]

foreach source : suites + slow_suites
  is_slow = source in slow_suites
  name = source.replace('/test-', '-').replace('/', '-').replace('.c', '')
  test(
    name,
    executable(
      name,
      source,
      c_args: '-DBUILT_CATALOGUES="@0@"'.format(meson.project_build_root() / 'ui/po'),
      dependencies: [suite_dep, support_dep, report_dep, translations_dep],
    ),
    suite: is_slow ? ['slow'] : [],
    priority: is_slow ? 1 : 0,
    timeout: 600,
  )
endforeach

subdir('usb-standin')
subdir('window-probe')
subdir('campaign')
subdir('model')
subdir('bench')
subdir('torture')
subdir('fuzz')
