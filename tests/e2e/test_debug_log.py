"""--debug-log writes what a bench did."""
import os
import re

import pytest

from harness import AGM, RG, RX

LINE = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}[+-]\d\d:\d\d (\w+): (.*)")
LOG = ("--debug-log", "bench.log")


def read_log(station, topic):
    lines = [LINE.fullmatch(line)
             for line in (station.folder / "bench.log").read_text().splitlines()]
    assert all(lines)
    return [line[2] for line in lines if line[1] == topic]


def test_log_has_the_command_the_adapter_and_each_step(station):
    reply = station.test("--adapter", "sim", *LOG, serial="A 1")
    assert read_log(station, "program")[1:] == [
        f"lcmstation test --module {RG} --serial 'A 1' --adapter sim --debug-log bench.log --json",
        "exit code 0"]
    assert read_log(station, "adapter") == [
        "sim found", "sim opened, with the fixture nt7108-direct", "sim closed"]
    ended = re.findall(r'"(.+)" PASS in [\d.]+ ms', "\n".join(read_log(station, "step")))
    assert ended and ended == [step["name"] for step in reply["steps"]]
    assert read_log(station, "retry") == []


def test_slow_repeat_is_logged_with_its_reason(station):
    station.test("--adapter", "sim", "--fault", "nack-data", *LOG, part=RX, code=1)
    reason, *repeats = read_log(station, "retry")
    assert re.fullmatch(r'"start-up" saw instruction-nack .*; finding whom to blame', reason)
    assert [line.partition(":")[0] for line in repeats] == [
        '"start-up" again at pace 0', '"start-up" again at pace 1']
    assert '" NG in ' in read_log(station, "step")[-1]


def test_lost_adapter_is_logged_with_its_reopening(station):
    station.test("--adapter", "sim", "--fixture", "nt7108-instrumented", "--fault", "unplug=20000",
                 *LOG, code=3)
    assert read_log(station, "adapter")[2].startswith("sim lost: the adapter was unplugged")
    assert "reopening sim, as the socket may still be on" in read_log(station, "retry")


def test_missing_adapter_is_logged(station):
    station.test("--adapter", "usb:NONE", *LOG, code=3)
    [line] = read_log(station, "adapter")
    assert line.startswith("usb:NONE cannot be opened: ")


def test_patterns_are_logged(station):
    station.run("soak", "--module", AGM, "--serial", "S", "--hours", "0.01", "--adapter", "sim",
                *LOG)
    assert '"all-on" shown' in read_log(station, "pattern")


def test_log_grows_and_the_option_may_come_first(station):
    plain = station.run("modules")
    assert station.run(*LOG, "modules") == plain
    station.run("lot", *LOG, "show", "nothing", code=2)
    texts = read_log(station, "program")
    assert [text for text in texts if text.startswith("exit")] == ["exit code 0", "exit code 2"]
    assert texts[-2].startswith("error: ")


@pytest.mark.parametrize("line_end", ["\n", "\r", "\x85", "\u2028"])
def test_text_cannot_forge_a_line(station, line_end):
    station.run("decode", f"液晶{line_end}2026-01-01T00:00:00.000+00:00 step: PASS", *LOG, code=None)
    assert read_log(station, "step") == []
    assert f"液晶\\u{ord(line_end):04x}2026" in read_log(station, "program")[1]


@pytest.mark.parametrize("path", ["no/such/folder.log", ".", "", "/dev/full"])
def test_unwritable_log_is_refused_before_anything_is_done(station, path):
    reply = station.test("--adapter", "sim", "--debug-log", path, code=2)
    assert reply["error"].startswith(f'cannot write the log "{path}": ')
    assert not station.db.exists()


def test_log_is_never_the_records(station):
    station.run("modules", "--debug-log", station.db, code=2)
    assert not station.db.exists()
    station.test("--adapter", "sim", part=RX)
    os.link(station.db, station.folder / "link")
    before = station.db.read_bytes()
    for path in ("records.db", "records.db-wal", "link"):
        assert "records" in station.run("modules", "--debug-log", path, code=2).err
    assert station.db.read_bytes() == before


def test_setting_is_a_whole_path_that_can_be_written(station):
    assert station.json("settings", "debug_log", "a.log")["debug_log"] == f"{station.folder}/a.log"
    for path in ("no/such/folder.log", "plant"):
        assert "cannot write the log" in station.run("settings", "debug_log", path, code=2).err
    assert not (station.folder / "a.log").exists()
