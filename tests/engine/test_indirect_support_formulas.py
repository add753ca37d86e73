"""The joint of girder and cross-girder against Thoma, Seelhofer and Büeler, "Indirekt gelagerte
Betonbrücken", AGB 2008/002, 2014, section 4, and against a linear programme of the same conditions."""

import math
from itertools import product
from random import Random

import numpy as np
import pytest
from scipy.optimize import brentq, linprog
from scipy.sparse import block_diag

from assessment.engine.checks import indirect_support as formulas
from assessment.engine.checks.indirect_support import Joint, JointForces, bar_force_kn, turned_kn_m
from tests.validation import sources

# An invented inner support. The fan's foot is made so strong that it stays out of the comparison.
EXAMPLE = {
    "hangers_kn": 1200,
    "strut_limit_kpa": 12750,
    "node_limit_kpa": 1e9,
    "cross_girder_thickness_m": 1.0,
    "cross_girder_net_thickness_m": 1.0,
    "cross_girder_lever_arm_m": 1.6,
    "cross_girder_stirrups_kn_m": 1900,
    "tie_backs_kn_m": 700,
    "band_m": 1.6,
    "band_centre_m": 0.8,
    "tendon_kn": 0,
    "tendon_height_m": 0.4,
    "deviation_kn_m": 160,
    "web_bars_kn": 0,
    "web_bars_at_tendon_kn": 0,
    "node_height_m": 0.2,
    "top_chord_kn": 8000,
    "anchorage_kn": math.inf,
    "lever_arm_m": 1.6,
    "net_width_m": 0.5,
    "net_width_at_joint_m": 0.5,
    "stirrups_kn_m": 950,
}


def field(values, force_kn, hogging_knm=0.0, share=0.5, level=formulas.combined_paths):
    joint = Joint(**{name: np.array([float(value)]) for name, value in values.items()})
    shears_kn = force_kn * np.array([[share], [1 - share]])
    return level(joint, JointForces(shears_kn, np.array([hogging_knm]), np.array([1.75]), np.array([1.75])))


def limit(field_at):
    return brentq(lambda factor: min(field_at(factor).utilisation[0], 9) - 1 - 1e-7, 1e-6, 50)


@pytest.mark.parametrize(
    ("legs", "diameter_mm", "stress_mpa", "spacing_m", "printed"),
    [
        pytest.param(4, 8, 610, 1, 123, id="4.2.2: hangers, kN"),
        pytest.param(2, 8, 610, 1, 61, id="4.2.3: end stirrup, kN"),
        pytest.param(2, 8, 610, 0.2, 307, id="4.2.3: stirrups, kN/m"),
        pytest.param(8, 8, 610, 1, 245, id="4.2.2: chord, kN"),
        pytest.param(6, 10, 531, 1, 250, id="4.3.2: hangers, kN"),
        pytest.param(2, 10, 531, 0.15, 556, id="4.3.2: stirrups, kN/m"),
    ],
)
def test_steel_forces(legs, diameter_mm, stress_mpa, spacing_m, printed, request, compare):
    found_kn = bar_force_kn(legs=legs, diameter_mm=diameter_mm, stress_mpa=stress_mpa)
    compare(sources.THOMA, request.node.callspec.id, found_kn / spacing_m, printed, abs=0.5)


def test_the_chord_with_its_tendon_of_section_4_2_3(compare):
    bars_kn = bar_force_kn(legs=8, diameter_mm=8, stress_mpa=610)
    found_kn = bars_kn + bar_force_kn(legs=18, diameter_mm=7, stress_mpa=1765)
    compare(sources.THOMA, "4.2.3: chord with its tendon, kN", found_kn, 1468, abs=0.5)


def test_tie_backs_count_by_their_band_or_their_spacing_whichever_gives_less(compare):
    # 4.2.2 prints 772 kN/m. Its band of 0.365 m is inferred from the end stirrup.
    given = {"layer_kn": bar_force_kn(legs=2, diameter_mm=10, stress_mpa=596), "layers": 3, "band_m": 0.365}
    compare(
        sources.THOMA,
        "4.2.2: tie-backs by their band, kN/m",
        formulas.tie_backs_kn_m(**given, spacing_m=0.1),
        772,
        abs=4,
    )
    found_kn_m = formulas.tie_backs_kn_m(**given, spacing_m=0.15)
    assert found_kn_m == pytest.approx(93.62 / 0.15, abs=0.1)
    reason = (
        "The report spreads the tie-backs over their band. A rating takes their spacing if that gives less."
    )
    compare(sources.THOMA, "4.2.2: tie-backs at 150 mm, kN/m", found_kn_m, 772, abs=4, differs=reason)


def test_the_superposed_fields_of_section_4_3_2(compare):
    flat, steep = (1 / math.tan(math.radians(angle_deg)) for angle_deg in (20.6, 43.0))
    bars_kn_m = bar_force_kn(legs=2, diameter_mm=8, stress_mpa=539) / 0.2
    found_kn_m = turned_kn_m(181, flat) + turned_kn_m(turned_kn_m(bars_kn_m, steep), steep)
    compare(sources.THOMA, "4.3.2: superposed fields, kN/m", found_kn_m, 303, abs=1)


# The printed ultimate loads of 4.2.2 to 4.2.4 hold an unprinted constant share, so differences are compared.
def test_each_further_path_adds_what_the_report_finds(compare):
    specimen = {**EXAMPLE, "hangers_kn": 123, "band_m": 0.365}
    models = [(331, 0), (331 + 168, 0), (331 + 168, 212), (331 + 168, 248)]
    joints = [{**specimen, "tie_backs_kn_m": q_v, "tendon_kn": v_p} for q_v, v_p in models]
    halves_kn = [50 * limit(lambda factor, joint=joint: field(joint, 100 * factor)) for joint in joints]
    printed_kn, case = [150, 181, 288, 307], "4.2.2 to 4.2.4"
    compare(
        sources.THOMA,
        f"{case}: gain from each further path, kN",
        np.diff(halves_kn),
        np.diff(printed_kn),
        abs=1.1,
    )
    reason = (
        "The printed loads hold a constant share, probably the specimens' weight. Their differences are met."
    )
    compare(sources.THOMA, f"{case}: ultimate loads, kN", halves_kn, printed_kn, abs=1.1, differs=reason)


def test_one_side_takes_half_of_both_fields_of_section_4_2_2(compare):
    joint = {**EXAMPLE, "hangers_kn": 0, "tie_backs_kn_m": 331 + 168}
    found_kn_m = 50 * limit(lambda factor: field(joint, 100 * factor)) / 1.6
    compare(sources.THOMA, "4.2.2: both fields on one side, kN/m", found_kn_m, 249, abs=0.6)


# By hand: R = 1755 + 810 · factor against 1200 + 700 · 1.6, and the tendon's 2000 · (0.1 + 0.4 / 2.5).
@pytest.mark.parametrize(("tendon_kn", "factor"), [(0, 0.6975), (2000, 1.3395)])
def test_the_rating_factor_of_the_example(tendon_kn, factor):
    path_kn = formulas.tendon_path_kn(horizontal_kn=tendon_kn, slope=0.1, strut_kn=1e4, strut_slope=0.4 / 2.5)
    joint = {**EXAMPLE, "tendon_kn": path_kn}
    assert limit(lambda f: field(joint, 1755 + 810 * f, 7425 + 3375 * f)) == pytest.approx(factor, abs=1e-3)


def test_full_suspension_counts_the_hangers_alone():
    found = field({**EXAMPLE, "node_limit_kpa": 12750}, 2565, level=formulas.full_suspension).utilisations
    # cot θ = 1, so that the fan's resultant has sin² = 0.8 on a foot of 0.5 + 0.2 / 2.
    assert (found["hangers"], found["fan_foot"]) == pytest.approx((2565 / 1200, 1282.5 / 0.24 / 12750))


def test_hangers_in_the_girder_count_for_three_tenths_at_most():
    assert formulas.counted_hangers_kn(cross_girder_kn=700, girder_kn=900, least_share=0.7) == pytest.approx(
        1000
    )


def programme(j, force_kn, hogging_knm, share):
    """The greatest multiple of the forces, with the unknowns V_h, V_f, V_p and that multiple."""
    blocks, limits = [], []
    for cot_c, *cots in product(np.linspace(1, 1.75, 16), repeat=3):
        u_p, d_v, limit_kpa = j["deviation_kn_m"], j["lever_arm_m"], j["strut_limit_kpa"]
        stirrups = min(j["cross_girder_stirrups_kn_m"], limit_kpa / (1 + cot_c**2)) - u_p
        skew = abs(share * cots[0] - (1 - share) * cots[1])
        rows = [
            ([1, 0, 0, 0], j["hangers_kn"]),
            ([0, 1, 0, 0], j["tie_backs_kn_m"] * j["band_m"] / cot_c),
            ([0, 0, 1, 0], j["tendon_kn"]),
            ([1 / j["cross_girder_lever_arm_m"] / cot_c, 1 / j["band_m"] / cot_c, 0, 0], stirrups),
            ([0, skew, 0, 0], j["web_bars_kn"]),
            ([0, 0, skew / 2, 0], j["web_bars_at_tendon_kn"]),
            ([-1, -1, -1, force_kn], 0),
        ]
        for s, cot in zip((share, 1 - share), cots, strict=True):
            flow = s / cot / np.array([d_v, j["band_m"], d_v - j["tendon_height_m"], math.inf])
            rows.append((flow, min(j["stirrups_kn_m"], limit_kpa * j["net_width_m"] / (1 + cot**2))))
            raised = [0, s * cot * j["band_centre_m"], s * cot * j["tendon_height_m"] / 2, hogging_knm]
            rows.append((raised, j["top_chord_kn"] * d_v))
        blocks.append(np.array([row for row, _ in rows]))
        limits += [bound for _, bound in rows]
    # The programmes of all angles are independent, and are solved as one.
    return linprog([0, 0, 0, -1] * len(blocks), block_diag(blocks), limits).x[3::4].max()


@pytest.mark.parametrize("seed", [3, 5, 7, 15])
def test_the_combined_paths_agree_with_a_linear_programme(seed, compare):
    random = Random(seed)
    joint = {**EXAMPLE, "tendon_kn": 520, "web_bars_kn": 200, "web_bars_at_tendon_kn": 40}
    for name in [name for name in joint if name.endswith(("_kn", "_kn_m"))]:
        joint[name] *= random.uniform(0.4, 1.3)
    share = random.uniform(0.3, 0.7)
    found = limit(lambda factor: field(joint, 2565 * factor, 6000 * factor, share))
    without_tendon = {**joint, "tendon_kn": 0, "deviation_kn_m": 0}
    expected = max(programme(each, 2565, 6000, share) for each in (joint, without_tendon))
    # The programme tries cot θ in steps of 0.05, so it may fall a little short.
    assert found >= 0.995 * expected
    compare(sources.WORKED_JOINT, f"random joint {seed}: factor of level B", found, expected, rel=0.015)


def test_the_cross_girder_is_a_beam_on_its_bearings():
    webs_m, bearings_m = np.array([-4.0, 0.0, 4.0]), np.array([-3.0, 3.0])
    moment_m, shear = formulas.cross_girder_lines(webs_m, bearings_m, np.array([-3.0, 0.0, 2.0]))
    assert formulas.bearing_shares(webs_m, bearings_m)[0] == pytest.approx([7 / 6, 1 / 2, -1 / 6])
    assert moment_m[:2].ravel() == pytest.approx([-1, 0, 0, -1 / 2, 6 / 4, -1 / 2])
    assert shear[2] == pytest.approx([1 / 6, -1 / 2, -1 / 6])
