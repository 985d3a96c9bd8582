"""Follows the manual: each page's commands in order, in a fresh folder, its links and its paths.

Every line of a fenced block that starts with `lcmstation` or `$ lcmstation` is run, without a
shell and up to any pipe or redirection. A block that opens with ```text only shows a form: like a
command within a sentence, it is just checked for unknown commands and options. A block that opens
with ```csv NAME is saved as that file.
"""
import re
import shlex
import shutil
from itertools import takewhile

import pytest

import usage
from harness import ROOT

INDEX = ROOT / "docs/README.md"
CATALOGUE = ROOT / "ui/po/zh_TW.po"
DOCS = sorted(ROOT.glob("docs/*/*.md"))
PAGES = [*sorted(ROOT.glob("*.md")), INDEX, *DOCS]
SOURCE_PATH = re.compile(
    r"(?<![\w/.-])(?:\.ci|db|debian|docs|fixtures|patterns|station|tests|ui)/[\w/.*-]*(?<!\.)")
FENCE = re.compile(r"^ *```(.*)\n((?:.*\n)*?) *```$", re.MULTILINE)
COMMAND = re.compile(r"^ *(?:\$ )?(?:build/)?lcmstation +(.*)", re.MULTILINE)

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def list_command_lines(block):
    return COMMAND.findall(block.replace("\\\n", " "))


def get_prose(page):
    return FENCE.sub("", page.read_text())


def list_links(page):
    prose = re.sub(r"`[^`]*`", "", get_prose(page))
    links = re.findall(r'\]\(([^)\s]+)\)', prose) + re.findall(r'src="([^"]+)"', prose)
    return [link for link in links if "://" not in link]


def list_anchors(page):
    headings = re.findall(r"^#+ (.*)", get_prose(page), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def run_line(station, line):
    words = list(takewhile(lambda word: not re.match(r"[|&;<>]|2>", word),
                           shlex.split(line, comments=True)))
    assert not any(word.startswith(("/", "..")) for word in words), f"leaves its folder: {line}"
    done = station.run(*words, code=None)
    assert done.code in (0, 1, 4), f"lcmstation {line}\n{done.out}\n{done.err}"


@each_page
def test_commands_run(station, page):
    station.skip_leak_check()
    shutil.copytree(ROOT / "docs/examples", station.folder / "docs/examples")
    for opening, block in FENCE.findall(page.read_text()):
        if opening.startswith("csv "):
            station.write(opening.removeprefix("csv "), block)
        elif opening != "text":
            for line in list_command_lines(block):
                run_line(station, line)


@pytest.mark.quick
@each_page
def test_commands_and_options_exist(page):
    spans = re.findall(r"`([^`]*)`", get_prose(page))
    blocks = [block for _, block in FENCE.findall(page.read_text())]
    groups = {command.split()[0] for command in usage.get_usages()} | {"help", "COMMAND"}
    for line in list_command_lines("\n".join([span.replace("\n", " ") for span in spans] + blocks)):
        words = re.sub(r"--(db|plant) \S+| [#|] .*", "", line).split()
        command = usage.find_command(words)
        options = set(re.findall(r"--[a-z-]+", " ".join(words)))
        if command:
            options -= usage.parse(usage.get_usages()[command]).keys()
        elif words and not words[0].startswith("-"):
            assert words[0] in groups and not re.match("[a-z]", "".join(words[1:])), line
        assert options <= usage.COMMON_OPTIONS, line


@pytest.mark.quick
@each_page
def test_links_resolve(page):
    for link in list_links(page):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in list_anchors(target), link


@pytest.mark.quick
@each_page
def test_source_paths_exist(page):
    """A word in capitals, as in station/spec/modules/PART.module, stands for any name."""
    text = re.sub(r"\]\([^)]*\)", "", page.read_text())
    patterns = {re.sub(r"\b[A-Z]+\b", "*", path) for path in SOURCE_PATH.findall(text)}
    assert [pattern for pattern in sorted(patterns) if not any(ROOT.glob(pattern))] == []


@pytest.mark.quick
def test_pages_that_the_sources_name_exist():
    folders = ("db", "debian", "fixtures", "patterns", "station", "tests", "ui")
    sources = [ROOT / "run", *(path for folder in folders for path in (ROOT / folder).rglob("*"))]
    named = {name.decode() for path in sources if path.is_file()
             for name in re.findall(rb"docs/[\w/-]+\.md", path.read_bytes())}
    assert named and {name for name in named if not (ROOT / name).exists()} == set()


@pytest.mark.quick
def test_the_index_lists_every_page():
    listed = {(INDEX.parent / link).resolve() for link in list_links(INDEX)}
    assert listed >= {page.resolve() for page in DOCS}


@pytest.mark.quick
def test_troubleshooting_quotes_the_real_messages():
    sources = [path for folder in ("db", "fixtures", "station", "ui")
               for path in (ROOT / folder).rglob("*.c")]
    known = re.sub(r'"\s+"', "", "".join(path.read_text() for path in [*sources, CATALOGUE]))
    rows = re.findall(r"^\|([^|]*)\|.*\|.*\|$",
                      (ROOT / "docs/operate/troubleshooting.md").read_text(), re.MULTILINE)
    quotes = re.findall(r"`([^`]*)`", "".join(rows))
    assert quotes and [quote for quote in quotes if not re.search(
        r'[^"\n]*'.join(map(re.escape, quote.split("…"))), known)] == []


@pytest.mark.quick
def test_the_glossary_has_the_windows_chinese():
    terms = re.findall(r"[\u4e00-\u9fff]+", (ROOT / "docs/reference/glossary.md").read_text())
    catalogue = CATALOGUE.read_text()
    assert terms and [term for term in terms if term not in catalogue] == []


@pytest.mark.quick
def test_every_assumed_ruling_is_listed():
    cells = re.findall(r"[^|,`\n]+", (ROOT / "docs/quality/assumptions.md").read_text())
    files = [*ROOT.glob("station/spec/criteria/*.criteria"),
             *ROOT.glob("station/spec/modules/*.module")]
    groups = re.findall(r"^\[(?!condition)\w+ (.*)\]\n(?:[^[\n].*\n)*?assumed =",
                        "\n".join(path.read_text() for path in files), re.MULTILINE)
    assert groups and set(groups) - {cell.strip() for cell in cells} == set()
