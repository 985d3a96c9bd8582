"""A closed lot shows what was stored, in every output."""
import csv
import hashlib

import pytest

from harness import RG
from lots import BROKEN, Lot, of_classes, of_units, open_lot
from pdf import Pdf
from test_corrections import BAD_CELL, reference
from test_released import SAMPLE

pytestmark = pytest.mark.quick


def test_later_reference_runs_leave_a_closed_lot_as_it_was(station):
    lot = open_lot(station, 1)
    lot.test(1, BROKEN, code=1)
    assert lot.do("show")["rules_version"] is None
    closed = lot.do("close", code=1)
    assert (closed["rules_version"], of_units(closed, "reference")) == (2, ["unconfirmed"])
    unit = lot.unit(1)
    reference(station, "--fault", BROKEN, "--void", "--operator", "Mei", code=3)
    reference(station)
    assert (lot.do("show"), lot.unit(1)) == (closed, unit)
    assert station.json("db", "check")["sound"]


def test_a_streak_that_ends_in_another_lot_puts_no_closed_unit_in_doubt(station):
    lot = open_lot(station, 2, part=RG)
    for number in (1, 2):
        lot.test(number, BAD_CELL, code=1)
    closed, unit = lot.do("close", code=1), lot.unit(1)
    later = open_lot(station, 2, part=RG, name="M")
    later.test(1, BAD_CELL, code=1)
    assert of_units(later.do("show"), "reference") == ["unconfirmed"]
    assert (lot.do("show"), lot.unit(1)) == (closed, unit)
    assert station.json("db", "check")["sound"]


def test_release_1s_stored_verdicts_are_shown_where_its_records_say_otherwise(station):
    station.execute(SAMPLE)
    station.execute("""
        DROP TRIGGER closings_no_update; DROP TRIGGER closed_classes_no_update;
        DROP TRIGGER closed_units_no_update;
        UPDATE closings SET verdict = 'ACCEPT', ng = 0;
        UPDATE closed_classes SET result = 'accepted', defectives = 0;
        UPDATE closed_units SET verdict = 'PASS', clauses = ''""")
    lot = Lot(station)
    shown = lot.do("show")
    assert (shown["verdict"], shown["ng"], shown["rules_version"]) == ("ACCEPT", 0, 1)
    assert of_classes(shown, "defectives") == [0, 0]
    assert [(unit["verdict"], unit["failed"], unit["reasons"], unit["counted_as"])
            for unit in shown["units"] if unit["position"]] == [("PASS", [], [], None)] * 4
    assert lot.unit(4)["verdict"] == "PASS"
    assert "NG" not in [finding["state"] for finding in lot.unit(4)["findings"]]
    assert "Decided by version 1 of the rules" in lot.show_text().out
    assert "stored when the lot was closed" in station.run("lot", "unit", "L", "L-004").out

    station.run("report", "lot", "--lot", "L", "--output", "lot.pdf")
    report = Pdf(station.folder / "lot.pdf")
    assert report.count("ACCEPT") and report.count("Rules version 1") and not report.count("REJECT")
    station.run("export", "--lot", "L", "--format", "csv", "--output", ".")
    with next(station.folder.glob("*units.csv")).open(encoding="utf-8-sig") as units:
        assert "NG" not in [row["verdict"] for row in csv.DictReader(units)]

    # The rules are still those that closed it, so they do not explain the difference.
    checked = station.json("db", "check", code=3)
    assert "rule_changes" not in checked
    assert any("closed as ACCEPT" in problem for problem in checked["problems"])


def test_check_only_notes_a_lot_that_other_rules_closed_otherwise(station):
    lot = open_lot(station, 1)
    lot.test(1, BROKEN, code=1)
    lot.do("close", code=1)
    guards = station.query("SELECT name, sql FROM sqlite_schema "
                           "WHERE name IN ('closings_no_update', 'journal_no_update')")

    def change(sql):
        station.execute("".join(f"DROP TRIGGER {name};" for name, _ in guards) + sql
                        + "".join(f";{guard}" for _, guard in guards))

    change("UPDATE closings SET verdict = 'ACCEPT', rules = 0")
    assert "rule_changes" not in station.json("db", "check", code=3)

    entries = station.json("db", "journal")["entries"]
    change(f"UPDATE journal SET hash = x'{hashlib.sha256(entries[-1].encode()).hexdigest()}' "
           f"WHERE number = {len(entries)}")
    checked = station.json("db", "check")
    assert (checked["sound"], checked["problems"], len(checked["rule_changes"])) == (True, [], 1)
    assert "Note: the rules have changed from version 0" in station.run("db", "check").out
    assert (lot.do("show")["verdict"], lot.do("show")["rules_version"]) == ("ACCEPT", 0)
