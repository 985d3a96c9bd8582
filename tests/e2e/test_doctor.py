"""`doctor` names each thing that is wrong, with what to do."""
import pytest

from harness import RG


def complaints(station, *arguments, code=3):
    return {check["name"]: f"{check['outcome']} {check['text']} {check['remedy']}"
            for check in station.json("doctor", *arguments, code=code)["checks"]
            if check["outcome"] != "OK" and check["name"] != "disk"}


def test_fit_pc_has_every_check_and_is_left_as_it_was(station):
    station.plug()
    checks = station.json("doctor")["checks"]
    assert [check["name"] for check in checks] == ["permission", "driver", "adapter", "database",
                                                   "disk", "plant", "settings", "fonts"]
    assert complaints(station, code=0) == {} and not station.db.exists()
    assert station.witness()["n_strobes"] == 0


@pytest.mark.parametrize("devices, name, advice", [
    ("", "adapter", "Plug it in"), ("A+denied", "permission", "udev rule"),
    ("A+busy", "adapter", "Close the other program"), ("A,B", "adapter", "Choose one"),
    ("A+ft232r", "adapter", "FT232R"),
])
def test_adapter(station, devices, name, advice):
    station.plug(devices=devices)
    assert advice in complaints(station)[name]


def test_kernel_driver_only_warns(station):
    station.plug(devices="A+bound")
    assert "ModemManager" in complaints(station, code=0)["driver"]
    assert station.test()["outcome"] == "PASS"


def test_full_speed_hub_only_warns(station):
    station.plug(devices="A+full-speed")
    assert "tests will be slow" in complaints(station, code=0)["speed"]


def test_simulator_is_pointed_out(station):
    assert "simulator" in complaints(station, "--adapter", "sim", code=0)["adapter"]


@pytest.mark.parametrize("file, text, name, said", [
    ("records.db", "no database", "database", "db restore"),
    ("plant/modules/X.module", f"[file]\nextends = {RG}\n[glass]\nwidth = 0\n", "plant", "width"),
    ("plant/wiring/x.wiring", "[fixture]\n", "plant", "x.wiring"),
    (".config/lcmstation/settings.ini", "[station]\nlogo=/absent.png\n", "settings", "absent.png"),
    (".config/lcmstation/settings.ini", "nonsense", "settings", "settings.ini"),
])
def test_bad_file(station, file, text, name, said):
    station.plug()
    station.write(file, text)
    assert said in complaints(station)[name]


def test_file_that_is_not_read_is_pointed_out(station):
    station.plug()
    station.write("plant/modules/X.module.txt", "")
    assert "does not end in .module" in complaints(station, code=0)["plant"]


@pytest.mark.parametrize("file", ["X.module", "module/X.module"])
def test_file_in_the_wrong_place_is_pointed_out(station, file):
    station.plug()
    station.write(f"plant/{file}", "")
    assert "not one of the folders modules" in complaints(station, code=0)["plant"]


def test_missing_folder_of_the_database(station):
    station.plug()
    assert "there is no folder absent" in complaints(station, "--db", "absent/x.db")["database"]


def test_missing_chinese_font(station):
    station.plug()
    station.env["FONTCONFIG_FILE"] = str(station.write(
        "fonts.conf", "<fontconfig><dir>/usr/share/fonts/truetype/dejavu</dir>"
                      f"<cachedir>{station.folder}/cache</cachedir></fontconfig>"))
    assert "fonts-noto-cjk" in complaints(station)["fonts"]
