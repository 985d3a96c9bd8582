"""Retests, corrections, the reference module and imports."""
import pytest

from harness import RG, RX
from lots import (ABSENT, BROKEN, GOOD, MAJOR, MINOR, SIGNED, UNDECIDED, of_classes, of_units,
                  open_lot)

PIN = "fixture-stuck=DB6:0"
BAD_CELL = "cell=CS1:0:0:0:1"
OTHER_LABEL = "RX2402A-FHY"


@pytest.fixture
def lot(station):
    return open_lot(station, 8)


def reference(station, *options, part=RX, code=0):
    return station.json("selftest", "--reference", "--module", part, "--adapter", "sim", *options,
                        code=code)


def finding_states(unit):
    return [finding["state"] for finding in unit["findings"]]


def test_ng_stands_through_a_passed_retest_until_it_is_voided(lot):
    lot.test(1, BROKEN, code=1)
    retest = lot.test(1, code=1)
    assert (retest["outcome"], retest["verdict"]) == ("PASS", "NG")
    assert lot.answer({1: GOOD}, *SIGNED)["verdict"] == "REJECT"
    lot.refuse("void", "L-001", "--by", "Mei", "--reason", " ")
    lot.refuse("void", "L-001", "--by", " ", "--reason", "loose cable")

    unit = lot.correct("void", 1, *SIGNED)
    first, second = unit["runs"]
    assert (unit["verdict"], first["outcome"], second["voided"]) == ("PASS", "NG", None)
    assert (first["voided"]["by"], first["voided"]["reason"]) == ("Mei", "looked again")
    assert "no failed run" in lot.refuse("void", "L-001", *SIGNED)


def test_failed_retest_makes_a_passed_unit_ng(lot):
    lot.test(1)
    lot.answer({1: GOOD})
    assert lot.test(1, BROKEN, code=1)["verdict"] == "NG"


def test_void_takes_one_run_and_only_of_that_unit(lot):
    first, second, other = (lot.test(unit, BROKEN, code=1)["run"] for unit in (1, 1, 2))
    assert "no run" in lot.refuse("void", "L-001", "--run", other, *SIGNED)
    assert "no unit" in lot.refuse("void", "L-003", *SIGNED)
    assert lot.correct("void", 1, "--run", first, *SIGNED)["verdict"] == "NG"
    assert lot.correct("void", 1, "--run", second, *SIGNED)["position"] is None


def test_unit_with_every_record_voided_leaves_the_sample(station):
    lot = open_lot(station, 1)
    lot.test("typo")
    lot.import_rows(f"typo,{MAJOR}\n")
    lot.correct("void", "typo", "--all", *SIGNED)
    lot.test(1)
    standing = lot.answer({1: GOOD})
    assert (standing["verdict"], of_units(standing, "position")) == ("ACCEPT", [None, 1])
    assert "more units than its size" in lot.test("typo", code=2)["error"]


def test_empty_answer_keeps_its_place_until_retested_voided_or_confirmed(lot):
    for unit in (1, 2, 3):
        assert lot.test(unit, ABSENT, code=3)["outcome"] == "ERROR"
    standing = lot.answer({1: GOOD})
    assert (of_units(standing, "position"), standing["incomplete"]) == ([1, 2, 3], 3)
    assert of_classes(standing, "defectives") == [0, 0]

    assert lot.test(1)["verdict"] == "PASS"
    assert "confirmed" in lot.refuse("confirm", "L-001", "--by", "Mei")
    lot.correct("void", 2, *SIGNED)
    lot.refuse("confirm", "L-003", "--by", "")
    unit = lot.correct("confirm", 3, "--by", "Mei")
    assert (unit["failed"], unit["position"], unit["counted_as"]) == (["1.4"], 2, "major")
    assert unit["reference"] == "unconfirmed"
    reference(lot.station)
    assert lot.unit(3)["reference"] == "confirmed"
    lot.test(3, code=1)


def test_station_error_is_never_a_defective(lot):
    assert lot.test(1, "unplug", code=3)["verdict"] == "INCOMPLETE"
    lot.refuse("confirm", "L-001", "--by", "Mei")
    assert of_classes(lot.do("close", code=4), "defectives") == [0, 0]


def test_operator_rules_on_what_the_tables_leave_open(lot):
    def rule(ruling, *options, code=0):
        return lot.correct("rule", 1, ruling, "--finding", 1, "--by", "Mei", *options, code=code)

    lot.test(1)
    assert of_units(lot.answer({1: UNDECIDED}), "verdict") == ["INCOMPLETE"]
    assert rule("pass")["verdict"] == "PASS"
    assert rule("ng")["failed"] == ["6.1.1"]
    assert "reason" in rule("pass", code=2)["error"]
    assert "lift" in lot.answer({1: UNDECIDED}, code=2)["error"]
    assert rule("pass", "--reason", "measured again")["verdict"] == "PASS"


def test_what_the_tables_decide_can_only_be_withdrawn(lot):
    lot.test(1)
    lot.answer({1: "spot,0.5", 2: MINOR})
    assert "tables decide" in lot.refuse("rule", "L-001", "pass", "--finding", 1, *SIGNED)
    assert "no finding" in lot.refuse("rule", "L-001", "withdraw", "--finding", 2, *SIGNED)
    assert "reason" in lot.refuse("rule", "L-001", "withdraw", "--finding", 1, "--by", "Mei")
    unit = lot.correct("rule", 1, "withdraw", "--finding", 1, *SIGNED)
    assert (unit["verdict"], finding_states(unit)) == ("PASS", ["withdrawn"])


def test_another_label_is_explained_and_can_be_logged(station, lot):
    assert lot.correct("label", 1, RX.lower(), "--log")["differences"] == []
    assert len(lot.correct("label", 1, OTHER_LABEL, code=1)["differences"]) == 1
    assert station.count("findings") == 0
    assert lot.correct("label", 1, OTHER_LABEL, "--log", code=1)["failed"] == ["1.7"]
    assert lot.answer({1: GOOD})["verdict"] == "REJECT"


def test_wrong_label_outlasts_a_voided_run(lot):
    lot.test(1, BROKEN, code=1)
    lot.correct("label", 1, OTHER_LABEL, "--log", code=1)
    assert lot.correct("void", 1, *SIGNED)["failed"] == ["1.7"]
    assert lot.correct("void", 1, "--all", *SIGNED)["position"] is None


def test_ng_that_names_a_pin_asks_for_the_reference_which_confirms_it(station):
    lot = open_lot(station, 8, part=RG)
    asked = station.run("test", "--module", RG, "--serial", 1, "--lot", "L", "--adapter", "sim",
                        "--fault", "stuck=DB6:0", code=1)
    assert "reference module" in asked.out
    reference(station)
    assert of_units(lot.do("show"), "reference") == ["unconfirmed"]

    assert reference(station, part=RG)["purpose"] == "reference"
    assert reference(station, "--fault", PIN, "--void", part=RG, code=3)["refuted"] == []
    closed = lot.do("close", code=1)
    assert (of_units(closed, "reference"), closed["warnings"]) == (["confirmed"], [])


def test_unconfirmed_ng_warns_and_a_closed_lot_keeps_it(station, lot):
    lot.test(1, BROKEN, code=1)
    closed = lot.do("close", code=1)
    assert "not confirmed" in closed["warnings"][0]
    assert reference(station, "--fault", BROKEN, "--void", code=3)["refuted"] == []
    assert lot.do("show") == closed


def test_same_diagnosis_three_times_in_a_row_can_be_voided_as_a_fixture_fault(station):
    lot = open_lot(station, 8, part=RG)
    reference(station, part=RG)
    lot.test(1, BAD_CELL, code=1)
    lot.test(2, "cell=CS2:0:0:0:1", code=1)
    lot.test(2, code=1)  # it passes, so the fixture was sound until then
    for unit in (3, 4):
        lot.test(unit, BAD_CELL, code=1)
    assert lot.do("show")["warnings"] == []
    lot.test(5, BAD_CELL, code=1)
    assert of_units(lot.do("show"), "reference")[2:] == ["unconfirmed"] * 3

    offered = reference(station, "--fault", PIN, part=RG, code=3)
    assert [run["serial"] for run in offered["refuted"]] == ["L-003", "L-004", "L-005"]
    standing = lot.do("show")
    assert (standing["ng"], of_units(standing, "reference")[2:]) == (5, ["refuted"] * 3)

    reference(station, "--fault", PIN, "--void", "--operator", "Mei", part=RG, code=3)
    voided = lot.unit(3)["runs"][0]["voided"]
    assert voided["by"] == "Mei" and "fixture fault" in voided["reason"]
    assert lot.do("show")["ng"] == 2


def test_import_supersedes_only_the_serials_that_it_names(lot):
    lot.run(2)
    two_spots = ["spot,0.15"] * 2
    lot.answer({1: two_spots, 2: MINOR})
    assert of_units(lot.answer({1: two_spots}), "verdict") == ["PASS", "NG"]
    assert finding_states(lot.unit(1)) == ["superseded"] * 2 + ["within limits"] * 2


@pytest.mark.parametrize("rows, message", [
    ("B,smudge\n", "row 3"),
    ("B,spot,-1\n", "length_mm"),
    ("1.2E+11,none\n", "serial"),
    ("A,,0.5\n", "expected a defect"),
    ("B,,0.5\nB,none\n", "expected a defect"),
    ("B,none\nC,none\n", "more units than its size"),
])
def test_import_is_whole_or_not_at_all(station, rows, message):
    lot = open_lot(station, 2)
    assert message in lot.import_rows("A,spot,0.1\n" + rows, code=2)["error"]
    assert station.query("SELECT * FROM units") == station.query("SELECT * FROM findings") == []


def test_lifting_an_ng_by_import_needs_a_name_and_a_reason(station, lot):
    lot.test(1)
    lot.answer({1: MAJOR})
    for found, options in ((GOOD, ()), (MINOR, ()), (GOOD, SIGNED[:2]), (GOOD, SIGNED[2:])):
        lot.answer({2: GOOD, 1: found}, *options, code=2)
    assert station.count("units") == 1
    assert of_units(lot.answer({1: [MAJOR, MINOR]}), "failed") == [["8.3", "9.1"]]
    assert of_units(lot.answer({1: GOOD}, *SIGNED), "verdict") == ["PASS"]
    assert station.query("SELECT operator, reason FROM listings")[-1] == ("Mei", "looked again")


def test_failed_run_does_not_hide_the_lifting_of_an_imported_ng(lot):
    lot.test(1, BROKEN, code=1)
    lot.answer({1: MAJOR})
    assert "clause 8.3" in lot.answer({1: GOOD}, code=2)["error"]
    assert lot.correct("void", 1, *SIGNED)["failed"] == ["8.3"]


@pytest.mark.parametrize("serial, mistyped", [("00101", "101"), ("F-007", "f-007"),
                                              ("N-007", "N-07")])
def test_serial_that_is_nearly_a_units_is_refused_until_it_is_tested(lot, serial, mistyped):
    rows = f"{serial},none\n{mistyped},{MAJOR}\n"
    lot.test(serial)
    assert f"no unit {mistyped}, but it has {serial}" in lot.import_rows(rows, code=2)["error"]
    lot.test(mistyped)
    assert of_units(lot.import_rows(rows), "verdict") == ["PASS", "NG"]


def test_import_names_the_serials_that_it_adds(lot):
    assert lot.import_rows("100,none\n")["file_warnings"] == []
    assert lot.import_rows("100,none\n10,none\n")["file_warnings"] == ["unit 10 is new to the lot"]


def test_import_says_that_it_replaces_a_finding_that_waited_for_a_ruling(lot):
    lot.run(1)
    lot.answer({1: UNDECIDED})
    assert lot.answer({1: UNDECIDED})["file_warnings"] == []
    assert "waited for a ruling" in lot.answer({1: GOOD})["file_warnings"][0]


def test_serial_is_one_unit_in_either_width(station):
    lot = open_lot(station, 8, name="Ｌ")
    lot.run(1)
    lot.test("１３")
    assert of_units(lot.import_rows("Ｌ-001,none\n１３,none\n"), "verdict") == ["PASS", "PASS"]
    assert lot.unit("１３") == lot.unit("13")


def test_empty_socket_takes_nothing_from_first_pass_yield(station):
    lot = open_lot(station, 2, "--mode", "production")
    lot.run(1)
    lot.answer({1: GOOD})
    lot.test(1, ABSENT, code=3)
    assert of_units(lot.do("show"), "first_verdict") == ["PASS"]


def test_rohs_mark_on_a_label_is_the_same_part(lot):
    lot.run(1)
    lot.correct("label", 1, f"{RX}#")
    lot.correct("label", 1, f"{OTHER_LABEL}#", code=1)


def test_untouched_template_passes_nothing_and_lifts_nothing(station, lot):
    lot.run(2)
    lot.answer({2: MINOR})
    lot.do("template", "--output", "sheet.csv")
    rows = (station.folder / "sheet.csv").read_text().splitlines()
    assert [row.rstrip(",") for row in rows[1:]] == ["L-001", "L-002"]
    standing = lot.do("import", "sheet.csv", *SIGNED)
    assert (standing["imported"], of_units(standing, "verdict")) == (0, ["INCOMPLETE", "NG"])
