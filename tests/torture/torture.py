"""Measures the counts of docs/develop/durability.md, and fails at the first broken promise."""
import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Callable

import clocks
import crowds
import disks
import kills
import unplugs
import windows
from harness import BUILD, Station
from jobs import Tally, new_station

UNSHARE = ["unshare", "--map-root-user", "--mount"]
SCRATCH = "/dev/shm"  # a kill spares the page cache, so a real disk would only be slower


def enter_mount_namespace(folder: Path) -> None:
    """Starts again where a tmpfs can be mounted and no mount outlives it, if the system allows."""
    trial = subprocess.run([*UNSHARE, "mount", "-t", "tmpfs", "tmpfs", folder], capture_output=True)
    if trial.returncode == 0:
        os.execvp(UNSHARE[0], [*UNSHARE, sys.executable, "-B", *sys.argv, "--may-mount"])


def main() -> None:
    sections: dict[str, Callable[[Station], Tally]] = {
        "kills": lambda station: kills.torture(station, options.kills or 500, options.seed),
        "window": lambda station: windows.torture(station, options.kills or 50, options.seed),
        "calls": disks.fail_each_call,
        "full": lambda station: disks.fill_disk(station, options.may_mount),
        "unplugs": unplugs.torture,
        "crowds": crowds.torture,
        "clocks": clocks.torture,
    }
    parser = argparse.ArgumentParser(prog="./run torture", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(sections))
    parser.add_argument("--seed", type=int, default=1, help="of the moments to kill at")
    parser.add_argument("--kills", type=int, help="how many, in the first two sections")
    parser.add_argument("--may-mount", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if not set(options.sections) <= set(sections):
        parser.error(f"the sections are: {', '.join(sections)}")
    if not options.may_mount:
        enter_mount_namespace(BUILD)
    with tempfile.TemporaryDirectory(dir=SCRATCH) as scratch:
        for name in options.sections or sections:
            with new_station(Path(scratch).resolve() / name) as station:
                tally = sections[name](station)
            lines = (f"{count:7}  {what}" for what, count in sorted(tally.items()))
            print(name, *lines, sep="\n", flush=True)
    print(f"Every promise held. CPU time: {sum(os.times()[:4]):.0f} s.")


if __name__ == "__main__":
    main()
