"""Random histories, played against the product and a model of its rules."""
from harness import Bench

N_HISTORIES = 20_000


def measure(bench: Bench) -> None:
    timing = bench.run("tests/model/histories", N_HISTORIES, exits=(0, 1))
    print(timing.output)
    print(f"A history takes {1000 * timing.cpu_seconds / N_HISTORIES:.0f} ms of CPU.\n")
    bench.target(f"{N_HISTORIES:,} histories with no difference from the model",
                 f"histories: {N_HISTORIES} passed, 0 failed" in timing.output)
