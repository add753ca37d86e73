"""The equilibrium of a section at its bending resistance, worked out anew from its neutral axis."""

from collections.abc import Sequence
from itertools import accumulate

from ..checks.section import Section, Steel
from .working import Working

SECTION_SOURCE = "DIN EN 1992-1-1, 6.1"
_BLOCK_SOURCE = "DIN EN 1992-1-1, 3.1.7"


def add_compression_zone(lines: Working, section: Section, x_m: float, symbols: Sequence[str]) -> None:
    """Up to F_c and its depth a. Each change of width adds or takes away a block of its own."""
    strains, known = section.strains, lines.known
    known |= {"f_cd": section.f_cd_mpa, "rule_peak": 1000 * strains.peak}
    known |= {"rule_crushing": 1000 * strains.crushing, "rule_steel": 1000 * strains.steel}
    depths_m = {f"d_{name}": steel.depth_m for name, steel in zip(symbols, section.steel, strict=True)}
    known |= depths_m
    lowest = max(depths_m, key=depths_m.__getitem__)
    lines.add("x_u", "", x_m, "m")
    strain, expression = strains.crushing, ""
    if depths_m[lowest] > x_m:
        strain = min(strain, strains.steel * x_m / (depths_m[lowest] - x_m))
        expression = f"min({{rule_crushing}}; {{rule_steel}} · {{x_u}} / ({{{lowest}}} − {{x_u}}))"
    lines.add("ε_c", expression, 1000 * strain, "‰")

    edges_m = accumulate((thickness_m for _, thickness_m in section.rectangles_m), initial=0.0)
    forces, moments, area_m2, moment_m3 = list[str](), list[str](), 0.0, 0.0
    above, above_m = "", 0.0
    for (width_m, thickness_m), edge_m in zip(section.rectangles_m, edges_m, strict=False):
        if not thickness_m or edge_m >= x_m or (forces and width_m == above_m):
            continue
        n = str(len(forces) + 1) if forces else ""
        own = f"b_{n or 'eff'}"
        known[own], known[f"h_{n}"] = width_m, edge_m
        width, depth, start = f"{{{own}}}", "{x_u}", ""
        if n:
            width, depth, start = f"({width} − {{{above}}})", f"({{x_u}} − {{h_{n}}})", f"{{h_{n}}} + "
            lines.add(f"ε_u{n}", f"{{ε_c}} · {depth} / {{x_u}}", 1000 * strain * (x_m - edge_m) / x_m, "‰")
        fullness, centre = _add_block(lines, n, strain * (x_m - edge_m) / x_m / strains.peak)
        forces.append(f"{{α_R{n}}} · {width} · {depth}")
        moments.append(f"{forces[-1]} · ({start}{{k_a{n}}} · {depth})")
        block_m2 = fullness * (width_m - above_m) * (x_m - edge_m)
        area_m2, moment_m3 = area_m2 + block_m2, moment_m3 + block_m2 * (edge_m + centre * (x_m - edge_m))
        above, above_m = own, width_m
    area, centroid = forces[0], "{k_a} · {x_u}"
    if len(forces) > 1:
        area, centroid = f"({' + '.join(forces)})", f"1000 · {{f_cd}} · ({' + '.join(moments)}) / {{F_c}}"
    lines.add("F_c", f"1000 · {{f_cd}} · {area}", 1000 * section.f_cd_mpa * area_m2, "kN")
    lines.add("a", centroid, moment_m3 / area_m2, "m")


def add_bonded_stress(lines: Working, name: str, steel: Steel) -> float:
    """After the compression zone. `name` starts with s for bars, and with p for tendons."""
    known, kind = lines.known, name[0]
    strength = "f_yd" if kind == "s" else "f_pd"
    known[strength], known[f"E_{kind}"] = steel.yield_mpa, steel.modulus_mpa
    known[f"σ_0,{name}"] = stress_mpa = steel.prestrain * steel.modulus_mpa
    x_m = float(known["x_u"])
    stress_mpa += steel.modulus_mpa * float(known["ε_c"]) / 1000 * (steel.depth_m - x_m) / x_m
    elastic = f"{{E_{kind}}} · {{ε_c}} / 1000 · ({{d_{name}}} − {{x_u}}) / {{x_u}}"
    elastic = f"{{σ_0,{name}}} + {elastic}" if steel.prestrain else elastic
    expression = f"min({elastic}; {{{strength}}})" if stress_mpa > 0 else f"max({elastic}; −{{{strength}}})"
    stress_mpa = min(max(stress_mpa, -steel.yield_mpa), steel.yield_mpa)
    lines.add(f"σ_{name}", expression, stress_mpa, "N/mm²")
    return stress_mpa


def _add_block(lines: Working, n: str, u: float) -> tuple[float, float]:
    """Of the parabola and rectangle. `u` is the strain at the block's edge over that at the peak."""
    strain, peak = f"{{ε_u{n}}}" if n else "{ε_c}", "{rule_peak}"
    if u <= 1:
        fullness, centre = u - u**2 / 3, (4 - u) / (12 - 4 * u)
        of_fullness = f"{strain} / {peak} − ({strain} / {peak})² / 3"
        of_centre = f"(4 · {peak} − {strain}) / (12 · {peak} − 4 · {strain})"
    else:
        fullness = 1 - 1 / (3 * u)
        centre = 1 - (1 / 2 - 1 / (12 * u**2)) / fullness
        of_fullness = f"1 − {peak} / (3 · {strain})"
        of_centre = f"1 − (6 − ({peak} / {strain})²) / (12 · {{α_R{n}}})"
    lines.add(f"α_R{n}", of_fullness, fullness, "", _BLOCK_SOURCE)
    lines.add(f"k_a{n}", of_centre, centre, "", _BLOCK_SOURCE)
    return fullness, centre
