"""A bridge's record, two people editing at once, removal, and the history of changes."""

import pytest
from django.db import connection
from django.template import Context, Template
from django.test.utils import CaptureQueriesContext

from inventory.editing import change_bridge
from inventory.inspections.services import add_inspection, change_finding, record_finding, remove_finding
from inventory.models import Bridge
from tests.frontend.html_forms import inputs_of
from tests.rating import TABLE_2_ARCH
from tests.stock import add_bridge, rate
from traglast.accounts.models import User

SEEN = {"component_group": "superstructure", "stability": 1, "traffic_safety": 0, "durability": 2}


@pytest.fixture(autouse=True)
def engineer(sign_in):
    return sign_in("engineer")


@pytest.fixture
def other(db):
    return User.objects.create(username="berta", role="engineer")


def opened(client, address, **typed):
    return inputs_of(client.get(address)) | {f"bridge.{name}": text for name, text in typed.items()}


def history(bridge):
    return Template("{% load changes %}{% change_history bridge %}").render(Context({"bridge": bridge}))


@pytest.mark.parametrize(
    "address",
    [
        "/add/",
        "/edit/BW 1/",
        "/describe/BW 1/",
        "/remove/BW 1/",
        "/editing/rows/",
        "/editing/sketch/",
        "/editing/try/",
    ],
)
def test_only_engineers_edit(client, sign_in, address):
    add_bridge()
    sign_in("inspector")
    assert client.post(address).status_code == 403


def test_a_bridge_is_added_and_its_number_must_be_free(client, engineer):
    form = opened(client, "/add/", number="1019500._0", length_m="12,5", target_load_level="LM1")
    assert client.post("/add/", form | {"describe": ""}).url == "/describe/1019500-0/"
    bridge = Bridge.objects.get()
    assert (bridge.length_m, bridge.target_load_level, bridge.history.get().history_user) == (
        12.5,
        "LM1",
        engineer,
    )

    (fault,) = client.post("/add/", form).context["form"].faults()
    assert (fault.path, fault.text) == ("number", "1019500._0")


def test_saving_an_unchanged_record_changes_nothing(client):
    extra = {"Träger": "Stadt\n<b>", "2024": "1,5"}
    bridge = add_bridge(
        "A/1", name='"Alte" & neue', latitude=51.1234567, longitude=7.0, year_built=1960, extra=extra
    )
    assert client.post("/edit/A/1/", opened(client, "/edit/A/1/")).status_code == 302
    assert bridge.history.count() == 1


@pytest.mark.parametrize(
    ("typed", "place"),
    [
        ({"latitude": "51"}, "longitude"),
        ({"number": ""}, "number"),
        ({"name": "a\x00"}, "name"),
        ({"condition_grade": "5"}, "condition_grade"),
        ({"columns.1.name": "a"}, "columns.1.name"),
        ({"columns.1.name": ""}, "columns.1.name"),
    ],
)
def test_an_error_in_the_record_stands_at_its_field(client, typed, place):
    bridge = add_bridge(extra={"a": "1", "b": "2"})
    response = client.post("/edit/BW 1/", opened(client, "/edit/BW 1/", **typed))
    assert [fault.path for fault in response.context["form"].faults()] == [place]
    assert bridge.history.count() == 1


def test_the_second_editor_is_told_and_both_changes_survive(client, other):
    bridge, address = add_bridge(structure=TABLE_2_ARCH), "/describe/BW 1/"
    form = opened(client, address, **{"structure.cover_m": "0.6", "structure.span_m": "7"})
    theirs = {**TABLE_2_ARCH, "cover_m": 0.5, "width_m": 10}
    change_bridge(
        bridge.pk, {"structure": theirs, "damage": [{"type": "deformed_ring"}]}, by=other, reason="Survey"
    )

    response = client.post(address, form)
    assert Bridge.objects.get().structure == theirs
    for text in ("berta", "Survey", "9.4 m → 10 m", "Meanwhile changed to: 0.5 m"):
        assert text in response.text
    own = [(each.label, each.before, each.after, clash) for each, clash in response.context["own_changes"]]
    assert own == [("Span", "6.85 m", "7 m", False), ("Cover", "0.5 m", "0.6 m", True)]

    assert client.post(address, inputs_of(response)).status_code == 302
    structure = {**TABLE_2_ARCH, "cover_m": 0.6, "span_m": 7, "width_m": 10}
    assert Bridge.objects.get().snapshot() == {"structure": structure, "damage": [{"type": "deformed_ring"}]}


def test_a_form_follows_its_bridge_to_a_new_number(client, other):
    bridge = add_bridge(extra={"a": "1"})
    form = opened(client, "/edit/BW 1/", name="Mine", **{"columns.0.value": "2"})
    change_bridge(bridge.pk, {"number": "BW 2", "extra": {"a": "1", "b": "3"}}, by=other)
    add_bridge("BW 1")

    client.post("/edit/BW 1/", inputs_of(client.post("/edit/BW 1/", form)))
    bridge.refresh_from_db()
    assert (bridge.number, bridge.name, bridge.extra) == ("BW 2", "Mine", {"a": "2", "b": "3"})


def test_a_change_to_other_fields_stands_and_is_mentioned(client, other):
    bridge = add_bridge()
    form = opened(client, "/edit/BW 1/", name="Mine")
    change_bridge(bridge.pk, {"structure": {"kind": "arch"}}, by=other)

    assert "Someone else changed this bridge" in client.post("/edit/BW 1/", form, follow=True).text
    assert list(Bridge.objects.values_list("name", "kind")) == [("Mine", "arch")]


def test_input_outlives_the_deletion_of_its_bridge(client):
    bridge = add_bridge()
    form = opened(client, "/edit/BW 1/", name="Mine")
    bridge.delete()
    response = client.post("/edit/BW 1/", form)
    assert "deleted meanwhile" in response.text
    assert inputs_of(response)["bridge.name"] == "Mine"


def test_a_bridge_is_archived_restored_and_deleted(client):
    bridge = add_bridge()
    for action in ("archive", "restore"):
        client.post("/remove/BW 1/", {"action": action})
        assert Bridge.objects.get().archived == (action == "archive")
    assert "yes → no" in history(bridge)
    client.post("/remove/BW 1/", {"action": "delete"})
    assert not Bridge.objects.exists()


@pytest.mark.parametrize("use", [rate, lambda bridge: add_inspection(bridge, {"year": 2020}, by=None)])
def test_a_bridge_in_use_is_not_deleted(client, use):
    use(add_bridge())
    assert "cannot be deleted" in client.post("/remove/BW 1/", {"action": "delete"}).text
    assert not Bridge.objects.get().archived


def test_the_history_includes_inspections_and_findings_even_removed_ones(client, sign_in, other):
    bridge = add_bridge(structure=TABLE_2_ARCH)
    finding = record_finding(add_inspection(bridge, {"type": "H", "year": 2020}, by=other), SEEN, by=other)
    change_finding(finding, {"stability": 2, "damage": {"type": "masonry_loss", "depth_m": 0.1}}, by=other)
    remove_finding(finding, by=other)
    change_bridge(add_bridge("BW 2").pk, {"name": "Elsewhere"}, by=other)
    sign_in("viewer")

    text = client.get("/changes/BW 1/").text
    for expected in (
        "Inspection H 2020: added",
        "Finding 1 in the inspection H 2020: changed",
        "1 → 2",
        "– → Type of damage: masonry broken out; Depth: 0.1 m",
        "Finding 1: removed",
        "berta",
    ):
        assert expected in text
    assert "Elsewhere" not in text


def test_the_history_takes_the_same_queries_however_long_it_is(other):
    bridge = add_bridge()
    with CaptureQueriesContext(connection) as short:
        assert "All changes" not in history(bridge)
    inspection = add_inspection(bridge, {"year": 2020}, by=other)
    for _ in range(4):
        record_finding(inspection, SEEN, by=other)
    with CaptureQueriesContext(connection) as long:
        assert "All changes" in history(bridge)
    assert len(long) == len(short)
