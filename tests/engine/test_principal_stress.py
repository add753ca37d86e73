"""The stress check of BT girders, against the tables of BASt B 5, part 2. Stresses are in its N/cm²."""

import numpy as np
import pytest
from scipy.optimize import brentq

from assessment.engine.checks.principal_stress import Stresses, limit_factor, principal_stress
from assessment.engine.outcome import Outcome
from assessment.engine.raters.girder_row.row import read_row
from assessment.engine.raters.girder_row.safety import read_safety
from inventory.descriptions import parse_structure
from tests.rating import bt_50, bt_70, reader
from tests.validation import sources


def row_of(structure):
    return read_row(parse_structure(structure), (), reader(), Outcome())


def stresses_of(row, gamma, forces):
    girder = row.girder
    loads = girder.permanent(row.extra_kn_m).plus(girder.stresses(*np.array(forces)))
    return girder.prestress(row.prestress_left).plus(loads, gamma)


@pytest.mark.parametrize(
    ("structure", "gamma", "m_q_t", "published"),
    [
        pytest.param(bt_70(), 1.0, (68, 67, 186), (24.5, 50.5, 125.8), id="table 1, case 1, service"),
        pytest.param(bt_70(), 1.75, (68, 67, 186), (82.2, 131.7, 318.3), id="table 1, case 1, failure"),
        pytest.param(bt_70(), 1.0, (54, 42, 108), (17.6, 18.1, 65.5), id="table 1, case 2, service"),
        pytest.param(bt_70(), 1.75, (54, 42, 108), (62.6, 50.7, 185.5), id="table 1, case 2, failure"),
        pytest.param(bt_70(), 1.0, (119, 129, 12), (45.5, 0.2, 51.4), id="table 1, case 3, service"),
        pytest.param(bt_70(), 1.75, (119, 129, 12), (136.7, 0.7, 151.2), id="table 1, case 3, failure"),
        pytest.param(bt_50(), 1.0, (65.7, 59.6, 142.3), (0.0, 66.2, 66.6), id="table 2, case 1, service"),
        pytest.param(bt_50(), 1.75, (65.7, 59.6, 142.3), (8.8, 173.7, 231.5), id="table 2, case 1, failure"),
        pytest.param(bt_50(), 1.75, (43.3, 33.4, 90.5), (2.5, 80.3, 105.1), id="table 2, case 2, failure"),
    ],
)
def test_principal_stress_from_shear_from_torsion_and_from_both(
    structure, gamma, m_q_t, published, request, compare
):
    total = stresses_of(row_of(structure), gamma, m_q_t)
    found = [100 * principal_stress(total.only(*acting))[0] for acting in ((1, 0), (0, 1), (1, 1))]
    case = f"{request.node.callspec.id.capitalize()}: σ_I from shear; torsion; both, N/cm²"
    compare(sources.HASER_KASCHNER, case, found, published, abs=0.1)


# M_p, Q_p and M_T of the nine girders; σ_I in service; each girder's safety; their mean.
TABLES_3_TO_5 = (
    "Tables 3 to 5",
    [
        [29.0, 34.4, 42.4, 53.6, 68.1, 82.1, 87.8, 87.9, 80.3],
        [13.0, 15.5, 18.3, 26.9, 66.6, 105.3, 111.4, 110.6, 77.6],
        [53.0, 77.0, 109.4, 149.9, 186.1, 114.3, 36.4, 39.2, 115.7],
    ],
    [28.3, 39.3, 56.1, 82.5, 125.6, 99.0, 56.8, 58.0, 86.2],
    [2.69, 2.32, 1.97, 1.63, 1.3, 1.48, 1.96, 1.94, 1.59],
    1.88,
)
TABLES_6_TO_8 = (
    "Tables 6 to 8",
    [
        [30.7, 37.0, 45.3, 55.9, 67.6, 75.6, 83.3, 81.3, 80.0],
        [16.9, 24.0, 32.3, 47.4, 63.3, 80.2, 90.9, 87.7, 73.5],
        [71.8, 85.1, 102.1, 110.3, 102.1, 83.9, 38.5, 5.5, 36.8],
    ],
    [37.5, 46.3, 58.2, 69.1, 71.6, 69.0, 49.5, 33.2, 42.0],
    [2.37, 2.16, 1.93, 1.78, 1.75, 1.78, 2.09, 2.51, 2.26],
    2.07,
)


@pytest.mark.parametrize(("tables", "forces", "service", "safeties", "mean"), [TABLES_3_TO_5, TABLES_6_TO_8])
def test_safety_across_the_deck(tables, forces, service, safeties, mean, compare):
    row = row_of(bt_70())
    found = read_safety(row, reader()["girder_row.stresses.din_4227"], "").of_girders(np.array(forces))

    stresses = 100 * principal_stress(stresses_of(row, 1.0, forces))
    compare(
        sources.HASER_KASCHNER, f"{tables}: σ_I of nine girders in service, N/cm²", stresses, service, abs=0.1
    )
    compare(sources.HASER_KASCHNER, f"{tables}: their safeties", found, safeties, abs=0.011)
    compare(sources.HASER_KASCHNER, f"{tables}: mean safety", found.mean(), mean, abs=0.011)


def test_the_factor_is_where_the_principal_stress_reaches_its_limit():
    random = np.random.default_rng(3)
    for _ in range(200):
        standing = Stresses(random.uniform(-8, 0), random.uniform(-1.9, 1.9), 0.0)
        growing = Stresses(*random.uniform(-1, 1, 3))
        expected = brentq(lambda t, a=standing, b=growing: principal_stress(a.plus(b, t)) - 2, 0, 1e7)
        assert limit_factor(standing, growing, 2.0) == pytest.approx(expected, rel=1e-6)
