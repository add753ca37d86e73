"""Runs, and the ratings and rule sets that they leave behind."""

import pytest

from assessment.models.runs import Run
from tests.stock import add_bridge, edit, example, rate, work_off

RUNS = "/api/v1/runs/"
RATINGS = "/api/v1/ratings/"


def test_run_is_accepted_and_ends_as_finished(api):
    add_bridge("1019500-0", structure=example("outline"))
    add_bridge("BW 2")
    response = api.post(RUNS, {"bridges": ["1019500._0", "BW 2"]})
    assert response.status_code == 202
    assert response.json().items() >= {"status": "pending", "pending": 2, "requested_by": "engineer"}.items()

    work_off()
    run = api.get(response["Location"]).json()
    counts = {"total": 2, "pending": 0, "running": 0, "rated": 0, "screened": 1, "not_rated": 1, "failed": 0}
    assert run.items() >= {"status": "finished", **counts}.items()
    assert run["finished_at"] is not None
    assert api.get(RUNS).json()["results"] == [run]


def test_trial_gives_a_rating_that_is_not_current(api):
    add_bridge()
    api.post(RUNS, {"bridges": ["BW 1"], "trial": True, "rule_set": "standard"})
    work_off()
    assert api.get(RATINGS).json()["results"][0].items() >= {"trial": True, "current": False}.items()


@pytest.mark.parametrize(
    ("order", "field", "words"),
    [
        ({}, "bridges", "required"),
        ({"all": False, "trial": True}, "bridges", "required"),
        ({"all": True, "bridges": ["BW 1"]}, None, "only one"),
        ({"filter": "kind="}, "filter", "no filter"),
        ({"filter": "kinds=arch"}, "filter.kinds", "“kind”"),
        ({"filter": "kind=tunnel"}, "filter.kind", "valid choice"),
        ({"bridges": []}, "bridges", "empty"),
        ({"bridges": "BW 1"}, "bridges", "list"),
        ({"bridges": ["BW 1", "BW 7"]}, "bridges.1", "no bridge 'BW 7'"),
        ({"bridges": [["BW 1"]]}, "bridges.0", "text"),
        ({"bridges": ["BW 2"]}, "bridges.0", "archived"),
        ({"bridges": ["BW 1"], "rule_set": "newest"}, "rule_set", "standard"),
        ({"bridges": ["BW 1"], "trial": {}}, "trial", "boolean"),
        ({"bridges": ["BW 1"], "trail": True}, "trail", "“trial”"),
    ],
)
def test_bad_order_starts_nothing(api, order, field, words):
    add_bridge("BW 1")
    add_bridge("BW 2", archived=True)
    response = api.post(RUNS, order)

    assert response.status_code == 400
    [error] = response.json()["errors"]
    assert error["field"] == field
    assert words in error["message"]
    assert not Run.objects.exists()


@pytest.mark.parametrize(
    ("order", "numbers"),
    [
        ({"all": True}, "fresh new outline"),
        ({"stale": True}, "new outline"),
        ({"filter": "?kind=none"}, "fresh new"),
        ({"filter": "kind=none", "stale": True}, "new"),
        ({"bridges": ["fresh", "outline"], "stale": True}, "outline"),
    ],
)
def test_order_selects(api, order, numbers):
    rate(add_bridge("fresh"))
    add_bridge("new")
    add_bridge("outline", structure=example("outline"))
    add_bridge("old", archived=True)
    run = Run.objects.get(pk=api.post(RUNS, order).json()["id"])
    assert sorted(job.bridge.number for job in run.jobs.all()) == numbers.split()


def test_run_is_cancelled_and_lists_are_filtered(api):
    single = rate(add_bridge()).pk
    add_bridge("BW 2")
    both = api.post(RUNS, {"all": True}).json()["id"]

    def found(query):
        return [run["id"] for run in api.get(f"{RUNS}?{query}").json()["results"]]

    assert found("open=true") == found("single=false") == found("bridge=BW 2") == [both]
    assert found("open=false") == found("single=true") == [single]
    assert (found("trial=false"), found("trial=true")) == ([both, single], [])
    cancelled = {"status": "cancelled", "cancelled": 2, "cancelled_by": "engineer"}
    assert api.post(f"{RUNS}{both}/cancel/").json().items() >= cancelled.items()


def test_comparison_and_its_file_and_the_cause(api):
    bridge = add_bridge(structure=example("outline"))
    rate(bridge)
    edit(bridge, structure=example("outline", design_class="30"))
    url = f"{RUNS}current/compare/{rate(bridge, trial=True).pk}/"

    [change] = api.get(url).json()["changes"]
    assert change.items() >= {"number": "BW 1", "before": "60", "after": "30", "direction": "drop"}.items()
    assert (
        b"BW 1,,60,30,drop,inputs" in api.get(f"{url}changes.csv", headers={"Accept": "text/csv"}).getvalue()
    )
    assert api.get(f"{url}changes.pdf").status_code == api.get(f"{RUNS}0/compare/current/").status_code == 404
    [cause] = api.get(f"{RATINGS}{change['rating_after']['id']}/changes/").json()["inputs"]
    assert (cause["field"], cause["before"], cause["after"]) == ("structure.design_class", "60", "30")


def test_another_engineer_approves_and_rejects(api, client_of):
    add_bridge(structure=example("outline"))
    api.post(RUNS, {"all": True})
    work_off()
    checker = client_of("admin")
    [rating] = api.get(RATINGS, {"approval": "none", "current": "true", "stale": "false"}).json()["results"]
    url = f"{RATINGS}{rating['id']}/approvals/"

    def state():
        summary = api.get("/api/v1/bridges/BW 1/").json()["rating"]
        return summary["approved"], summary["approval"]

    assert api.post(url, {"decision": "approved"}).status_code == 403
    assert state() == (False, None)
    approval = checker.post(url, {"decision": "approved"}).json()
    assert state() == (True, "approved")
    assert api.get(RATINGS, {"modified_since": approval["created_at"]}).json()["count"] == 1

    for body, field in [({"decision": "rejected"}, "comment"), ({"decision": "approved"}, "decision")]:
        assert checker.post(url, body).json()["errors"][0]["field"] == field
    assert checker.post(url, {"decision": "rejected", "comment": "Wrong span."}).status_code == 201
    assert state() == (False, "rejected")
    assert [each["decision"] for each in api.get(url).json()["results"]] == ["rejected", "approved"]


def test_failures_name_bridge_and_error(api):
    run = rate(add_bridge("BW 1"), add_bridge("BW 2", structure=example("arch", span_m=9000)))
    [failure] = api.get(f"{RUNS}{run.pk}/failures/").json()["results"]
    assert failure["bridge"] == "BW 2"
    assert "span_m" in failure["error"]


def test_ratings_are_filtered_by_bridge_and_run(api):
    one, two = add_bridge("1019500-0"), add_bridge("BW 2")
    first, second = rate(one, two), rate(one)

    def found(**query):
        return [(each["bridge"], each["run"]) for each in api.get(RATINGS, query).json()["results"]]

    assert found(bridge="1019500 0") == [("1019500-0", second.pk), ("1019500-0", first.pk)]
    assert found(run=second.pk) == [("1019500-0", second.pk)]


def test_only_the_single_rating_holds_inputs_and_result(api):
    rate(add_bridge(structure=example("arch")))
    [summary] = api.get(RATINGS).json()["results"]
    detail = api.get(f"{RATINGS}{summary['id']}/").json()

    assert detail.keys() - summary.keys() == {"inputs", "inputs_fingerprint", "result"}
    assert detail["inputs"]["structure"] == example("arch")
    assert detail["status"] == detail["result"]["status"] == "rated"
    assert detail["bridge_class"] == detail["result"]["bridge_class"] is not None


def test_messages_of_a_result_are_english_for_a_german_client(api):
    url = f"{RATINGS}{rate(add_bridge()).ratings.get().pk}/"
    missing = api.get(url, headers={"Accept-Language": "de"}).json()["result"]["missing"]
    assert missing[0]["text"]
    assert missing == api.get(url).json()["result"]["missing"]


def test_rule_sets_can_be_read_before_any_run(api):
    [default] = [each for each in api.get("/api/v1/rule-sets/").json()["results"] if each["default"]]
    rules = api.get(f"/api/v1/rule-sets/{default['id']}/").json()["rules"]
    assert default["name"] == "standard"
    assert {tuple(rule) for rule in rules.values()} == {("value", "source", "status")}
