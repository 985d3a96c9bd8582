"""What test_released.py shares with make_released.py, which makes its sample."""
import csv
from pathlib import Path
from typing import Any

from harness import Station

HISTORY_DUMP = Path(__file__).with_name("history-v1.sql")
HISTORY_VALUES = Path(__file__).with_name("history-v1.jsonl")


def read(station: Station, command: str) -> Any:
    """The exit status and the JSON of a command, or the tables that an export writes."""
    station.env["TZ"] = "UTC"
    if not command.startswith("export"):
        done = station.run(*command.split(), "--json", code=None)
        return {"exit": done.code, "json": done.json}
    station.run(*command.split(), "--output", "exported")
    tables = {path.stem: list(csv.reader(path.read_text("utf-8-sig").splitlines()))
              for path in sorted((station.folder / "exported").glob("*.csv"))}
    return {name: {title: cells for title, *cells in zip(*rows)} for name, rows in tables.items()}
