"""10,000 kills and power cuts, as docs/develop/durability.md describes."""
import os
import re
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness import Bench, print_table

TESTS = Path(__file__).resolve().parents[1]
N_ALL = 10_000
# By the section of `./run torture`: real processes, and so dearer.
SIGKILLS = {"kills": ("`lot run`, `import` and `close`", 200), "window": ("the window", 50)}
N_SEEDS = 4
COLUMNS = ("Cuts", "Kills", "Before it was acknowledged")


def run(command: list[str], **settings: str) -> str:
    """Each of these programs fails at the first broken promise."""
    done = subprocess.run(command, env={**os.environ, **settings}, capture_output=True, text=True)
    if done.returncode != 0:
        raise SystemExit(f"{command} with {settings} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def cut_power(bench: Bench, seed: int) -> str:
    n_modelled = N_ALL - sum(count for _, count in SIGKILLS.values())
    return run([str(bench.build / "tests/torture/power-cuts")], TMPDIR="/dev/shm",
               LCM_SEED=str(seed), LCM_MISHAPS=str(-(-n_modelled // N_SEEDS)))


def kill(bench: Bench, section: str) -> str:
    return run([sys.executable, "-B", str(TESTS / "torture/torture.py"), section, "--kills",
                str(SIGKILLS[section][1])],
               LCM_BUILD_DIR=str(bench.build), PYTHONPATH=str(TESTS / "e2e"))


def measure(bench: Bench) -> None:
    start_s = sum(os.times()[:4])
    with ThreadPoolExecutor(N_SEEDS + len(SIGKILLS)) as pool:
        cutting = [pool.submit(cut_power, bench, seed) for seed in range(1, N_SEEDS + 1)]
        killing = {section: pool.submit(kill, bench, section) for section in SIGKILLS}
    counts: dict[str, Counter[str]] = {}
    for shard in cutting:
        for kind, *numbers in re.findall(r"^(.+)\t(\d+)\t(\d+)\t(\d+)$", shard.result(), re.M):
            counts.setdefault(kind, Counter()).update(dict(zip(COLUMNS, map(int, numbers))))
    for section, future in killing.items():
        print(future.result(), end="")
        n_kills = int(re.findall(r"^ *(\d+)  kills$", future.result(), re.M)[0])
        counts[f"SIGKILL to {SIGKILLS[section][0]}"] = Counter(Kills=n_kills)
    print_table([("In", *COLUMNS),
                 *((kind, *(f"{row[name]:,}" if name in row else "" for name in COLUMNS))
                   for kind, row in counts.items())])
    n_all = sum(row["Cuts"] + row["Kills"] for row in counts.values())
    print(f"{n_all:,} in all, in {sum(os.times()[:4]) - start_s:.0f} s of CPU time")
    bench.target(f"{N_ALL:,} kills and cuts lose no acknowledged record", n_all >= N_ALL)
