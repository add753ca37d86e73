"""Own vehicles in ordinary traffic: against the classes that they copy, and against closed forms."""

from dataclasses import replace

import pytest

from assessment.engine import rate
from inventory.descriptions import KINDS, InvalidDescription, parse_vehicle
from tests.frames import culvert
from tests.rating import STANDARD, arch, check, codes, only
from tests.vehicles import CRANE, case, example, outline, slw_60, vehicle


@pytest.mark.parametrize("kind", KINDS)
def test_a_copy_of_the_slw_60_rates_like_its_class_in_every_check(kind):
    name = "60" if kind == "outline" else "60/30"
    result = rate(case(example(kind), slw_60()), only(name))
    own, standard = (
        {(each.check, each.method): each.rating_factor for each in result.checks if each.load_model == model}
        for model in ("Own", name)
    )
    assert own == pytest.approx({key: standard[key] for key in own}, rel=2e-3)
    assert result.load_models["Own"].governing == result.load_models[name].governing


@pytest.mark.parametrize("kind", ["arch", "frame", "girder_row", "outline"])
@pytest.mark.parametrize("axle_kn", [1, 600])
def test_a_vehicle_leaves_the_class_and_its_checks_alone(kind, axle_kn):
    plain = rate(case(example(kind)), STANDARD)
    result = rate(case(example(kind), vehicle([axle_kn] * 4, [1.3, 7, 1.3])), STANDARD)
    assert list(result.load_models) == [*plain.load_models, "Own"]
    assert result.checks[: len(plain.checks)] == plain.checks
    assert (result.status, result.bridge_class) == (plain.status, plain.bridge_class)
    assert "own_vehicles.partial_factor_as" in [rule.key for rule in result.unchecked_rules]


def test_the_lorry_alongside_takes_its_own_worst_place():
    """Two axles 30 m apart on 10 m: one at midspan, with no p1 between them, and p1 from 1.5 m behind it."""
    result = rate(case(outline(10, "60/30"), vehicle([300, 300], [30])), only("60/30"))
    main_knm = 1.32 * (300 * 2.5 + 15 * 3.5**2 / 4)
    beside_knm = 100 * 6 + 9 * 2 + 3 * 12.5
    assert check(result, "bending", "Own").forces["m_knm"] == pytest.approx(main_knm + beside_knm, rel=0.01)


def test_on_an_arch_the_lorry_stands_beside_the_heavy_group():
    """The trailer's far axle is off the bridge, so it must not take the SLW 30 away with it."""
    trailer = vehicle([200, 200, 200, 1], [1.5, 1.5, 40])
    result = rate(case(arch(cover_m=2.0, width_m=6.5, carriageway_width_m=6.0), trailer), only("60/30"))
    own, standard = (check(result, "ring_stress", name, "elastic") for name in ("Own", "60/30"))
    assert own.position["lane_count"] == 2
    assert own.rating_factor == pytest.approx(standard.rating_factor, rel=0.05)


def test_on_a_frame_the_lorry_crosses_on_its_own():
    trailer = vehicle([200, 200, 200, 1], [1.5, 1.5, 40])
    verdicts = rate(case(culvert(), trailer), only("60/30")).load_models
    assert verdicts["Own"].rating_factor == pytest.approx(verdicts["60/30"].rating_factor, rel=0.05)


def test_a_vehicle_wider_than_the_road_is_not_rated():
    result = rate(case(outline(10, "60", width_m=3.5), vehicle([10], track_m=3.2)), STANDARD)
    assert result.load_models["Own"].passed is None
    assert "vehicle_too_wide" in codes(result.warnings)


def test_an_undescribed_bridge_leaves_the_vehicle_undecided():
    assert rate(case(None, slw_60()), STANDARD).load_models["Own"].passed is None


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        *(({"name": name}, "name") for name in ("60/30", "lm1", "all", "MLC 50", "", "a\nb", "x" * 61, 7)),
        ({"axle_loads_kn": [120_000] + [120] * 5}, "axle_loads_kn.0"),
        ({"axle_loads_kn": [120] * 81}, "axle_loads_kn"),
        ({"axle_loads_kn": []}, "axle_loads_kn"),
        ({"axle_spacings_m": [1.5]}, "axle_spacings_m"),
        ({"track_m": 2500}, "track_m"),
        ({"track_m": 1.0, "contact_width_m": 1.2}, "track_m"),
        ({"contact_width_m": float("nan")}, "contact_width_m"),
        ({"trak_m": 2}, "trak_m"),
    ],
)
def test_a_bad_vehicle_is_refused_with_its_place(changes, place):
    with pytest.raises(InvalidDescription) as raised:
        parse_vehicle({**CRANE, **changes})
    assert [problem.path for problem in raised.value.problems] == [place]


def test_a_pasted_name_gets_plain_spaces():
    assert parse_vehicle({**CRANE, "name": " Kran 72\u00a0t "}).name == "Kran 72 t"


def test_a_name_is_used_once():
    rules = replace(STANDARD, rules={**STANDARD.rules, "load_model.Own": STANDARD.rules["load_model.60"]})
    with pytest.raises(InvalidDescription, match=r"vehicles\.0\.name"):
        rate(case(None, slw_60()), rules)
    with pytest.raises(InvalidDescription, match=r"vehicles\.1\.name"):
        rate(case(None, slw_60(), slw_60()), STANDARD)
