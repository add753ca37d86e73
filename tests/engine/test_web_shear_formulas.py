"""The formulas for thin webs against E. Hars, "Zum Querkraftwiderstand von Stahl- und Spannbetonträgern
mit dünnen Stegen", EPFL 2006. Strengths are measured ones, with no partial factors."""

import math
import statistics
from dataclasses import dataclass, replace

import numpy as np
import pytest

from assessment.engine.checks import thin_web
from assessment.engine.checks.chord import Chord, chord_steel, lever_arm_m
from assessment.engine.checks.indirect_support import bar_force_kn
from assessment.engine.checks.thin_web import Concrete, Ducts, LevelCoefficients
from assessment.engine.checks.truss import Web, plastic_truss, steepest_cot
from tests.rating import STANDARD
from tests.validation import sources

LEVELS = LevelCoefficients(**STANDARD.rules["web_shear.levels"].value)
# The thesis's tables set no lower limit on the angle.
ANY_ANGLE = replace(LEVELS, level_1_least_angle_deg=1)


def ducts(ratio=0.0, kind="grouted_steel"):
    k, friction = (STANDARD.rules[f"web_shear.levels.duct_{name}"].value for name in ("factors", "friction"))
    return Ducts(np.array(ratio), np.array(k[kind]), np.array(friction[kind]))


@dataclass(frozen=True)
class Specimen:
    f_c_mpa: float
    web: Web
    f_sw_mpa: float
    ducts: Ducts
    v_p_kn: float
    v_test_kn: float

    @property
    def concrete(self):
        return Concrete(self.f_c_mpa, self.f_c_mpa)

    def ratio(self, truss):
        return float(self.v_test_kn / (truss.resistance_kn + self.v_p_kn))


# Tables 7.1 to 7.9. For SH and B7 the stirrups' force, and for SH the width, are not printed: they are
# calculated back from the SIA rows of SH1 and B7. Their 500 N/mm² is assumed, and only says when they yield.
SPECIMENS = {
    "T1": Specimen(25.3, Web(100, 0.792, 2.827 * 435), 435, ducts(), 0, 800),
    "VN4": Specimen(57, Web(150, 0.640, 0.503 * 484), 484, ducts(), 0, 564),
    "SH1": Specimen(53.4, Web(125, 1.151, 458), 500, ducts(0.48), 224, 1491),
    "SH2": Specimen(52.3, Web(125, 1.151, 458), 500, ducts(0.48), 224, 1260),
    "SH5": Specimen(47.2, Web(125, 1.151, 458), 500, ducts(0.48), 224, 1657),
    "B7": Specimen(36, Web(100, 0.620, 177), 500, ducts(0.4, "ungrouted"), 56, 437),
}


def degrees(truss):
    return math.degrees(math.atan(1 / truss.cot))


def strength_mpa(f_c_mpa, eta_eps, of_ducts):
    eta_d_star, eta_d = 1 - of_ducts.kappa * of_ducts.ratio, thin_web.eta_splitting(f_c_mpa, of_ducts)
    return thin_web.web_strength_mpa(Concrete(f_c_mpa, f_c_mpa), eta_eps, eta_d_star, eta_d)


@pytest.mark.parametrize(("friction", "printed"), [(0, 1.0), (0.2, 0.8), (0.6, 0.5)])
def test_friction_lowers_the_duct_factor_as_in_table_6_2(friction, printed, compare):
    compare(
        sources.HARS,
        f"Table 6.2: duct factor for μ = {friction}",
        Ducts(0.3, 0.5, friction).kappa,
        printed,
        abs=0.02,
    )


def test_a_vanishing_duct_leaves_the_cylinder_strength():
    assert thin_web.eta_splitting(40, Ducts(np.array([0, 1e-6]), 0.5, 0.6)) == pytest.approx(1, abs=1e-3)


@pytest.mark.parametrize(("angle_deg", "printed"), [(25, 0.59), (45, 0.75)])
def test_level_2_meets_equation_6_43_at_its_own_angle(angle_deg, printed, compare):
    web = Web(100, 1.0, 100 * printed * 30 * math.sin(math.radians(angle_deg)) ** 2)
    level = thin_web.level_2(web, Concrete(30, 30), ducts(), False, LEVELS)
    found = (degrees(level.truss), level.eta_eps)
    compare(sources.HARS, "Eq. 6.43, level 2: θ, degrees; η_ε", found, (angle_deg, printed), rel=0.003)


@pytest.mark.parametrize(("name", "bars", "omega"), [("T1", (12, 0.08), 0.486), ("VN4", (8, 0.2), 0.028)])
def test_the_stirrups_give_the_ratios_of_table_7_3(name, bars, omega, compare):
    girder, (diameter_mm, spacing_m) = SPECIMENS[name], bars
    force_kn_m = bar_force_kn(legs=2, diameter_mm=diameter_mm, stress_mpa=girder.f_sw_mpa) / spacing_m
    found = force_kn_m / (girder.web.b_w_mm * girder.f_c_mpa)
    compare(sources.HARS, f"Table 7.3, {name}: mechanical ratio of stirrups", found, omega, abs=0.001)


# Tables 7.5, 7.6 and 7.8. The finite-element rows ignore the ducts; two model rows leave out η_fc.
@pytest.mark.parametrize(
    ("name", "eps_1", "with_ducts", "with_eta_fc", "eta_eps", "f_ce_mpa"),
    [
        ("T1", 3.3, False, False, 0.84, 21.3),
        ("T1", 5.2, False, True, 0.74, 18.7),
        ("VN4", 15, False, False, 0.38, 21.7),
        ("VN4", 10, False, True, 0.49, 22.6),
        ("SH1", 5, True, True, 0.68, 22.1),
        ("SH1", 8, False, True, 0.55, 24.4),
        ("SH2", 9, True, True, 0.52, 16.7),
        ("SH2", 1.3, False, True, 0.96, 41.7),
        ("SH5", 5, True, True, 0.69, 20.7),
        ("B7", 4.7, True, True, 0.73, 14.9),
    ],
)
def test_the_strength_at_a_known_strain(name, eps_1, with_ducts, with_eta_fc, eta_eps, f_ce_mpa, compare):
    girder = SPECIMENS[name]
    found = thin_web.eta_eps_from_strain(girder.f_c_mpa, eps_1 / 1000)
    found_mpa = strength_mpa(girder.f_c_mpa, found, girder.ducts if with_ducts else ducts())
    found_mpa /= 1 if with_eta_fc else girder.concrete.eta_fc
    case = f"Tables 7.5 to 7.8, {name} at ε_1 = {eps_1} ‰"
    compare(sources.HARS, f"{case}: η_ε", found, eta_eps, abs=0.005)
    compare(sources.HARS, f"{case}: f_ce, N/mm²", found_mpa, f_ce_mpa, rel=0.01)


def test_the_finite_element_row_of_sh5_does_not_fit_its_strain(compare):
    found = thin_web.eta_eps_from_strain(SPECIMENS["SH5"].f_c_mpa, 0.0058)
    reason = "The strain is probably misprinted: the printed strength belongs to 6.1 ‰."
    compare(sources.HARS, "Table 7.6, SH5 at ε_1 = 5.8 ‰: η_ε", found, 0.64, abs=0.005, differs=reason)


def test_prism_w21_of_section_6_4(compare):
    found = strength_mpa(54.7, 0.77, ducts(0.48)) / Concrete(54.7, 54.7).eta_fc / 54.7
    compare(sources.HARS, "6.4, prism W21: share of the strength", found, 0.56, abs=0.01)
    reason = "The prism's strength and size are not printed, and are inferred. This term does not govern it."
    splitting = thin_web.eta_splitting(54.7, ducts(0.48))
    compare(sources.HARS, "6.4, prism W21: η_D", splitting, 0.70, abs=0.01, differs=reason)


@pytest.mark.parametrize(
    ("name", "eta_fc", "eta_d_star", "f_ce_mpa", "angle_deg", "ratio"),
    [
        ("T1", 1, 1, 15.2, 45, 1.33),
        ("VN4", 0.81, 1, 27.7, 14, 0.90),
        ("SH1", 0.83, 0.76, 20.1, 25.3, 1.11),
        ("SH2", 0.83, 0.76, 19.8, 25.5, 0.95),
        ("SH5", 0.86, 0.76, 18.5, 26.5, 1.29),
        ("B7", 0.94, 0.52, 10.6, 24.1, 1.45),
    ],
)
def test_level_1_gives_the_sia_rows(name, eta_fc, eta_d_star, f_ce_mpa, angle_deg, ratio, compare):
    girder = SPECIMENS[name]
    level = thin_web.level_1(girder.web, girder.concrete, girder.ducts, False, ANY_ANGLE)
    found = (girder.concrete.eta_fc, level.eta_d_star, girder.ratio(level.truss))
    case, struts = f"SIA row of {name}, level 1", (level.truss.f_ce_mpa, degrees(level.truss))
    compare(
        sources.HARS,
        f"{case}: η_fc; η_D; test over prediction",
        found,
        (eta_fc, eta_d_star, ratio),
        abs=0.005,
    )
    compare(sources.HARS, f"{case}: f_ce, N/mm²; θ, degrees", struts, (f_ce_mpa, angle_deg), abs=0.1)


@pytest.mark.parametrize(
    ("name", "eta_eps", "f_ce_mpa", "angle_deg", "ratio"),
    [("T1", 0.80, 20.2, 45, 0.99), ("VN4", 0.53, 24.5, 15, 0.97)],
)
def test_equation_6_9_gives_its_rows_of_table_7_5(name, eta_eps, f_ce_mpa, angle_deg, ratio, compare):
    girder = SPECIMENS[name]
    found = thin_web.eta_eps_from_stirrups(girder.web.stirrups_kn_m / (girder.web.b_w_mm * girder.f_c_mpa))
    truss = plastic_truss(girder.web, strength_mpa(girder.f_c_mpa, found, ducts()), math.inf)
    case, struts = f"Table 7.5, {name} by Eq. 6.9", (truss.f_ce_mpa, degrees(truss))
    compare(
        sources.HARS,
        f"{case}: η_ε; test over prediction",
        (found, girder.ratio(truss)),
        (eta_eps, ratio),
        abs=0.005,
    )
    compare(sources.HARS, f"{case}: f_ce, N/mm²; θ, degrees", struts, (f_ce_mpa, angle_deg), rel=0.015)


def test_the_truss_at_the_measured_strain_gives_the_model_row_of_b7(compare):
    girder = SPECIMENS["B7"]
    f_ce_mpa = strength_mpa(36, thin_web.eta_eps_from_strain(36, 0.0047), girder.ducts)
    truss = plastic_truss(girder.web, f_ce_mpa, math.inf)
    found = (truss.resistance_kn + 73, degrees(truss))
    compare(sources.HARS, "Table 7.9, model row of B7: V_R, kN; θ, degrees", found, (372, 20.1), rel=0.005)


@pytest.mark.parametrize(
    ("name", "d_v_m", "eps_1", "tendon_and_flange_kn", "printed_kn"),
    [
        ("SH1", 1.137, 5, 332 + 144, 1527),
        ("SH2", 1.108, 9, 305 + 155, 1299),
        ("SH5", 1.154, 5, 402 + 140, 1559),
    ],
)
def test_the_shares_of_a_stress_field_do_not_add_up_in_one_section(
    name, d_v_m, eps_1, tendon_and_flange_kn, printed_kn, compare
):
    girder = SPECIMENS[name]
    f_ce_mpa = strength_mpa(
        girder.f_c_mpa, thin_web.eta_eps_from_strain(girder.f_c_mpa, eps_1 / 1000), girder.ducts
    )
    truss = plastic_truss(Web(girder.web.b_w_mm, d_v_m, girder.web.stirrups_kn_m), f_ce_mpa, math.inf)
    reason = (
        "The thesis solves a whole stress field, whose inputs are not printed. The truss plus its printed "
        "shares of tendon and flange gives more. A rating counts neither the flange nor a rise of the "
        "tendon's force."
    )
    found_kn = truss.resistance_kn + tendon_and_flange_kn
    compare(
        sources.HARS,
        f"Table 7.7, model row of {name}: V_R, kN",
        found_kn,
        printed_kn,
        rel=0.005,
        differs=reason,
    )


def level_3_at(eps_x):
    return lambda girder: (
        thin_web.level_3(
            girder.web,
            girder.concrete,
            girder.ducts,
            stirrup_yield_strain=girder.f_sw_mpa / 205_000,
            eps_x_at=lambda _: eps_x,
            greatest_cot=np.array(thin_web.cot_of(15)),
        ).truss
    )


def en_1992(girder):
    net = 1 - girder.ducts.k * girder.ducts.ratio
    return plastic_truss(girder.web, 0.6 * (1 - girder.f_c_mpa / 250) * girder.f_c_mpa * net, 2.5)


def level(function):
    return lambda girder: function(girder.web, girder.concrete, girder.ducts, False, LEVELS).truss


# Not printed in the thesis: from a separate scalar calculation, which scans θ in steps of 0.05°.
@pytest.mark.parametrize(
    ("name", "method", "mean", "variation", "lowest"),
    [
        ("level 1", level(thin_web.level_1), 1.311, 0.202, 0.95),
        ("level 2", level(thin_web.level_2), 1.145, 0.176, 0.95),
        ("level 3, ε_x = 0.5 ‰", level_3_at(0.0005), 1.108, 0.146, 0.94),
        ("level 3, ε_x = 1 ‰", level_3_at(0.001), 1.168, 0.150, 0.97),
        ("the truss of EN 1992-1-1", en_1992, 1.315, 0.166, 0.97),
    ],
)
def test_the_statistics_of_test_over_prediction(name, method, mean, variation, lowest, compare):
    ratios = [girder.ratio(method(girder)) for girder in SPECIMENS.values()]
    found = statistics.mean(ratios)
    case = f"test over prediction of the six girders, {name}"
    compare(
        sources.WORKED_WEB,
        f"{case}: mean; variation",
        (found, statistics.stdev(ratios) / found),
        (mean, variation),
        abs=0.002,
    )
    compare(sources.WORKED_WEB, f"{case}: lowest", min(ratios), lowest, abs=0.006)
    measured_kn = np.array([girder.v_test_kn for girder in SPECIMENS.values()])
    compare(sources.SHEAR_TESTS, name, measured_kn / ratios, measured_kn)


# An invented web, from the same separate calculation: C30/37, b_w = 400, d_v = 2100, ducts of 140 mm,
# 4000 mm² of BSt 420 and a tendon of 6000 mm² with 5400 kN at 5°, 700 mm above the chord.
@pytest.mark.parametrize(
    ("stirrups_mm2_m", "kind", "v_kn", "m_knm", "chord_kn", "permille", "resistances_kn"),
    [
        (1540, "grouted_steel", 2600, 6000, 1176.6, 0.878, (2532.9, 2598.7, 2690.7)),
        (1540, "grouted_steel", 2600, 9000, 2605.2, 2.201, (2042.3, 2042.3)),
        (785, "grouted_steel", 2000, 4500, 485.3, 0.362, (1291.1, 1875.0, 1843.7)),
        (1540, "ungrouted", 2600, 5000, 700.4, 0.854, (2115.3, 2151.5, 2454.2)),
    ],
)
def test_a_web_with_its_chord(stirrups_mm2_m, kind, v_kn, m_knm, chord_kn, permille, resistances_kn, compare):
    web, concrete = Web(400, 2.1, stirrups_mm2_m * 0.42 / 1.15), Concrete(30, 17)
    steel = chord_steel(
        bars_mm2=np.array(4000.0),
        f_yd_mpa=420 / 1.15,
        e_s_mpa=205_000,
        tendon_shares=np.array([2 / 3]),
        tendon_forces_kn=np.array([5400.0]),
        bonded_mm2=np.array([6000.0 if kind == "grouted_steel" else 0.0]),
        f_pd_mpa=1400 / 1.15,
        e_p_mpa=195_000,
    )
    chord = Chord(steel, m_knm / 2.1, v_kn - 5400 * math.sin(math.radians(5)))
    force_kn = chord.force_kn(steepest_cot(web, chord.shear_kn, thin_web.cot_of(15)))
    strain = steel.strain(force_kn)
    given = (web, concrete, ducts(0.35, kind))
    found = [each(*given, strain > 0.002, LEVELS) for each in (thin_web.level_1, thin_web.level_2)]
    if strain <= 0.002:
        found.append(
            thin_web.level_3(
                *given,
                stirrup_yield_strain=420 / 1.15 / 205_000,
                eps_x_at=lambda cot: np.maximum(0.0005, steel.strain(chord.force_kn(cot)) / 2),
                greatest_cot=np.minimum(thin_web.cot_of(15), chord.greatest_elastic_cot(0.002)),
            )
        )
    assert (force_kn, 1000 * strain) == pytest.approx((chord_kn, permille), rel=0.002)
    case = f"an invented web under {v_kn} kN and {m_knm} kNm: V_Rd of each level that applies, kN"
    compare(sources.WORKED_WEB, case, [each.truss.resistance_kn for each in found], resistances_kn, rel=0.002)


@pytest.mark.parametrize("x_m", [0.1, 0.5])
def test_the_lever_arm_meets_equations_5_40_and_5_44(x_m):
    web_m2, flange_m2 = 0.4 * x_m, (3 - 0.4) * min(x_m, 0.2)
    expected_m = 2 - (web_m2 * x_m + flange_m2 * min(x_m, 0.2)) / (2 * (web_m2 + flange_m2))
    found_m = lever_arm_m(
        force_kn=17_000 * (web_m2 + flange_m2), d_m=2, f_cd_mpa=17, flange_m=0.2, flange_width_m=3, b_w_m=0.4
    )
    assert found_m == pytest.approx(expected_m)
