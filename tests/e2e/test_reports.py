"""The PDF reports, read back with other people's tools."""
import re
import resource
import statistics

import pytest
from PIL import Image

from harness import RG, RX
from lots import BROKEN, GOOD, MAJOR, MINOR, SIGNED, UNDECIDED, Lot, all_good, open_lot
from pdf import Pdf, tool
from test_qualification import Record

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


def test_every_correction_has_who_why_and_what_it_took_away(station):
    lot = open_lot(station, 5)
    lot.run(4)
    lot.test(5, BROKEN, code=1)
    lot.answer({1: "spot,0.4,0.4", 2: UNDECIDED, 3: MAJOR})
    lot.answer({1: GOOD}, "--by", "Ann", "--reason", "it was dust")
    lot.correct("rule", 2, "pass", "--finding", 2, "--by", "Bo", "--reason", "not on the seal")
    station.slip_in("withdrawals", finding_id=3, operator="Cy", reason="wrong row")
    lot.correct("reading", 4, "output-high", "2.1", "--instrument", "DMM", code=1)
    lot.correct("reading", 4, "output-high", "2.7", "--instrument", "DMM", "--by", "Di", "--reason",
                "misread")
    lot.correct("void", 5, *SIGNED)
    for kind, clause in [("NG", "1.1"), ("PASS", None)]:
        station.slip_in("answers", unit_id=4, run_id=4, name="pattern:all-on", answer=kind,
                        clause=clause, operator="Ed", source="person")
    pdf = report(station, "lot", "--lot", "L")
    assert "Corrections on record: 6" in pdf.pages[0]
    lifted = ("L-001 Ann Imported findings replaced by found.csv: it was dust "
              "No longer counts: spot, 0.4 x 0.4 mm "
              "No longer counts: NG, clause 3.1: one spot over 0.25 mm; none allowed")
    assert [row for row in [
        lifted, "L-002 Bo Finding ruled Pass", "not on the seal", "L-003 Cy Finding withdrawn",
        "wrong row", "L-004 Di Reading corrected", "2.1 V, NG; now", "2.7 V, PASS): misread",
        "L-005 Mei Run 5 (NG) voided: looked again No longer counts: NG, clause 1.3",
        "L-004 Ed Answer taken back (Pattern all-on): was NG, clause 1.1; now PASS",
    ] if pdf.count(row) != 1] == []
    assert report(station, "unit", "--serial", "L-001").count(lifted) == 1


def test_production_lot_is_complete_and_not_accepted(station):
    lot = finish_lot(station, "L", {1: MAJOR, 2: MAJOR}, "--mode", "production", size=2)
    assert lot.do("show")["verdict"] == "ACCEPT"
    pdf = report(station, "lot", "--lot", "L")
    assert "COMPLETE" in pdf.pages[0] and pdf.count("complete, with a yield of 0.0%") == 1
    assert "ACCEPT" not in pdf.text + report(station, "unit", "--serial", "L-001").text


def soak(station, serial, *faults, code=0):
    station.run("soak", "--module", RX, "--serial", serial, "--hours", 1.5, "--adapter", "sim",
                "--dwell", 600, *faults, code=code)


def test_failures_outside_the_verdict_stand_beside_it(station):
    station.write(f"plant/modules/{RX}.module",
                  f"[file]\nextends = {RX}\n[limit module-width]\nmin = 86\nmax = 86.4\n")
    finish_lot(station, "L", {}, size=3)
    soak(station, "L-001", "--fault", f"0.5@{BROKEN}", code=1)
    soak(station, "L-002")
    soak(station, "stranger", "--fault", f"0.5@{BROKEN}", code=1)
    station.run("feedback", "answer", "L", "pcb-size", "--measured", "99x20", "--by", "QA")
    record = Record(station, serials=["L-003"], lot="L")
    record.run("L-003")
    record.expose(1)
    record.run("L-003", BROKEN, code=1)
    del station.env["LD_PRELOAD"]
    pdf = report(station, "lot", "--lot", "L")
    head = pdf.pages[0].split("Sampling plans")[0]
    assert "ACCEPT" in head and re.findall(r"Soak \d is NG on unit \S+", head) == [
        "Soak 1 is NG on unit L-001."]
    assert "The feedback sheet is NG on 2.1 PCB Size" in head and "Measured 99 mm" in head
    assert re.search(r"Qualification Q \(.*\) is NG on sample L-003", head)
    assert report(station, "soak", "--lot", "L").count("Quality engineer's signature") == 2


def test_soak_has_its_time_and_its_failures(station):
    soak(station, "7", "--fault", f"0.5@{BROKEN}", code=1)
    shown = station.json("soak", "show", 1, code=None)
    pdf = report(station, "soak", 1)
    assert "Soak 1 Serial 7" in pdf.lines and "SIMULATED" in pdf.text and "PASS" not in pdf.text
    assert "1:30:00 1:30:00 {test_count} {failure_count} {gap_count}".format(**shown) in pdf.lines
    assert pdf.count("NG, clause 1.3: no acknowledge") == shown["failure_count"] == 3


def test_signatures_never_stand_alone(station):
    lot = open_lot(station, 100, "--mode", "production")
    n_pages = set()
    for count in range(38, 60, 3):  # the last page fills, in steps lower than the signatures
        lot.answer(all_good(count))
        pages = report(station, "lot", "--lot", "L").pages
        assert f"L-{count:03}" in pages[-1] and "Inspector's signature" in pages[-1]
        n_pages.add(len(pages))
        if len(n_pages) > 1:
            break
    assert len(n_pages) > 1


def test_what_the_bench_sets_has_no_cpk(station):
    lot = open_lot(station, 30, "--mode", "production")
    lot.answer(all_good(30))
    rows = [f"L-{number:03},{name},{3 + number / 1000:.3f},DMM\n" for number in range(1, 31)
            for name in ("logic-voltage", "output-high")]
    station.run("readings", "import", "L",
                station.write("read.csv", "serial,name,value,instrument\n" + "".join(rows)))
    pdf = report(station, "lot", "--lot", "L")
    assert len(re.findall(r"Cpk \d", pdf.text)) == pdf.count("s = 0.0088, set by the bench") == 1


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
    assert re.findall(r"w(\d+)", pdf.text) == [str(number) for number in range(1400)]
    assert pdf.text.count("污") == 1400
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
    assert "1 1 50.0% 10 1 100000 0" in pdf.lines
    assert re.findall(r"^2026-\d\d-\d\d (\w) 5 5 (\d) MIL-STD-105E.* (ACCEPT|REJECT)", pdf.text,
                      re.M) == [("B", "0", "ACCEPT"), ("C", "1", "REJECT")]


def test_scorecard_counts_first_submissions_under_all_names(station):
    first = finish_lot(station, "A", {1: MAJOR, 2: [MAJOR, MINOR]}, "--supplier", "Acme")
    first.do("request", "--due", "2099-01-31", "--by", "Mei")
    first.do("dispose", "use-as-is", *SIGNED)
    first.do("resubmit", "A2")
    Lot(station, "A2").answer({1: MAJOR})
    open_lot(station, 5, "--supplier", "Acme", name="WRONG").do("cancel", *SIGNED, code=None)
    finish_lot(station, "B", {}, "--supplier", "ACME.")
    open_lot(station, 5, "--supplier", "曜凌", name="C").answer({1: MAJOR})
    station.run("supplier", "merge", "曜凌", "--into", "Acme", *SIGNED)
    pdf = report(station, "supplier", "--supplier", "acme", "--simulated")
    assert "Also named ACME.; 曜凌" in pdf.lines
    assert f"1 2 33.3% 11 3 {3e6 / 11:.0f} 1" in pdf.lines
    assert re.findall(rf"^{RX} (\d\.\d) .* (\d) 11 (\d+)$", pdf.text, re.M) == [
        ("8.3", "3", f"{3e6 / 11:.0f}"), ("9.1", "1", f"{1e6 / 11:.0f}")]
    assert re.search(rf"^A {RX} .*by Mei 2099-01-31$", pdf.text, re.M)
    assert pdf.count(": tightened, after lot C") == pdf.count("normal throughout") == 1
    assert pdf.count("REJECT Disposition (use-as-is: 5)") == 1
    assert pdf.count("CANCELLED Cancelled by Mei: looked again") == 1


def test_nonconformance_has_the_evidence_and_room_for_the_reply(station):
    lot = open_lot(station, 100, "--supplier", "Acme", "--standard", "iso-2859-1")
    lot.test(1, BROKEN, code=1)
    lot.answer({2: "spot,0.4,0.4", 3: GOOD, 4: "spot,0.15,0.15"})
    station.run("instrument", "calibrate", "DMM", "--due", "2020-01-31", "--by", "Mei")
    lot.correct("reading", 3, "output-high", "2.1", "--instrument", "DMM", code=1)
    pdf = report(station, "nonconformance", "--lot", "L")
    assert [text for text in [
        "Rejected by ISO 2859-1:1999", "Clause 1.3, major, on 2 units",
        "L-001 Automatic test, unconfirmed: the fixture is not ruled out "
        "Run 1: no acknowledge for the instruction 30",
        "L-002 Inspection one spot over 0.25 mm; none allowed Measured: spot, 0.4 x 0.4 mm",
        "2.1 V, and must be ≥ 2.25 V (typed in from DMM) The instrument DMM was read while",
        "None has been decided yet", "No day has been set", "to be filled in by the supplier",
    ] if pdf.count(text) != 1] == []
    assert "L-004" not in pdf.text and "105E" not in pdf.text

    station.run("selftest", "--reference", "--module", RX, "--adapter", "sim")
    lot.do("close", code=1)
    lot.do("dispose", "return", "--quantity", 60, *SIGNED)
    lot.do("dispose", "use-as-is", "--by", "Bo", "--reason", AWKWARD)
    lot.do("request", "--due", "2099-01-31", "--by", "Mei")
    pdf = report(station, "nonconformance", "--lot", "L")
    assert pdf.count("L-001 Automatic test, confirmed by a reference module") == 1
    assert re.findall(r"^(return|use-as-is) (\d+) ", pdf.text, re.M) == [("return", "60"),
                                                                         ("use-as-is", "40")]
    assert pdf.count(f"by Bo: {AWKWARD}") == 1 and "ACCEPT" not in pdf.text
    assert "Reply due 2099-01-31" in pdf.lines and "filled in by the supplier" in pdf.text

    lot.do("reply", "--cause", "a worn nozzle", "--action", "changed weekly", "--by", "Mei")
    pdf = report(station, "nonconformance", "--lot", "L")
    assert {"Cause a worn nozzle", "Corrective action changed weekly"} <= set(pdf.lines)
    assert "filled in by the supplier" not in pdf.text


def test_nonconformance_needs_a_failure_of_any_kind(station):
    open_lot(station, 5).answer({1: "spot,0.15,0.15"})
    assert "no nonconformance to report" in refuse(station, "nonconformance", "--lot", "L")
    station.run("feedback", "answer", "L", "1.1", "ng", "--remark", "not FSTN", "--by", "QA")
    assert report(station, "nonconformance", "--lot", "L").count("not FSTN") == 1


def test_every_paper_shows_what_became_of_the_lot(station):
    lot = open_lot(station, 100, "--standard", "c0")
    lot.answer({1: GOOD})
    lot.do("resize", 80, *SIGNED)
    station.run("instrument", "calibrate", "DMM", "--due", "2020-01-31", "--by", "Mei")
    lot.correct("reading", 1, "output-high", "2.7", "--instrument", "DMM")
    lot.do("cancel", "--by", "Bo", "--reason", "wrong part", code=None)
    for arguments in [("lot",), ("feedback",), ("unit", "--serial", "L-001")]:
        pdf = report(station, *arguments, "--lot", "L")
        assert all("The lot was cancelled" in page for page in pdf.pages)
        assert [text for text in ["CANCELLED", "Cancelled by Bo: wrong part", "Squeglia, 4th",
                                  "Resized from 100 to 80 units", "overdue"]
                if pdf.count(text) == 0] == []
        assert "105E" not in pdf.text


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
    sheet = report(station, "feedback", "--lot", "L")
    assert sheet.count("LCM Sample Estimate Feedback Sheet") == sheet.count(name) == 2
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
    (("soak", 1), "no soak 1"),
    (("soak",), "either a soak or a lot"),
    (("soak", "--lot", "L"), "has been soaked"),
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
