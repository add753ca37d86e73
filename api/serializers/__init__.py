"""The JSON form of each record. None of them needs a request."""

from .bridges import BridgeSerializer
from .ratings import RatingDetailSerializer, RatingSerializer
from .rule_sets import RuleSetDetailSerializer, RuleSetSerializer
from .runs import FailureSerializer, RunRequestSerializer, RunSerializer

__all__ = [
    "BridgeSerializer",
    "FailureSerializer",
    "RatingDetailSerializer",
    "RatingSerializer",
    "RuleSetDetailSerializer",
    "RuleSetSerializer",
    "RunRequestSerializer",
    "RunSerializer",
]
