"""Where the N-M interaction of first order is not enough: joints without bars, and slender rings."""

import math

import numpy as np
import pytest

from assessment.engine.raters.arch.reinforced.buckling import buckling_share
from tests.arches import concrete, layer, pier, reinforced, row
from tests.engine.refined_arches import model_of
from tests.rating import check, codes, only, rated, step

SIXTY = only("60")
HINGED = {"supports": "three_hinged", "shape": "catenary", "span_m": 12, "rise_m": 3}
HINGED |= {"crown_thickness_m": 0.5, "springing_thickness_m": 0.5}
STRONG = concrete(concrete="B 35", bars=[layer("intrados", 32), layer("extrados", 32)])


@pytest.mark.parametrize(
    ("ring", "damage"),
    [
        pytest.param(concrete(), [{"type": "bar_loss", "fraction": 1.0}], id="all-bars-lost"),
        pytest.param(concrete(bars=[layer("intrados", 6, spacing_mm=500)]), [], id="token-bars"),
    ],
)
def test_a_ring_without_effective_bars_keeps_the_limits_of_plain_concrete(ring, damage):
    plain = {"material": "concrete", "concrete": "B 25", "unit_weight_kn_m3": 25}
    expected = rated(reinforced(**HINGED, ring=plain), rules=SIXTY)
    result = rated(reinforced(**HINGED, ring=ring), damage, SIXTY)
    for name in ("ring_eccentricity", "ring_sliding"):
        factor = check(expected, name, "60", "elastic").rating_factor
        assert check(result, name, "60").rating_factor == pytest.approx(factor, rel=0.005)
    assert result.load_models["60"].governing == "ring_eccentricity"
    assert step(check(result, "ring_eccentricity", "60"), "e(RF)") == pytest.approx(0.5 / 3)


@pytest.mark.parametrize(("face", "sign"), [("intrados", -1), ("extrados", 1)])
def test_bars_at_one_face_do_not_help_where_the_other_is_stretched(face, sign):
    result = rated(reinforced(**HINGED, ring=concrete(bars=[layer(face)])), rules=SIXTY)
    assert sign * step(check(result, "ring_eccentricity", "60"), "M(RF)") > 0
    assert "ring_sliding" not in {each.check for each in result.checks}


def test_a_ring_with_bars_at_both_faces_may_gape():
    assert not any(each.check.startswith("ring_") for each in rated(reinforced(), rules=SIXTY).checks)


# A flat arch buckles as a strut does in its second mode: k·L/2 is π, or the root of tan x = x.
@pytest.mark.parametrize(("supports", "root"), [("two_hinged", math.pi), ("fixed", 4.4934)])
def test_a_flat_ring_buckles_as_a_strut_of_half_its_span(supports, root):
    ring = model_of(reinforced(supports=supports, rise_m=0.5), SIXTY).ring
    critical_kn = (2 * root / 16) ** 2 * 30e6 * 0.4**3 / 12
    assert buckling_share(ring, 30_000, np.full(len(ring.joints.s_m), critical_kn)) == pytest.approx(1, 0.02)


def slender(span_m, depth_m, supports):
    sizes = {"crown_thickness_m": depth_m, "springing_thickness_m": depth_m, "rise_m": span_m / 6}
    return reinforced(span_m=span_m, shape="catenary", supports=supports, ring=STRONG, **sizes)


def test_a_slender_ring_is_warned_of_and_one_near_buckling_gets_no_class():
    assert "ring_is_slender" not in codes(rated(reinforced(), rules=SIXTY).warnings)
    warned = rated(slender(40, 0.5, "fixed"), rules=SIXTY)
    assert (warned.bridge_class, "ring_is_slender" in codes(warned.warnings)) == ("60", True)
    single = slender(60, 0.7, "two_hinged")
    in_a_row = row([60, 60], **{**single, "span_m": None, "piers": [pier(4, 8)]})
    for structure in (single, in_a_row):
        result = rated(structure, rules=SIXTY)
        assert (result.status, list(codes(result.reasons))) == ("not_rated", ["ring_too_slender"])
