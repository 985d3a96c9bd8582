"""A touch panel's targets at the terminal and in the window, and what is kept of them."""
import signal

import pytest
from PIL import Image

from harness import AGM, RG, wait_until
from lots import GOOD, SIGNED, open_lot
from pdf import Pdf
from test_lot_run import LETTERS, Dialogue
from window import Window

FIXTURE = ("--fixture", "nt7108-instrumented")
SIM = ("--adapter", "sim", *FIXTURE)
ALONE = ("touch", "test", "--module", AGM, "--serial", "1")
IN_LOT = ("touch", "test", "--lot", "L", "--serial", "L-001")
RED, GREEN = (0xC0, 0x1C, 0x28), (0x17, 0x73, 0x3A)


def values(reply):
    return {reading["name"]: reading["value"] for reading in reply["readings"]}


def colours(path):
    """Those of the glass, above the texts."""
    with Image.open(path) as picture:
        return set(picture.convert("RGB").crop((0, 0, 1000, 580)).getdata())


def plug(station, faults=""):
    station.plug(AGM, fixture="instrumented", control=str(station.folder / "control"))
    put(station, faults)


def put(station, content):
    station.write("control.new", content).replace(station.folder / "control")


def assert_left_off(station):
    station.assert_clean_and_parked()
    assert (station.witness()["powered"], station.witness()["connected"]) == (False, False)


def test_good_panel_passes_through_libftdi1_and_is_kept(station):
    plug(station, "finger touch-chatter=8")
    reply = station.json(*ALONE, *FIXTURE, "--png", "first.png")
    assert (reply["outcome"], reply["diagnosis"], reply["simulated"]) == ("PASS", [], False)
    assert values(reply)["touch-chatter"] == pytest.approx(8, abs=1.5)
    assert station.count("touch_presses") == len(reply["presses"]) >= 13
    assert_left_off(station)

    shown = station.json("touch", "show", "--serial", "1", "--png", "again.png")
    assert shown["presses"] == reply["presses"]
    assert colours(station.folder / "again.png") & {RED, GREEN} == {GREEN}


def test_bowed_panel_alone_is_ng_and_pictured(station):
    reply = station.json(*ALONE, *SIM, "--fault", "touch-bow=X:3", "--png", "bow.png", code=1)
    assert values(reply)["touch-x-linearity"] == pytest.approx(2.8, abs=0.1)
    assert RED in colours(station.folder / "bow.png")
    station.run("report", "unit", "--serial", "1", "--output", "unit.pdf")
    report = Pdf(station.folder / "unit.pdf")
    assert "Touch panel targets: NG" in report.text
    assert "INCOMPLETE" not in report.text


def test_unit_is_not_pass_until_its_targets_are_pressed(station):
    lot = open_lot(station, 8, part=AGM)
    station.test("--lot", "L", *SIM, part=AGM, serial="L-001")
    lot.answer({1: GOOD})
    assert lot.unit(1)["verdict"] == "INCOMPLETE"
    assert "targets have not been pressed" in station.run("lot", "unit", "L", "L-001").out
    assert station.json(*IN_LOT, *SIM)["verdict"] == "PASS"
    assert station.count("runs") == 1
    assert "touch-chatter: 2" in station.run("lot", "unit", "L", "L-001").out


def confirm_edges(station):
    return station.write("SEEN.module",
                         f"[file]\nextends = {AGM}\n[module]\nconfirmed = touch-edges\n")


def test_axes_that_run_against_a_guess_only_warn(station):
    lot = open_lot(station, 8, part=AGM)
    said = station.run(*IN_LOT, *SIM, "--fault", "touch-mirror=X").out
    assert "Warning: the touch panel's X axis is mirrored" in said
    assert lot.unit(1)["verdict"] == "INCOMPLETE"


@pytest.mark.parametrize("fault, says", [
    ("touch-swap", "1.3: the touch panel's X and Y axes are swapped"),
    ("touch-mirror=Y", "1.3: the touch panel's Y axis is mirrored"),
    ("touch-chatter=25", "1.3: Touch panel chatter is 2"),
])
def test_fault_fails_the_unit_until_its_run_is_voided(station, fault, says):
    lot = open_lot(station, 8, part=confirm_edges(station))
    assert says in station.run(*IN_LOT, *SIM, "--fault", fault, code=1).out
    again = station.json(*IN_LOT, *SIM, code=1)
    assert (again["outcome"], again["verdict"]) == ("PASS", "NG")
    assert "run is voided" in lot.refuse("reading", "L-001", "touch-chatter", "--withdraw", *SIGNED)
    lot.correct("void", 1, "--by", "QA", "--reason", "the cable")
    assert lot.unit(1)["verdict"] == "INCOMPLETE"


def test_retest_on_a_direct_fixture_does_not_pass_a_failed_panel(station):
    lot = open_lot(station, 8, "--mode", "production", part=confirm_edges(station))
    station.run(*IN_LOT, *SIM, "--fault", "touch-swap", code=1)
    lot.test(1)
    lot.answer({1: GOOD})
    assert lot.unit(1)["verdict"] == "INCOMPLETE"


def test_plant_may_say_that_the_leads_run_the_other_way(station):
    profile = station.write("other.module", f"[file]\nextends = {AGM}\n[touch]\nx1_edge = left\n")
    reply = station.json("touch", "test", "--module", profile, "--serial", "1", *SIM,
                         "--fault", "touch-mirror=X")
    assert reply["outcome"] == "PASS"


def test_no_press_is_neither_pass_nor_ng(station):
    plug(station)
    assert station.json(*ALONE, *FIXTURE, "--wait", 1, code=4)["outcome"] == "INCOMPLETE"
    assert station.count("touch_tests") == 0
    assert_left_off(station)


@pytest.mark.parametrize("way_out, code", [("signal", 4), ("unplug", 3)])
def test_way_out_stores_nothing_and_leaves_the_power_off(station, way_out, code):
    plug(station)
    process = station.start(*ALONE, *FIXTURE, "--wait", 9000)
    assert any("Cross 1 of 13" in line for line in process.stdout)
    if way_out == "signal":
        process.send_signal(signal.SIGINT)
    else:
        put(station, "unplugged")
    assert station.finish(process).code == code
    assert (station.count("touch_tests"), station.witness()["powered"]) == (0, False)


@pytest.mark.parametrize("arguments, says", [
    (("--module", AGM, "--adapter", "sim"), "nt7108-direct cannot test a touch panel"),
    (("--module", RG, *SIM), "has no touch panel"),
    (SIM, "either --lot or --module"),
])
def test_what_cannot_be_tested_is_refused(station, arguments, says):
    assert says in station.run("touch", "test", "--serial", "1", *arguments, code=2).err


def test_selftest_misses_the_touch_controller(station):
    done = station.run("selftest", "--module", AGM, *SIM, "--fault", "absent=touch",
                       "--fault", "empty", code=3)
    assert "TSC2007" in done.out + done.err


def test_lot_run_asks_for_the_targets_before_the_patterns(station):
    open_lot(station, 8, part=AGM)
    dialogue = Dialogue(station, "--count", 1, *SIM)
    assert "Touch panel PASS, after 13 presses" in dialogue.answer(LETTERS, "l")
    dialogue.finish(4)
    assert station.query("SELECT passed FROM touch_tests") == [(1,)]


def start_window(station, screen, simulated):
    station.run("settings", "nt7108", FIXTURE[1])
    open_lot(station, 8, part=AGM, simulated=simulated)
    window = Window(station, screen)
    window.scan("QA")
    window.see("^Units: 0 of")
    window.press("F2")
    window.see("^Scan a serial$")
    window.scan("SN-1")
    return window


def test_window_takes_the_presses_and_shows_their_result(station, screen):
    window = start_window(station, screen, simulated=True)
    window.see_check(1)
    window.press("Escape")
    window.see("^Touch panel chatter: .* PASS$")
    assert station.query("SELECT operator, passed FROM touch_tests") == [("QA", 1)]
    window.close()


def test_window_waits_through_an_unplug_and_takes_the_word_on_a_dead_panel(station, screen):
    plug(station, "lid=open")
    window = start_window(station, screen, simulated=False)
    window.see("^Put the module in$|^Change the module$")
    put(station, "lid=closed")
    window.see("^Press the middle of the cross")
    assert window.clipped() == []
    put(station, "unplugged")
    window.see("^Let go")
    window.press("F6")
    window.see("The NG was not recorded")
    assert station.count("findings") == 0
    put(station, "")
    window.see("has lost contact or power")
    window.press("Left")
    window.see("^Press the middle of the cross")
    window.press("F6")
    wait_until(lambda: station.count("findings") == 1, "the NG is logged")
    window.see("^NG$")
    window.close()
    assert station.query("SELECT defect FROM findings") == [("1.3",)]
    assert not station.witness()["powered"]
