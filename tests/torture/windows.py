"""SIGKILL for the window at seeded moments, while an operator scans units and answers them."""
import re
import signal
import time
from contextlib import closing
from dataclasses import dataclass, field
from random import Random
from typing import Optional

from PIL import Image

from harness import BUILD, RX, Station, wait_until
from jobs import Tally, check_sound, explained, preloaded
from window import LIMIT_S, Screen, Window

STAGES = re.compile(r"(\d+)/\d+  .*|PASS|NG|INCOMPLETE|ERROR|Scan a serial|Change the module|"
                    r"Put the module in|This unit is not finished|Open lots")
MAX_MOVES = 24  # between two kills
MAX_DELAY_S = 0.04  # from the last move to the kill
MAX_CALLS = 400  # the writes and syncs of about as many moves


@dataclass
class Operator:
    """Does what the window asks, and remembers what it has shown as stored."""
    station: Station
    window: Window
    n_scanned: int = 0
    has_changed: bool = False  # the module, since the last scan
    answered: dict[str, int] = field(default_factory=dict)  # by serial, once its run has passed
    n_runs: dict[str, int] = field(default_factory=dict)
    n_shown: int = 0  # answers, as stored
    passed: set[str] = field(default_factory=set)

    def look(self) -> Optional[str]:
        """The heading on the screen."""
        texts = self.window.texts()
        stage = next(filter(None, map(STAGES.fullmatch, texts)), None)
        if stage is None:
            return None
        assert stage[0] not in ("NG", "INCOMPLETE", "ERROR"), texts
        serial = next((text for text in texts if text.startswith("SN-")), "")
        if stage[1]:
            n_answered = int(stage[1]) - 1
            assert n_answered >= self.answered.get(serial, 0) or self.is_retested(serial), \
                f"it asks again: {texts}"
            self.n_shown += max(n_answered - self.answered.get(serial, 0), 0)
            self.answered[serial] = n_answered
        elif stage[0] == "PASS":
            self.passed.add(serial)
        return stage[0]

    def is_retested(self, serial: str) -> bool:
        """Once more since it was last asked. This module keeps no mark, so a restart means a new
        test. What was shown as stored before that has been checked at the kill."""
        before = self.n_runs.get(serial, 1)
        self.n_runs[serial] = self.station.query(
            "SELECT count(*) FROM runs JOIN results ON run_id = id "
            f"WHERE serial = '{serial}'")[0][0]
        return self.n_runs[serial] > before

    def is_dead(self) -> bool:
        return self.window.process.poll() is not None

    def await_stage(self, after: Optional[str]) -> Optional[str]:
        """The next heading; None if the window has died."""
        deadline = time.monotonic() + LIMIT_S
        while not self.is_dead():
            if (stage := self.look()) not in (None, after):
                return stage
            assert time.monotonic() < deadline, f"it does not go on: {self.window.texts()}"
            time.sleep(0.01)
        return None

    def count_marks(self) -> int:
        glass = self.station.folder / "glass.ppm"
        glass.unlink(missing_ok=True)
        wait_until(lambda: glass.exists() or self.is_dead(), "the glass shows")
        if not glass.exists():
            return 0
        with Image.open(glass) as picture:
            dots = picture.convert("L")
        return sum(dots.crop((x, y, x + 5, y + 8)).getbbox() is not None
                   for x in range(0, 120, 5) for y in (0, 8))

    def move(self, stage: str) -> None:
        if stage in ("PASS", "Scan a serial"):
            self.n_scanned += 1
            self.has_changed = False
            self.window.scan(f"SN-{self.n_scanned}")
        elif stage == "Open lots":
            self.window.press("F2")
        elif stage == "Change the module":
            if not self.has_changed:  # it shows again while the new module settles
                put(self.station, "empty")
        elif stage == "Put the module in":
            put(self.station, "")
            self.has_changed = True
        elif any((item.kind, item.text) == ("button", "9") for item in self.window.items()):
            self.window.press(str(self.count_marks()), "Right")
        else:
            self.window.press("Right")

    def work(self, n_moves: int, until: Optional[str] = None) -> None:
        """Signs in, and returns as soon as the last move is made."""
        self.window.type("QA")
        self.window.press("Return")  # a field takes scan()'s line feed only if it comes quickly
        stage = None
        for _ in range(n_moves):
            stage = self.await_stage(stage)
            if stage is None or stage == until:
                return
            self.move(stage)


def put(station: Station, content: str) -> None:
    station.write("control.new", content).replace(station.folder / "control")


def open_window(station: Station, screen: Screen, fatal_call: int) -> Window:
    with preloaded(station, BUILD / "tests/torture/libbad-disk.so",
                   LCM_DISK_FAULT="kill" if fatal_call else "", LCM_DISK_NUMBER=str(fatal_call)):
        return Window(station, screen)


def check_shown_is_stored(operator: Operator) -> None:
    station = operator.station
    check_sound(station)
    stored = dict(station.query(
        "SELECT serial, max((SELECT count(*) FROM answers WHERE run_id = runs.id "
        "AND answer = 'PASS')) FROM runs JOIN results ON run_id = id WHERE outcome = 'PASS' "
        "GROUP BY serial"))
    for serial, n_answered in operator.answered.items():
        assert stored.get(serial, -1) >= n_answered, f"{serial} lacks what was shown: {stored}"
    verdicts = {unit["serial"]: unit["verdict"]
                for unit in station.json("lot", "show", "L")["units"]}
    assert all(verdicts[serial] == "PASS" for serial in operator.passed), verdicts
    assert "NG" not in verdicts.values(), verdicts


def kill_once(operator: Operator, random: Random, by_clock: bool) -> None:
    operator.work(random.randint(1, MAX_MOVES) if by_clock else MAX_CALLS)
    if by_clock:
        time.sleep(random.random() * MAX_DELAY_S)
        operator.window.process.kill()
    assert operator.window.process.wait(LIMIT_S) == -signal.SIGKILL, operator.window.log.read_text()
    operator.look()  # at its last frame
    check_shown_is_stored(operator)


def torture(station: Station, n_kills: int, seed: int = 1) -> Tally:
    """Every other kill is in the middle of a write, or at a sync."""
    random = Random(seed)
    station.plug(RX, control=str(station.folder / "control"),
                 glass=str(station.folder / "glass.ppm"))
    put(station, "")
    station.run("lot", "open", "L", "--module", RX, "--size", 1000, "--mode", "production")
    with closing(Screen()) as screen:
        operator = Operator(station, open_window(station, screen, 0))
        for number in range(1, n_kills + 1):
            with explained(f"kill {number} of the window"):
                kill_once(operator, random, by_clock=number % 2 == 1)
            is_by_call = number % 2 == 1 and number < n_kills
            operator.window = open_window(station, screen,
                                          random.randint(1, MAX_CALLS) if is_by_call else 0)
        n_passed = len(operator.passed)
        operator.work(MAX_CALLS, until="PASS")
        operator.window.close()
    assert len(operator.passed) > n_passed, "the work did not resume"
    check_shown_is_stored(operator)
    return Tally({"kills": n_kills, "kills at a write or sync": n_kills // 2,
                  "answers shown as stored, and found": operator.n_shown,
                  "units shown as PASS, and found": len(operator.passed)})
