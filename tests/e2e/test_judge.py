"""The commands `criteria` and `judge`."""
import pytest

from harness import AGM, RG, ROOT, RX, TFT

HEADER = "serial,defect,length_mm,width_mm,depth_mm,x_mm,y_mm,col,row,note\n"


def judge(station, rows, part=RG, code=0):
    return station.json("judge", "--module", part, station.write("f.csv", HEADER + rows), code=code)


def get_clauses(station, part):
    clauses = station.json("criteria", part)["clauses"]
    return {clause["clause"]: clause for clause in clauses}


def test_units_are_judged_in_the_order_first_named_and_nothing_is_stored(station):
    reply = judge(station, "007,spot,0.2\n001,none\n007,spot,0.2\n002,chip-edge,1,1\n"
                           "007,spot,0.2\n007,spot,0.3\n", code=1)
    assert [(unit["serial"], unit["verdict"], unit["failed"], unit["open"])
            for unit in reply["units"]] == [("007", "NG", ["3.1"], []), ("001", "PASS", [], []),
                                            ("002", "INCOMPLETE", [], ["6.1.1"])]
    assert "3.1: three spots over 0.10 and up to 0.20 mm; 2 allowed" in reply["units"][0]["reasons"]
    assert reply["verdict"] == "NG"
    assert not station.db.exists()


@pytest.mark.parametrize("rows, verdict, code", [
    ("1,None\n", "PASS", 0),
    ("1,none\n1,11.4\n", "NG", 1),
    ("1,none\n2,chip-edge,1,1\n", "INCOMPLETE", 4),
    ("1,\n2,7\n", "NG", 1),
    ("", "INCOMPLETE", 4),
])
def test_exit_is_that_of_the_worst_verdict(station, rows, verdict, code):
    assert judge(station, rows, code=code)["verdict"] == verdict


def test_blank_defect_answers_nothing_and_is_pointed_out(station):
    reply = judge(station, "1,\n2,\n2,none\n", code=4)
    assert [unit["verdict"] for unit in reply["units"]] == ["INCOMPLETE", "PASS"]
    assert [text[:5] for text in reply["file_warnings"]] == ["row 2", "row 3"]
    assert "500 rows" in judge(station, "1,\n" * 500, code=4)["file_warnings"][-1]


def test_clauses_are_read_as_spreadsheets_spell_them(station):
    spellings = {'"11,4"': "11.4", "7.0": "7", "07": "7", "12.10": "12.10", "PACKAGING": "12.10",
                 "tcp-pin-marked": "12.1", "Solder short": "11.4", "2.2": "2.2",
                 "１１．４": "11.4"}
    reply = judge(station, "".join(f"{n},{word}\n" for n, word in enumerate(spellings)), code=1)
    assert [unit["failed"] for unit in reply["units"]] == [[n] for n in spellings.values()]


@pytest.mark.parametrize("part, row, column, expected", [
    (RG, "smudge", "defect", "one of: display-spot, spot"),
    (RG, "bright-dot", "defect", "one of: display-spot, spot"),
    (RG, "12.1", "defect", "tcp-pin-marked for 12.1 or packaging for 12.10"),
    (RG, "3.2", "defect", "line, scratch"),
    (RG, "5", "defect", "scratch"),
    (TFT, "d1.5", "defect", "bright-dot, dark-dot"),
    (RG, "spot", "length_mm", "a size"),
    (RG, "spot,-0.1", "length_mm", "above 0"),
    (RG, "spot,0.1,0", "width_mm", "above 0"),
    (RG, "spot,1001", "length_mm", "up to 1000"),
    (RG, "spot,big", "length_mm", "a number"),
    (RG, "line,1", "width_mm", "a size"),
    (RG, "spot,0.1,,,5", "y_mm", "both x and y"),
    (RG, "none,0.5", "length_mm", "an empty cell"),
    (TFT, "dark-dot,,,,,,960,0", "col", "0 to 959"),
    (TFT, "dark-dot,,,,,,0,240", "row", "0 to 239"),
    (TFT, "dark-dot,,,,,,-1,0", "col", "0 to 959"),
    (TFT, "dark-dot,,,,,,1.5,0", "col", "a whole number"),
    (TFT, "dark-dot,,,,,,,7", "col", "both a column and a row"),
])
def test_wrong_row_is_refused_with_its_place(station, part, row, column, expected):
    path = station.write("f.csv", f"{HEADER}1,none\n2,{row}\n")
    done = station.run("judge", "--module", part, path, code=2)
    assert "row 3" in done.err and f"column {column}" in done.err and expected in done.err
    assert ": expected " in done.err and done.out == ""


def test_a_unit_has_at_most_ten_thousand_findings(station):
    judge(station, "1,spot,0.05\n" * 10000)
    path = station.write("f.csv", HEADER + "1,spot,0.05\n" * 10001)
    assert "at most 10000" in station.run("judge", "--module", RG, path, code=2).err


def test_file_from_a_spreadsheet_is_judged_in_words(station):
    text = "外觀檢查\r\nDefect;Serial;Length_mm;Note\r\nSpot ;0042;0,26 mm;污點\r\n"
    path = station.write("f.csv", text.encode("big5"))
    out = station.run("judge", "--module", RG, path, "--encoding", "Big5", code=1).out
    assert "0042: NG\n  NG   3.1: one spot over 0.25 mm; none allowed\n" in out


def test_plant_gives_glass_dimensions_and_its_own_limit(station):
    rows = "1,chip-pad,10,0.5,0.7\n2,spot,0.2\n"
    assert [unit["verdict"] for unit in judge(station, rows, code=4)["units"]] == [
        "INCOMPLETE", "PASS"]
    station.write("plant/criteria/strict.criteria",
                  "[file]\nextends = monochrome\n[clause 3.1]\nbands = 0.15:2\n")
    station.write(f"plant/modules/{RG}.module",
                  f"[file]\nextends = {RG}\n[module]\ncriteria = strict\n"
                  "[glass]\nthickness_mm = 0.7\nside_length_mm = 80\n")
    assert [unit["verdict"] for unit in judge(station, rows, code=1)["units"]] == ["PASS", "NG"]


@pytest.mark.parametrize("part, n_clauses, aqls, major", [
    (AGM, 49, (0.65, 2.5), "1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 8.1 8.3 9.2 10.3 10.6 10.7 11.4 12.2 "
                           "12.7 12.8 12.9 12.10 12.11"),
    (TFT, 25, (0.4, 0.65), "E1 E2 E3 E4 D1.6 A1 A2 A3 A4 M1 M4 M5"),
])
def test_clauses_have_the_classes_of_their_datasheet(station, part, n_clauses, aqls, major):
    clauses = get_clauses(station, part)
    assert len(clauses) == n_clauses
    for number, clause in clauses.items():
        assert clause["aql"] == aqls[number not in major.split()], number


def test_what_differs_between_datasheets_stays_different(station):
    sheets = [get_clauses(station, part) for part in (RG, AGM, RX)]
    assert [bool(sheet["3.1"]["assumed"]) for sheet in sheets] == [True, False, False]
    assert [bool(sheet["12.11"]["assumed"]) for sheet in sheets] == [False, True, False]
    assert ["12.12" in sheet for sheet in sheets] == [False, False, True]


def test_criteria_show_conditions_tables_and_what_is_assumed(station):
    mono, tft = (station.run("criteria", "--module", part).out for part in (RG, TFT))
    assert "Light (assumed): 500 to 1000 lux" in mono and "Light: 500 to 1000 lux" in tft
    assert "spots over 0.20 and up to 0.25 mm; 1 allowed" in mono
    assert "within 1 month of arrival" in tft and "of arrival" not in mono


@pytest.mark.parametrize("part", ["EXAMPLE-12864", "EXAMPLE-480272"])
def test_example_modules_fit_their_criteria(station, part):
    plant = ROOT / "docs/examples/plant"
    assert station.json("criteria", "--module", part, "--plant", plant)["module"] == part


def test_criteria_take_the_part_in_one_way_or_the_other(station):
    assert station.json("criteria", RG) == station.json("criteria", "--module", RG)
    for words in ((), (RG, "--module", TFT)):
        assert "either PART or --module" in station.run("criteria", *words, code=2).err


@pytest.mark.parametrize("position, span", [
    ("86.2,24.7", None), ("-13.9,-12.86", None), ("450,5", "-13.9 to 86.2"),
    ("5,35.5", "-12.86 to 24.7"), ("-14,5", "-13.9 to 86.2")])
def test_position_that_is_off_the_module_is_refused(station, position, span):
    rows = f"serial,defect,length_mm,x_mm,y_mm\n1,spot,2,{position}\n"
    reply = station.json("judge", "--module", RX, "-", stdin=rows, code=2 if span else 0)
    assert span is None or f"on the module, from {span} mm" in reply["error"]


def test_file_with_too_many_units_is_refused(station):
    rows = "serial,defect\n" + "".join(f"S{number},none\n" for number in range(100_001))
    error = station.json("judge", "--module", RX, "-", stdin=rows, code=2)["error"]
    assert "row 100002" in error and "at most 100000 units" in error
