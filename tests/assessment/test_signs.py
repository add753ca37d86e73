"""The proposed signs, and the axle load that they name."""

import pytest

from assessment.signs import proposed_signs
from tests.rating import STANDARD, arch, check, only, rated


@pytest.mark.parametrize(
    ("status", "bridge_class", "axle_kn", "signs"),
    [
        ("rated", "60/30", None, []),
        ("rated", "45", None, []),
        ("rated", "30/30", None, [(262, 30)]),
        ("screened", "16", None, [(262, 16)]),
        ("rated", "30", 119.0, [(262, 30), (263, 11.5)]),
        ("rated", "45", 124.0, [(263, 12)]),
        pytest.param("rated", "9/9", 104.0, [(262, 9)], id="no-axle-is-heavier-than-its-vehicle"),
        ("rated", None, 20.0, [(250, None)]),
        ("not_rated", None, None, []),
    ],
)
def test_proposed_signs(status, bridge_class, axle_kn, signs):
    assert [(sign.number, sign.limit_t) for sign in proposed_signs(status, bridge_class, axle_kn)] == signs


def test_thirty_tonnes_can_go_unsigned(settings):
    settings.TRAGLAST_SIGN_30_TONNES = False
    assert proposed_signs("rated", "30/30", None) == []
    assert proposed_signs("rated", "24", None)[0].limit_t == 24


def test_the_verified_axle_is_the_load_at_which_punching_is_reached():
    thin = arch(span_m=3.0, rise_m=1.0, crown_thickness_m=0.25, springing_thickness_m=0.25, cover_m=0.1)
    result = rated(thin, rules=only("30/30"))
    assert check(result, "punching", "30/30").position["case"] == "single_axle"
    assert 0 < result.verified_axle_kn < 130

    def passes(axle_kn):
        axle = {**STANDARD.rules["vehicle.single axle 30/30"].value, "axle_loads_kn": [axle_kn]}
        light = {**STANDARD.rules["load_model.3/3"].value, "single_axle": "single axle 30/30"}
        changes = {"vehicle.single axle 30/30": axle, "load_model.30/30": light}
        return rated(thin, rules=only("30/30", changes=changes)).load_models["30/30"].passed

    assert passes(result.verified_axle_kn)
    assert not passes(1.02 * result.verified_axle_kn)


def test_no_axle_load_is_named_where_every_single_axle_passes():
    assert rated(arch(), rules=only("30/30")).verified_axle_kn is None
