"""Which bridges change their class between two runs, or between a run and the current ratings."""

from .changes import Change, Direction, Outcome, Summary
from .comparing import Comparison, RuleChange, compare
from .sides import CURRENT, PREVIOUS, UnknownRun
from .table import write_changes

__all__ = [
    "CURRENT",
    "PREVIOUS",
    "Change",
    "Comparison",
    "Direction",
    "Outcome",
    "RuleChange",
    "Summary",
    "UnknownRun",
    "compare",
    "write_changes",
]
