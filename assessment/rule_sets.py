"""Rule sets by name, and the stored copies that ratings refer to."""

import json
from functools import cache

from django.utils.translation import gettext as _

from assessment.engine import RuleSet
from assessment.models import StoredRuleSet
from assessment.rules import DEFAULT_RULE_SET, shipped_rule_sets
from inventory.models import fingerprint


class UnknownRuleSet(LookupError):
    pass


def stored_rule_set(name: str | None = None) -> StoredRuleSet:
    """The newest version of the named rule set, or of the default. A shipped one is stored on first use."""
    shipped = shipped_rule_sets()
    name = DEFAULT_RULE_SET if name is None else name
    if name not in shipped:
        raise UnknownRuleSet(
            _("There is no rule set “%(name)s”. Choose from: %(names)s.")
            % {"name": name[:100], "names": ", ".join(shipped)}
        )
    data = shipped[name].to_data()
    values = {"name": data["name"], "version": data["version"], "rules_json": json.dumps(data["rules"])}
    return StoredRuleSet.objects.get_or_create(fingerprint=fingerprint(data), defaults=values)[0]


def store_shipped_rule_sets() -> None:
    for name in shipped_rule_sets():
        stored_rule_set(name)


@cache
def default_fingerprint() -> str:
    return fingerprint(shipped_rule_sets()[DEFAULT_RULE_SET].to_data())


@cache
def load_rule_set(stored_fingerprint: str) -> RuleSet:
    stored = StoredRuleSet.objects.get(fingerprint=stored_fingerprint)
    return RuleSet.from_data({"name": stored.name, "version": stored.version, "rules": stored.rules})
