"""`ratings/{id}/report/`."""

import pytest

from tests.pdfs import pdf_text
from tests.stock import add_bridge, rate


@pytest.fixture
def address(db):
    rate(bridge := add_bridge())
    return f"/api/v1/ratings/{bridge.ratings.get().pk}/report/"


@pytest.mark.parametrize(
    ("query", "title"), [("", "Nachrechnungsbericht"), ("?language=en", "Calculation report")]
)
def test_a_viewer_gets_the_pdf_in_german_unless_english_is_asked_for(client_of, address, query, title):
    response = client_of("viewer").get(address + query, headers={"Accept": "application/pdf"})

    assert response["Content-Type"] == "application/pdf"
    assert title in pdf_text(response.getvalue())


@pytest.mark.parametrize("field", ["language", "load_model"])
def test_a_bad_parameter_is_named(api, address, field):
    response = api.get(address, {field: "fr"}, headers={"Accept": "application/pdf"})
    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, field)
