"""Target against actual, the indicative index, and the proposed signs."""

import pytest

from assessment.models.ratings import Rating
from assessment.signs import proposed_signs
from assessment.target import indicative_index, meets_target
from inventory.models import Bridge
from tests.rating import STANDARD, arch, check, only, rated


def rating(passed, failed, warnings=()):
    def listed(names):
        return "|" + "|".join(names) + "|"

    columns = {"passed_load_models": listed(passed), "failed_load_models": listed(failed)}
    return Rating(status="rated", warning_codes=listed(warnings), **columns)


def test_a_target_is_read_from_its_own_load_model():
    # Class 60 stands above 30/30 in the order, but has neither its second lorry nor its single axle.
    found = rating(["60", "30"], ["60/30", "30/30"])
    targets = ["60", "30/30", "30", "LM1", ""]
    assert [meets_target(name, found) for name in targets] == [True, False, True, None, None]


@pytest.mark.parametrize(
    ("target", "found", "numeral"),
    [
        ("LM1", rating(["LM1", "60/30"], ["LMM"]), "I"),
        ("LM1", rating(["60/30", "60"], ["LM1"]), "II"),
        ("LM1", rating(["60", "30/30"], ["LM1", "60/30"]), "III"),
        ("LMM", rating(["30/30"], ["LMM", "LM1", "60/30", "60"]), "V"),
        ("LM1", rating(["24"], ["LM1", "60/30", "60", "30/30"]), None),
        ("LM1", rating(["LM1"], [], ["coupling_joints_at_risk"]), None),
        ("", rating(["LM1"], []), None),
    ],
)
def test_the_index_counts_the_steps_below_the_target(target, found, numeral):
    assert indicative_index(Bridge(target_load_level=target), found).numeral == numeral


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
