"""Girders that hang in a cross-girder, after Thoma, Seelhofer and Büeler (AGB 2008/002, 2014)."""

from assessment.engine import Rule

_THOMA = "Thoma et al. 2014"


def rules() -> dict[str, Rule]:
    # The corbel's limit is a share of the cross-girder's depth; the zone, of each member's effective depth.
    hangers = {"corbel_up_to": 0.5, "zone": 0.5, "least_share_in_cross_girder": 0.7}
    return {
        "indirect_support.admitted_methods": Rule(["full_suspension", "combined_paths"], "traglast", "added"),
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
