"""Gives each test a station of its own: a folder, a database and simulated adapters."""
from pathlib import Path
from typing import Iterator

import pytest

from harness import Station
from window import Screen


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "quick: part of ./run test --quick, which has a minute")


@pytest.fixture
def station(tmp_path: Path) -> Iterator[Station]:
    made = Station(tmp_path)
    yield made
    made.stop_all()


@pytest.fixture(scope="module")
def screen() -> Iterator[Screen]:
    made = Screen()
    yield made
    made.close()
