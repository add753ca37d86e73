"""Why the class that is shown may not hold. Whatever shows a class or a pass asks `doubts_of`."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from datetime import timedelta
from functools import partial, reduce
from operator import add
from typing import Any

from django.db.models import Case, F, Q, When
from django.utils import timezone

from assessment.bands import CONDITION_BANDS
from assessment.engine import alarms
from assessment.models.approvals import Decision
from inventory.code_lists import lists, names_in
from inventory.derived import Alert

from ._terms import (
    EXTERNAL_IS_NEWEST,
    IS_RATED,
    IS_SCREENED,
    RATED_AS_IT_IS,
    RATING,
    has_alert,
    lists_value_of,
    warns_of,
)
from .classes import IS_BARRED, NOT_RECALCULATED, Basis, is_lower, rating_gives_less_than
from .doubt_words import DOUBTS, DoubtCode, text_of

POOR_GRADE = CONDITION_BANDS["inadequate"].start
# What a result says against itself.
RESULT_WARNINGS: Mapping[Any, tuple[str, ...]] = {
    DoubtCode.ACUTE_DAMAGE: alarms.ACUTE,
    DoubtCode.FINDING: alarms.UNCALCULATED,
    DoubtCode.STEEL: alarms.STEEL_AT_RISK,
    DoubtCode.STEEL_UNKNOWN: alarms.STEEL_UNKNOWN,
    DoubtCode.JOINTS: alarms.JOINTS_AT_RISK,
    DoubtCode.JOINTS_PRESUMED: alarms.JOINTS_UNKNOWN,
    DoubtCode.CATALOGUE: alarms.CATALOGUE_ONLY,
}
# A report takes months to be entered. Whoever approved the rating in the meantime has not seen it.
_EXTERNAL_CAME_LATE = Q(
    classification__created_at__gt=F("current__approved_at"),
    classification__date__gte=F("current__approved_on") - timedelta(days=365),
)
_BITS = {code: 1 << index for index, code in enumerate(DoubtCode)}


@dataclass(frozen=True)
class Doubt:
    code: str
    # Otherwise a pre-check only remarks on it.
    refers_to_engineer: bool
    _describe: Callable[[], str]

    @property
    def text(self) -> str:
        """In the language that is active when it is read."""
        return self._describe()


def doubts_of(bridge: Any, codes: Collection[DoubtCode] | None = None) -> list[Doubt]:
    """Of a row of `bridges_with_ratings()`, the gravest first. It makes no query.

    A pre-check, which knows more than the bridge's row, gives the `codes` itself.
    """
    codes = codes_in(bridge.doubt_bits) if codes is None else codes
    return [
        Doubt(code.value, DOUBTS[code].refers_to_engineer, partial(text_of, code, bridge))
        for code in DoubtCode
        if code in codes
    ]


def codes_in(bits: int) -> list[DoubtCode]:
    return [code for code, bit in _BITS.items() if bits & bit]


def codes_warned_of(warning_codes: str) -> set[DoubtCode]:
    """The doubts that a result raises itself, by its warnings between bars."""
    warnings = set(names_in(warning_codes))
    return {code for code, own in RESULT_WARNINGS.items() if warnings.intersection(own)}


def doubt_bits() -> Any:
    """One bit for each doubt that holds."""
    cases = (
        Case(*(When(holds, then=_BITS[code]) for code, holds in group), default=0) for group in _conditions()
    )
    return reduce(add, cases)


def has_doubt(codes: Collection[str]) -> Q:
    """As a filter on `bridges_with_ratings()`."""
    groups = (group for group in _conditions() if any(code in codes for code, _holds in group))
    cases = (
        Case(*(When(holds, then=code in codes) for code, holds in group), default=False) for group in groups
    )
    return Q(*cases, _connector=Q.OR)


def _conditions() -> Iterator[list[tuple[DoubtCode, Q]]]:
    """In groups, of which only the first that holds counts."""
    yield [(DoubtCode.ACUTE_DAMAGE, IS_BARRED)]
    yield [(DoubtCode.TRAFFIC_HAZARD, has_alert(Alert.TRAFFIC_HAZARD))]
    yield [(DoubtCode.FINDING, _finding_is_left_out())]
    yield [(DoubtCode.REJECTED, Q(current__decision=Decision.REJECTED) & RATED_AS_IT_IS)]
    yield [
        (DoubtCode.STEEL, has_alert(Alert.SUSCEPTIBLE_STEEL) | _rating_warns(DoubtCode.STEEL)),
        (DoubtCode.STEEL_UNKNOWN, _rating_warns(DoubtCode.STEEL_UNKNOWN)),
        (DoubtCode.STEEL_PRESUMED, lists("presumed_flags", "stress_corrosion")),
    ]
    yield [
        (DoubtCode.JOINTS, has_alert(Alert.OLD_COUPLING_JOINTS) | _rating_warns(DoubtCode.JOINTS)),
        (
            DoubtCode.JOINTS_PRESUMED,
            lists("presumed_flags", "coupling_joints") | _rating_warns(DoubtCode.JOINTS_PRESUMED),
        ),
    ]
    is_poor = Q(condition_grade__gte=POOR_GRADE) | Q(inspected_grade__gte=POOR_GRADE)
    yield [(DoubtCode.POOR_CONDITION, is_poor & Q(basis__in=NOT_RECALCULATED))]
    yield [
        (DoubtCode.END_YEAR, EXTERNAL_IS_NEWEST & Q(classification__end_year__lt=timezone.localdate().year))
    ]
    yield [
        (DoubtCode.CALCULATION_LOWER, Q(record_class__gt="") & rating_gives_less_than("record_class")),
        (
            DoubtCode.EXTERNAL_LOWER,
            (EXTERNAL_IS_NEWEST | _EXTERNAL_CAME_LATE) & _rating_gives_more_than_external(),
        ),
    ]
    yield [(DoubtCode.KIND, has_alert(Alert.KIND_CONTRADICTED))]
    yield [(DoubtCode.CATALOGUE, _rating_warns(DoubtCode.CATALOGUE))]
    yield [(DoubtCode.STALE, Q(stale=True) & (IS_RATED | IS_SCREENED) | Q(basis=Basis.APPROVED))]


def _rating_warns(code: DoubtCode) -> Q:
    """Once the inputs have changed, what the rating warned of may have been cleared. It is stale then."""
    return warns_of(*RESULT_WARNINGS[code]) & RATED_AS_IT_IS


def _finding_is_left_out() -> Q:
    is_left_out = Case(
        When(warns_of(*alarms.IDLE_DAMAGE), then=True),
        When(IS_RATED & RATED_AS_IT_IS, then=False),
        default=True,
    )
    return (
        has_alert(Alert.BARE_FINDING)
        | _rating_warns(DoubtCode.FINDING)
        | has_alert(Alert.DAMAGE_FINDING) & Q(is_left_out)
    )


def _rating_gives_more_than_external() -> Q:
    only_ours_meets_target = Q(outside_class_meets_target=False) & lists_value_of(
        f"{RATING}passed_load_models", "target_load_level"
    )
    return IS_RATED & (is_lower("external_class", f"{RATING}bridge_class") | only_ours_meets_target)
