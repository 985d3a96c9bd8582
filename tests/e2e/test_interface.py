"""A release's commands, JSON keys and CSV columns keep working. interface.txt lists them.

Its lines may only grow. With LCM_FREEZE=1 these tests add what is new to it.
"""
import os
import re
import shlex
from collections import defaultdict
from pathlib import Path

import pytest

import usage
from harness import AGM, ROOT, RX

pytestmark = pytest.mark.quick

FROZEN = Path(__file__).with_name("interface.txt")

FILES = {
    "found.csv": "serial,defect,length_mm,width_mm\nL-001,chip-edge,1,0.2\n",
    "read.csv": "serial,name,value,instrument\nL-001,logic-current,0.9,Meter\n",
    "answers.csv": "line,answer\n1.6,pass\n",
    "samples.csv": "serial,defect,length_mm,width_mm\nA,chip-edge,1,0.2\n",
}

# The exit code, and the command.
SESSION = f"""
0 modules
0 adapters
0 settings
0 selftest --module {RX} --adapter sim --fault empty
0 patterns --module {RX}
0 pattern all-on --module {RX} --no-module
0 criteria --module {RX}
0 limits --module {RX}
0 decode {RX}
1 decode {RX} RX2402A-FHY
0 plan --lot-size 500 --aql 0.65 --defect-rate 1
4 judge --module {RX} found.csv
0 lot open L --module {RX} --size 3 --supplier S --simulated
0 lot draw L
4 lot run L --count 1 --adapter sim
1 test --module {RX} --serial L-002 --lot L --adapter sim --fault nack-data
3 selftest --reference --module {RX} --adapter sim --fault nack-data
0 lot void L L-002 --by QA --reason cable
3 test --module {RX} --serial L-002 --lot L --adapter sim --fault empty
0 lot confirm L L-002 --by QA
0 history L-002
0 lot template L --output findings-template.csv
0 lot import L found.csv
0 lot rule L L-001 pass --finding 1 --by QA
1 lot label L L-001 RX2402A-FHY --log
0 lot reading L L-002 logic-current 0.9 --instrument Meter
0 readings template L --output readings-template.csv
0 readings import L read.csv
0 lot rohs L measured cd=1 --source XRF
0 lot rohs L declared --source letter
0 lot unit L L-001
1 lot close L
0 lot show L
0 lot resubmit L M
0 lot list
0 switching show --simulated
0 feedback answer L pcb-size --measured 75x52 pass --by QA
0 feedback answer L summary --remark fine --by QA
0 feedback import L answers.csv --by QA
0 feedback show L
0 feedback template L --output feedback-template.csv
0 export --lot L --format csv --output .
0 report unit --serial L-001 --output unit.pdf
0 qualify tests --module {RX}
0 qualify open Q --lot L --test esd --serial A
0 qualify run Q A --adapter sim
0 qualify start Q
0 qualify end Q --as-asked
3 qualify run Q A --adapter sim --fault empty
0 qualify import Q samples.csv
0 qualify rule Q A pass --by QA --reason small
0 qualify confirm Q A --by QA
1 qualify verdict Q
0 qualify void Q --entry 1 --by QA --reason practice
0 qualify show Q
0 qualify list
1 soak --module {RX} --serial S --hours 0.001 --adapter sim --fault 0@nack-data
3 soak --module {RX} --serial T --hours 0.001 --adapter sim --fault 0@empty
0 soak end 2 --by QA --reason enough
0 soak show 1
0 soak list
0 touch test --module {AGM} --serial P --fixture nt7108-instrumented --adapter sim
0 touch show --serial P
0 db check
0 db journal --after 1 --entries 2
0 db backup copy.db
0 db restore copy.db --db restored.db
- doctor --adapter sim
2 lot show nothing
"""


def read_frozen(kind):
    lines = (line.partition(":") for line in FROZEN.read_text().splitlines())
    return {head.removeprefix(f"{kind} "): tail.strip() for head, _, tail in lines
            if head.startswith(f"{kind} ")}


def freeze_if_asked(kind, entries):
    if os.environ.get("LCM_FREEZE"):
        lines = [line for line in FROZEN.read_text().splitlines() if not line.startswith(kind)]
        lines += [f"{kind} {head}: {tail}".rstrip() for head, tail in entries.items()]
        FROZEN.write_text("\n".join(sorted(lines)) + "\n")


def list_breaks(old_usage, new_usage):
    old, new = usage.parse(old_usage), usage.parse(new_usage)
    lost = [name for name, was in old.items() if name not in new
            or new[name].takes_value != was.takes_value or was.repeated > new[name].repeated]
    return lost + [name for name, now in new.items()
                   if now.required and not (name in old and old[name].required)]


def collect_keys(value, path, keys):
    if isinstance(value, list):
        for item in value:
            collect_keys(item, f"{path}[]", keys)
    elif isinstance(value, dict):
        for key, member in value.items():
            keys[path].add(key)
            collect_keys(member, f"{path.rstrip('.')}.{key}", keys)


def assert_only_added(kind, names):
    frozen = {head: set(tail.split()) for head, tail in read_frozen(kind).items()}
    lost = {head: old - names.get(head, set()) for head, old in frozen.items()}
    assert {head: gone for head, gone in lost.items() if gone} == {}
    freeze_if_asked(kind, {head: " ".join(sorted(new)) for head, new in names.items() if new})
    assert read_frozen(kind)


@pytest.mark.parametrize("new, breaks", [
    ("LOT [SN] --by NAME [--all] [--fault SPEC]... [--new N]", []),
    ("ID [--all] [--fault SPEC]...", ["--by"]),
    ("ID SN --by NAME [--all] [--fault SPEC]...", ["argument 2"]),
    ("ID --by NAME [--all N] [--fault SPEC]", ["--all", "--fault"]),
])
def test_only_optional_additions_keep_a_usage(new, breaks):
    assert list_breaks("ID --by NAME [--all] [--fault SPEC]...", new) == breaks


def test_every_command_still_takes_what_it_took():
    usages = usage.get_usages()
    for command, old in read_frozen("usage").items():
        assert list_breaks(old, usages[command]) == [], command
    freeze_if_asked("usage", usages)
    assert read_frozen("usage")


def test_session_keeps_its_exit_codes_keys_and_columns(station):
    keys = defaultdict(set)
    station.skip_leak_check()
    for name, content in FILES.items():
        station.write(name, content)
    for line in SESSION.strip().splitlines():
        code, *words = shlex.split(line)
        reply = station.json(*words, code=None if code == "-" else int(code))
        collect_keys(reply, f"{usage.find_command(words)} .", keys)
    assert_only_added("json", keys)
    assert_only_added("csv", {
        path.name: set(path.read_text(encoding="utf-8-sig").splitlines()[0].split(","))
        for path in station.folder.glob("*.csv") if path.name not in FILES})


def test_manual_has_every_key():
    pages = (next(ROOT.glob(f"docs/*/{name}.md")) for name in ("json", "settings", "reliability"))
    documented = set(re.findall(r"`(\w+)`", " ".join(page.read_text() for page in pages)))
    assert set(" ".join(read_frozen("json").values()).split()) - documented == set()
