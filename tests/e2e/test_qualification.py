"""Reliability tests and their qualification records. The hours pass by libfaketime."""
from datetime import datetime, timedelta
from pathlib import Path

import pytest

from harness import AGM, RG, RX, TFT
from lots import ABSENT, BROKEN, COLUMNS, MAJOR, SIGNED, all_good, open_lot
from pdf import Pdf

FAKETIME = next(Path("/usr/lib").glob("*/faketime/libfaketimeMT.so.1"))


def at(hours):
    return str(datetime(2026, 3, 1) + timedelta(hours=hours))


def print_report(station, *arguments):
    """By the real clock: under libfaketime, drawing a PDF is many times slower."""
    faked = station.env.pop("LD_PRELOAD")
    station.run("report", *arguments, "--output", "q.pdf")
    station.env["LD_PRELOAD"] = faked
    return Pdf(station.folder / "q.pdf")


class Record:
    """Its runs before are made at hour 0, and its exposure starts at hour 1."""

    def __init__(self, station, test="esd", serials="A", part=RX, lot=None, name="Q"):
        self.station, self.name = station, name
        station.env["ASAN_OPTIONS"] += ":verify_asan_link_order=0"
        station.env.update(LD_PRELOAD=str(FAKETIME), TZ="UTC", DONT_FAKE_MONOTONIC="1")
        self.wait_until(0)
        self.do("open", "--test", test, *(f"--serial={serial}" for serial in serials),
                *(("--lot", lot) if lot else ("--module", part, "--simulated")))

    def wait_until(self, hours):
        self.station.env["FAKETIME"] = f"@{at(hours)}"

    def do(self, command, *arguments, code=0):
        return self.station.json("qualify", command, self.name, *arguments, code=code)

    def refuse(self, command, *arguments):
        return self.do(command, *arguments, code=2)["error"]

    def run(self, serial="A", fault="", *options, code=0):
        return self.do("run", serial, "--adapter", "sim", *(("--fault", fault) if fault else ()),
                       *options, code=code)

    def expose(self, hours, *applied, rest=5, code=0):
        self.wait_until(1 + hours + rest)
        self.do("start", "--at", at(1)[:-3])
        return self.do("end", "--at", at(1 + hours), "--as-asked",
                       *(f"--applied={value}" for value in applied), code=code)

    def inspect(self, *defects, serial="A", code=0):
        return self.do("inspect", serial, *(f"--defect={defect}" for defect in defects), code=code)

    def report(self):
        return print_report(self.station, "qualification", self.name)


def exposed(station, test="esd", hours=1, applied=(), code=0, **options):
    record = Record(station, test, **options)
    record.run()
    record.expose(hours, *applied, code=code)
    return record


def says(reply, text):
    return any(text in reason for reason in reply["reasons"])


def plant_module(station, keys):
    return station.write("plant/modules/OWN.module", f"[file]\nextends = {RX}\n{keys}\n")


def test_each_profile_has_its_own_sheets_tests(station):
    rg, agm, rx, tft = (
        {test["name"]: test for test in station.json("qualify", "tests", "--module", part)["tests"]}
        for part in (RG, AGM, RX, TFT))
    assert {name: (test["hours"], test["recovery_hours"]) for name, test in rx.items()} == {
        "hot-storage": (200, 4), "cold-storage": (200, 4), "hot-operation": (200, 0),
        "cold-operation": (200, 0), "humidity": (96, 4), "vibration": (0.75, 0), "esd": (0, 0),
        "thermal-shock": (pytest.approx(650 / 60), 0)}
    assert [(test["hours"], test["recovery_hours"]) for test in tft.values()] == (
        [(240, 0)] * 5 + [(10, 0)])
    assert [sheet["vibration"]["conditions"]["amplitude_mm"] for sheet in (rg, agm)] == [15, 1.5]
    assert "1.5 mm" in rg["vibration"]["assumed"]
    assert [sheet["vibration"]["conditions"]["packed"] for sheet in (agm, rx)] == [False, True]
    assert [sheet["esd"]["conditions"]["resistance_ohm"] for sheet in (rg, rx)] == [1500, 330]


def test_mistake_in_a_profile_is_named(station):
    plant_module(station, "[reliability esd]\ndischarges = 1.5")
    refused = station.run("qualify", "tests", "--module", "OWN", code=2)
    assert "[reliability esd] discharges" in refused.err


def test_pass_needs_the_recovery_a_run_and_an_inspection(station):
    record = Record(station, "hot-storage")
    record.run()
    record.expose(200, "hot_c=81", rest=3.9)
    assert says(record.run(code=4), "before the recovery ended")
    assert "recovering until 2026-03-09 13:00" in record.refuse("inspect", "A", "--defect=none")
    record.wait_until(205)
    assert says(record.inspect("none", code=4), "needs a run at 2026-03-09 13:00")
    assert record.report().count("not final") > 0
    record.run()
    assert record.do("verdict")["verdict"] == "PASS"
    report = record.report()
    assert {"High temperature 80 °C 81 °C met", "Duration 200 h 200 h met",
            "Findings not inspected nothing found"} <= set(report.lines)
    assert report.count("SIMULATED") == len(report.pages) and report.count("not final") == 0


@pytest.mark.parametrize("test, hours, applied, reason", [
    ("hot-storage", 199.75, (), "too short: it lasted 199 h 45 min"),
    ("cold-storage", 200, ("cold_c=-29.9",), "too mild"),
    ("humidity", 96, ("condensation=yes",), "not the one asked for"),
    ("thermal-shock", 10, (), "too short"),
    ("esd", 1, ("resistance_ohm=1500",), "too mild")])
def test_exposure_that_falls_short_never_passes(station, test, hours, applied, reason):
    record = exposed(station, test, hours, applied, code=4)
    record.run()
    assert says(record.inspect("none", code=4), reason)


@pytest.mark.parametrize("volts, code", [(400, 1), (660, 1), (661, 4)])
def test_failure_is_ng_unless_the_exposure_was_too_harsh(station, volts, code):
    record = exposed(station, applied=[f"contact_v={volts}"], code=4 if volts < 600 else 0)
    record.run("A", BROKEN, code=1)
    assert says(record.do("verdict", code=code), "failed run 2 after")


def test_order_is_enforced(station):
    record = Record(station, serials="AB")
    assert "not started" in record.refuse("end", "--as-asked")
    assert "is simulated" in record.refuse("run", "A")
    record.run()
    record.run("B", BROKEN, code=1)
    record.wait_until(2)
    assert "no passed run from before" in record.refuse("start", "--at", at(-1))
    assert "proves nothing" in record.refuse("start")
    record.do("void", "--entry", 3, *SIGNED)
    assert "future" in record.refuse("start", "--at", at(3))
    assert "expected a day and a time" in record.refuse("start", "--at", "noon")
    record.do("start", "--at", at(1))
    assert "no sample can join" in record.refuse("add", "C")
    assert "still exposed" in record.refuse("run", "A", "--adapter", "sim")
    assert "before its start" in record.refuse("end", "--at", at(0), "--as-asked")
    assert "contact_v, resistance_ohm" in record.refuse("end", "--applied", "air_v=800")
    assert "hot_c=80" in record.refuse("end", "--applied", "hot_c=80")
    assert station.count("qualification_entries") == 6


def test_ng_stands_until_voided_and_errors_do_not_count(station):
    record = exposed(station)
    record.run("A", ABSENT, code=3)
    assert says(record.inspect("none", code=4), "Run 2 is ERROR")
    assert record.do("confirm", "A", "--by", "QA")["verdict"] == "NG"
    record.run(code=1)
    assert "reason" in record.refuse("void", "--entry", 6, "--by", "QA", "--reason", " ")
    reply = record.do("void", "--entry", 6, *SIGNED)
    assert (reply["verdict"], reply["entries"][5]["voided"]["reason"]) == ("PASS", "looked again")


@pytest.mark.parametrize("options", [(), ("--void",)])
@pytest.mark.parametrize("is_retested_first", [False, True])
def test_failed_reference_module_never_makes_a_pass(station, options, is_retested_first):
    record = exposed(station)
    record.run("A", BROKEN, code=1)
    if is_retested_first:
        record.run(code=1)
    station.run("selftest", "--reference", "--module", RX, "--adapter", "sim", "--fault", BROKEN,
                *options, code=3)
    code = 1 if is_retested_first else 4
    record.run(code=int(is_retested_first))
    assert says(record.inspect("none", code=code), "failed run 2 after")
    assert record.do("void", "--entry", 6, *SIGNED)["verdict"] == "PASS"


def test_failure_while_operating_is_ng(station):
    record = Record(station, "hot-operation")
    record.run()
    record.wait_until(2)
    record.do("start", "--at", at(1))
    record.run("A", BROKEN, code=1)
    record.do("end", "--as-asked", "--at", at(1.9), code=4)
    assert record.do("verdict", code=1)["verdict"] == "NG"


def test_findings_are_judged_by_the_criteria(station):
    record = exposed(station)
    record.run()
    assert says(record.inspect("spot,length_mm=0.3", code=1), "fails 3.1")
    assert "void entry 7" in record.refuse("inspect", "A", "--defect=none")
    record.do("void", "--entry", 7, *SIGNED)
    assert "no sample Z" in record.refuse("import", station.write("f.csv", COLUMNS + "Z,none\n"))
    reply = record.do("import", station.write("f.csv", COLUMNS + "A,chip-edge,1,0.2\n"))
    assert says(reply, "waits for a ruling")
    assert record.do("rule", "A", "pass", *SIGNED)["verdict"] == "PASS"


@pytest.mark.parametrize("before, code", [("none", 1), ("spot,length_mm=0.15", 0), (None, 4)])
def test_appearance_without_defect_allows_no_new_finding(station, before, code):
    profile = plant_module(station, "[reliability esd]\nno_new_findings = yes")
    record = Record(station, part="OWN")
    profile.unlink()
    record.run()
    if before:
        record.inspect(before, code=4)
    record.expose(1)
    record.run()
    assert says(record.inspect("spot,length_mm=0.15", code=code), "is new") == (code != 0)


def test_limited_change_of_current_must_be_measured(station):
    plant_module(station, "[reliability esd]\nmax_current_change_percent = 20")
    instrumented = ("--fixture", "rw1062-instrumented")
    record = Record(station, part="OWN")
    record.run("A", "", *instrumented)
    record.expose(1)
    record.run()
    assert says(record.inspect("none", code=4), "not measured both before and after")
    assert record.run("A", "", *instrumented)["verdict"] == "PASS"
    assert says(record.run("A", "logic-ma=2", *instrumented, code=1), "logic current went from")
    assert says(record.run("A", "", *instrumented, code=1), "logic current went from")


def test_esd_fills_the_feedback_line_and_leaves_the_closed_lot_alone(station):
    def line():
        return print_report(station, "feedback", "--lot", "L")

    lot = open_lot(station, 2)
    lot.run(2)
    lot.answer(all_good(2))
    lot.do("close")
    standing = lot.do("show"), station.json("switching", "show", "--simulated")
    record = Record(station, serials=["L-001"], lot="L")
    record.run("L-001")
    record.expose(1)
    record.run("L-001")
    assert line().count("Undecided, 1 of 1 sample in qualification Q") == 1
    record.inspect("none", serial="L-001")
    assert line().count("Pass, 1 of 1 sample in qualification Q; applied: 600 V, 800 V") == 1
    record.run("L-001", BROKEN, code=1)
    assert "reason" in station.run("feedback", "answer", "L", "esd", "pass", "--by", "QA",
                                   code=2).err
    assert (lot.do("show"), station.json("switching", "show", "--simulated")) == standing
    assert "Sample L-001: NG" in print_report(station, "qualification", "--lot", "L").lines
    record.do("void", "--entry", 1, *SIGNED)
    assert line().count("qualification Q") == 0
    assert "is voided" in record.refuse("inspect", "L-001", "--defect", MAJOR)
