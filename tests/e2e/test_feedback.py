"""The feedback sheet: what the records prove, the engineer's answers, and the PDF."""
import csv
import io
import re
import sqlite3
import subprocess
from typing import Any

import pytest

from harness import AGM, RG, RX, TFT, Station
from lots import BROKEN, SIGNED, UNDECIDED, Lot, all_good, open_lot

NUMBERS = [f"{section}.{line}" for section, count in enumerate((8, 10, 5, 7, 10), 1)
           for line in range(1, count + 1)]
SEEN_BY_EYE = {"1.3", "2.10", "4.7", "5.4", "5.7", "5.8"}


def show(lot: Lot) -> dict[str, Any]:
    return {line["line"]: line for line in lot.station.json("feedback", "show", lot.name)["lines"]}


def marked(lot: Lot, mark: str) -> set[str]:
    return {number for number, line in show(lot).items() if line["mark"] == mark}


def answer(lot: Lot, *arguments: str, code: int = 0) -> Any:
    return lot.station.json("feedback", "answer", lot.name, *arguments, "--by", "QA", code=code)


def import_file(lot: Lot, content: str | bytes, code: int = 0) -> Any:
    path = lot.station.write("answers.csv", content)
    return lot.station.json("feedback", "import", lot.name, path, "--by", "QA", code=code)


def write_template(lot: Lot) -> str:
    lot.station.run("feedback", "template", lot.name, "--output", "template.csv")
    return (lot.station.folder / "template.csv").read_text("utf-8-sig")


def inspect(station: Station, count: int, part: str = RX, size: int = 50) -> Lot:
    lot = open_lot(station, size, part=part)
    lot.run(count)
    lot.answer(all_good(count))
    return lot


def print_pages(lot: Lot, *options: str, mode: str = "-layout") -> list[str]:
    path = lot.station.folder / "sheet.pdf"
    lot.station.run("report", "feedback", "--lot", lot.name, "--output", path, *options)
    subprocess.run(["qpdf", "--check", path], check=True, capture_output=True)
    text = subprocess.run(["pdftotext", mode, path, "-"], check=True, capture_output=True,
                          text=True).stdout
    return text.split("\f")[:-1]


def read_boxes(page: str) -> dict[str, str]:
    marks = {"☐☐": "BLANK", "☑☐": "PASS", "☐☑": "NG"}
    rows = re.findall(r"^ *(\d\.\d+) .*([☐☑]).*([☐☑])", page, re.MULTILINE)
    return {number: marks[passed + failed] for number, passed, failed in rows}


def test_an_empty_lot_has_forty_blank_lines_with_the_datasheets_values(station: Station) -> None:
    lines = show(open_lot(station, 50, part=RG))
    assert list(lines) == NUMBERS
    assert {(line["mark"], line["remark"]) for line in lines.values()} == {("BLANK", None)}
    assert lines["1.6"]["datasheet"] == "-20 to +70 °C"
    assert lines["2.1"]["datasheet"] == "75 ±0.3 mm; 52.7 ±0.3 mm"
    assert lines["4.4"]["datasheet"] == "43.2 to 60 mA (3.5 V)"


@pytest.mark.parametrize("part", [RG, AGM, RX, TFT])
def test_a_clean_lot_passes_only_what_was_looked_at(station: Station, part: str) -> None:
    lot = inspect(station, 1, part)
    assert marked(lot, "PASS") == SEEN_BY_EYE - ({"4.7"} if part == TFT else set())
    assert marked(lot, "NG") == set()
    assert show(lot)["5.4"]["remark"] == (
        "Pass, 1 of 1 unit; by eye; Contrast ratio was not measured")


def test_a_tick_by_what_the_bench_supplied_says_so(station: Station) -> None:
    lot = open_lot(station, 50, part=RG)
    station.test("--lot", "L", "--adapter", "sim", "--fixture", "nt7108-instrumented")
    lines = show(lot)
    assert re.fullmatch(r"Pass, 1 of 1 unit; Backlight voltage at the bench's 3\.\d+ V on 1 unit",
                        lines["4.3"]["remark"])
    assert {number for number, line in lines.items() if "bench" in (line["remark"] or "")} == {
        "4.3", "5.1", "5.3"}


def test_a_run_alone_proves_the_interface_only_with_read_back(station: Station) -> None:
    graphic = open_lot(station, 50, name="G", part=RG)
    graphic.run(2)
    assert marked(graphic, "PASS") == {"5.7"}
    assert show(graphic)["5.7"]["remark"] == "Pass, 2 of 2 units; by the automatic test"

    text = open_lot(station, 50)
    text.run(2)
    assert marked(text, "PASS") == set()
    assert "takes the patterns" in show(text)["5.7"]["remark"]
    text.answer(all_good(1))
    assert show(text)["5.7"]["remark"] == "Pass, 1 of 2 units; by eye; not checked: 1"


@pytest.mark.parametrize("part, defect, lines", [
    (RX, "missing-dot", {"1.3"}), (RX, "spot,0.5", {"5.8"}), (RX, "solder-short", {"2.10"}),
    (RX, "overcurrent", {"5.2"}), (RX, "backlight-dark", {"4.2", "4.5"}),
    (RX, "viewing-angle", {"1.2"}), (TFT, "mixed-types", {"1.1"}), (TFT, "contrast", {"5.4"}),
    (TFT, "spot,0.6", {"5.8"}), (TFT, "response-time", {"5.10"})])
def test_one_failing_unit_makes_its_line_ng(station: Station, part: str, defect: str,
                                            lines: set[str]) -> None:
    lot = open_lot(station, 50, part=part)
    lot.answer({**all_good(3), 2: defect})
    found = {number: line for number, line in show(lot).items() if line["mark"] == "NG"}
    assert set(found) == lines
    assert all(line["remark"].startswith("NG, 1 of 3 units; ") for line in found.values())


def test_a_failed_run_counts_until_it_is_voided(station: Station) -> None:
    lot = open_lot(station, 50)
    lot.test(1, BROKEN, code=1)
    assert marked(lot, "NG") == {"5.7"}
    lot.correct("void", 1, "--all", *SIGNED)
    assert {line["remark"] for line in show(lot).values()} == {None}


def test_patterns_prove_nothing_of_a_module_that_was_never_lit(station: Station) -> None:
    lot = open_lot(station, 50)
    lot.answer(all_good(2))
    assert marked(lot, "PASS") == {"2.10"}


def test_a_finding_without_its_ruling_keeps_the_line_blank(station: Station) -> None:
    lot = inspect(station, 2)
    lot.answer({2: UNDECIDED})
    line = show(lot)["2.10"]
    assert (line["mark"], line["remark"]) == ("BLANK", "Undecided, 1 of 2 units")


@pytest.mark.parametrize("limit, mark, start", [
    ("max =", "BLANK", "Frame rate "), ("max = 100", "PASS", "Pass, 1 of 1 unit; "),
    ("max = 10", "BLANK", "Undecided, 1 of 1 unit; "),
    ("max = 10\nclause = E2", "NG", "NG, 1 of 1 unit; ")])
def test_a_reading_speaks_to_the_line_that_the_plant_maps_it_to(station: Station, limit: str,
                                                                mark: str, start: str) -> None:
    station.write("plant/forms/feedback.form",
                  "[file]\nextends = feedback\n[line 3.5]\nlimits = frame-rate\n")
    station.write(f"plant/modules/{TFT}.module",
                  f"[file]\nextends = {TFT}\n[limit frame-rate]\nmin =\n{limit}\n")
    lot = open_lot(station, 50, part=TFT)
    lot.test(1, code=int(mark == "NG"))
    line = show(lot)["3.5"]
    assert line["mark"] == mark
    assert line["remark"].startswith(start) and " Hz on 1 unit" in line["remark"]
    assert marked(lot, "NG") == ({"3.5", "5.10"} if mark == "NG" else set())


def test_a_mistake_in_the_plants_form_is_named(station: Station) -> None:
    lot = open_lot(station, 50)
    station.write("plant/forms/feedback.form", "[file]\nextends = feedback\n[line 1.1]\nlimit = x")
    error = station.json("feedback", "show", lot.name, code=2)["error"]
    assert "feedback.form" in error and "line 1.1" in error


@pytest.mark.parametrize("measured, mark", [
    ("75.3x52.4", "PASS"), ("75,1 mm × 52,7 mm", "PASS"), ("75.301x52.7", "NG"), ("75", "BLANK"),
    ("x 60", "NG")])
def test_a_size_is_judged_by_its_tolerance(station: Station, measured: str, mark: str) -> None:
    assert answer(open_lot(station, 50, part=RG), "2.1", "--measured", measured)["mark"] == mark


def test_a_size_without_tolerance_is_left_to_the_engineer_or_the_plant(station: Station) -> None:
    lot = open_lot(station, 50)
    assert answer(lot, "2.7", "--measured", "1.9")["mark"] == "BLANK"
    line = answer(lot, "2.7", "pass")
    assert line["mark"] == "PASS" and line["remark"].startswith("Measured 1.9 mm; QA, 20")

    station.write(f"plant/modules/{RX}.module", f"[file]\nextends = {RX}\n[limit pcb-thickness]\n"
                  "title = PCB thickness\nunit = mm\nmin = 1.5\nmax = 1.7\n")
    assert answer(open_lot(station, 50, name="M"), "2.7", "--measured", "1.9")["mark"] == "NG"


def test_passing_a_size_out_of_tolerance_needs_a_reason(station: Station) -> None:
    lot = open_lot(station, 50, part=RG)
    answer(lot, "2.9", "--measured", "9.5")
    assert "reason" in answer(lot, "2.9", "pass", code=2)["error"]
    assert "reason" in import_file(lot, "line,answer\n2.9,pass\n", code=2)["error"]
    line = answer(lot, "2.9", "pass", "--reason", "with its film")
    assert line["mark"] == "PASS" and "9.5 mm; Module thickness is outside" in line["remark"]


@pytest.mark.parametrize("arguments, cause", [
    (("9.9", "pass"), 'no line "9.9"'), (("1.1", "maybe"), "maybe"), (("1.1",), "give pass"),
    (("1.8", "pass"), "no boxes"), (("2.1", "--measured", "wide"), '"wide" is not a size'),
    (("2.1", "--measured=-3"), "above 0"), (("2.9", "--measured", "1x2"), "takes 1 size"),
    (("2.9", "--measured", "0.6"), "Check the unit"),
    (("1.1", "--remark", "x" * 10001), "10000")])
def test_a_bad_answer_is_refused(station: Station, arguments: tuple[str], cause: str) -> None:
    assert cause in answer(open_lot(station, 50), *arguments, code=2)["error"]
    assert station.count("feedback") == 0


def test_overruling_needs_a_reason_which_is_printed(station: Station) -> None:
    lot = inspect(station, 2)
    lot.answer({2: "spot,0.5"})
    assert "says NG" in answer(lot, "5.8", "pass", code=2)["error"]
    assert "says Pass" in answer(lot, "5.7", "ng", code=2)["error"]
    line = answer(lot, "uniformity", "pass", "--reason", "waived")
    assert (line["mark"], line["station_mark"], line["overruled"]) == ("PASS", "NG", True)
    printed = " ".join(print_pages(lot, mode="-raw")[1].split())
    assert re.search(r"Overruled by QA, [-\d: ]+: waived; the station found: NG, 1 of 2", printed)
    assert answer(lot, "5.8", "blank")["mark"] == "NG"


def test_an_earlier_pass_does_not_hide_a_later_failure(station: Station) -> None:
    lot = open_lot(station, 50)
    answer(lot, "5.8", "pass", "--reason", "looks even")
    lot.answer({1: "spot,0.5"})
    line = show(lot)["5.8"]
    assert (line["mark"], line["outdated"]) == ("NG", True) and "set aside" in line["remark"]

    assert answer(lot, "5.8", "pass", "--reason", "waived")["mark"] == "PASS"
    old_file = write_template(lot)
    lot.answer({2: "none"})
    assert show(lot)["5.8"]["mark"] == "PASS"
    lot.answer({3: "spot,0.5"})
    assert import_file(lot, old_file)["imported"] == 0
    assert show(lot)["5.8"]["mark"] == "NG"
    assert answer(lot, "5.8", "pass", "--reason", "waived")["mark"] == "PASS"


def test_answers_are_only_added_even_after_closing(station: Station) -> None:
    lot = open_lot(station, 2)
    lot.run(2)
    lot.answer(all_good(2))
    lot.do("close")
    answer(lot, "1.1", "ng", "--remark", "too green")
    line = answer(lot, "1.1", "pass")
    assert (line["answer_remark"], line["answered"]["by"]) == ("too green", "QA")
    assert station.query("SELECT mark FROM feedback ORDER BY id") == [("NG",), ("PASS",)]
    with pytest.raises(sqlite3.DatabaseError):
        station.query("DELETE FROM feedback")


def test_the_template_comes_back_with_its_text_unchanged(station: Station) -> None:
    lot = open_lot(station, 50, part=RG)
    rows = {row["line"]: row for row in csv.DictReader(io.StringIO(write_template(lot)))}
    assert len(rows) == 41
    rows["pcb-size"]["measured"] = "75.1 x 52.7"
    rows["panel-type"].update(answer="NG", remark="=1+1")
    rows["summary"]["remark"] = "樣品合格\nsecond line"
    filled = io.StringIO()
    writer = csv.DictWriter(filled, list(rows["summary"]), delimiter=";")
    writer.writeheader()
    writer.writerows(rows.values())

    assert import_file(lot, filled.getvalue().encode("utf-16")) == {"imported": 3,
                                                                    "file_warnings": []}
    assert (marked(lot, "PASS"), marked(lot, "NG")) == ({"2.1"}, {"1.1"})
    assert station.json("feedback", "show", "L")["summary"] == "樣品合格\nsecond line"
    assert ",'=1+1," in write_template(lot)
    assert import_file(lot, write_template(lot))["imported"] == 0


@pytest.mark.parametrize("row, cause", [
    ("2.1,pass", "pcb-size or mechanical-others"), ("nonsense,pass", "short name"),
    ("1.2,perhaps", "pass, ng or blank"), ("1.1,ng", "earlier row"), ("1.8,pass", "no boxes")])
def test_a_file_is_imported_whole_or_not_at_all(station: Station, row: str, cause: str) -> None:
    error = import_file(open_lot(station, 50), f"line,answer\n1.1,pass\n{row}\n", code=2)["error"]
    assert cause in error and "row 3" in error
    assert station.count("feedback") == 0


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize("language", ["en", "zh_TW"])
def test_the_pdf_has_two_pages_with_the_sheets_marks(station: Station, paper: str,
                                                     language: str) -> None:
    lot = inspect(station, 2)
    lot.answer({2: "solder-short"})
    answer(lot, "1.1", "pass", "--remark", "<b>樣品</b>&")
    pages = print_pages(lot, "--paper", paper, "--language", language)
    marks = {number: line["mark"] for number, line in show(lot).items() if number != "1.8"}
    assert [list(read_boxes(page).items()) for page in pages] == [list(marks.items())[:29],
                                                                  list(marks.items())[29:]]
    assert set(marks.values()) == {"BLANK", "PASS", "NG"}
    assert all(RX in page for page in pages) and "<b>樣品</b>&" in pages[0].replace(" ", "")


def test_a_sheet_with_every_line_answered_needs_no_annex(station: Station) -> None:
    lot = inspect(station, 1, RG)
    sizes = {"1.4": "58.8x31.4", "1.5": "55x27.5", "2.1": "75x52.7", "2.9": "8.5"}
    rows = [f"{line['name']},{'' if number == '1.8' else 'pass'},as on the drawing,"
            f"{sizes.get(number, 'x'.join('12.5' for _ in line['sizes']))}\n"
            for number, line in show(lot).items()]
    import_file(lot, "line,answer,remark,measured\n" + "".join(rows))
    pages = print_pages(lot, "--paper", "Letter")
    assert [list(read_boxes(page).values()) for page in pages] == [["PASS"] * 29, ["PASS"] * 10]


def test_the_second_page_ends_with_the_summary_and_signatures(station: Station) -> None:
    lot = inspect(station, 2)
    answer(lot, "summary", "--remark", "Approved for production.")
    first, second = print_pages(lot)
    assert all(f"Module Number: {RX}" in page and "SIMULATED" in page for page in (first, second))
    assert re.search(r"Interface Function +I2C +☑ Pass +☐ NG +Pass, 2 of 2 units", second)
    assert re.search(r"Summary\s+Approved for production\.\s+Sales signature +Customer Signature"
                     r" +Date", second)


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_long_remarks_go_to_the_annex_uncut(station: Station, paper: str) -> None:
    lot = open_lot(station, 50)
    lengths = {**{line["name"]: 30 for line in show(lot).values()}, "summary": 600}
    remarks = {name: " ".join(f"{name}{word}長" for word in range(length))
               for name, length in lengths.items()}
    import_file(lot, "line,remark\n" + "".join(f"{n},{text}\n" for n, text in remarks.items()))
    pages = print_pages(lot, "--paper", paper)
    assert [len(read_boxes(page)) for page in pages[:3]] == [29, 10, 0]
    assert "Customer Signature" in pages[1] and "Annex" in pages[2]
    bodies = [re.sub(r"(?s)\A.*?not final|Made by lcmstation.*", "", page) for page in pages[2:]]
    annex = "".join("".join(bodies).split())
    assert [name for name, text in remarks.items() if text.replace(" ", "") not in annex] == []
