"""What is installed beside the programs: the reference, the completion and the udev rule."""
import json
import re
import shlex
import subprocess

import pytest

from harness import BUILD, ROOT

REFERENCE = BUILD / "ui/cli/reference"


def output_of(*command, **options):
    return subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE, **options).stdout


def complete(station, line):
    """What Tab offers at the end of the line."""
    line = f"lcmstation {line}"
    words = shlex.join(re.findall(r"[^ =]+|=|(?<= )$", line))
    script = f"""
        . /usr/share/bash-completion/bash_completion; . "$1"; compopt() {{ :; }}
        COMP_LINE=$2 COMP_POINT=${{#2}} COMP_WORDS=({words})
        COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
        _lcmstation; printf '%s\\n' "${{COMPREPLY[@]}}"
    """
    return set(output_of("bash", "-c", script, "-", REFERENCE / "lcmstation", line,
                         env=station.env, cwd=station.folder).split())


@pytest.mark.quick
def test_the_command_reference_is_up_to_date():
    made = output_of(REFERENCE / "make-reference", "markdown")
    assert (ROOT / "docs/reference/commands.md").read_text() == made, "run `./run reference`"


@pytest.mark.quick
def test_the_reference_names_every_variable_that_is_read():
    sources = [path for folder in ("db", "fixtures", "station", "ui")
               for path in (ROOT / folder).rglob("*.c")]
    read = {name for path in sources
            for name in re.findall(r'getenv\("(LCMSTATION_\w+)"', path.read_text())}
    page = (ROOT / "docs/reference/commands.md").read_text()
    assert read == set(re.findall(r"\| `(LCMSTATION_\w+)`", page))


def test_the_windows_man_page_has_its_options(station):
    shown = output_of(BUILD / "lcmstation-gui", "--help", env=station.env)
    page = (ROOT / "ui/desktop/lcmstation-gui.1").read_text().replace("\\-", "-")
    assert set(re.findall(r"--[a-z-]+", page)) == set(re.findall(r"--[a-z-]+", shown))


@pytest.mark.parametrize("line, offered", [
    ("expo", "export"),
    ("--ver", "--version"),
    ("--db x.db lot cl", "close"),
    ("soak li", "list"),
    ("lot show A ", "--db --plant --debug-log --json --help"),
    ("lot open A --module X --si", "--size --simulated"),
    ("test --module RG", "RG12864B-BIW-V"),
    ("test --fixture rw", "rw1062-direct rw1062-instrumented"),
    ("test --serial ", ""),
    ("export --format ", "csv xlsx openhtf"),
    ("report lot --language=z", "zh_TW"),
    ("lot rule A --by QA 1 ", "pass ng withdraw"),
    ("qualify rule A 1 ", "pass ng"),
    ("settings pap", "paper"),
    ("lot import A fin", "findings.csv"),
    ("nonsense wor", ""),
])
def test_completion(station, line, offered):
    station.write("findings.csv", "")
    assert complete(station, line) == set(offered.split())


def test_completion_offers_the_plants_modules(station):
    line = f"--plant {ROOT}/docs/examples/plant test --module EXAMPLE-1"
    assert complete(station, line) == {"EXAMPLE-12864"}


def test_the_advice_is_the_installed_udev_rule(station):
    rule = (ROOT / "fixtures/60-lcmstation.rules").read_text().splitlines()[-1]
    station.plug(devices="A1+denied")
    assert station.test(code=3)["error"].endswith(f": {rule}")


def test_the_package_has_the_programs_version(station):
    version = station.json("--version")["version"]
    assert (ROOT / "debian/changelog").read_text().startswith(f"lcmstation ({version}) ")


def test_everything_is_installed_under_the_prefix():
    options = json.loads((BUILD / "meson-info/intro-buildoptions.json").read_text())
    prefix = next(option["value"] for option in options if option["name"] == "prefix")
    places = json.loads((BUILD / "meson-info/intro-installed.json").read_text()).values()
    assert all(place.startswith(prefix) for place in places)
    assert {place.removeprefix(prefix + "/") for place in places} >= {
        "bin/lcmstation", "bin/lcmstation-gui", "lib/udev/rules.d/60-lcmstation.rules",
        "share/applications/lcmstation-gui.desktop", "share/bash-completion/completions/lcmstation",
        "share/icons/hicolor/scalable/apps/lcmstation.svg", "share/doc/lcmstation/README.md",
        "share/locale/zh_TW/LC_MESSAGES/lcmstation.mo", "share/man/man1/lcmstation.1",
        "share/man/man1/lcmstation-gui.1"}
