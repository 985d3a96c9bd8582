"""A quality engineer's commands on a whole lot, its supplier and the instruments."""
from harness import RX
from lots import BROKEN, MAJOR, SIGNED, open_lot, plans


def list_lots(station, *options):
    return [lot["lot"] for lot in station.json("lot", "list", *options)["lots"]]


def test_rejected_lot_is_followed_to_its_end(station):
    lot = open_lot(station, 100, "--supplier", "Acme")
    lot.answer({1: MAJOR})
    lot.do("close", code=1)
    lot.do("dispose", "use-as-is", "--quantity", 30, *SIGNED)
    assert list_lots(station, "--undisposed") == ["L"]
    shown = lot.do("dispose", "return", *SIGNED)
    assert (shown["verdict"], shown["disposition"]) == ("REJECT", "use-as-is+return")
    assert list_lots(station, "--undisposed") == []

    assert lot.do("request", "--due", "2020-01-31", "--by", "Mei")["reply_overdue"]
    shown = lot.do("reply", "--cause", "worn nozzle", "--action", "replaced", "--by", "Mei")
    assert not shown["reply_overdue"] and shown["requests"][1]["cause"] == "worn nozzle"
    station.run("db", "check")


def test_lot_keeps_its_standard_through_a_resize_and_can_be_cancelled(station):
    station.run("settings", "standard", "c0")
    lot = open_lot(station, 1000)
    shown = lot.do("resize", 5, *SIGNED)
    assert (shown["standard"], shown["opened_size"], plans(shown)) == ("c0", 1000, [(5, 0, 1)] * 2)
    assert lot.do("cancel", *SIGNED)["verdict"] == "CANCELLED"
    assert list_lots(station, "--open") == []
    station.run("db", "check")


def test_closing_waits_until_a_refuted_ng_is_upheld(station):
    lot = open_lot(station, 1, "--supplier", "Acme")
    lot.test(1, BROKEN, code=1)
    station.run("selftest", "--reference", "--module", RX, "--adapter", "sim", "--fault", BROKEN,
                code=3)
    assert "voided or upheld" in station.run("lot", "close", "L", code=4).err
    assert station.json("switching", "show", "--simulated")["states"] == []
    lot.do("uphold", "L-001", *SIGNED)
    assert station.json("switching", "show", "--simulated")["states"][0]["rejected"] == 1
    lot.do("close", code=1)


def test_reading_from_an_overdue_instrument_keeps_its_warning(station):
    lot = open_lot(station, 1)
    calibrate = ("instrument", "calibrate", "Meter 1", "--by", "Mei", "--due")
    assert station.json(*calibrate, "2020-01-31")["instruments"][0]["overdue"]
    station.run("lot", "reading", "L", "A", "output-high", "3", "--instrument", "meter-1",
                code=None)
    assert not station.json(*calibrate, "2999-01-31")["instruments"][0]["overdue"]
    assert any("ran out on 2020-01-31" in text for text in lot.do("show")["warnings"])
