"""`db check`, `db backup` and `db restore`."""
import contextlib
import resource
import sqlite3

import pytest

from harness import RX, wait_until
from lots import BROKEN, MINOR, all_good, open_lot


@pytest.fixture
def lot(station):
    made = open_lot(station, 5)
    made.run(4)
    made.test(5, BROKEN, code=1)
    made.answer({**all_good(5), 2: MINOR})
    made.do("close", code=1)
    return made


def test_sound_records_are_counted(station, lot):
    assert station.json("db", "check") == {"sound": True, "problems": [], "run_count": 5,
                                           "lot_count": 1, "unit_count": 5}


@pytest.mark.parametrize("table, change, problem", [
    ("closings", "UPDATE closings SET verdict = 'ACCEPT'", "closed as ACCEPT, but its units come"),
    ("closed_classes", "UPDATE closed_classes SET defectives = 0", "with other counts"),
    ("closed_units", "UPDATE closed_units SET verdict = 'PASS'", "unit L-002 comes to NG"),
    ("findings", "DELETE FROM findings", "unit L-002 comes to PASS"),
    ("results", "UPDATE results SET outcome = 'PASS'", "its steps and diagnoses: 5"),
    ("steps", "DELETE FROM steps WHERE run_id = 3", "its steps and diagnoses: 3"),
    ("measurements", "UPDATE measurements SET outcome = 'PASS'", "passed outside its limits"),
    ("documents", "UPDATE documents SET text = text || ' '", f"copy of {RX} was changed"),
    ("runs", "DELETE FROM runs WHERE id = 1", "is missing: results to runs"),
    ("voids", "", "no longer guarded against changes: voids"),
])
def test_tampering_is_found(station, lot, table, change, problem):
    station.execute(f"DROP TRIGGER {table}_no_update; DROP TRIGGER {table}_no_delete; {change}")
    checked = station.json("db", "check", code=3)
    assert not checked["sound"] and any(problem in text for text in checked["problems"])


def test_damaged_page_is_found_and_not_backed_up(station, lot):
    (page,), = station.query("SELECT rootpage FROM sqlite_schema WHERE name = 'steps'")
    with station.db.open("r+b") as file:
        file.seek((page - 1) * 4096)
        file.write(b"\xff" * 4096)
    assert "NOT sound" in station.run("db", "check", code=3).out
    assert "damaged" in station.run("db", "backup", "copy.db", code=3).err
    assert not list(station.folder.glob("copy.db*"))


def test_backup_of_a_live_database_restores(station, lot):
    open_lot(station, 500, "--mode", "production", name="P")
    batch = station.start("lot", "run", "P", "--count", 500, "--adapter", "sim", stdout=None)
    wait_until(lambda: station.count("results") > 8, "the batch is under way")
    n_before = station.count("results")
    station.run("db", "backup", "copy.db")
    assert batch.poll() is None
    station.stop_all()
    assert [path.name for path in station.folder.glob("copy.db*")] == ["copy.db"]
    shown = lot.do("show")
    assert "is never replaced" in station.run("db", "restore", "copy.db", code=2).err
    for path in station.folder.glob("records.db*"):
        path.unlink()
    assert station.json("db", "restore", "copy.db")["sound"]
    assert station.count("results") >= n_before and lot.do("show") == shown
    station.test("--adapter", "sim", "--lot", "P", part=RX, serial="after")


def test_backup_never_replaces_records(station, lot):
    assert "holds the station's records" in station.run("db", "backup", station.db, code=2).err
    station.test("--adapter", "sim", "--db", "other.db", part=RX)
    assert "holds records that" in station.run("db", "backup", "other.db", code=3).err
    station.run("db", "backup", "used.db")
    station.write("used.db-live", "")
    assert "a station works on" in station.run("db", "backup", "used.db", code=3).err
    assert "no folder" in station.run("db", "backup", "absent/copy.db", code=2).err


def test_backup_never_replaces_another_programs_database(station, lot):
    stock = station.folder / "stock.db"
    with contextlib.closing(sqlite3.connect(stock)) as other:
        other.executescript("CREATE TABLE stock (part); INSERT INTO stock VALUES ('R1')")
    before = stock.read_bytes()
    assert "not an lcmstation database" in station.run("db", "backup", stock, code=3).err
    assert stock.read_bytes() == before


@pytest.mark.parametrize("left", ["new.db-wal", "new.db-live"])
def test_restore_names_what_a_moved_database_left(station, lot, left):
    station.write(left, "")
    refused = station.run("db", "restore", station.db, "--db", "new.db", code=3)
    assert f"{left} is left from a database that was moved" in refused.err
    assert [path.name for path in station.folder.glob("new.db*")] == [left]


def test_backup_replaces_an_earlier_one_and_never_a_later(station, lot):
    station.run("db", "backup", "early.db")
    open_lot(station, 5, name="NEW")
    station.run("db", "backup", "late.db")
    before = (station.folder / "late.db").read_bytes()
    assert "lacks" in station.run("db", "backup", "late.db", "--db", "early.db", code=3).err
    assert "is a database" in station.run("lot", "template", "L", "--output", "late.db", code=2).err
    assert (station.folder / "late.db").read_bytes() == before
    station.run("db", "backup", "late.db")


@pytest.mark.parametrize("command", [
    ("db", "backup"), ("lot", "template", "P", "--output"),
    ("readings", "template", "P", "--output"), ("feedback", "template", "P", "--output"),
    ("export", "--lot", "P", "--format", "xlsx", "--output")])
def test_a_persons_file_is_kept_and_the_stations_own_is_replaced(station, command):
    def kept():
        return {path.name: path.read_bytes() for path in station.folder.glob("out.*")}

    production = open_lot(station, 5, "--mode", "production", name="P")
    out = station.write("out", "a day's work")
    done = station.run(*command, "out", "--json")
    assert "kept as out.1" in done.err and "kept as out.1" in done.json["output_warning"]
    production.test(1)
    assert "output_warning" not in station.json(*command, "out")
    assert kept() == {"out.1": b"a day's work"}
    changed = out.read_bytes() + b"filled in"
    out.write_bytes(changed)
    assert "kept as out.2" in station.run(*command, "out").err
    assert kept() == {"out.1": b"a day's work", "out.2": changed} and out.read_bytes() != changed


def test_damaged_records_never_replace_a_backup(station, lot):
    station.run("db", "backup", "good.db")
    station.execute("DROP TRIGGER steps_no_delete; DELETE FROM steps")
    assert "records are damaged" in station.run("db", "backup", "good.db", code=3).err
    assert station.json("db", "check", "--db", "good.db")["sound"]
    station.run("db", "backup", "evidence.db")


def test_full_disk_leaves_the_earlier_backup(station, lot):
    earlier = station.write("copy.db", "earlier")
    done = station.finish(station.start(
        "db", "backup", "copy.db",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (40_000, 40_000))))
    assert done.code == 3 and "cannot write copy.db" in done.err
    assert list(station.folder.glob("copy.db*")) == [earlier] and earlier.read_text() == "earlier"


@pytest.mark.parametrize("content", ["", "no database at all"])
def test_only_records_are_restored(station, content):
    station.write("copy.db", content)
    assert "not an lcmstation database" in station.run("db", "restore", "copy.db", code=3).err
    assert not station.db.exists()


@pytest.mark.parametrize("command", [("check",), ("backup", "copy.db")])
def test_missing_database_is_not_sound(station, command):
    assert "there is no database" in station.run("db", *command, code=3).err
    assert not list(station.folder.glob("*.db"))


@pytest.mark.parametrize("command", [("check",), ("backup", "copy.db")])
def test_emptied_database_is_not_sound(station, command):
    station.db.touch()
    assert "not an lcmstation database" in station.run("db", *command, code=3).err
    assert station.db.read_bytes() == b""
