"""The records' file when it is moved, read-only, of another version, or being updated."""
import fcntl
import os
import pty
import shutil
import signal
import sqlite3
import subprocess
from contextlib import closing, contextmanager
from pathlib import Path

import pytest

from harness import BUILD, RX, wait_until
from lots import open_lot
from window import Window

VERSION_1 = (Path(__file__).parent / "records-v1.sql").read_text("utf-8")
SIM = ("--adapter", "sim")
GONE = "was moved, deleted or replaced while it was open"


def read_files(folder):
    """A -shm is only SQLite's index of the log, which any reader may make again."""
    return {path.name: b"" if path.name.endswith("-shm") else path.read_bytes()
            for path in folder.iterdir() if path.is_file()}


def run_under(station, wrapper, *arguments):
    return subprocess.run([*map(str, wrapper), BUILD / "lcmstation", *map(str, arguments)],
                          env=station.env, cwd=station.folder, capture_output=True, text=True,
                          check=False)


def mount_read_only(folder):
    if subprocess.run(["unshare", "-rm", "true"], capture_output=True, check=False).returncode:
        pytest.skip("the system allows no mount namespace")
    return ["unshare", "-rm", "sh", "-c", 'mount --bind -o ro "$0" "$0" && exec "$@"', folder]


def copy_while_open(station, folder, change, endings):
    """As a crash would leave it, with the change only in the log."""
    folder.mkdir()
    with closing(sqlite3.connect(station.db)) as db:
        db.executescript(change)
        for ending in endings:
            shutil.copy(f"{station.db}{ending}", folder / f"b.db{ending}")
    return folder / "b.db"


@pytest.mark.parametrize("command", [("lot", "run", "L", "--count", 500),
                                     ("soak", "--module", RX, "--serial", 1, "--hours", 1,
                                      "--interval", 0.1)])
def test_work_stops_when_the_file_is_moved_and_what_was_shown_is_in_it(station, command):
    open_lot(station, 500, "--mode", "production")
    work = station.start(*command, *SIM)
    wait_until(lambda: station.count("results") > 0 or work.poll(), "a result is stored")
    station.db = station.db.rename(station.folder / "moved.db")
    done = station.finish(work)
    assert done.code == 3 and GONE in done.err, done
    assert station.count("results") >= max(1, done.out.count("run PASS"))
    assert station.json("db", "check", "--db", station.db)["sound"]


def test_window_shows_no_pass_once_the_file_is_gone(station, screen):
    open_lot(station, 5)
    station.run("settings", "adapter", "sim")
    window = Window(station, screen)
    window.scan("QA")
    window.see("^Units: 0 of")
    window.press("F2")
    window.see("^Scan a serial$")
    station.db.unlink()
    window.scan("SN-1")
    window.see(GONE)
    assert "PASS" not in window.texts()
    window.close()


@pytest.mark.parametrize("is_read_only", [False, True])
@pytest.mark.parametrize("version, endings", [(1, None), (2, None), (1, [""]), (2, [""]),
                                              (1, ["", "-wal"]), (2, ["", "-wal", "-shm"])])
def test_check_and_restore_leave_their_file_as_it_is(station, version, endings, is_read_only):
    station.skip_leak_check()
    if version == 1:
        station.execute(VERSION_1)
    else:
        station.test(*SIM, part=RX)
    station.execute(f"PRAGMA journal_mode = {'WAL' if endings else 'DELETE'}")
    source = copy_while_open(station, station.folder / "media?#%41",
                             "CREATE VIEW latest AS SELECT 1", endings or [""])
    before = read_files(source.parent)
    wrapper = mount_read_only(source.parent) if is_read_only else []
    n_runs = station.count("runs")
    station.db = station.folder / "restored.db"
    for command in ("check", "--db", source), ("restore", source, "--db", station.db):
        done = run_under(station, wrapper, "db", *command)
        assert f"is sound. Runs: {n_runs}." in done.stdout, done
        assert read_files(source.parent) == before
    assert station.count("latest") == (endings != [""])


@pytest.mark.parametrize("damage", ["page", "guard"])
def test_damage_in_version_1_is_not_mended_before_it_is_seen(station, damage):
    station.execute(VERSION_1 + "; DROP TRIGGER runs_no_delete" * (damage == "guard"))
    if damage == "page":
        (page,), = station.query("SELECT rootpage FROM sqlite_schema WHERE name = 'runs'")
        with station.db.open("r+b") as file:
            file.seek((page - 1) * 4096)
            file.write(b"\xff" * 4096)
    assert not station.json("db", "check", code=3)["sound"]


@pytest.mark.parametrize("endings", [[""], ["", "-wal", "-shm"]])
def test_later_version_is_refused_byte_for_byte(station, endings):
    open_lot(station, 5)
    station.execute("PRAGMA user_version = 98")
    later = copy_while_open(station, station.folder / "later", "PRAGMA user_version = 99", endings)
    before = read_files(later.parent)
    for command in (("db", "check", "--db"), ("db", "restore", "--db", "new.db"),
                    ("lot", "list", "--db"), ("doctor", *SIM, "--db"),
                    ("test", "--module", RX, "--serial", 1, *SIM, "--db")):
        done = station.run(*command, later, code=3)
        assert "later version" in done.out + done.err and read_files(later.parent) == before


def test_read_only_disk_is_named_and_can_be_read(station):
    open_lot(station, 5)
    wrapper = mount_read_only(station.folder)
    assert run_under(station, wrapper, "lot", "list").stdout == station.run("lot", "list").out
    del station.env["LCMSTATION_DB"]
    test = ("test", "--module", RX, "--serial", 1, *SIM)
    for command in (test, (*test, "--db", station.db), ("doctor", *SIM), ("settings", "name", "x"),
                    ("lot", "close", "L", "--db", station.db), ("db", "restore", station.db)):
        done = run_under(station, wrapper, *command)
        assert done.returncode == 3 and "read-only" in (done.stdout + done.stderr).lower(), done


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can make another user's file")
def test_doctor_names_the_files_of_another_user(station):
    open_lot(station, 5)
    for ending in "-wal", "-shm":
        os.chown(station.write(f"records.db{ending}", ""), 54321, 54321)
    done = run_under(station, ["setpriv", "--bounding-set=-all"], "doctor", *SIM)
    assert done.returncode == 3 and "chown" in done.stdout
    assert all(f"{station.db}{ending} belongs to another user" in " ".join(done.stdout.split())
               for ending in ("-wal", "-shm"))


@contextmanager
def bad_disk(station, fault, number):
    before = station.env
    station.env = {**before, "LD_PRELOAD": str(BUILD / "tests/torture/libbad-disk.so"),
                   "ASAN_OPTIONS": before["ASAN_OPTIONS"] + ":verify_asan_link_order=0",
                   "LCM_DISK_FAULT": fault, "LCM_DISK_NUMBER": str(number),
                   "LCM_DISK_LOG": str(station.folder / "disk.log")}
    yield
    station.env = before


def test_doctor_tries_a_write(station):
    open_lot(station, 5)
    with bad_disk(station, "syncs", 1):
        assert "I/O error" in station.run("doctor", *SIM, code=3).out


def dump(path):
    with closing(sqlite3.connect(path)) as db:
        return db.execute("PRAGMA user_version").fetchone(), list(db.iterdump())


@pytest.mark.parametrize("fault", ["kill", "room"])
def test_update_is_whole_or_not_at_all(station, fault):
    """LCM_UPDATE_POINTS=1000 tries every write and sync."""
    station.skip_leak_check()
    station.execute(f"{VERSION_1}; PRAGMA journal_mode = WAL")
    old, old_bytes = dump(station.db), station.db.read_bytes()
    with bad_disk(station, "", 0):
        listed = station.run("lot", "list").out
    new = dump(station.db)
    n_calls = len((station.folder / "disk.log").read_text().split())
    last = n_calls if fault == "kill" else 3 * station.db.stat().st_size
    n_points = min(int(os.environ.get("LCM_UPDATE_POINTS", 7)), n_calls)
    codes, versions = set(), set()
    for point in range(1, n_points + 1):
        for path in station.folder.glob("records.db*"):
            path.unlink()
        station.db.write_bytes(old_bytes)
        with bad_disk(station, fault, last * point // n_points):
            codes.add(station.run("lot", "list", code=None).code)
        found = dump(station.db)
        assert found in (old, new)
        versions.add(found[0])
        assert station.run("lot", "list").out == listed and dump(station.db) == new
        assert dump(f"{station.db}.v1.bak") == old
        assert sorted(path.name for path in station.folder.glob("records.db*")) == [
            "records.db", "records.db.v1.bak"]
    assert versions == {old[0], new[0]}
    assert codes - {0} == {-signal.SIGKILL if fault == "kill" else 3}


@contextmanager
def update_elsewhere(station):
    """Holds the writers' turn on a file of version 1."""
    station.execute(f"{VERSION_1}; PRAGMA journal_mode = WAL")
    with closing(sqlite3.connect(station.db)) as db:
        db.execute("PRAGMA user_version")
        with open(f"{station.db}-wal", "rb") as log:
            fcntl.flock(log, fcntl.LOCK_EX)
            yield lambda: fcntl.flock(log, fcntl.LOCK_UN)


def test_processes_wait_for_one_update_and_a_terminal_shows_it(station):
    terminal, its_end = pty.openpty()
    with update_elsewhere(station) as let_go:
        watched = station.start("lot", "list", stderr=its_end)
        os.close(its_end)
        others = [station.start("lot", "list") for _ in range(2)]
        shown = b""
        while b"0%" not in shown:
            shown += os.read(terminal, 1000)
        assert b"Updating the records" in shown and not list(station.folder.glob("*.bak*"))
        let_go()
        first = station.finish(watched)
        assert {(done.code, done.out, done.err) for done in map(station.finish, others)} == {
            (0, first.out, "")}
        assert Path(f"{station.db}-wal").stat().st_size == 0
    os.close(terminal)
    assert dump(f"{station.db}.v1.bak")[0] == (1,) and station.json("db", "check")["sound"]


@pytest.mark.parametrize("language, title", [("en", "Updating the records"),
                                             ("zh_TW", "正在更新紀錄")])
def test_window_shows_the_update(station, screen, language, title):
    class Updating(Window):
        def find(self, kind, text=None):
            self.see(title)
            assert self.clipped() == []
            let_go()
            return super().find(kind, text)

    station.run("settings", "language", language)
    with update_elsewhere(station) as let_go:
        Updating(station, screen).close()
