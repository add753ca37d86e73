"""Strength and weight of a ring: as entered, or from the rule set's tables."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from inventory.descriptions.arch import Arch
from inventory.descriptions.arch_material import ArchMaterial, Ring

from ...outcome import Outcome
from ...result import Step, message
from ...rule_set import RuleReader
from ..materials import characteristic_strength_mpa, concrete_modulus_mpa

_MORTAR_GROUPS = ("I", "II", "IIa", "III", "IIIa")


@dataclass(frozen=True)
class Strength:
    permissible: Step
    bond_mpa: float

    @property
    def permissible_kpa(self) -> float:
        return 1000 * self.permissible.value


@dataclass(frozen=True)
class UnitWeights:
    """In kN/m³."""

    ring: float
    fill: float
    surfacing: float


def read_unit_weights(arch: Arch, rules: RuleReader, outcome: Outcome) -> tuple[UnitWeights, ...]:
    """Weight steadies an arch but stresses it, so an unknown one is taken at both ends of its range."""

    ends = partial(_weight_range, rules=rules, outcome=outcome)
    ring = material_weights(arch.ring, "structure.ring", rules, outcome)
    fill = ends(
        "structure.fill.unit_weight_kn_m3", arch.fill.unit_weight_kn_m3, f"{arch.fill.type or 'loose'}_fill"
    )
    surfacing = fill
    if arch.surfacing.thickness_m:
        surfacing = ends("structure.surfacing.unit_weight_kn_m3", arch.surfacing.unit_weight_kn_m3, "asphalt")
    return tuple(dict.fromkeys(UnitWeights(*weights) for weights in zip(ring, fill, surfacing, strict=True)))


def material_weights(
    entered: ArchMaterial, path: str, rules: RuleReader, outcome: Outcome
) -> Sequence[float]:
    """The lowest and the highest."""
    name = entered.stone or ("brick" if entered.masonry == "brick" else entered.material or "masonry")
    return _weight_range(f"{path}.unit_weight_kn_m3", entered.unit_weight_kn_m3, name, rules, outcome)


def _weight_range(
    path: str, entered: float | None, material: str, rules: RuleReader, outcome: Outcome
) -> Sequence[float]:
    if entered is not None:
        return entered, entered
    ranges = rules["unit_weights_kn_m3"]
    low, high = ranges.get(material, ranges["masonry"])
    if low == high:
        outcome.assume(path, None, float(low))
    else:
        outcome.assumptions.append(message("unit_weight_range", field=path, low_kn_m3=low, high_kn_m3=high))
    return low, high


def read_modulus_mpa(
    entered: ArchMaterial, path: str, permissible_mpa: float, rules: RuleReader, outcome: Outcome
) -> float:
    if entered.modulus_mpa is not None:
        return entered.modulus_mpa
    grade = entered.concrete if entered.material != "masonry" else None
    if grade and (f_ck_mpa := characteristic_strength_mpa(grade, rules)):
        derived_mpa = concrete_modulus_mpa(f_ck_mpa, rules)
    else:
        ratios = rules["arch.modulus_to_stress"]
        derived_mpa = permissible_mpa * ratios["brick" if entered.masonry == "brick" else "other"]
    return outcome.assume(f"{path}.modulus_mpa", None, float(round(derived_mpa)))


def read_strength(ring: Ring, rules: RuleReader, outcome: Outcome) -> Strength:
    """A reinforced ring has no permissible stress, and gets a stand-in."""
    bonds_mpa = rules["arch.punching_bond_mpa"]
    if ring.mortar_group is None:
        outcome.assumptions.append(message("bond_assumed", bond_mpa=bonds_mpa["unknown"]))
    stress = (
        _stress(1.0, "") if ring.is_reinforced else permissible_stress(ring, "structure.ring", rules, outcome)
    )
    return Strength(stress, bonds_mpa[ring.mortar_group or "unknown"])


def permissible_stress(ring: ArchMaterial, path: str, rules: RuleReader, outcome: Outcome) -> Step:
    if ring.permissible_stress_mpa is not None:
        return _stress(ring.permissible_stress_mpa, "")
    if ring.concrete is not None and ring.material != "masonry":
        derived = _of_concrete(ring.concrete, path, rules, outcome)
    elif ring.masonry is not None and ring.material in ("masonry", None):
        derived = _of_masonry(ring, ring.masonry, path, rules, outcome)
    else:
        outcome.missing.append(message("missing_strength", field=f"{path}.permissible_stress_mpa"))
        derived = None
    if derived is None:
        return _stress(1.0, "")
    outcome.assumptions.append(message("stress_derived", stress_mpa=derived.value, source=derived.source))
    return derived


def _stress(value_mpa: float, source: str, expression: str = "", **inputs: float) -> Step:
    return Step("σ_perm", expression, inputs, value_mpa, "N/mm²", source)


def concrete_strength_mpa(grade: str, rules: RuleReader) -> float | None:
    """β_R. An older or newer grade counts as the best one of DIN 1045 (1978) that it reaches."""
    f_ck_mpa = characteristic_strength_mpa(grade, rules) or 0.0
    reached_mpa = [
        strength_mpa
        for name, strength_mpa in rules["arch.concrete_design_strength_mpa"].items()
        if rules["concrete.f_ck_mpa"][name] <= f_ck_mpa
    ]
    return max(reached_mpa, default=None)


def _of_concrete(grade: str, path: str, rules: RuleReader, outcome: Outcome) -> Step | None:
    if (beta_r := concrete_strength_mpa(grade, rules)) is None:
        outcome.missing.append(message("strength_not_tabulated", field=f"{path}.permissible_stress_mpa"))
        return None
    gamma = rules["arch.plain_concrete_safety"]
    return _stress(
        beta_r / gamma,
        rules.source("arch.plain_concrete_safety"),
        "{β_R} / {γ}",
        β_R=beta_r,
        γ=gamma,
    )


def _of_masonry(
    ring: ArchMaterial, masonry: str, path: str, rules: RuleReader, outcome: Outcome
) -> Step | None:
    strength_mpa = ring.stone_strength_mpa
    if strength_mpa is None and ring.stone is not None and masonry != "brick":
        least_mpa = rules["arch.least_stone_strength_mpa"][ring.stone]
        strength_mpa = outcome.assume(f"{path}.stone_strength_mpa", None, float(least_mpa))
    if strength_mpa is None:
        outcome.lack(f"{path}.stone_strength_mpa")
    if ring.mortar_group is None:
        outcome.lack(f"{path}.mortar_group")
    if strength_mpa is None or ring.mortar_group is None:
        return None
    key = f"arch.permissible_stress_mpa.{masonry}"
    # The tables skip pairs that are not built. A weaker stone or mortar is then on the safe side.
    groups = _MORTAR_GROUPS[: _MORTAR_GROUPS.index(ring.mortar_group) + 1]
    rows = [row for least_mpa, row in rules[key].items() if float(least_mpa) <= strength_mpa]
    basic_mpa = max((row[group] for row in rows for group in groups if group in row), default=None)
    if basic_mpa is None:
        outcome.missing.append(message("strength_not_tabulated", field=f"{path}.permissible_stress_mpa"))
        return None
    if masonry != "brick":
        wide = rules["arch.wide_joints"]
        if ring.joint_width_mm is None:
            outcome.assumptions.append(message("joints_not_wide", width_mm=wide["above_mm"]))
        elif ring.joint_width_mm > wide["above_mm"]:
            factor = wide["factor"]
            return _stress(
                factor * basic_mpa,
                rules.source(key),
                "{rule_factor} · {σ_0}",
                rule_factor=factor,
                σ_0=basic_mpa,
            )
    return _stress(basic_mpa, rules.source(key))
