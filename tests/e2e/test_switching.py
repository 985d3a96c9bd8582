"""How decided lots move the severity of inspection."""
import sqlite3
from contextlib import closing

import pytest

from harness import RG, RX, Station
from lots import BROKEN, GOOD, MAJOR, MINOR, Lot, all_good, of_classes, open_lot, plans

NORMAL = ["normal", "normal"]
REDUCED = ["reduced", "reduced"]


def open_next(station, size=1, supplier="Acme", **options):
    return open_lot(station, size, "--supplier", supplier, name=f"L{station.count('lots')}",
                    **options)


def deliver(station, results, **options):
    """Closes a lot of 1 for each letter: A is accepted, R is rejected for a minor defect."""
    for result in results:
        lot = open_next(station, **options)
        if result == "A":
            lot.run(1)
        lot.answer({1: GOOD if result == "A" else MINOR})
        lot.do("close", code=0 if result == "A" else 1)


def states(station, key="severity"):
    shown = station.json("switching", "show", "--supplier", "Acme", "--module", RX, "--simulated")
    return [state[key] for state in shown["states"]]


def decide(station, decision, *options, by="Mei", code=0):
    return station.json("switching", decision, "--supplier", "Acme", "--module", RX, "--by", by,
                        "--simulated", *options, code=code)


def copy_records(source, station):
    with closing(sqlite3.connect(source.db)) as old, closing(sqlite3.connect(station.db)) as new:
        old.backup(new)
    return station


@pytest.fixture(scope="module")
def nine_accepted(tmp_path_factory):
    earlier = Station(tmp_path_factory.mktemp("nine"))
    deliver(earlier, "A" * 9)
    return earlier


@pytest.fixture(scope="module")
def approved(tmp_path_factory, nine_accepted):
    earlier = copy_records(nine_accepted, Station(tmp_path_factory.mktemp("ten")))
    deliver(earlier, "A")
    decide(earlier, "approve")
    return earlier


@pytest.fixture
def trusted(station, nine_accepted):
    return copy_records(nine_accepted, station)


@pytest.fixture
def reduced(station, approved):
    return copy_records(approved, station)


def test_second_rejection_tightens_that_class_only_within_five_lots(station):
    deliver(station, "RAAAAR")
    assert states(station) == NORMAL
    deliver(station, "AAAR")
    assert states(station) == ["normal", "tightened"]


def test_switching_moves_at_the_decision_and_leaves_other_open_lots_alone(station):
    deliver(station, "R")
    second, waiting = open_next(station), open_next(station, 60)
    assert second.answer({1: MINOR})["verdict"] == "REJECT"
    assert states(station) == ["normal", "tightened"]
    second.do("close", code=1)
    assert plans(waiting.do("show")) == [(20, 0, 1), (20, 1, 2)]
    later = open_next(station, 60).opened
    assert of_classes(later, "severity") == ["normal", "tightened"]
    assert plans(later) == [(20, 0, 1), (32, 1, 2)]


def test_five_acceptances_in_a_row_end_tightened(station):
    deliver(station, "RR" "AR" "AAAA")
    assert states(station)[1] == "tightened"
    deliver(station, "A")
    assert states(station) == NORMAL
    deliver(station, "R")
    assert states(station) == NORMAL


def test_five_rejections_in_a_spell_discontinue_until_a_person_resumes(station):
    deliver(station, "RR" "RRARR")
    assert "not discontinued" in decide(station, "resume", code=2)["error"]
    deliver(station, "R")
    assert states(station) == ["normal", "discontinued"]
    assert "discontinued" in Lot(station).refuse("open", "--module", RX, "--size", 1,
                                                 "--supplier", "Acme", "--simulated")
    decide(station, "resume", by=" ", code=2)
    decide(station, "resume")
    deliver(station, "R")
    assert states(station) == ["normal", "tightened"]


def test_reduced_needs_ten_accepted_lots_and_an_approval(trusted):
    assert "10 lots" in decide(trusted, "approve", code=2)["error"]
    deliver(trusted, "A")
    assert of_classes(open_next(trusted).opened, "severity") == NORMAL
    totals = trusted.run("switching", "show", "--simulated").out
    assert "0 of 10 units" in totals and "Table VIII" in totals
    decide(trusted, "approve", by="", code=2)
    decide(trusted, "approve", "--class", "minor")
    assert plans(open_next(trusted, 60).opened) == [(20, 0, 1), (8, 0, 2)]


def test_unfinished_class_does_not_move(trusted):
    deliver(trusted, "R")
    assert states(trusted, "accepted_in_a_row") == [9, 0]


def test_class_moves_on_its_own_result_in_a_rejected_lot(trusted):
    lot = open_next(trusted)
    lot.test(1, BROKEN, code=1)
    lot.do("close", code=1)
    assert states(trusted, "accepted_in_a_row") == [0, 10]


def test_rejection_ends_reduced(reduced):
    deliver(reduced, "R")
    assert states(reduced) == ["reduced", "normal"]


def test_count_between_ac_and_re_accepts_the_lot_and_ends_reduced(reduced):
    lot = open_next(reduced, 60)
    assert plans(lot.opened) == [(8, 0, 1), (8, 0, 2)]
    lot.run(8)
    lot.answer({**all_good(8), 3: MINOR})
    assert lot.do("close")["verdict"] == "ACCEPT"
    assert states(reduced) == ["reduced", "normal"]


def test_order_ends_reduced(reduced):
    deliver(reduced, "A")
    assert states(reduced) == REDUCED
    decide(reduced, "normal")
    assert states(reduced) == NORMAL
    assert "not reduced" in decide(reduced, "normal", code=2)["error"]
    decide(reduced, "approve", code=2)


def test_resubmission_does_not_count(station):
    deliver(station, "R")
    Lot(station, "L0").do("resubmit", "again")
    again = Lot(station, "again")
    again.answer({1: MINOR})
    again.do("close", code=1)
    assert (states(station), states(station, "rejected")) == (NORMAL, [0, 1])


def test_state_is_kept_per_supplier_and_part(station):
    deliver(station, "R")
    deliver(station, "R", supplier="Other")
    deliver(station, "R", part=RG)
    assert states(station) == NORMAL
    deliver(station, "R", supplier=" ACME ")
    assert states(station) == ["normal", "tightened"]


def test_simulated_and_real_lots_have_histories_of_their_own(station):
    deliver(station, "RR")
    assert station.json("switching", "show")["states"] == []
    for _ in range(2):
        real = open_next(station, simulated=False)
        assert of_classes(real.opened, "severity") == NORMAL
        real.answer({1: MAJOR})
        real.do("close", code=1)
    assert of_classes(open_next(station, simulated=False).opened, "severity") == [
        "tightened", "normal"]
    assert states(station) == ["normal", "tightened"]
