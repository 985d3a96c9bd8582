"""A module is blamed only on a proved fixture, and what a run warns of is never out of sight."""
import pytest

from harness import RG, ROOT, RX
from lots import BROKEN, of_units, open_lot
from pdf import Pdf
from test_corrections import reference


def judge(station, serial, *options):
    return station.test("--adapter", "sim", "--fault", BROKEN, *options, part=RX, serial=serial,
                        code=1)["reference"]


def test_a_proof_holds_for_one_station_and_one_text_of_the_wiring(station):
    text = (ROOT / "fixtures/wiring/rw1062-direct.wiring").read_text()
    own = ("--fixture", station.write("own.wiring", text))
    assert judge(station, "1", *own) == "unconfirmed"
    station.write("own.wiring", text.replace("ADBUS3", "ADBUS4"))
    reference(station, *own)
    assert station.json("history", "1")["runs"][0]["reference"] == "unconfirmed"
    assert [judge(station, "2", *own), judge(station, "3")] == ["confirmed", "unconfirmed"]
    station.write("own.wiring", text)
    assert judge(station, "4", *own) == "unconfirmed"

    reference(station)
    station.run("settings", "name", "Other")
    assert judge(station, "5") == "unconfirmed"
    station.run("db", "check")


@pytest.mark.parametrize("fault, first_exit, code, standing", [
    ("one-flip=700", 0, "wrong-bit-same-cell", "confirmed"),
    ("deaf=CS1:200:20", 3, "contact-lost-again", "unconfirmed"),
])
def test_what_comes_again_on_one_module_is_ng(station, fault, first_exit, code, standing):
    station.test("--adapter", "sim", "--fault", fault, code=first_exit)
    reference(station, part=RG)
    run = station.test("--adapter", "sim", "--fault", fault, code=1)
    assert [defect["code"] for defect in run["defects"]] == [code]
    assert run["reference"] == standing
    assert "not blamed" not in "".join(run["notes"])
    reference(station, part=RG)
    assert "unconfirmed" not in str(station.json("history", run["serial"]))
    station.run("db", "check")


@pytest.mark.parametrize("fault", ["deaf=CS1:200:20", "noise=DB3:5000"])
def test_an_unsteady_reference_refutes_the_ng_before_it(station, fault):
    reference(station, part=RG)
    station.test("--adapter", "sim", "--fault", "stuck=DB3:0", serial="1", code=1)
    reply = station.json("selftest", "--reference", "--module", RG, "--adapter", "sim",
                         "--fault", fault, code=3)
    assert [(run["serial"], run["reference"]) for run in reply["refuted"]] == [("1", "refuted")]
    station.run("db", "check")


def test_every_report_says_that_an_ng_is_unconfirmed(station):
    lot = open_lot(station, 1, "--supplier", "Acme")
    lot.test(1, BROKEN, code=1)
    assert of_units(lot.do("close", code=1), "reference") == ["unconfirmed"]
    for report in [("lot", "--lot", "L"), ("unit", "--serial", "L-001"),
                   ("supplier", "--supplier", "Acme", "--simulated")]:
        station.run("report", *report, "--output", "report.pdf")
        assert "unconfirmed" in Pdf(station.folder / "report.pdf").text.lower()


def test_a_lot_sums_up_the_warnings_of_its_runs(station):
    station.skip_leak_check()
    lot = open_lot(station, 9, "--mode", "production", part=RG)
    for unit, volts in enumerate([7, 7, 7, 7, 6.9, 6.8, 6.7, 6.6], 1):
        station.test("--lot", "L", "--adapter", "sim", "--fixture", "nt7108-instrumented",
                     "--fault", f"contrast-v={volts}", serial=str(unit))
    shown = lot.do("show")
    lines = [line for line in shown["warnings"] if "far from the typical" in line]
    assert [line.partition(")")[0] for line in lines] == [
        "4 units (1, 2, 3, …", "1 unit (5", "1 unit (6", "2 units (7, 8"]
    assert all("far from the typical" in "".join(texts) for texts in of_units(shown, "warnings"))
    assert lot.show_text().out.count("far from the typical") == 4
    station.run("report", "lot", "--lot", "L", "--output", "lot.pdf")
    assert Pdf(station.folder / "lot.pdf").count("far from the typical") == 4


def test_a_required_reference_stops_every_command_that_tests_a_unit(station):
    lot = open_lot(station, 8)
    assert "yes or no" in station.run("settings", "require_reference", "on", code=2).err
    station.run("settings", "require_reference", "yes")
    assert "selftest --reference" in lot.test(1, code=3)["error"]
    assert "selftest --reference" in lot.run(2, code=3)["error"]
    assert station.count("runs") == station.count("units") == 0
    reference(station)
    assert len(lot.run(2)["tested"]) == 2


@pytest.mark.parametrize("command", [
    ("test", "--module", RX, "--lot", "L", "--serial", "L-001"),
    ("lot", "run", "L", "--count", "3"),
    ("selftest", "--reference", "--module", RX, "--serial", "L-001"),
    ("soak", "--module", RX, "--serial", "L-001", "--hours", "1"),
])
def test_an_adapter_that_cannot_be_opened_leaves_one_run_of_no_unit(station, command):
    lot = open_lot(station, 8, simulated=False)
    station.plug(RX)
    error = station.json(*command, "--adapter", "usb:GONE", code=3)["error"]
    [run] = station.json("history", "L-001")["runs"]
    assert (run["outcome"], run["diagnosis"], run["lot"]) == ("ERROR", [error], None)
    assert (station.count("runs"), lot.do("show")["units"]) == (1, [])
    station.run("db", "check")
