"""The unchanged program and the real libftdi1, on the libusb stand-in."""
import signal

import pytest

from harness import AGM, RG, RX, TFT, wait_until


@pytest.mark.parametrize("part", [RG, AGM])
@pytest.mark.parametrize("command_ns", [50, 150, 550])
@pytest.mark.parametrize("clock_us", [2.5, 20])
def test_good_module_passes_with_no_violation(station, part, command_ns, clock_us):
    station.plug(part, f"command-time={command_ns} clock={clock_us}")
    run = station.test(part=part)
    assert (run["outcome"], run["verdict"], run["simulated"]) == ("PASS", "INCOMPLETE", False)
    assert {step["outcome"] for step in run["steps"]} == {"PASS"}
    assert run["adapter"] == "usb:FT000001"
    station.assert_clean_and_parked()


@pytest.mark.parametrize("part", [TFT, RX])
@pytest.mark.parametrize("command_ns", [50, 550])
def test_tft_and_character_module_pass_with_no_violation(station, part, command_ns):
    station.plug(part, f"command-time={command_ns}")
    run = station.test(part=part)
    assert (run["outcome"], run["warnings"]) == ("PASS", [])
    station.assert_clean_and_parked()


@pytest.mark.parametrize("part, fault, code, diagnosis", [
    (TFT, "short=DB0:DB1:or", 1, "DB0 shorted to DB1"),
    (TFT, "empty", 3, "no module, or not seated"),
    (RX, "nack-op=01", 1, "no acknowledge for the instruction 01"),
    (RX, "stuck=SDA:0", 3, "SDA stuck low"),
])
def test_tft_and_character_faults_are_named(station, part, fault, code, diagnosis):
    station.plug(part, fault)
    assert station.test(part=part, code=code)["diagnosis"] == [diagnosis]


@pytest.mark.parametrize("part, fault, diagnosis", [
    (TFT, "", []),
    (TFT, "fixture-short=WR:RD", ["WR (ADBUS0) shorted to RD (ADBUS3)"]),
    (RX, "", []),
    (RX, "fixture-stuck=SDA:0", ["SDA (ADBUS1) stuck low"]),
])
def test_selftest_knows_the_other_fixtures(station, part, fault, diagnosis):
    station.plug(part, f"empty {fault}")
    result = station.json("selftest", "--module", part, code=3 if diagnosis else 0)
    assert result["diagnosis"] == diagnosis


@pytest.mark.parametrize("part", [RG, TFT, RX])
def test_modelled_bench_time_agrees_with_what_the_adapter_saw(station, part):
    station.plug(part)
    run, seen = station.test(part=part), station.witness()
    seen_us = ((seen["n_commands"] * 150 + seen["clocked_ns"]) / 1000
               + seen["n_write_transfers"] * 125 + seen["n_turnarounds"] * 500)
    assert run["modelled_bench_us"] == pytest.approx(seen_us, rel=0.01)


@pytest.mark.quick
def test_faulty_module_is_ng_with_its_clause(station):
    station.plug(faults="stuck=DB6:0")
    run = station.test(code=1)
    assert (run["verdict"], run["diagnosis"]) == ("NG", ["DB6 stuck low"])
    assert run["defects"][0]["clause"] == "1.3"
    assert station.witness()["driven_pins"] == 0


def test_the_other_128x64_module_is_mixed_product_types(station):
    station.plug(AGM)
    assert station.test(part=RG, code=1)["defects"][0]["clause"] == "1.7"


@pytest.mark.parametrize("devices, advice", [
    ("", "Plug it in"),
    ("A1+other", "no FT232H adapter found, only: FT2232H (0403:6010)."),
    ("A1+ft4232h,A2+ft232r", "only: FT4232H (0403:6011), FT232R (0403:6001)."),
    ("A1+denied", "udev rule"),
    ("A1+busy", "Close the other program"),
    ("A1,A2", "Choose one with --adapter"),
])
def test_adapter_that_cannot_be_opened_gets_advice(station, devices, advice):
    station.plug(devices=devices)
    run = station.test(code=3)
    assert run["outcome"] == "ERROR" and advice in run["diagnosis"][0]


def test_other_chip_is_listed_and_does_not_hide_an_adapter(station):
    station.plug(devices="A1+ft232r,B2")
    assert "FT232R (0403:6001)" in station.run("adapters").out
    assert station.test()["adapter"] == "usb:B2"


def test_adapters_are_listed_and_opened_past_a_blank_eeprom(station):
    station.plug(devices="blank+empty,B2")
    assert [a["adapter"] for a in station.json("adapters")["adapters"]] == ["usb:1-1", "usb:B2"]
    assert station.test("--adapter", "usb:B2")["outcome"] == "PASS"
    assert station.test("--adapter", "usb:1-1", code=3)["diagnosis"] == ["no module, or not seated"]
    assert "usb:B2" in station.test("--adapter", "usb:C3", code=3)["error"]


def test_mode_left_by_another_program_is_reset(station):
    station.plug(devices="A1+dirty")
    assert station.test()["outcome"] == "PASS"
    station.assert_clean_and_parked()


@pytest.mark.parametrize("fault", ["unplug=3", "unplug=200000", "stall=3", "stall=200000",
                                   "lose-reply=3000", "extra-reply=3000"])
def test_lost_adapter_is_error_and_never_ng(station, fault):
    station.plug(faults=fault)
    run = station.test(code=3)
    assert run["outcome"] == "ERROR" and "adapter" in run["diagnosis"][0]
    assert station.witness()["n_usb_misuses"] == 0


def start_slow_test(station, **options):
    station.plug(faults="clock=20", realtime="1")
    process = station.start("test", "--module", RG, "--serial", "1", **options)
    assert any("addressing" in line for line in process.stdout)
    return process


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_signal_aborts_the_run_and_parks_the_pins(station, number):
    process = start_slow_test(station)
    process.send_signal(number)
    assert station.finish(process).code == 4
    assert station.query("SELECT outcome FROM results") == [("ABORTED",)]
    station.assert_clean_and_parked()


def test_hangup_under_nohup_leaves_the_run_alone(station):
    process = start_slow_test(station,
                              preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
    process.send_signal(signal.SIGHUP)
    assert station.finish(process).code == 0
    assert station.query("SELECT outcome FROM results") == [("PASS",)]


def test_run_shows_as_running_and_after_a_kill_as_aborted(station):
    process = start_slow_test(station)
    process.send_signal(signal.SIGSTOP)
    assert station.json("history", "1")["runs"][0]["outcome"] == "RUNNING"
    process.kill()
    process.wait()
    assert station.json("history", "1")["runs"][0]["outcome"] == "ABORTED"


@pytest.mark.parametrize("fault, diagnosis", [
    ("", []),
    ("fixture-stuck=DB3:0", ["DB3 (ACBUS3) stuck low"]),
    ("fixture-stuck=E:1", ["E (ADBUS3) stuck high"]),
    ("fixture-short=CS1:CS2:or", ["CS1 (ADBUS6) shorted to CS2 (ADBUS7)"]),
    ("fixture-short=DB7:RST", ["DB7 (ACBUS7) shorted to RST (ADBUS1)"]),
])
def test_selftest_names_the_fixture_line(station, fault, diagnosis):
    station.plug(faults=f"empty {fault}")
    result = station.json("selftest", code=3 if diagnosis else 0)
    assert (result["diagnosis"], result["warnings"]) == (diagnosis, [])


def test_selftest_refuses_to_wiggle_the_pins_of_a_module(station):
    assert "Take it out" in station.run("selftest", code=3).err
    station.assert_clean_and_parked()


def test_pattern_is_held_until_a_key(station):
    glass = station.folder / "glass.ppm"
    station.plug(glass=str(glass))
    process = station.start("pattern", "all-on", "--module", RG)
    wait_until(lambda: "Press a key" in process.stdout.readline(), "the pattern is shown")
    assert process.poll() is None
    assert station.finish(process, "x").code == 0
    assert glass.read_bytes().endswith(b"\xff" * (128 * 64 * 3))
    station.assert_clean_and_parked()
