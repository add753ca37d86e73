"""The screening of outlines, against hand arithmetic on the loads of DIN 1072, LM1 and LMM."""

import numpy as np
import pytest

from assessment.engine.loads.lanes import Band
from assessment.engine.loads.models import load_model
from assessment.engine.mechanics.beam import Beam
from assessment.engine.raters.outline.envelopes import deck_envelope, governing_effects, make_deck
from tests.rating import MIDSPAN_KNM, MODELS, check, codes, factors, only, rated, reader
from tests.validation import sources


def outline(**changes):
    values = {"kind": "outline", "spans_m": [20], "carriageway_width_m": 7.0, "design_class": "60", **changes}
    return {name: value for name, value in values.items() if value is not None}


@pytest.mark.parametrize("span_m", MIDSPAN_KNM)
def test_midspan_moments_of_the_whole_deck(span_m, compare):
    deck = make_deck(Beam((span_m,)), Band(0, 7), 0, continuous=True, rules=reader())
    bending = next(governing_effects(deck, np.array([span_m / 2])))
    found = [deck_envelope(deck, load_model(name, reader()), bending).effect[0, 0] for name in MODELS]
    case = f"{span_m} m, a carriageway of 7 m: midspan moment under {'; '.join(MODELS)}, kNm"
    compare(sources.SIMPLE_SPAN, case, found, MIDSPAN_KNM[span_m], abs=0.51)


def test_the_class_is_the_design_class_and_is_called_a_screening():
    result = rated(outline(design_class="BK 45"))

    assert (result.status, result.bridge_class) == ("screened", "45")
    assert "screening" in codes(result.warnings)
    assert (factors(result)["45"], result.load_models["45"].passed) == (1, True)


def test_each_force_is_compared_with_that_of_the_design_class():
    result = rated(outline())
    # First axle on the bearing: ordinates 1 + 0.925 + 0.85; the line's area behind the vehicle is 15.5² / 40.
    class_60_kn = 1.24 * (200 * 2.775 + 15 * 6.00625) + 12 * 10
    class_60_30_kn = class_60_kn + 100 * 2.775 - 9 * (10 - 6.00625)

    assert check(result, "bending", "60/30").rating_factor == pytest.approx(4404 / 5524, abs=2e-4)
    assert check(result, "reaction", "60/30").forces == pytest.approx(
        {"r_kn": class_60_30_kn, "r_design_kn": class_60_kn}
    )
    assert abs(check(result, "shear", "60/30").forces["v_kn"]) == pytest.approx(class_60_30_kn)


def test_a_model_is_judged_by_its_own_forces_not_by_its_place_in_the_order():
    assert not rated(outline(design_class="45")).load_models["30/30"].passed


def test_the_single_axle_governs_a_very_short_span():
    found = check(rated(outline(spans_m=[2], carriageway_width_m=3.0, design_class="30")), "bending", "16/16")
    assert (found.position["case"], found.rating_factor) == (
        "single_axle",
        pytest.approx(100 / 110, abs=1e-4),
    )


def test_footways_carry_the_residual_load():
    found = check(rated(outline(footway_width_m=2.0), rules=only("60")), "bending", "60")
    assert found.forces["m_knm"] == pytest.approx(4404 + 3 * 2 * 20**2 / 8, abs=0.5)


def test_each_simple_span_of_a_row_has_its_own_impact_factor():
    def moment_factor(**changes):
        return check(rated(outline(**changes), rules=only("LM1")), "bending", "LM1").rating_factor

    singly = min(moment_factor(spans_m=[span_m]) for span_m in (10, 40))
    assert moment_factor(spans_m=[10, 40], continuous=False) == pytest.approx(singly, abs=1e-4)


def test_a_mirrored_bridge_has_the_same_factors():
    forward, backward = (
        rated(outline(spans_m=spans, continuous=True)) for spans in ([9, 25, 18], [18, 25, 9])
    )
    assert factors(forward) == pytest.approx(factors(backward), abs=2e-4)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [({"hinges_m": [10]}, "beam_is_mechanism"), ({"design_class": "18"}, "unknown_design_class")],
)
def test_what_cannot_be_compared_is_refused_with_the_reason(changes, reason):
    result = rated(outline(**changes))
    assert (result.status, result.bridge_class, result.checks) == ("not_rated", None, ())
    assert codes(result.reasons) == [reason]


def test_every_gap_is_named():
    result = rated(outline(spans_m=[20, 20], design_class=None))
    assert [each.params["field"] for each in result.missing] == [
        "structure.continuous",
        "structure.design_class",
    ]


@pytest.mark.parametrize("spans_m", [[10, 40], [18, 25, 18]])
def test_unknown_continuity_takes_the_worse_of_both_systems(spans_m):
    both = rated(outline(spans_m=spans_m, continuity_unknown=True))
    continuous, simple = (factors(rated(outline(spans_m=spans_m, continuous=each))) for each in (True, False))

    assert factors(both) == {name: min(continuous[name], simple[name]) for name in continuous}
    assert "continuity_unknown" in codes(both.assumptions)


def test_each_check_names_the_system_that_gave_it():
    def bending(**changes):
        return check(rated(outline(spans_m=[18, 25, 18], **changes), rules=only("LM1")), "bending", "LM1")

    alone = {"as_continuous": bending(continuous=True), "as_simple_spans": bending(continuous=False)}
    found = bending(continuity_unknown=True)
    assert found.forces == alone[found.position["screened_system"]].forces


def test_continuity_that_is_entered_counts_alone():
    result = rated(outline(spans_m=[10, 40], continuous=False, continuity_unknown=True))
    assert result.checks == rated(outline(spans_m=[10, 40], continuous=False)).checks


def test_hinges_need_the_continuity():
    result = rated(outline(spans_m=[20, 20], hinges_m=[25], continuity_unknown=True))
    assert [each.params["field"] for each in result.missing] == ["structure.continuous"]
