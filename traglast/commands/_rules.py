"""The rule set that `--rules` names, for commands that can do without a database."""

import os
from pathlib import Path

from platformdirs import user_data_dir

from assessment.engine import RuleSet
from assessment.rules import DEFAULT_RULE_SET, SHIPPED_NAMES, UnknownRuleSet, shipped_rule_set
from assessment.rules.files import names_a_file, read_rule_file
from traglast.commands import CommandError
from traglast.commands._startup import open_database, start_translations


def rules_for_rate(text: str | None) -> RuleSet:
    """Call it BEFORE `start_translations`, which rules out a database. Raises `CommandError`."""
    text = DEFAULT_RULE_SET if text is None else text
    try:
        if text not in SHIPPED_NAMES and not names_a_file(text) and database_exists():
            open_database()
            from assessment.rule_sets import load_rule_set, stored_rule_set

            return load_rule_set(stored_rule_set(text).fingerprint)
        start_translations()
        return read_rule_file(Path(text)) if names_a_file(text) else shipped_rule_set(text)
    except UnknownRuleSet as error:
        raise CommandError(error) from None


def database_exists() -> bool:
    """Without reading the settings, which would create the data folder."""
    if url := os.environ.get("DATABASE_URL", "").strip():
        return not url.startswith("sqlite") or Path(url.partition(":///")[2].partition("?")[0]).is_file()
    home = os.environ.get("TRAGLAST_HOME", "").strip() or user_data_dir("traglast", appauthor=False)
    return os.path.isfile(Path(home).expanduser() / "traglast.sqlite3")
