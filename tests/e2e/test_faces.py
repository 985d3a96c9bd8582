"""Window, terminal and script are faces of one engine: one scenario leaves the same records."""
import re

import pytest

from harness import RG, RX, Station
from test_lot_run import LETTERS, N_CHECKS, N_PATTERNS, SIM, Dialogue, open_lot, put
from test_window import Bench

# A is NG on its second pattern, after a step back. B is pulled out before an NG is keyed in. C
# fails its automatic test. D is miscounted twice, and passes. Then A is scanned again.
MODULES = {"A": "", "B": "", "C": "nack-op=01", "D": ""}
RUNS = """SELECT serial, operator, outcome, purpose,
          (SELECT group_concat(name || ' ' || outcome) FROM steps WHERE run_id = runs.id)
          FROM runs JOIN results ON run_id = runs.id ORDER BY runs.id"""
ANSWERS = """SELECT serial, operator, name, answer, clause, note
             FROM answers JOIN units ON unit_id = units.id ORDER BY answers.id"""


def play_at_window(station, screen):
    bench = Bench(station, screen)
    window = bench.start()

    def take(serial):
        window.scan(serial)
        bench.change_module(MODULES[serial])

    def choose_ng():
        window.press("Down")
        window.see("^What is wrong")

    window.scan("A")
    window.pass_checks(1, 1)
    window.see_check(2)
    window.press("Left")
    window.pass_checks(1, 1)
    window.see_check(2)
    choose_ng()
    window.press("Right")
    window.see("^Scan the next serial")
    take("B")
    window.see_check(1)
    choose_ng()
    bench.put("empty")
    window.press("Right")
    window.see("was not recorded")
    window.press("Escape")
    window.see("^INCOMPLETE$")
    window.scan("C")
    window.see("^Put the module in$")
    bench.put(MODULES["C"])
    window.see("^NG$")
    take("D")
    window.pass_checks(1, N_PATTERNS)
    for sign in ("^Look at the module itself", "count again"):
        window.see(sign)
        bench.key_in(0)
    window.see("^The count was wrong twice")
    window.press("F4")
    window.pass_checks(N_PATTERNS + 2, N_CHECKS)
    window.see("^PASS$")
    window.scan("A")
    window.see("^Is this a retest")
    window.close()


def start_command(station, terminal):
    station.plug(RX, control=str(station.folder / "control"))
    put(station, "")
    open_lot(station)
    run = Dialogue(station, "--serials", "-", "--operator", "QA", terminal=terminal)

    def take(serial):
        put(station, "empty")
        run.expect("The socket is empty")
        put(station, MODULES[serial])
        run.expect("A module is in the socket")
        run.send(serial)

    run.send("A")
    return run, take


def play_at_terminal(station):
    run, take = start_command(station, terminal=True)
    for letter in "pbpn":
        run.answer(LETTERS, letter)
    run.answer("Which clause", "1.3")
    run.expect("Scan the next serial")
    take("B")
    run.answer(LETTERS, "n")
    put(station, "empty")
    run.answer("Which clause", "1.1")
    run.answer("(?s)was not recorded.*r test it again", "l")
    take("C")
    run.expect("C: run NG")
    take("D")
    run.pass_checks(N_PATTERNS)
    run.miscount_twice()
    run.pass_checks(N_CHECKS - N_PATTERNS)
    run.answer("Scan the next serial", "A")
    run.answer("(?s)A: tested before.*Scan the next serial", "\x04")
    run.finish(1)


def play_as_script(station):
    run, take = start_command(station, terminal=False)
    for last, serial in zip("ABC", "BCD"):
        run.expect(f"{last}: run")
        take(serial)
    run.send("A")
    assert "A: tested before" in run.finish(1)


def list_answers(station):
    """The number of marks is drawn at random."""
    return [(*row[:-1], re.sub(r"^\d shown", "some shown", row[-1] or ""))
            for row in station.query(ANSWERS)]


def test_one_scenario_leaves_the_same_records(tmp_path, screen):
    stations = []
    for name in ("window", "terminal", "script"):
        (tmp_path / name).mkdir()
        stations.append(Station(tmp_path / name))
    window, terminal, script = stations
    try:
        play_at_window(window, screen)
        play_at_terminal(terminal)
        play_as_script(script)
    finally:
        for station in stations:
            station.stop_all()

    assert [row[:3] for row in window.query(RUNS)] == [
        ("A", "QA", "PASS"), ("B", "QA", "PASS"), ("C", "QA", "NG"), ("D", "QA", "PASS")]
    assert window.query(RUNS) == terminal.query(RUNS) == script.query(RUNS)
    assert [row[0] for row in list_answers(window)] == ["A"] * 3 + ["D"] * (N_CHECKS + 2)
    assert list_answers(window) == list_answers(terminal)
    assert list_answers(script) == []
    verdicts = [[station.json("lot", "unit", "L", serial, code=None)["verdict"]
                 for serial in MODULES] for station in (window, terminal)]
    assert verdicts == [["NG", "INCOMPLETE", "NG", "PASS"]] * 2


@pytest.mark.parametrize("keys", [[("Which clause", "1.1")],
                                  [("Which kind", "spot"), (r"mm.*\? ", "9")] +
                                  [(r"mm.*\? ", "")] * 3])
def test_module_pulled_out_at_a_terminal_is_not_blamed(station, keys):
    station.plug(RG, control=str(station.folder / "control"))
    put(station, "")
    station.run("lot", "open", "L", "--module", RG, "--size", 8)
    run = Dialogue(station, "--count", 1)
    run.answer(LETTERS, "n" if len(keys) == 1 else "f")
    put(station, "empty")
    for prompt, line in keys:
        run.answer(prompt, line)
    run.answer("(?s)was not recorded.*r test it again", "l")
    assert "Lot L: OPEN" in run.finish(4)
    assert (station.count("answers"), station.count("findings")) == (0, 0)


def test_log_has_the_events_and_the_stages(station):
    open_lot(station, "--simulated")
    run = Dialogue(station, "--count", 1, *SIM, "--debug-log", "log")
    run.answer(LETTERS, "n")
    run.answer("Which clause", "99")
    run.answer(LETTERS, "l")
    run.finish(4)
    lines = re.findall("engine: (.*)", (station.folder / "log").read_text())
    assert lines[1:9] == ['event serial "L-001"', "turn 3: change L-001", "turn 4: testing L-001",
                          "run 1: PASS", "turn 5: pattern:all-on L-001", 'event fail "99"',
                          "refused: there is no clause 99", "event put-aside"]


def test_answer_to_a_question_that_was_withdrawn_is_no_serial(station):
    open_lot(station, "--simulated")
    run = Dialogue(station, "--serials", "-", *SIM)
    run.answer("Scan the next serial", "A")
    run.expect(LETTERS)
    station.run("lot", "void", "L", "A", "--all", "--by", "QA", "--reason", "wrong", code=None)
    run.answer("Nothing more is asked", "p")
    run.answer("Scan the next serial", "\x04")
    run.finish(4)
    assert station.query("SELECT serial FROM units") == [("A",)]
