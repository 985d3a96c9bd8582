"""Merges the messages of the sources and the built-in data files into zh_TW.po, and lists those
that still need a translation."""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CATALOGUE = ROOT / "ui/po/zh_TW.po"

SOURCE_FOLDERS = ("db", "fixtures", "patterns", "station", "ui")
ENGLISH_FOLDERS = ("fixtures/sim", "ui/cli")
DATA_FOLDERS = ("fixtures", "station")
KEYWORDS = ("_", "N_", "C_:1c,2", "NC_:1c,2", "g_dpgettext2:2c,3")
TEXT_KEYS = {"title", "text", "condition", "assumed", "description"}
ALWAYS_SHOWN = {("clause", "name"), ("rohs", "title")}  # even with no words, as "PBBs"
NAMED_SECTIONS = {"class", "kind"}
LAYOUT = ("--no-location", "--no-wrap", "--sort-output")  # so that moved code moves no message


def list_files(root: Path, folders: tuple[str, ...], pattern: str) -> list[Path]:
    paths = (path for folder in folders for path in (root / folder).rglob(pattern))
    return sorted(path for path in paths if path.is_file() and
                  not any(path.is_relative_to(root / folder) for folder in ENGLISH_FOLDERS))


def has_words(text: str) -> bool:
    """Not so "25 °C", "48 mA" or "1/64", nor the flags "yes" and "no"."""
    return text not in ("yes", "no") and re.search(r"[a-z]{2}", text) is not None


def find_texts(path: Path) -> Iterator[str]:
    """What is shown of a key file. A file of any other sort has nothing."""
    lines = [line.strip() for line in path.read_text("utf-8", "replace").splitlines()]
    section = ""
    for line in (line for line in lines if line and not line.startswith("#")):
        key, _, value = (part.strip() for part in line.partition("="))
        if re.fullmatch(r"\[.+\]", line):
            section, _, name = line[1:-1].partition(" ")
            if section in NAMED_SECTIONS:
                yield name
        elif not section:
            return
        elif key == "noun":
            yield from (noun.strip() for noun in value.split(","))
        elif (section, key) in ALWAYS_SHOWN:
            yield value
        elif (key in TEXT_KEYS or section == "datasheet") and has_words(value):
            yield value


def quote_data(root: Path) -> str:
    """The data files' texts as C, for xgettext. A percent sign in them is just that."""
    texts = (text for path in list_files(root, DATA_FOLDERS, "*") for text in find_texts(path))
    escaped = (re.sub(r'(["\\])', r"\\\1", text) for text in texts)
    return "".join(("/* xgettext:no-c-format */\n" if "%" in text else "") + f'N_("{text}");\n'
                   for text in escaped)


def run(*command: str | Path, given: str = "") -> str:
    return subprocess.run(command, input=given, stdout=subprocess.PIPE, encoding="utf-8",
                          check=True).stdout


def merge(root: Path, catalogue: Path) -> str:
    """The catalogue with just the messages that are in use; the others are marked obsolete."""
    with tempfile.TemporaryDirectory() as folder:
        data, template = Path(folder, "data.c"), Path(folder, "messages.pot")
        data.write_text(quote_data(root), "utf-8")
        run("xgettext", "--from-code=UTF-8", "--add-comments=Translators:", *LAYOUT,
            *(f"--keyword={keyword}" for keyword in KEYWORDS), "--output", template,
            *list_files(root, SOURCE_FOLDERS, "*.[ch]"), data)
        merged = run("msgmerge", "--quiet", "--previous", *LAYOUT, catalogue, template)
    return re.sub(r'^"POT-Creation-Date: .*\n', "", merged, flags=re.MULTILINE)


def select(catalogue: str, option: str) -> list[str]:
    """The entries that this option of msgattrib picks, without the header."""
    return run("msgattrib", option, *LAYOUT, "-", given=catalogue).strip().split("\n\n")[1:]


def main() -> int:
    merged = run("msgattrib", "--no-obsolete", *LAYOUT, "-", given=merge(ROOT, CATALOGUE))
    CATALOGUE.write_text(merged, "utf-8")
    wanted = select(merged, "--untranslated") + select(merged, "--only-fuzzy")
    for entry in wanted:
        print(entry, end="\n\n")
    print(f"{CATALOGUE.relative_to(ROOT)}: {len(wanted)} to translate")
    return 1 if wanted else 0


if __name__ == "__main__":
    sys.exit(main())
