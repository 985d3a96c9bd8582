"""What the benchmarks share: running a program, printing a table, and holding a target."""
import json
import subprocess
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Sequence


@dataclass
class Timing:
    seconds: float
    peak_mb: float
    output: str
    cpu_seconds: float

    def json(self) -> Any:
        return json.loads(self.output)


def get_median(timings: Sequence[Timing]) -> Timing:
    return sorted(timings, key=lambda timing: timing.seconds)[len(timings) // 2]


@dataclass
class Bench:
    build: Path
    scratch: Path
    missed: list[str] = field(default_factory=list)

    def run(self, program: str, *arguments: object, exits: Sequence[int] = (0,)) -> Timing:
        """Runs a program of the build. GNU time reads its memory, as a child of Python would start
        out with Python's."""
        with tempfile.NamedTemporaryFile("r") as usage:
            command = [str(self.build / program), *map(str, arguments)]
            start = time.perf_counter()
            done = subprocess.run(["/usr/bin/time", "-qf%M %U %S", "-o", usage.name, *command],
                                  capture_output=True, text=True)
            seconds = time.perf_counter() - start
            if done.returncode not in exits:
                raise SystemExit(f"{' '.join(command)} exited {done.returncode}: {done.stderr}")
            peak_kb, user_s, system_s = map(float, usage.read().split())
            return Timing(seconds, peak_kb / 1024, done.stdout, user_s + system_s)

    def median(self, program: str, *arguments: object, exits: Sequence[int] = (0,)) -> Timing:
        return get_median([self.run(program, *arguments, exits=exits) for _ in range(5)])

    def target(self, name: str, met: bool) -> None:
        print(f"  {'met   ' if met else 'MISSED'} {name}")
        if not met:
            self.missed.append(name)


def print_table(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(len(row[i]) for row in rows) for i in range(len(rows[0]))]
    print()
    for number, row in enumerate(rows):
        print("| " + " | ".join(cell.ljust(width) for cell, width in zip(row, widths)) + " |")
        if number == 0:
            print("|" + "|".join("-" * (width + 2) for width in widths) + "|")
    print()
