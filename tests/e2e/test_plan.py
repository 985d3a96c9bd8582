"""The commands that only look something up: plan and decode."""
import subprocess
import sys

import pytest

from harness import AGM, BUILD, RG, ROOT, RX, TFT


def test_plan_defaults_to_level_two_and_normal(station):
    assert station.json("plan", "--lot-size", 500, "--aql", ".65") == {
        "standard": "mil-std-105e", "lot_size": 500, "level": "II", "aql": 0.65,
        "severity": "normal", "code_letter": "H", "sample_size": 80, "accept": 1, "reject": 2,
        "acceptance_probability": None}
    assert not station.db.exists()


@pytest.mark.parametrize("standard, options, plan", [
    ("iso-2859-1", "--lot-size 1201 --aql 2.5", (125, 7, 8)),
    ("iso-2859-1", "--lot-size 1201 --aql 2.5 --severity reduced", (50, 5, 6)),
    ("iso-2859-1", "--lot-size 500 --aql 0.65 --severity reduced", (50, 1, 2)),
    ("iso-2859-1", "--lot-size 8 --aql 10 --severity tightened", (2, 0, 1)),
    ("iso-2859-1", "--lot-size 500001 --aql 0.025 --severity reduced", (200, 0, 1)),
    ("c0", "--lot-size 280 --aql 1.0", (20, 0, 1)),
    ("c0", "--lot-size 281 --aql 1.0", (29, 0, 1)),
    ("c0", "--lot-size 1200 --aql 0.010", (1200, 0, 1)),
    ("c0", "--lot-size 3 --aql 2.5", (3, 0, 1)),
])
def test_plan_follows_the_standard(station, standard, options, plan):
    found = station.json("plan", "--standard", standard, *options.split())
    assert (found["sample_size"], found["accept"], found["reject"]) == plan


def test_setting_gives_the_default_standard(station):
    assert "iso-2859-1, c0" in station.run("settings", "standard", "z1.4", code=2).err
    station.run("settings", "standard", "c0")
    plan = ["plan", "--lot-size", 500, "--aql", 0.65]
    assert "4th edition" in station.run(*plan).out
    assert station.json(*plan)["code_letter"] is None
    assert "no levels" in station.run(*plan, "--level", "II", code=2).err
    assert "--severity" in station.run(*plan, "--severity", "normal", code=2).err
    assert "ISO 2859-1:1999" in station.run(*plan, "--standard", "ISO-2859-1").out


CHECKS = [path for folder in ROOT.parents if (path := folder / "shared/sampling/check").exists()]


@pytest.mark.skipif(not CHECKS, reason="no independent transcription of the tables is at hand")
@pytest.mark.parametrize("standard", ["mil-std-105e", "iso-2859-1", "c0"])
def test_every_plan_is_that_of_an_independent_transcription(station, standard):
    env = {**station.env, "ASAN_OPTIONS": "detect_leaks=0"}  # for a quicker exit
    done = subprocess.run([sys.executable, CHECKS[0], BUILD / "lcmstation", standard], env=env,
                          capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr


def test_plan_gives_the_chance_of_acceptance(station):
    plan = station.json("plan", "--lot-size", 1000, "--aql", 1.5, "--defect-rate", 8.2)
    assert (plan["sample_size"], plan["accept"]) == (80, 3)
    assert plan["acceptance_probability"] == pytest.approx(0.10, abs=0.003)


def test_plan_explains_a_whole_lot_and_a_gap_between_ac_and_re(station):
    assert "Inspect 10, the whole lot." in station.run("plan", "--lot-size", 10, "--aql", 0.65).out
    text = station.run("plan", "--lot-size", 2000, "--aql", 2.5, "--level", "s-4",
                       "--severity", "Reduced", "--defect-rate", 0).out
    assert "Inspect 13. Ac 1, Re 3.\nA count between Ac and Re" in text
    assert "100% of lots are accepted" in text


@pytest.mark.parametrize("option, value, advice", [
    ("--lot-size", "0", "from 1 to"),
    ("--lot-size", "1000000001", "from 1 to"),
    ("--lot-size", "1.5", "whole number"),
    ("--aql", "0.7", "0.4, 0.65, 1,"),
    ("--aql", "major", "a number"),
    ("--standard", "z1.4", "mil-std-105e, iso-2859-1, c0"),
    ("--level", "IV", "I, II, III"),
    ("--severity", "discontinued", "normal, tightened, reduced\n"),
    ("--defect-rate", "100.1", "from 0 to 100"),
    ("--defect-rate", "nan", "from 0 to 100"),
])
def test_plan_refuses_what_the_standard_has_not(station, option, value, advice):
    options = {"--lot-size": "100", "--aql": "0.65", option: value}
    done = station.run("plan", *(word for pair in options.items() for word in pair), code=2)
    assert value in done.err and advice in done.err
    assert done.out == ""


@pytest.mark.parametrize("part", [RG, RX, TFT])
def test_decode_accounts_for_every_character(station, part):
    fields = station.json("decode", part.lower())["fields"]
    assert "".join(field["code"] for field in fields) == part.replace("-", "")
    assert {"title": "Backlight", "code": "W", "meaning": "LED, white"} in fields


@pytest.mark.parametrize("arguments, cause", [
    ([AGM], "not a Raystar part number"),
    (["RG12864B-BIZ-V"], "Backlight"),
    ([" "], "the part number"),
    ([RG, ""], "the expected part number"),
])
def test_decode_says_what_it_cannot_read(station, arguments, cause):
    assert cause in station.run("decode", *arguments, code=2).err


def test_decode_exits_by_whether_the_label_is_the_expected_part(station):
    assert station.json("decode", RG, RG)["differences"] == []
    assert station.json("decode", "RG12864B-BIY-V", RG, code=1)["differences"] == [
        "Backlight: Y (LED, yellow-green), not W (LED, white)"]
    assert "another part" in station.run("decode", AGM, RG, code=1).out
