"""No page gives an all-clear that the rating does not warrant, or hides the worst news."""

import pytest
from django.utils.html import strip_tags

from assessment.approvals import decide
from assessment.models.approvals import Decision
from assessment.report.result import build_report
from assessment.services import start_run
from assessment.stock import current_rating
from inventory.inspections.services import add_inspection, record_finding
from tests.rating import arch
from tests.stock import add_bridge, edit, example, listed, rate, rate_as, work_off

ALL_CLEAR = ("none needed", "✓ 60/30: met")
SCORES = {"component_group": "superstructure", "traffic_safety": 0, "durability": 2}


@pytest.fixture(autouse=True)
def engineer(sign_in):
    return sign_in("engineer")


@pytest.fixture
def bridge(engineer):
    bridge = add_bridge(structure=arch(), target_load_level="60/30", latitude=51, longitude=13)
    rate(bridge)
    return bridge


def words(client, address="/bridges/BW 1/"):
    return " ".join(strip_tags(client.get(address).content.decode()).split())


def legend(client, colour):
    return [trace["name"] for trace in client.get(f"/map/data/?colour={colour}").json()["data"]]


def inspect(bridge):
    return add_inspection(bridge, {"type": "H", "date": "2020-05-04"}, by=None)


def find(bridge, stability):
    record_finding(inspect(bridge), {**SCORES, "stability": stability}, by=None)
    work_off()


def gives_no_all_clear(client):
    page = words(client)
    return not any(each in page for each in ALL_CLEAR) and "(✓) 60/30" in words(client, "/bridges/")


def test_a_sound_rating_gives_the_all_clear_without_field_paths(client, bridge):
    page = words(client)
    assert all(each in page for each in ALL_CLEAR)
    assert "(structure." not in page
    assert "(structure." in " ".join(build_report(current_rating(listed(bridge)).result, "").assumptions)
    assert "calls for action" in words(client, "/work-list/")


def test_a_stale_rating_says_so_also_while_the_next_is_awaited(client, bridge):
    edit(bridge, structure=arch(cover_m=0.2))
    start_run([bridge], by=None)
    assert "This rating is stale" in words(client)
    assert gives_no_all_clear(client)
    assert "Stale ratings in this selection: 1." in words(client, "/map/")


def test_a_rejected_rating_is_marked_everywhere(client, bridge, engineer):
    decide(current_rating(listed(bridge)), Decision.REJECTED, by=engineer, comment="The ring is thinner.")
    assert "has rejected the rating" in words(client)
    assert "— indicative only" in words(client)
    assert gives_no_all_clear(client)
    assert "has rejected the rating" in words(client, "/work-list/")
    assert legend(client, "class") == legend(client, "shortfall") == ["rejected (1)"]


def test_a_finding_outside_the_calculation_withholds_the_all_clear(client, bridge):
    find(bridge, stability=3)
    assert gives_no_all_clear(client)
    assert "finding not calculated" in words(client, "/bridges/")
    assert "none needed" not in words(client, f"/ratings/{current_rating(listed(bridge)).pk}/report/")


def test_acute_damage_does_not_read_as_a_lack_of_data(client, bridge):
    find(bridge, stability=4)
    page = words(client)
    assert "No class, because of damage" in page
    assert "These factors verify no load model." in page
    for address in ("/bridges/", f"/inspections/{bridge.inspections.get().pk}/"):
        assert "no class: damage" in words(client, address)
    assert legend(client, "class") == legend(client, "shortfall") == ["no class: damage (1)"]


def test_acute_damage_of_a_bridge_without_a_rating_comes_first(client):
    add_bridge("BW 0", condition_grade=3.5)
    find(add_bridge(), stability=4)
    assert "An open finding has S = 4." in words(client)
    [(first, tasks), _] = client.get("/work-list/").context["rows"]
    assert (first.number, tasks[0].fact) == (
        "BW 1",
        "Damage bars any class. An open finding has S = 4. See finding no. 1.",
    )


def test_a_screening_does_not_show_that_no_sign_is_needed(client):
    rate(add_bridge(structure=example("outline", design_class="60")))
    assert "none by the design class" in words(client)


def test_a_fault_in_the_damage_alone_is_announced_above_the_form(client, bridge):
    damage = {"damage.type": "joint_weathering", "damage.joint_weathering.depth_m": "80"}
    address = f"/inspections/{inspect(bridge).pk}/findings/new/"
    assert "Nothing was saved." in client.post(address, {**SCORES, "stability": 2, **damage}).content.decode()


def test_a_comparison_names_the_bridges_that_lose_their_target(client, monkeypatch):
    loses, keeps, never = (add_bridge(number, target_load_level="60/30") for number in "ABC")
    other_target = add_bridge("D", target_load_level="LM1")
    rate_as(monkeypatch, {loses: "60/30", keeps: "60/30", never: "60", other_target: "60/30"})
    trial = rate_as(monkeypatch, {loses: "60", keeps: "60/30", never: "45", other_target: "60"}, trial=True)
    lost = client.get(f"/runs/compare/?after={trial.pk}").context["lost"]
    assert [rating.bridge for rating in lost] == [loses]
