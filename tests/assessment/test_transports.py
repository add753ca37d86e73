"""A pre-check is worked off as jobs, puts its bottleneck first, and never changes."""

import random

import pytest

from assessment import engine
from assessment.approvals import decide
from assessment.jobs import claims
from assessment.jobs.rating import run_job, run_next_job
from assessment.models.ratings import Rating
from assessment.models.runs import Job, Run
from assessment.models.transports import Crossing, StoredVehicle, TransportCheck
from assessment.rule_sets import UnknownRuleSet, drafts, store
from assessment.services import remove_bridge, start_run
from assessment.stock import bridges_to_renew, bridges_with_ratings
from assessment.transports.checks import MAX_BRIDGES, InvalidRoute, published_rule_set, start_check
from assessment.transports.demo import add_demo_vehicles
from assessment.transports.documents import StillRunning, crossing_pdf, route_pdf
from assessment.transports.routes import route_of
from assessment.transports.vehicles import save_vehicle
from assessment.transports.wording import reason_texts, route_headline
from inventory.descriptions import KINDS, InvalidDescription
from inventory.inspections.services import add_inspection, record_finding
from inventory.models import Bridge
from tests.pdfs import pdf_text
from tests.stock import add_bridge, edit, example, rate, work_off
from tests.transports import add_outline, add_vehicle, check_route, outline, vehicle_file
from traglast.accounts.models import User

pytestmark = pytest.mark.django_db


def answers(check):
    return [(each.bridge_number, each.outcome, each.condition) for each in route_of(check).crossings]


def find_damage(bridge, stability=2):
    inspection = add_inspection(bridge, {"type": "H", "date": "2024-05-06"}, by=None)
    scores = {"stability": stability, "traffic_safety": 0, "durability": 2}
    record_finding(inspection, {"component_group": "superstructure", **scores}, by=None)


def test_the_bottleneck_comes_first():
    """Axles of 160 kN give 1267 kNm, and 960 kNm at walking speed.

    Class 60 takes 1.32 · (1200 + 15 · 2) + 9 · 12.5 = 1736 kNm.
    In the same way class 45 takes 1340 kNm, and class 30 takes 944 kNm.
    On a short member, an axle of class 45 (150 kN) covers 160 kN only without the impact factor.
    """
    for name in ("60", "45", "30"):
        add_outline(f"BK {name}", name)
    add_bridge("undescribed")
    find_damage(add_outline("damaged"))
    check = check_route(add_vehicle(160), "BK 60", "undescribed", "damaged", "BK 45", "BK 30")

    assert answers(check) == [
        ("BK 30", "fails", None),
        ("damaged", "refer_to_engineer", None),
        ("undescribed", "data_lacking", None),
        ("BK 45", "passes", "walking_speed"),
        ("BK 60", "passes", "none"),
    ]
    route = route_of(check)
    assert (route.bottleneck.position, route_headline(route)) == (5, "Does not pass this route")


def test_the_factors_of_a_referred_bridge_are_marked_as_no_pass():
    find_damage(add_outline("A"))
    route = route_of(check_route(add_vehicle(), "A"))
    assert (route.bottleneck.condition, route.bottleneck.factor) == (None, None)
    assert "These factors verify no crossing" in pdf_text(crossing_pdf(route.bottleneck)[1])


@pytest.mark.parametrize("seed", range(3))
def test_the_order_of_the_route_changes_no_answer(seed):
    numbers = [add_outline(f"BK {name}", name).number for name in ("60", "45", "30", "24", "12/12")]
    chance = random.Random(seed)
    vehicle = add_vehicle(chance.uniform(40, 250))
    shuffled = chance.sample(numbers, len(numbers))
    assert answers(check_route(vehicle, *shuffled)) == answers(check_route(vehicle, *numbers))


def test_one_bridge_without_data_keeps_the_route_from_passing():
    add_outline("A"), add_bridge("B")
    assert route_headline(route_of(check_route(add_vehicle(), "A", "B"))).startswith("Not decided")


def test_there_is_no_verdict_and_no_pdf_before_the_last_bridge():
    add_outline("A"), add_outline("B", "3/3")
    check = start_check(add_vehicle(), ["A", "B"], distance_m=50, by=None)
    assert route_of(check).status == "pending"
    run_next_job()
    route = route_of(check)
    assert (route.status, route.done, route.bottleneck, route.finished_at) == ("running", 1, None, None)
    with pytest.raises(StillRunning):
        route_pdf(check)


def test_later_edits_leave_its_calculation_alone_but_make_it_stale():
    bridge, vehicle = add_outline("A", name="Au"), add_vehicle()
    check = start_check(vehicle, ["A"], distance_m=50, by=None)
    edit(bridge, structure=outline("3/3"), number="B", name="Bach")
    save_vehicle(vehicle_file(600), vehicle, by=None)
    vehicle.delete()
    work_off()

    answer = Crossing.objects.get().answer
    assert (answer["outcome"], answer["condition"]) == ("passes", "none")
    # It was calculated as class 60, and the bridge is now known to be weaker.
    assert answers(check) == [("A", "refer_to_engineer", None)]
    assert TransportCheck.objects.get().vehicle == vehicle_file()
    assert route_of(check).stale
    for record in (TransportCheck.objects.get(), Crossing.objects.get()):
        with pytest.raises(TypeError):
            record.save()


@pytest.mark.parametrize("change", ["finding", "default", "version", "engine"])
def test_what_makes_it_stale(change, monkeypatch):
    rules = store.as_rule_set(store.stored_rule_set()).rules
    drafts.publish_rules(rules, "own", by=None)
    bridge = add_outline("A")
    check = check_route(
        add_vehicle(), "A", rule_set=published_rule_set("own" if change == "version" else None)
    )
    edit(bridge, name="Au")
    assert not route_of(check).stale
    order = engine.Rule(rules["classes.order"].value, "Erlass 2", "confirmed")
    {
        "finding": lambda: find_damage(bridge),
        "default": lambda: store.choose_default("own", by=None),
        "version": lambda: drafts.publish_rules({**rules, "classes.order": order}, "own", by=None),
        "engine": lambda: monkeypatch.setattr(engine, "ENGINE_VERSION", engine.ENGINE_VERSION + 1),
    }[change]()
    assert route_of(check).stale


def test_a_calculation_that_breaks_off_is_never_a_pass(monkeypatch):
    add_outline("A")
    monkeypatch.setattr(engine, "check_crossing", lambda *given, distance_m: 1 / 0)
    check = check_route(add_vehicle(), "A")
    route = route_of(check)
    assert (answers(check), route.status) == ([("A", "broke_off", None)], "finished")
    assert "ZeroDivisionError" in pdf_text(route_pdf(check)[1])
    assert "ZeroDivisionError" in pdf_text(crossing_pdf(route.bottleneck)[1])


def test_only_the_worker_that_holds_the_job_stores_its_answer(monkeypatch):
    add_outline("A")
    check, real = start_check(add_vehicle(), ["A"], distance_m=50, by=None), engine.check_crossing

    def overtaken(*given, **options):
        Job.objects.update(worker="elsewhere:1")
        return real(*given, **options)

    monkeypatch.setattr(engine, "check_crossing", overtaken)
    run_job(claims.next_job_id())
    assert answers(check) == [("A", None, None)]


def test_it_is_no_rating_and_stands_in_for_none():
    bridge = add_outline("A")
    start_check(add_vehicle(), ["A"], distance_m=50, by=None)
    assert list(bridges_to_renew(bridges_with_ratings(), store.stored_rule_set())) == [bridge]
    work_off()
    assert not Run.objects.exists()
    assert not Rating.objects.exists()
    remove_bridge(bridge)
    assert Bridge.objects.get().archived


def test_a_short_route_does_not_wait_behind_a_large_run():
    start_run([add_outline(number) for number in "ABC"], by=None)
    check = start_check(add_vehicle(), ["C"], distance_m=50, by=None)
    run_next_job()
    assert route_of(check).status == "finished"


def test_a_rejection_of_the_same_inputs_is_passed_on():
    bridge = add_outline("A")
    checker = User.objects.create_user("checker", role="engineer")
    decide(rate(bridge).ratings.get(), "rejected", by=checker, comment="Wrong drawing")
    vehicle = add_vehicle()
    assert "rejected the rating" in reason_texts(route_of(check_route(vehicle, "A")).bottleneck)[-1]
    edit(bridge, structure=outline("45"))
    assert not route_of(check_route(vehicle, "A")).bottleneck.rating_rejected


def test_a_bridge_crossed_twice_counts_once_however_it_is_spelt():
    add_outline("1019500-0"), add_outline("A")
    check = check_route(add_vehicle(), "1019500", "A", "1019500._0")
    assert list(check.crossings.order_by("position").values_list("bridge_number", flat=True)) == [
        "1019500-0",
        "A",
    ]


def test_no_bridge_is_left_out_in_silence():
    add_outline("A"), add_outline("old", archived=True), add_outline("1019500-1"), add_outline("1019500-2")
    with pytest.raises(InvalidRoute) as refusal:
        check_route(add_vehicle(), "A", "old", "1019500", "\0")
    assert refusal.value.problems == {
        1: "The bridge 'old' is archived.",
        2: "There is no bridge '1019500-0'. Name its partial structures: 1019500-1, 1019500-2.",
        3: "There is no bridge '\\x00'.",
    }
    assert not TransportCheck.objects.exists()


@pytest.mark.parametrize("count", [0, MAX_BRIDGES + 1])
def test_the_length_of_a_route_is_limited(count):
    with pytest.raises(InvalidRoute, match="from 1 to 500"):
        check_route(add_vehicle(), *map(str, range(count)))


def test_a_draft_is_refused():
    draft = drafts.start_draft(store.stored_rule_set(), name="own", by=None)
    for reference in (draft.reference, store.stored_rule_set(draft.reference).reference):
        with pytest.raises(UnknownRuleSet, match="published"):
            published_rule_set(reference)


def test_a_name_stands_in_the_library_once():
    add_vehicle()
    with pytest.raises(InvalidDescription, match="already has"):
        add_vehicle(100)
    assert StoredVehicle.objects.get().description == vehicle_file()


def test_demo_vehicles_are_synthetic_and_added_once():
    add_demo_vehicles(), add_demo_vehicles()
    assert list(StoredVehicle.objects.values_list("synthetic", flat=True)) == [True] * 4
    for vehicle in StoredVehicle.objects.all():
        assert vehicle.name.endswith(f" {sum(vehicle.description['axle_loads_kn']) / 10:.0f} t")


def test_the_pdf_of_a_route_is_no_permit_on_any_page_and_keeps_text_as_text():
    add_outline("strong", name="#set page(fill: red) *Au*", synthetic=True), add_outline("weak", "3/3")
    name, pdf = route_pdf(check_route(add_vehicle(name="$x$ #y"), "strong", "weak", note="[file] 7"))
    text = pdf_text(pdf)
    assert name.startswith("Pre-check-")
    assert "not a permit · synthetic" in pdf_text(pdf, slice(-1, None))
    assert all(each in text for each in ("#set page(fill: red) *Au*", "$x$ #y", "[file] 7", "50 m"))
    table = text.partition("the bottleneck first")[2]
    assert table.index("weak") < table.index("strong")


@pytest.mark.parametrize(
    "kind", [pytest.param(k, marks=() if k == "arch" else pytest.mark.slow) for k in KINDS]
)
def test_the_pdf_of_a_bridge_shows_the_calculation_and_gives_no_class(kind):
    add_bridge(structure=example(kind))
    [crossing] = route_of(check_route(add_vehicle(), "BW 1")).crossings
    text = pdf_text(crossing_pdf(crossing)[1])
    assert crossing.method == ("comparison" if kind == "outline" else "calculation")
    assert all(each in text for each in ("not a permit", "Checks for Crane", "Utilisation"))
    assert not any(each in text for each in ("Passes no class", "Proposed signs"))
