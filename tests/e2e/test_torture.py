"""The short version of `./run torture`."""
import sys
from datetime import timedelta
from pathlib import Path

import pytest

from harness import RX

sys.path.append(str(Path(__file__).parents[1] / "torture"))
import clocks  # noqa: E402
import crowds  # noqa: E402
import disks  # noqa: E402
import jobs  # noqa: E402
import kills  # noqa: E402
import unplugs  # noqa: E402
import windows  # noqa: E402


@pytest.fixture
def reference(station):
    jobs.open_lot(station, 2)
    return jobs.rehearse(station, jobs.Job("test", (*disks.TEST, "--lot", "L")))


def count_until_result(reference, event):
    """The number of the last such call of the result's commit."""
    last_write = max(i for i, name in enumerate(reference.events) if name == "write-wal")
    return sum(name.startswith(event) for name in reference.events[:last_write + 2])


def test_killed_jobs_lose_nothing(station):
    assert kills.torture(station, n_kills=4, clock_share=0)["kills"] == 4


def test_killed_window_loses_nothing_that_it_showed_and_goes_on(station):
    assert windows.torture(station, n_kills=2)["answers shown as stored, and found"] > 0


@pytest.mark.parametrize("fault", ["write", "syncs", "dead"])
def test_result_that_cannot_be_stored_is_refused_and_stays_away(station, reference, fault):
    number = count_until_result(reference, "write" if fault == "write" else "sync")
    tally = jobs.Tally()
    assert disks.spoil(station, reference, fault, number, tally)
    assert tally[f"{fault}: refused with exit 3"] == 1
    assert tally[f"{fault}: refused as in doubt, and found whole"] == (fault == "dead")


def test_full_disk_gives_no_pass_in_json(station):
    jobs.open_lot(station, 2)
    reference = jobs.rehearse(station, jobs.Job("test", (*disks.TEST, "--lot", "L", "--json")))
    tally = jobs.Tally()
    assert disks.spoil(station, reference, "room", 20 * disks.PAGE_BYTES, tally)
    assert tally == {"room: refused with exit 3": 1}


def test_unplug_early_and_late_is_an_error(station):
    early, late = (unplugs.unplug(station, RX, "instrumented", count) for count in (500, 50000))
    assert 0 <= early < late


def test_four_create_one_file(station):
    assert crowds.create_file(station)["results"] == 4


def test_four_share_a_lots_numbering(station):
    assert crowds.share_numbering(station, 8)["results"] == 8


def test_lot_is_closed_while_three_test(station):
    assert crowds.close_in_the_middle(station, 3)["results"] >= 3


def test_unit_under_test_elsewhere_is_not_taken(station):
    jobs.open_lot(station, 2)
    with kills.live_run(station, "--lot", "L", serial="L-001"):
        batch = station.json("lot", "run", "L", "--count", 2, *jobs.SIM, code=4)
        assert (batch["skipped"], len(batch["tested"])) == (["L-001"], 1)
        refusal = station.test("--lot", "L", *jobs.SIM, part=RX, serial="L-001", code=2)
        assert "taken by another process" in refusal["error"]


def test_unit_tested_elsewhere_while_the_batch_waits_is_skipped(station):
    def put(content):
        station.write("control.new", content).replace(station.folder / "control")

    def await_line(text):
        assert any(text in line for line in batch.stdout)

    station.run("lot", "open", "L", "--module", RX, "--size", 2)
    put("")
    station.plug(RX, control=str(station.folder / "control"))
    batch = station.start("lot", "run", "L", "--count", 2)
    await_line("Next: L-002")
    station.test("--lot", "L", part=RX, serial="L-002")
    put("empty")
    await_line("The socket is empty")
    put("")
    await_line("L-002: taken by another process")
    assert station.finish(batch).code == 4
    assert jobs.show_outcomes(station, "L-002") == ["PASS"]


def test_clock_set_back_changes_no_order_and_no_verdict(station):
    assert clocks.set_back(station, "production", [timedelta(days=1)])
