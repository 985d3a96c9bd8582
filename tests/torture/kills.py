"""SIGKILL at seeded random moments, while a lot goes from its first run to its close."""
import fcntl
import os
import signal
from contextlib import contextmanager, nullcontext
from random import Random
from typing import Iterator

from harness import RX, Station, wait_until
from jobs import (BYSTANDER, SIM, Reference, Tally, check_interrupted, check_records, check_sound,
                  count_rows, explained, list_lot_jobs, list_reported, open_lot, perform,
                  read_events, read_verdicts, rehearse, restore, show_outcomes)

LOT_SIZE = 8


@contextmanager
def live_run(station: Station, *options: str, serial: str = BYSTANDER) -> Iterator[None]:
    """Another process is in the middle of a run, held there by a full pipe for its output."""
    n_runs = station.count("runs")
    reader, writer = os.pipe()
    os.write(writer, b"\n" * fcntl.fcntl(writer, fcntl.F_GETPIPE_SZ))
    process = station.start("test", "--module", RX, "--serial", serial, *SIM, *options,
                            stdout=writer)
    os.close(writer)
    wait_until(lambda: station.count("runs") > n_runs, "the other run has started")
    with open(reader) as output:
        yield
        assert "Run PASS" in output.read()
    assert station.finish(process).code == 0
    assert show_outcomes(station, serial) == ["PASS"]


def kill_once(station: Station, reference: Reference, random: Random, tally: Tally,
              by_clock: bool) -> bool:
    """False if the job had ended before its moment came."""
    job = reference.job
    n_runs = station.count("runs")
    # A batch is killed early, so that there is work left for the next kill.
    share = random.random() * (1 if job.tables else 0.6)
    if by_clock:
        done = perform(station, job, kill_after_s=share * reference.seconds)
    else:
        done = perform(station, job, "kill", 1 + int(share * len(reference.events)))
    events = read_events(station)
    check_records(station, reference, done)
    if done.code != -signal.SIGKILL:
        assert done.code == reference.code, done
        return False
    tally.update({
        "kills": 1, f"kills of {job.name}": 1, "kills by the clock": by_clock,
        "kills inside a run, shown as ABORTED": check_interrupted(station, n_runs),
        "kills inside a commit": events[-1:] == ["write-wal"],
        "kills inside a checkpoint": events[-1:] == ["write"],
        "kills before the first write": not events,
        "results reported before a kill, and found": len(list_reported(done)),
    })
    return True


def is_stored(station: Station, reference: Reference) -> bool:
    return any(count_rows(station, reference.job))


def take_lot(station: Station, references: list[Reference], random: Random, tally: Tally,
             n_kills: int, clock_share: float, watched: bool) -> None:
    """Kills each job a few times, and then lets it finish."""
    for reference in references:
        for _ in range(1 if reference.job.tables else 3):
            if tally["kills"] == n_kills:
                break
            with explained(f"kill {tally['kills'] + 1}, of {reference.job.name}"):
                if not kill_once(station, reference, random, tally, random.random() < clock_share):
                    break
                if watched:
                    assert show_outcomes(station, BYSTANDER) == ["RUNNING"]
                    tally["kills beside a live run, shown as RUNNING"] += 1
        if not is_stored(station, reference):
            assert perform(station, reference.job).code == reference.code
    check_sound(station)
    assert read_verdicts(station) == references[-1].verdicts
    tally["lots that came to the same verdicts as without kills"] += 1


def torture(station: Station, n_kills: int, seed: int = 1, clock_share: float = 0.5) -> Tally:
    """A moment is a time, or else a write or sync: those take too little of the time to be hit."""
    random, tally = Random(seed), Tally()
    open_lot(station, LOT_SIZE)
    references = [rehearse(station, job) for job in list_lot_jobs(station, LOT_SIZE)]
    watched = False
    while tally["kills"] < n_kills:
        restore(station, references[0].before)
        # Only when no other process has the file open is its log recovered.
        watched = not watched
        with live_run(station) if watched else nullcontext():
            take_lot(station, references, random, tally, n_kills, clock_share, watched)
    for place in ("a run, shown as ABORTED", "a commit"):
        assert tally[f"kills inside {place}"] >= n_kills // 10, f"too few kills inside {place}"
    return tally
