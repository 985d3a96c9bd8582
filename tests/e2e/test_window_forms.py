"""The window's forms and questions: what they store, and what they do with a refusal."""
import time
from contextlib import closing

import pytest

from harness import RX
from lots import GOOD, MINOR, open_lot
from test_switching import states
from test_window_reports import fill, show_history
from window import Window


@pytest.fixture
def lot(station):
    made = open_lot(station, 8)
    made.run(1)
    made.answer({1: GOOD})
    return made


@pytest.fixture
def window(station, screen, lot):
    with closing(show_history(station, screen)) as made:
        yield made


def press_enter(window):
    """As a person does, too late to end a scan."""
    time.sleep(0.2)
    window.press("Return")


def reject(station, name):
    lot = open_lot(station, 1, "--supplier", "Acme", name=name)
    lot.answer({1: MINOR})
    lot.do("close", code=1)


def test_refused_question_stays_open_with_the_cursor_in_its_reason(station, window):
    window.scan("L-001")
    window.find("button", "Void the unit")
    window.press("F3")
    window.see("^Void the whole unit")
    window.press("F2")
    window.see("^A reason is needed")
    assert station.count("voids") == 0
    window.type("wrong label")
    press_enter(window)
    window.see("^VOIDED$")
    assert station.query("SELECT operator, reason FROM voids") == [("QA", "wrong label")]


def test_reading_is_saved_corrected_with_a_reason_and_withdrawn(station, lot, window):
    window.scan("L-001")
    window.see("^Unit 1 of lot L$")
    window.press("F6")
    window.see("^Readings of L-001")
    window.scan("luminance")
    window.scan("58.5")
    window.find("entry", "58.5")
    press_enter(window)
    window.see("^Name the instrument")
    window.scan("BM-7")
    window.find("entry", "BM-7")
    assert station.count("readings") == 0
    window.press("F2")
    window.see("^Saved: Luminance")
    assert lot.unit(1)["verdict"] == "NG"
    fill(window, "Reading", "585")
    window.press("F2")
    window.see("^A correction needs a reason")
    window.type("slip")
    press_enter(window)
    window.see("^Saved: Luminance, PASS: 585")
    assert station.query("SELECT value_millionths, instrument, operator, reason FROM readings") == [
        (58_500_000, "BM-7", "QA", None), (585_000_000, "BM-7", "QA", "slip")]
    window.press("Escape")
    window.click("Withdraw")
    window.see("^Withdraw this reading")
    window.type("other unit")
    window.press("F2")
    window.see("other unit$")
    window.find("button", "Retest")
    assert [reading["state"] for reading in lot.unit(1)["readings"]] == ["withdrawn"] * 2


def test_rohs_figures_are_kept_through_a_refusal_and_emptied_once_saved(station, window):
    window.press("F4")
    window.see("^RoHS of lot L")
    window.press("F3", "Tab", "Tab")
    window.type("12")
    window.find("entry", "12")
    window.press("F2")
    window.see("(?i)empty|needed|needs")
    fill(window, "Document, instrument or laboratory", "XRF 1")
    window.press("F2")
    window.see("^Saved")
    assert station.query("SELECT basis, ppm_millionths, source, operator FROM rohs") == [
        ("measured", 12_000_000, "XRF 1", "QA")]
    assert {item.text for item in window.items() if item.kind == "entry"} == {""}


def test_rejected_lot_is_resubmitted_under_an_id_that_is_free(station, screen):
    reject(station, "L")
    with closing(show_history(station, screen)) as window:
        window.see(r"Rules: version \d")
        window.press("F4")
        window.find("entry", "L-R")
        window.type("L")
        window.press("F2")
        window.see("already")
        window.scan("L2")
        window.find("entry", "L2")
        assert station.count("lots") == 1
        window.press("F2")
        window.see("^L2$")
    assert station.json("lot", "show", "L2", code=None)["resubmits"] == "L"


def test_discontinued_inspection_is_resumed_from_the_settings(station, screen):
    for number in range(7):
        reject(station, f"R{number}")
    with closing(Window(station, screen)) as window:
        window.scan("QA")
        window.find("button", "F8")
        window.press("F12")
        window.click("Resume inspection")
        window.see("^Resume inspection, on tightened")
        window.scan("Mei")
        window.press("F2")
        window.wait(lambda: "Settings" in window.texts() and "Database" in window.texts()
                    and "Resume inspection" not in window.texts(), "the new severity")
    assert station.query("SELECT part, class FROM switch_events"
                         " WHERE operator = 'Mei'") == [(RX, "minor")]
    assert states(station) == ["normal", "tightened"]


def test_keys_choose_among_the_open_lots(station, screen):
    for name in "A", "B", "C":
        open_lot(station, 8, name=name)
    with closing(Window(station, screen)) as window:
        window.scan("QA")
        window.see("^Units: 0 of")
        window.press("Up", "Up", "F2")
        window.see(f"^{RX} · B$")
