"""Each doubt, in every place that shows a class or a pass."""

import csv
import io
from datetime import timedelta

import pytest
from django.utils import timezone
from django.utils.html import strip_tags
from openpyxl import load_workbook

from assessment import engine
from assessment.report import build_report
from assessment.report.document import build_document
from assessment.report.stored import rating_subject
from assessment.rules import shipped_rule_set
from assessment.standing.doubt_words import DOUBTS, DoubtCode
from assessment.stock import rating_summaries
from assessment.transports.documents import route_document
from assessment.transports.routes import route_of
from assessment.transports.wording import reason_texts, route_headline
from assessment.wording import with_texts
from inventory.descriptions import parse_input, parse_vehicle
from inventory.inspections.services import change_finding, record_no_damage
from tests.inventory.inspecting import find, inspect
from tests.rating import arch, codes, only, rated
from tests.standing import checker, classify, doubt_codes, judge, old_t_beam
from tests.stock import add_bridge, edit, example, listed, rate, work_off
from tests.transports import add_outline, add_vehicle, check_route, outline, vehicle_file
from traglast.accounts.services import issue_token

pytestmark = pytest.mark.django_db

PRESTRESSED = {"structure_type": "Plattenbrücke", "material": "Spannbeton", "state": "BY", "length_m": 10}
# Its catalogue class 60 stands, while its webs fail in the calculation.
WEAK_ROW = example("girder_row", steel_origin="other_works")


def with_finding(scores):
    return lambda bridge: find(inspect(bridge), scores)


def rated_as(structure, **values):
    return lambda bridge: (edit(bridge, structure=structure, **values), rate(bridge))


# What befalls a screened class 60 bridge that meets its target.
CAUSES = {
    DoubtCode.ACUTE_DAMAGE: with_finding("400"),
    DoubtCode.TRAFFIC_HAZARD: with_finding("040"),
    DoubtCode.FINDING: with_finding("200"),
    DoubtCode.REJECTED: lambda bridge: judge(bridge, "rejected"),
    DoubtCode.STEEL: rated_as(old_t_beam(steel="St 145/160", susceptible=None), design_class=""),
    DoubtCode.JOINTS: rated_as(old_t_beam(coupling_joints_m=[20]), design_class=""),
    DoubtCode.POOR_CONDITION: lambda bridge: edit(bridge, condition_grade=3.0),
    DoubtCode.END_YEAR: lambda bridge: classify(bridge, "60", end_year=timezone.localdate().year - 1),
    DoubtCode.CALCULATION_LOWER: lambda bridge: (
        rated_as(arch(cover_m=0.2))(bridge),
        classify(bridge, "LMM"),
    ),
    DoubtCode.EXTERNAL_LOWER: lambda bridge: (rated_as(arch())(bridge), classify(bridge, "30/30")),
    DoubtCode.STEEL_UNKNOWN: rated_as(example("girder_row", catalogue_conditions_met=False), design_class=""),
    DoubtCode.STEEL_PRESUMED: lambda bridge: edit(bridge, **PRESTRESSED, year_built=1975),
    DoubtCode.JOINTS_PRESUMED: lambda bridge: edit(bridge, **PRESTRESSED | {"length_m": 90}, year_built=1982),
    DoubtCode.KIND: lambda bridge: edit(bridge, structure_type="Gewölbebrücke"),
    DoubtCode.CATALOGUE: rated_as(WEAK_ROW),
    DoubtCode.STALE: lambda bridge: edit(bridge, structure={**outline("60"), "spans_m": [11]}),
}
# A pre-check only remarks on these.
REMARKS = (
    DoubtCode.STEEL_UNKNOWN,
    DoubtCode.STEEL_PRESUMED,
    DoubtCode.JOINTS_PRESUMED,
    DoubtCode.KIND,
    DoubtCode.CATALOGUE,
    DoubtCode.STALE,
)


@pytest.fixture
def bridge():
    bridge = add_outline("A", "60", target_load_level="30", condition_grade=2.0, latitude=51, longitude=13)
    rate(bridge)
    return bridge


@pytest.fixture
def reader(client):
    client.force_login(user := checker())
    client.defaults["HTTP_AUTHORIZATION"] = f"Bearer {issue_token(user)}"
    return client


def words(client, address):
    return " ".join(strip_tags(client.get(address).content.decode()).split())


def alerts(document):
    return [block.text for block in document.opening if block.kind == "paragraph" and block.style == "alert"]


def test_a_sound_bridge_has_the_all_clear_that_the_other_tests_miss(bridge, reader):
    route = route_of(check_route(add_vehicle(30), "A"))
    assert (route_headline(route), reason_texts(route.bottleneck)) == (
        "Passes every bridge, with no condition",
        [],
    )
    assert "✓ 30: met" in words(reader, "/bridges/A/")
    assert "✓ 30" in words(reader, "/bridges/")
    assert "none by the design class" in words(reader, "/bridges/A/")
    assert reader.get("/api/v1/work-list/").json()["count"] == 0


@pytest.mark.parametrize("code", DoubtCode)
def test_a_doubt_shows_wherever_the_class_does(code, bridge, reader):
    crane = add_vehicle(30)
    before = check_route(crane, "A")
    CAUSES[code](bridge)
    work_off()

    [doubt] = reader.get("/api/v1/bridges/A/").json()["doubts"]
    assert (doubt["code"], doubt["refers_to_engineer"]) == (code, code not in REMARKS)
    assert reader.get("/api/v1/bridges/", {"doubt": code}).json()["count"] == 1
    assert reader.get("/api/v1/dashboard/").json()["breakdowns"]["doubts"] == [
        {"filters": {"doubt": code}, "count": 1}
    ]
    assert doubt["text"] in [
        task["fact"] for task in reader.get("/api/v1/work-list/").json()["results"][0]["tasks"]
    ]

    page = words(reader, "/bridges/A/")
    assert doubt["text"] in page
    assert not any(
        each in page + words(reader, "/bridges/") for each in ("✓ 30", "none needed", "none by the design")
    )
    assert reader.get("/map/data/?colour=shortfall").json()["data"][0]["name"] != "meets its target (1)"

    [row] = csv.DictReader(io.StringIO(reader.get("/api/v1/exports/csv/").getvalue().decode()))
    assert code in row["doubts"]
    sheet = load_workbook(io.BytesIO(reader.get("/bridges.xlsx").getvalue())).active
    assert doubt["text"] in [cell.value for cell in sheet[2]]

    rating = rating_summaries().get(is_current=True)
    report = build_document(rating_subject(rating), ["60"])
    assert alerts(report)
    assert "none needed" not in str(report.opening)

    for check in (before, check_route(crane, "A")):
        route = route_of(check)
        # This row of girders is rated below the outline that the earlier check took.
        has_dropped = check is before and code == DoubtCode.STEEL_UNKNOWN
        assert route.bottleneck.outcome == (
            "passes" if code in REMARKS and not has_dropped else "refer_to_engineer"
        )
        assert code in [each.code for each in route.bottleneck.doubts]
        assert route_document(route).opening[0].text != "Passes every bridge, with no condition"


def test_every_doubt_has_its_words():
    assert set(DOUBTS) == set(DoubtCode)


def test_a_poor_grade_casts_no_doubt_on_a_recalculation_but_on_a_comparison_of_forces(bridge):
    edit(bridge, condition_grade=3.5)
    classify(bridge, "60")
    assert doubt_codes(bridge) == []
    assert route_of(check_route(add_vehicle(), "A")).bottleneck.outcome == "refer_to_engineer"


def test_a_milder_grade_from_a_list_does_not_hide_that_of_an_inspection(bridge):
    inspect(bridge, official_grade=3.6)
    bridge.refresh_from_db()
    edit(bridge, condition_grade=2.0)
    crossing = route_of(check_route(add_vehicle(), "A")).bottleneck
    assert (doubt_codes(bridge), crossing.outcome) == (["poor_condition"], "refer_to_engineer")
    assert "The grade is 3.6" in reason_texts(crossing)[0]
    inspect(bridge, date="2024-05-01", official_grade=2.1)
    assert doubt_codes(bridge) == []


def test_a_corrected_design_class_overrules_its_screening_and_its_pre_checks(bridge):
    check = check_route(add_vehicle(), "A")
    edit(bridge, structure=outline("12"))
    row = listed(bridge)
    assert (row.shown_class, row.basis, row.meets_target) == ("12", "design", False)
    assert route_of(check).bottleneck.outcome == "refer_to_engineer"
    classify(bridge, "12")
    assert route_of(check).bottleneck.outcome == "refer_to_engineer"


def test_the_report_of_a_screening_names_a_lower_class_of_record(bridge):
    classify(bridge, "12")
    report = build_document(rating_subject(rating_summaries().get()), ["60"])
    assert "The class of record is only 12" in alerts(report)[0]
    assert "none by the design class" not in str(report.opening)


@pytest.mark.parametrize(("days_before", "doubts"), [(21, ["external_gives_less"]), (400, [])])
def test_a_recent_lower_class_that_the_approver_has_not_seen_is_a_doubt(days_before, doubts):
    rate(bridge := add_bridge(structure=arch()))
    judge(bridge, "approved")
    classify(bridge, "12", date=timezone.localdate() - timedelta(days=days_before))
    assert (listed(bridge).record_basis, doubt_codes(bridge)) == ("calculated", doubts)


@pytest.mark.parametrize("was_rated", [True, False])
@pytest.mark.parametrize(
    ("change", "outcome"),
    [
        ({"crown_thickness_m": 0.2, "springing_thickness_m": 0.2}, "refer_to_engineer"),
        ({"cover_m": 1.01}, "passes"),
    ],
)
def test_an_old_pre_check_is_referred_once_the_class_has_dropped(change, outcome, was_rated):
    bridge = add_bridge("A", structure=arch())
    if was_rated:
        rate(bridge)
    check = check_route(add_vehicle(), "A")
    edit(bridge, structure=arch(**change))
    rate(bridge)
    assert route_of(check).bottleneck.outcome == outcome


def test_a_class_holds_throughout_its_end_year(bridge):
    classify(bridge, "60", end_year=timezone.localdate().year)
    assert doubt_codes(bridge) == []


def test_a_finding_is_accounted_for_by_a_rating_with_its_damage_or_by_an_engineers_word():
    bridge = add_bridge(structure=arch())
    finding = find(inspect(bridge), "200", damage={"type": "joint_weathering", "depth_m": 0.02})
    assert doubt_codes(bridge) == ["finding_not_accounted_for"]
    work_off()
    assert doubt_codes(bridge) == []
    steel = add_bridge("steel", design_class="60")
    finding = find(inspect(steel), "300")
    assert doubt_codes(steel) == ["finding_not_accounted_for"]
    record_no_damage(finding, "It is in the recalculation.", by=checker())
    assert "finding_not_accounted_for" not in doubt_codes(steel)


def test_a_repair_lifts_the_doubt_from_bridge_and_pre_check(bridge):
    finding = find(inspect(bridge), "040")
    check = check_route(add_vehicle(), "A")
    assert route_of(check).bottleneck.outcome == "refer_to_engineer"
    change_finding(finding, {"repaired_on": "2021-01-01"}, by=None)
    assert (doubt_codes(bridge), route_of(check).bottleneck.outcome) == ([], "passes")


def test_recorded_risks_need_no_run_and_go_once_they_are_cleared():
    bridge = add_bridge(structure=old_t_beam(susceptible=True, coupling_joints_m=[20]))
    assert doubt_codes(bridge) == ["susceptible_steel", "old_coupling_joints"]
    edit(bridge, structure=old_t_beam(coupling_joints_m=[20], coupling_joints_checked=True))
    assert doubt_codes(bridge) == []


def test_an_old_pre_check_puts_the_bridge_with_bad_news_first_and_names_the_cause():
    bridges = [
        add_outline(number, name) for number, name in (("weak", "45"), ("archived", "60"), ("broken", "60"))
    ]
    check = check_route(add_vehicle(160), "weak", "archived", "broken")
    assert route_of(check).bottleneck.bridge_number == "weak"
    edit(bridges[1], archived=True)
    assert reason_texts(route_of(check).bottleneck) == ["The bridge has been archived since."]
    find(inspect(bridges[2]), "400")
    route = route_of(check)
    assert [each.bridge_number for each in route.crossings] == ["broken", "archived", "weak"]
    headline, *_cautions, facts = route_document(route).opening
    assert headline.text == "Not decided: refer to an engineer"
    assert "An open finding has S = 4" in str(facts)


def test_an_old_pre_check_does_not_account_for_damage_found_since():
    bridge = add_bridge("A", structure=arch())
    before = check_route(crane := add_vehicle(), "A")
    find(inspect(bridge), "300", damage={"type": "joint_weathering", "depth_m": 0.02})
    after = check_route(crane, "A")
    assert [route_of(each).bottleneck.outcome for each in (before, after)] == ["refer_to_engineer", "passes"]


def test_a_doubt_does_not_soften_a_failure():
    add_outline("A", "12", condition_grade=3.5)
    assert route_of(check_route(add_vehicle(160), "A")).bottleneck.outcome == "fails"


@pytest.mark.parametrize("structure", [outline("60"), arch()], ids=["compared", "calculated"])
def test_a_pre_check_does_not_pass_over_a_lower_external_class(structure):
    classify(add_bridge("A", structure=structure), "16/16")
    crossing = route_of(check_route(add_vehicle(), "A")).bottleneck
    assert (crossing.outcome, crossing.factor) == ("refer_to_engineer", None)
    assert "The class of record is only 16/16" in reason_texts(crossing)[0]


def test_a_pre_check_remarks_on_posted_limits_and_restrictions():
    classify(
        add_outline("A", posted_weight_limit_t=30, posted_axle_limit_t=12), "60", restrictions="One lane only"
    )
    route = route_of(check_route(add_vehicle(120), "A"))
    assert route_headline(route) == "Passes every bridge, with no condition, but with remarks"
    assert reason_texts(route.bottleneck) == [
        "The external class has restrictions: One lane only",
        "The vehicle exceeds a posted limit: 30 t.",
    ]


def test_a_file_with_old_coupling_joints_gets_no_all_clear_without_a_database():
    structure = old_t_beam(coupling_joints_m=[20])
    case = engine.Case.of(parse_input({"structure": structure}))
    crossing = engine.check_crossing(case, parse_vehicle(vehicle_file(30)), shipped_rule_set(), distance_m=50)
    assert (crossing.outcome, codes(crossing.reasons)) == ("refer_to_engineer", ["coupling_joints_at_risk"])
    assert build_report(rated(structure, rules=only("30")).to_data(), "").without_signs.endswith("in doubt")


def test_a_catalogue_class_names_the_factor_of_the_calculation():
    result = rated(WEAK_ROW)
    lowest = min(each.rating_factor for each in result.checks if each.load_model == "60" and each.admitted)
    [warning] = (each for each in with_texts(result.to_data())["warnings"] if "catalogue" in each["code"])
    assert (result.bridge_class, warning["params"]["name"]) == ("60", "60")
    assert lowest - 0.01 < warning["params"]["factor"] <= lowest < 1
