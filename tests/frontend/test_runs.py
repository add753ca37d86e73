"""The pages of runs, comparisons and ratings."""

import pytest
from django.db import connection
from django.template import RequestContext, Template
from django.test.utils import CaptureQueriesContext
from django.utils.html import strip_tags

from assessment.approvals import decide
from assessment.models.approvals import Approval
from assessment.models.runs import Run
from assessment.rule_sets import stored_rule_set
from assessment.rule_sets.drafts import start_draft
from assessment.services import start_run
from assessment.stock import current_rating
from inventory.models import Finding
from tests.stock import add_bridge, edit, example, listed, rate, rate_as, work_off

pytestmark = pytest.mark.django_db

NEW = "/runs/new/"
SCRIPT = "<script>alert(1)</script>"


def words(response):
    assert SCRIPT not in response.text
    return " ".join(strip_tags(response.text).split())


@pytest.fixture
def engineer(sign_in):
    return sign_in("engineer")


@pytest.fixture
def stock():
    rate(add_bridge("fresh"))
    return [add_bridge("1019500-0"), add_bridge("A/1", structure=example("outline"))]


@pytest.mark.parametrize(
    ("query", "data", "numbers"),
    [
        ("", {}, ["1019500-0", "A/1", "fresh"]),
        ("kind=none&sort=name&page=2", {}, ["1019500-0", "fresh"]),
        ("kind=none", {"only_stale": "on"}, ["1019500-0"]),
        ("bridge=1019500._0&bridge=A%2F1&kind=arch", {}, ["1019500-0", "A/1"]),
    ],
)
def test_form_announces_what_it_then_rates(client, engineer, stock, query, data, numbers):
    announced = words(client.get(f"{NEW}?{query}&only_stale={len(data)}"))
    assert f"{len(numbers)} bridge{'s' * (len(numbers) > 1)} will be rated" in announced
    response = client.post(f"{NEW}?{query}", data)
    run = Run.objects.get(requested_by=engineer)
    assert response.url == f"/runs/{run.pk}/"
    assert sorted(job.bridge.number for job in run.jobs.all()) == numbers


@pytest.mark.parametrize(
    ("query", "data", "message"),
    [
        ("kind=tunnel", {}, "valid choice"),
        ("bridge=fresh&bridge=gone%00", {}, "There is no bridge"),
        ("bridge=fresh", {"only_stale": "on"}, "nothing to rate"),
        ("", {"rule_set": SCRIPT}, "no rule set"),
    ],
)
def test_bad_selection_starts_nothing(client, engineer, stock, query, data, message):
    assert message in words(client.post(f"{NEW}?{query}", data))
    assert Run.objects.count() == 1


def test_draft_is_preset_and_needs_a_trial(client, engineer, stock):
    draft = start_draft(stored_rule_set(), "next", by=None).reference
    preset = client.get(NEW, {"rule_set": draft, "trial": 1})
    assert f'value="{draft}" selected' in preset.text
    assert "compare the trial" in words(preset)
    assert "only be used in a trial" in words(client.post(NEW, {"rule_set": draft}))


@pytest.mark.parametrize("address", [NEW, "/runs/1/cancel/", "/runs/1/retry/", "/ratings/1/decide/"])
def test_inspector_may_not(client, sign_in, address):
    sign_in("inspector")
    assert client.post(address).status_code == 403


def test_run_is_followed_retried_and_cancelled(client, engineer, stock):
    run = start_run(
        [*stock, add_bridge("broken", structure=example("arch", span_m=9000))], by=None, note=SCRIPT
    )
    page = f"/runs/{run.pk}/"
    assert "0 of 3 done" in words(client.get(f"{page}progress/"))
    work_off()
    assert client.get(f"{page}progress/")["HX-Refresh"] == "true"
    assert "structure.span_m" in words(client.get(page))

    assert "2 of 3 done" in words(client.post(f"{page}retry/", follow=True))
    assert "1 cancelled (engineer)" in words(client.post(f"{page}cancel/", follow=True))


def test_runs_of_single_bridges_have_a_list_of_their_own(client, engineer, stock):
    rate(*stock, note="After the code change")
    several, single = (words(client.get(f"/runs/{query}")) for query in ("", "?single=true"))
    assert ("code change" in several, "fresh" in several) == (True, False)
    assert ("code change" in single, "fresh" in single) == (False, True)


def test_comparison_lists_the_drops_or_one_cell(client, sign_in, monkeypatch):
    sign_in("viewer")
    weaker, stronger = add_bridge("weaker", name=SCRIPT), add_bridge("stronger")
    rate_as(monkeypatch, {weaker: "60/30", stronger: "30"})
    trial = rate_as(monkeypatch, {weaker: "60", stronger: "45"}, trial=True, rule_set="refined")
    page = f"/runs/compare/?after={trial.pk}"

    drops = words(client.get(page))
    assert "60/30 bending (60/30: 1.25) 60 bending (60/30: 0.75) Rule set" in drops
    assert "standard 1 → refined 1" in drops
    cell = words(client.get(f"{page}&from=rated:30&to=rated:45"))
    assert ("weaker" in drops, "stronger" in drops, "weaker" in cell, "stronger" in cell) == (1, 0, 0, 1)
    assert client.get(f"{page}&format=csv").getvalue().count(b"\n") == 3
    assert "There is no run" in words(client.get("/runs/compare/", {"after": SCRIPT}))


def test_rating_is_rejected_with_a_comment_by_another(client, sign_in, engineer, stock):
    run = start_run(stock[1:], by=engineer)
    work_off()
    page = f"/ratings/{run.ratings.get().pk}/"
    assert "decide/" not in client.get(page).text
    assert "You requested this rating" in words(client.post(f"{page}decide/", {"decision": "approved"}))

    sign_in("engineer", "checker")
    assert "Say why" in words(client.post(f"{page}decide/", {"decision": "rejected"}))
    assert not Approval.objects.exists()
    assert client.post(f"{page}decide/", {"decision": "rejected", "comment": SCRIPT}).url == "/bridges/A/1/"
    assert "✗ rejected checker" in words(client.get(page))


def test_tags_show_the_approved_rating_and_what_changed_since(rf, engineer):
    bridge = add_bridge(structure=example("outline"))
    decide(rate(bridge).ratings.get(), "approved", by=engineer)
    Finding.objects.create(bridge=bridge, number=7)
    edit(
        bridge, structure=example("outline", design_class="30"), open_findings=[{"number": 7, "stability": 1}]
    )
    rate(bridge)

    def shown(tag, bridge):
        request = rf.get("/")
        request.user = engineer
        context = RequestContext(request, {"bridge": bridge, "rating": current_rating(bridge)})
        return Template(f"{{% load ratings %}}{{% {tag} %}}").render(context)

    approval = shown("approval bridge rating", listed(bridge))
    assert "Last approved rating: 60" in " ".join(strip_tags(approval).split())
    assert "csrfmiddlewaretoken" in approval
    unrated = listed(add_bridge("BW 2"))
    assert not shown("approval bridge rating", unrated).strip()
    for tag in ("rating_change bridge rating", "rating_history bridge"):
        assert "60 → <strong>30</strong>" in shown(tag, listed(bridge))
        assert 'href="/findings/7/of/BW%201/"' in shown(tag, listed(bridge))
        assert not shown(tag, unrated).strip()


@pytest.mark.parametrize(
    "address", ["/runs/", "/rating-history/BW 0/", "/runs/{}/", "/runs/compare/?after={}"]
)
def test_queries_do_not_grow_with_the_rows(client, engineer, monkeypatch, address):
    bridges = []

    def queries_with_more_rows():
        bridges.extend([add_bridge(f"BW {len(bridges) + n}") for n in range(2)])
        decide(rate_as(monkeypatch, dict.fromkeys(bridges, "60")).ratings.first(), "approved", by=engineer)
        run = rate_as(monkeypatch, dict.fromkeys(bridges, "30"), trial=True)
        client.get(address.format(run.pk))
        with CaptureQueriesContext(connection) as queries:
            assert client.get(address.format(run.pk)).status_code == 200
        return len(queries)

    assert queries_with_more_rows() == queries_with_more_rows()
