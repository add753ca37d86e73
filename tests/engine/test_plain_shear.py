"""Shear without stirrups against a published table and hand calculations."""

from dataclasses import replace

import numpy as np
import pytest

from assessment.engine.checks.plain_shear import PlainShearCoefficients, plain_shear
from tests.rating import STANDARD
from tests.validation import sources

GERMAN = PlainShearCoefficients(**STANDARD.rules["shear.without_stirrups"].value)
RECOMMENDED = replace(GERMAN, c_rd_c=0.12, k_1=0.15, c_min_deep=0.035)


def v_rd_c_mpa(coefficients, d_mm, rho_l, sigma_cp_mpa=0.0):
    return plain_shear(
        f_ck_mpa=30, f_cd_mpa=17, d_mm=d_mm, rho_l=rho_l, sigma_cp_mpa=sigma_cp_mpa, coefficients=coefficients
    ).v_rd_c_mpa


def test_the_resistance_matches_a_published_table(compare):
    # The Concrete Centre, "How to Design Concrete Structures using Eurocode 2", p. 21, Table 7:
    # the floor, an ordinary slab, the cap on k and the cap on the steel ratio.
    found_mpa = v_rd_c_mpa(RECOMMENDED, np.array([200, 400, 150, 750]), np.array([0.0025, 0.01, 0.01, 0.03]))
    case = "Table 7, C30/37: v_Rd,c at its floor; of a usual slab; with k capped; with ρ_l capped, N/mm²"
    compare(sources.CONCRETE_CENTRE, case, found_mpa, [0.54, 0.64, 0.75, 0.71], abs=0.005)


# By hand for b_w = 300, d = 500, h = 550, A_sl = 1500: 0.12 · 1.6325 · 30^(1/3) · 150 = 91.30 kN.
@pytest.mark.parametrize(("tension_kn", "expected_kn"), [(0, 91.30), (2000, 0)])
def test_axial_tension_never_makes_the_resistance_negative(tension_kn, expected_kn):
    found_mpa = v_rd_c_mpa(RECOMMENDED, 500, 0.01, -1000 * tension_kn / (300 * 550))
    assert found_mpa * 150 == pytest.approx(expected_kn, abs=0.005)


@pytest.mark.parametrize(("d_mm", "kappa"), [(600, 0.0525), (700, 0.045), (800, 0.0375), (2000, 0.0375)])
def test_the_german_floor_falls_with_the_depth(d_mm, kappa):
    expected_mpa = kappa / 1.5 * (1 + (200 / d_mm) ** 0.5) ** 1.5 * 30**0.5
    assert v_rd_c_mpa(GERMAN, d_mm, 0.0) == pytest.approx(expected_mpa)


def test_compression_counts_up_to_a_fifth_of_the_design_strength():
    assert v_rd_c_mpa(GERMAN, 500, 0.01, 10) - v_rd_c_mpa(GERMAN, 500, 0.01) == pytest.approx(0.12 * 3.4)
