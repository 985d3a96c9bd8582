"""Years of records: their migration, everyday work on them, and the room that they take."""
import os
import sqlite3
import statistics
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from harness import Bench, Timing, print_table
from records import PART, copy_rows, migrate, turn_into_format_1

SIZES = 100_000, 1_000_000
LOT_SIZE = 800
SAMPLE = 80  # for both classes
N_FRESH_LOTS = 25
TARGET_MS = 10
MAX_MIGRATION_S = 300
MAX_MEMORY_GROWTH = 1.25  # for ten times the runs
MAX_RUN_BYTES = 1_881


@dataclass
class Figures:
    old_run_bytes: float
    migration: Timing
    run_bytes: float
    fresh_run_bytes: float
    jobs_ms: dict[str, list[float]]


def record_lot(bench: Bench, path: Path, name: str) -> None:
    """Closed, with a spot on every tenth unit."""
    findings = bench.scratch / "findings.csv"
    findings.write_text("serial,defect,length_mm\n" + "".join(
        f"{name}-{n:03},{'none,' if n % 10 else 'spot,0.15'}\n" for n in range(1, SAMPLE + 1)))
    for command in (("open", name, "--module", PART, "--size", str(LOT_SIZE), "--simulated"),
                    ("run", name, "--count", str(SAMPLE), "--adapter", "sim"),
                    ("import", name, str(findings))):
        bench.run("lcmstation", "lot", *command, "--db", path, exits=(0, 4))
    bench.run("lcmstation", "lot", "close", name, "--db", path)


def copy_lots(path: Path, count: int) -> None:
    """Adds copies of the first lot, an hour apart, from L1 on. Their ids follow on from its own."""
    lot, unit, run, listing, own = (f"{column} + n * {step}" for column, step in (
        ("lot_id", 1), ("unit_id", SAMPLE), ("run_id", SAMPLE), ("listing_id", SAMPLE),
        ("id", SAMPLE)))
    at = "strftime('%Y-%m-%dT%H:%M:%fZ', at, n || ' hours')"
    with closing(sqlite3.connect(path)) as db, db:
        db.executescript("PRAGMA cache_size = -1000000; PRAGMA journal_mode = OFF")
        copy_rows(db, "lots", "id = 1", count, id="1 + n", name="'L' || n", at=at)
        for table in ("plans", "closings", "closed_classes"):
            copy_rows(db, table, "lot_id = 1", count, lot_id=lot, at=at)
        copy_rows(db, "switch_events", "id <= 2", count, lot_id=lot, at=at)
        for table in ("units", "runs", "listings"):
            copy_rows(db, table, f"id <= {SAMPLE}", count, id=own, lot_id=lot, unit_id=unit,
                      run_id=run, serial="'L' || n || substr(serial, 2)", at=at)
        for table in ("results", "steps", "measurements", "diagnoses"):
            copy_rows(db, table, f"run_id <= {SAMPLE}", count, run_id=run, at=at)
        for table in ("findings", "closed_units"):
            copy_rows(db, table, f"unit_id <= {SAMPLE}", count, unit_id=unit, run_id=run,
                      listing_id=listing, at=at)
        db.executescript("PRAGMA journal_mode = WAL")


def count_used_bytes(path: Path) -> int:
    """A migrated file has free pages, which new runs fill before it grows."""
    with closing(sqlite3.connect(path)) as db:
        return int(db.execute("SELECT (page_count - freelist_count) * page_size FROM "
                              "pragma_page_count, pragma_freelist_count, pragma_page_size"
                              ).fetchone()[0])


def weigh_fresh_run(bench: Bench, path: Path) -> float:
    """The file's growth, with serials as long as those of the largest database."""
    before = count_used_bytes(path)
    for number in range(N_FRESH_LOTS):
        record_lot(bench, path, f"L{SIZES[-1] // SAMPLE + number}")
    return (count_used_bytes(path) - before) / (N_FRESH_LOTS * SAMPLE)


def measure_size(bench: Bench, first_lot: bytes, n_runs: int) -> Figures:
    path = bench.scratch / "scale.db"
    n_copies = n_runs // SAMPLE - 1
    path.write_bytes(first_lot)
    turn_into_format_1(path)
    copy_lots(path, n_copies)
    old_bytes = path.stat().st_size
    migration = migrate(bench, path)
    new_bytes = path.stat().st_size
    bench.run("lcmstation", "lot", "open", "NEW", "--module", PART, "--size", LOT_SIZE,
              "--simulated", "--db", path)
    os.sync()
    jobs_ms = bench.run("tests/bench/time-records", path, "NEW", n_copies).json()
    fresh_bytes = weigh_fresh_run(bench, path)
    path.unlink()
    return Figures(old_bytes / n_runs, migration, new_bytes / n_runs, fresh_bytes, jobs_ms)


def measure(bench: Bench) -> None:
    path = bench.scratch / "recorded.db"
    record_lot(bench, path, "L")
    small, large = both = [measure_size(bench, path.read_bytes(), size) for size in SIZES]
    print(f"A database of closed lots of {SAMPLE} units: the median, and the slowest, of 21 tries.")
    print_table([
        ["", *(f"{size:,} runs" for size in SIZES)],
        ["Migration", *(f"{at.migration.seconds:.0f} s" for at in both)],
        ["Its CPU time", *(f"{at.migration.cpu_seconds:.0f} s" for at in both)],
        ["Its peak memory", *(f"{at.migration.peak_mb:.0f} MB" for at in both)],
        ["Bytes for a run, in format 1", *(f"{at.old_run_bytes:,.0f}" for at in both)],
        ["Bytes for a run, migrated", *(f"{at.run_bytes:,.0f}" for at in both)],
        ["Bytes for a run, freshly written", *(f"{at.fresh_run_bytes:,.0f}" for at in both)],
        *([job, *(f"{statistics.median(at.jobs_ms[job]):.1f} ms, {max(at.jobs_ms[job]):.1f} ms"
                  for at in both)] for job in large.jobs_ms)])
    bench.target(f"the migration in under {MAX_MIGRATION_S} s",
                 large.migration.seconds < MAX_MIGRATION_S)
    bench.target(f"ten times the runs in at most {MAX_MEMORY_GROWTH} times the memory",
                 large.migration.peak_mb <= MAX_MEMORY_GROWTH * small.migration.peak_mb)
    bench.target(f"a run in at most {MAX_RUN_BYTES:,} bytes",
                 max(small.run_bytes, large.run_bytes, large.fresh_run_bytes) <= MAX_RUN_BYTES)
    bench.target(f"each job in under {TARGET_MS} ms", all(
        statistics.median(tries) < TARGET_MS for at in both for tries in at.jobs_ms.values()))
