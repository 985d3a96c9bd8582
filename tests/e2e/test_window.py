"""The real window under real key and pointer events, on the real libftdi1 and the USB stand-in."""
import time
from contextlib import closing

import pytest
from PIL import Image

from harness import AGM, RG, RX, TFT, wait_until
from window import Screen, Window

RX_VIEW_MM = 72.3, 11.84
MARKUP = "<b>&amp;x</i>&"


class Bench:
    """Lot L, and a module in the socket of an adapter."""

    def __init__(self, station, screen):
        self.station = station
        self.screen = screen
        self.glass = station.folder / "glass.ppm"
        self.window = None

    def plug(self, part=RX, faults="", **settings):
        self.part = part
        self.station.plug(part, control=str(self.station.folder / "control"),
                          glass=str(self.glass), **settings)
        self.put(faults)

    def start(self, part=RX, faults="", size=8, operator="QA", **settings):
        self.plug(part, faults, **settings)
        self.station.run("lot", "open", "L", "--module", part, "--size", size)
        self.sign_in(operator).see("^Units: 0 of")
        self.window.press("F2")
        self.window.see("^Scan a serial$")
        return self.window

    def sign_in(self, operator="QA"):
        self.window = Window(self.station, self.screen)
        self.window.scan(operator)
        return self.window

    def put(self, content):
        self.station.write("control.new", content).replace(self.station.folder / "control")

    def change_module(self, faults=""):
        self.window.see("^Change the module$")
        self.put("empty")
        self.window.see("^Put the module in$")
        self.put(faults)

    def look_at_glass(self):
        self.glass.unlink(missing_ok=True)
        self.window.wait(self.glass.exists, "a picture of the glass")
        with Image.open(self.glass) as picture:
            return picture.convert("L")

    def count_marks(self):
        """As the operator does: characters by their cells, squares by their top left corners."""
        glass = self.look_at_glass()
        if self.part == RX:
            return sum(glass.crop((x, y, x + 5, y + 8)).getbbox() is not None
                       for x in range(0, 120, 5) for y in (0, 8))
        lit = {divmod(i, glass.width) for i, dot in enumerate(glass.getdata()) if dot}
        return sum((y - 1, x) not in lit and (y, x - 1) not in lit for y, x in lit)

    def is_counting(self):
        return any((item.kind, item.text) == ("button", "9") for item in self.window.items())

    def key_in(self, count):
        self.window.press(str(count), "Right")

    def pass_patterns(self, first=1):
        """Up to the count, whose number it returns."""
        while self.window.see_check(first) and not self.is_counting():
            assert self.window.clipped() == []
            self.window.press("Right")
            first += 1
        return first

    def pass_unit(self, first=1):
        count = self.pass_patterns(first)
        n_checks = self.window.see_check(count)
        self.key_in(self.count_marks())
        self.window.pass_checks(count + 1, n_checks)
        self.window.see("^(PASS|合格)$")
        self.window.find("button", "F5")
        return n_checks

    def runs(self):
        return self.station.query("SELECT serial, outcome FROM runs LEFT JOIN results"
                                  " ON run_id = runs.id ORDER BY runs.id")

    def answers(self):
        return [row[0] for row in self.station.query("SELECT answer FROM answers ORDER BY id")]

    def verdict(self, serial):
        return self.station.json("lot", "unit", "L", serial, code=None)["verdict"]


@pytest.fixture
def bench(station, screen):
    made = Bench(station, screen)
    yield made
    made.window.close()
    assert station.witness()["driven_pins"] == 0


@pytest.mark.parametrize("part", [RG, AGM, TFT, RX])
def test_clean_unit_takes_a_scan_and_keys(bench, station, part):
    window = bench.start(part)
    window.scan("SN-1")
    n_checks = bench.pass_unit()
    assert {"PASS", "SN-1", "100.0%"} <= set(window.texts())
    assert window.clipped() == []
    assert (bench.runs(), bench.answers()) == ([("SN-1", "PASS")], ["PASS"] * n_checks)
    assert station.query("SELECT operator, part, simulated FROM runs") == [("QA", part, 0)]
    assert bench.verdict("SN-1") == "PASS"
    window.close()
    station.assert_clean_and_parked()


def test_automatic_ng_names_its_cause_and_asks_nothing(bench, station):
    window = bench.start(RG, "short=DB2:DB3")
    window.press("F2")
    window.see("DB2 shorted to DB3")
    assert {"NG", "L-001"} <= set(window.texts())
    assert (bench.runs(), bench.answers()) == ([("L-001", "NG")], [])
    assert bench.verdict("L-001") == "NG"


def test_first_unit_waits_if_an_earlier_module_may_be_in_the_socket(bench, station):
    bench.plug()
    station.test(part=RX, serial="earlier")
    window = bench.start()
    window.scan("SN-1")
    bench.change_module("nack-data")
    window.see("^NG$")
    window.scan("SN-2")
    bench.change_module()
    window.see_check(1)
    window.press("Escape")
    window.click("Reference module")
    window.see("^The reference module$")
    assert bench.runs() == [("earlier", "PASS"), ("SN-1", "NG"), ("SN-2", "PASS")]


def test_empty_socket_is_not_ng(bench):
    window = bench.start(RX, "empty")
    window.scan("SN-1")
    # Which of the two comes depends on whether the socket has been probed yet.
    if window.see("^(INCOMPLETE|Put the module in)$")[0] != "INCOMPLETE":
        window.press("F4")
    window.find("button", "Confirm as NG")
    assert (bench.runs(), bench.verdict("SN-1")) == ([("SN-1", "ERROR")], "INCOMPLETE")


def test_back_and_ng_replace_a_pass(bench, station):
    window = bench.start()
    window.scan("SN-1")
    window.pass_checks(1, 1)
    window.see_check(2)
    window.press("Left")
    window.see_check(1)
    window.click("NG")
    window.see("^What is wrong")
    window.press("Right")
    window.wait(lambda: bench.answers() == ["PASS", "NG"], "the NG")
    assert len(station.query("SELECT DISTINCT name FROM answers")) == 1
    assert bench.verdict("SN-1") == "NG"


def test_ng_is_taken_back_by_another_key_and_the_record_says_so(bench, station):
    window = bench.start()
    window.scan("SN-1")
    window.see_check(1)
    window.click("NG")
    window.see("^What is wrong")
    window.press("Right")
    window.see("^Scan the next serial$")
    window.press("Left")
    window.see("^This was answered NG")
    window.press("Right", "F4")
    window.see_check(2)
    assert bench.answers() == ["NG", "PASS"]
    assert "in place of an NG" in station.query("SELECT * FROM answers ORDER BY id")[-1]


@pytest.mark.parametrize("size_mm, judged, verdict", [("0.05", "Within limits", "INCOMPLETE"),
                                                      ("0.9", "NG", "NG")])
def test_measured_finding_is_judged_at_once_and_placed(bench, station, size_mm, judged, verdict):
    window = bench.start()
    window.scan("SN-1")
    window.see_check(1)
    window.press("Up")
    window.find("button", "Cancel")
    window.type(size_mm)
    window.find("entry", size_mm)
    window.see(f"^{judged}")
    window.point(window.find("drawing"), across=0.75)
    window.wait(lambda: sum(item.kind == "entry" and item.text != ""
                            for item in window.items()) == 3, "the place")
    window.click("Log it")
    window.wait(lambda: station.count("findings"), "the finding")
    [(length_nm, x_nm, y_nm)] = station.query("SELECT length_nm, x_nm, y_nm FROM findings")
    assert length_nm == round(float(size_mm) * 1e6)
    assert (x_nm / 1e6, y_nm / 1e6) == pytest.approx((0.75 * RX_VIEW_MM[0], RX_VIEW_MM[1] / 2),
                                                     abs=1.5)
    assert bench.verdict("SN-1") == verdict


def test_cross_hair_on_the_tft_finds_a_dot(bench, station):
    window = bench.start(TFT)
    window.scan("SN-1")
    window.see_check(1)
    window.press("Up")
    window.click("Bright dot on black")
    window.see("^Move the cross-hair")
    window.press("Right", "Right", "Right", "Right", "Up", "Up")
    window.find("entry", "118")
    window.find("entry", "483")

    def is_at_the_dot():
        glass = bench.look_at_glass()
        return ([x for x in range(320) if glass.getpixel((x, 0))] == [161]
                and [y for y in range(240) if glass.getpixel((0, y))] == [118])
    window.wait(is_at_the_dot, "the cross-hair on the module")
    window.press("F2")
    window.wait(lambda: station.count("findings"), "the finding")
    assert station.query("SELECT defect, dot_column, dot_row FROM findings") == [
        ("bright-dot", 483, 118)]


def test_scan_among_the_patterns_starts_and_answers_nothing(bench):
    window = bench.start()
    window.scan("SN-1")
    window.pass_checks(1, 2)
    window.see_check(3)
    window.scan("pnfb 1234")
    window.see("The scan pnfb 1234 started nothing. Unit SN-1 is not finished")
    window.see_check(3)
    assert bench.answers() == ["PASS"] * 2
    count = bench.pass_patterns(3)
    window.scan("SN-0004")
    window.see("The scan SN-0004 started nothing")
    assert (bench.runs(), bench.answers()) == ([("SN-1", "PASS")], ["PASS"] * (count - 1))


@pytest.mark.parametrize("pause_s, serial", [(0.1, "ab007"), (1, "007")])
def test_scanner_that_stalls_loses_nothing_but_stray_keys_are_dropped(bench, pause_s, serial):
    window = bench.start()
    window.screen.xdotool("key", "a", "b", "sleep", pause_s, "key", *"007", "Return")
    window.see_check(1)
    assert bench.runs() == [(serial, "PASS")]


def test_two_wrong_counts_show_the_picture_and_need_a_ruling(bench):
    window = bench.start(RG)
    window.scan("SN-1")
    count = bench.pass_patterns()
    assert all(item.kind != "drawing" for item in window.items())
    bench.key_in(0)
    window.see("count again")
    window.click("0")
    assert int(window.see(r"wrong twice.* (\d) marks")[1]) == bench.count_marks()
    window.find("drawing")
    window.press("Right", "Escape")
    window.see("^INCOMPLETE$")
    assert (bench.answers()[count - 1:], bench.verdict("SN-1")) == (["MISCOUNT"] * 2, "INCOMPLETE")
    window.press("F3")
    window.see("wrong twice.* marks")
    window.press("F4")
    window.see_check(count + 1)
    assert bench.answers()[count - 1:] == ["MISCOUNT", "MISCOUNT", "PASS"]


def test_serial_seen_before_asks_whether_it_is_a_retest(bench):
    window = bench.start(RX, "nack-op=01")
    window.scan("SN-1")
    window.see("^Scan the next serial")
    window.scan("SN-1")
    window.see("^Is this a retest")
    window.press("Escape")
    window.see("^Scan a serial$")
    assert bench.runs() == [("SN-1", "NG")]
    bench.put("")
    window.scan("SN-1")
    window.see("Its NG stands")
    window.press("F5")
    window.wait(lambda: bench.runs() == [("SN-1", "NG"), ("SN-1", "PASS")], "the retest")
    assert bench.verdict("SN-1") == "NG"


def test_escape_aborts_a_run_and_parks_the_pins(bench):
    window = bench.start(TFT, realtime="1")
    window.scan("SN-1")
    window.see("^▶")
    window.press("Escape")
    window.see("^INCOMPLETE$")
    assert (bench.runs(), bench.verdict("SN-1")) == ([("SN-1", "ABORTED")], "INCOMPLETE")


def test_unplug_among_the_patterns_takes_no_answer_and_a_replug_goes_on(bench):
    window = bench.start()
    window.scan("SN-1")
    window.pass_checks(1, 2)
    window.see_check(3)
    bench.put("unplugged")
    window.see("No adapter$")
    window.see("(?i)plug")
    window.find("button", "To the checklist")
    assert not {"Pass", "NG"} & {item.text for item in window.items() if item.kind == "button"}
    window.press("Right", "Down")
    assert bench.answers() == ["PASS"] * 2
    bench.put("")
    window.see("^● ")
    n_checks = bench.pass_unit(3)
    assert (bench.runs(), bench.answers()) == ([("SN-1", "PASS")], ["PASS"] * n_checks)


def test_unplug_in_mid_test_is_an_error_and_a_replug_tests_again(bench):
    window = bench.start(RG, "unplug=2000")
    window.scan("SN-1")
    window.see("^Waiting for the adapter")
    assert bench.runs() == [("SN-1", "ERROR")]
    bench.put("")
    window.see_check(1)
    assert bench.runs() == [("SN-1", "ERROR"), ("SN-1", "PASS")]


def test_scan_without_an_adapter_stores_one_error_however_long_the_wait(bench):
    window = bench.start()
    bench.put("unplugged")
    window.see("No adapter$")
    window.scan("SN-1")
    window.see("^Waiting for the adapter")
    time.sleep(1.5)  # for several looks at the bus
    bench.put("")
    window.see_check(1)
    assert bench.runs() == [("SN-1", "ERROR"), ("SN-1", "PASS")]


def test_killed_window_keeps_its_answers_but_tests_an_unknown_module_again(bench):
    window = bench.start()
    window.scan("SN-1")
    window.pass_checks(1, 5)
    window.see_check(6)
    window.kill()
    assert bench.answers() == ["PASS"] * 5
    window = bench.sign_in()
    window.see("^This unit is not finished")
    window.press("Right")
    n_checks = bench.pass_unit()
    assert (bench.runs(), bench.answers()) == ([("SN-1", "PASS")] * 2, ["PASS"] * (5 + n_checks))
    assert bench.verdict("SN-1") == "PASS"


def test_unit_put_aside_goes_on_only_with_its_own_module(bench):
    window = bench.start(RG)
    window.scan("SN-1")
    window.pass_checks(1, 1)
    window.see_check(2)
    window.press("Escape")
    window.click("Go on")
    window.see_check(2)
    assert bench.runs() == [("SN-1", "PASS")]
    window.press("Escape")
    window.see("^INCOMPLETE$")
    bench.put("seed=4 stuck=DB3:0")
    window.click("Go on")
    window.see("DB3 stuck low")
    assert bench.verdict("SN-1") == "NG"


@pytest.mark.parametrize("part", [RG, RX])
def test_module_exchanged_during_the_checklist_is_shown_no_pattern(bench, part):
    window = bench.start(part)
    window.scan("SN-1")
    count = bench.pass_patterns()
    bench.key_in(bench.count_marks())
    window.see_check(count + 1)
    bench.put("seed=4")
    window.press("Left")
    window.click("Retest")
    window.see_check(1)
    assert bench.runs() == [("SN-1", "PASS")] * 2


def test_noise_offers_the_reference_module(bench):
    window = bench.start(RG, "noise=DB3:5000")
    window.scan("SN-1")
    window.see("^The fixture is in doubt")
    assert window.clipped() == []
    window.press("F7")
    window.see("^The reference module$")


def test_lot_is_opened_inspected_decided_and_closed(bench, station):
    bench.plug()
    window = bench.sign_in()
    window.see("^No lot is open")
    window.scan("L7")
    window.find("entry", "L7")
    window.scan(RX)
    window.see("^Inspection conditions")
    window.type("2")
    window.see("^Units to pull: 2 of 2")
    window.press("F8")
    window.click("Start inspecting")
    window.see("^Scan a serial$")
    window.press("F2")
    bench.pass_unit()
    assert "The lot is decided" not in window.texts()
    window.press("F2")
    bench.change_module()
    bench.pass_unit()
    assert {"The lot is decided", "ACCEPT"} <= set(window.texts())
    assert station.count("closings") == 0
    window.press("F8")
    window.see("^Close lot L7 as ACCEPT")
    window.press("F2")
    window.see("^The lot is closed")
    assert bench.runs() == [("L7-001", "PASS"), ("L7-002", "PASS")]
    assert station.query("SELECT verdict, units, ng, operator FROM closings") == [
        ("ACCEPT", 2, 0, "QA")]


def test_what_is_typed_is_not_markup(bench, station):
    window = bench.start(RX, "nack-op=01", operator=MARKUP)
    serial = MARKUP + "1"
    window.scan(serial)
    window.see("^Scan the next serial")
    assert {MARKUP, serial} <= set(window.texts())
    window.scan(serial)
    window.see(f" by {MARKUP}. ")
    window.press("F11")
    window.see("^Scan or type a serial")
    window.scan(serial)
    window.find("button", "Void the unit")
    assert station.query("SELECT operator, serial FROM runs") == [(MARKUP, serial)]


def test_debug_log_follows_its_setting(bench, station):
    first, second = station.folder / "first.log", station.folder / "second.log"
    station.run("settings", "debug_log", first)
    window = bench.start()
    wait_until(lambda: " opened, with the fixture " in first.read_text(), "the adapter is logged")
    window.press("F12")
    window.point(window.find("entry", str(first)))
    window.press("ctrl+a", "BackSpace")
    window.scan(str(station.db))
    window.see("it holds the station's records")
    assert station.json("settings")["debug_log"] == str(first)
    window.press("ctrl+a", "BackSpace")
    window.scan(str(second))
    wait_until(second.exists, "the new log is opened")
    window.scan("SN-1")
    window.see_check(1)
    assert " step: " in second.read_text() and " step: " not in first.read_text()
    window.close()


def test_debug_log_that_cannot_be_written_leaves_the_window_working(station, screen):
    station.write(".config/lcmstation/settings.ini", "[station]\ndebug_log=/no/such/folder.log\n")
    window = Window(station, screen)
    window.see("annot write the log")
    window.close()


def test_chinese_is_chosen_and_kept_and_the_records_stay_english(bench, station):
    window = bench.start(RG, "short=DB2:DB3")
    window.press("F12")
    window.see("model-translated")
    window.click(window.see(".*中文.*")[0])
    window.see("模型")
    window.close()
    window = bench.sign_in()
    window.see("^請掃描序號$")
    window.scan("SN-1")
    window.see("DB2.*DB3.*短路")
    assert window.clipped() == []
    assert ("DB2 shorted to DB3",) in station.query("SELECT text FROM diagnoses")


@pytest.mark.parametrize("fault, says", [("absent=logic", "治具.*40"),
                                         ("backlight-supply-ma=300", "典型值 140 mA")])
def test_trouble_with_the_fixture_is_told_at_once_and_in_chinese(station, screen, fault, says):
    station.write(".config/lcmstation/settings.ini",
                  "[station]\nlanguage=zh_TW\nlast_lot=L\n")
    station.run("settings", "ssd1963", "ssd1963-instrumented")
    station.run("lot", "open", "L", "--module", TFT, "--size", 8)
    bench = Bench(station, screen)
    bench.plug(TFT, fault, fixture="instrumented")
    window = bench.sign_in()
    window.see("^請掃描序號$")
    window.scan("SN-1")
    window.wait(lambda: window.press("F4") or bench.runs(), "the test")
    window.see(says)


@pytest.mark.parametrize("language, size", [("en", "1366x768"), ("zh_TW", "1366x768"),
                                            ("en", "1920x1080"), ("zh_TW", "1920x1080")])
def test_no_text_is_clipped_in_a_unit_or_on_a_page(station, language, size):
    station.write(".config/lcmstation/settings.ini",
                  f"[station]\nlanguage={language}\nlast_lot=L\n")
    station.run("lot", "open", "L", "--module", RX, "--size", 8)
    with closing(Screen(size)) as screen:
        bench = Bench(station, screen)
        bench.plug()
        window = bench.sign_in()
        window.find("button", "F7")
        assert window.clipped() == []
        window.scan("SN-1")
        bench.pass_unit()
        for key, landmark in ("F10", "F8"), ("F12", "English"), ("F9", "F5"), ("Up", "F3"):
            window.press(key)
            window.find("button", landmark)
            assert window.clipped() == []
        window.close()


def test_scanned_reason_voids_a_run_and_starts_no_unit(bench, station):
    window = bench.start(RG, "cell=CS1:3:17:5:0")
    window.scan("SN-1")
    window.see("^NG$")
    window.press("F11")
    window.find("button", "Find")
    window.scan("SN-1")
    window.click("Void the run")
    window.see("^Void this run")
    window.scan("QE")
    window.scan("bent pin")
    window.find("entry", "bent pin")
    window.press("F2")
    window.see("^VOIDED$")
    assert station.query("SELECT operator, reason FROM voids") == [("QE", "bent pin")]
    assert bench.runs() == [("SN-1", "NG")]


def test_reference_module_confirms_an_ng_that_names_a_pin(bench, station):
    window = bench.start(RG, "short=DB2:DB3")
    window.scan("SN-1")
    window.find("button", "Reference module")
    window.see("^NG$")
    window.press("F7")
    bench.change_module()
    window.see("^FIXTURE OK$")
    assert bench.runs() == [("SN-1", "NG"), ("reference", "PASS")]
    assert station.count("reference_checks") == 1


def test_shift_begins_with_one_scan_of_the_reference_module(bench):
    window = bench.start()
    window.see("^No reference module has passed")
    assert window.clipped() == []
    window.scan("REFERENCE")
    window.see("^FIXTURE OK$")
    window.scan("SN-1")
    bench.change_module("nack-data")
    window.see("^Confirmed: ")
    assert bench.runs() == [("reference", "PASS"), ("SN-1", "NG")]


def test_lid_starts_the_test_and_closing_the_window_cuts_the_power(bench, station):
    station.run("settings", "rw1062", "rw1062-instrumented")
    window = bench.start(RX, "lid=open", fixture="instrumented")
    window.scan("SN-1")
    window.see("close the lid")
    assert bench.runs() == []
    bench.put("lid=closed")
    window.see_check(1)
    window.close()
    assert bench.runs() == [("SN-1", "PASS")]
    assert (station.witness()["n_power_ons"], station.witness()["powered"]) == (1, False)
