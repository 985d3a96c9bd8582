"""The commands that are tortured, and what has to be true of the records after any of them."""
import os
import pty
import re
import shutil
import subprocess
import time
from collections import Counter
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from sqlite3 import connect
from typing import Any, Iterator, Optional

from harness import BUILD, RX, Done, Station

Tally = Counter[str]
SIM = ("--adapter", "sim")
PROMPT = "l later: "
BYSTANDER = "bystander"


@dataclass(frozen=True)
class Job:
    name: str
    arguments: tuple[object, ...]
    tables: tuple[str, ...] = ()  # that it fills in one transaction
    report: str = ""  # what it prints once they are stored
    keys: str = ""  # typed at a terminal, one for each prompt


@dataclass
class Reference:
    """A job, and what it did when it was left in peace."""
    job: Job
    before: Optional[bytes]
    code: int = 0
    seconds: float = 0
    events: list[str] = field(default_factory=list)
    results: dict[str, Any] = field(default_factory=dict)
    rows: list[int] = field(default_factory=list)
    verdicts: Any = None

    def count(self, event: str) -> int:
        return sum(line.startswith(event) for line in self.events)


def open_lot(station: Station, size: int, *options: str, name: str = "L") -> None:
    station.run("lot", "open", name, "--module", RX, "--size", size, "--simulated", *options)


def list_lot_jobs(station: Station, size: int) -> list[Job]:
    """Take the lot L to its close. Its last unit fails its run, and its first has a finding."""
    rows = [f"L-{number:03},{'none' if number > 1 else 'bezel-marked'}\n"
            for number in range(1, size + 1)]
    findings = station.write("found.csv", "serial,defect\n" + "".join(rows))
    return [
        Job("lot run", ("lot", "run", "L", "--count", size, *SIM, "--fault",
                        f"L-{size:03}@nack-data")),
        Job("lot import", ("lot", "import", "L", findings), ("listings", "findings"),
            "Units imported"),
        Job("lot close", ("lot", "close", "L"),
            ("closings", "closed_classes", "closed_units"), "Lot L: "),
    ]


@contextmanager
def preloaded(station: Station, library: Path, **settings: str) -> Iterator[None]:
    plain = station.env
    station.env = {**plain, **settings, "LD_PRELOAD": str(library),
                   "ASAN_OPTIONS": plain["ASAN_OPTIONS"] + ":verify_asan_link_order=0"}
    try:
        yield
    finally:
        station.env = plain


def type_keys(process: "subprocess.Popen[str]", terminal: int, keys: str) -> str:
    """Returns what was printed meanwhile."""
    assert process.stdout is not None
    seen = ""
    for n_typed, key in enumerate(keys):
        while seen.count(PROMPT) <= n_typed:
            if not (more := os.read(process.stdout.fileno(), 65536)):
                return seen
            seen += more.decode(errors="replace")
        os.write(terminal, f"{key}\n".encode())
    return seen


def perform(station: Station, job: Job, fault: str = "", number: int = 0,
            kill_after_s: Optional[float] = None) -> Done:
    """Runs it on the bad disk, whose log read_events() then gives."""
    station.write("disk.log", "")
    terminal, stdin = pty.openpty() if job.keys else os.pipe()[::-1]
    with preloaded(station, BUILD / "tests/torture/libbad-disk.so", LCM_DISK_FAULT=fault,
                   LCM_DISK_NUMBER=str(number), LCM_DISK_LOG=str(station.folder / "disk.log")):
        process = station.start(*job.arguments, stdin=stdin)
    seen = type_keys(process, terminal, job.keys)
    if kill_after_s is not None:
        time.sleep(kill_after_s)
        process.kill()
    done = station.finish(process)
    os.close(terminal)
    os.close(stdin)
    return Done(done.code, seen + done.out, done.err)


def read_events(station: Station) -> list[str]:
    return str((station.folder / "disk.log").read_text()).split()


def restore(station: Station, content: Optional[bytes]) -> None:
    for path in station.db.parent.glob(f"{station.db.name}*"):
        path.unlink()
    if content is not None:
        station.db.write_bytes(content)


def read_results(station: Station) -> list[tuple[str, Any]]:
    """Each result's serial, and everything that belongs to it."""
    with closing(connect(station.db, timeout=30)) as db:
        return [(serial, (outcome, [[row[1:] for row in db.execute(
            f"SELECT * FROM {table} WHERE run_id = ?", (run,))]
            for table in ("steps", "measurements", "diagnoses")], is_suspect))
            for run, serial, outcome, is_suspect in db.execute(
                "SELECT id, serial, outcome, id IN (SELECT run_id FROM suspects) "
                "FROM runs JOIN results ON run_id = id "
                "WHERE serial <> ? ORDER BY id", (BYSTANDER,)).fetchall()]


def count_rows(station: Station, job: Job) -> list[int]:
    return [station.count(table) for table in job.tables]


def read_verdicts(station: Station, name: str = "L") -> Any:
    lot = station.json("lot", "show", name)
    return [lot[key] for key in ("verdict", "closed", "classes", "units")]


def rehearse(station: Station, job: Job) -> Reference:
    reference = Reference(job, station.db.read_bytes() if station.db.exists() else None)
    start = time.monotonic()
    done = perform(station, job)
    reference.seconds = time.monotonic() - start
    reference.code = done.code
    reference.events = read_events(station)
    reference.results = dict(read_results(station))
    reference.rows = count_rows(station, job)
    reference.verdicts = read_verdicts(station) if station.count("lots") else None
    assert done.code in (0, 1, 4) and job.report in done.out and all(reference.rows), done
    assert reference.count("write") and reference.count("sync"), "the bad disk is not in use"
    return reference


def list_reported(done: Done) -> list[tuple[str, str]]:
    """The serials and outcomes that `lot run` printed, or `test` of the serial 1."""
    found = re.findall(r'^(\S+): run (PASS|NG)$', done.out + done.err, re.MULTILINE)
    alone = re.search(r'^Run (PASS|NG)\.', done.out + done.err, re.MULTILINE)
    return found + ([("1", alone[1])] if alone else [])


def check_sound(station: Station) -> None:
    """Comes first after a mishap, so that it is the program that recovers the log."""
    reply = station.json("db", "check", code=None)
    if "error" in reply:  # It was still being made, which the next command must finish.
        assert station.query("SELECT name FROM sqlite_schema") == [], reply
        station.run("lot", "list")
        reply = station.json("db", "check")
    assert reply["sound"]


def check_records(station: Station, reference: Reference, done: Done) -> list[tuple[str, str]]:
    """Nothing that was reported is missing, and nothing is there in part. Returns the results."""
    check_sound(station)
    results = read_results(station)
    for serial, result in results:
        assert result == reference.results[serial], f"the result of {serial} is not whole"
    stored = [(serial, result[0]) for serial, result in results]
    assert len(dict(stored)) == len(stored), f"a unit was tested twice: {stored}"
    assert set(list_reported(done)) <= set(stored), f"a reported result is lost: {done}"
    rows = count_rows(station, reference.job)
    assert rows == reference.rows or not any(rows), f"half written: {rows}"
    if reference.job.report and reference.job.report in done.out:
        assert rows == reference.rows, f"reported, and lost: {done}"
    return stored


def show_outcomes(station: Station, serial: str) -> list[str]:
    return [run["outcome"] for run in station.json("history", serial)["runs"]]


def check_interrupted(station: Station, after_run: int = 0) -> int:
    """Runs without a result show as ABORTED. Returns how many there are."""
    runs = station.query("SELECT serial, (SELECT count(*) FROM runs WHERE serial = r.serial AND "
                         "id < r.id) FROM runs r WHERE id > ? AND serial <> ? AND id NOT IN "
                         "(SELECT run_id FROM results)", after_run, BYSTANDER)
    for serial, index in runs:
        assert show_outcomes(station, serial)[index] == "ABORTED", serial
    return len(runs)


@contextmanager
def explained(case: str) -> Iterator[None]:
    try:
        yield
    except AssertionError as failure:
        raise AssertionError(f"{case}: {failure}") from failure


@contextmanager
def new_station(folder: Path) -> Iterator[Station]:
    folder.mkdir()
    station = Station(folder)
    try:
        yield station
    finally:
        station.stop_all()
        shutil.rmtree(folder)
