"""No result changes without a new version, since only a new version makes stored ratings stale."""

import pytest

from assessment.rules import SHIPPED_NAMES
from inventory.descriptions import KINDS
from tests.fixed_results import differences, outcome, recorded, versions

RECORDED = recorded()
REFRESH = "Then run: python -m tests.fixed_results"


@pytest.mark.parametrize("name", RECORDED["cases"])
def test_result_is_as_recorded(name):
    bridge, rules = name.split(", ")
    found = {"versions": versions(rules), **outcome(RECORDED["inputs"][bridge], rules)}
    advice = f"Raise ENGINE_VERSION, or the rule set's version if a rule has changed. {REFRESH}"
    assert differences(RECORDED["cases"][name], found) == {}, advice


def test_every_kind_and_shipped_rule_set_is_on_record():
    bridges, rule_sets = zip(*(name.split(", ") for name in RECORDED["cases"]), strict=True)
    assert set(bridges) >= set(KINDS), REFRESH
    assert set(rule_sets) == set(SHIPPED_NAMES), REFRESH


@pytest.mark.parametrize(
    ("factors", "differs"),
    [([1.2344, None], False), ([1.2355, None], True), ([1.2345, 0.5], True), ([], True)],
)
def test_only_noise_in_the_last_digit_is_tolerated(factors, differs):
    assert bool(differences({"factors": [1.2345, None]}, {"factors": factors})) == differs
