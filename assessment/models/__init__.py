"""One module for each group of records. Import from that module."""

from . import ratings, rule_sets, runs

__all__ = ["ratings", "rule_sets", "runs"]
