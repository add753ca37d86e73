"""The three rule sets that come with the product, as differences from `standard`."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from assessment.engine import Rule, RuleSet
from inventory.descriptions.base import gettext_noop

from .catalogue import standard_rules

_Rules = dict[str, Rule]

# A published version never changes: raise it with any change to that set, and record it (docs/rule-sets.md).
VERSIONS = {"standard": 1, "refined": 1, "historic-tgl": 1}
PURPOSES = {
    "standard": gettext_noop("The methods of the codes and of BASt B 5. Research methods are only shown."),
    "refined": gettext_noop("Also research methods, and rules of stage 2 of the Nachrechnungsrichtlinie."),
    "historic-tgl": gettext_noop("The GDR rules as far as they are known, to compare with old bridge books."),
}
_STAGE_2 = "Nachrechnungsrichtlinie, Stufe 2"


def _refined(rules: _Rules) -> _Rules:
    def admitting(key: str, *methods: str) -> _Rules:
        return {key: replace(rules[key], value=[*rules[key].value, *methods])}

    def at_stage_2(key: str, **values: float) -> _Rules:
        return {key: Rule({**rules[key].value, **values}, f"{rules[key].source}; {_STAGE_2}", "unchecked")}

    switches = ("deck.raised_shear_factor", "stage_2.shifted_steel", "stage_2.surveyed_weight")
    return {
        **{f"{key}.admitted": Rule(True, "traglast", "added") for key in switches},
        **admitting("arch.admitted_methods", "plane_stress"),
        "arch.limit_analysis.shown": Rule(True, "traglast", "added"),
        **admitting("girder_row.admitted_methods", "mean_safety"),
        **admitting("web_shear.admitted_methods", "hars_level_1", "hars_level_2", "hars_level_3"),
        **admitting("indirect_support.admitted_methods", "combined_paths"),
        **at_stage_2("web_shear.truss", greatest_cot=2.5),
        **at_stage_2("girder.temperature", cracked_share=0.4),
        **at_stage_2("slab.temperature", cracked_share=0.4),
        **at_stage_2("frame.restraint", cracked_share=0.4),
        "frame.redistribution.enabled": Rule(True, "traglast", "added"),
    }


def _historic_tgl(rules: _Rules) -> _Rules:
    return {
        "for_comparison_with_tgl": Rule(True, "traglast", "added"),
        "arch.width_rule": Rule("tgl_12999", "TGL 12 999; BASt B 5/1, Tab. 1", "confirmed"),
        "girder_row.stress_code": Rule("tgl_0_4227", "TGL 0-4227:1963; BASt B 5/2", "confirmed"),
        # The type catalogues assume hinged joints.
        "girder_row.transverse_stiffness": Rule({}, "BASt B 5/2, 3.1", "confirmed"),
    }


_CHANGES: Mapping[str, Callable[[_Rules], _Rules]] = {"refined": _refined, "historic-tgl": _historic_tgl}


def build(name: str) -> RuleSet:
    rules = standard_rules()
    return RuleSet(name, VERSIONS[name], rules | _CHANGES[name](rules) if name in _CHANGES else rules)
