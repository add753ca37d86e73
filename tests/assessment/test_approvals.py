"""Who may approve which rating, and what then stands."""

import pytest

from assessment import engine
from assessment.approvals import CommentNeeded, DecisionRefused, NotIndependent, decide, last_approved
from assessment.models.approvals import Approval
from assessment.services import start_run
from assessment.stock import current_rating, rating_summaries
from tests.stock import add_bridge, edit, example, listed, rate, work_off
from traglast.accounts.models import User

pytestmark = pytest.mark.django_db


def person(name, role="engineer"):
    return User.objects.get_or_create(username=name, role=role)[0]


def describe(bridge, design_class, by):
    edit(bridge, structure=example("outline", design_class=design_class), _history_user=person(by))


@pytest.fixture
def bridge():
    bridge = add_bridge()
    describe(bridge, "60", by="editor")
    return bridge


@pytest.fixture
def rating(bridge):
    run = start_run([bridge], by=person("requester"))
    work_off()
    return run.ratings.get()


def test_second_engineer_approves(bridge, rating):
    assert listed(bridge).approval is None
    decide(rating, "approved", by=person("checker"))
    assert current_rating(listed(bridge)).approval == rating_summaries().get().approval == "approved"
    assert last_approved(bridge) == rating


@pytest.mark.parametrize("decision", ["approved", "rejected"])
@pytest.mark.parametrize("who", [("requester",), ("editor",), ("someone", "inspector")])
def test_those_involved_cannot_decide(rating, who, decision):
    with pytest.raises(NotIndependent):
        decide(rating, decision, by=person(*who), comment="Fine.")
    assert not Approval.objects.exists()


def test_editor_stays_barred_when_another_restores_the_inputs(bridge, rating):
    describe(bridge, "30", by="other")
    describe(bridge, "60", by="restorer")
    for name in ("editor", "restorer"):
        with pytest.raises(NotIndependent):
            decide(rating, "approved", by=person(name))


def test_a_new_name_is_no_change_of_inputs(bridge, rating):
    edit(bridge, name="Mühlbrücke", _history_user=person("checker"))
    assert decide(rating, "approved", by=person("checker")).decision == "approved"


def test_rejection_needs_a_comment_and_leaves_the_rating_current(bridge, rating):
    with pytest.raises(CommentNeeded):
        decide(rating, "rejected", by=person("checker"), comment=" ")
    decide(rating, "rejected", by=person("checker"), comment="The span is wrong.")
    assert (current_rating(listed(bridge)), listed(bridge).approval) == (rating, "rejected")


def test_decision_can_be_reversed_with_a_reason_but_not_repeated(bridge, rating):
    decide(rating, "rejected", by=person("checker"), comment="The span is wrong.")
    with pytest.raises(DecisionRefused, match="already rejected"):
        decide(rating, "rejected", by=person("third"), comment="Yes.")
    with pytest.raises(CommentNeeded):
        decide(rating, "approved", by=person("third"))
    decide(rating, "approved", by=person("third"), comment="Measured again: it is right.")
    assert (listed(bridge).approval, Approval.objects.count()) == ("approved", 2)


def test_older_approval_stays_visible_until_it_is_taken_back(bridge, rating):
    decide(rating, "approved", by=person("checker"))
    describe(bridge, "30", by="editor")
    rate(bridge)
    assert (listed(bridge).bridge_class, listed(bridge).approval) == ("30", None)
    assert last_approved(bridge) == rating

    decide(rating, "rejected", by=person("checker"), comment="The bridge book was misread.")
    assert last_approved(bridge) is None


@pytest.mark.parametrize("event", ["inputs", "engine", "newer rating"])
def test_outdated_rating_cannot_be_approved(bridge, rating, event, monkeypatch):
    if event == "inputs":
        describe(bridge, "30", by="editor")
    elif event == "engine":
        monkeypatch.setattr(engine, "ENGINE_VERSION", engine.ENGINE_VERSION + 1)
    else:
        rate(bridge)
    with pytest.raises(DecisionRefused, match=event):
        decide(rating, "approved", by=person("checker"))


def test_rating_under_another_published_rule_set_can_be_approved(bridge):
    decide(rate(bridge, rule_set="refined").ratings.get(), "approved", by=person("checker"))
    assert (listed(bridge).stale, listed(bridge).approval) == (True, "approved")


def test_trial_and_unrated_bridge_take_no_decision(bridge):
    for run, words in [(rate(bridge, trial=True), "trial"), (rate(add_bridge("BW 2")), "nothing to approve")]:
        with pytest.raises(DecisionRefused, match=words):
            decide(run.ratings.get(), "approved", by=person("checker"))
