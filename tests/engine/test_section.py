"""The bending resistance, against the stress block of EN 1992-1-1, 3.1.7: α = 17/21, k_a = 99/238."""

import pytest

from assessment.engine.checks.section import Section, Steel, Strains, bending_resistance
from tests.validation import sources

STRAINS = Strains(0.002, 0.0035, 0.025)


def by_stress_block(tension_kn, n_kn, depth_m, about_m, width_m=1.0, f_cd_kpa=20_000):
    axis_m = (tension_kn + n_kn) / (17 / 21 * width_m * f_cd_kpa)
    return tension_kn * (depth_m - about_m) + (tension_kn + n_kn) * (about_m - 99 / 238 * axis_m)


@pytest.mark.parametrize("n_kn", [0, 500, -300])
def test_a_rectangle_whose_steel_yields(n_kn, compare):
    section = Section(((1.0, 1.0),), (Steel(0.006, 0.9, 435, 200_000),), 20, STRAINS)
    found = bending_resistance(section, n_kn, 0.5).m_knm
    expected = by_stress_block(0.006 * 435_000, n_kn, 0.9, 0.5)
    compare(sources.STRESS_BLOCK, f"a rectangle with N = {n_kn} kN: M_Rd, kNm", found, expected, rel=1e-4)


def test_a_flange_that_holds_the_compression_acts_as_a_rectangle():
    section = Section(((1.0, 0.2), (0.2, 0.5)), (Steel(0.002, 0.6, 1130, 195_000, 0.004),), 20, STRAINS)
    assert bending_resistance(section).m_knm == pytest.approx(by_stress_block(2260, 0, 0.6, 0), rel=1e-4)


def test_steel_that_stays_elastic():
    # At x = 0.4 m the strain at 0.5 m is 0.875 ‰, or 175 N/mm², which balances the concrete.
    concrete_kn = 17 / 21 * 0.4 * 20_000
    section = Section(((1.0, 0.6),), (Steel(concrete_kn / 175_000, 0.5, 435, 200_000),), 20, STRAINS)
    found = bending_resistance(section)
    assert (found.neutral_axis_m, found.m_knm) == pytest.approx(
        (0.4, concrete_kn * (0.5 - 99 / 238 * 0.4)), rel=1e-4
    )


def test_a_force_that_the_section_cannot_take_leaves_no_resistance():
    section = Section(((1.0, 1.0),), (Steel(0.001, 0.9, 435, 200_000),), 20, STRAINS)
    assert bending_resistance(section, -500, 0.5).m_knm == bending_resistance(section, 30_000, 0.5).m_knm == 0
