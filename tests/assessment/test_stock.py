"""Staleness, and the filters that the bridge list and the API share."""

import pytest
from django.http import QueryDict

from assessment import engine, stock
from assessment.facets import facets
from assessment.filters import BridgeFilterSet
from assessment.models.ratings import Rating
from assessment.models.runs import Job
from tests.stock import add_bridge, edit, example, listed, rate

pytestmark = pytest.mark.django_db


@pytest.fixture
def rated():
    bridge = add_bridge(structure=example("outline"))
    rate(bridge)
    return bridge


def test_fresh_rating_is_not_stale(rated):
    assert not listed(rated).stale


def test_bridge_without_a_rating_is_not_stale():
    bridge = listed(add_bridge())
    assert (stock.current_rating(bridge), bridge.stale) == (None, False)


def test_new_inputs_make_a_rating_stale_and_queue_nothing(rated):
    edit(rated, structure=example("outline", spans_m=[20.0]))
    assert listed(rated).stale
    assert stock.rating_summaries().get().stale
    assert Job.objects.count() == 1


def test_new_name_leaves_a_rating_fresh(rated):
    edit(rated, name="Mühlbachbrücke")
    assert not listed(rated).stale


def test_new_engine_makes_a_rating_stale(rated, monkeypatch):
    monkeypatch.setattr(engine, "ENGINE_VERSION", engine.ENGINE_VERSION + 1)
    assert listed(rated).stale


def test_new_default_rule_set_makes_a_rating_stale(rated, monkeypatch):
    monkeypatch.setattr(stock, "default_fingerprint", lambda: "another")
    assert listed(rated).stale


def test_due_are_the_stale_and_the_unrated_in_service(rated):
    stale = add_bridge("BW 2")
    rate(stale)
    edit(stale, structure=example("outline"))
    unrated = add_bridge("BW 3")
    add_bridge("BW 4", archived=True)
    assert list(stock.bridges_due()) == [stale, unrated]


def test_list_takes_one_query_and_reads_nothing_bulky(rated, django_assert_num_queries):
    add_bridge("BW 2")
    bridges = stock.bridges_with_ratings()
    with django_assert_num_queries(1) as captured:
        ratings = [stock.current_rating(bridge) for bridge in bridges]
        assert [rating and rating.rule_set.name for rating in ratings] == ["standard", None]
    assert not any(
        f'"{column}"' in captured[0]["sql"] for column in ("packed_result", "inputs", "rules_json")
    )


@pytest.fixture
def mixed_stock():
    outline = add_bridge("1019500-0", name="Große Brücke", place="Jena", structure=example("outline"))
    changed, weak = add_bridge("changed", synthetic=True), add_bridge("weak")
    rate(outline, changed, weak)
    Rating.objects.filter(bridge=weak).update(status="rated")
    edit(changed, structure=example("arch"))
    add_bridge("new")
    add_bridge("old", archived=True)


@pytest.mark.parametrize(
    ("query", "numbers"),
    [
        ("", "1019500-0 changed new weak"),
        ("q=jena GROSSE BRÜCKE", "1019500-0"),
        ("q=1019500._0", "1019500-0"),
        ("q=%25", ""),
        ("kind=arch", "changed"),
        ("kind=none", "new weak"),
        ("status=screened", "1019500-0"),
        ("status=none", "new"),
        ("bridge_class=60", "1019500-0"),
        ("bridge_class=45", ""),
        ("bridge_class=none", "weak"),
        ("stale=true", "changed"),
        ("stale=false", "1019500-0 weak"),
        ("synthetic=true", "changed"),
        ("archived=true", "old"),
        ("archived=any&status=none", "new old"),
    ],
)
def test_filter(mixed_stock, query, numbers):
    found = BridgeFilterSet(QueryDict(query), stock.bridges_with_ratings()).qs
    assert [bridge.number for bridge in found] == numbers.split()


def test_the_filters_offer_the_values_that_occur():
    add_bridge("1", road="B 27", material="Stein", structure=example("outline", design_class="50"))
    add_bridge("2", road="B 5", district="Kreis Plön", design_class="16")
    found = facets()
    assert (found["road"], found["district"], found["material"]) == (
        ["B 5", "B 27"],
        ["Kreis Plön"],
        ["Stein"],
    )
    assert found["bridge_class"][:6] == ["LMM", "LM1", "60/30", "60", "50", "45"]
    assert found["design_class"] == ["50", "16"]


@pytest.mark.parametrize(
    ("filters", "numbers"),
    [
        ({"q": "spannbeton"}, ["1"]),
        ({"q": "Ploen"}, ["1"]),
        ({"q": "PLÖN hohlkasten"}, ["1"]),
        ({"q": "b5"}, ["1", "2"]),
        ({"road": "b5"}, ["1"]),
        ({"district": "Kreis Plön"}, ["1"]),
        ({"material": "Stahl"}, []),
        ({"material": "none"}, ["3"]),
        ({"bridge_class": "16"}, ["2"]),
        ({"weakness": "few_stirrups"}, ["1"]),
        ({"presumed_kind": "none"}, ["2", "3"]),
    ],
)
def test_a_stock_without_ratings_can_be_searched_and_filtered(filters, numbers):
    box = {"structure_type": "Hohlkastenbrücke", "material": "Spannbeton", "year_built": 1962}
    add_bridge("1", road="B 5", district="Kreis Plön", **box)
    add_bridge("2", road="B 51", material="Stahlverbund", design_class="16")
    add_bridge("3")
    assert [each.number for each in BridgeFilterSet(filters, stock.bridges_with_ratings()).qs] == numbers
