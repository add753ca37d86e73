"""The weaknesses that bridges of some years and types often have, and what a description says of them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext_lazy as _

from .listed import BEAMS, BEAMS_AND_SLABS, CONCRETE, Listed

_Structure = Mapping[str, Any]
# The rules for coupling joints changed in 1979/80.
_COUPLING_RULES_YEAR = 1980


@dataclass(frozen=True)
class Weakness:
    title: Any
    look_up: Any
    points: int
    is_possible: Callable[[Listed], bool]


def _is_prestressed_deck(listed: Listed) -> bool:
    return listed.material == "prestressed" and listed.form in BEAMS_AND_SLABS


# The years mostly allow three between a new rule and the completion of a bridge.
WEAKNESSES: Mapping[str, Weakness] = {
    "stress_corrosion": Weakness(
        _("prestressing steel prone to stress corrosion"),
        _("Look up the steel’s grade and works: Hennigsdorf, Sigma and Neptun can fail without warning."),
        4,
        lambda it: it.material == "prestressed" and it.built_until(west=1981, east=1993),
    ),
    "few_stirrups": Weakness(
        _("few stirrups"),
        _("Look up the stirrups of the webs in the reinforcement drawings."),
        3,
        lambda it: it.material == "prestressed" and it.form in BEAMS and it.built_until(west=1969, east=1979),
    ),
    "coupling_joints": Weakness(
        _("old coupling joints"),
        _("Look up whether it was built in sections, and whether the couplers were checked for fatigue."),
        3,
        lambda it: _is_prestressed_deck(it) and it.reaches(60) and it.built(until=1982),
    ),
    "no_temperature_gradient": Weakness(
        _("designed without a temperature gradient"),
        _("Look up whether it is continuous, and whether the calculation has a temperature difference."),
        2,
        lambda it: _is_prestressed_deck(it) and it.reaches(30) and it.built(until=1982),
    ),
    "old_shear_rules": Weakness(
        _("old rules for shear"),
        _("Look up the stirrups and bent-up bars near the supports."),
        2,
        lambda it: (
            it.material == "reinforced" and it.form in (*BEAMS_AND_SLABS, "frame") and it.built(until=1976)
        ),
    ),
    "half_joints": Weakness(
        _("half joints"),
        _("Look for hinges within the spans, where corrosion stays hidden."),
        2,
        lambda it: it.material in CONCRETE and it.form in BEAMS and it.reaches(40) and it.built(until=1970),
    ),
    "steel_fatigue": Weakness(
        _("fatigue or buckling of steel"),
        _("Look up the welded details, cracks in the inspection reports, and the check of buckling."),
        2,
        lambda it: (
            it.material in ("steel", "composite") and it.form in BEAMS_AND_SLABS and it.built(until=1982)
        ),
    ),
    "voided_slab": Weakness(
        _("voids in the slab"),
        _("Look for void formers in the cross-section: their webs are thin, and they can hold water."),
        1,
        lambda it: (
            it.material in CONCRETE
            and it.form == "slab"
            and it.reaches(15)
            and it.built(since=1955, until=1982)
        ),
    ),
    "bt_girders": Weakness(
        _("precast BT girders"),
        _("Look up the series of the girders, and their catalogue class."),
        1,
        lambda it: _is_prestressed_deck(it) and it.in_east and it.built(since=1966, until=1979),
    ),
    "alkali_silica": Weakness(
        _("alkali-silica reaction"),
        _("Have inspectors look for map cracking and gel."),
        0,
        lambda it: (
            it.material in CONCRETE
            and (
                (it.in_state("SH", "HH", "HB", "NI") and it.built(since=1960, until=1977))
                or (it.in_east and it.built(since=1960, until=1993))
            )
        ),
    ),
}


def possible_weaknesses(listed: Listed, structure: _Structure | None) -> tuple[str, ...]:
    """Less those that the description rules out."""
    if listed.material is None:
        return ()
    known = weaknesses_on_record(structure)
    return tuple(
        code for code, each in WEAKNESSES.items() if known.get(code, True) and each.is_possible(listed)
    )


def weaknesses_on_record(structure: _Structure | None) -> dict[str, bool]:
    """For each weakness that a description settles: whether the bridge has it."""
    if not structure:
        return {}
    kind, prestressing = structure["kind"], structure.get("prestressing") or {}
    origin, joints_m = structure.get("steel_origin"), prestressing.get("coupling_joints_m")
    is_sound = prestressing.get("coupling_joints_checked") or (
        (structure.get("design_year") or 0) >= _COUPLING_RULES_YEAR
    )
    is_simple = structure.get("continuous") is False or len(structure.get("spans_m") or ()) == 1
    known = {
        "stress_corrosion": origin == "hennigsdorf" if origin else prestressing.get("susceptible"),
        "coupling_joints": False
        if is_sound or kind == "girder_row"
        else None
        if joints_m is None
        else bool(joints_m),
        "no_temperature_gradient": False if kind == "girder_row" or (is_simple and kind != "frame") else None,
        "half_joints": False if structure.get("hinges_m") == [] else None,
        "voided_slab": None if kind == "outline" else False,
        "bt_girders": None if kind == "outline" else kind == "girder_row",
    }
    return {code: has_it for code, has_it in known.items() if has_it is not None}
