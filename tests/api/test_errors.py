"""Bad input is answered in one format that names the field, and never with a 500."""

import json

import pytest
from django.db import OperationalError

from api.serializers.bridges import BridgeSerializer
from api.views import bridges
from inventory.models import Bridge
from tests.stock import add_bridge, example

BRIDGES = "/api/v1/bridges/"


def post_raw(api, body, content_type="application/json"):
    return api.post(BRIDGES, body, content_type=content_type)


def only_error(response, status=400):
    assert response.status_code == status
    [error] = response.json()["errors"]
    assert error.keys() == {"field", "message"}
    return error


@pytest.mark.parametrize(
    ("members", "field"),
    [
        (r'"name": "a\u0000b"', "name"),
        (r'"name": "\ud800"', "name"),
        (r'"extra": {"a\u0000": "b"}', "extra"),
        (r'"\udfff": 1', None),
        ('"length_m": NaN', "length_m"),
        ('"length_m": 1e999', "length_m"),
        ('"extra": {"a": [-Infinity]}', "extra.a.0"),
        pytest.param(f'"year_built": {"9" * 5000}', "year_built", id="huge-integer"),
        pytest.param(f'"name": "{"x" * 301}"', "name", id="long-text"),
        ('"year_built": 70000', "year_built"),
        ('"latitude": 91', "latitude"),
        ('"structure": {"kind": "arch", "span_m": 9000}', "structure.span_m"),
        ('"structure": {"kind": "rope"}', "structure.kind"),
        ('"structure": {"kind": "arch"}, "damage": [{"type": "rust"}]', "damage.0.type"),
    ],
)
def test_bad_value_is_refused_by_name(api, members, field):
    assert only_error(post_raw(api, f'{{"number": "BW 1", {members}}}'))["field"] == field
    assert not Bridge.objects.exists()


@pytest.mark.parametrize("field", BridgeSerializer.Meta.fields)
def test_no_type_in_any_field_breaks_the_server(api, field):
    add_bridge()
    for value in (None, True, -1, 2**62, 1e300, 0.5, "", "x", [], [[]], {}, {"kind": []}):
        for response in (
            api.post(BRIDGES, {"number": "BW 2", field: value}),
            api.patch(f"{BRIDGES}BW 1/", {field: value}),
        ):
            assert response.status_code in (200, 201, 400, 404), value


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("{", "not valid JSON"),
        ("[]", "JSON object"),
        ("null", "JSON object"),
        (b'{"name": "Br\x81cke"}', "UTF-8"),
        ('{"number": "1", "number": "2"}', "twice"),
        ('{"structure": {"kind": "outline", "spans_m": [30,5, 40,5]}}', "decimal commas"),
        pytest.param('{"extra": ' + "[" * 32 + "]" * 32 + "}", "32 levels", id="deep"),
        pytest.param("[" * 100_000, "32 levels", id="deeper-than-the-stack"),
    ],
)
def test_bad_body_is_refused(api, body, words):
    assert words in only_error(post_raw(api, body))["message"]


def test_large_body_is_refused_with_the_limit(api):
    response = post_raw(api, json.dumps({"name": "x" * 10 * 2**20}))
    assert "10 MB" in only_error(response, 413)["message"]


def test_body_must_be_json(api):
    only_error(post_raw(api, "number=1", "application/x-www-form-urlencoded"), 415)


def test_missing_number_is_named(api):
    assert only_error(post_raw(api, ""))["field"] == "number"


def test_number_is_taken_in_any_spelling(api):
    add_bridge("1019500-0")
    assert only_error(api.post(BRIDGES, {"number": "1019500._0"}))["field"] == "number"


@pytest.mark.parametrize(
    ("values", "field", "nearest"),
    [
        ({"year_build": 1960}, "year_build", "year_built"),
        ({"structure": example("arch", rise=2)}, "structure.rise", "rise_m"),
    ],
)
def test_unknown_field_suggests_the_nearest(api, values, field, nearest):
    error = only_error(api.post(BRIDGES, {"number": "BW 1", **values}))
    assert error == {"field": field, "message": f"Unknown field. Did you mean “{nearest}”?"}


@pytest.mark.parametrize(
    ("path", "field"),
    [
        ("bridges/?stale=perhaps", "stale"),
        ("bridges/?q=%00", "q"),
        ("bridges/?knd=arch", "knd"),
        ("bridges/?kind=arch&kind=outline", "kind"),
        ("exports/csv/?knd=arch", "knd"),
        ("findings/?modified_since=yesterday", "modified_since"),
        ("findings/?modified_since=0001-01-01T00:00:00%2B14:00", "modified_since"),
        ("bridges/?page_size=0", "page_size"),
        ("bridges/?cursor=abc", "cursor"),
        ("history/?bridge=%00", "bridge"),
        ("ratings/?bridge=%00", "bridge"),
        ("ratings/?run=1.5", "run"),
        (f"ratings/?run={10**30}", "run"),
        pytest.param("bridges/?" + "a=1&" * 60_000, None, id="too-many-parameters"),
    ],
)
def test_bad_filter_is_refused_by_name(api, path, field):
    assert only_error(api.get(f"/api/v1/{path}"))["field"] == field


@pytest.mark.parametrize("path", ["bridges/%00/", "bridges/%ff/", f"runs/{10**30}/", "ratings/x/", "bridges"])
def test_what_does_not_exist_is_a_404_in_the_same_format(api, path):
    only_error(api.get(f"/api/v1/{path}"), 404)


def test_unsupported_method_is_refused_in_the_same_format(api):
    only_error(api.post("/api/v1/ratings/", {}), 405)


def test_what_django_refuses_has_the_same_format(api):
    only_error(api.get("/api/v2/bridges/"), 404)
    only_error(api.get(BRIDGES, headers={"Host": "unknown.invalid"}), 400)


def test_busy_database_asks_for_another_attempt(api, monkeypatch):
    def locked():
        raise OperationalError("database is locked")

    monkeypatch.setattr(bridges, "bridges_with_ratings", locked)
    only_error(response := api.get(BRIDGES), 503)
    assert response["Retry-After"] == "5"


@pytest.mark.parametrize("accept", ["text/html", "application/pdf", "nonsense"])
def test_address_decides_the_format_whatever_is_accepted(api, accept):
    assert api.get(BRIDGES, headers={"Accept": accept}).json()["count"] == 0
    only_error(api.get("/api/v1/ratings/1/report/", headers={"Accept": accept}), 404)


def test_errors_are_english_for_a_german_client(api):
    response = api.post("/api/v1/rule-sets/drafts/", {}, headers={"Accept-Language": "de"})
    assert only_error(response)["message"] == "This field is required."


def test_fault_of_the_server_is_logged_and_not_shown(api, monkeypatch, caplog):
    def break_down():
        raise RuntimeError("internal detail")

    monkeypatch.setattr(bridges, "bridges_with_ratings", break_down)
    assert "internal detail" not in only_error(api.get(BRIDGES), 500)["message"]
    assert "internal detail" in caplog.text
