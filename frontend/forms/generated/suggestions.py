"""Names to choose from while typing: those that the shipped rule set has values for."""

from functools import cache

from assessment.rules import shipped_rule_set

_RULES = {
    "concrete": ("concrete.f_ck_mpa.before_1972", "concrete.f_ck_mpa"),
    "reinforcing_steel": ("reinforcing_steel.f_yk_mpa", "reinforcing_steel.f_yk_mpa.further"),
    "prestressing_steel": ("prestressing_steel.strengths_mpa",),
    "class": ("classes.order",),
}


@cache
def suggestions() -> dict[str, list[str]]:
    rules = shipped_rule_set().to_data()["rules"]
    return {name: [each for key in keys for each in rules[key]["value"]] for name, keys in _RULES.items()}
