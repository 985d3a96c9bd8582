"""Opening, sampling, deciding and closing lots."""
import datetime

import pytest

from harness import RG, RX, TFT
from lots import (BROKEN, GOOD, MAJOR, MINOR, SIGNED, UNDECIDED, Lot, all_good, of_classes,
                  of_units, open_lot, plans)


def test_each_class_is_judged_on_its_first_n_units(station):
    lot = open_lot(station, 8)
    assert plans(lot.opened) == [(8, 0, 1), (5, 0, 1)]
    assert of_classes(lot.opened, "aql") == [0.65, 2.5]
    lot.run(8)

    outside = lot.answer({**all_good(8), 6: MINOR})
    assert (outside["verdict"], of_classes(outside, "defectives")) == ("ACCEPT", [0, 0])
    assert of_units(outside, "outside_sample") == [n == 6 for n in range(1, 9)]
    assert "outside" in outside["warnings"][0]

    inside = lot.answer({5: MINOR})
    assert (inside["verdict"], of_classes(inside, "defectives")) == ("REJECT", [0, 1])


def test_order_is_that_of_inspection_and_not_of_the_serials(station):
    standing = open_lot(station, 8).answer({8: GOOD, 7: GOOD, 6: GOOD, 5: GOOD, 4: GOOD, 1: MINOR})
    assert (standing["units"][5]["serial"], standing["units"][5]["position"]) == ("L-001", 6)
    assert of_classes(standing, "defectives") == [0, 0]


def test_units_are_counted_and_clauses_of_a_class_pool(station):
    lot = open_lot(station, 60)
    assert plans(lot.opened) == [(20, 0, 1), (20, 1, 2)]
    at_ac = lot.answer({1: [MINOR, "cold-solder", "spot,0.5"]})
    assert at_ac["units"][0]["failed"] == ["3.1", "9.1", "11.2"]
    assert (at_ac["verdict"], of_classes(at_ac, "defectives")) == ("OPEN", [0, 1])
    at_re = lot.answer({2: "cracked-glass"})
    assert (at_re["verdict"], of_classes(at_re, "defectives")) == ("REJECT", [0, 2])


def test_unit_counts_once_in_the_most_severe_class_whose_sample_holds_it(station):
    lot = open_lot(station, 200)
    assert plans(lot.opened) == [(20, 0, 1), (32, 2, 3)]
    both = [MINOR, MAJOR]
    standing = lot.answer({**all_good(33), 20: both, 21: both, 22: MAJOR, 33: both})
    assert of_classes(standing, "defectives") == [1, 1]
    assert [(unit["position"], unit["counted_as"], unit["outside_sample"])
            for unit in standing["units"] if unit["verdict"] == "NG"] == [
        (20, "major", False), (21, "minor", True), (22, None, True), (33, None, True)]


def test_ng_unit_keeps_its_place_until_the_more_severe_class_is_answered(station):
    lot = open_lot(station, 60)
    untested = lot.answer({1: MINOR})
    assert of_classes(untested, "inspected") == [0, 1]
    lot.run(21)
    spare_for_the_last = lot.answer({number: GOOD for number in [*range(2, 20), 21]})
    assert (spare_for_the_last["verdict"], spare_for_the_last["passed"]) == ("OPEN", 19)
    assert of_classes(spare_for_the_last, "inspected") == [19, 19]
    lot.answer({20: GOOD})
    closed = lot.do("close")
    assert (closed["verdict"], of_classes(closed, "defectives")) == ("ACCEPT", [0, 1])


def test_lot_is_rejected_as_soon_as_one_class_reaches_re(station):
    lot = open_lot(station, 60)
    assert lot.test(1, BROKEN, code=1)["verdict"] == "NG"
    closed = lot.do("close", code=1)
    assert (closed["verdict"], closed["closed"]) == ("REJECT", True)
    assert of_classes(closed, "inspected") == [1, 1]
    assert of_classes(closed, "result") == ["rejected", "unfinished"]


def test_lot_of_one_needs_both_its_run_and_its_answers(station):
    lot = open_lot(station, 1)
    assert plans(lot.opened) == [(1, 0, 1), (1, 0, 1)]
    assert not lot.do("close", code=4)["closed"]
    assert lot.test(1)["verdict"] == "INCOMPLETE"
    assert not lot.do("close", code=4)["closed"]
    assert lot.answer({1: UNDECIDED})["verdict"] == "OPEN"
    assert lot.answer({1: GOOD})["verdict"] == "ACCEPT"
    assert "more units than its size" in lot.test(2, code=2)["error"]
    assert lot.do("close")["closed"]


def test_answers_without_a_run_pass_nothing(station):
    standing = open_lot(station, 1).answer({1: GOOD})
    assert (standing["verdict"], of_units(standing, "verdict")) == ("OPEN", ["INCOMPLETE"])


def test_closed_lot_refuses_every_change(station):
    lot = open_lot(station, 3)
    lot.test(1, BROKEN, code=1)
    lot.test(2, "empty", code=3)
    lot.answer({1: UNDECIDED})
    closed = lot.do("close", code=1)
    for error in (lot.test(3, code=2)["error"],
                  lot.run(3, code=2)["error"],
                  lot.answer({3: GOOD}, code=2)["error"],
                  lot.refuse("void", "L-001", *SIGNED),
                  lot.refuse("confirm", "L-002", *SIGNED),
                  lot.refuse("rule", "L-001", "pass", "--finding", 1, *SIGNED),
                  lot.refuse("rule", "L-001", "withdraw", "--finding", 1, *SIGNED),
                  lot.refuse("label", "L-001", RG, "--log")):
        assert "is closed" in error
    assert lot.do("close", code=1) == closed
    assert (station.count("runs"), station.count("closings")) == (2, 1)


def test_production_lot_closes_when_every_unit_has_a_verdict(station):
    lot = open_lot(station, 4, "--mode", "production")
    lot.test(1, BROKEN, code=1)
    lot.test(2, BROKEN, code=1)
    lot.run(4)
    lot.answer({3: MINOR})
    assert lot.do("close", code=4)["yield_percent"] == 0
    assert "every unit" in lot.refuse("draw")

    assert lot.test(1)["verdict"] == "INCOMPLETE"
    lot.answer({1: GOOD, 4: GOOD})
    closed = lot.do("close")
    assert of_units(closed, "verdict") == ["PASS", "NG", "NG", "PASS"]
    assert (closed["yield_percent"], closed["first_pass_yield_percent"]) == (50, 25)
    assert station.json("switching", "show", "--simulated")["states"] == []


def test_production_unit_is_judged_by_its_latest_inspection_alone(station):
    lot = open_lot(station, 2, "--mode", "production")
    lot.run(2)
    lot.answer({1: MINOR, 2: GOOD})
    assert [lot.test(unit)["verdict"] for unit in (1, 2)] == ["INCOMPLETE", "INCOMPLETE"]
    standing = lot.answer({1: GOOD, 2: MINOR})
    assert of_units(standing, "verdict") == ["PASS", "NG"]
    assert of_units(standing, "first_verdict") == ["NG", "PASS"]


def test_plans_and_criteria_are_those_of_the_opening(station):
    def set_criteria(aql, bezel_class):
        station.write("plant/criteria/ours.criteria",
                      f"[file]\nextends = monochrome-rx2402a\n[class minor]\naql = {aql}\n"
                      f"[clause 9.1]\nclass = {bezel_class}\n")

    profile = station.write("plant/modules/OURS.module",
                            f"[file]\nextends = {RX}\n[module]\ncriteria = ours\n")
    set_criteria(2.5, "minor")
    before = open_lot(station, 60, part="OURS")
    set_criteria(10, "major")
    after = open_lot(station, 60, name="M", part="OURS")
    profile.unlink()

    before.run(1)
    old, new = before.answer({1: MINOR}), after.answer({1: MINOR})
    assert (plans(old)[1], of_classes(old, "defectives")) == ((20, 1, 2), [0, 1])
    assert (plans(new)[1], of_classes(new, "defectives")) == ((13, 3, 4), [1, 0])


def test_draw_is_of_the_largest_sample_and_stays_the_same(station):
    lot = open_lot(station, 200)
    draw = lot.do("draw")["draw"]
    assert len(set(draw)) == len(draw) == 32 and set(draw) <= set(range(1, 201))
    assert lot.do("draw")["draw"] == draw
    assert open_lot(station, 200, name="M").do("draw")["draw"] != draw
    assert sorted(open_lot(station, 3, name="N").do("draw")["draw"]) == [1, 2, 3]


def test_lot_numbers_its_own_units(station):
    lot = open_lot(station, 1000)
    lot.run(1)
    again = lot.run(2)
    assert (of_units(again, "serial"), again["skipped"]) == (["L-0001", "L-0002"], ["L-0001"])


def test_only_a_lot_closed_as_rejected_is_resubmitted(station):
    lot = open_lot(station, 8, "--supplier", "Acme", "--order", "PO 7", "--level", "I")
    lot.answer({1: MAJOR})
    assert "REJECT" in lot.refuse("resubmit", "L2")
    lot.do("close", code=1)
    assert "already" in lot.refuse("resubmit", "L")

    again = lot.do("resubmit", "L2", "--size", 7)
    assert [again[key] for key in ("resubmits", "size", "supplier", "order", "level", "units")] == [
        "L", 7, "Acme", "PO 7", "I", []]
    Lot(station, "L2").test("L-001")
    assert {entry["lot"]: entry["verdict"] for entry in station.json("lot", "list")["lots"]} == {
        "L": "REJECT", "L2": "OPEN"}
    assert [entry["lot"] for entry in station.json("lot", "list", "--open")["lots"]] == ["L2"]


def test_lot_takes_runs_only_of_its_own_part_and_kind(station):
    station.plug(RX)
    real, simulated = open_lot(station, 2, name="R", simulated=False), open_lot(station, 2)
    assert "is real" in real.test(1, code=2)["error"]
    assert "is simulated" in station.test("--lot", "L", part=RX, code=2)["error"]
    assert RG in station.test("--lot", simulated.name, "--adapter", "sim", code=2)["error"]
    assert station.count("runs") == 0


@pytest.mark.parametrize("options, message", [
    (("--size", 0), "size"),
    (("--size", 5, "--arrived", "2026-02-30"), "expected a day"),
    (("--size", 5, "--mode", "outgoing"), "incoming"),
    (("--size", 5, "--supplier", "a\x1b[2Jb"), "printable"),
    (("--size", 5, "--order", "a\nb"), "one line"),
])
def test_bad_lot_is_refused_and_nothing_is_stored(station, options, message):
    assert message in Lot(station).refuse("open", "--module", RX, *options)
    assert not station.db.exists()


def test_tft_lot_has_a_month_for_acceptance(station):
    late = open_lot(station, 5, "--arrived", "2024-01-31", part=TFT).opened
    assert late["last_day"] == "2024-02-29" and "2024-02-29" in late["warnings"][0]
    fresh = open_lot(station, 5, name="M", part=TFT).opened
    days = (datetime.date.fromisoformat(fresh["last_day"])
            - datetime.date.fromisoformat(fresh["arrived"])).days
    assert 28 <= days <= 31 and fresh["warnings"] == []
    assert open_lot(station, 5, "--arrived", "2024-01-31", name="N").opened["last_day"] is None


def test_names_stay_text(station):
    text = """=1'); DROP TABLE lots;--,"%s%n" <b>液晶\\"""
    lot = open_lot(station, 1, "--supplier", text, "--order", text, "--operator", text, name=text)
    lot.test(text, BROKEN, code=1)
    voided = lot.correct("void", text, "--by", text, "--reason", text)["runs"][0]["voided"]
    assert (voided["by"], voided["reason"]) == (text, text)
    lot.test(text)

    lot.do("template", "--output", "sheet.csv")
    header, row = (station.folder / "sheet.csv").read_text().splitlines()
    assert not row.lstrip('"').startswith("=")
    station.write("sheet.csv", f"{header}\n{row.rstrip(',')},none\n")
    lot.do("import", "sheet.csv")

    closed = lot.do("close")
    assert {closed["lot"], closed["supplier"], closed["order"], closed["opening"]["by"],
            *of_units(closed, "serial")} == {text}
    assert f"Supplier: {text}\n" in lot.show_text().out
