"""Which bridges change their class between two sets of ratings. The classes are dictated, not calculated."""

import csv
import io
import json
import random

import openpyxl
import pytest
from django.urls import reverse

from assessment.comparison import Outcome, UnknownRun, compare, write_changes
from assessment.comparison.changes import direction, merged_order
from assessment.models.ratings import Rating
from assessment.rule_sets import stored_rule_set
from assessment.rule_sets.drafts import Edit, edit_draft, start_draft
from assessment.services import start_run
from tests.stock import add_bridge, edit, example, listed, rate, rate_as
from traglast.accounts.models import User
from traglast.accounts.services import issue_token
from traglast.cli import main

pytestmark = pytest.mark.django_db

ORDER = ["60/30", "60", "45", "30/30", "30", "24", "16/16", "12/12", "9/9", "6/6", "3/3"]


def draft_with(key, value):
    draft = start_draft(stored_rule_set(), "next", by=None)
    edit_draft(draft, {key: Edit(value)}, revision=draft.revision, by=None)
    return draft.reference


def changes(before, after):
    return [
        (each.number, each.before.bridge_class, each.after.bridge_class, each.direction)
        for each in compare(str(before), str(after)).changes
    ]


@pytest.fixture
def two_runs(monkeypatch):
    pairs = [("30", "45"), ("45", "30/30"), ("60", "60"), ("12/12", "9/9"), ("3/3", None), (None, "?")]
    bridges = [add_bridge(f"BW {n}", name="=1+1") for n in range(len(pairs))]
    sides = zip(*pairs, strict=True)
    return [rate_as(monkeypatch, dict(zip(bridges, side, strict=True))).pk for side in sides]


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("rated:60/30", "rated:60", "drop"),
        ("rated:30/30", "rated:45", "rise"),
        ("rated:12/12", "rated:9/9", "drop"),
        ("rated:3/3", "rated:", "drop"),
        ("rated:60", "not_rated:", "drop"),
        ("screened:60", "rated:45", "drop"),
        ("screened:60", "rated:60", "other"),
        ("screened:LM1", "rated:60", "other"),
        ("rated:30", "screened:60", "other"),
        ("not_rated:", "rated:3/3", "rise"),
        ("not_rated:", "rated:", "other"),
        ("not_rated:", "screened:60", "other"),
    ],
)
def test_direction(before, after, expected):
    assert direction(Outcome(*before.split(":")), Outcome(*after.split(":")), ORDER) == expected


def test_merged_order_keeps_each_order():
    chance = random.Random(1)
    for _ in range(200):
        orders = [[name for name in ORDER if chance.random() < 0.6] for _ in range(2)]
        merged = merged_order(orders)
        assert sorted(merged) == sorted({*orders[0], *orders[1]})
        assert [[name for name in merged if name in order] for order in orders] == orders


def test_drops_come_first(two_runs):
    assert changes(*two_runs) == [
        ("BW 1", "45", "30/30", "drop"),
        ("BW 3", "12/12", "9/9", "drop"),
        ("BW 4", "3/3", "", "drop"),
        ("BW 0", "30", "45", "rise"),
        ("BW 5", "", "", "other"),
    ]
    assert changes(two_runs[0], "current") == changes("previous", two_runs[1]) == changes(*two_runs)


def test_matrix_keeps_screened_unrated_and_failing_bridges_apart(monkeypatch):
    rate(add_bridge("outline", structure=example("outline")))
    rate_as(
        monkeypatch, {add_bridge(f"BW {n}"): name for n, name in enumerate(["?", None, "9/9", "60", "60"])}
    )
    found = compare("current", "current")
    assert [(each.key, found.matrix[each, each]) for each in found.outcomes] == [
        ("rated:60", 2),
        ("rated:9/9", 1),
        ("rated:", 1),
        ("screened:60", 1),
        ("not_rated:", 1),
    ]


def test_trial_with_a_draft_is_judged_by_the_drafts_order(monkeypatch):
    bridge = add_bridge()
    rate_as(monkeypatch, {bridge: "45", add_bridge("not in the trial"): "60"})
    swapped = draft_with("classes.order", ["60/30", "60", "30/30", "45", *ORDER[4:]])
    trial = rate_as(monkeypatch, {bridge: "30/30", add_bridge("new"): "60"}, rule_set=swapped, trial=True)

    found = compare("current", str(trial.pk))
    assert [(each.direction, each.causes) for each in found.changes] == [("rise", ["rule_set"])]
    assert (found.compared, found.only_before, found.only_after) == (1, 0, 1)
    assert [each.key for each in found.rule_changes[0].differences] == ["classes.order"]
    assert listed(bridge).bridge_class == "45"


def test_changed_inputs_are_not_blamed_on_the_rules():
    bridge = add_bridge(structure=example("outline", design_class="60"))
    rate(bridge)
    edit(bridge, structure=example("outline", design_class="30"))
    found = compare("current", str(rate(bridge, trial=True).pk))
    assert (found.changes[0].causes, found.rule_changes) == (["inputs"], [])


def test_previous_passes_over_trials_and_later_runs(monkeypatch):
    bridge = add_bridge()
    steps = [("60/30", False), ("60", False), ("9/9", True), ("45", False), ("30", False)]
    runs = [rate_as(monkeypatch, {bridge: name}, trial=trial) for name, trial in steps]
    assert changes("previous", runs[3].pk) == [("BW 1", "60", "45", "drop")]


def test_open_run_makes_a_comparison_incomplete():
    rate(bridge := add_bridge())
    found = compare("current", str(start_run([bridge], by=None).pk))
    assert (found.complete, found.only_before) == (False, 1)


def test_reads_summary_columns_in_a_few_queries(two_runs, django_assert_max_num_queries):
    with django_assert_max_num_queries(10) as captured:
        compare(*map(str, two_runs))
    assert not any(f'"{name}"' in query["sql"] for query in captured for name in ("packed_result", "inputs"))


@pytest.mark.parametrize("name", ["7", "", "-1", "٣", "9" * 5000, "previous", "1\0"])
def test_unknown_run(name):
    with pytest.raises(UnknownRun, match="There is no run"):
        compare("current", name)


def test_spreadsheets_hold_every_change_and_no_formula(two_runs):
    found = compare(*map(str, two_runs)).changes
    write_changes(found, "csv", text := io.BytesIO())
    rows = list(csv.DictReader(io.StringIO(text.getvalue().decode())))
    assert [row["number"] for row in rows] == [change.number for change in found]
    wanted = {"name": "'=1+1", "before": "45", "after": "30/30", "rating_after.governing_check": "bending"}
    assert rows[0].items() >= wanted.items()

    write_changes(found, "xlsx", book := io.BytesIO())
    name = openpyxl.load_workbook(book).active["B2"]
    assert (name.value, name.data_type) == ("=1+1", "s")


@pytest.fixture
def command(monkeypatch, capsys):
    monkeypatch.setattr("traglast.commands.compare.open_database", lambda: None)
    return lambda *arguments: (main(["compare", *map(str, arguments)]), *capsys.readouterr())


def test_command_lists_the_classes_as_json(two_runs, command):
    found = json.loads(command(*two_runs, "--json")[1])
    assert [(each["number"], each["before"], each["after"]) for each in found["changes"]] == [
        ("BW 1", "45", "30/30"),
        ("BW 3", "12/12", "9/9"),
        ("BW 4", "3/3", None),
        ("BW 0", "30", "45"),
    ]
    assert [each["number"] for each in found["status_changes"]] == ["BW 5"]
    assert found["counts"] == {"drop": 3, "rise": 1, "other": 1, "same": 1}


def test_command_words_the_changes_and_an_unknown_run(two_runs, command):
    assert "BW 4: 3/3 → passes no class; bending (60/30: 0.75)" in command(*two_runs)[1]
    status, output, error = command(two_runs[0], "newest")
    assert (status, output) == (1, "")
    assert "no run 'newest'" in error


@pytest.fixture
def lost_targets(monkeypatch):
    """Two runs. A keeps its class and loses its target, B loses both, C only its class, and D nothing."""
    targets = {"A": "LM1", "B": "60/30", "C": "LMM", "D": "60/30"}
    a, b, c, d = (add_bridge(number, target_load_level=target) for number, target in targets.items())
    before = rate_as(monkeypatch, dict.fromkeys([a, b, c, d], "60/30"))
    before.ratings.filter(bridge=a).update(passed_load_models="|LM1|60/30|")
    return before.pk, rate_as(monkeypatch, {a: "60/30", b: "60", c: "60", d: "60/30"}).pk


def test_the_spreadsheet_ends_with_the_bridges_that_only_lose_their_target(command, lost_targets):
    header, *rows = csv.reader(io.StringIO(command(*lost_targets, "--format", "csv")[1]))
    assert (header.index("rating_after.id"), header[16:]) == (15, ["lost_target"])
    assert [[row[0], *row[2:5], row[16]] for row in rows] == [
        ["B", "60/30", "60", "drop", "60/30"],
        ["C", "60/30", "60", "drop", ""],
        ["A", "60/30", "60/30", "same", "LM1"],
    ]


def test_json_lists_lost_targets_apart_from_the_changes(command, lost_targets):
    found = json.loads(command(*lost_targets, "--json")[1])
    assert [(each["number"], each["lost_target"]) for each in found["lost_targets"]] == [
        ("A", "LM1"),
        ("B", "60/30"),
    ]
    assert [each["number"] for each in found["changes"] + found["status_changes"]] == ["B", "C"]
    assert found["counts"] == {"drop": 2, "rise": 0, "other": 0, "same": 2}


def test_the_command_names_lost_targets(command, lost_targets):
    assert "No longer meet their target:\n  A: LM1\n  B: 60/30\n" in command(*lost_targets)[1]


def test_page_and_api_give_the_spreadsheet_of_the_command(client, command, lost_targets):
    client.force_login(user := User.objects.create_user("viewer"))
    before, after = lost_targets
    files = [
        client.get(f"/runs/compare/?before={before}&after={after}&format=csv"),
        client.get(
            reverse("api:comparison-export", args=[before, after, "csv"]),
            headers={"Authorization": f"Bearer {issue_token(user)}"},
        ),
    ]
    assert {file.getvalue().decode() for file in files} == {command(before, after, "--format", "csv")[1]}


def test_the_page_offers_the_spreadsheet_where_no_class_changes(client, lost_targets):
    client.force_login(User.objects.create_user("viewer"))
    before, after = lost_targets
    Rating.objects.update(bridge_class="60/30")
    page = client.get(f"/runs/compare/?before={before}&after={after}")
    assert page.context["comparison"].changes == []
    assert "format=xlsx" in page.text
