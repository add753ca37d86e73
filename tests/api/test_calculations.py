import pytest

from assessment import engine
from assessment.models.ratings import Rating
from inventory.models import Bridge
from tests.stock import add_bridge, example, rate

CALCULATIONS = "/api/v1/calculations/"


@pytest.mark.parametrize("rule_set", [None, "refined"])
def test_gives_the_result_of_a_rating_and_stores_nothing(api, rule_set):
    inputs = {"structure": example("arch"), "damage": [{"type": "joint_weathering", "depth_m": 0.08}]}
    result = api.post(CALCULATIONS, {"name": "Au", "rule_set": rule_set, **inputs}).json()
    assert not (Bridge.objects.exists() or Rating.objects.exists())
    rating = rate(add_bridge(**inputs), rule_set=rule_set).ratings.get()
    assert result == api.get(f"/api/v1/ratings/{rating.pk}/").json()["result"]


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"structure": example("arch", span_m=9000)}, "structure.span_m"),
        ({"rule_set": "nowhere"}, "rule_set"),
        ({"rule_set": 1}, "rule_set"),
        ({"rules": "refined"}, "rules"),
    ],
)
def test_bad_input_is_named(api, body, field):
    response = api.post(CALCULATIONS, body)
    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, field)


def test_calculation_that_breaks_off_says_so(api, monkeypatch):
    monkeypatch.setattr(engine, "rate", lambda case, rules: 1 / 0)
    assert api.post(CALCULATIONS, {"structure": example("arch")}).status_code == 422
