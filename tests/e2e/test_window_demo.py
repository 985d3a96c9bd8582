"""The window on the simulator, as a newcomer first sees it."""
import pytest

from window import Window


@pytest.mark.quick
def test_demo_is_marked_takes_a_fault_and_leaves_the_records_alone(station, screen):
    window = Window(station, screen, "--demo")
    window.scan("QA")
    window.see("^SIMULATED: ")
    window.click("Choose a fault")
    window.click("Two data lines are shorted")
    window.press("F2")
    window.see("^Next module: short")
    window.press("F2")
    window.see("DB2 shorted to DB3")
    window.close()
    assert not station.db.exists()
    station.db = station.folder / ".cache/lcmstation/demo.db"
    assert station.query("SELECT simulated, outcome FROM runs JOIN results ON run_id = runs.id"
                         " WHERE operator = 'QA'") == [(1, "NG")]


def test_first_screen_has_its_keys_in_sight(station, screen):
    window = Window(station, screen, "--demo")
    window.scan("QA")
    window.see("^Scan a serial$")
    key = window.find("button", "Next number")
    assert window.clipped() == [] and key.y + key.height < 768


def test_unplugged_simulator_comes_back(station, screen):
    window = Window(station, screen, "--demo")
    window.scan("QA")
    window.click("Choose a fault")
    window.click(window.see(".*is unplugged.*")[0])
    window.press("F2")
    window.see("^Next module: unplug")
    window.press("F2")
    window.see("^Waiting for the adapter$")
    window.see_check(1)


def test_marks_of_a_simulated_module_can_be_counted(station, screen):
    window = Window(station, screen, "--demo")
    window.scan("QA")
    window.see("^Scan a serial$")
    window.press("F2")
    window.pass_checks(1, 12)
    window.see("^This stands for the simulated module")
    window.press("0", "Right")
    window.see("count again")
    assert window.find("drawing").height > 80 and window.clipped() == []


def test_key_without_a_symbol_presses_nothing(station, screen):
    window = Window(station, screen, "--demo")
    window.press("248")  # a key code that the layout leaves empty
    window.scan("QA")
    window.see("^Scan a serial$")
    window.close()
