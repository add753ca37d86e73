"""The service that records, corrects and withdraws classifications, and the spellings of a class."""

from datetime import timedelta

import pytest
from django.core.exceptions import ValidationError
from django.utils import timezone

from inventory.class_names import known_class
from inventory.classifications import correct_classification, record_classification, withdraw_classification
from inventory.models import Bridge, Classification, Document

pytestmark = pytest.mark.django_db


@pytest.fixture
def bridge():
    return Bridge.objects.create(number="1", design_class="30", target_load_level="60")


def record(bridge, **changes):
    values = {"bridge_class": "60/30", "basis": "external", "date": "2020-05-04", **changes}
    return record_classification(bridge, values, by=None)


def standing():
    return Bridge.objects.values_list("classification", "external_class", "outside_class_meets_target").get()


@pytest.mark.parametrize(
    ("text", "name"),
    [
        *[(text, "60/30") for text in ("DIN: 60/30", "60-30", "bk 60 / 30", "140052111000000")],
        *[(text, "30") for text in ("Bkl. 30", 30, "BK 30 (DIN 1072)", "TGL 13000: 30", "14005313")],
        ("LM 1", "LM1"),
        ("Lastmodell 1 (Hauptlastmodell - LMM)", "LMM"),
        ("DIN FB 101: Lastmodell 1 (Hauptlastmodell - LM1)", "LM1"),
        *[
            (text, None)
            for text in ("MLC 50/30", "MLC 60", "Geh- und Radweg", "16 t", "Lastmodell 1", "30-60")
        ],
        *[(text, None) for text in ("140051130000000", "140054100000000", "BK", "", None, True)],
    ],
)
def test_class_is_known_in_its_usual_spellings_and_never_guessed(text, name):
    assert known_class(text) == name


def test_recording_moves_the_bridge_without_an_entry_in_its_history(bridge):
    before = bridge.modified_at
    recorded = record(bridge, bridge_class="BK 60/30")

    assert standing() == (recorded.pk, "60/30", True)
    assert bridge.modified_at == Bridge.objects.get().modified_at > before
    assert bridge.history.count() == 1


def test_newest_by_date_counts_and_then_the_last_recorded(bridge):
    record(bridge)
    second = record(bridge, bridge_class="30/30")
    record(bridge, bridge_class="LM1", date="2019-01-01")
    assert standing() == (second.pk, "30/30", False)


def test_withdrawing_falls_back_on_the_one_before_and_then_on_the_design_class(bridge):
    older, newer = record(bridge, bridge_class="60"), record(bridge)
    withdraw_classification(newer, by=None, reason="Wrong bridge")
    assert standing() == (older.pk, "60", True)
    withdraw_classification(older, by=None)
    assert standing() == (None, "", False)
    assert newer.history.latest().history_change_reason == "Wrong bridge"


def test_withdrawing_twice_keeps_the_first_reason(bridge):
    recorded = record(bridge)
    for reason in ("first", "second"):
        withdraw_classification(recorded, by=None, reason=reason)
    assert [each.history_change_reason for each in recorded.history.all()] == ["first", None]


def test_corrected_date_can_hand_the_bridge_to_another(bridge):
    older, newer = record(bridge, bridge_class="24"), record(bridge, date="2021-01-01")
    correct_classification(newer, {"date": "2012-01-01"}, by=None)
    assert standing() == (older.pk, "24", False)


def test_withdrawn_one_cannot_be_corrected(bridge):
    withdraw_classification(recorded := record(bridge), by=None)
    with pytest.raises(ValidationError, match="withdrawn"):
        correct_classification(recorded, {"bridge_class": "60"}, by=None)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("bridge_class", "16 t"),
        ("bridge_class", None),
        ("basis", "design"),
        ("date", timezone.localdate() + timedelta(2)),
        ("end_year", 2019),
        ("stage", 5),
        ("verification_class", "D"),
        ("document", 1),
        ("withdrawn", True),
    ],
)
def test_bad_value_is_refused_by_its_field(bridge, name, value):
    with pytest.raises(ValidationError) as refusal:
        record(bridge, **{name: value})
    assert (list(refusal.value.message_dict), Classification.objects.count()) == ([name], 0)


def test_document_must_be_of_the_same_bridge(bridge):
    other = Document.objects.create(bridge=Bridge.objects.create(number="2"), size_bytes=1)
    with pytest.raises(ValidationError, match="another bridge"):
        record(bridge, document=other)
