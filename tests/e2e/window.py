"""Drives the real window on an X server of its own, and reads it through tests/window-probe."""
import json
import os
import re
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional, TypeVar

from harness import BUILD, Station

T = TypeVar("T")
LIMIT_S = 60


@dataclass(frozen=True)
class Item:
    kind: str  # label, button (a label in one), entry or drawing
    text: str
    x: int
    y: int
    width: int
    height: int
    sensitive: bool  # not so under an overlay
    clipped: bool  # ellipsized, or off the screen


class Screen:
    """An Xvfb on a display number that it picks itself."""

    def __init__(self, size: str = "1366x768") -> None:
        reader, writer = os.pipe()
        self.server = subprocess.Popen(
            ["Xvfb", "-displayfd", str(writer), "-screen", "0", f"{size}x24", "-nolisten", "tcp",
             "-noreset"], pass_fds=[writer], stderr=subprocess.DEVNULL)
        os.close(writer)
        with os.fdopen(reader) as pipe:
            number = pipe.readline().strip()
        assert number, "Xvfb did not start"
        self.display = f":{number}"

    def xdotool(self, *arguments: object) -> None:
        subprocess.run(["xdotool", *map(str, arguments)], check=True, timeout=LIMIT_S,
                       env={"PATH": "/usr/bin:/bin", "DISPLAY": self.display, "LANG": "C.UTF-8"})

    def close(self) -> None:
        self.server.terminate()
        self.server.wait()


class Window:
    """lcmstation-gui in a station's environment. Any GTK warning or critical ends it."""

    def __init__(self, station: Station, screen: Screen, *arguments: str) -> None:
        self.screen = screen
        self.probe: Path = station.write("window.json", "[]")
        self.log: Path = station.folder / "window.log"
        env = {
            **station.env,
            "DISPLAY": screen.display,
            "G_DEBUG": "fatal-warnings,fatal-criticals",
            "GTK_MODULES": str(BUILD / "tests/window-probe/libwindow-probe.so"),
            "LCM_PROBE_FILE": str(self.probe),
            "NO_AT_BRIDGE": "1",
            "GSETTINGS_BACKEND": "memory",
            # GTK and fontconfig free little at exit.
            "ASAN_OPTIONS": station.env["ASAN_OPTIONS"] + ":detect_leaks=0",
        }
        with self.log.open("w") as log:
            self.process = subprocess.Popen([str(BUILD / "lcmstation-gui"), *arguments], env=env,
                                            cwd=station.folder, stdout=log, stderr=log, text=True)
        station.processes.append(self.process)
        self.find("entry")
        self.rest_pointer()

    def items(self) -> list[Item]:
        """What can be read and used now."""
        items = [Item(**fields) for fields in json.loads(self.probe.read_text())]
        return [item for item in items if item.sensitive]

    def texts(self) -> list[str]:
        return [item.text for item in self.items() if item.text]

    def clipped(self) -> list[str]:
        return [item.text for item in self.items() if item.clipped]

    def wait(self, get: Callable[[], Optional[T]], what: str) -> T:
        deadline = time.monotonic() + LIMIT_S
        while not (found := get()):
            assert self.process.poll() is None, f"the window ended:\n{self.log.read_text()}"
            assert time.monotonic() < deadline, f"gave up waiting for {what}: {self.texts()}"
            time.sleep(0.01)
        return found

    def see(self, pattern: str) -> "re.Match[str]":
        """Waits for a text in which this regular expression is found."""
        return self.wait(lambda: next(filter(None, map(re.compile(pattern).search, self.texts())),
                                      None), pattern)

    def find(self, kind: str, text: Optional[str] = None) -> Item:
        def look() -> Optional[Item]:
            return next((item for item in self.items()
                         if item.kind == kind and text in (None, item.text)), None)
        return self.wait(look, f"the {kind} {text}")

    def press(self, *keys: str) -> None:
        self.screen.xdotool("key", "--delay", 0, *keys)

    def type(self, text: str) -> None:
        """As fast as a scanner."""
        self.screen.xdotool("type", "--delay", 0, "--", text)

    def scan(self, text: str) -> None:
        self.type(f"{text}\n")

    def point(self, item: Item, across: float = 0.5, down: float = 0.5) -> None:
        self.screen.xdotool("mousemove", item.x + round(item.width * across),
                            item.y + round(item.height * down), "click", 1)

    def click(self, text: str) -> None:
        self.point(self.find("button", text))

    def rest_pointer(self) -> None:
        """With no window manager, keys go to the window that the pointer is in."""
        self.screen.xdotool("mousemove", 1, 1)

    def see_check(self, number: int) -> int:
        """Waits for the heading of this check, and tells how many there are."""
        return int(self.see(rf"^{number}/(\d+)  ")[1])

    def pass_checks(self, first: int, last: int) -> None:
        for number in range(first, last + 1):
            self.see_check(number)
            assert self.clipped() == []
            self.press("Right")

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def close(self) -> None:
        """Ends it as a logout would. It must have had nothing to complain of."""
        self.process.terminate()
        assert (self.process.wait(LIMIT_S), self.log.read_text()) == (0, "")
