"""Target against actual: whether a bridge carries what its road needs."""

from dataclasses import dataclass

from django.db.models import F, Q, Value
from django.db.models.functions import Concat
from django.utils.translation import gettext as _

from assessment.alarms import warns
from assessment.models.approvals import Decision
from assessment.models.ratings import Rating
from inventory.models import Bridge

# The steps that the indicative index counts.
_LEVELS = ("LMM", "LM1", "60/30", "60", "30/30")
_NUMERALS = ("I", "II", "III", "IV", "V")
# Deficits of the structure for which the official index is lowered, by rules that are not public.
DEFICITS = (
    "steel_is_susceptible",
    "steel_may_be_susceptible",
    "stress_corrosion_possible",
    "stress_corrosion_known",
    "coupling_joints_at_risk",
)


@dataclass(frozen=True)
class IndicativeIndex:
    """Never the official Traglastindex, whose matrix is not known."""

    numeral: str | None
    explanation: str


def meets_target(target: str, rating: Rating | None) -> bool | None:
    """Read from the target's own load model, never from the order of classes. None: not known."""
    if rating is None or not target:
        return None
    if f"|{target}|" in rating.failed_load_models:
        return False
    return True if f"|{target}|" in rating.passed_load_models else None


def target_is(met: bool) -> Q:
    """The same as a filter on bridges."""
    column = "passed_load_models" if met else "failed_load_models"
    target = Concat(Value("|"), F("target_load_level"), Value("|"))
    return Q((f"current__rating__{column}__contains", target)) & ~Q(target_load_level="")


def indicative_index(bridge: Bridge, rating: Rating | None) -> IndicativeIndex:
    """I where the target is met, and one more for each step down to the first level that passes."""
    target = bridge.target_load_level
    if rating is None or rating.status == "not_rated" or (met := meets_target(target, rating)) is None:
        return IndicativeIndex(None, _("It needs a target load level and a rating that covers it."))
    if getattr(rating, "approval", None) == Decision.REJECTED:
        return IndicativeIndex(None, _("The rating was rejected."))
    if warns(rating, *DEFICITS):
        return IndicativeIndex(
            None, _("The rating flags a deficit that can lower the index to V. An engineer must decide.")
        )
    if met:
        return IndicativeIndex(_NUMERALS[0], _("The target is met."))
    lower = _LEVELS[_LEVELS.index(target) :] if target in _LEVELS else ()
    for steps, level in enumerate(lower):
        if meets_target(level, rating):
            text = _("Steps from the target %(target)s down to %(level)s: %(steps)s.")
            return IndicativeIndex(
                _NUMERALS[steps], text % {"target": target, "level": level, "steps": steps}
            )
    return IndicativeIndex(None, _("Steps are only counted from LMM down to 30/30. An engineer must decide."))
