"""The OpenAPI document is valid, and real responses fit it."""

import json
import re
from functools import cache

import pytest
from drf_spectacular.drainage import GENERATOR_STATS
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer
from drf_spectacular.validation import validate_schema
from jsonschema import Draft202012Validator

from inventory.descriptions import KINDS
from inventory.models import Bridge
from tests.api.records import address, routes
from tests.stock import EXAMPLES, rate
from traglast.accounts.models import User

API_ROUTES = [route for route in routes() if route[0].startswith("api:") and route[2].name]


@cache
def generated():
    GENERATOR_STATS.reset()
    found = json.loads(
        OpenApiJsonRenderer().render(SchemaGenerator().get_schema(public=True), renderer_context={})
    )
    return found, bool(GENERATOR_STATS)


@cache
def closed_components():
    """Clients must allow for further fields, but today's responses must have none that is not documented."""
    schemas = generated()[0]["components"]["schemas"]
    return {
        name: {"additionalProperties": False, **each} if "properties" in each else each
        for name, each in schemas.items()
    }


def assert_fits(response):
    path = "/" + re.sub(r"<\w+:(\w+)>", r"{\1}", response.resolver_match.route).replace("{pk}", "{id}")
    described = generated()[0]["paths"][path][response.request["REQUEST_METHOD"].lower()]["responses"]
    schema = described[str(response.status_code)]["content"][response["Content-Type"].partition(";")[0]][
        "schema"
    ]
    if not response.streaming:
        validator = Draft202012Validator({**schema, "components": {"schemas": closed_components()}})
        assert [
            (path, each.json_path, each.message[:300]) for each in validator.iter_errors(response.json())
        ] == []


def test_document_is_valid_and_made_without_a_warning():
    document, has_warnings = generated()
    validate_schema(document)
    assert (document["openapi"], has_warnings) == ("3.1.0", False)
    operations = [operation for path in document["paths"].values() for operation in path.values()]
    assert [each["operationId"] for each in operations if not each["summary"]] == []
    assert document["components"]["schemas"]["Structure"]["discriminator"]["mapping"].keys() == KINDS.keys()


def test_what_every_route_gives_fits(api, records):
    for name, pattern, route in API_ROUTES:
        if hasattr(route.callback.view_class, "get") and name not in ("api:schema", "api:docs"):
            url = address(name, pattern, route, records)
            response, refusal = api.get(url), api.get(url.partition("?")[0], {"mistyped": 1})
            assert (response.status_code, refusal.status_code) == (200, 400), name
            assert_fits(response)
            assert_fits(refusal)


@pytest.mark.parametrize("kind", KINDS)
def test_description_and_result_of_every_kind_fit(api, kind):
    given = json.loads((EXAMPLES / f"{kind}.json").read_text(encoding="utf-8"))
    assert_fits(api.post("/api/v1/bridges/", {**given, "number": "BW 1"}))
    rating = rate(Bridge.objects.get()).ratings.get()
    assert_fits(api.get(f"/api/v1/ratings/{rating.pk}/"))
    assert_fits(api.post("/api/v1/calculations/", {"structure": {"kind": kind}}))


def test_every_damage_fits(api):
    for kind, entry in KINDS.items():
        for name in entry.damage_types:
            body = {"number": f"{kind} {name}", "structure": {"kind": kind}, "damage": [{"type": name}]}
            assert_fits(api.post("/api/v1/bridges/", body))


def test_index_lists_every_route(api):
    index = api.get("/api/v1/").json()
    assert {f"api:{name}" for name in index} == {name for name, _, _ in API_ROUTES}
    assert index["bridge"] == "http://testserver/api/v1/bridges/{number}/"


def test_docs_lead_a_browser_to_the_login(client, db):
    assert client.get("/api/v1/docs/", headers={"Accept": "text/html"}).url == "/login/?next=/api/v1/docs/"
    client.force_login(User.objects.create_user("reader"))
    assert client.get("/api/v1/schema/").json() == generated()[0]


def test_json_export_is_described_as_a_plain_list():
    response = generated()[0]["paths"]["/api/v1/exports/{file_format}/"]["get"]["responses"]["200"]
    schema = response["content"]["application/json"]["schema"]
    assert schema == {"type": "array", "items": {"$ref": "#/components/schemas/Bridge"}}
