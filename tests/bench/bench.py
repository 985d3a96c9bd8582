"""Measures the figures of docs/develop/performance.md and coverage.md.
Usage: bench.py BUILD [SECTION]..."""
import sys
import tempfile
from pathlib import Path

import campaign
import durability
import findings
import growth
import histories
import modules
import reports
import scale
from harness import Bench

SECTIONS = {"modules": modules.measure, "instrumented": modules.measure_instrumented,
            "findings": findings.measure, "reports": reports.measure, "scale": scale.measure,
            "growth": growth.measure,
            "durability": durability.measure, "campaign": campaign.measure,
            "histories": histories.measure}


def main() -> int:
    names = sys.argv[2:] or list(SECTIONS)
    if not set(names) <= set(SECTIONS):
        raise SystemExit(f"the sections are: {', '.join(SECTIONS)}")
    build = Path(sys.argv[1]).resolve()
    with tempfile.TemporaryDirectory(dir=build) as scratch:
        bench = Bench(build, Path(scratch))
        for name in names:
            SECTIONS[name](bench)
    return 1 if bench.missed else 0


if __name__ == "__main__":
    sys.exit(main())
