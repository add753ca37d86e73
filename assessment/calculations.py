"""Rates inputs at once, and stores nothing of them."""

import logging
from collections.abc import Mapping
from typing import Any

from assessment import engine
from assessment.rule_sets import load_rule_set, stored_rule_set
from inventory.descriptions import parse_input

_logger = logging.getLogger(__name__)


class CalculationFailed(Exception):
    """The engine broke off on valid inputs. The log has the details."""


def calculate(inputs: Mapping[str, Any], rule_set: str | None = None) -> dict[str, Any]:
    """Takes the form of an input file, and returns the result as a rating would hold it.

    Raises `InvalidDescription`, `UnknownRuleSet` and `CalculationFailed`. Call it outside a transaction.
    """
    case = engine.Case.of(parse_input(dict(inputs)))
    rules = load_rule_set(stored_rule_set(rule_set).fingerprint)
    try:
        return engine.rate(case, rules).to_data()
    except Exception as error:
        _logger.exception("A calculation broke off.")
        raise CalculationFailed(f"{type(error).__name__}: {error}") from error
