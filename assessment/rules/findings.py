"""What holds for all kinds: the purpose of the set, and the stability score S of an open finding."""

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .shapes import Flag, Number, Shape


def rules() -> dict[str, Rule]:
    return {
        "for_comparison_with_tgl": Rule(False, "traglast", "added"),
        "findings.warning_from_stability": Rule(2, "traglast", "added"),
        "findings.no_class_from_stability": Rule(4, "traglast", "added"),
    }


TOPIC = _("General rules")
SHAPES: dict[str, Shape] = {
    "for_comparison_with_tgl": Flag(
        _("Results say that they only serve the comparison with GDR bridge books")
    ),
    "findings.warning_from_stability": Number(
        _("Score S from which a finding without a damage is warned of"), 2, 4, whole=True
    ),
    "findings.no_class_from_stability": Number(_("Score S from which no class is issued"), 2, 4, whole=True),
}
