"""The report of a stored rating, as a page and as a download."""

import re

import pytest
from django.urls import reverse

from assessment.approvals import decide
from assessment.models.approvals import Decision
from assessment.rule_sets.confirmations import confirm
from assessment.rules.catalogue import title_of
from inventory.inspections.services import add_inspection, record_finding
from tests.pdfs import pdf_text
from tests.rating import arch
from tests.stock import add_bridge, edit, example, rate, work_off


@pytest.fixture
def report(client, sign_in):
    sign_in("viewer")

    def read(bridge, query="", language="en"):
        address = reverse("report", args=[bridge.ratings.first().pk]) + query
        return client.get(address, headers={"Accept-Language": language}, follow=True).text

    return read


def test_the_page_shows_the_frozen_inputs_and_says_that_they_are_stale(report):
    rate(bridge := add_bridge(structure=arch(), synthetic=True, target_load_level="LMM"))
    assert "stale" not in report(bridge)
    edit(bridge, structure=arch(span_m=7.77))
    page = report(bridge)

    expected = [
        "6.85 m",
        "is stale",
        "Synthetic data",
        "not approved",
        "Checks for LMM",
        "B<sub>M</sub>",
        "<svg",
    ]
    assert [text for text in expected if text not in page] == []
    assert "7.77" not in page
    assert "6,85 m" in report(bridge, language="de")


def test_other_load_models_come_on_request(report):
    rate(bridge := add_bridge(structure=example("outline")))

    assert "Checks for 9/9" not in report(bridge)
    assert "Checks for 9/9" in report(bridge, "?load_model=9/9")
    assert "has no load model “&lt;b&gt;”" in report(bridge, "?load_model=<b>")


def test_a_trial_is_called_one(report):
    rate(bridge := add_bridge(), trial=True)
    assert "This is a trial" in report(bridge)


def test_the_standing_decision_is_shown_with_its_comment_as_text(report, sign_in):
    rate(bridge := add_bridge(name="<i>Mill</i>", structure=example("outline")))
    checker = sign_in("engineer", "checker")
    decide(bridge.ratings.get(), Decision.APPROVED, by=checker)
    assert "not approved" not in report(bridge)
    decide(bridge.ratings.get(), Decision.REJECTED, by=checker, comment="<i>Span</i> is wrong")
    page = report(bridge)

    assert "has rejected this rating" in page
    assert "&lt;i&gt;Span&lt;/i&gt; is wrong" in page
    assert "<i>" not in page


def test_the_findings_used_are_named(report):
    bridge = add_bridge(structure=arch())
    inspection = add_inspection(bridge, {"type": "H", "date": "2024-05-06"}, by=None)
    scores = {"component_group": "superstructure", "stability": 2, "traffic_safety": 0, "durability": 2}
    crack = {"type": "longitudinal_crack", "offset_m": 3.25}
    record_finding(inspection, {**scores, "defect": "Crack along the barrel", "damage": crack}, by=None)
    work_off()
    bridge.refresh_from_db()
    rate(bridge)
    page = report(bridge)

    assert "Crack along the barrel" in page
    assert "3.25 m" in page


def test_the_download_has_a_safe_name_and_the_language_of_the_page(client, sign_in):
    rate(bridge := add_bridge('Mühle "1/2"; x'))
    pk = bridge.ratings.get().pk
    assert client.get(reverse("report_pdf", args=[pk])).status_code == 302
    sign_in("viewer")
    response = client.get(reverse("report_pdf", args=[pk]), headers={"Accept-Language": "de"})

    assert (
        response["Content-Disposition"] == f'attachment; filename="Nachrechnungsbericht-Muhle-1-2-x-{pk}.pdf"'
    )
    assert 'Mühle "1/2"; x' in pdf_text(response.getvalue())
    assert client.get(reverse("report_pdf", args=[pk + 1])).status_code == 404


def test_an_unchecked_rule_is_listed_with_its_value_and_a_later_confirmation(report, sign_in):
    rate(bridge := add_bridge(structure=example("outline")))
    page = report(bridge)
    assert f"{title_of('impact_factor.short_span_ratio')}</td><td>0.7</td>" in re.sub(
        r' class="[^"]*"', "", page
    )
    assert "confirmed since" not in page

    confirm(bridge.ratings.get().rule_set, "impact_factor.short_span_ratio", "3.3.4", by=sign_in("engineer"))
    assert report(bridge).count("confirmed since") == 1
