"""What follows from the class of a row of `bridges_with_ratings()`: its signs and its indicative index."""

from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from assessment.models.ratings import Rating, RatingStatus
from assessment.signs import Sign, proposed_signs
from inventory.code_lists import names_in
from inventory.load_classes import SERIES, covers

from .classes import NOT_RECALCULATED, Basis
from .doubt_words import DOUBTS, DoubtCode
from .doubts import codes_in

_NUMERALS = ("I", "II", "III", "IV", "V")
# The official index is lowered for deficits of the structure, by rules that are not public.
_LEAVE_INDEX_OPEN = {
    *(
        code
        for code, words in DOUBTS.items()
        if words.refers_to_engineer and code != DoubtCode.CALCULATION_LOWER
    ),
    DoubtCode.STEEL_UNKNOWN,
}


@dataclass(frozen=True)
class IndicativeIndex:
    """Never the official Traglastindex, whose matrix is not known."""

    numeral: str | None
    explanation: str


def signs_of(bridge: Any) -> list[Sign]:
    if bridge.basis in (Basis.DAMAGE, Basis.NONE):
        return []
    rating = _shown_rating(bridge)
    return proposed_signs(RatingStatus.RATED, bridge.shown_class, rating.verified_axle_kn if rating else None)


def in_place_of_signs(bridge: Any) -> str:
    """What to say where none is proposed."""
    if bridge.basis == Basis.DAMAGE:
        return _("Decide on restrictions at once")
    if bridge.basis == Basis.NONE:
        return _("not established")
    if bridge.doubt_bits:
        return _("not established: the class is in doubt")
    if bridge.basis in NOT_RECALCULATED:
        return _("none by the design class, which is not recalculated")
    return _("none needed")


def signs_not_posted(bridge: Any) -> list[Sign]:
    """The proposed limits for which no sign, or a milder one, is on record."""
    posted = {262: bridge.posted_weight_limit_t, 263: bridge.posted_axle_limit_t}
    return [
        sign
        for sign in signs_of(bridge)
        if sign.limit_t is None or (limit_t := posted[sign.number]) is None or limit_t > sign.limit_t
    ]


def indicative_index(bridge: Any) -> IndicativeIndex:
    """I where the target is met, and one more for each step down to the first level that passes."""
    target, doubts = bridge.target_load_level, codes_in(bridge.doubt_bits)
    if bridge.basis == Basis.NONE or bridge.meets_target is None:
        return IndicativeIndex(
            None, _("It needs a target load level and a class that can be set against it.")
        )
    if reasons := [str(DOUBTS[code].title) for code in doubts if code in _LEAVE_INDEX_OPEN]:
        text = _("An engineer must decide, because of: %(doubts)s.")
        return IndicativeIndex(None, text % {"doubts": ", ".join(reasons)})
    if bridge.meets_target:
        text = _("The target is met, but the class is in doubt.") if doubts else _("The target is met.")
        return IndicativeIndex(_NUMERALS[0], text)
    rating = _shown_rating(bridge)
    for steps, level in enumerate(SERIES[SERIES.index(target) + 1 :] if target in SERIES else (), start=1):
        if level in names_in(rating.passed_load_models) if rating else covers(bridge.shown_class, level):
            text = _("Steps from the target %(target)s down to %(level)s: %(steps)s.")
            return IndicativeIndex(
                _NUMERALS[steps], text % {"target": target, "level": level, "steps": steps}
            )
    return IndicativeIndex(None, _("Steps are only counted from LMM down to 30/30. An engineer must decide."))


def _shown_rating(bridge: Any) -> Rating | None:
    rating: Rating | None = None
    if bridge.basis in (Basis.RATING, Basis.SCREENING):
        rating = bridge.current.rating
    elif bridge.basis == Basis.APPROVED:
        rating = bridge.current.approved
    return rating
