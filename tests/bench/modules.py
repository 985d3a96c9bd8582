"""What the automatic test of a good module costs, beside a driver without a queue."""
from harness import Bench, print_table

TIME_TEST = "tests/bench/time-test"
MAX_BENCH_US = 1.1e6


def find_forced_us(controller: str, cost: dict[str, int]) -> float:
    """What the same accesses would take if the adapter and USB took no time at all."""
    if controller == "nt7108":  # two chips at once, each busy for three clocks after its E cycle
        return cost["strobes"] / 2 * (3 * 5 + 1)
    if controller == "ssd1963":  # 3 clocks a write and 12.5 a read, at 100 MHz; or the two holds
        n_reads = cost["bytes_in"]
        return max((cost["strobes"] - n_reads) * 0.03 + n_reads * 0.125, 200_000)
    return cost["clocked_us"]  # I2C's clocks, and the waits after them


def measure(bench: Bench) -> None:
    rows = [["Module", "Fixture", "Bench time", "Forced", "Turnarounds", "USB out", "USB in",
             "Host CPU", "Peak memory", "Slowest pattern", "Baseline", "Its turnarounds", "Gain"]]
    targets: list[tuple[str, bool]] = []
    for module in bench.run("lcmstation", "modules", "--json").json()["modules"]:
        part, fixture = module["module"], module["fixture"]
        runs = [bench.run(TIME_TEST, part, fixture, "queued").json() for _ in range(5)]
        cost = sorted(runs, key=lambda run: int(run["cpu_us"]))[2]
        baseline = bench.run(TIME_TEST, part, fixture, "baseline").json()
        peak_mb = bench.run("lcmstation", "test", "--module", part, "--serial", "1", "--adapter",
                            "sim", "--db", bench.scratch / "modules.db").peak_mb
        gain = baseline["bench_us"] / cost["bench_us"]
        forced = find_forced_us(module["controller"], cost) / cost["bench_us"]
        rows.append([part, fixture, f"{cost['bench_us'] / 1e6:.2f} s", f"{forced:.0%}",
                     str(cost["turnarounds"]),
                     f"{cost['bytes_out'] / 1e3:,.0f} kB", f"{cost['bytes_in'] / 1e3:,.0f} kB",
                     f"{cost['cpu_us'] / 1e3:.1f} ms", f"{peak_mb:.0f} MB",
                     f"{cost['pattern_us'] / 1e6:.3f} s", f"{baseline['bench_us'] / 1e6:.1f} s",
                     f"{baseline['turnarounds']:,}", f"{gain:.1f}x"])
        targets.append((f"{part}: at most 1.1 s", cost["bench_us"] <= MAX_BENCH_US))
        if module["controller"] == "nt7108":
            targets.append((f"{part}: at most 100 turnarounds", cost["turnarounds"] <= 100))
            targets.append((f"{part}: at least 40 times faster than the baseline", gain >= 40))
        if module["controller"] == "ssd1963":
            targets.append((f"{part}: at most 0.15 s for a pattern", cost["pattern_us"] <= 0.15e6))
        targets.append((f"{part}: host CPU under a tenth of bench time, memory under 64 MB",
                        cost["cpu_us"] < cost["bench_us"] / 10 and peak_mb < 64))
    print("The automatic test of a good module. Bench time is modelled, not measured on hardware.")
    print_table(rows)
    for name, met in targets:
        bench.target(name, met)


def measure_instrumented(bench: Bench) -> None:
    rows = [["Module", "Bench time", "Of it, power and readings", "Turnarounds", "Slowest pattern"]]
    most_us = 0
    for module in bench.run("lcmstation", "modules", "--json").json()["modules"]:
        cost = bench.run(TIME_TEST, module["module"], f"{module['controller']}-instrumented",
                         "queued").json()
        rows.append([module["module"], f"{cost['bench_us'] / 1e6:.2f} s",
                     f"{cost['added_us'] / 1e6:.2f} s", str(cost["turnarounds"]),
                     f"{cost['pattern_us'] / 1e6:.3f} s"])
        most_us = max(most_us, cost["added_us"])
    print("The same on the instrumented fixtures.")
    print_table(rows)
    bench.target("power sequencing and readings add at most 0.5 s", most_us <= 0.5e6)
