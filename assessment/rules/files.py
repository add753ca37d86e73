"""Rule sets as JSON files. Needs gettext, but no database."""

import json
import os
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, BinaryIO, get_args

from django.utils import translation
from django.utils.translation import gettext as _

from assessment.engine import Rule, RuleSet
from assessment.engine.rule_set import RuleStatus
from inventory.descriptions.problems import NOT_A_CHOICE, NOT_AN_OBJECT, quoted
from inventory.json_files import UnreadableFile, read_json

from . import SHIPPED_NAMES, shipped_rule_sets
from .catalogue import in_order, shape_of, title_of
from .display import units_of
from .errors import Fault, InvalidRuleSet, UnknownRuleSet, printable
from .first_values import completed
from .provenance import as_sealed, seal
from .validation import unknown_fields, validated

FILE_PREFIX = "file:"
_MAX_MEGABYTES = 2
_MAX_FAULTS = 100
_FIELDS = ("title", "value", "unit", "source", "status", "seal")


def export_data(rule_set: RuleSet) -> dict[str, Any]:
    """Titles and units are for the reader, in English, and are not read back."""
    rules = completed(rule_set).rules
    with translation.override("en"):
        entries = {
            key: {
                "title": title_of(key),
                "unit": units_of(shape_of(key)),
                **asdict(rules[key]),
                "seal": seal(key, rules[key]),
            }
            for key in in_order(rules)
        }
    return {"name": rule_set.name, "version": rule_set.version, "rules": entries}


def export_bytes(rule_set: RuleSet) -> bytes:
    return f"{json.dumps(export_data(rule_set), indent=2, ensure_ascii=False)}\n".encode()


def names_a_file(text: str) -> bool:
    """A shipped name comes before a file, and a file before a stored name."""
    if text in SHIPPED_NAMES or text.startswith(FILE_PREFIX):
        return False
    return text.lower().endswith(".json") or os.sep in text or os.path.isfile(text)  # noqa: PTH113


def read_rule_file(path: Path) -> RuleSet:
    """Named after the file, unless it is a shipped set unchanged. Raises `UnknownRuleSet`."""
    try:
        with path.open("rb") as file:
            rules = read_rules(file)
    except OSError as error:
        raise UnknownRuleSet(
            _("Cannot read %(name)s: %(cause)s") % {"name": path, "cause": error.strerror}
        ) from None
    except InvalidRuleSet as error:
        raise UnknownRuleSet(f"{path}: {error}") from None
    own = RuleSet(printable(f"{FILE_PREFIX}{path.name}"), 0, rules)
    return next((each for each in shipped_rule_sets().values() if each.rules == rules), own)


def read_rules(file: BinaryIO) -> dict[str, Rule]:
    """Raises `InvalidRuleSet`."""
    content = file.read(_MAX_MEGABYTES * 1_000_000 + 1)
    if len(content) > _MAX_MEGABYTES * 1_000_000:
        text = _("A rule set's file may have at most %(most)s MB.") % {"most": _MAX_MEGABYTES}
        raise InvalidRuleSet([Fault((), text)])
    try:
        data = read_json(content)
    except UnreadableFile as error:
        raise InvalidRuleSet([Fault((), str(error))]) from None
    if not isinstance(data, dict) or "rules" not in data:
        raise InvalidRuleSet([Fault((), _("This is not a rule set. Start from an exported one."))])
    if faults := unknown_fields(data, ("name", "version", "rules"), ()):
        raise InvalidRuleSet(faults)
    return parse_rules(data["rules"])


def parse_rules(entries: Any) -> dict[str, Rule]:
    """From the `rules` of an export. Raises `InvalidRuleSet`."""
    if not isinstance(entries, dict) or not entries:
        raise InvalidRuleSet([Fault(("rules",), _(NOT_AN_OBJECT))])
    faults: list[Fault] = []
    for key, entry in entries.items():
        if len(faults) < _MAX_FAULTS:
            faults += _entry_faults(key, entry)
    if faults:
        raise InvalidRuleSet(faults)
    rules = validated(
        {
            key: Rule(each.get("value"), each.get("source"), each.get("status", "unchecked"))
            for key, each in entries.items()
        }
    )
    shipped = [each.rules for each in shipped_rule_sets().values()]

    def known_seals(key: str) -> list[str]:
        return [str(entries[key].get("seal")), *(seal(key, each[key]) for each in shipped if key in each)]

    return {
        key: as_sealed(key, replace(rule, source=" ".join(rule.source.split())), known_seals(key))
        for key, rule in rules.items()
    }


def _entry_faults(key: str, entry: Any) -> list[Fault]:
    if not isinstance(entry, dict):
        return [Fault(("rules", key), _(NOT_AN_OBJECT))]
    faults = unknown_fields(entry, _FIELDS, ("rules", key))
    if (status := entry.get("status", "unchecked")) not in get_args(RuleStatus):
        text = _(NOT_A_CHOICE) % {"value": quoted(status), "expected": ", ".join(get_args(RuleStatus))}
        faults.append(Fault(("rules", key, "status"), text))
    return faults
