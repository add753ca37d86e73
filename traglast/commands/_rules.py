"""The rule set that `--rules` names, for commands that can do without a database."""

import os
from pathlib import Path

from platformdirs import user_data_dir

from assessment.engine import RuleSet
from assessment.rules import DEFAULT_RULE_SET, SHIPPED_NAMES, UnknownRuleSet, shipped_rule_set
from assessment.rules.files import names_a_file, read_rule_file
from assessment.rules.first_values import completed
from traglast.commands import CommandError
from traglast.commands._startup import open_database, start_translations


def rules_for_rate(text: str | None) -> RuleSet:
    """Call it BEFORE `start_translations`, which rules out a database. Raises `CommandError`."""
    text = DEFAULT_RULE_SET if text is None else text
    [rules] = named_rule_sets(text)
    if _is_stored(text):
        from assessment.rule_sets.loading import with_confirmations

        return with_confirmations(rules)
    return rules


def named_rule_sets(*texts: str) -> list[RuleSet]:
    """Opens the database only for a name that is neither shipped nor a file, and never creates one."""
    if any(map(_is_stored, texts)):
        open_database()
    start_translations()
    try:
        return [completed(_named(text)) for text in texts]
    except UnknownRuleSet as error:
        raise CommandError(error) from None


def database_exists() -> bool:
    """Without reading the settings, which would create the data folder."""
    if url := os.environ.get("DATABASE_URL", "").strip():
        path = url.partition(":///")[2].partition("?")[0]
        return not url.startswith("sqlite") or os.path.isfile(path)  # noqa: PTH113
    home = os.environ.get("TRAGLAST_HOME", "").strip() or user_data_dir("traglast", appauthor=False)
    return os.path.isfile(Path(home).expanduser() / "traglast.sqlite3")  # noqa: PTH113


def _is_stored(text: str) -> bool:
    return text not in SHIPPED_NAMES and not names_a_file(text) and database_exists()


def _named(text: str) -> RuleSet:
    if _is_stored(text):
        from assessment.rule_sets.store import as_rule_set, find

        return as_rule_set(find(text))
    return read_rule_file(Path(text)) if names_a_file(text) else shipped_rule_set(text)
