"""One record of every type, and the address of every route on those records."""

import io
from types import SimpleNamespace

from django.urls import URLResolver, get_resolver, reverse
from PIL import Image

from api.sync.configuration import configured_since
from assessment.approvals import decide
from assessment.rule_sets import confirmations, drafts, store
from inventory.classifications import record_classification
from inventory.inspections.photos import add_photo
from inventory.inspections.services import add_inspection, record_finding
from tests.documents import add_drawing
from tests.stock import add_bridge, example, rate
from tests.transports import add_vehicle, check_route
from traglast.accounts.models import User

SCORES = {"component_group": "superstructure", "stability": 1, "traffic_safety": 0, "durability": 2}


def picture():
    Image.new("RGB", (40, 30), "grey").save(file := io.BytesIO(), "JPEG")
    file.seek(0)
    file.name = "crack.jpg"
    return file


def add_records():
    owner = User.objects.create_user("owner", role="engineer")
    bridge = add_bridge("BW 1", structure=example("outline"), target_load_level="60", condition_grade=3.5)
    inspection = add_inspection(bridge, {"type": "H", "date": "2024-05-06"}, by=owner)
    finding = record_finding(inspection, SCORES, by=owner)
    photo = add_photo(finding.latest, picture(), by=owner)
    document = add_drawing(bridge, by=owner)
    recalculated = {"bridge_class": "60", "basis": "external", "date": "2020-05-04"}
    classification = record_classification(bridge, recalculated, by=owner)
    run = rate(bridge)
    rating = run.ratings.get()
    decide(rating, "approved", by=owner)
    vehicle = add_vehicle()
    transport = check_route(vehicle, "BW 1")
    add_bridge("gone").delete()
    store.store_shipped_rule_sets()
    configured_since()
    rule_set = store.stored_rule_set()
    draft = drafts.start_draft(rule_set, name="own", by=owner)
    rule = next(iter(confirmations.unchecked_keys(store.as_rule_set(rule_set)).values()))
    confirmation = confirmations.confirm(rule_set, rule, "1.2", by=owner)
    return SimpleNamespace(**locals())


def routes(patterns=None, prefix="", namespace=""):
    """`(name, the whole pattern, URLPattern)` of all that the URL configuration holds."""
    for each in get_resolver().url_patterns if patterns is None else patterns:
        if isinstance(each, URLResolver):
            inner = f"{each.namespace}:" if each.namespace else namespace
            yield from routes(each.url_patterns, prefix + str(each.pattern), inner)
        else:
            yield namespace + (each.name or each.lookup_str), prefix + str(each.pattern), each


def address(name, pattern, route, records):
    if route.name is None:
        return f"/{pattern}no-such-route/"
    owners = {
        "accounts": records.owner,
        "classifications": records.classification,
        "confirmations": records.confirmation,
        "crossings": records.transport.crossings.get(),
        "documents": records.document,
        "drafts": records.draft,
        "findings": records.finding,
        "inspections": records.inspection,
        "observations": records.finding.latest,
        "photos": records.photo,
        "ratings": records.rating,
        "rule-sets": records.rule_set,
        "runs": records.run,
        "transport-checks": records.transport,
        "transports": records.transport,
        "vehicles": records.vehicle,
    }
    values = {
        "number": records.bridge.number,
        "finding": records.finding.number,
        "finding_pk": records.finding.pk,
        "reference": records.rule_set.name,
        "key": records.rule if name == "confirm_rule" else "vehicle.SLW 60",
        "name": "bridges",
        "file_format": "csv",
        "before": records.run.pk,
        "after": "current",
        "page": 1,
        "index": 0,
        "token": "0" * 32,
    }
    if "/<int:pk>" in pattern:
        values["pk"] = owners[pattern.partition("/<int:pk>")[0].rpartition("/")[2]].pk
    query = {
        "api:history": "?bridge=BW+1",
        "api:rule-set-differences": f"?before=standard&after={records.draft.reference}",
    }
    return reverse(name, kwargs={key: values[key] for key in route.pattern.converters}) + query.get(name, "")
