"""One girder at its transition section: as entered, or borrowed from one of the report's two types."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from inventory.descriptions.girder_row import GirderRow

from ...arrays import Floats
from ...checks.principal_stress import Stresses
from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader

# A span this near that of a type is that type.
_SAME_SPAN_M = 0.05


@dataclass(frozen=True)
class Girder:
    """Stresses are in N/mm², with compression negative."""

    span_m: float
    transition_m: float
    height_m: float
    centroid_m: float
    second_moment_m4: float
    torsion_constant_m4: float
    torsion_modulus_m3: float
    top_mpa_per_knm: float
    bottom_mpa_per_knm: float
    shear_mpa_per_kn: float
    prestress_top_mpa: float
    prestress_bottom_mpa: float
    prestress_shear_kn: float
    # From the original permanent load.
    permanent_top_mpa: float
    permanent_bottom_mpa: float
    permanent_kn_m: float

    def at_centroid(self, top: float, bottom: float) -> float:
        return bottom + (top - bottom) * self.centroid_m / self.height_m

    def stresses(self, m_knm: Floats, q_kn: Floats, m_t_knm: Floats) -> Stresses:
        sigma = m_knm * self.at_centroid(-self.top_mpa_per_knm, self.bottom_mpa_per_knm)
        return Stresses(sigma, q_kn * self.shear_mpa_per_kn, m_t_knm / self.torsion_modulus_m3 / 1000)

    def prestress(self, remaining: Floats) -> Stresses:
        sigma = self.at_centroid(self.prestress_top_mpa, self.prestress_bottom_mpa)
        return Stresses(
            sigma * remaining, self.prestress_shear_kn * self.shear_mpa_per_kn * remaining, 0 * remaining
        )

    def permanent(self, extra_kn_m: Floats) -> Stresses:
        moment_m2, shear_m = _unit_forces(self.span_m, self.transition_m)
        added = self.stresses(
            extra_kn_m * moment_m2, (self.permanent_kn_m + extra_kn_m) * shear_m, 0 * extra_kn_m
        )
        sigma = self.at_centroid(self.permanent_top_mpa, self.permanent_bottom_mpa)
        return Stresses(sigma + added.sigma, added.tau_q, added.tau_t)


def read_girder(row: GirderRow, series: str, span_m: float, rules: RuleReader, outcome: Outcome) -> Girder:
    name = rules["girder_row.related_type"][series]
    printed = rules[f"girder_row.type.{name}"]
    own = {
        **{f"section.{field}": value for field, value in row.section},
        **{f"prestress.{field}": value for field, value in row.prestress},
        "permanent_load_kn_m": row.permanent_load_kn_m,
    }
    borrowed = [path for path, value in own.items() if value is None]
    _note_borrowing(borrowed, printed, series == name, span_m, rules, outcome)
    if name == "BT 50" and None in (row.section.torsion_constant_m4, row.section.shear_area_m2):
        outcome.assumptions.append(message("bt_50_estimates"))

    def value(path: str, source: Mapping[str, Any] = printed) -> float:
        return float(source[path.partition(".")[2]] if own[path] is None else own[path])

    height_m, centroid_m, second_moment_m4 = (
        value(f"section.{each}") for each in ("height_m", "centroid_m", "second_moment_m4")
    )
    if centroid_m >= height_m:
        outcome.lack(
            "structure.section.height_m" if row.section.height_m is None else "structure.section.centroid_m"
        )
    top, bottom = printed["top_mpa_per_knm"], printed["bottom_mpa_per_knm"]
    is_printed_section = (row.section.height_m, row.section.centroid_m, row.section.second_moment_m4) == (
        None,
    ) * 3
    if not is_printed_section:
        top, bottom = (arm_m / second_moment_m4 / 1000 for arm_m in (height_m - centroid_m, centroid_m))

    printed_transition_m = rules["girder_row.transition_m"][name]
    transition_m = row.section.transition_m or printed_transition_m
    printed_moment_m2, printed_shear_m = _unit_forces(printed["span_m"], printed_transition_m)
    permanent_kn_m = row.permanent_load_kn_m or sum(printed["shears_kn"]) / printed_shear_m
    moment_m2 = _unit_forces(span_m, transition_m)[0]
    top_mpa, bottom_mpa = -top * permanent_kn_m * moment_m2, bottom * permanent_kn_m * moment_m2
    if is_printed_section and row.permanent_load_kn_m is None:
        later_knm, scale = sum(printed["later_moments_knm"]), moment_m2 / printed_moment_m2
        top_mpa = scale * (printed["own_weight_top_mpa"] - top * later_knm)
        bottom_mpa = scale * (printed["own_weight_bottom_mpa"] + bottom * later_knm)
    shear_area_m2 = row.section.shear_area_m2
    return Girder(
        span_m=span_m,
        transition_m=transition_m,
        height_m=height_m,
        centroid_m=centroid_m,
        second_moment_m4=second_moment_m4,
        torsion_constant_m4=value("section.torsion_constant_m4"),
        torsion_modulus_m3=value("section.torsion_modulus_m3"),
        top_mpa_per_knm=top,
        bottom_mpa_per_knm=bottom,
        shear_mpa_per_kn=printed["shear_mpa_per_kn"] if shear_area_m2 is None else 0.001 / shear_area_m2,
        prestress_top_mpa=value("prestress.top_stress_mpa", printed["prestress"]),
        prestress_bottom_mpa=value("prestress.bottom_stress_mpa", printed["prestress"]),
        prestress_shear_kn=value("prestress.shear_kn", printed["prestress"]),
        permanent_top_mpa=top_mpa,
        permanent_bottom_mpa=bottom_mpa,
        permanent_kn_m=permanent_kn_m,
    )


def _note_borrowing(
    paths: list[str],
    printed: Mapping[str, Any],
    same_series: bool,
    span_m: float,
    rules: RuleReader,
    outcome: Outcome,
) -> None:
    if not paths:
        return
    shortest_m, longest_m = printed["spans_made_m"]
    if same_series and abs(span_m - printed["span_m"]) <= _SAME_SPAN_M:
        outcome.assumptions.append(message("built_in_girder", name=printed["name"]))
    elif rules["girder_row.least_span_to_length"] * shortest_m <= span_m <= longest_m:
        outcome.warnings.extend(
            message(
                "values_borrowed", field=f"structure.{group}", name=printed["name"], span_m=printed["span_m"]
            )
            for group in dict.fromkeys(path.partition(".")[0] for path in paths)
        )
    else:
        outcome.reasons.append(message("span_outside_series", from_m=shortest_m, to_m=longest_m))
        for path in paths:
            outcome.lack(f"structure.{path}")


def _unit_forces(span_m: float, section_m: float) -> tuple[float, float]:
    """Moment and shear from a unit line load."""
    return section_m * (span_m - section_m) / 2, span_m / 2 - section_m
