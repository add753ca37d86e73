"""A presumption in the reader's language. Whoever shows these words calls them presumed."""

from typing import Any

from django.utils.formats import number_format
from django.utils.translation import gettext as _

from inventory.descriptions import KINDS

from . import Presumption
from .design_loads import UNKNOWN
from .priority import Summand
from .weaknesses import WEAKNESSES


def design_text(design_range: str) -> str:
    """Of `DesignLoads.range`."""
    lowest, _dash, highest = design_range.partition("-")
    if lowest != UNKNOWN:
        return _("%(lowest)s to %(highest)s") % {"lowest": lowest, "highest": highest} if highest else lowest
    if highest:
        return _("unknown, at most %(highest)s") % {"highest": highest}
    return _("unknown, mostly up to 24 t")


def kinds_text(presumed: Presumption) -> str:
    return ", ".join(_(KINDS[kind].label) for kind in presumed.kinds)


def summand_text(summand: Summand, bridge: Any) -> str:
    match summand.code:
        case "year_built" if bridge.year_built is None:
            return _("year not known")
        case "year_built":
            return _("built in %(year)s") % {"year": bridge.year_built}
        case "load_index":
            return _("official index %(index)s") % {"index": bridge.load_index}
        case "condition_grade":
            return _("grade %(grade)s") % {"grade": number_format(bridge.condition_grade, 1)}
        case "road_class":
            return str(bridge.get_road_class_display())
    return str(WEAKNESSES[summand.code].title)


def points_text(presumed: Presumption, bridge: Any) -> str:
    """Such as `built in 1965 (2) + presumed: few stirrups (3)`."""

    def added(*, are_flags: bool) -> str:
        summands = (each for each in presumed.summands if (each.code in WEAKNESSES) == are_flags)
        return " + ".join(f"{summand_text(each, bridge)} ({each.points})" for each in summands)

    flags = added(are_flags=True)
    return " + ".join(
        filter(None, (added(are_flags=False), flags and _("presumed: %(flags)s") % {"flags": flags}))
    )


def lacking_text(presumed: Presumption, bridge: Any) -> str:
    if not presumed.lacking:
        return ""
    names = ", ".join(str(bridge._meta.get_field(name).verbose_name) for name in presumed.lacking)
    return _("Not known, and so taken at its worst: %(names)s.") % {"names": names}
