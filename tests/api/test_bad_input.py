"""No value in any field, parameter or address gives a 500. Each replaces one part of a good request."""

import re

import pytest
from django.db import transaction

from tests.api.records import SCORES, address, picture, routes
from tests.transports import vehicle_file

pytestmark = pytest.mark.slow

VALUES = [None, True, -1, 2**62, 1e300, "", "x", "9" * 5000, "0001-01-01", [], [None], [{}], {"a": None}]
TEXTS = ["\0", "-1", "9" * 30, "9999", "9999-12-31T23:59:59-12:00", "draft:" + "9" * 9]
ROUTES = {route[0].removeprefix("api:"): route for route in routes() if route[0].startswith("api:")}


def good_bodies(records):
    finding = {**SCORES, "number": 1, "damage": None, "repaired_on": None, "extra": {}, "extent": "small"}
    inspection = {"bridge": "BW 1", "type": "E", "year": 2025, "date": "2025-01-02", "closed_on": None}
    inspection |= {"official_grade": 2, "official_group_grades": {"bearings": 2}, "findings": [finding]}
    classified = {"bridge": "BW 1", "bridge_class": "60", "basis": "external", "date": "2020-05-04"}
    classified |= {"stage": 2, "verification_class": "B", "end_year": 2040, "note": "", "document": None}
    edit = {"classes.order": {"value": ["60"], "source": "Erlass 7"}}
    return {
        ("post", "bridges-bulk"): [{"number": "BW 1", "extra": {}, "structure": None, "damage": []}],
        ("post", "calculations"): {
            "number": "A",
            "findings": [{"number": 1, "stability": 1}],
            "rule_set": None,
        },
        ("post", "inspections"): inspection,
        ("patch", "inspection"): {**inspection, "findings": [], "condition_grade": 2},
        ("post", "findings"): {**finding, "number": 2, "bridge": "BW 1", "inspection": records.inspection.pk},
        ("patch", "finding"): {**finding, "inspection": records.inspection.pk},
        ("put", "finding-no-damage"): {"reason": "Only the paint"},
        ("patch", "photo"): {"caption": "Crack"},
        ("patch", "document"): {"bridge": "BW 1", "type": "drawing", "title": "Plan"},
        ("post", "classifications"): classified,
        ("patch", "classification"): classified,
        ("post", "runs"): {"bridges": ["BW 1"], "rule_set": None, "trial": True, "note": "", "stale": False},
        ("post", "rating-approvals"): {"decision": "rejected", "comment": "Wrong drawing"},
        ("post", "rule-sets"): {"name": "new", "version": 1, "rules": {"classes.order": {"value": ["60"]}}},
        ("put", "rule-set-default"): {"name": "standard"},
        ("post", "rule-set-drafts"): {"name": "new", "copy_of": "standard", "note": ""},
        ("patch", "rule-set-draft"): {"revision": 1, "name": "new", "rules": edit},
        ("post", "rule-set-draft-publish"): {"revision": 1, "name": "new"},
        ("post", "rule-set-confirmations"): {"key": records.rule, "clause": "1.2"},
        ("post", "vehicles"): vehicle_file(name="New"),
        ("put", "vehicle"): vehicle_file(),
        ("post", "transport-checks"): {
            "vehicle": vehicle_file(),
            "bridges": ["BW 1"],
            "distance_m": 50,
            "rule_set": None,
            "note": "",
        },
    }


def variants(body):
    for key, inner in body.items() if isinstance(body, dict) else enumerate(body):
        for value in [*VALUES, *(variants(inner) if isinstance(inner, dict | list) else ())]:
            changed = body.copy()
            changed[key] = value
            yield changed


def breaks(send, *arguments):
    with transaction.atomic():
        status = send(*arguments).status_code
        transaction.set_rollback(True)
    return status >= 500


def test_bodies(api, records):
    faults = [
        (name, str(body)[:300])
        for (method, name), good in good_bodies(records).items()
        for body in variants(good)
        if breaks(getattr(api, method), address(*ROUTES[name], records), body)
    ]
    assert faults == []


def test_forms(api, records):
    fields = {
        "photos": ["finding", "inspection", "caption", "file"],
        "documents": ["bridge", "type", "title", "file"],
        "imports": ["bridge", "crs", "encoding", "sheet", "map", "file"],
    }
    owners = {"photos": {"finding": records.finding.pk}, "documents": {"bridge": "BW 1"}}
    faults = []
    for name, each in fields.items():
        for field, text in ((field, text) for field in each for text in TEXTS):
            good = {"file": picture(), **owners.get(name, {})}
            if breaks(api.post, address(*ROUTES[name], records), {**good, field: text}, "multipart"):
                faults.append((name, field, text))
    assert faults == []


def test_parameters_and_addresses(api, records):
    faults = []
    for name, route in ROUTES.items():
        view, (url, _, query) = route[2].callback.view_class(), address(*route, records).partition("?")
        good = dict(pair.replace("+", " ").split("=") for pair in query.split("&") if pair)
        # These three have the filters of `bridges/`.
        if hasattr(view, "get") and name not in ("dashboard", "work-list", "export"):
            for field in [*view.query_serializer("GET")().fields, *view.filter_fields("GET")]:
                faults += [
                    (name, field, text) for text in TEXTS if breaks(api.get, url, {**good, field: text})
                ]
        for text in ("0", "%00", "9" * 30, "9" * 5000):
            if (other := re.sub(r"/([0-9]+|BW%201)/", f"/{text}/", url)) != url:
                methods = [
                    each for each in view.http_method_names if each != "options" and hasattr(view, each)
                ]
                faults += [(name, each, text[:30]) for each in methods if breaks(getattr(api, each), other)]
    assert faults == []
