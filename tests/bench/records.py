"""Makes large databases quickly, of copies of units that the program itself has recorded. A copy
could not be slipped into a journal, so they are made in format 1, which the program then migrates.
"""
import random
import sqlite3
from contextlib import closing
from pathlib import Path

from harness import Bench, Timing

FORMAT_1 = Path(__file__).resolve().parents[2] / "db/schema/1.sql"
APPLICATION_ID = 0x4C434D53
PART = "RG12864B-BIW-V"
UUID = "lower(printf('%s-%s-4%.3s-8%.3s-%s', " + ", ".join(
    f"hex(randomblob({size}))" for size in (4, 2, 2, 2, 6)) + "))"
SCATTER = "(random() % 1000 + random() % 1000 + random() % 1000) / 30000.0"


def turn_into_format_1(path: Path) -> None:
    """Keeps just the tables and columns that format 1 has."""
    newer = path.rename(path.with_suffix(".newer"))
    with closing(sqlite3.connect(path)) as db, db:
        db.executescript(f"PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = 1; "
                         f"BEGIN; {FORMAT_1.read_text('utf-8')} COMMIT; PRAGMA journal_mode = WAL")
        db.execute("ATTACH ? AS newer", (str(newer),))
        for table, in db.execute("SELECT name FROM sqlite_schema WHERE type = 'table'").fetchall():
            columns = ", ".join(row[1] for row in db.execute(f"PRAGMA table_info({table})"))
            if get(db, f"SELECT count(*) FROM newer.{table}") > 0:
                db.execute(f"INSERT INTO {table} SELECT {columns} FROM newer.{table}")
    newer.unlink()


def migrate(bench: Bench, path: Path) -> Timing:
    """By a command that has little else to do. The copy that it keeps is deleted."""
    timing = bench.run("lcmstation", "soak", "list", "--db", path)
    path.with_name(f"{path.name}.v1.bak").unlink()
    return timing


def copy_rows(db: sqlite3.Connection, table: str, where: str, count: int, **changed: str) -> None:
    """Adds `count` copies of each chosen row. In the SQL of `changed`, n counts them from 1."""
    values = {"uuid": UUID, "id": "NULL", **changed}
    columns = [values.get(row[1], row[1]) for row in db.execute(f"PRAGMA table_info({table})")]
    db.execute(f"WITH RECURSIVE copies (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies "
               f"WHERE n < {count}) INSERT INTO {table} SELECT {', '.join(columns)} "
               f"FROM copies CROSS JOIN {table} WHERE {where}")


def get(db: sqlite3.Connection, sql: str, *values: object) -> int:
    return int(db.execute(sql, values).fetchone()[0])


def copy_unit(db: sqlite3.Connection, run_id: int, count: int, lot_id: str, serial: str) -> None:
    """Of a unit with this one run, and with its readings scattered. The last two are SQL."""
    unit_id = get(db, "SELECT unit_id FROM runs WHERE id = ?", run_id)
    new_unit = f"{get(db, 'SELECT max(id) FROM units')} + n"
    new_run = f"{get(db, 'SELECT max(id) FROM runs')} + n"
    copy_rows(db, "units", f"id = {unit_id}", count, id=new_unit, lot_id=lot_id, serial=serial)
    copy_rows(db, "runs", f"id = {run_id}", count, id=new_run, unit_id=new_unit, serial=serial)
    for table in ("results", "steps", "diagnoses"):
        copy_rows(db, table, f"run_id = {run_id}", count, run_id=new_run)
    copy_rows(db, "measurements", f"run_id = {run_id}", count, run_id=new_run,
              value=f"round(value * (1 + {SCATTER}), 3)")


def make_lot(bench: Bench, path: Path, name: str, size: int, n_left: int = 0) -> None:
    """A production lot, all but `n_left` of whose units have passed the automatic test."""
    bench.run("lcmstation", "lot", "open", name, "--module", PART, "--size", size, "--mode",
              "production", "--simulated", "--supplier", "曜凌光電", "--db", path)
    bench.run("lcmstation", "test", "--module", PART, "--serial", f"{name}-000000", "--lot", name,
              "--adapter", "sim", "--db", path)
    turn_into_format_1(path)
    with closing(sqlite3.connect(path)) as db, db:
        copy_unit(db, get(db, "SELECT max(id) FROM runs"), size - n_left - 1, "lot_id",
                  f"printf('{name}-%06d', n)")
    migrate(bench, path)


def write_findings(path: Path, name: str, size: int) -> None:
    """One unit in ten has something on it."""
    draw = random.Random(1)
    kinds = ["spot"] * 8 + ["bubble"] * 4 + ["line"] * 2 + ["display-spot"]
    clauses = ["bezel-marked", "backlight-dark", "1.1", "1.2", "1.8", "8.1", "11.4"]
    rows = ["serial,defect,length_mm,width_mm,x_mm,y_mm,note"]
    for number in range(size):
        chance = draw.random()
        found = f"{draw.choice(clauses)},,,,," if chance < 0.01 else "none,,,,,"
        if chance > 0.91:
            found = (f"{draw.choice(kinds)},{draw.uniform(0.1, 0.6):.2f},"
                     f"{draw.uniform(0.01, 0.1):.2f},{draw.triangular(0, 60, 50):.1f},"
                     f"{draw.uniform(0, 32):.1f},偏光片上的污點")
        rows.append(f"{name}-{number:06},{found}")
    path.write_text("\n".join(rows) + "\n", "utf-8")
