"""What the form for a description takes from the record, and what it shows beside its fields."""

import re

import pytest

from assessment.approvals import decide
from frontend.forms.known import known_values
from inventory.models import Bridge
from tests.documents import add_drawing
from tests.frontend.html_forms import inputs_of
from tests.stock import add_bridge, example, rate
from traglast.accounts.models import User

ADDRESS = "/describe/BW 1/"
S = "bridge.structure."
RECORD = {"length_m": 48.5, "width_m": 11.25, "year_built": 1968, "design_class": "45"}
OUTLINE = {"kind": "outline", "spans_m": [18, 24], "continuous": False, "carriageway_width_m": 7.5}


@pytest.fixture(autouse=True)
def engineer(sign_in, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    return sign_in("engineer")


def known(kind, **values):
    return {name: each.value for name, each in known_values(add_bridge(**values), kind).items()}


def test_presumed_kind_comes_first_and_is_marked(client):
    add_bridge(structure_type="Plattenbrücke", material="Stahlbeton", year_built=1995)
    rows = re.findall(r'id="kind-(\w+)">(.*)</th>', client.get(ADDRESS).text)
    assert [name for name, text in rows if "presumed" in text] == [rows[0][0]] == ["slab"]
    assert len(rows) == 7


@pytest.mark.parametrize(
    ("kind", "values"),
    [
        ("slab", {"width_m": 11.25}),
        ("t_beam", {"design_year": 1968}),
        ("outline", {"design_class": "45"}),
        ("girder_row", {}),
    ],
)
def test_record_gives_what_the_kind_has_and_never_a_span(kind, values):
    assert known(kind, **RECORD) == values


@pytest.mark.parametrize(
    ("kind", "changes", "values"),
    [
        pytest.param("box_girder", {}, {"spans_m": [18, 24], "continuous": False}, id="beam"),
        pytest.param("t_beam", {"continuous": True, "hinges_m": [22]}, {"spans_m": [18, 24]}, id="hinged"),
        pytest.param("arch", {}, {}, id="other-kind-of-span"),
        pytest.param("girder_row", {}, {}, id="no-one-span"),
        pytest.param("girder_row", {"spans_m": [14, 14]}, {"span_m": 14}, id="one-span"),
        pytest.param("slab", {"spans_m": [18, 60]}, {"continuous": False}, id="out-of-range"),
    ],
)
def test_outline_gives_what_means_the_same(kind, changes, values):
    assert known(kind, structure=OUTLINE | changes) == {"carriageway_width_m": 7.5, **values}


def test_described_width_goes_before_that_on_record():
    assert known("slab", structure={"kind": "frame", "width_m": 10.5}, **RECORD) == {"width_m": 10.5}


def test_same_kind_starts_afresh():
    assert known("outline", structure=OUTLINE) == {}


def test_known_value_is_marked_until_it_is_changed_or_saved(client):
    add_bridge(**RECORD)
    page = client.get(ADDRESS + "?kind=slab")
    form = inputs_of(page)
    assert (form[S + "width_m"], form[S + "spans_m"]) == ("11.25", "")
    assert "48.50 m long in all, which is not a span" in page.text

    faulty = form | {S + "thickness_m": "thick"}
    pages = [page, client.post(ADDRESS, faulty), client.post(ADDRESS, faulty | {S + "width_m": "10"})]
    client.post(ADDRESS, form)
    assert ["From the record" in each.text for each in [*pages, client.get(ADDRESS)]] == [
        True,
        True,
        False,
        False,
    ]
    assert Bridge.objects.get().structure == {"kind": "slab", "width_m": 11.25}


@pytest.mark.parametrize("query", ["?kind=outline", "?kind=outline&start=example"])
def test_new_outline_keeps_the_design_class_on_record(client, query):
    add_bridge(structure=OUTLINE | {"design_class": "45"}, **RECORD)
    assert (
        client.post(ADDRESS, inputs_of(client.get(ADDRESS + query)) | {"example_checked": "on"}).status_code
        == 302
    )
    bridge = Bridge.objects.get()
    assert (bridge.design_class, bridge.structure["design_class"]) == ("45", "45")


def test_a_drawing_is_shown_at_first_and_the_choice_outlasts_an_error(client):
    bridge = add_bridge(structure=OUTLINE)
    calculation, plan = (add_drawing(bridge, type=each) for each in ("calculation", "drawing"))
    form = inputs_of(client.get(ADDRESS))
    assert form["document"] == str(plan.pk)
    for choice in ({"document": str(calculation.pk), "document_page": "3"}, {"document": ""}):
        assert inputs_of(client.post(ADDRESS, form | choice | {S + "spans_m": "x"})).items() >= choice.items()


def test_rejection_is_shown_while_it_stands(client):
    rating = rate(add_bridge(structure=example("outline"))).ratings.get()
    checker = User.objects.create_user("checker", role="engineer")
    decide(rating, "rejected", by=checker, comment="The span is <b>wrong")
    page = client.get(ADDRESS).text
    assert "checker rejected the rating on" in page
    assert "The span is &lt;b&gt;wrong" in page
    decide(rating, "approved", by=checker, comment="It is right after all")
    assert "rejected the rating" not in client.get(ADDRESS).text
