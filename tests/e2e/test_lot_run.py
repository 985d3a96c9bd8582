"""`lot run` from a file, a pipe and a terminal, on the simulator and on the USB stand-in."""
import os
import pty
import re
import select
import signal
import subprocess

import pytest
from PIL import Image

from harness import BUILD, ROOT, RX

SIM = ("--adapter", "sim")
LETTERS = "f log a finding, b back, l later: "
DIGITS = "0 to 9, b back, l later: "
CHANGE = "If the test does not start, press Enter."
N_PATTERNS, N_CHECKS = 20, 30


class Dialogue:
    """A running `lot run L`, at a terminal or between pipes."""

    def __init__(self, station, *arguments, terminal=True):
        if terminal:
            self.keys, stdin = self.screen, stdout = pty.openpty()
        else:
            (stdin, self.keys), (self.screen, stdout) = os.pipe(), os.pipe()
        self.process = station.start("lot", "run", "L", *arguments,
                                     stdin=stdin, stdout=stdout, stderr=stdout)
        for end in {stdin, stdout}:
            os.close(end)
        self.unread = ""

    def read(self):
        assert select.select([self.screen], [], [], 60)[0], f"stuck after: {self.unread}"
        try:
            text = os.read(self.screen, 65536).decode(errors="replace")
        except OSError:  # how a terminal says that its other end is closed
            return False
        self.unread += text.replace("\r", "")
        return text != ""

    def expect(self, pattern):
        """What was printed, up to and with this."""
        while not (match := re.search(pattern, self.unread)):
            assert self.read(), f"ended without {pattern}: {self.unread}"
        seen, self.unread = self.unread[:match.end()], self.unread[match.end():]
        return seen

    def send(self, line):
        os.write(self.keys, f"{line}\n".encode())

    def answer(self, prompt, line):
        seen = self.expect(prompt)
        self.send(line)
        return seen

    def pass_checks(self, count):
        return "".join(self.answer(LETTERS, "p") for _ in range(count))

    def miscount_twice(self):
        for _ in range(2):
            self.answer(DIGITS, "0")

    def finish(self, code):
        if self.keys != self.screen:
            os.close(self.keys)
        while self.read():
            pass
        os.close(self.screen)
        assert self.process.wait() == code, self.unread
        return self.unread


def open_lot(station, *options, size=8):
    station.run("lot", "open", "L", "--module", RX, "--size", size, *options)


def put(station, content):
    """Changes what the stand-in has in its socket."""
    station.write("control.new", content).replace(station.folder / "control")


@pytest.fixture
def sim(station):
    open_lot(station, "--simulated")
    return station


@pytest.fixture
def usb(station):
    station.plug(RX, control=str(station.folder / "control"))
    put(station, "")
    open_lot(station)
    return station


def runs(station):
    return station.query("SELECT serial, outcome FROM runs JOIN results ON run_id = runs.id"
                         " ORDER BY runs.id")


def unit(station, serial="L-001"):
    return station.json("lot", "unit", "L", serial, code=None)


def outcomes(reply):
    return [(entry["serial"], entry["outcome"]) for entry in reply["tested"]]


@pytest.mark.parametrize("text", ["007\n08\n", "Serial\r\n007\r\n\r\n08"])
@pytest.mark.parametrize("source", ["serials.csv", "-"])
def test_serials_come_from_a_file_or_a_pipe_with_or_without_a_header(sim, text, source):
    sim.write("serials.csv", text)
    reply = sim.json("lot", "run", "L", "--serials", source, *SIM, stdin=text, code=4)
    assert outcomes(reply) == runs(sim) == [("007", "PASS"), ("08", "PASS")]
    assert (reply["verdict"], reply["incomplete"]) == ("OPEN", 2)


def test_piped_serial_is_tested_before_the_next_comes(sim):
    run = Dialogue(sim, "--serials", "-", *SIM, terminal=False)
    for serial in "AB":
        run.send(serial)
        run.expect(f"{serial}: run PASS")
    run.send("RG12864B-BIW-V")
    run.expect("is a part number, not a serial")
    assert run.finish(4).endswith("Lot L: OPEN\n")
    assert len(runs(sim)) == 2


def test_fault_of_a_later_unit_waits_for_that_unit(sim):
    reply = sim.json("lot", "run", "L", "--count", 3, *SIM, "--fault", "L-002@unplug=3", code=3)
    assert outcomes(reply) == [("L-001", "PASS"), ("L-002", "ERROR")]


def test_no_answer_is_noted_and_only_that_unit_is_tested_again(sim):
    command = ("lot", "run", "L", "--count", 3, *SIM)
    reply = sim.json(*command, "--fault", "L-001@empty", "--fault", "L-002@nack-op=01", code=1)
    assert outcomes(reply) == [("L-001", "ERROR"), ("L-002", "NG"), ("L-003", "PASS")]
    assert reply["tested"][0]["cause"] == "no module, or not seated"
    reply = sim.json(*command, code=1)
    assert (outcomes(reply), reply["skipped"]) == ([("L-001", "PASS")], ["L-002", "L-003"])


def test_lost_adapter_stops_the_batch_which_resumes_there(sim):
    command = ("lot", "run", "L", "--count", 3, *SIM)
    reply = sim.json(*command, "--fault", "L-002@unplug", code=3)
    assert outcomes(reply) == [("L-001", "PASS"), ("L-002", "ERROR")]
    assert "stopped at L-002" in reply["error"] and reply["ng"] == 0
    assert outcomes(sim.json(*command, code=4)) == [("L-002", "PASS"), ("L-003", "PASS")]


def test_accepted_lot_exits_0_and_once_closed_is_refused(station):
    open_lot(station, "--simulated", size=2)
    station.run("lot", "import", "L",
                station.write("f.csv", "serial,defect\nL-001,none\nL-002,none\n"), code=None)
    command = ("lot", "run", "L", "--count", 2, *SIM)
    assert "The lot is decided: ACCEPT" in station.run(*command).out
    station.run("lot", "close", "L")
    assert "closed" in station.run(*command, code=2).err


@pytest.mark.parametrize("arguments, message", [
    (SIM, "either --serials or --count"),
    (("--count", 9, *SIM), "has only 8"),
    (("--count", 2, "--fault", "L-002@bent", *SIM), "bent"),
    (("--count", 2, "--fault", "L-2@empty", *SIM), "not among the serials"),
    (("--count", 2), "simulat"),
])
def test_bad_request_is_refused_before_the_first_test(sim, arguments, message):
    assert message in sim.run("lot", "run", "L", *arguments, code=2).err
    assert runs(sim) == []


def change_module(station, run, faults=""):
    put(station, "empty")
    run.expect("The socket is empty")
    put(station, faults)
    run.expect("A module is in the socket")


def test_next_unit_is_tested_once_the_socket_was_empty_and_is_filled(usb):
    run = Dialogue(usb, "--count", 2, terminal=False)
    run.expect("Next: L-002. Switch the fixture's power off")
    change_module(usb, run, "nack-op=01")
    run.finish(1)
    assert runs(usb) == [("L-001", "PASS"), ("L-002", "NG")]
    usb.assert_clean_and_parked()


def test_piped_lines_are_no_key_and_a_new_start_is_no_change(usb):
    for lines in ("A\nB\n\n\r\nC\n\n", "B\n\n"):
        done = usb.run("lot", "run", "L", "--serials", "-", "--wait", 0.4, stdin=lines, code=4)
        assert "the module was not changed for B" in done.err
        assert runs(usb) == [("A", "PASS")]
        usb.assert_clean_and_parked()


def test_module_may_be_changed_before_its_scan(usb):
    run = Dialogue(usb, "--serials", "-", "--wait", 0, terminal=False)
    run.send("A")
    run.expect("A: run PASS")
    change_module(usb, run)
    run.send("B")
    assert "B: run PASS" in run.finish(4)


def test_module_left_in_from_another_test_does_not_get_the_first_serial(usb):
    usb.json("selftest", "--reference", "--module", RX)
    run = Dialogue(usb, "--serials", "-", "--wait", 0, terminal=False)
    run.send("A")
    assert "not changed for A" in run.finish(4)


def test_tested_module_that_is_put_in_again_does_not_get_the_next_serial(usb):
    run = Dialogue(usb, "--serials", "-", "--wait", 0, terminal=False)
    run.send("A")
    run.expect("A: run PASS")
    change_module(usb, run)
    run.send("A\nB")
    assert "not changed for B" in run.finish(4)


def test_enter_at_a_terminal_is_the_key_and_a_scan_is_not(usb):
    run = Dialogue(usb, "--count", 2, "--no-questions")
    run.answer(CHANGE, "L-002\r")
    run.expect("That scan is ignored")
    put(usb, "empty")
    run.expect("The socket is empty")
    assert runs(usb) == [("L-001", "PASS")]
    run.send("")
    assert "no module, or not seated" in run.finish(4)


def test_unplug_while_waiting_stops_with_3(usb):
    run = Dialogue(usb, "--count", 2, terminal=False)
    run.expect("Next: L-002")
    put(usb, "unplugged")
    assert "adapter" in run.finish(3)
    assert runs(usb) == [("L-001", "PASS")]


def test_unplug_during_the_patterns_stops_with_3(usb):
    run = Dialogue(usb, "--count", 2)
    run.expect(LETTERS)
    put(usb, "unplugged")
    run.send("p")
    assert "adapter" in run.finish(3)


@pytest.mark.parametrize("arguments, moment", [
    (("--count", 2), LETTERS),
    (("--count", 2, "--no-questions"), CHANGE),
])
def test_ctrl_c_keeps_the_records_and_parks_the_pins(usb, arguments, moment):
    run = Dialogue(usb, *arguments)
    run.expect(moment)
    run.process.send_signal(signal.SIGINT)
    assert re.search("Lot L: OPEN\n.*interrupted", run.finish(4))
    assert runs(usb) == [("L-001", "PASS")]
    usb.assert_clean_and_parked()


def test_only_missing_answers_are_asked_for_later(sim):
    run = Dialogue(sim, "--count", 1, *SIM)
    assert "L-001 [1/30] Pattern all-on. Every dot is on" in run.pass_checks(N_PATTERNS)
    run.answer(DIGITS, "l")
    assert "checks not answered: 10 of 30" in run.finish(4)

    run = Dialogue(sim, "--count", 1, *SIM)
    assert re.search(r"tested before.*\nL-001 \[21/30\]", run.answer(DIGITS, "1"))
    run.answer(DIGITS, "9")
    assert "Two counts were wrong" in run.pass_checks(N_CHECKS - N_PATTERNS)
    assert "L-001  PASS" in run.finish(4)

    assert "[" not in Dialogue(sim, "--count", 1, *SIM).finish(4)
    assert len(runs(sim)) == 1


@pytest.mark.quick
def test_going_back_turns_a_pass_into_ng_with_a_clause(sim):
    run = Dialogue(sim, "--count", 1, *SIM)
    for line in ("P", "", "pass", "b"):
        run.answer(LETTERS, line)
    assert re.search(r"\[1/30\].*\n  The answer so far is pass", run.answer(LETTERS, "n"))
    for clause, reply in [("", ""), ("99", "there is no clause"), ("2.1", "log the finding")]:
        run.answer("Which clause", clause)
        assert reply in run.answer(r"(?s)\[1/30\].*" + LETTERS, "n")
    run.answer("Which clause", "1.1")
    assert LETTERS not in run.finish(1), "a major defect ends the unit's questions"
    assert unit(sim)["failed"] == ["1.1"]


def test_what_was_typed_ahead_answers_nothing(sim):
    run = Dialogue(sim, "--serials", "-", *SIM)
    run.answer("Scan the next serial", "A\rp\np")
    assert "A [1/30]" in run.answer(LETTERS, "l")
    run.answer("(?s)checks not answered: 30 of 30.*Scan the next serial", "\x04")
    run.finish(4)


def log_finding(run, kind, *values):
    run.answer(LETTERS, "f")
    run.answer("Which kind. Enter for none: ", kind)
    for value in values:
        run.answer(r"mm.*\? ", value)


def test_measured_finding_is_judged_at_once(sim):
    run = Dialogue(sim, "--count", 1, *SIM)
    log_finding(run, "none")
    run.expect('there is no kind "none"')
    log_finding(run, "spot", "wide")
    run.expect("expected a number")
    log_finding(run, "spot", "0,25", "", "", "")
    run.expect("Within limits. 3.1")
    log_finding(run, "spot", "0.3", "0.22", "", "")
    run.expect("NG. 3.1: one spot over 0.25 mm")
    run.answer(LETTERS, "l")
    run.finish(1)
    assert [finding["length_mm"] for finding in unit(sim)["findings"]] == [0.25, 0.3]


@pytest.mark.parametrize("ruling, verdict, code", [
    ("P", "PASS", 4), ("n", "NG", 1), ("l", "INCOMPLETE", 4)])
def test_operator_rules_on_what_the_tables_leave_open(sim, ruling, verdict, code):
    run = Dialogue(sim, "--count", 1, *SIM)
    log_finding(run, "chip-edge", "1", "0.2", "")
    run.pass_checks(N_PATTERNS)
    run.miscount_twice()
    run.pass_checks(N_CHECKS - N_PATTERNS)
    assert "The tables leave this to you" in run.answer("n NG, l later: ", "x")
    run.answer("n NG, l later: ", ruling)
    run.finish(code)
    assert unit(sim)["verdict"] == verdict


def test_glass_shows_the_number_of_marks_that_is_stated(usb):
    usb.plug(RX, glass=str(usb.folder / "glass.ppm"))
    run = Dialogue(usb, "--count", 1)
    run.pass_checks(N_PATTERNS)
    run.miscount_twice()
    stated = int(re.search(r"show (\d) marks", run.answer(LETTERS, "l"))[1])
    assert "the count was wrong twice" in run.finish(4)
    with Image.open(usb.folder / "glass.ppm") as glass:
        cells = [glass.crop((x, y, x + 5, y + 8)) for x in range(0, 120, 5) for y in (0, 8)]
    assert sum(cell.getbbox() is not None for cell in cells) == stated


def test_right_count_leads_on_to_the_checklist(station):
    """It guesses. One guess in six is right, and it has two for each of 80 units."""
    open_lot(station, "--simulated", "--mode", "production", size=80)
    run = Dialogue(station, "--count", 80, *SIM)
    while "[22/30]" not in (seen := run.expect(f"{LETTERS}|{DIGITS}")):
        run.send("4" if seen.endswith(DIGITS) else "l" if "Two counts" in seen else "p")
    run.process.send_signal(signal.SIGINT)
    run.finish(4)
    assert station.query("SELECT count(*) FROM answers WHERE note = '4 shown, 4 counted'") == [(1,)]


def test_module_that_takes_no_pattern_does_not_stop_the_batch(usb):
    run = Dialogue(usb, "--count", 1)
    run.expect(LETTERS)
    put(usb, "empty")
    run.send("p")
    while run.expect(f"{LETTERS}|r test it again.*: ").endswith(LETTERS):
        run.send("p")
    run.send("c")
    assert "[22/30]" in run.answer(LETTERS, "b")
    assert "[22/30]" in run.pass_checks(N_CHECKS - N_PATTERNS - 1)
    assert "L-001  INCOMPLETE" in run.finish(4)


def test_module_exchanged_before_a_later_run_is_tested_again(usb):
    run = Dialogue(usb, "--count", 1)
    run.pass_checks(1)
    run.answer(LETTERS, "l")
    run.finish(4)
    put(usb, "nack-op=01")
    assert "L-001: run NG" in Dialogue(usb, "--count", 1).finish(1)


def test_lost_contact_at_a_terminal_offers_another_test(sim):
    run = Dialogue(sim, "--count", 2, *SIM, "--fault", "L-001@contact=200:20")
    for letter in "rl":
        assert "contact lost" in run.answer("r test it again, l later: ", letter)
    assert "L-002 [1/30]" in run.answer(LETTERS, "l")
    run.finish(4)
    assert runs(sim) == [("L-001", "ERROR"), ("L-001", "ERROR"), ("L-002", "PASS")]


def run_example(station, name, *arguments, code):
    done = subprocess.run([ROOT / "docs/examples" / name, *arguments], cwd=station.folder,
                          env={**station.env, "SIMULATED": "1"}, stdin=subprocess.DEVNULL,
                          capture_output=True, text=True)
    assert done.returncode == code, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("defect, code, verdict", [("none", 0, "ACCEPT"), ("11.4", 1, "REJECT")])
def test_example_script_takes_a_lot_from_open_to_close(station, defect, code, verdict):
    station.write("serials.csv", "01\n02\n")
    station.write("findings.csv", "serial,defect\n01,none\n")
    command = ("inspect-lot.sh", "L", RX, "2", "serials.csv", "findings.csv")
    run_example(station, *command, "--fault", "02@unplug", code=3)
    assert "Tested 1, skipped 1.\n02 INCOMPLETE" in run_example(station, *command, code=4)
    station.write("findings.csv", f"serial,defect\n01,none\n02,{defect}\n")
    assert run_example(station, *command, code=code).endswith(f"Lot L: {verdict}\n")
    assert station.json("lot", "show", "L", code=None)["closed"]


@pytest.mark.quick
def test_demo_takes_a_lot_to_its_verdict_and_keeps_its_records_apart(station):
    out = run_example(station, "demo.sh", BUILD / "lcmstation", "demo", code=0)
    assert "CS1 chip, page 3, column 17, bit 5 reads 0" in out
    assert set(re.findall(r"(DEMO-\d+)  NG", out)) == {"DEMO-004", "DEMO-007", "DEMO-013"}
    assert "Lot DEMO: REJECT, closed" in out
    assert not station.db.exists()
