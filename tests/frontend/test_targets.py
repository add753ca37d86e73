"""Proposed targets, and accepting them."""

import pytest

from assessment.standing.proposals import proposed_target
from inventory.models import Bridge
from tests.stock import add_bridge, edit, listed


@pytest.mark.parametrize(
    ("values", "level"),
    [
        ({"road_class": "motorway"}, "LM1"),
        ({"road_class": "federal", "heavy_vehicles_per_day": 10}, "LM1"),
        ({"road_class": "district", "traffic_type": "long_distance"}, "LM1"),
        ({"road_layout": "several_lanes"}, "LM1"),
        ({"road_class": "state", "heavy_vehicles_per_day": 2000}, "LM1"),
        ({"road_class": "state", "heavy_vehicles_per_day": 1999}, "60/30"),
        ({"heavy_vehicles_per_day": 0}, "60/30"),
        ({"traffic_type": "local"}, "60/30"),
        ({"road_class": "municipal", "road_layout": "two_way"}, None),
        ({"road_class": "motorway", "target_load_level": "60"}, None),
    ],
)
def test_the_proposal_follows_road_class_and_traffic(values, level):
    proposal = proposed_target(Bridge(**values))
    assert (proposal and proposal.load_level) == level


def test_an_engineer_accepts_the_proposals_of_a_selection(client, sign_in):
    engineer = sign_in("engineer")
    open_one = add_bridge("open", district="A", road_class="motorway", design_class="60")
    add_bridge("entered", district="A", road_class="motorway", target_load_level="60")
    add_bridge("no traffic", district="A")
    add_bridge("elsewhere", district="B", road_class="motorway")
    shown = client.get("/targets/?district=A").context
    assert (shown["count"], shown["left_open"], listed(open_one).meets_target) == (1, 1, None)

    client.post("/targets/?district=A", {"seen": shown["token"]})

    targets = dict(Bridge.objects.exclude(target_load_level="").values_list("number", "target_load_level"))
    assert targets == {"open": "LM1", "entered": "60"}
    assert listed(open_one).meets_target is False
    assert (open_one.history.first().history_user, open_one.history.first().target_load_level) == (
        engineer,
        "LM1",
    )


def test_proposals_that_changed_since_they_were_shown_are_not_saved(client, sign_in):
    sign_in("engineer")
    bridge = add_bridge(traffic_type="local")
    token = client.get("/targets/").context["token"]
    edit(bridge, heavy_vehicles_per_day=3000)
    assert "have changed meanwhile" in client.post("/targets/", {"seen": token}).content.decode()
    assert listed(bridge).target_load_level == ""
