"""The tables of the first release gain their derived columns."""

import pytest
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from api.serializers.bridges import BridgeSerializer
from assessment.stock import bridges_with_ratings
from assessment.transports.routes import route_of
from inventory.history import changes_of, entries_of
from inventory.models import Bridge
from tests.inventory.inspecting import find, inspect
from tests.rating import arch
from tests.standing import judge
from tests.stock import add_bridge, edit, example, rate
from tests.transports import add_outline, add_vehicle, check_route

FIRST_RELEASE = [("assessment", "0002_transports"), ("inventory", "0001_initial")]


def shown():
    return {each["number"]: each for each in BridgeSerializer(bridges_with_ratings(), many=True).data}


def migrate(targets=None):
    executor = MigrationExecutor(connection)
    executor.migrate(targets or executor.loader.graph.leaf_nodes())


@pytest.mark.django_db(transaction=True)
def test_what_was_stored_shows_as_if_it_were_entered_today():
    listed = {"structure_type": "Hohlkastenbrücke", "material": "Spannbeton", "year_built": 1965}
    find(inspect(add_bridge("listed", place="Plön", **listed)), "040")
    decided = {
        "approved": add_bridge("approved", structure=arch()),
        "rejected": add_outline("rejected", "45"),
    }
    for decision, bridge in decided.items():
        rate(bridge)
        judge(bridge, decision)
        rate(bridge)
    add_bridge("unrated", structure=example("girder_row"))
    check = check_route(add_vehicle(30), "unrated")
    before = shown()

    try:
        migrate(FIRST_RELEASE)
    finally:
        migrate()

    assert shown() == before
    assert before["listed"]["doubts"][0]["code"] == "traffic_hazard"
    assert [before[name]["class_of_record"]["basis"] for name in decided] == ["calculated", "design"]
    assert [before[name]["rating"]["approval"] for name in decided] == list(decided)
    assert Bridge.objects.get(search_text__contains="ploen hohlkasten").presumed_points > 0
    assert [each.code for each in route_of(check).bottleneck.doubts] == ["steel_origin_unknown"]
    edit(outline := Bridge.objects.get(number="rejected"), name="New name")
    assert [each.path for each in changes_of(outline, entries_of(outline))[0].differences] == ["name"]
