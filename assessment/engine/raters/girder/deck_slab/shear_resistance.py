"""The shear resistance of one metre of slab, and the conditions of the raised factor of BASt B 181."""

from collections.abc import Iterator
from dataclasses import dataclass

from ....checks.plain_shear import PlainShear, PlainShearCoefficients, plain_shear
from ....loads.models import LoadModel
from ....result import Condition, Step, formula, message
from ....rule_set import RuleReader
from .inputs import Deck
from .slab import Face

PLAIN, RAISED = "deck_plain_rule", "deck_b181"


@dataclass(frozen=True)
class ShearResistance:
    tension: Face
    known: dict[str, float]
    found: PlainShear
    source: str

    @property
    def v_rd_kn_m(self) -> float:
        return float(self.found.v_rd_c_mpa) * self.known["d"]

    def steps(self) -> Iterator[Step]:
        """The last is the resistance."""
        found = self.found
        values = {"k": found.k, "ρ_l": found.rho_l, "σ_cp": found.sigma_cp_mpa, "v_min": found.v_min_mpa}
        known = self.known | {name: float(value) for name, value in values.items()}
        lines = [
            ("k", "min(1 + √({rule_size} / {d}); {rule_k})", ""),
            ("ρ_l", "min({a_sl} / (1000 · {d}); {rule_rho})", ""),
        ]
        stress = "max({C} · {k} · (100 · {ρ_l} · {f_ck})^(1/3); {v_min})"
        if known["n_p"]:
            lines.append(("σ_cp", "min({n_p} / {h}; {rule_stress} · {f_cd})", "N/mm²"))
            stress = f"({stress} + {{rule_k_1}} · {{σ_cp}})"
        known["rule_c_min"] = known["v_min"] / (known["k"] ** 1.5 * known["f_ck"] ** 0.5)
        lines.append(("v_min", "{rule_c_min} · {k}^1.5 · √({f_ck})", "N/mm²"))
        for symbol, expression, unit in lines:
            yield formula(symbol, expression, known, known[symbol], unit, "DIN EN 1992-2/NA, 6.2.2")
        yield formula("v_Rd", f"{stress} · {{d}}", known, self.v_rd_kn_m, "kN/m", self.source)


def shear_resistance(
    deck: Deck, y_m: float, tension: Face, coefficients: PlainShearCoefficients, source: str
) -> ShearResistance:
    """Only bars that reach past the section by d and their full anchorage count. Tendons add σ_cp only."""
    slab, materials = deck.slab, deck.materials
    h_m, shift_m = slab.thickness_m(y_m), slab.least_depth_m(y_m)
    anchored = [bars for bars in slab.bars(tension) if bars.anchored_share(y_m, shift_m) == 1]
    area_mm2_m = sum(bars.area_mm2_m for bars in anchored)
    if area_mm2_m:
        cover_m = sum(bars.area_mm2_m * bars.axis_cover_m for bars in anchored) / area_mm2_m
    else:
        cover_m = max(bars.axis_cover_m for bars in slab.bars(tension) or slab.top_bars)
    known = {
        "d": 1000 * (h_m - cover_m),
        "h": 1000 * h_m,
        "a_sl": float(area_mm2_m),
        "n_p": deck.factors.prestress * slab.tendons.force_kn_m if slab.tendons else 0.0,
        "f_ck": materials.f_ck_mpa,
        "f_cd": materials.f_cd_mpa,
        "C": coefficients.c_rd_c,
        "rule_size": coefficients.size_mm,
        "rule_k": coefficients.greatest_size_factor,
        "rule_rho": coefficients.greatest_steel_ratio,
        "rule_stress": coefficients.greatest_stress_to_f_cd,
        "rule_k_1": coefficients.k_1,
    }
    found = plain_shear(
        f_ck_mpa=materials.f_ck_mpa,
        f_cd_mpa=materials.f_cd_mpa,
        d_mm=known["d"],
        rho_l=area_mm2_m / (1000 * known["d"]),
        sigma_cp_mpa=known["n_p"] / known["h"],
        coefficients=coefficients,
    )
    return ShearResistance(tension, known, found, source)


def raised_factor_conditions(deck: Deck, model: LoadModel, rules: RuleReader) -> list[Condition]:
    """Those on the whole deck. Thickness and the wheels' share are judged section by section."""
    wheel_kn = rules["deck.raised_shear_factor"]["wheel_kn"]
    heaviest_kn = max(max(lane.vehicle.axle_loads_kn) for case in model.cases for lane in case.lanes) / 2
    return [
        Condition(RAISED, message("deck_has_two_webs"), deck.slab.shape.web_count == 2),
        Condition(RAISED, message("deck_is_square"), deck.is_square),
        Condition(RAISED, message("deck_bars_are_ribbed"), deck.bars_ribbed),
        Condition(
            RAISED,
            message("deck_wheel_as_calibrated", name=model.name, wheel_kn=wheel_kn),
            heaviest_kn == wheel_kn,
        ),
    ]
