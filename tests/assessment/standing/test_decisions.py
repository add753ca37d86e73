"""Rating a bridge again wipes no decision."""

from contextlib import suppress
from dataclasses import replace
from random import Random

import pytest

from assessment import engine
from assessment.approvals import DecisionRefused, decide, decisions_on
from assessment.standing.classes import class_of_record
from assessment.stock import current_rating, rating_summaries
from tests.rating import arch
from tests.standing import checker, doubt_codes, judge
from tests.stock import add_bridge, edit, listed, rate
from tests.transports import add_outline, outline

pytestmark = pytest.mark.django_db


@pytest.fixture
def bridge():
    rate(bridge := add_outline("A"))
    return bridge


@pytest.mark.parametrize("decision", ["approved", "rejected"])
def test_a_decision_carries_over_to_an_identical_result_but_not_to_a_trial(bridge, decision):
    made = judge(bridge, decision)
    again, trial = rate(bridge).ratings.get(), rate(bridge, trial=True).ratings.get()
    assert (listed(bridge).approval, decisions_on(again).first()) == (decision, made)
    assert (rating_summaries().get(pk=trial.pk).approval, list(decisions_on(trial))) == (None, [])


@pytest.mark.parametrize(("decision", "standing"), [("approved", None), ("rejected", "rejected")])
def test_only_a_rejection_holds_under_other_rules(bridge, decision, standing):
    judge(bridge, decision)
    rate(bridge, rule_set="historic-tgl")
    assert listed(bridge).approval == standing


@pytest.mark.parametrize(("change", "standing"), [({}, "approved"), ({"verified_axle_kn": 1.0}, None)])
def test_an_approval_outlives_an_engine_only_with_the_same_result(bridge, change, standing, monkeypatch):
    judge(bridge, "approved")
    earlier, version = engine.rate, engine.ENGINE_VERSION + 1
    monkeypatch.setattr(engine, "ENGINE_VERSION", version)
    monkeypatch.setattr(
        engine, "rate", lambda *given: replace(earlier(*given), engine_version=version, **change)
    )
    rate(bridge)
    assert listed(bridge).approval == standing


def test_a_rejection_ends_with_its_inputs_and_returns_with_them(bridge):
    judge(bridge, "rejected")
    edit(bridge, structure=outline("45"))
    assert doubt_codes(bridge) == ["rating_stale"]
    rate(bridge)
    assert listed(bridge).approval is None
    edit(bridge, structure=outline("60"))
    rate(bridge)
    assert doubt_codes(bridge) == ["rating_rejected"]


def test_a_rejection_that_was_carried_over_can_be_reversed(bridge):
    judge(bridge, "rejected")
    rate(bridge)
    judge(bridge, "approved", "Measured again: it is right.")
    rate(bridge)
    assert (listed(bridge).approval, doubt_codes(bridge)) == ("approved", [])


def test_rejecting_either_of_two_identical_ratings_takes_the_class_off_the_record():
    for number, which in (("first", 0), ("second", 1)):
        bridge = add_bridge(number, structure=arch())
        first = rate(bridge).ratings.get()
        judge(bridge, "approved")
        ratings = first, rate(bridge).ratings.get()
        assert class_of_record(listed(bridge)).basis == "calculated"
        decide(ratings[which], "rejected", by=checker(), comment="The ring is thinner.")
        assert (class_of_record(listed(bridge)), listed(bridge).approval) == (None, "rejected")


def test_the_lists_note_always_equals_the_decisions_themselves(bridge):
    random = Random(1)
    for _ in range(40):
        if random.random() < 0.5:
            edit(bridge, structure=outline(random.choice(["60", "45"])))
            rate(bridge, rule_set=random.choice(["standard", "historic-tgl"]))
        else:
            rating = random.choice(list(bridge.ratings.all())[:3])
            with suppress(DecisionRefused):
                decide(rating, random.choice(["approved", "rejected"]), by=checker(), comment="Why.")
        current = current_rating(listed(bridge))
        standing = decisions_on(current).values_list("decision", flat=True).first()
        assert listed(bridge).approval == rating_summaries().get(pk=current.pk).approval == standing
