"""What exceeds docs/reference/files.md's limits is refused, and no output lands on the records."""
import sqlite3
import subprocess
from contextlib import closing

import pytest

from harness import RX
from lots import COLUMNS, open_lot

TABLE_READERS = [
    ("lot", "import", "L"),
    ("readings", "import", "L"),
    ("feedback", "import", "L", "--by", "QA"),
    ("lot", "run", "L", "--adapter", "sim", "--serials"),
]
PATTERNS = ("patterns", "--module", RX)
PLANT_FILES = [
    (f"plant/modules/{RX}.module", PATTERNS, "256 KiB"),
    ("plant/criteria/monochrome-rx2402a.criteria", ("criteria", "--module", RX), "256 KiB"),
    ("plant/wiring/rw1062-direct.wiring",
     ("test", "--module", RX, "--serial", "1", "--adapter", "sim"), "256 KiB"),
    ("plant/forms/feedback.form", ("feedback", "show", "L"), "256 KiB"),
    (".config/lcmstation/settings.ini", ("settings",), "64 KiB"),
]


def dump(station):
    with closing(sqlite3.connect(station.db)) as db:
        return list(db.iterdump())


@pytest.fixture
def lot(station):
    """An open lot, whose records the test must leave as they are."""
    opened = open_lot(station, 5)
    before = dump(station)
    yield opened
    assert dump(station) == before


def refuse(station, *arguments):
    return station.run(*arguments, code=2).err


@pytest.mark.parametrize("command", TABLE_READERS, ids=lambda command: "-".join(command[:2]))
def test_a_table_that_is_endless_or_a_folder_or_has_a_long_cell_is_refused(station, lot, command):
    long_cell = station.write("long.csv", "serial,defect,name,value,line,answer\n" + "x" * 10001)

    assert "larger than the limit of 64 MiB" in refuse(station, *command, "/dev/zero")
    assert "Is a directory" in refuse(station, *command, station.folder)
    assert "limit of 10000 characters" in refuse(station, *command, long_cell)


@pytest.mark.parametrize("source, command, cause", [
    (["yes", "1,none"], TABLE_READERS[0], "standard input: the file is larger than the limit"),
    (["cat", "/dev/zero"], TABLE_READERS[3], "one line of printable"),
])
def test_an_endless_pipe_is_refused(station, lot, source, command, cause):
    with subprocess.Popen(source, stdout=subprocess.PIPE) as writer:
        done = station.finish(station.start(*command, "-", stdin=writer.stdout), None)
    assert done.code == 2 and cause in done.err


def test_too_many_findings_on_a_unit_store_none(station, lot):
    path = station.write("many.csv", COLUMNS + "1,bezel-marked\n" * 10001)

    assert "at most 10000 findings" in refuse(station, "lot", "import", "L", path)


def test_a_serial_may_be_as_long_as_the_limit_and_no_longer(station):
    judge = ("judge", "--module", RX, "-")

    station.run(*judge, stdin=f"{COLUMNS}{'S' * 200},none\n")
    assert "200 characters" in station.run(*judge, stdin=f"{COLUMNS}{'S' * 201},none\n", code=2).err


@pytest.mark.parametrize("name, command, limit", PLANT_FILES, ids=[row[0] for row in PLANT_FILES])
def test_an_endless_file_of_the_plant_is_refused(station, lot, name, command, limit):
    path = station.folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.symlink_to("/dev/zero")

    assert f"larger than the limit of {limit}" in refuse(station, *command)


def test_a_folder_is_no_profile(station):
    assert "Is a directory" in refuse(station, "patterns", "--module", station.folder)


def test_a_key_file_may_reach_its_limits_and_not_pass_them(station):
    start = f"[file]\nextends = {RX}\n"
    taken = len(station.json("limits", "--module", RX)["limits"])

    def load(text, code):
        station.write(PLANT_FILES[0][0], text)
        return station.run(*PATTERNS, code=code).err

    def limits(count):
        return start + "".join(f"[limit n{n}]\ntitle = N\nunit = V\nmax = 1\n"
                               for n in range(count))

    load(start.ljust(256 * 1024, "#"), 0)
    assert "limit of 256 KiB" in load(start.ljust(256 * 1024 + 1, "#"), 2)
    load(f"{start}[module]\nmaker = {'點' * 10000}", 0)
    assert "[module] maker: longer than the limit of 10000" in load(
        f"{start}[module]\nmaker = {'點' * 10001}", 2)
    load(limits(900 - taken), 0)
    assert "more groups than the limit of 1000" in load(limits(1001 - taken), 2)


@pytest.mark.parametrize("command", [
    ("test", "--serial", "1", "--adapter", "sim", "--trace"),
    ("soak", "--serial", "1", "--hours", "0.01", "--adapter", "sim", "--log-file"),
    ("pattern", "all-on", "--no-module", "--png"),
], ids=lambda command: command[0])
def test_an_output_never_lands_on_the_records(station, lot, command):
    before = station.db.read_bytes()
    (station.folder / "link").symlink_to(station.db)

    for name in ("records.db", "records.db-wal", "link"):
        assert "holds the station's records" in refuse(station, *command, name, "--module", RX)
    assert station.db.read_bytes() == before
