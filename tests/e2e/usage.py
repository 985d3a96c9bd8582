"""The commands and their grammar, from the reference, which test_install.py keeps current."""
import re
from dataclasses import dataclass
from functools import cache

from harness import ROOT

COMMON_OPTIONS = {"--db", "--plant", "--debug-log", "--json", "--help", "--version"}


@dataclass(frozen=True)
class Parameter:
    name: str  # "--lot", or an argument's position
    takes_value: bool
    required: bool
    repeated: bool


def parse(usage: str) -> dict[str, Parameter]:
    parameters: dict[str, Parameter] = {}
    n_arguments = 0
    for text in re.findall(r"\[[^]]*\](?:\.\.\.)?|--\S+ \S+|\S+", usage):
        name, *value = text.removesuffix("...").strip("[]").split()
        if not name.startswith("--"):
            n_arguments += 1
            name = f"argument {n_arguments}"
        parameters[name] = Parameter(name, bool(value), text[0] != "[", text.endswith("..."))
    return parameters


@cache
def get_usages() -> dict[str, str]:
    page = (ROOT / "docs/reference/commands.md").read_text()
    found = re.findall(r"^Usage: lcmstation ([a-z]+(?: [a-z]+)?)([^`]*)", page, re.MULTILINE)
    return {command: " ".join(text.split()) for command, text in found}


def find_command(words: list[str]) -> str:
    """The command that the words start with, or an empty text."""
    names = (" ".join(words[:2]), " ".join(words[:1]))
    return next((name for name in names if name in get_usages()), "")
