"""For developers: `python -m assessment.rules.record` enters new versions and new rules in `shipped.json`."""

import json
import sys
from argparse import ArgumentParser
from dataclasses import asdict
from typing import Any

from . import shipped_rule_sets
from .catalogue import standard_rules
from .first_values import RECORD, read_record
from .provenance import digest


def extended(record: dict[str, Any]) -> dict[str, Any]:
    """Only ever adds. Raises `ValueError` if a recorded version has changed."""
    versions = dict(record["versions"])
    for rules in shipped_rule_sets().values():
        name, found = f"{rules.name}@{rules.version}", digest(rules.to_data())
        if versions.setdefault(name, found) != found:
            raise ValueError(f"{name} has changed. Raise its version in assessment/rules/shipped.py.")
    today = {key: asdict(rule) for key, rule in standard_rules().items()}
    return {"versions": versions, "first_values": today | record["first_values"]}


def _text(record: dict[str, Any]) -> str:
    """One line for each entry."""
    parts = []
    for name, entries in record.items():
        lines = (f"    {json.dumps({key: each}, ensure_ascii=False)[1:-1]}" for key, each in entries.items())
        parts.append(f'  "{name}": {{\n' + ",\n".join(lines) + "\n  }")
    return "{\n" + ",\n".join(parts) + "\n}\n"


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument(
        "--unreleased", action="store_true", help="start afresh; only before the first release"
    )
    known = {"versions": {}, "first_values": {}} if parser.parse_args().unreleased else read_record()
    try:
        RECORD.write_text(_text(extended(known)), encoding="utf-8")
    except ValueError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
