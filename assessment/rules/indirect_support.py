"""Girders that hang in a cross-girder, after Thoma, Seelhofer and Büeler (AGB 2008/002, 2014)."""

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .shapes import Number, Record, Selection, Shape

_THOMA = "Thoma et al. 2014"


def rules() -> dict[str, Rule]:
    # The corbel's limit is a share of the cross-girder's depth; the zone, of each member's effective depth.
    hangers = {"corbel_up_to": 0.5, "zone": 0.5, "least_share_in_cross_girder": 0.7}
    return {
        "indirect_support.admitted_methods": Rule(["full_suspension"], "traglast", "added"),
        "indirect_support.hangers": Rule(hangers, f"{_THOMA}, 2.1.10", "confirmed"),
        # Shares of f_cd.
        "indirect_support.stress_limits": Rule(
            {"strut": 0.75, "node_in_compression": 1.1, "node_with_ties": 0.75},
            "DIN EN 1992-2/NA, 6.5",
            "unchecked",
        ),
        # West German bridges; inferred from the recommendations of 1971.
        "indirect_support.full_hangers_since": Rule(1972, f"traglast ({_THOMA}, 2)", "added"),
        # Level B presumes members of about the same depth.
        "indirect_support.greatest_difference_in_depth": Rule(0.15, "traglast", "added"),
        "indirect_support.corbel_lever_arm_to_depth": Rule(0.85, "traglast", "added"),
        "indirect_support.greatest_compression_zone": Rule(0.45, "EN 1992-1-1, 5.6.3", "unchecked"),
    }


TOPIC = _("Indirect supports")
SHAPES: dict[str, Shape] = {
    "indirect_support.admitted_methods": Selection(
        _("Admitted methods for indirect supports"), ["full_suspension", "combined_paths"], least=1
    ),
    "indirect_support.hangers": Record(
        _("Hanger reinforcement"),
        {
            "corbel_up_to": Number(
                _("Offset up to which a corbel carries, over the cross-girder's depth"), 0, 1
            ),
            "zone": Number(_("Reach of the zone for hangers, over the effective depth"), 0, 1),
            "least_share_in_cross_girder": Number(_("Least share in the cross-girder"), 0.1, 1),
        },
    ),
    "indirect_support.stress_limits": Record(
        _("Stress limits, as shares of f_cd"),
        {
            "strut": Number(_("Strut"), 0.2, 1),
            "node_in_compression": Number(_("Node in compression"), 0.2, 3),
            "node_with_ties": Number(_("Node with ties"), 0.2, 1.5),
        },
    ),
    "indirect_support.full_hangers_since": Number(
        _("Year of design before which few hangers are suspected"), 1900, 2100, whole=True
    ),
    "indirect_support.greatest_difference_in_depth": Number(
        _("Greatest relative difference in depth for level B"), 0, 0.5
    ),
    "indirect_support.corbel_lever_arm_to_depth": Number(_("Greatest lever arm z/d of a corbel"), 0.5, 0.95),
    "indirect_support.greatest_compression_zone": Number(
        _("Greatest compression zone x/d of the cross-girder"), 0.1, 0.7
    ),
}
