"""The fault campaign of docs/develop/coverage.md."""
import subprocess

from harness import Bench

RUNS = 20_000


def measure(bench: Bench) -> None:
    done = subprocess.run([str(bench.build / "tests/campaign/campaign"), str(RUNS)])
    bench.target(f"no escape and no good module blamed in {RUNS:,} runs", done.returncode == 0)
