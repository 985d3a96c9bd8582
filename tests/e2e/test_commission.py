"""`commission` names the wire to move, sets the pace, and leaves a bundle that replays."""
import json
import signal
import zipfile

import pytest

from harness import AGM, RG, RX, TFT

INSTRUMENTED = {RG: "nt7108-instrumented", AGM: "nt7108-instrumented",
                TFT: "ssd1963-instrumented", RX: "rw1062-instrumented"}


def commission(station, *arguments, part=RG, code=0):
    return station.json("commission", "--module", part, "--output", "b.zip", *arguments, code=code)


def simulate(station, faults="", *arguments, part=RG, code=0):
    words = [word for fault in faults.split() for word in ("--fault", fault)]
    return commission(station, "--adapter", "sim", *words, *arguments, part=part, code=code)


def list_wires(report, state):
    return {wire["line"] for wire in report["wires"] if wire["state"] == state}


def get_named(report, table, name):
    return next(row for row in report[table] if row["name"] == name)


def rewrite(station, name, change):
    with zipfile.ZipFile(station.folder / "b.zip") as old:
        files = {each: old.read(each) for each in old.namelist()}
    files[name] = change(files[name])
    with zipfile.ZipFile(station.folder / "changed.zip", "w") as new:
        for each, content in files.items():
            if content is not None:
                new.writestr(each, content)


@pytest.mark.parametrize("part, fixture, unseen", [
    (AGM, "direct", {"CS1", "CS2"}), (RG, "instrumented", {"CS1", "CS2"}),
    (TFT, "direct", {"RL", "UD"}), (TFT, "instrumented", {"RL", "UD"}),
    (RX, "direct", {"XRESET"}), (RX, "instrumented", {"XRESET"}),
])
def test_sound_fixture_is_proved_through_libftdi_and_replays(station, part, fixture, unseen):
    station.plug(part, fixture=fixture)
    wiring = ["--fixture", INSTRUMENTED[part]] if fixture == "instrumented" else []
    report = commission(station, *wiring, part=part)
    assert (report["proved"], report["pace"], report["diagnosis"]) == (True, 0, [])
    assert list_wires(report, "see the glass") == unseen
    assert len(list_wires(report, "proved")) == len(report["wires"]) - len(unseen)
    assert all(wire["module_pin"] for wire in report["wires"])
    assert not [figure for figure in report["figures"] if figure["state"] == "DIFFERS"]
    runs = station.json("history", "reference")["runs"]
    assert [run["outcome"] for run in runs] == ["PASS"]
    seen = station.witness()
    assert (seen["n_bus_fights"], seen["n_usb_misuses"], seen["driven_pins"]) == (0, 0, 0)

    station.plug(devices="")
    replay = station.json("commission", "replay", "b.zip", "--db", "other.db")
    assert (replay["replayed"], replay["proved"]) == (True, False)
    for table in ("wires", "paces", "margins", "figures", "warnings"):
        assert replay[table] == report[table]
    assert not (station.folder / "other.db").exists()


@pytest.mark.parametrize("part, fault, lines, said", [
    (RG, "fixture-stuck=DB6:0", "DB6", "DB6 (module pin 10, ACBUS6) is stuck low"),
    (AGM, "fixture-stuck=RST:1", "RST", "RST (module pin 17, ADBUS1) is stuck high"),
    (RG, "fixture-short=E:RW", "E R/W", "is shorted to"),
    (RG, "fixture-short=DB3:E", "DB3 E", "is shorted to"),
    (TFT, "fixture-short=DB0:DB1:or", "DB0 DB1", "is shorted to"),
    (RX, "fixture-short=SDA:SCL", "SDA SCL", "is shorted to"),
    (RG, "open=DB4", "DB4", "Its wire is open"),
    (RG, "open=RST", "RST", "Its wire is open"),
    (RG, "open=CS2", "CS2", "Its wire is open"),
    (RG, "crossed=DB2:DB3", "DB2 DB3",
     "module pin 6 to ACBUS2, and that of module pin 7 to ACBUS3"),
    (RG, "crossed=RW:DI", "R/W D/I",
     "module pin 15 to ADBUS4, and that of module pin 16 to ADBUS5"),
    (AGM, "crossed=E:CS1", "E CS1", "are exchanged"),
    (RG, "crossed=DB0:DB7 crossed=DB1:DB6 crossed=DB2:DB5 crossed=DB3:DB4",
     "DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7", "DB0 and DB7 are exchanged"),
    (TFT, "crossed=WR:CS", "WR CS", "are exchanged"),
    (TFT, "crossed=RES:RL", "RES RL", "are exchanged"),
    (RX, "crossed=SDA:SCL", "SDA SCL", "are exchanged"),
    (RG, "noise=DB3:500", "DB3", "has errors now and then"),
])
def test_wrong_wire_is_named(station, part, fault, lines, said):
    report = simulate(station, fault, part=part, code=3)
    assert list_wires(report, "FAULT") == set(lines.split())
    assert said in report["diagnosis"][0]
    assert (report["proved"], report["pace"]) == (False, None)
    assert [run["outcome"] for run in station.json("history", "reference")["runs"]] == ["ERROR"]


@pytest.mark.parametrize("fault, state, lines", [
    ("crossed=RW:DI", "FAULT", {"R/W", "D/I"}), ("open=RW", "SUSPECT", {"R/W"}),
])
def test_no_page_is_written_against_the_module(station, fault, state, lines):
    """Each byte would be a fight. Those that remain are a few reads of both chips at once."""
    station.plug(faults=fault)
    assert list_wires(commission(station, code=3), state) == lines
    assert station.witness()["n_bus_fights"] < 64


@pytest.mark.parametrize("faults", [["crossed=DB0:DI"], ["crossed=DB0:DB1", "crossed=DB4:DB6"]])
def test_garbled_answers_get_one_advice(station, faults):
    station.plug(faults=" ".join(faults))
    [advice] = commission(station, code=3)["diagnosis"]
    assert "may be exchanged" in advice and "reseat" not in advice


def test_lost_contact_is_not_taken_for_a_pace(station):
    report = simulate(station, "contact=2400:20", code=3)
    assert len(report["paces"]) == 1 and "eseat" in report["diagnosis"][0]


def test_module_of_another_type_is_not_driven_against(station):
    station.plug(RG)
    assert f"See that it is a {TFT}" in commission(station, part=TFT, code=3)["diagnosis"][0]


def test_fault_ends_an_earlier_proof(station):
    def judge():
        return station.test("--adapter", "sim", "--fault", "nack-op=01", part=RX, code=1)

    simulate(station, part=RX)
    assert judge()["reference"] != "unconfirmed"
    simulate(station, "fixture-stuck=XRESET:1", part=RX, code=3)
    assert judge()["reference"] == "unconfirmed"


def test_empty_socket_is_not_proved(station):
    assert "no module answers" in simulate(station, "empty", code=3)["diagnosis"][0]


def test_slow_cable_gets_a_pace_that_later_tests_begin_at(station):
    fault = "short-writes=1000"
    report = simulate(station, fault)
    assert [pace["state"] for pace in report["paces"]] == ["errors", "errors", "safe"]
    margin = get_named(report, "margins", "E high")
    assert margin["fails_ns"] < 1000 <= margin["works_ns"] < margin["used_ns"]
    run = station.test("--adapter", "sim", "--fault", fault)
    assert (run["outcome"], run["warnings"]) == ("PASS", [])


def test_pace_without_margin_is_not_stored(station):
    report = simulate(station, "short-writes=780")
    assert (report["paces"][0]["state"], report["pace"]) == ("no margin", 2)


def test_set_up_margin_brackets_what_the_module_needs(station):
    margin = get_named(simulate(station, "setup=400"), "margins", "set-up before E")
    assert margin["fails_ns"] < 400 <= margin["works_ns"]


@pytest.mark.parametrize("command_ns, code, where", [(40, 3, "diagnosis"), (50, 0, None),
                                                     (550, 0, None), (600, 0, "warnings")])
def test_command_time_is_judged(station, command_ns, code, where):
    report = simulate(station, f"command-time={command_ns}", part=RX, code=code)
    assert get_named(report, "figures", "time per MPSSE command")["value"] == command_ns
    assert get_named(report, "figures", "USB turnaround")["state"] == "not measured"
    assert [key for key in ("diagnosis", "warnings")
            if "MPSSE command takes" in " ".join(report[key])] == ([where] if where else [])


def test_adapter_that_keeps_no_time_is_not_timed(station):
    station.plug(RX)
    report = commission(station, part=RX)
    assert get_named(report, "figures", "time per MPSSE command")["value"] is None
    assert "no real FT232H" in report["warnings"][0]


@pytest.mark.parametrize("settings, said", [
    ({"devices": ""}, "no FT232H"), ({"faults": "unplug=800000"}, "unplugged"),
    ({"faults": "crossed=DB0:DB1"}, "exchanged"),
])
def test_failure_leaves_a_bundle_that_replays(station, settings, said):
    station.plug(**settings)
    report = commission(station, code=3)
    assert said in report["diagnosis"][0]
    with zipfile.ZipFile(station.folder / "b.zip") as bundle:
        assert json.loads(bundle.read("report.json"))["diagnosis"] == report["diagnosis"]
        assert said in bundle.read("report.txt").decode()
        assert said in bundle.read("log.txt").decode()
    assert station.json("commission", "replay", "b.zip")["diagnosis"] == report["diagnosis"]


def test_replay_says_where_it_parts_and_what_is_damaged(station):
    simulate(station, "fixture-stuck=DB0:0", code=3)
    for name, change, code, said in [
        ("usb-out.bin", lambda old: old[:50] + b"\x55" + old[51:], 3, "55 was sent, at offset 50"),
        ("usb-index.tsv", lambda old: old + b"opened\t0\t0\t0\tsim\n", 3, "recording goes on"),
        ("commissioning.ini", lambda old: old.replace(b"ERROR", b"PASS"), 3, "now comes to ERROR"),
        ("usb-in.bin", lambda old: old[:-1], 2, "not as long as its index says"),
        ("usb-index.tsv", lambda old: b"nonsense\n" + old, 2, "line 1"),
        ("fixture.wiring", lambda old: None, 2, "lacks fixture.wiring"),
        ("profile.module", lambda old: b"", 2, "damaged"),
    ]:
        rewrite(station, name, change)
        assert said in station.run("commission", "replay", "changed.zip", code=code).err
    whole = (station.folder / "b.zip").read_bytes()
    for damaged in (whole[:-100], whole[:500] + bytes(20) + whole[520:], b"", b"text"):
        station.write("changed.zip", damaged)
        assert "is damaged" in station.run("commission", "replay", "changed.zip", code=2).err


@pytest.mark.quick
@pytest.mark.parametrize("output, said", [
    ("absent/b.zip", "no folder"), (".", "not an ordinary file"), ("notes.zip", "is no bundle"),
    ("records.db", "records"), ("x" * 300, "cannot write"),
])
def test_bad_output_is_refused_before_the_work(station, output, said):
    station.plug()
    station.write("notes.zip", "mine")
    assert said in station.run("commission", "--module", RG, "--output", output, code=2).err
    assert (station.folder / "notes.zip").read_text() == "mine"
    assert not station.db.exists() and not (station.folder / "standin.json").exists()


def test_signal_leaves_the_pins_released_and_replaces_an_earlier_bundle(station):
    simulate(station, "fixture-stuck=DB0:0", code=3)
    station.plug(realtime="1")
    process = station.start("commission", "--module", RG, "--output", "b.zip")
    while "trying each pace" not in process.stdout.readline():
        assert process.poll() is None
    process.send_signal(signal.SIGINT)
    assert station.finish(process).code == 4
    assert station.witness()["driven_pins"] == 0
    with zipfile.ZipFile(station.folder / "b.zip") as bundle:
        assert json.loads(bundle.read("report.json"))["outcome"] == "ABORTED"
