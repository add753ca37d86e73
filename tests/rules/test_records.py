"""Drafts, versions, the default and confirmations in the database."""

import pytest

from assessment.models.rule_sets import RuleSetDraft, StoredRuleSet
from assessment.rule_sets import (
    UnknownRuleSet,
    default_fingerprint,
    load_rule_set,
    rule_set_choices,
    rule_set_of_option,
    stored_rule_set,
)
from assessment.rule_sets.confirmations import confirm, withdraw
from assessment.rule_sets.drafts import (
    Edit,
    discard_draft,
    edit_draft,
    publish_draft,
    publish_rules,
    start_draft,
)
from assessment.rule_sets.errors import DraftChanged, Refused
from assessment.rule_sets.store import choose_default
from assessment.rules.errors import InvalidRuleSet
from assessment.rules.files import export_bytes
from assessment.stock import bridges_due
from tests.rating import STANDARD, only
from tests.stock import add_bridge, example, listed, rate
from traglast.accounts.models import User

pytestmark = pytest.mark.django_db
KEY = "arch.eccentricity_limit"


def drafted(original="standard", **edits):
    draft = start_draft(stored_rule_set(original), "mine", by=None)
    edit_draft(draft, {key: Edit(value) for key, value in edits.items()}, revision=1, by=None)
    return draft


def published(original="standard", **edits):
    return publish_draft(drafted(original, **edits), revision=2, by=None)


def test_publishing_gives_the_next_version_and_leaves_the_earlier_one():
    first, second = published(**{KEY: 0.3}), published("mine", **{KEY: 0.25})
    assert (second.version, stored_rule_set("mine"), stored_rule_set("mine@1")) == (2, second, first)
    assert stored_rule_set("mine@1").rules[KEY]["value"] == 0.3
    assert published("mine") == second
    assert not RuleSetDraft.objects.exists()


@pytest.mark.parametrize(
    "name", ["standard", "Refined", "draft:1", "a@2", "a/b", "", "x.json", "x" * 61, "a\0"]
)
def test_a_name_that_could_mean_something_else_is_refused(name):
    with pytest.raises(Refused):
        publish_rules(STANDARD.rules, name, by=None)


@pytest.mark.parametrize(
    "reference", ["", "nothing", "standard@2", "draft:9", "snapshot:1", "a\0", "draft:" + "9" * 30]
)
def test_an_unknown_reference_names_the_choices(reference):
    with pytest.raises(UnknownRuleSet, match="Choose from: standard, refined"):
        stored_rule_set(reference)


def test_a_snapshot_of_a_draft_stays_as_it_was():
    draft = drafted(**{KEY: 0.3})
    snapshot = stored_rule_set(draft.reference)
    edit_draft(draft, {KEY: Edit(0.2)}, revision=2, by=None)
    discard_draft(draft, revision=3)
    assert not snapshot.published
    assert load_rule_set(snapshot.fingerprint).rules[KEY].value == 0.3
    assert "mine" not in dict(rule_set_choices())


@pytest.mark.parametrize(
    "act",
    [
        lambda draft, **rest: edit_draft(draft, {KEY: Edit(0.2)}, by=None, **rest),
        lambda draft, **rest: publish_draft(draft, by=None, **rest),
        discard_draft,
    ],
)
def test_nobody_acts_on_a_draft_that_has_moved_on(act):
    mine = drafted()
    edit_draft(RuleSetDraft.objects.get(), {KEY: Edit(0.3)}, revision=2, by=None)
    with pytest.raises(DraftChanged):
        act(mine, revision=2)
    assert RuleSetDraft.objects.get().rules[KEY]["value"] == 0.3


def test_a_refused_edit_or_name_leaves_the_draft_whole():
    draft = drafted()
    with pytest.raises(InvalidRuleSet):
        edit_draft(draft, {KEY: Edit(0.3), "vehicle.SLW 60": None}, revision=2, by=None)
    with pytest.raises(Refused):
        publish_draft(draft, revision=2, by=None, name="standard")
    assert RuleSetDraft.objects.get().rules == STANDARD.to_data()["rules"]


def test_an_edit_costs_the_standing_and_undoing_it_gives_it_back():
    draft, original = drafted(**{"deck.poisson": 0.1}), STANDARD.to_data()["rules"]["deck.poisson"]
    assert draft.rules["deck.poisson"] == {
        "value": 0.1,
        "source": f"≠ {original['source']}",
        "status": "unchecked",
    }
    edit_draft(draft, {"deck.poisson": Edit(0.2)}, revision=2, by=None)
    assert draft.rules["deck.poisson"] == original


def test_the_default_follows_the_newest_version_and_makes_ratings_stale():
    rate(add_bridge(structure=example("outline")))
    first = published(**{KEY: 0.3})
    assert not bridges_due().exists()
    choose_default("mine", by=None)
    assert (default_fingerprint(), bridges_due().count()) == (first.fingerprint, 1)
    second = published("mine", **{KEY: 0.25})
    assert (default_fingerprint(), rule_set_choices()[0]) == (
        second.fingerprint,
        ("mine", "mine 2 (default)"),
    )
    with pytest.raises(UnknownRuleSet):
        choose_default(drafted().reference, by=None)


def test_a_confirmation_holds_wherever_the_value_is_the_same_and_makes_nothing_stale():
    def is_unchecked(stored):
        return load_rule_set(stored.fingerprint).rules[KEY].status == "unchecked"

    def listed_in_result():
        rate(bridge)
        return KEY in [each["key"] for each in listed(bridge).ratings.latest("id").result["unchecked_rules"]]

    user, bridge = User.objects.create_user("anna"), add_bridge(structure=example("arch"))
    assert listed_in_result()
    confirmation = confirm(stored_rule_set(), KEY, "DIN 1053-1, 6.9.1", by=user)
    assert not bridges_due().exists()
    assert not listed_in_result()
    assert not is_unchecked(published(**{"deck.poisson": 0.1}))
    assert is_unchecked(published(**{KEY: 0.3}))
    with pytest.raises(Refused, match="already"):
        confirm(stored_rule_set("refined"), KEY, "again", by=user)
    withdraw(confirmation, by=user)
    assert is_unchecked(stored_rule_set())


def test_a_stored_set_that_lacks_a_rule_is_loaded_with_it():
    stored = publish_rules({key: rule for key, rule in STANDARD.rules.items() if key != KEY}, "old", by=None)
    assert load_rule_set(stored.fingerprint).supplied == {KEY}


def test_a_file_is_stored_once_under_its_own_name(tmp_path):
    path = tmp_path / "new.json"
    path.write_bytes(export_bytes(STANDARD))
    assert rule_set_of_option(str(path)) == stored_rule_set()
    path.write_bytes(export_bytes(only("60")))
    stored = rule_set_of_option(str(path))
    assert (stored.name, stored.published, rule_set_of_option(str(path))) == ("file:new.json", True, stored)
    assert stored_rule_set(stored.reference) == StoredRuleSet.objects.get(shipped=False)
