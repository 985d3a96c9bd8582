"""The lot, unit and supplier reports, read back with other people's tools."""
import re
import resource
import statistics

import pytest
from PIL import Image

from harness import RG
from lots import BROKEN, GOOD, MAJOR, MINOR, SIGNED, all_good, open_lot
from pdf import Pdf, tool

AWKWARD = "=1+1 <b>&amp;../偏光片"


def report(station, *arguments):
    station.run("report", *arguments, "--output", "out.pdf")
    return Pdf(station.folder / "out.pdf")


def refuse(station, *arguments, output="out.pdf"):
    error = station.json("report", *arguments, "--output", output, code=2)["error"]
    assert not list(station.folder.glob("out.pdf*"))
    return error


def finish_lot(station, name, found, *options, size=5):
    lot = open_lot(station, size, *options, name=name)
    lot.run(size)
    lot.answer({**all_good(size), **found})
    lot.do("close", code=None)
    return lot


def test_rejected_lot_has_its_plans_units_clauses_and_yield(station):
    lot = open_lot(station, 100, "--supplier", "曜凌光電", "--order", "PO-7")
    lot.run(20)
    lot.answer({**all_good(20), 3: MAJOR, 4: [MINOR, MAJOR], 9: "spot,0.15,0.15"})
    lot.do("close", code=1)
    pdf = report(station, "lot", "--lot", "L")
    assert pdf.pages[0].count("REJECT") == 1 and "ACCEPT" not in pdf.text
    assert "Supplier 曜凌光電 Order number PO-7" in pdf.lines
    assert "major 0.65 normal F 20 0 1 20 2 rejected" in pdf.lines
    assert "20 18 2 0 90.0% 90.0%" in pdf.lines
    for number, unit in enumerate(lot.do("show")["units"], 1):
        assert any(line.startswith(f"{number} {unit['serial']} {unit['verdict']}")
                   for line in pdf.lines)
    assert re.findall(r"^(8\.3|9\.1) .* m..or (\d)$", pdf.text, re.M) == [("8.3", "2"),
                                                                          ("9.1", "1")]
    assert "67%" in pdf.text
    # With Ac = 0, the chance of acceptance is (1 - p) ** n.
    good, bad = (100 * (1 - chance ** (1 / 20)) for chance in (0.95, 0.1))
    assert pdf.count(f"major plan accepts 19 lots in 20 at {good:.1f}% defective, "
                     f"and 1 in 10 at {bad:.1f}%") == 1
    assert "Quality engineer's signature" in pdf.pages[-1]
    assert "not final" not in pdf.text


def test_every_page_is_numbered_and_marked_and_has_the_tables_header(station):
    lot = open_lot(station, 150, "--mode", "production")
    lot.answer(all_good(150))
    pdf = report(station, "lot", "--lot", "L")
    assert len(pdf.pages) >= 4
    for number, page in enumerate(pdf.pages, 1):
        assert f"Page {number} of {len(pdf.pages)}" in page
        assert "SIMULATED" in page and "not final" in page
        assert ("INCOMPLETE" in page) == ("No. Serial Verdict" in page)
    assert len(re.findall(r"^\d+ L-\d+ INCOMPLETE", pdf.text, re.M)) == 150


def test_empty_real_lot_claims_nothing(station):
    open_lot(station, 8, simulated=False)
    pdf = report(station, "lot", "--lot", "L")
    assert "OPEN" in pdf.pages[0] and "0 0 0 0 – –" in pdf.lines
    assert "No unit has been inspected." in pdf.lines
    assert "Not measured" in pdf.lines and "LCD driving voltage 4.4 to 4.6 V" in pdf.text
    assert not re.search("SIMULATED|ACCEPT|PASS", pdf.text)


def test_retests_voids_and_reference_checks_are_listed(station):
    lot = open_lot(station, 2, "--mode", "production")
    lot.test(1, BROKEN, code=1)
    station.run("selftest", "--reference", "--module", lot.part, "--adapter", "sim")
    lot.test(1)
    lot.test(2, BROKEN, code=1)
    lot.correct("void", 2, *SIGNED)
    lot.test(2)
    lot.answer(all_good(2))
    pdf = report(station, "lot", "--lot", "L")
    assert re.search(r"L-001 \S+ Retest, run 3: PASS", pdf.text)
    assert "L-002 Mei Run 4 (NG) voided: looked again" in pdf.text
    assert "Reference check, run 2: PASS" in pdf.text
    assert "2 2 0 0 50.0% 100.0%" in pdf.lines


def test_statistics_are_those_of_the_readings(station):
    lot = open_lot(station, 30, "--mode", "production", part=RG)
    lot.test(1)
    # A run is slow under the sanitizers, so the others are copies with readings of their own.
    values = [10 + number % 7 * 1.5 for number in range(2, 31)]
    lot.answer(all_good(30))
    for number, value in enumerate(values, 2):
        station.slip_in("runs", id=number, unit_id=number, serial=f"L-{number:03}", part=RG,
                        plain_serial=f"l-{number:03}", operator="QA", simulated=1, adapter="sim",
                        purpose="unit", program_version="1", profile_id=1, criteria_id=2,
                        wiring_id=3)
        station.slip_in("results", run_id=number, outcome="PASS", no_module=0, bench_us=1,
                        turnarounds=1)
        station.execute(f"""
            INSERT INTO measurements VALUES ({number}, 0, 'busy time', 'busy-time', {value}, 'us',
                NULL, 60, 'PASS')""")
    values += station.query("SELECT value FROM measurements WHERE run_id = 1 AND value > 0")[0]
    mean, deviation = statistics.mean(values), statistics.stdev(values)
    pdf = report(station, "lot", "--lot", "L")
    assert (f"n = 30, mean {mean:.4g}, s = {deviation:.3g}, Cpk {(60 - mean) / 3 / deviation:.2f}"
            in pdf.text)
    assert "max 60" in pdf.text


def test_unit_has_its_runs_findings_and_a_long_note_whole(station):
    lot = open_lot(station, 8)
    lot.test(AWKWARD, BROKEN, code=1)
    note = " ".join(f"w{number}污" for number in range(1400))
    lot.do("import", station.write("found.csv", "serial,defect,length_mm,x_mm,y_mm,note\n"
                                   f"{AWKWARD},spot,0.4,20,5,{note}\n"))
    pdf = report(station, "unit", "--serial", AWKWARD)
    assert pdf.count(f"Serial {AWKWARD}") == 1
    assert "Run 1: NG" in pdf.lines and "1.3: no acknowledge for the instruction 30" in pdf.lines
    assert "3.1: one spot over 0.25 mm; none allowed" in pdf.lines
    assert re.findall(r"w(\d+)\s*污", pdf.text) == [str(number) for number in range(1400)]
    assert "Spots and dirt, display off gone through by the imported findings" in pdf.lines


def test_run_outside_any_lot_is_never_a_pass(station):
    station.test("--adapter", "sim", serial="7")
    pdf = report(station, "unit", "--serial", "7")
    assert "INCOMPLETE" in pdf.pages[0] and "Run 1: PASS" in pdf.lines
    assert re.search(r"^Busy time [\d.]+ us ≤ ?60 us PASS$", pdf.text, re.M)
    assert "SIMULATED" in pdf.pages[0]


def test_serial_in_several_lots_needs_its_lot(station):
    for name in "AB":
        open_lot(station, 8, name=name).test("7")
    assert "give --lot with one of: B, A" in refuse(station, "unit", "--serial", "7")
    assert "no record of the serial 8" in refuse(station, "unit", "--serial", "8")
    assert "has no unit 8" in refuse(station, "unit", "--serial", "8", "--lot", "A")
    assert "Run 2: PASS" in report(station, "unit", "--serial", "7", "--lot", "B").lines


def test_supplier_has_the_lots_of_those_days(station):
    for name, day, found in [("A", "01-05", GOOD), ("C", "03-05", MAJOR), ("B", "02-05", GOOD),
                             ("D", "04-05", GOOD)]:
        finish_lot(station, name, {1: found}, "--supplier", "Acme", "--arrived", f"2026-{day}")
    finish_lot(station, "X", {}, "--supplier", "Other", "--arrived", "2026-02-06")
    chosen = ("supplier", "--supplier", "acme", "--from", "2026-02-05", "--to", "2026/3/5")
    assert "give --simulated" in refuse(station, *chosen)
    pdf = report(station, *chosen, "--simulated")
    assert "2 1 1 10 1 10.0%" in pdf.lines
    assert re.findall(r"^2026-\S+ (\w) \S+ 5 5 (\d) (\S+) major: normal (\w+)$", pdf.text,
                      re.M) == [("B", "0", "0.0%", "ACCEPT"), ("C", "1", "20.0%", "REJECT")]


def test_letterhead_and_paper_are_settings(station):
    open_lot(station, 8)
    assert "(A4)" in tool("pdfinfo", report(station, "lot", "--lot", "L").path)
    Image.new("RGB", (300, 100), "blue").save(station.folder / "logo.png")
    name = "台中電子 <i>Electronics</i> & Displays " * 4
    for key, value in [("plant_name", name), ("logo", "logo.png"), ("paper", "letter")]:
        station.run("settings", key, value)
    pdf = report(station, "lot", "--lot", "L")
    assert "(letter)" in tool("pdfinfo", pdf.path)
    assert pdf.count(name) == len(pdf.pages)
    assert re.search(r"image +300 +100", tool("pdfimages", "-list", pdf.path))
    pdf.path.unlink()
    station.write("logo.png", b"GIF89a")
    assert "is not a PNG file" in refuse(station, "lot", "--lot", "L")


def test_chinese_report_can_be_searched(station):
    finish_lot(station, "L", {1: MAJOR})
    pdf = report(station, "lot", "--lot", "L", "--language", "zh_TW")
    assert "拒收" in pdf.pages[0] and "REJECT" not in pdf.text
    assert all("SIMULATED" in page for page in pdf.pages)


@pytest.mark.parametrize("arguments, cause", [
    (("lot", "--lot", "M"), 'no lot "M"'),
    (("lot", "--lot", "L", "--paper", "A3"), "expected A4 or Letter"),
    (("lot", "--lot", "L", "--language", "fr"), "expected en or zh_TW"),
    (("supplier", "--supplier", "A", "--from", "2026-02-30"), "2026-02-30"),
    (("supplier", "--supplier", "A", "--from", "2026-02-02", "--to", "2026-02-01"), "is after"),
])
def test_bad_request_names_its_cause(station, arguments, cause):
    open_lot(station, 8)
    assert cause in refuse(station, *arguments)


def test_full_disk_leaves_the_earlier_report(station):
    open_lot(station, 8)
    Image.effect_noise((600, 600), 64).save(station.folder / "logo.png")
    station.run("settings", "logo", "logo.png")
    earlier = station.write("out.pdf", "earlier")
    done = station.finish(station.start(
        "report", "lot", "--lot", "L", "--output", "out.pdf",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))))
    assert done.code == 3 and "cannot write out.pdf" in done.err
    assert list(station.folder.glob("*out.pdf*")) == [earlier] and earlier.read_text() == "earlier"


def test_a_report_has_the_warnings_and_reasons_that_the_terminal_has(station):
    lot = open_lot(station, 5)
    lot.test(1, BROKEN, code=1)
    lot.test(2)
    said = [line.strip() for line in lot.show_text().out.splitlines()
            if line.startswith(("Warning: ", " " * 9))]
    assert len(said) == 4  # a failure, its doubt, a lack, and the lot's warning of the doubt
    pdf = report(station, "lot", "--lot", "L")
    assert [line for line in said if pdf.count(line) != 1] == []
