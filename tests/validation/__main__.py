"""Runs every test that uses `compare`, slow or not, and writes the page if all of them pass."""

import sys
from pathlib import Path

import pytest

from .comparison import COMPARISONS

_ROOT = Path(__file__).parents[2]
PAGE = _ROOT / "docs" / "validation.md"


class _Collector:
    def __init__(self):
        self.comparisons = []
        self.skipped = False

    def pytest_collection_modifyitems(self, items):
        items[:] = [item for item in items if "compare" in item.fixturenames]

    def pytest_runtest_logreport(self, report):
        self.skipped |= report.skipped

    def pytest_configure(self, config):
        config.stash[COMPARISONS] = self.comparisons


def main() -> None:
    collector = _Collector()
    folders = [str(_ROOT / "tests" / name) for name in ("engine", "inventory")]
    if pytest.main(["-q", "-m", "", *folders], plugins=[collector]) or collector.skipped:
        sys.exit(f"Not every comparison was made and held, so {PAGE.name} stays as it is.")

    # These need Django, which pytest has set up by now.
    from django.utils import translation

    from assessment.rules import shipped_rule_sets

    from .page import page

    with translation.override("en"):
        PAGE.write_text(page(collector.comparisons, shipped_rule_sets()), encoding="utf-8")
    print(f"Wrote {len(collector.comparisons)} comparisons to {PAGE}.")


if __name__ == "__main__":
    main()
