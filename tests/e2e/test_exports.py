"""`export`, read back with Python's csv and json and with openpyxl, against the records."""
import csv
import json
import os
import re
import resource
import sqlite3
from contextlib import closing
from datetime import datetime, timedelta

import openpyxl
import pytest
from openpyxl.utils.escape import unescape

from harness import RG
from lots import ABSENT, BROKEN, GOOD, MAJOR, UNDECIDED, all_good, open_lot

TABLES = ["lot", "plans", "units", "runs", "measurements", "findings", "answers", "imports",
          "rohs", "resizes", "dispositions", "requests"]
FORMATS = ["csv", "xlsx", "openhtf"]
SIGNED = ("--by", "QA", "--reason", "looked again")
NOTE = '=1+1 <b> & "偏光片" ../\nsecond line'


def export(station, form, output="out", *options, lot="L", code=0, limit_bytes=None):
    def limit():
        if limit_bytes:
            resource.setrlimit(resource.RLIMIT_FSIZE, (limit_bytes, limit_bytes))

    done = station.finish(station.start("export", "--lot", lot, "--format", form, "--output",
                                        output, *options, preexec_fn=limit))
    assert done.code == code, done.err
    return done.err if code else station.folder / output


def read_csv(folder, table):
    csv.field_size_limit(10**7)
    with open(folder / f"{table}.csv", encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, strict=True))


def read_book(station, *options):
    return openpyxl.load_workbook(export(station, "xlsx", "out.xlsx", *options))


def read_sheet(sheet):
    headings, *rows = sheet.values
    return [dict(zip(headings, row)) for row in rows]


def read_records(folder):
    return [json.loads(path.read_bytes()) for path in sorted(folder.iterdir())]


def pick(rows, *keys):
    return [tuple(row[key] for key in keys) for row in rows]


def snapshot(station):
    return {path: path.is_file() and path.read_bytes() for path in station.folder.rglob("*")
            if not path.name.startswith("records.db")}


def add_record(station, table, /, **values):
    with closing(sqlite3.connect(station.db)) as db, db:
        db.execute(f"INSERT INTO {table} ({', '.join(values)}) "
                   f"VALUES ({', '.join('?' * len(values))})", list(values.values()))


def add_answer(station, **values):
    station.slip_in("answers", operator="QA", source="person", unit_id=1, run_id=1, **values)


@pytest.fixture
def lot(station):
    """007 passes, 2 has a bad cell, 3 a spot, 4 was retested after a void, 5 gave no answer."""
    made = open_lot(station, 8, "--supplier", "曜凌光電", "--arrived", "2026-01-31", part=RG)
    made.test("007")
    made.test("2", "cell=CS1:3:17:5:0", code=1)
    made.test("3")
    made.test("4", "cell=CS1:3:17:5:0", code=1)
    made.correct("void", "4", *SIGNED)
    made.test("4")
    made.test("5", ABSENT, code=3)
    quoted = NOTE.replace('"', '""')
    made.do("import", station.write("found.csv", "serial,defect,length_mm,width_mm,x_mm,y_mm,note\n"
                                    f'007,none,,,,,clean\n3,spot,0.6,0.5,10,12.5,"{quoted}"\n'))
    add_answer(station, name="count", answer="PASS", note="counted twice")
    made.do("rohs", "declared", "pb=10", "--source", "Letter 7")
    made.do("resize", 7, *SIGNED)
    made.do("dispose", "use-as-is", *SIGNED)
    made.do("request", "--due", "2099-01-31", "--by", "QA")
    return made


@pytest.fixture
def small(station):
    made = open_lot(station, 8)
    made.run(2)
    return made


def test_exports_say_what_became_of_the_lot(station, lot):
    station.run("instrument", "calibrate", "DMM", "--due", "2020-01-31", "--by", "QA")
    lot.correct("reading", "007", "luminance", "900", "--instrument", "DMM")
    folder = export(station, "csv")
    keys = ("verdict", "standard", "opened_size", "size", "disposition")
    assert pick(read_csv(folder, "lot"), *keys) == [
        ("REJECT", "mil-std-105e", "8", "7", "use-as-is")]
    assert read_csv(folder, "lot")[0]["standard_edition"].startswith("MIL-STD-105E")
    assert pick(read_csv(folder, "resizes"), "size", "resized_by", "reason") == [
        ("7", "QA", "looked again")]
    assert pick(read_csv(folder, "dispositions"), "disposition", "quantity", "in_force") == [
        ("use-as-is", "7", "TRUE")]
    assert pick(read_csv(folder, "requests"), "kind", "due") == [("request", "2099-01-31")]
    assert [(row["name"], row["overdue_since"]) for row in read_csv(folder, "measurements")
            if row["overdue_since"]] == [("luminance", "2020-01-31")]
    metadata = read_records(export(station, "openhtf", "records"))[0]["metadata"]
    assert pick([metadata["lot_record"]], *keys) == [("REJECT", "mil-std-105e", 8, 7, "use-as-is")]
    assert any("REJECT" in str(row) and "use-as-is: 7" in str(row)
               for row in read_book(station)["feedback"].values)


def test_csv_tables_agree_with_the_records(station, lot):
    folder = export(station, "csv")
    assert sorted(os.listdir(folder)) == sorted(f"{table}.csv" for table in TABLES)
    for table in TABLES:
        assert (folder / f"{table}.csv").read_bytes().startswith(b"\xef\xbb\xbflot,simulated,")
        assert set(pick(read_csv(folder, table), "lot", "simulated")) == {("L", "TRUE")}

    shown = lot.do("show")
    assert pick(read_csv(folder, "lot"), "supplier", "arrived", "verdict", "closed", "ng") == [
        ("曜凌光電", "2026-01-31", shown["verdict"], "FALSE", "2")]
    keys = ("class", "aql", "sample_size", "accept", "reject", "defectives", "result")
    assert pick(read_csv(folder, "plans"), *keys) == [
        tuple(map(str, plan)) for plan in pick(shown["classes"], *keys)]
    assert pick(read_csv(folder, "units"), "serial", "verdict", "failed", "reasons") == [
        (unit["serial"], unit["verdict"], " ".join(unit["failed"]), "\n".join(unit["reasons"]))
        for unit in shown["units"]]

    runs = read_csv(folder, "runs")
    assert pick(runs, "serial", "uuid", "outcome", "started_utc", "finished_utc") == station.query(
        "SELECT serial, r.uuid, outcome, r.at, e.at FROM runs r JOIN results e ON run_id = id")
    assert [run["counts"] for run in runs] == ["TRUE", "TRUE", "TRUE", "FALSE", "TRUE", "FALSE"]
    assert pick(runs, "voided_by", "voided_reason")[3] == ("QA", "looked again")
    assert runs[5]["diagnosis"] == "no module, or not seated"

    readings = read_csv(folder, "measurements")
    assert [(int(row["run"]), row["name"], float(row["value"]) if row["value"] else None,
             row["unit"], row["outcome"])
            for row in readings] == station.query(
        "SELECT run_id, name, value, unit, outcome FROM measurements")
    assert set(pick(readings, "source", "instrument")) == {("measured", "")}
    assert pick(read_csv(folder, "findings"), "serial", "defect", "length_mm", "depth_mm", "y_mm",
                "state", "note") == [("3", "spot", "0.6", "", "12.5", "NG", "'" + NOTE)]
    assert pick(read_csv(folder, "answers"), "serial", "check", "answer", "note") == [
        ("007", "count", "PASS", "counted twice")]
    assert pick(read_csv(folder, "imports"), "serial", "file", "note")[0] == (
        "007", "found.csv", "clean")


def test_workbook_has_the_same_tables_in_real_types(station, lot):
    folder, book = export(station, "csv"), read_book(station)
    assert book.sheetnames == TABLES + ["feedback"]
    for table in TABLES:
        assert book[table].oddHeader.center.text == "SIMULATED"
        for texts, cells in zip(read_csv(folder, table), read_sheet(book[table]), strict=True):
            assert list(texts) == list(cells)
            for key, cell in cells.items():
                text = texts[key]
                if text and (key.endswith("_utc") or key == "arrived"):
                    assert abs(cell - datetime.fromisoformat(text.rstrip("Z"))) <= timedelta(
                        milliseconds=1)
                elif isinstance(cell, bool):
                    assert str(cell).upper() == text
                elif isinstance(cell, (int, float)):
                    assert cell == float(text)
                else:
                    assert (cell or "") == text.removeprefix("'")
    assert pick(read_sheet(book["units"]), "serial", "position", "in_lot")[0] == ("007", 1, True)
    assert pick(read_sheet(book["findings"]), "length_mm", "depth_mm", "clause", "note") == [
        (0.6, None, lot.unit("3")["findings"][0]["clause"], NOTE)]


def test_workbook_has_the_feedback_sheet_in_either_language(station, small):
    small.answer(all_good(2))
    station.run("feedback", "answer", "L", "2.3", "ng", "--by", "QA", "--remark", NOTE)
    station.run("feedback", "answer", "L", "summary", "--by", "QA", "--remark", "@all good")
    rows = list(read_book(station)["feedback"].values)
    lines = {row[0]: row[1:] for row in rows if re.fullmatch(r"\d\.\d+", row[0] or "")}
    assert len(lines) == 40 and lines["5.9"][2:] == (None,) * 4
    assert lines["5.7"][2] == "Pass" and "2 of 2" in lines["5.7"][3]
    mark, remark, by, at = lines["2.3"][2:]
    assert (mark, by) == ("NG", "QA") and NOTE in remark and isinstance(at, datetime)
    assert "SIMULATED" in rows[1][0] and "not final" in rows[2][0]
    assert next(row[4] for row in rows if row[1] == "Summary").startswith("@all good")

    small.test(3, BROKEN, code=1)
    english, chinese = read_book(station), read_book(station, "--language", "zh_TW")
    assert english["feedback"]["B5"].value == "Module" != chinese["feedback"]["B5"].value
    assert list(chinese["units"].values) == list(english["units"].values)


def test_replaced_and_ruled_findings_say_so(station, small):
    small.answer({1: MAJOR, 2: UNDECIDED})
    small.answer({1: GOOD}, *SIGNED)
    small.correct("rule", 2, "pass", "--finding", 2, *SIGNED)
    folder = export(station, "csv")
    assert pick(read_csv(folder, "findings"), "state", "ruling", "ruled_by") == [
        ("superseded", "", ""), ("within limits", "PASS", "QA")]
    assert pick(read_csv(folder, "imports"), "serial", "in_force", "reason") == [
        ("L-001", "FALSE", ""), ("L-001", "TRUE", "looked again"), ("L-002", "TRUE", "")]


@pytest.mark.quick
def test_empty_real_lot_has_headings_and_is_not_called_simulated(station):
    open_lot(station, 8, simulated=False)
    folder, book = export(station, "csv"), read_book(station)
    assert pick(read_csv(folder, "lot"), "simulated", "yield_percent") == [("FALSE", "")]
    assert read_csv(folder, "units") == [] and book["units"]["C1"].value == "serial"
    assert not any(sheet.oddHeader.center.text for sheet in book)
    assert read_records(export(station, "openhtf", "records")) == []


def test_typed_text_becomes_no_formula_markup_or_path(station):
    serials = ["=1+1", "@A1", "-5", "../../x", "..\\x", "a/b", "a_b", "A_B", "<r><b>&</r>",
               "_x0041_", "1E5", "CON", "點" * 199 + "1", "點" * 199 + "2"]
    lot = open_lot(station, 20, "--mode", "production")
    lot.do("run", "--serials", station.write("serials.txt", "\n".join(serials)), "--adapter", "sim",
           code=4)

    assert [row["serial"] for row in read_csv(export(station, "csv"), "units")] == [
        "'" + serial if serial[0] in "=@-" else serial for serial in serials]
    book = read_book(station)
    assert [unescape(row["serial"]) for row in read_sheet(book["units"])] == serials
    assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)
    folder = export(station, "openhtf", "records")
    assert [record["dut_id"] for record in read_records(folder)] == serials
    assert len({name.lower() for name in os.listdir(folder)}) == len(serials)
    assert all(re.fullmatch(r"run-[\w-]+\.openhtf\.json", name, re.ASCII)
               for name in os.listdir(folder))


def test_text_too_long_for_a_cell_is_kept_whole_in_another_sheet(station, small):
    notes = ["x" * 32767, "x" * 32768, "𠮷" * 20000 + "\r\ufffe_x0041_" + "點" * 40000]
    for note in notes:
        add_answer(station, name="count", answer="PASS", note=note)
    assert [row["note"] for row in read_csv(export(station, "csv"), "answers")] == notes

    book = read_book(station)
    cells = [row["note"] for row in read_sheet(book["answers"])]
    parts = read_sheet(book["long texts"])
    assert cells[0] == notes[0] and all('"long texts"' in cell for cell in cells[1:])
    for cell, note in (("answers!H3", notes[1]), ("answers!H4", notes[2])):
        assert "".join(unescape(part["text"]) for part in parts if part["cell"] == cell) == note
    for text in cells + [part["text"] for part in parts]:
        assert len(text.encode("utf-16-le")) // 2 <= 32767


def test_openhtf_records_agree_with_the_runs(station, lot):
    records = read_records(export(station, "openhtf"))
    assert pick(records, "dut_id", "outcome") == [
        ("007", "PASS"), ("2", "FAIL"), ("3", "PASS"), ("4", "ABORTED"), ("4", "PASS"),
        ("5", "ERROR")]
    for record, (number, at, uuid) in zip(records, station.query("SELECT id, at, uuid FROM runs")):
        assert set(record) == {
            "dut_id", "station_id", "start_time_millis", "end_time_millis", "outcome",
            "outcome_details", "marginal", "metadata", "code_info", "phases", "subtests",
            "branches", "diagnosers", "diagnoses", "log_records"}
        assert record["start_time_millis"] == round(datetime.fromisoformat(at).timestamp() * 1000)
        assert pick([record["metadata"]], "simulated", "lot", "uuid") == [(True, "L", uuid)]
        steps = station.query("SELECT name FROM steps WHERE run_id = ?", number)
        assert pick(record["phases"], "name")[:len(steps)] == steps
        assert set(pick(record["phases"][len(steps):], "name", "outcome")) <= {("readings", "SKIP")}
        assert [(phase["name"], reading.get("measured_value")) for phase in record["phases"]
                for reading in phase["measurements"].values()] == station.query(
            "SELECT step, value FROM measurements WHERE run_id = ?", number)

    outcomes = [{phase["outcome"] for phase in record["phases"]} for record in records]
    assert outcomes[0] == {"PASS", "SKIP"} and "FAIL" in outcomes[1]
    assert outcomes[3] == {"SKIP"} and "FAIL" not in outcomes[5]
    assert [[detail["code"] for detail in record["outcome_details"]] for record in records] == [
        [], lot.unit("2")["failed"], ["UNIT_NG"], ["VOIDED"], ["UNIT_INCOMPLETE"], ["NO_MODULE"]]
    assert records[3]["metadata"]["recorded_outcome"] == "NG"


def test_openhtf_measurements_have_limits_and_units_and_pass_only_if_they_count(station, small):
    [(step,)] = station.query("SELECT name FROM steps WHERE run_id = 1 AND position = 0")
    readings = [("a", 5.0, 4.5, 5.5, "V", "PASS"), ("a", 9.0, None, 8, "mA", "NG"),
                ("b", None, 1, None, "presses", "NOT MEASURED"), ("c", 3.0, 1, 2, "", "WARNING")]
    for run in (1, 2):
        for position, reading in enumerate(readings, 100):
            add_record(station, "measurements", run_id=run, position=position, step=step,
                       **dict(zip(("name", "value", "min", "max", "unit", "outcome"), reading)))
    small.correct("void", 2, "--run", 2, *SIGNED)

    counted, voided = read_records(export(station, "openhtf"))
    assert counted["marginal"] and counted["phases"][0]["measurements"] == {
        "a": {"name": "a", "outcome": "PASS", "validators": ["4.5 <= x <= 5.5"],
              "units": {"name": "volt", "code": "VLT", "suffix": "V"}, "measured_value": 5},
        "a_2": {"name": "a_2", "outcome": "FAIL", "validators": ["x <= 8"], "measured_value": 9,
                "units": {"name": "milliampere", "code": "4K", "suffix": "mA"}},
        "b": {"name": "b", "outcome": "UNSET", "validators": ["1 <= x"],
              "units": {"name": "presses", "code": None, "suffix": "presses"}},
        "c": {"name": "c", "outcome": "PASS", "validators": ["Marginal:1 <= x <= Marginal:2"],
              "measured_value": 3}}
    assert voided["outcome"] == "ABORTED"
    assert {reading["outcome"] for reading in voided["phases"][0]["measurements"].values()} == {
        "SKIPPED", "UNSET"}


def test_openhtf_blames_the_module_for_silence_only_once_that_is_confirmed(station):
    lot = open_lot(station, 8)
    lot.test(1, ABSENT, code=3)
    lot.test(2, "unplug", code=3)
    lot.test(3, BROKEN, code=1)
    lot.correct("confirm", 1, *SIGNED)
    add_record(station, "runs", uuid="u", station="s", at="2026-01-31T08:00:00.250Z", operator="QA",
               place=1000, plain_serial="l-003",
               part=lot.part, serial="L-003", simulated=1, adapter="sim", program_version="1",
               profile_id=1, criteria_id=1, wiring_id=1, purpose="unit", unit_id=3)
    records = read_records(export(station, "openhtf"))
    assert [(record["outcome"], record["outcome_details"][0]["code"]) for record in records] == [
        ("FAIL", "CONFIRMED_NO_FUNCTION"), ("ERROR", "STATION"),
        ("FAIL", lot.unit(3)["failed"][0]), ("ABORTED", "UNFINISHED")]


@pytest.mark.parametrize("form, n_files", [("csv", len(TABLES)), ("openhtf", 1)])
def test_export_replaces_all_of_an_earlier_one_and_nothing_else(station, small, form, n_files):
    open_lot(station, 8, name="M").run(1)
    folder = export(station, form)
    own = station.write("out/mine.json", "mine")
    station.write("out/.lcmstation-export-killed/units.csv", "half")
    export(station, form, "out/", lot="M")
    files = set(folder.iterdir()) - {own}
    assert own.read_text() == "mine" and len(files) == n_files
    assert not any("L-00" in file.read_text() for file in files)


def test_table_that_was_changed_is_kept(station, small):
    folder = export(station, "csv")
    station.write("out/units.csv", "with my remarks")
    export(station, "csv")
    assert {file.name: file.read_text() for file in folder.glob("*.csv.*")} == {
        "units.csv.1": "with my remarks"}


@pytest.mark.parametrize("form", FORMATS)
def test_full_disk_is_an_error_that_an_earlier_export_survives(station, small, form):
    small.answer(all_good(2))
    export(station, form)
    # This compresses so well that only the workbook's temporary files run out of room.
    add_record(station, "diagnoses", run_id=2, position=99, step="s", kind="note", text="x" * 99000)
    station.env["TMPDIR"] = str(station.folder)
    before = snapshot(station)
    for output in ("out", "new"):
        assert f"cannot write {output}" in export(station, form, output, code=3, limit_bytes=65536)
        assert snapshot(station) == before


@pytest.mark.parametrize("form, output, message", [
    ("csv", "no/out", "parent does not exist"),
    ("xlsx", "no/out.xlsx", "no folder"),
    ("openhtf", "file", "not a folder"),
    ("xlsx", "plant", "not an ordinary file"),
    ("csv", "taken", "units.csv: it is not an ordinary file"),
    ("csv", "", "empty"),
    ("pdf", "out", "openhtf"),
])
def test_bad_request_is_refused_and_changes_nothing(station, small, form, output, message):
    station.write("file", "mine")
    station.write("taken/units.csv/file", "mine")
    before = snapshot(station)
    assert message in export(station, form, output, code=2)
    assert 'no lot "X"' in export(station, "csv", lot="X", code=2)
    assert snapshot(station) == before


@pytest.mark.parametrize("command", [
    ("export", "--lot", "L", "--format", "xlsx"), ("report", "lot", "--lot", "L"),
    ("lot", "template", "L"), ("feedback", "template", "L")])
def test_no_output_replaces_the_records(station, small, command):
    (station.folder / "alias").symlink_to(station.folder)
    for output in ("records.db", "alias/plant/../records.db", "records.db-wal",
                   "alias/records.db-journal"):
        assert "station's records" in station.run(*command, "--output", output, code=2).err
    assert station.count("runs") == 2


def test_no_table_replaces_the_records(station):
    station.db = station.folder / "runs.csv"
    station.env["LCMSTATION_DB"] = str(station.db)
    open_lot(station, 8)
    assert "station's records" in export(station, "csv", ".", code=2)
    assert station.count("lots") == 1
