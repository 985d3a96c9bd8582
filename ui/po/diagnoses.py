"""Reads the codes of diagnoses from the sources, and remakes their list in the manual."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "docs/reference/diagnoses.md"
HEADING = "## The codes\n"
LITERAL = r'"(?:\\.|[^"\\])*"'


def list_sources(pattern: str) -> list[Path]:
    return sorted(path for top in ("fixtures", "station") for path in (ROOT / top).rglob(pattern))


def read_sentences() -> list[tuple[str, str, Path]]:
    """Each code with its English sentence and its folder."""
    row = rf'\{{"([^"]+)",\s*(?:N_\()?((?:{LITERAL}\s*)+)'
    return [(code, "".join(part[1:-1] for part in re.findall(LITERAL, text)).replace('\\"', '"'),
             path.parent.relative_to(ROOT))
            for path in list_sources("sentences.c")
            for code, text in re.findall(row, path.read_text("utf-8"))]


def read_uses() -> list[tuple[str, list[str], Path]]:
    """Each LCM_CODE() with the names of its facts and its folder."""
    return [(use.split('"')[1], re.findall(r'FACT\(\s*"(\w+)"', use), path.parent.relative_to(ROOT))
            for path in list_sources("*.c")
            for use in re.findall(r"LCM_CODE\(([^;]*);", path.read_text("utf-8"))]


def make_page() -> str:
    uses = read_uses()
    lines = [PAGE.read_text("utf-8").partition(HEADING)[0] + HEADING,
             "| Code | Sentence | Further facts |", "|---|---|---|"]
    for code, sentence, _ in sorted(read_sentences()):
        given = {name for used, names, _ in uses if used == code for name in names}
        further = sorted(given - set(re.findall(r"\{(\w+)", sentence)))
        lines.append(f"| `{code}` | {sentence} | {', '.join(further)} |")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(make_page(), "utf-8")
