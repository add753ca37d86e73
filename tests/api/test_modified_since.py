"""`modified_since` gives every row that reads otherwise than before, whatever has changed it."""

from datetime import date, datetime, timedelta

import pytest
from django.utils import timezone

from api.sync.horizon import MARGIN
from assessment import engine
from assessment.approvals import decide
from assessment.engine import Rule
from assessment.rule_sets import confirmations, drafts, store
from assessment.services import cancel_run, remove_bridge, start_run
from assessment.transports.vehicles import save_vehicle
from inventory.classifications import correct_classification, withdraw_classification
from inventory.documents import change_document, remove_document
from inventory.importing import import_file, store_bridges
from inventory.inspections import photos, services
from inventory.models import Bridge
from tests.api.records import SCORES
from tests.stock import add_bridge, edit, example, rate
from tests.transports import check_route, vehicle_file

# With the type under which `deletions/` reports a row.
LISTS = {
    "bridges/?archived=any": "bridge",
    "inspections/?": "inspection",
    "findings/?": "finding",
    "photos/?": "photo",
    "documents/?": "document",
    "rule-sets/drafts/?": "rule_set_draft",
    "ratings/?": None,
    "classifications/?": None,
    "runs/?": None,
    "rule-sets/?": None,
    "vehicles/?": "vehicle",
    "transport-checks/?": None,
}


def now():
    return timezone.now().isoformat()


def read(api, path, since=None):
    response = api.get(f"/api/v1/{path}" + (f"&modified_since={since}" if since else ""))
    assert response.status_code == 200, (path, response.json())
    return {row["id"]: row for row in response.json()["results"]}


def fresh(records):
    return Bridge.objects.get(pk=records.bridge.pk)


def publish(name, source):
    rules = store.as_rule_set(store.stored_rule_set("standard")).rules
    rule = rules["classes.order"]
    drafts.publish_rules({**rules, "classes.order": Rule(rule.value, source, rule.status)}, name, by=None)


def renumber_twice(records):
    edit(bridge := fresh(records), number="BW 7")
    edit(bridge, name="Au")


def import_finding(column, value):
    header = "bridge,date,type,finding,component_group,stability,traffic_safety,durability"
    text = f"{header},{column}\nBW 1,2024-05-06,H,1,superstructure,1,0,2,{value}"
    assert import_file(text.encode(), "findings.csv").updated


CHANGES = {
    "imported-text": lambda r: import_finding("text", "Wider"),
    "imported-repair": lambda r: import_finding("repaired_on", "2025-01-01"),
    "edit": lambda r: edit(fresh(r), structure=example("outline", design_class="30")),
    "renumber": renumber_twice,
    "import": lambda r: store_bridges([{"number": "BW 1", "name": "Au"}, {"number": "BW 9"}], reason="test"),
    "archive": lambda r: remove_bridge(fresh(r)),
    "new-rating": lambda r: rate(r.bridge),
    "cancel": lambda r: cancel_run(start_run([r.bridge], by=None), by=None),
    "rejection": lambda r: decide(r.rating, "rejected", by=r.owner, comment="Wrong drawing"),
    "default": lambda r: (publish("own", "Erlass 1"), store.choose_default("own", by=None)),
    "serious-finding": lambda r: services.change_finding(r.finding, {"stability": 3}, by=None),
    "further-finding": lambda r: services.record_finding(r.inspection, SCORES, by=None),
    "repair": lambda r: services.change_finding(r.finding, {"repaired_on": "2025-01-01"}, by=None),
    "redate": lambda r: services.change_inspection(r.inspection, {"date": "2024-07-01"}, by=None),
    "next-inspection": lambda r: services.add_inspection(r.bridge, {"type": "E", "year": 2025}, by=None),
    "caption": lambda r: photos.change_caption(r.photo, "Crack", by=None),
    "remove-photo": lambda r: photos.remove_photo(r.photo),
    "retitle": lambda r: change_document(r.document, {"title": "Section"}, by=None),
    "remove-document": lambda r: remove_document(r.document, by=None),
    "remove-inspection": lambda r: services.remove_inspection(r.inspection, by=None),
    "correction": lambda r: correct_classification(r.classification, {"bridge_class": "30"}, by=None),
    "withdrawal": lambda r: withdraw_classification(r.classification, by=None),
    "edit-vehicle": lambda r: save_vehicle(vehicle_file(100), r.vehicle, by=None),
    "delete-vehicle": lambda r: r.vehicle.delete(),
    "pre-check": lambda r: check_route(r.vehicle, "BW 1"),
    "edit-draft": lambda r: drafts.edit_draft(r.draft, {}, revision=1, by=None, note="Why"),
    "publish-draft": lambda r: drafts.publish_draft(r.draft, revision=1, by=None),
}


def assert_copy_follows(api, change):
    copies, since = {path: read(api, path) for path in LISTS}, now()
    before = {path: dict(rows) for path, rows in copies.items()}
    change()
    deleted = api.get("/api/v1/deletions/", {"modified_since": since}).json()["results"]
    for path, record_type in LISTS.items():
        copies[path] |= read(api, path, since)
        for each in deleted:
            if each["type"] == record_type:
                copies[path].pop(each["id"], None)
    assert copies == {path: read(api, path) for path in LISTS} != before


@pytest.mark.parametrize("change", CHANGES)
def test_copy_follows_a_change(api, records, change):
    assert_copy_follows(api, lambda: CHANGES[change](records))


def test_copy_follows_a_new_version_of_the_default(api, records):
    CHANGES["default"](records)
    rate(records.bridge)
    assert_copy_follows(api, lambda: publish("own", "Erlass 2"))


def test_copy_follows_a_new_engine(api, records, monkeypatch):
    assert_copy_follows(api, lambda: monkeypatch.setattr(engine, "ENGINE_VERSION", engine.ENGINE_VERSION + 1))


def test_copy_follows_a_new_interval(api, records, settings):
    assert_copy_follows(api, lambda: setattr(settings, "TRAGLAST_MAIN_INSPECTION_YEARS", 5))


@pytest.mark.parametrize(("day", "count"), [(6, 0), (7, 1)])
def test_bridge_changes_on_the_day_it_falls_overdue(api, records, monkeypatch, day, count):
    """The main inspection of 6 May 2024 makes the next one due on 6 May 2030."""
    Bridge.objects.update(last_simple_on=date(2027, 1, 1))
    today = timezone.now().replace(2030, 5, day, 12)
    monkeypatch.setattr(timezone, "now", lambda: today)
    rows = read(api, "bridges/?", (today - timedelta(days=1)).isoformat())
    assert [row["due_inspections"][0]["overdue"] for row in rows.values()] == [True] * count


def test_what_has_not_changed_is_left_out(api, records):
    renumber_twice(records)
    since = now()
    other = add_bridge("BW 2")
    edit(fresh(records), name="Bach")
    changed = {path: list(rows) for path in LISTS if (rows := read(api, path, since))}
    assert changed == {
        "bridges/?archived=any": [records.bridge.pk, other.pk],
        "ratings/?": [records.rating.pk],
        "transport-checks/?": [records.transport.pk],
    }


def test_archived_bridge_is_reported_without_asking(api, records):
    since = now()
    remove_bridge(fresh(records))
    assert read(api, "bridges/?", since)[records.bridge.pk]["archived"] is True
    assert read(api, "bridges/?archived=false", since) == {}


def test_deleted_bridge_is_reported_with_its_number(api):
    bridge = add_bridge()
    api.delete("/api/v1/bridges/BW 1/")
    [row] = api.get("/api/v1/deletions/?type=bridge").json()["results"]
    assert (row["id"], row["number"]) == (bridge.pk, "BW 1")


def test_withdrawn_confirmation_is_reported(api, records):
    since, path = now(), f"rule-sets/{records.rule_set.pk}/confirmations/?"
    confirmations.withdraw(records.confirmation, by=records.owner)
    assert read(api, path) == {}
    assert read(api, path, since)[records.confirmation.pk]["withdrawn_at"]


def test_every_page_gives_the_time_from_before_the_first(api):
    for number in "AB":
        add_bridge(number)
    first = api.get("/api/v1/bridges/?page_size=1")
    latest = timezone.now() - MARGIN
    assert api.get(first.json()["next"])["Next-Modified-Since"] == first["Next-Modified-Since"]
    assert datetime.fromisoformat(first["Next-Modified-Since"]) <= latest
