"""What the first release stored opens whole."""
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from harness import AGM, ROOT
from lots import Lot, of_classes, of_units
from pdf import Pdf

pytestmark = pytest.mark.quick

SAMPLE = (Path(__file__).parent / "records-v1.sql").read_text("utf-8")


@pytest.fixture(autouse=True)
def records(station):
    station.execute(SAMPLE)


def test_every_row_is_still_there_and_sound(station):
    assert station.json("db", "check")["sound"]
    with closing(sqlite3.connect(":memory:")) as released:
        released.executescript(SAMPLE)
        tables = released.execute("SELECT name FROM sqlite_schema WHERE type = 'table'").fetchall()
        assert len(tables) == 36
        for table, in tables:
            cursor = released.execute(f"SELECT * FROM {table}")
            columns = ", ".join(f'"{column[0]}"' for column in cursor.description)
            rows = cursor.fetchall()
            assert rows and set(station.query(f"SELECT {columns} FROM {table}")) == set(rows)


def test_it_comes_to_the_same_verdicts(station):
    closed = Lot(station).do("show")
    assert (closed["verdict"], closed["supplier"]) == ("REJECT", "曜凌光電")
    assert of_units(closed, "verdict") == ["PASS", "PASS", "NG", "NG"]
    assert of_classes(closed, "defectives") == [1, 1]
    assert of_units(Lot(station, "P").do("show"), "verdict") == ["INCOMPLETE", "NG"]
    assert station.json("qualify", "verdict", "Q")["verdict"] == "PASS"
    assert station.json("soak", "show", 1)["verdict"] == "PASS"
    assert "Touch panel PASS" in station.run("touch", "show", "--serial", "007").out
    assert "合格" in station.run("feedback", "show", "L").out


def test_it_can_be_reported_on_and_added_to(station):
    station.run("report", "unit", "--serial", "L-001", "--output", "unit.pdf")
    assert Pdf(station.folder / "unit.pdf").count("偏光片上的污點") == 1
    station.run("export", "--lot", "L", "--format", "xlsx", "--output", "L.xlsx")
    lot = Lot(station, "P", AGM)
    lot.import_rows("007,none\n")
    assert lot.do("close")["verdict"] == "ACCEPT"


def test_a_new_file_has_the_released_schema_or_a_later_version(station):
    """So that the released script is never edited."""
    schema = "SELECT sql FROM sqlite_schema ORDER BY name"
    released = station.query(schema)
    station.db.unlink()
    station.run("lot", "open", "L", "--module", AGM, "--size", 1)
    assert station.query(schema) == released or station.query("PRAGMA user_version") > [(1,)]


def test_the_manual_names_every_table(station):
    named = set(re.findall(r"`(\w+)`", (ROOT / "docs/setup/records.md").read_text("utf-8")))
    tables = station.query("SELECT name FROM sqlite_schema WHERE type = 'table'")
    assert {table for table, in tables} - named == set()
