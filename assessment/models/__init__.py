"""One module for each group of records. Import from that module."""

from . import approvals, ratings, rule_sets, runs, transports

__all__ = ["approvals", "ratings", "rule_sets", "runs", "transports"]
