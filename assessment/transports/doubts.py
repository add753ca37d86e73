"""The doubts about a pre-check. They are those of today, so an old pass does not outlive bad news."""

from collections.abc import Iterator, Sequence
from typing import Any

from django.utils.translation import gettext as _

from assessment.models.transports import CrossingMethod
from assessment.signs import tonnes_of
from assessment.standing.classes import Basis, RecordBasis, falls_short, record_is_below
from assessment.standing.doubt_words import DoubtCode, lower_record_text, stale_causes, worst_grade
from assessment.standing.doubts import POOR_GRADE, Doubt, codes_in, codes_warned_of, doubts_of
from assessment.stock import bridges_with_ratings
from assessment.wording import number_text
from inventory.code_lists import names_in
from inventory.derived import Alert, finding_alerts

# A calculation sets the vehicle into the traffic of this class.
_FULL_CLASS = "60/30"


def add_doubts(crossings: Sequence[Any]) -> None:
    """Sets `doubts` of rows of `crossing_summaries()`, in one query for their bridges."""
    bridges = (
        bridges_with_ratings().defer("extra", "structure").in_bulk({each.job.bridge_id for each in crossings})
    )
    for crossing in crossings:
        bridge = bridges[crossing.job.bridge_id]
        found = [*doubts_of(bridge, _codes(crossing, bridge)), *_of_this_check(crossing, bridge)]
        crossing.doubts = sorted(found, key=lambda doubt: not doubt.refers_to_engineer)


def _codes(crossing: Any, bridge: Any) -> set[DoubtCode]:
    """Those of the bridge, and those of the inputs and the result that the check rests on."""
    codes = {*codes_in(bridge.doubt_bits), *codes_warned_of(crossing.warning_codes)}
    # The check has calculated the damage that it froze, whether or not the bridge's rating has.
    new = (each for each in bridge.open_findings if each not in (crossing.frozen_findings or ()))
    if any(Alert.DAMAGE_FINDING in finding_alerts(each) for each in new):
        codes.add(DoubtCode.FINDING)
    elif Alert.BARE_FINDING not in names_in(bridge.alerts):
        codes.discard(DoubtCode.FINDING)
    if crossing.inputs_are_rejected:
        codes.add(DoubtCode.REJECTED)
    if crossing.method == CrossingMethod.COMPARISON and worst_grade(bridge) >= POOR_GRADE:
        codes.add(DoubtCode.POOR_CONDITION)
    return codes


def _of_this_check(crossing: Any, bridge: Any) -> Iterator[Doubt]:
    if bridge.archived:
        yield Doubt("bridge_archived", True, lambda: _("The bridge has been archived since."))
    if _passes_over_class_of_record(crossing, bridge):
        yield Doubt("class_of_record_is_lower", True, lambda: lower_record_text(bridge))
    elif _class_has_dropped(crossing, bridge):
        yield Doubt("class_has_dropped", True, lambda: _dropped_text(bridge))
    if bridge.classification and (restrictions := bridge.classification.restrictions):
        yield Doubt(
            "restrictions",
            False,
            lambda: _("The external class has restrictions: %(text)s") % {"text": restrictions},
        )
    if signs := _exceeded_limits_t(crossing.vehicle["axle_loads_kn"], bridge):
        yield Doubt("posted_limit", False, lambda: _posted_text(signs))
    if crossing.stale:
        causes = {name: getattr(crossing, f"{name}_moved") for name in ("inputs", "rules", "engine")}
        yield Doubt(
            "check_stale", False, lambda: " ".join([_("This pre-check is stale."), stale_causes(**causes)])
        )


def _passes_over_class_of_record(crossing: Any, bridge: Any) -> bool:
    """A comparison knows only the design class. Without a rating, nothing compares a calculation either."""
    if crossing.method == CrossingMethod.COMPARISON:
        return record_is_below(bridge, crossing.frozen_design_class)
    is_external = bridge.record_basis in (RecordBasis.EXTERNAL, RecordBasis.LOAD_TEST)
    is_uncompared = crossing.method == CrossingMethod.CALCULATION and is_external and not bridge.agreement
    return is_uncompared and record_is_below(bridge, _FULL_CLASS)


def _class_has_dropped(crossing: Any, bridge: Any) -> bool:
    """Where the inputs of the check were never rated, any class but the full one may be a drop."""
    if not crossing.inputs_moved or bridge.basis not in (Basis.RATING, Basis.APPROVED):
        return False
    earlier = _FULL_CLASS if crossing.class_of_its_inputs is None else crossing.class_of_its_inputs
    return falls_short(bridge.shown_class, earlier)


def _dropped_text(bridge: Any) -> str:
    text = _("The inputs have changed since this pre-check, and the rating now gives only: %(name)s.")
    return text % {"name": bridge.shown_class or _("no class")}


def _exceeded_limits_t(axles_kn: Sequence[float], bridge: Any) -> list[float]:
    limits = ((bridge.posted_weight_limit_t, sum(axles_kn)), (bridge.posted_axle_limit_t, max(axles_kn)))
    return [limit_t for limit_t, load_kn in limits if limit_t and tonnes_of(load_kn) > limit_t]


def _posted_text(limits_t: Sequence[float]) -> str:
    limits = ", ".join(f"{number_text(each)} t" for each in limits_t)
    return _("The vehicle exceeds a posted limit: %(limits)s.") % {"limits": limits}
