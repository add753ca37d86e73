"""The rule sets that come with the product."""

from collections.abc import Mapping

from django.utils.translation import gettext as _

from assessment.engine import RuleSet

from . import (
    arch,
    concrete_design,
    deck_slab,
    findings,
    frame,
    girder,
    girder_row,
    indirect_support,
    materials,
    outline,
    traffic,
    web_shear,
)

__all__ = ["DEFAULT_RULE_SET", "UnknownRuleSet", "shipped_rule_set", "shipped_rule_sets"]

DEFAULT_RULE_SET = "standard"
# A published version never changes: raise this with any change to a rule.
_STANDARD_VERSION = 1


class UnknownRuleSet(LookupError):
    pass


def shipped_rule_set(name: str = DEFAULT_RULE_SET) -> RuleSet:
    shipped = shipped_rule_sets()
    if name not in shipped:
        raise UnknownRuleSet(
            _("There is no rule set “%(name)s”. Choose from: %(names)s.")
            % {"name": name[:100], "names": ", ".join(shipped)}
        )
    return shipped[name]


def shipped_rule_sets() -> Mapping[str, RuleSet]:
    parts = (
        traffic,
        findings,
        materials,
        concrete_design,
        outline,
        arch,
        frame,
        girder_row,
        girder,
        web_shear,
        deck_slab,
        indirect_support,
    )
    rules = {key: rule for part in parts for key, rule in part.rules().items()}
    return {DEFAULT_RULE_SET: RuleSet(DEFAULT_RULE_SET, _STANDARD_VERSION, rules)}
