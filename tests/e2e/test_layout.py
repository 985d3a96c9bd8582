"""The tree keeps to the layout of docs/develop/architecture.md."""
import re
from collections import Counter

import pytest

from harness import ROOT

pytestmark = pytest.mark.quick

# Each layer's folders, in order. A folder includes only itself and those before it. A star stands
# for any one folder, and those do not see each other.
LAYERS = {
    "patterns": ["."],
    "fixtures": ["base", "usb", "wiring", "bus", "instruments", "sim/core", "sim/instruments",
                 "sim/*", "sim", "fixture"],
    "db": ["core", "records", "journal", "queries", "schema"],
    "station": ["common", "spec/rules", "spec", "input", "judging", "controllers", "controllers/*",
                "bench/electrical", "bench/touch", "bench/blame", "bench", "sampling",
                "lots/units", "lots",
                "recording", "commissioning", "qualification", "soak", "feedback", "admin",
                "actions", "inspection"],
    "ui/report": ["files", "drawing", "views", "json", "pdf/layout", "pdf", "export"],
    "ui/cli": ["core", "text", "bench", "commands", "reference", "."],
    "ui/gtk": ["widgets", "core", "forms", "readings", "reports", "inspect", "lots", "feedback",
               "history", "settings", "shell"],
}
BELOW_STATION = {"patterns", "fixtures", "db"}
MAY_USE = {"station": BELOW_STATION, "ui/report": {"station", *BELOW_STATION},
           "ui/cli": {"ui/report", "station", *BELOW_STATION},
           "ui/gtk": {"ui/report", "station", *BELOW_STATION}}
MAX_FILES = 32
SOURCES = [path.relative_to(ROOT) for layer in LAYERS
           for path in sorted((ROOT / layer).rglob("*.[ch]"))]


def get_layer(path):
    return next(layer for layer in LAYERS if path.is_relative_to(layer))


def get_rank(path):
    """Fails for a folder that is not listed."""
    layer = get_layer(path)
    folder = path.parent.relative_to(layer)
    listed = LAYERS[layer]
    return listed.index(str(folder) if str(folder) in listed else str(folder.parent / "*"))


def may_include(path, header):
    if get_layer(path) != get_layer(header):
        allowed = get_layer(header) in MAY_USE.get(get_layer(path), ())
        return allowed and not header.is_relative_to("fixtures/sim")
    if path.is_relative_to("fixtures/sim") and not header.is_relative_to("fixtures/sim"):
        return False  # the simulator shares no code with the drivers
    return header.parent == path.parent or get_rank(header) < get_rank(path)


def list_includes(path):
    found = re.findall(r'^#include "(.+)"', (ROOT / path).read_text(), re.M)
    return [type(path)(header) for header in found]


def test_includes_point_one_way():
    edges = {(path, header) for path in SOURCES for header in list_includes(path)}
    assert len(edges) > 1000
    wrong = sorted(f"{path} -> {header}" for path, header in edges if not may_include(path, header))
    assert not wrong, "\n".join(wrong)


def test_a_function_is_defined_in_the_folder_that_declares_it():
    """Else a call could point the wrong way behind an include that does not."""
    homes = {}
    for path in SOURCES:
        for name in re.findall(r"^(?!static|typedef)\w[\w *]*\b(lcm_\w+)\(",
                               (ROOT / path).read_text(), re.M):
            homes.setdefault(name, set()).add(str(path.parent))
    assert len(homes) > 500
    assert {name: folders for name, folders in homes.items() if len(folders) > 1} == {}


def test_only_the_registries_name_a_controller():
    """So a new one is a folder and a row, in the station and in the simulator."""
    names = {path.parent.name for path in ROOT.glob("station/controllers/*/meson.build")}
    assert len(names) >= 3
    naming = {str(path) for path in SOURCES for name in names - {path.parent.name}
              if name in (ROOT / path).read_text().lower()}
    assert naming == {"station/bench/registry.c", "fixtures/sim/registry.c"}


def test_no_folder_is_a_heap():
    sizes = Counter(str(path.parent) for path in SOURCES)
    assert {folder: size for folder, size in sizes.items() if size > MAX_FILES} == {}


@pytest.mark.parametrize("pattern, homes", [
    (r"#include <g[td]k/", {"ui/gtk"}),
    (r'#include (<sqlite3|"db/core/sql\.h)|"(SELECT|INSERT) ', {"db"}),
    (r"#include <(ftdi|libusb)\.h", {"fixtures"}),
    (r"\b(printf|puts|g_print|g_printerr)\((?!')|\bstd(out|err)\b", {"ui/cli", "ui/gtk"}),
])
def test_each_library_has_one_home(pattern, homes):
    assert {get_layer(path) for path in SOURCES
            if re.search(pattern, (ROOT / path).read_text())} == homes


def test_no_face_can_write_to_the_records():
    def find_layers(pattern):
        return {get_layer(path) for path in SOURCES
                if re.search(pattern, (ROOT / path).read_text())}

    assert find_layers(r"station/actions/(writer|job)\.h|lcm_records_get_writer") == {"station"}
    assert find_layers(r"\blcm_db_(open|begin)\(") == {"db", "station"}


def test_every_function_that_a_header_declares_is_used():
    texts = [path.read_text() for top in ("db", "fixtures", "patterns", "station", "ui", "tests")
             for path in (ROOT / top).rglob("*.[ch]")]
    mentions = {}
    for name in re.findall(r"\blcm_\w+", "".join(texts)):
        mentions[name] = mentions.get(name, 0) + 1
    declared = {name for path in SOURCES if path.suffix == ".h" for name in
                re.findall(r"^(?!static|#)\w[\w *]*\b(lcm_\w+)\(", (ROOT / path).read_text(), re.M)}
    assert len(declared) > 500
    assert {name for name in declared if mentions[name] < 3 and "_quark" not in name} == set()
