"""Readings that are typed in, required readings, and RoHS."""
import csv
import json
from contextlib import closing

import pytest

from harness import AGM, RG, RX, TFT
from lots import all_good, of_classes, open_lot
from pdf import Pdf
from window import Screen, Window

METER = ("--instrument", "Meter 1")
SIGNED = ("--by", "QA", "--reason", "slip of the finger")
HEADER = "serial,name,value,instrument\n"


def read(lot, name, value, *options, unit=1, code=0):
    return lot.correct("reading", unit, name, value, *METER, *options, code=code)


def passed_lot(station, *options, part=RX):
    lot = open_lot(station, 2, *options, part=part)
    lot.test(1)
    lot.answer(all_good(1))
    return lot


def require(station, *names):
    groups = "".join(f"[limit {name}]\nrequired = yes\n" for name in names)
    station.write("plant/modules/OURS.module", f"[file]\nextends = {RX}\n{groups}")
    return "OURS"


def states(unit):
    return [(entry["value"], entry["outcome"], entry["state"]) for entry in unit["readings"]]


def import_rows(lot, text, *options, code=0):
    path = lot.station.write("readings.csv", text)
    return lot.station.json("readings", "import", lot.name, path, *options, code=code)


@pytest.mark.parametrize("part", [RG, AGM, TFT, RX])
def test_every_limit_takes_a_reading_and_reaches_the_feedback_sheet(station, part):
    limits = station.json("limits", "--module", part)["limits"]
    lot = open_lot(station, 2, part=part)
    rows, expected = [], []
    for limit in limits:
        if limit["max"] is None and limit["min"] is None:
            value, outcome = limit["typical"], "RECORDED"
        else:
            value = limit["min"] * 0.9 if limit["max"] is None else limit["max"] + 1
            outcome = "NG" if limit["clause"] and not limit["set_by_bench"] else "WARNING"
        rows.append(f"L-001,{limit['name']},{value:.6f},Meter 1\n")
        expected.append(outcome)
    assert import_rows(lot, HEADER + "".join(rows))["imported_ng"] == expected.count("NG") > 5
    unit = lot.unit(1)
    assert [entry["outcome"] for entry in unit["readings"]] == expected
    assert len(unit["reasons"]) == expected.count("NG")
    lines = station.json("feedback", "show", "L")["lines"]
    assert sum((line["evidence"] or "").count("typed in: 1") for line in lines) == len(limits)


@pytest.mark.parametrize("part,name,value,outcome", [
    (RG, "luminance", "116,8 cd/m2", "PASS"), (RG, "luminance", "116.799", "NG"),
    (RG, "view-horizontal-from", "-30°", "PASS"), (RG, "view-horizontal-from", "-29", "NG"),
    (RG, "output-low", "0.41 V", "NG"), (AGM, "touch-insulation", "20 MΩ", "NG"),
    (AGM, "lcd-voltage", "9.5", "WARNING"), (AGM, "logic-voltage", "4.2", "WARNING"),
    (TFT, "red-x", "0,605", "NG"), (TFT, "contrast-ratio", "20", "RECORDED")])
def test_a_reading_is_judged_by_the_datasheet(station, part, name, value, outcome):
    unit = read(open_lot(station, 2, part=part), name, value, code=int(outcome == "NG"))
    assert (unit["outcome"], unit["verdict"]) == (outcome,
                                                  "NG" if outcome == "NG" else "INCOMPLETE")


@pytest.mark.parametrize("name,value,cause", [
    ("logic-current", "0.001 A", "in mA"), ("luminance", "1,200", "thousands"),
    ("luminance", "bright", "expected a number"), ("module-thickness", "-6", "not negative"),
    ("rise-time", "0.25", "under a tenth"), ("brightness", "5", "no limit"),
    ("module-thickness", "0", "above 0"), ("output-high", "2100", "Check the unit"),
    ("output-low", "-0.9", "Check the sign")])
def test_a_doubtful_value_is_refused(station, name, value, cause):
    assert cause in read(open_lot(station, 2), name, value, code=2)["error"]
    assert station.count("units") == 0


def test_an_ng_counts_against_the_lot_and_goes_only_with_a_name_and_a_reason(station):
    lot = passed_lot(station)
    assert read(lot, "luminance", 58.5, code=1)["failed"] == ["8.3"]
    assert of_classes(lot.do("show"), "defectives") == [1, 0]
    assert "needs a name and a reason" in read(lot, "luminance", 585, code=2)["error"]
    assert "--by" in read(lot, "luminance", 585, "--reason", "slip", code=2)["error"]
    lot.test(1, code=1)
    lot.correct("void", 1, "--run", 1, *SIGNED)
    assert lot.unit(1)["verdict"] == "NG"
    unit = read(lot, "luminance", 585, *SIGNED)
    assert unit["verdict"] == "PASS"
    assert states(unit) == [(58.5, "NG", "withdrawn"), (585, "PASS", "in force")]
    assert unit["readings"][0]["withdrawn"]["by"] == "QA"


def test_a_typed_pass_does_not_lift_a_measured_ng(station):
    station.write("plant/modules/OURS.module",
                  f"[file]\nextends = {RX}\n[limit logic-current]\nmax = 0.5\n")
    lot = open_lot(station, 2, part="OURS")
    station.test("--lot", "L", "--adapter", "sim", "--fixture", "rw1062-instrumented",
                 part="OURS", serial="L-001", code=1)
    unit = read(lot, "logic-current", 0.4, *SIGNED, code=1)
    assert (unit["outcome"], unit["failed"]) == ("PASS", ["1.5"])


def test_a_withdrawn_reading_or_a_voided_unit_frees_its_place(station):
    lot = open_lot(station, 2)
    read(lot, "luminance", 500, unit=1)
    read(lot, "luminance", 5, unit=2, code=1)
    assert "more units" in read(lot, "luminance", 500, unit=3, code=2)["error"]
    assert lot.correct("reading", 1, "luminance", "--withdraw", *SIGNED)["position"] is None
    assert states(lot.correct("void", 2, "--all", *SIGNED)) == [(5, "NG", "withdrawn")]
    assert read(lot, "luminance", 500, unit=3)["position"] == 1


def test_a_production_retest_must_read_again_what_failed(station):
    lot = passed_lot(station, "--mode", "production")
    read(lot, "luminance", 400, code=1)
    lot.test(1)
    lot.answer(all_good(1))
    assert lot.unit(1)["lacks"] == ["a reading is needed: Luminance (luminance)"]
    unit = read(lot, "luminance", 500)
    assert (unit["verdict"], unit["first_verdict"]) == ("PASS", "NG")
    assert states(unit) == [(400, "NG", "superseded"), (500, "PASS", "in force")]


def test_a_required_reading_holds_the_unit_until_it_is_typed_or_measured(station):
    lot = passed_lot(station, part=require(station, "logic-current"))
    assert lot.unit(1)["lacks"] == ["a reading is needed: Logic supply current (logic-current)"]
    assert read(lot, "logic-current", 0.9)["verdict"] == "PASS"
    station.test("--lot", "L", "--adapter", "sim", "--fixture", "rw1062-instrumented",
                 part="OURS", serial="L-002")
    lot.answer({2: "none"})
    assert lot.do("close")["verdict"] == "ACCEPT"
    assert "closed" in read(lot, "luminance", 5, code=2)["error"]


def test_a_filled_in_template_imports_once(station):
    lot = passed_lot(station)
    station.run("readings", "template", "L", "--output", "t.csv", "--limit", "luminance",
                "--limit", "rise-time")
    text = (station.folder / "t.csv").read_text().replace("luminance,", "luminance,500", 1)
    assert [import_rows(lot, text, *METER)["imported"] for _ in range(2)] == [1, 0]
    assert states(lot.unit(1)) == [(500, "PASS", "in force")]


@pytest.mark.parametrize("row,cause", [
    ("007,rise-time,fast,M", "row 3"), ("007,luminance,501,M", "an earlier row has 500"),
    ("007,rise-time,150,", "instrument"), ("7,rise-time,150,M", "dropped zeros")])
@pytest.mark.parametrize("is_in_lot", [False, True])
def test_a_file_with_a_bad_row_stores_nothing(station, row, cause, is_in_lot):
    text = f"{HEADER}007,luminance,500,M\n{row}\n"
    lot = open_lot(station, 2)
    if is_in_lot:
        lot.import_rows("007,none\n")
    assert cause in import_rows(lot, text, *SIGNED, code=2)["error"]
    assert station.count("readings") == 0


def test_rohs_is_judged_and_a_failure_warns(station):
    lot = open_lot(station, 2)
    declared = lot.do("rohs", "declared", "--source", "Letter 7")["rohs"]
    assert [(entry["max_ppm"], entry["outcome"]) for entry in declared] == (
        [(100, "PASS")] + [(1000, "PASS")] * 5)
    lot.do("rohs", "measured", "Cd=100", "pb=1000,5 ppm", "hg=ND", "--source", "XRF", code=1)
    assert lot.do("show")["warnings"] == ["RoHS: Lead (Pb) is over its limit of 1000 ppm"]
    assert "measured: 1000.5 ppm (XRF)" in lot.show_text().out
    assert "a reason" in lot.refuse("rohs", "measured", "pbb=1", "pb=100", "--source", "XRF")
    assert "in ppm" in lot.refuse("rohs", "measured", "pbb=0.2%", "--source", "XRF")
    assert station.count("rohs") == 9
    lot.do("rohs", "measured", "pb=100", "--source", "XRF", *SIGNED)
    assert lot.do("show")["warnings"] == []


def test_readings_and_rohs_reach_the_reports_and_exports(station):
    lot = passed_lot(station)
    read(lot, "luminance", 58.5, code=1)
    read(lot, "luminance", 585, *SIGNED)
    lot.do("rohs", "measured", "pb=1200", "--source", "XRF", code=1)
    station.run("report", "unit", "--serial", "L-001", "--output", "unit.pdf")
    station.run("report", "lot", "--lot", "L", "--output", "lot.pdf")
    assert Pdf(station.folder / "unit.pdf").count("Typed in from Meter 1") == 2
    report = Pdf(station.folder / "lot.pdf")
    assert [report.count(text) for text in ("Meter 1", "1200 ppm (XRF)", "corrected")] == [1] * 3
    for form in "csv", "openhtf":
        station.run("export", "--lot", "L", "--format", form, "--output", form)

    def table(name):
        text = (station.folder / f"csv/{name}.csv").read_text("utf-8-sig")
        return list(csv.DictReader(text.splitlines()))
    assert [(row["value"], row["counts"], row["instrument"]) for row in table("measurements")
            if row["source"] == "typed"] == [("58.5", "FALSE", "Meter 1"),
                                             ("585", "TRUE", "Meter 1")]
    assert [(row["substance"], row["outcome"]) for row in table("rohs")] == [("pb", "NG")]
    record = json.loads(next((station.folder / "openhtf").glob("*.json")).read_text())["metadata"]
    assert (states(record), record["rohs"][1]["outcome"]) == (states(lot.unit(1)), "NG")


def test_the_window_takes_a_required_reading_its_correction_and_a_declaration(station):
    lot = passed_lot(station, part=require(station, "luminance"))
    with closing(Screen()) as screen:
        window = Window(station, screen)
        window.scan("QA")
        window.see("^Units: ")
        window.press("F11")
        window.see("^The arrow keys step")
        window.wait(lambda: window.press("Down") or "RoHS" in window.texts(), "the lot")
        window.press("F4")
        window.see("^RoHS of lot L$")
        window.type("Letter 7")
        window.press("F2")
        window.see(r"^Declared: within the limit \(Letter 7\)")
        window.press("Escape")
        window.find("button", "Units")
        window.press("F5")
        window.see("^A reading is needed: Luminance")
        window.press("F6")
        window.see("Readings still needed: 1")
        window.type("58,5")
        window.see("^NG under clause 8.3: 58.5 cd/m² must be ≥ 468")
        window.press("F2")
        window.see("^Name the instrument")
        window.type("Meter 1")
        window.press("F2")
        window.see("^Saved: Luminance, NG")
        window.scan("lumin")
        window.scan("585")
        window.see("^PASS: 585")
        window.press("F2")
        window.see("^A correction needs a reason")
        window.scan("slip")
        window.find("entry", "slip")
        assert station.count("readings") == 1
        window.press("F2")
        window.see("^Saved: Luminance, PASS")
        window.press("Escape")
        window.see("^Withdrawn · QA")
        window.close()
    assert states(lot.unit(1)) == [(58.5, "NG", "withdrawn"), (585, "PASS", "in force")]
