"""How long `lcmstation judge` takes to read and judge 100,000 rows."""
import random

from harness import Bench, print_table

N_ROWS = 100_000
OUTPUTS: list[list[str]] = [[], ["--json"]]
HEADER = "serial,defect,length_mm,width_mm,x_mm,y_mm,note\n"


def make_rows(per_unit: int, spread_mm: float) -> str:
    draw = random.Random(1)
    return HEADER + "".join(
        f"{n // per_unit:06},{draw.choice(['spot', 'line', 'bubble'])},"
        f"{draw.uniform(0.05, 0.3):.2f},{draw.uniform(0.01, 0.1):.2f},"
        f"{draw.uniform(0, spread_mm):.1f},{draw.uniform(0, spread_mm):.1f},偏光片上的污點\n"
        for n in range(N_ROWS))


def measure(bench: Bench) -> None:
    files = {
        "4 to a unit": (make_rows(4, 30), "utf-8"),
        "4 to a unit, in Big5": (make_rows(4, 30), "big5"),
        "each a unit": (make_rows(1, 30), "utf-8"),
        "10,000 to a unit": (make_rows(10_000, 50), "utf-8"),
        "10,000 to a unit, at one point": (make_rows(10_000, 0), "utf-8"),
    }
    path = bench.scratch / "findings.csv"
    rows = [["100,000 rows", "As text", "As JSON", "Peak memory"]]
    slowest = 0.0
    for name, (text, encoding) in files.items():
        path.write_text(text, encoding)
        plain, as_json = (bench.median("lcmstation", "judge", "--module", "RG12864B-BIW-V", path,
                                       *options, exits=(0, 1)) for options in OUTPUTS)
        rows.append([name, f"{plain.seconds:.2f} s", f"{as_json.seconds:.2f} s",
                     f"{as_json.peak_mb:.0f} MB"])
        slowest = max(slowest, plain.seconds, as_json.seconds)
    print("Reading and judging a findings file.")
    print_table(rows)
    bench.target("100,000 rows in under 2 s", slowest < 2)
