"""Reports, exports, their settings and the feedback form, in the real window."""
import csv
import json
from contextlib import closing

import openpyxl
import pytest
from PIL import Image

from harness import RG
from lots import GOOD, MAJOR, open_lot
from pdf import Pdf, tool
from window import Screen, Window

SETTINGS = ".config/lcmstation/settings.ini"


@pytest.fixture
def lot(station):
    made = open_lot(station, 8, "--supplier", "Acme", "--arrived", "2026-03-05")
    made.run(2)
    made.answer({1: GOOD, 2: MAJOR})
    return made


def show_history(station, screen):
    window = Window(station, screen)
    window.scan("QA")
    window.find("button", "F8")
    window.press("F11", "L", "Return")
    window.find("entry", "L")
    window.find("button", "F7")
    return window


@pytest.fixture
def window(station, screen, lot):
    made = show_history(station, screen)
    yield made
    made.close()


def show_reports(window, kind=None, key="F6"):
    window.press(key)
    window.see("^It will be saved as ")
    if kind:
        window.click(kind)


def save(window, path):
    window.wait(lambda: f"It will be saved as {path}" in window.texts(), path)
    window.press("F2")
    window.wait(lambda: f"Saved as {path}" in window.texts(), path)
    return path


def fill(window, caption, text):
    """Into the field under this caption."""
    label = window.find("label", caption)
    window.point(min((item for item in window.items() if item.kind == "entry"),
                     key=lambda item: abs(item.x - label.x) + abs(item.y - label.y - label.height)))
    window.press("ctrl+a")
    window.type(text)
    window.find("entry", text)


def test_lot_report_goes_to_the_documents_in_the_chosen_language_and_paper(station, screen, lot):
    documents = station.write("Papers/other", "").parent
    station.write(".config/user-dirs.dirs", 'XDG_DOCUMENTS_DIR="$HOME/Papers"\n')
    with closing(show_history(station, screen)) as window:
        show_reports(window, "Lot report")
        english = Pdf(save(window, documents / "L-report.pdf"))
        window.press("F3", "F4")
        chinese = Pdf(save(window, documents / "L-report-zh_TW.pdf"))
    assert "Acme" in english.text and "L-002" in english.text
    assert all("SIMULATED" in page for page in english.pages + chinese.pages)
    assert "供應商" in chinese.text and "供應商" not in english.text
    assert "(A4)" in tool("pdfinfo", english.path) and "(letter)" in tool("pdfinfo", chinese.path)


def test_a_file_is_replaced_only_by_its_own_key(station, window):
    path = station.write("L-report.pdf", "signed")
    show_reports(window, "Lot report")
    window.see("L-report.pdf$")
    window.press("F2")
    window.see("is already there")
    window.press("F2", "Escape")
    window.see("^It will be saved as ")
    assert path.read_text() == "signed"
    window.press("F2")
    window.click("Replace it")
    window.see("^Saved as ")
    window.see("kept as .*L-report.pdf.1$")
    assert "Acme" in Pdf(path).text
    assert (station.folder / "L-report.pdf.1").read_text() == "signed"


def test_folder_is_made_and_remembered_and_a_missing_parent_is_named(station, screen, window):
    show_reports(window, "Lot report")
    fill(window, "Folder", "no/such")
    window.press("F2")
    window.see("^Cannot make the folder .*/no/such: No such file")
    fill(window, "Folder", "out")
    save(window, station.folder / "out/L-report.pdf")
    window.close()
    with closing(show_history(station, screen)) as again:
        show_reports(again)
        again.find("entry", str(station.folder / "out"))


def test_unit_report_keeps_a_serial_out_of_the_path(station, lot, window):
    lot.test("../<b>x")
    window.scan("../<b>x")
    window.see("^Unit 3 of lot L$")
    assert window.clipped() == []
    show_reports(window, key="F5")
    assert "../<b>x" in Pdf(save(window, station.folder / "L-unit-____b_x.pdf")).text


def test_supplier_report_takes_a_range_of_days(station, window):
    open_lot(station, 8, "--supplier", "Acme", "--arrived", "2026-02-01", name="EARLY")
    show_reports(window, "Supplier report")
    assert "EARLY" in Pdf(save(window, station.folder / "Acme-supplier-simulated.pdf")).text
    fill(window, "First day", "soon")
    window.press("F2")
    window.see("first day.*soon")
    fill(window, "First day", "2026-03-01")
    text = Pdf(save(window, station.folder / "Acme-supplier-simulated-from-2026-03-01.pdf")).text
    assert "2026-03-05" in text and "EARLY" not in text


def test_nonconformance_report_names_the_defective(station, window):
    show_reports(window, "Nonconformance")
    assert window.clipped() == []
    text = Pdf(save(window, station.folder / "L-nonconformance.pdf")).text
    assert "L-002" in text and "L-001" not in text


def test_exports_hold_the_units(station, window):
    show_reports(window, "Excel workbook")
    book = openpyxl.load_workbook(save(window, station.folder / "L-records.xlsx"))
    assert any("L-002" in row for sheet in book for row in sheet.values)
    window.press("Down")
    with (save(window, station.folder / "L-csv") / "units.csv").open(encoding="utf-8-sig") as table:
        assert [row["serial"] for row in csv.DictReader(table)] == ["L-001", "L-002"]
    window.press("Down")
    records = save(window, station.folder / "L-openhtf").glob("*.json")
    assert sorted(json.loads(path.read_text())["dut_id"] for path in records) == ["L-001", "L-002"]


def test_report_opens_in_the_desktops_viewer_with_the_users_language(station, screen, lot):
    viewer = station.write("viewer", '#!/bin/sh\necho "${LANGUAGE-unset} $1" >"$HOME/new"\n'
                           'mv "$HOME/new" "$HOME/opened"\n')
    viewer.chmod(0o755)
    station.write(".local/share/applications/viewer.desktop",
                  f"[Desktop Entry]\nType=Application\nName=Viewer\nExec={viewer} %f\n")
    station.write(".config/mimeapps.list", "[Default Applications]\napplication/pdf=viewer.desktop")
    with closing(show_history(station, screen)) as window:
        show_reports(window, "Lot report")
        path = save(window, station.folder / "L-report.pdf")
        window.press("F5")
        window.wait((station.folder / "opened").exists, "the viewer")
    assert (station.folder / "opened").read_text() == f"unset {path}\n"


def test_plants_name_logo_and_paper_reach_the_report(station, window):
    Image.new("RGB", (120, 40), "red").save(station.folder / "logo.png")
    station.write("fake.png", "text")
    window.press("F12")
    fill(window, "The plant's name, at the head of each page", "Works <b>&")
    window.press("Return")
    window.click("Letter")
    window.click("No logo")
    fill(window, "A PNG file", "fake.png")
    window.press("F2")
    window.see("fake.png.*PNG")
    fill(window, "A PNG file", "logo.png")
    window.press("F2")
    window.find("button", "logo.png")
    window.press("F11")
    window.find("button", "Reports")
    show_reports(window, "Lot report")
    path = save(window, station.folder / "L-report.pdf")
    assert "Works <b>&" in Pdf(path).pages[0] and "(letter)" in tool("pdfinfo", path)
    assert ["120", "40"] == tool("pdfimages", "-list", path).splitlines()[2].split()[3:5]


def show_line(window, number):
    window.press("F7")
    window.see("^1\\.1  ")
    while (shown := window.see(r"^(\d\.\d+)  ")[1]) != number:
        window.press("Down")
        window.wait(lambda: not any(text.startswith(f"{shown}  ") for text in window.texts()),
                    "the next line")


def print_feedback(station, window):
    show_reports(window)
    return Pdf(save(window, station.folder / "L-feedback.pdf"))


def test_answer_is_stored_on_leaving_its_line_and_printed(station, window):
    show_line(window, "1.2")
    window.press("F4")
    window.type("=1+1 <b>bent")
    window.find("entry", "=1+1 <b>bent")
    window.click("Lots")
    window.see("^This line is not saved")
    window.press("Down")
    window.see("^1\\.3  ")
    window.press("Up")
    window.see("^Answered · QA · 20")
    window.type(" and undone")
    window.click("Undo")
    window.find("entry", "=1+1 <b>bent")
    assert station.query("SELECT mark, remark FROM feedback") == [("NG", "=1+1 <b>bent")]
    assert print_feedback(station, window).count("=1+1 <b>bent") == 1


def test_overruling_the_station_needs_a_reason(station, window):
    show_line(window, "5.7")
    window.see("^Pass, 2 of 2")
    window.press("F4")
    window.see("^Reason for overruling")
    window.press("Down")
    window.see("5\\.7.*reason|reason.*5\\.7")
    assert station.count("feedback") == 0
    window.type("fails in our product")
    window.press("F2")
    window.see("^Answered · QA")
    assert print_feedback(station, window).count("fails in our product") == 1


def test_size_is_judged_as_it_is_typed(station, screen):
    open_lot(station, 8, part=RG)
    with closing(show_history(station, screen)) as window:
        show_line(window, "2.1")
        for typed, shown in ("wide", "is not a size"), ("99", "^Out of tol"), ("75.3", "^Within"):
            window.press("ctrl+a")
            window.type(typed)
            window.see(shown)
        assert window.clipped() == [] and station.count("feedback") == 0
        window.press("Return")
        window.type("53.01")
        window.see("^Out of tolerance$")
        window.press("F2")
        window.see("^Answered · QA")
        window.see("^Pass: 0 · NG: 1 · blank: 38$")
    assert station.query("SELECT name, value_millionths FROM feedback_sizes ORDER BY name") == [
        ("module-height", 53_010_000), ("module-width", 75_300_000)]


@pytest.mark.parametrize("language, size", [("en", "1366x768"), ("zh_TW", "1366x768"),
                                            ("en", "1920x1080")])
def test_no_text_is_clipped_on_the_sheets(station, lot, language, size):
    station.write(SETTINGS, f"[station]\nlanguage={language}\n")
    with closing(Screen(size)) as screen, closing(show_history(station, screen)) as window:
        assert window.clipped() == []
        window.press("F7")
        window.see("^1\\.1  ")
        assert window.clipped() == []
        window.press("F6")
        window.see("L-feedback")
        assert window.clipped() == []
