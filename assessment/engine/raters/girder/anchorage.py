"""The length over which a straight bar gains its force (EN 1992-1-1, 8.4.2 and 8.4.3)."""

from ...rule_set import RuleReader
from .materials import Materials


def anchorage_m(diameter_mm: float, materials: Materials, rules: RuleReader, *, at_top: bool) -> float:
    rule = rules["girder.bond"]
    f_bd_mpa = rule["of_tensile_strength"] * rule["tensile_strength"] * materials.f_ck_mpa ** (2 / 3)
    f_bd_mpa *= (rule["at_top"] if at_top else 1.0) / rules["partial_factor.concrete"]
    if materials.f_yk_mpa <= rule["plain_up_to_mpa"]:
        f_bd_mpa *= rule["plain"]
    return float(diameter_mm / 4 * materials.f_yd_mpa / f_bd_mpa / 1000)
