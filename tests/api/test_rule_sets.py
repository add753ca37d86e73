import pytest

ROOT = "/api/v1/rule-sets/"
LANES = [{"vehicle": "own", "area_kn_m2": 5}]
VEHICLE = {
    "axle_loads_kn": [250],
    "axle_spacings_m": [],
    "contact_widths_m": [0.5],
    "contact_length_m": 0.2,
    "track_m": 2,
    "overhang_m": 1.5,
}


@pytest.fixture
def draft(api):
    return f"{ROOT}drafts/{api.post(f'{ROOT}drafts/', {'name': 'mine', 'copy_of': 'standard'}).json()['id']}/"


def fields(response, status=400):
    assert response.status_code == status
    return [error["field"] for error in response.json()["errors"]]


def test_an_own_load_model_from_draft_to_default(api, draft):
    rules = {
        "vehicle.own": {"value": VEHICLE, "source": "Erlass 7"},
        "load_model.X": {
            "value": {"placing": "din_1072", "lanes": LANES, "residual_kn_m2": 3},
            "source": "Erlass 7",
        },
        "classes.further_models": {"value": ["X"]},
        "load_model.LM1": None,
    }
    assert api.patch(draft, {"revision": 1, "rules": rules}).json()["revision"] == 2
    assert fields(api.post(f"{draft}publish/", {"revision": 1}), 409) == [None]
    stored = api.post(f"{draft}publish/", {"revision": 2, "note": "Why"}).json()
    assert (stored["reference"], stored["created_by"], api.get(draft).status_code) == (
        "mine@1",
        "engineer",
        404,
    )

    changes = api.get(f"{ROOT}differences/?before=standard&after=mine").json()["results"]
    assert {each["key"] for each in changes} == rules.keys()
    assert api.get(f"{ROOT}default/").json()["chosen_by"] is None
    assert api.put(f"{ROOT}default/", {"name": "mine"}).json()["chosen_by"] == "engineer"
    assert [each["name"] for each in api.get(ROOT).json()["results"] if each["default"]] == ["mine"]


def test_an_export_can_be_published_under_a_new_name(api, draft):
    data = api.get(f"{draft}export/").json()
    data["rules"]["deck.poisson"]["value"] = 0.1
    assert api.post(ROOT, data).json()["rules"]["deck.poisson"]["status"] == "unchecked"
    assert fields(api.post(ROOT, {**data, "name": "refined"})) == ["name"]
    data["rules"]["deck.poisson"]["value"] = 7
    assert fields(api.post(ROOT, data)) == ["rules.deck.poisson.value"]


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({}, "revision"),
        ({"revision": 1, "rule": {}}, "rule"),
        ({"revision": 1, "name": "standard"}, "name"),
        ({"revision": 1, "rules": {"deck.poisson": 0.1}}, "rules.deck.poisson"),
        ({"revision": 1, "rules": {"deck.poisson": None}}, "rules.deck.poisson"),
        ({"revision": 1, "rules": {"deck.poison": {"value": 0.1, "source": "x"}}}, "rules.deck.poison"),
        ({"revision": 1, "rules": {"vehicle.own": {"value": VEHICLE}}}, "rules.vehicle.own.source"),
    ],
)
def test_a_bad_edit_names_its_field(api, draft, body, field):
    assert fields(api.patch(draft, body)) == [field]


def test_discarding_needs_the_revision(api, draft):
    assert [api.delete(draft + query).status_code for query in ("", "?revision=2", "?revision=1")] == [
        400,
        409,
        204,
    ]


def test_a_value_is_confirmed_and_withdrawn(api, client_of):
    address = f"{ROOT}{api.get(f'{ROOT}default/').json()['rule_set']['id']}/confirmations/"
    body = {"key": "arch.sliding", "clause": "DIN 1053-1, 7.9.5"}
    assert client_of("inspector").post(address, body).status_code == 403
    assert fields(api.post(address, {**body, "key": "deck.poisson"})) == ["key"]
    made = api.post(address, body).json()
    assert api.get(address).json()["results"] == [made]
    assert api.delete(f"{ROOT}confirmations/{made['id']}/").status_code == 204
    assert api.get(address).json()["count"] == 0


def test_an_unknown_reference_names_its_field(api):
    assert fields(api.get(f"{ROOT}differences/?before=standard&after=x")) == ["after"]
    assert fields(api.post(f"{ROOT}drafts/", {"name": "a", "copy_of": "x"})) == ["copy_of"]
    assert fields(api.put(f"{ROOT}default/", {"name": "x"})) == ["name"]
