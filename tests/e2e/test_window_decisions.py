"""What a quality engineer does in the window: decisions, standards, suppliers, instruments."""
from contextlib import closing

from lots import BROKEN, GOOD, MINOR, open_lot
from test_corrections import reference
from test_window_reports import fill, show_history


def answer(window, button, fields):
    window.click(button)
    for caption, text in fields.items():
        fill(window, caption, text)
    assert window.clipped() == []
    window.press("F2")


def test_lot_is_resized_and_cancelled_and_a_rejected_one_is_followed_up(station, screen):
    lot = open_lot(station, 8)
    rejected = open_lot(station, 5, name="R")
    rejected.answer({1: MINOR})
    rejected.do("close", code=1)
    with closing(show_history(station, screen)) as window:
        window.click("Decisions")
        window.see("^Decisions on lot L$")
        assert not {"Dispose", "Request", "Reply"} & set(window.texts())
        answer(window, "Resize", {"New size": "6", "Reason": "short"})
        window.see("^Resized from 8 to 6")
        answer(window, "Cancel the lot", {"Reason": "twice"})
        window.see("^Cancelled by QA: twice")
        assert "CANCELLED" in window.texts() and "Resize" not in window.texts()

        window.press("Escape", "F10")
        window.click("Needs a disposition")
        answer(window, "Dispose", {"Units": "0", "Reason": "marked"})
        window.see("the quantity is from 1")
        fill(window, "Units", "2")
        window.press("F3", "F2")
        window.see("^Units without a disposition: 3")
        answer(window, "Dispose", {"Reason": "the rest"})
        window.see("sort: 2.*return: 3")
        answer(window, "Request", {"Reply due (YYYY-MM-DD)": "2020-01-31"})
        window.see("^Decisions on lot R$")
        window.press("Escape")
        window.click("Reply overdue")
        answer(window, "Reply", {"Cause": "worn tray", "Corrective action": "new trays"})
        window.see("^Decisions on lot R$")
        assert {"worn tray", "new trays"} <= set(window.texts())
        window.press("Escape")
        window.see("^No lot is open")
        window.wait(lambda: "Reply overdue" not in window.texts(), "the lot to leave the list")
    assert lot.do("show", code=None)["verdict"] == "CANCELLED"


def test_refuted_ng_is_upheld_and_an_overdue_instrument_warns(station, screen):
    lot = open_lot(station, 8)
    lot.test(1, BROKEN, code=1)
    reference(station, "--fault", BROKEN, code=3)
    assert "upheld" in lot.do("close", code=4)["error"]
    with closing(show_history(station, screen)) as window:
        window.press("F12")
        answer(window, "Record a calibration",
               {"Instrument": "BM-7", "Next due (YYYY-MM-DD)": "2020-01-31"})
        window.see("^OVERDUE$")
        window.press("F11")
        window.find("button", "Decisions")
        window.scan("L-001")
        answer(window, "Uphold", {"Reason": "dead on another fixture"})
        window.click("Readings")
        window.see("^Readings of L-001")
        fill(window, "Find a quantity", "luminance")
        fill(window, "Reading", "585")
        fill(window, "Instrument", "BM-7")
        window.press("F2")
        window.see("^Saved: .*\nWarning: .*2020-01-31")
    assert lot.do("close", code=1)["verdict"] == "REJECT"


def test_new_lot_takes_the_standard_and_warns_of_a_like_supplier_until_merged(station, screen):
    earlier = open_lot(station, 1, "--supplier", "Acme Ltd")
    earlier.run(1)
    earlier.answer({1: GOOD})
    station.run("settings", "standard", "c0")
    station.run("settings", "adapter", "sim")
    with closing(show_history(station, screen)) as window:
        window.press("F10")
        window.find("button", "Open the lot")
        window.scan(earlier.part)
        window.see("^Inspection conditions")
        fill(window, "Lot id", "N")
        fill(window, "Size", "100")
        fill(window, "Supplier", "Acme")
        window.see('is like "Acme Ltd"')
        assert "Level" not in window.texts()
        window.press("F8")
        window.see("^Lot N$")
        window.press("Escape", "F12")
        answer(window, "Merge suppliers",
               {"Supplier": "Acme", "Is the same as": "Acme Ltd", "Reason": "one firm"})
        window.find("button", "Record a calibration")
    assert station.json("lot", "show", "N", code=None)["standard"] == "c0"
    assert station.count("supplier_merges") == 1
