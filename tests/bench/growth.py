"""What a unit costs at the start and at the end of a large lot, and listing many open lots."""
import os
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness import Bench, print_table
from records import PART, make_lot

LOT_SIZE = 50_000
N_TIMED = 100
WRITERS = 1, 4
MAX_GROWTH = 1.5
N_OPEN_LOTS = 1_000
MAX_LIST_S = 0.2


def scan(writer: "subprocess.Popen[str]", serials: list[str]) -> None:
    """Each waits for the result of the one before, as an operator would."""
    assert writer.stdin and writer.stdout
    for serial in serials:
        print(serial, file=writer.stdin, flush=True)
        if not any(serial in line and "PASS" in line for line in writer.stdout):
            raise SystemExit(f"`lot run` did not pass {serial}")


def get_cpu_seconds(writers: list["subprocess.Popen[str]"]) -> float:
    fields = [Path(f"/proc/{writer.pid}/stat").read_text().split() for writer in writers]
    return sum(int(stat[13]) + int(stat[14]) for stat in fields) / os.sysconf("SC_CLK_TCK")


def time_units(bench: Bench, path: Path, n_writers: int) -> tuple[float, float]:
    """Seconds, and CPU seconds. A writer's first unit is not timed: it reads the lot then."""
    command = [str(bench.build / "lcmstation"), "lot", "run", "L", "--serials", "-",
               "--no-questions", "--adapter", "sim", "--db", str(path)]
    writers = [subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
               for _ in range(n_writers)]
    shares = [[f"W{writer}-{number}-" for number in range(N_TIMED // n_writers + 1)]
              for writer in range(n_writers)]
    with ThreadPoolExecutor(n_writers) as pool:
        list(pool.map(scan, writers, [share[:1] for share in shares]))
        start_s, start_cpu_s = time.perf_counter(), get_cpu_seconds(writers)
        list(pool.map(scan, writers, [share[1:] for share in shares]))
        taken = time.perf_counter() - start_s, get_cpu_seconds(writers) - start_cpu_s
    for writer in writers:
        writer.kill()
        writer.communicate()
    return taken


def measure_units(bench: Bench) -> None:
    path = bench.scratch / "growth.db"
    files = []
    for n_left in LOT_SIZE - 2, N_TIMED + max(WRITERS):
        make_lot(bench, path, "L", LOT_SIZE, n_left)
        files.append(path.read_bytes())
        path.unlink()
    rows = {}
    for n_writers in WRITERS:
        copies = [bench.scratch / f"growth-{n_writers}-{index}.db" for index in range(2)]
        for copy, content in zip(copies, files):
            copy.write_bytes(content)
        os.sync()
        rows[n_writers] = [time_units(bench, copy, n_writers) for copy in copies]
    print_table([("Writers", f"The first {N_TIMED} units", f"The last {N_TIMED} of {LOT_SIZE:,}"),
                 *((str(n_writers), *(f"{wall_s:.2f} s ({cpu_s:.2f} s)" for wall_s, cpu_s in both))
                   for n_writers, both in rows.items())])
    bench.target(f"the last units take at most {MAX_GROWTH} times as long as the first",
                 all(last[0] <= MAX_GROWTH * first[0] for first, last in rows.values()))


def measure_list(bench: Bench) -> None:
    path = bench.scratch / "open-lots.db"
    for number in range(N_OPEN_LOTS):
        bench.run("lcmstation", "lot", "open", f"L{number}", "--module", PART, "--size", 100,
                  "--supplier", f"Supplier {number % 5}", "--simulated", "--db", path)
    timing = bench.median("lcmstation", "lot", "list", "--db", path)
    print(f"Listing {len(timing.output.splitlines()):,} open lots: {timing.seconds:.3f} s "
          f"({timing.cpu_seconds:.2f} s)")
    bench.target(f"that in under {MAX_LIST_S} s", timing.seconds < MAX_LIST_S)


def measure(bench: Bench) -> None:
    measure_units(bench)
    measure_list(bench)
