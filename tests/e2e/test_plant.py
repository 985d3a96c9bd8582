"""A plant's own profiles and wiring."""
import pytest

from harness import RG, ROOT, TFT

PROFILE = (ROOT / f"station/spec/modules/{RG}.module").read_text()
WIRING = (ROOT / "fixtures/wiring/nt7108-direct.wiring").read_text()


@pytest.mark.parametrize("old, new, message", [
    ("select = low", "select = lo", '[nt7108] select: found "lo"; expected one of: low, high'),
    ("select = low", "", "[nt7108] select: missing; expected one of: low, high"),
    ("select = low", "select = low\nselect = high", "[nt7108] select: given twice"),
    ("e_low_ns = 450", "e_low_ns = 450\ne_lo_ns = 1", "[nt7108] e_lo_ns: unknown key"),
    ("width = 128", "width = 192", '[glass] width: found "192"; expected 128'),
    ("max = 60", "max = 60 mA", '[limit backlight-current] max: found "60 mA"; expected a number'),
    ("[glass]", "glass", "glass"),
])
def test_mistake_in_a_profile_names_file_key_and_expectation(station, old, new, message):
    path = station.write("plant/modules/NEW.module", PROFILE.replace(old, new))
    error = station.test("--adapter", "sim", part="NEW", code=2)["error"]
    assert error.startswith(str(path)) and message in error


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_profile_saved_on_windows_is_read(station, encoding):
    station.write("plant/modules/NEW.module", PROFILE.replace("\n", "\r\n").encode(encoding))
    assert station.test("--adapter", "sim", part="new")["module"] == "NEW"


def test_files_that_extend_each_other_are_refused(station):
    station.write("plant/modules/A.module", "[file]\nextends = B\n")
    station.write("plant/modules/B.module", "[file]\nextends = A\n")
    assert "ring" in station.test("--adapter", "sim", part="A", code=2)["error"]


def test_wiring_file_moves_the_pins(station):
    swapped = WIRING.replace("RST = ADBUS1", "RST = ADBUS2")
    station.write("mine.wiring", swapped)
    assert station.test("--adapter", "sim", "--fixture", "mine.wiring")["outcome"] == "PASS"
    on_the_direct_fixture = station.test("--fixture", "mine.wiring", code=1)
    assert "RST has no effect" in on_the_direct_fixture["diagnosis"][0]


def test_two_signals_on_one_pin_are_refused(station):
    station.write("mine.wiring", WIRING.replace("E = ADBUS3", "E = ADBUS1"))
    assert "[pins] E" in station.test("--fixture", "mine.wiring", code=2)["error"]


@pytest.mark.parametrize("part, standin", [("EXAMPLE-12864", "nt7108:128x64:high"),
                                           ("EXAMPLE-480272", "ssd1963:480x272")])
def test_a_new_module_is_one_file(station, part, standin):
    station.env["LCMSTATION_PLANT"] = str(ROOT / "docs/examples/plant")
    station.plug(standin)
    assert part in [module["module"] for module in station.json("modules")["modules"]]
    for adapter in ("sim", "usb"):
        run = station.test("--adapter", adapter, part=part)
        assert (run["outcome"], run["warnings"]) == ("PASS", [])
    station.assert_clean_and_parked()


@pytest.mark.parametrize("fault, code", [("command-time=50", 0), ("cell=300:200:3:1", 1),
                                         ("stuck=DB5:0", 1)])
def test_pin_strobes_find_what_clocked_strobes_find(station, fault, code):
    station.write("plant/wiring/by-pins.wiring",
                  "[file]\nextends = ssd1963-direct\n[fixture]\nwrite_strobe = pins\n")
    clocked, by_pins = (
        station.test("--adapter", "sim", "--fault", fault, "--fixture", name, part=TFT, code=code)
        for name in ("ssd1963-direct", "by-pins"))
    assert by_pins["diagnosis"] == clocked["diagnosis"]
    assert code == 1 or by_pins["simulator"]["first_violation"] is None
    assert code == 1 or by_pins["modelled_bench_us"] > clocked["modelled_bench_us"]


def test_fixture_of_another_controller_is_refused(station):
    assert "is for the nt7108" in station.test("--fixture", "nt7108-direct", part=TFT,
                                               code=2)["error"]
