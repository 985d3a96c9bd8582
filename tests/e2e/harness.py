"""Runs the built program as a user would. USB always goes to the libusb stand-in."""
import json
import os
import signal
import sqlite3
import subprocess
import time
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Optional

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("LCM_BUILD_DIR", ROOT / "build-sanitized"))
SANITIZER_EXIT = 99

RG = "RG12864B-BIW-V"
AGM = "AGM-12864A-201-T"
TFT = "RFC570B-EIW-DAN"
RX = "RX2402A-FHW"
STANDIN_MODULES = {RG: "nt7108:128x64:low", AGM: "nt7108:128x64:high", TFT: "ssd1963:320x240",
                   RX: "rw1062:120x16"}

# nohup ignores the first of these, and a shell's background job the others. A program inherits an
# ignored signal but not a handler, so with an idle handler the tests can still send them.
IGNORED_SIGNALS = [number for number in (signal.SIGHUP, signal.SIGINT, signal.SIGQUIT)
                   if signal.getsignal(number) == signal.SIG_IGN]
for ignored in IGNORED_SIGNALS:
    signal.signal(ignored, lambda *_: None)
# A group of its own then keeps the terminal's signals from a program.
PROCESS_GROUP = 0 if IGNORED_SIGNALS else None


@dataclass
class Done:
    code: int
    out: str
    err: str

    @property
    def json(self) -> Any:
        return json.loads(self.out)


def wait_until(condition: Callable[[], object], what: str, limit_s: float = 60) -> None:
    deadline = time.monotonic() + limit_s
    while not condition():
        assert time.monotonic() < deadline, f"gave up waiting until {what}"
        time.sleep(0.02)


class Station:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.db = folder / "records.db"
        self.processes: list[subprocess.Popen[str]] = []
        self.env = {
            "PATH": f"{BUILD}:/usr/bin:/bin",
            "HOME": str(folder),
            "LCMSTATION_DB": str(self.db),
            "LCMSTATION_PLANT": str(folder / "plant"),
            "LD_LIBRARY_PATH": str(BUILD / "tests/usb-standin"),
            "LCM_STANDIN_REPORT": str(folder / "standin.json"),
            "G_DEBUG": "fatal-warnings",
            "G_SLICE": "always-malloc",
            "ASAN_OPTIONS": f"exitcode={SANITIZER_EXIT}",
            "UBSAN_OPTIONS": f"exitcode={SANITIZER_EXIT}",
        }
        (folder / "plant").mkdir()

    def plug(self, part: str = RG, faults: str = "", **settings: str) -> None:
        """Sets what the stand-in has on its bus; see tests/usb-standin/README.md."""
        self.env["LCM_STANDIN_MODULE"] = STANDIN_MODULES.get(part, part)
        self.env["LCM_STANDIN_FAULTS"] = faults
        self.env.update({f"LCM_STANDIN_{key.upper()}": text for key, text in settings.items()})

    def skip_leak_check(self) -> None:
        """For many short commands that other tests check: it costs more than they do."""
        self.env["ASAN_OPTIONS"] += ":detect_leaks=0"

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def start(self, *arguments: object, **options: Any) -> "subprocess.Popen[str]":
        pipes: dict[str, Any] = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        process = subprocess.Popen([str(BUILD / "lcmstation"), *map(str, arguments)], text=True,
                                   env=self.env, cwd=self.folder, process_group=PROCESS_GROUP,
                                   **{**pipes, **options})
        self.processes.append(process)
        return process

    @staticmethod
    def finish(process: "subprocess.Popen[str]", stdin: str = "") -> Done:
        out, err = process.communicate(stdin, timeout=240)
        assert process.returncode != SANITIZER_EXIT, err
        return Done(process.returncode, out, err)

    def run(self, *arguments: object, code: Optional[int] = 0, stdin: str = "") -> Done:
        done = self.finish(self.start(*arguments), stdin)
        assert code in (None, done.code), f"exit {done.code}\n{done.out}\n{done.err}"
        return done

    def json(self, *arguments: object, code: Optional[int] = 0, stdin: str = "") -> Any:
        return self.run(*arguments, "--json", code=code, stdin=stdin).json

    def test(self, *arguments: object, part: str = RG, serial: str = "1",
             code: Optional[int] = 0) -> Any:
        return self.json("test", "--module", part, "--serial", serial, *arguments, code=code)

    def query(self, sql: str, *values: object) -> list[Any]:
        with closing(sqlite3.connect(self.db, timeout=30)) as db:
            return db.execute(sql, values).fetchall()

    def execute(self, script: str) -> None:
        with closing(sqlite3.connect(self.db, timeout=30)) as db:
            db.executescript(script)

    def slip_in(self, table: str, /, **values: object) -> None:
        """Adds a record that no command would, or not quickly enough. It is in no entry."""
        place = 1_000_000 + self.count(table)
        row = {"uuid": f"{table}-{place}", "station": "s", "at": "2026-01-31T08:00:00.250Z",
               "place": place, **values}
        with closing(sqlite3.connect(self.db, timeout=30)) as db, db:
            db.execute(f"INSERT INTO {table} ({', '.join(row)}) "
                       f"VALUES ({', '.join('?' * len(row))})", list(row.values()))

    def count(self, table: str) -> int:
        """The rows of a table; 0 while there is no database yet."""
        try:
            return int(self.query(f"SELECT count(*) FROM {table}")[0][0]) if self.db.exists() else 0
        except sqlite3.OperationalError:
            return 0

    def witness(self) -> Any:
        """What the stand-in saw."""
        return json.loads((self.folder / "standin.json").read_text())

    def assert_clean_and_parked(self) -> None:
        seen = self.witness()
        assert seen["first_violation"] is None
        assert (seen["n_usb_misuses"], seen["driven_pins"]) == (0, 0)

    def stop_all(self) -> None:
        for process in self.processes:
            process.kill()
            process.wait()
