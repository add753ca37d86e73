"""Rule sets as JSON files."""

from pathlib import Path

from assessment.engine import RuleSet
from inventory.json_files import read_json


def read_rule_file(path: Path) -> RuleSet:
    return RuleSet.from_data(read_json(path.read_bytes()))  # type: ignore[arg-type]


def names_a_file(text: str) -> bool:
    return text.endswith(".json")
