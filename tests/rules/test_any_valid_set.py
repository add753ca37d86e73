"""A rule set that passes the validation never makes the engine raise."""

import json

import pytest

from assessment.wording import with_texts
from inventory.descriptions import KINDS
from tests.rating import rated
from tests.rules.random_rules import random_rule_set
from tests.stock import example


@pytest.mark.parametrize("seed", [1, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(2, 9))])
def test_every_kind_gets_a_finite_worded_result(seed):
    rules = random_rule_set(seed)
    for kind in KINDS:
        result = with_texts(rated(example(kind), rules=rules).to_data())
        assert json.dumps(result, allow_nan=False)
        assert result["load_models"] or result["reasons"] or result["missing"]
