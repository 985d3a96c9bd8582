"""What the first release stored opens whole."""
import hashlib
import json
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from harness import AGM, ROOT
from lots import Lot, all_good, of_classes, of_units
from pdf import Pdf
from released import HISTORY_DUMP, HISTORY_VALUES, read

pytestmark = pytest.mark.quick

SAMPLE = (Path(__file__).parent / "records-v1.sql").read_text("utf-8")
HISTORY = HISTORY_DUMP.read_text("utf-8")

# A new script gets a line. Never change one: files that the script made are in use.
SCRIPT_HASHES = {
    "1.sql": "9b2a6ebaeb27b331297ac3b7e48cb9f435a05d1defdc2f1a8941656d3befc8f4",
    "2.sql": "680484558cf199e7feceebc2eaafa49f760b36eda9d3fa31ecc479580853fbaa",
}
# Of HISTORY, once migrated. If it changes, `db check` calls every existing journal damaged.
LAST_ENTRY_HASH = "fde77b20c539c827ad8e3a8f9ca952229eb97df7bee42902a909ee63202afc45"


def keep_known_keys(now, then):
    """Leaves out the keys that were added since, and the words on what a tick rests on."""
    if isinstance(now, str):
        return now.replace("; by eye", "").replace(" at the bench's", "")
    if isinstance(now, dict) and isinstance(then, dict):
        return {key: keep_known_keys(now[key], then[key]) for key in now if key in then}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(keep_known_keys, now, then))
    return now


@pytest.mark.parametrize("dump", [SAMPLE, HISTORY], ids=["sample", "history"])
def test_every_row_is_still_there_and_sound(station, dump):
    station.execute(dump)
    assert station.json("lot", "list")["lots"] and station.query("PRAGMA user_version") > [(1,)]
    assert station.json("db", "check")["sound"]
    with closing(sqlite3.connect(":memory:")) as released:
        released.executescript(dump)
        tables = released.execute("SELECT name FROM sqlite_schema WHERE type = 'table'").fetchall()
        assert len(tables) == 36
        for table, in tables:
            columns = [row[1] for row in released.execute(f"PRAGMA table_info({table})")]
            select = f"SELECT {', '.join(set(columns) - {'overrules'})} FROM {table}"
            rows = released.execute(select).fetchall()
            assert rows and sorted(station.query(select), key=repr) == sorted(rows, key=repr), table


def test_each_reading_command_gives_what_it_gave(station):
    station.skip_leak_check()
    station.execute(HISTORY)
    then = dict(map(json.loads, HISTORY_VALUES.read_text("utf-8").splitlines()))
    assert len(then) == 29
    for command, values in then.items():
        assert keep_known_keys(read(station, command), values) == values, command


def test_overrules_become_rows_and_the_journal_is_always_the_same(station):
    station.execute(HISTORY)
    station.run("lot", "list")
    rows = station.query("SELECT feedback_id, unit_id, cause, entry_id FROM feedback_overrules")
    assert rows == [(2, 3, "no-function", None), (3, 4, "round-spots", None), (4, None, None, 2)]
    assert station.query("SELECT lower(hex(hash)) FROM journal WHERE action = 'format 1' "
                         "ORDER BY number DESC LIMIT 1") == [(LAST_ENTRY_HASH,)]


def test_work_goes_on_in_its_open_lots(station):
    station.skip_leak_check()
    station.execute(HISTORY)
    incoming, production = Lot(station, "C"), Lot(station, "P", AGM)
    incoming.test(2)
    incoming.answer(all_good(2))
    assert incoming.do("close")["verdict"] == "ACCEPT"
    production.import_rows("007,none\n")
    assert of_units(production.do("close"), "verdict") == ["PASS", "NG"]
    assert station.json("db", "check")["sound"]


def test_it_comes_to_the_same_verdicts(station):
    station.execute(SAMPLE)
    closed = Lot(station).do("show")
    assert (closed["verdict"], closed["supplier"]) == ("REJECT", "曜凌光電")
    assert of_units(closed, "verdict") == ["PASS", "PASS", "NG", "NG"]
    assert of_classes(closed, "defectives") == [1, 1]
    assert of_units(Lot(station, "P").do("show"), "verdict") == ["INCOMPLETE", "NG"]
    assert station.json("qualify", "verdict", "Q")["verdict"] == "PASS"


def test_it_can_be_reported_on(station):
    station.execute(SAMPLE)
    station.run("report", "unit", "--serial", "L-001", "--output", "unit.pdf")
    assert Pdf(station.folder / "unit.pdf").count("偏光片上的污點") == 1
    station.run("export", "--lot", "L", "--format", "xlsx", "--output", "L.xlsx")


def test_no_script_of_the_schema_is_ever_edited():
    assert {path.name: hashlib.sha256(path.read_bytes()).hexdigest()
            for path in ROOT.glob("db/schema/*.sql")} == SCRIPT_HASHES


def test_the_manual_names_every_table(station):
    station.run("lot", "open", "L", "--module", AGM, "--size", 1)
    named = set(re.findall(r"`(\w+)`", (ROOT / "docs/setup/records.md").read_text("utf-8")))
    tables = station.query("SELECT name FROM sqlite_schema WHERE type = 'table'")
    assert {table for table, in tables} - named == set()
