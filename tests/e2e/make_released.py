"""Makes the sample of test_released.py: history-v1.sql, and its values in history-v1.jsonl.
Usage: LCM_BUILD_DIR=BUILD_OF_RELEASE_1 python3 make_released.py

The two files are kept as they are, since each making has new times and UUIDs."""
import json
import os
import pty
import shlex
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from harness import AGM, RX, Station
from released import HISTORY_DUMP, HISTORY_VALUES, read

SIM = "--adapter sim"
SIGNED = "--by 林美 --reason 'looked again'"
OF_SUPPLIER = f"--supplier 曜凌光電 --module {RX} --simulated"
FINDINGS = "serial,defect,length_mm,width_mm,x_mm,y_mm,note\n"

# Each line is the exit status and the command.
HISTORY = f"""
0 lot open A {OF_SUPPLIER} --size 8 --order PO-7 --arrived 2026-01-31
0 test --module {RX} --lot A --serial A-001 {SIM}
1 test --module {RX} --lot A --serial A-002 {SIM} --fault nack-data
3 selftest --reference --module {RX} {SIM} --fault nack-data --void
0 selftest --reference --module {RX} {SIM}
0 test --module {RX} --lot A --serial A-002 {SIM} --fixture rw1062-instrumented
3 test --module {RX} --lot A --serial A-003 {SIM} --fault empty
0 lot confirm A A-003 --by 林美
0 selftest --reference --module {RX} {SIM}
0 test --module {RX} --lot A --serial A-004 {SIM}
0 lot import A a.csv
0 lot rule A A-002 pass --finding 2 {SIGNED}
0 lot rule A A-004 withdraw --finding 4 {SIGNED}
1 lot reading A A-001 luminance 50 --instrument BM-7
0 lot reading A A-001 luminance 500 --instrument BM-7 {SIGNED}
0 lot rohs A declared --source 'Letter 7'
0 lot rohs A measured cd=12 hg=ND --source 'XRF 1'
1 lot close A
0 qualify open Q --lot A --test esd --serial Q1
0 qualify run Q Q1 {SIM}
0 qualify start Q --note 'ESD bench 2'
0 qualify end Q --applied air_v=820 --as-asked
0 qualify run Q Q1 {SIM}
0 qualify inspect Q Q1 --defect none
0 qualify void Q --entry 7 {SIGNED}
1 qualify inspect Q Q1 --defect bezel-marked
0 feedback answer A pcb-size pass --measured 86.2x24.7 --remark 合格 --by 林美
0 feedback answer A 5.7 pass {SIGNED}
0 feedback answer A 5.8 pass {SIGNED}
0 feedback answer A 5.9 pass {SIGNED}
0 lot resubmit A B --size 2 --arrived 2026-02-07
4 lot run B --count 2 {SIM}
0 lot import B b.csv
0 lot close B
{"".join(f'''
0 lot open R{n} {OF_SUPPLIER} --size 2 --arrived 2026-03-0{n}
0 lot import R{n} r.csv
1 lot close R{n}''' for n in range(1, 7))}
0 switching resume {OF_SUPPLIER} {SIGNED}
0 lot open C {OF_SUPPLIER} --size 2 --arrived 2026-04-01
1 test --module {RX} --lot C --serial C-001 {SIM} --fault nack-data
0 selftest --reference --module {RX} {SIM}
0 lot void C C-001 {SIGNED}
0 lot open P --module {AGM} --size 2 --mode production --simulated --arrived 2026-04-02
0 selftest --reference --module {AGM} {SIM}
0 touch test --lot P --serial 007 {SIM} --fixture nt7108-instrumented
1 test --module {AGM} --lot P --serial 008 {SIM} --fault cell=CS1:3:17:5:0
0 soak --module {RX} --serial S1 --hours 0.03 {SIM}
3 soak --module {RX} --serial S2 --hours 0.03 {SIM} --fault 0.01@unplug
0 soak end 2 {SIGNED}
"""
FILES = {
    "a.csv": "A-001,spot,0.15,0.15,10,5,偏光片上的污點\nA-002,chip-edge,1,0.2\n"
             "A-004,spot,0.5,0.5,30,5\nA-004,bubble,1.5,1.5,20,4\n",
    "b.csv": "B-001,none\nB-002,none\n",
    "r.csv": "R-001,backlight-dark\n",
}
READINGS = [
    "lot list", *(f"lot show {lot}" for lot in ("A", "B", "C", "P", "R6")), "lot draw A",
    *(f"lot unit A A-00{n}" for n in range(1, 5)), "lot unit C C-001", "lot unit P 007",
    "lot unit P 008", "lot rohs A", "history A-002", "history reference",
    "history 008", "touch show --serial 007", "switching show --simulated", "feedback show A",
    "qualify list", "qualify show Q", "soak list", "soak show 1",
    "soak show 2", "db check", "export --lot A --format csv", "export --lot P --format csv",
]


def answer_at_a_terminal(station: Station) -> None:
    """Passes two patterns of C-001, and leaves the rest for later."""
    terminal, other_end = pty.openpty()
    process = station.start("lot", "run", "C", "--count", 1, *SIM.split(), stdin=other_end,
                            stdout=other_end, stderr=other_end)
    for key in "ppl":
        shown = b""
        while not shown.endswith(b"l later: "):
            shown += os.read(terminal, 4096)
        os.write(terminal, f"{key}\n".encode())
    assert process.wait() == 4


def dump(station: Station) -> str:
    with closing(sqlite3.connect(station.db)) as db:
        assert db.execute("PRAGMA user_version").fetchone() == (1,), "that is not release 1"
        return "\n".join(["-- Simulated records as release 1 wrote them; see make_released.py.",
                          "PRAGMA application_id = 1279479123;", "PRAGMA user_version = 1;",
                          *db.iterdump(), ""])


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        station = Station(Path(folder))
        station.run("settings", "name", "station-1")
        for name, rows in FILES.items():
            station.write(name, FINDINGS + rows)
        for code, *command in map(shlex.split, filter(None, HISTORY.splitlines())):
            station.run(*command, code=int(code))
        answer_at_a_terminal(station)
        HISTORY_DUMP.write_text(dump(station), "utf-8")
        HISTORY_VALUES.write_text("".join(
            json.dumps([command, read(station, command)], ensure_ascii=False,
                       separators=(",", ":")) + "\n" for command in READINGS), "utf-8")


if __name__ == "__main__":
    main()
