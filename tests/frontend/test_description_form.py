"""The generated form for a description: what goes in comes out, and nothing typed is lost."""

from urllib.parse import urlencode

import pytest
from django.http import QueryDict
from django.template.loader import render_to_string
from django.urls import reverse

from assessment.models.runs import Job
from frontend.forms.damage import DamageForm
from frontend.forms.description import DescriptionForm
from frontend.forms.generated.suggestions import suggestions
from inventory.demo._region import demo_bridges
from inventory.descriptions import KINDS, parse_structure
from inventory.models import Bridge
from inventory.validation import clean_bridge_values
from tests.frontend.html_forms import inputs_of
from tests.rating import TABLE_2_ARCH
from tests.stock import add_bridge, example, rate

ADDRESS = "/describe/BW 1/"
S = "bridge.structure."


@pytest.fixture(autouse=True)
def engineer(sign_in):
    return sign_in("engineer")


def described(structure, damage=(), **values):
    return add_bridge(
        **clean_bridge_values({"structure": structure, "damage": list(damage)}, Bridge()), **values
    )


def opened(client, query="", **typed):
    return inputs_of(client.get(ADDRESS + query)) | {S + name: text for name, text in typed.items()}


def stored():
    return Bridge.objects.get().snapshot()


def assert_round_trip(client, bridge):
    address, before = reverse("describe_bridge", args=[bridge.number]), bridge.snapshot()
    assert client.post(address, inputs_of(client.get(address))).status_code == 302
    bridge.refresh_from_db()
    assert (bridge.snapshot(), bridge.history.count()) == (before, 1)


@pytest.mark.parametrize("language", [pytest.param("en", marks=pytest.mark.slow), "de"])
@pytest.mark.parametrize("kind", KINDS)
def test_the_example_of_every_kind_passes_through_its_form_unchanged(client, kind, language):
    client.cookies["django_language"] = language
    assert_round_trip(client, described(example(kind), [{"type": name} for name in KINDS[kind].damage_types]))


@pytest.mark.slow
def test_demo_bridges_pass_through_their_forms_unchanged(client):
    client.cookies["django_language"] = "de"
    sorts = {
        (each["structure"]["kind"], bool(each.get("damage"))): each
        for each in demo_bridges(150, 1)
        if each.get("structure")
    }
    assert len(sorts) > 5
    for values in sorts.values():
        assert_round_trip(client, add_bridge(**clean_bridge_values(values, None)))


def test_an_empty_list_an_empty_part_and_a_no_differ_from_not_entered(client):
    supports = [{"hangers": [], "cross_girder": {"tendon": {}}}, {}]
    structure = {"kind": "t_beam", "continuous": False, "tendons": [], "supports": supports}
    assert_round_trip(client, described(structure))

    form = opened(client, continuous="")
    del form[S + "tendons._none"]
    client.post(ADDRESS, form)
    assert stored()["structure"] == {"kind": "t_beam", "supports": supports}


@pytest.mark.slow
def test_a_girder_of_60_spans_can_be_saved(client):
    box = example("box_girder")
    lists = {name: box[name][:1] * 120 for name in ("bars", "stirrups", "thickenings")}
    long = {**box, **lists, "spans_m": [40] * 60, "supports": [box["supports"][1]] * 61}
    bridge = described({**long, "tendons": box["tendons"] * 60})
    form = urlencode(opened(client))
    assert client.post(ADDRESS, form, content_type="application/x-www-form-urlencoded").status_code == 302
    assert bridge.history.count() == 1


@pytest.mark.parametrize("kind", KINDS)
def test_an_empty_description_can_be_saved(client, kind):
    add_bridge()
    client.post(ADDRESS, opened(client, f"?kind={kind}"))
    assert stored()["structure"] == {"kind": kind}


def test_german_numbers_lists_and_pasted_points_are_read(client, engineer):
    client.cookies["django_language"] = "de"
    bridge = add_bridge()
    points = "0\t0\r\n1,5\t1,1\r\n3; 1,5\r\n\r\n4,5 1,1\r\n6;0\r\n"
    typed = {
        "cover_m": "0,45",
        "longitudinal_joints_m": "2,5; 4",
        "points_m": points,
        "ring.concrete": "b300",
    }
    client.post(ADDRESS, opened(client, "?kind=arch", **typed) | {"reason": "Aufmaß"})

    assert stored()["structure"] == {
        "kind": "arch",
        "cover_m": 0.45,
        "longitudinal_joints_m": [2.5, 4],
        "points_m": [[0, 0], [1.5, 1.1], [3, 1.5], [4.5, 1.1], [6, 0]],
        "ring": {"concrete": "B 300"},
    }
    latest = bridge.history.latest()
    assert (latest.history_user, latest.history_change_reason) == (engineer, "Aufmaß")


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("depth_m", "2500", "2500 is above the greatest value, 15."),
        ("depth_m", '"><b>x', "Enter a number"),
        ("depth_m", "9" * 400, "is not a number"),
        ("spans_m", "32,40", "Put a semicolon"),
        ("spans_m", "32; 4000; 32", "Entry 2: 4000 is above"),
        ("design_year", "1978.5", "not a whole number"),
        ("continuous", "perhaps", "neither true nor false"),
        ("concrete", "B\x00", "is not a concrete grade"),
        ("bars.1.axis_cover_mm", "5", "below the least value"),
        ("tendons.0.profile_m", "0; 1\r\n5", "must hold 2 numbers"),
        ("supports.1.cross_girder.tie_backs.to_height_m", "3", "within the depth"),
    ],
)
def test_an_error_stands_at_its_field(name, text, message):
    filled = DescriptionForm("box_girder", {}).showing({"structure": example("box_girder"), "damage": []})
    form = DescriptionForm("box_girder", filled.texts | {S + name: text})

    assert form.clean(Bridge()) is None
    (fault,) = form.faults()
    assert fault.name == S + name
    assert message in fault.errors[0]


def test_errors_are_summarised_and_all_input_is_kept(client):
    bridge = described(example("box_girder"))
    form = opened(client, depth_m='"><b>x', **{"bars.1.count": "0", "caps.load_kn_m2": "4.0"})
    response = client.post(ADDRESS, form)

    for place in ("depth_m", "bars-1-count"):
        assert f'href="#id_bridge-structure-{place}"' in response.text
    unsigned = {"seen": "", "csrfmiddlewaretoken": "", "next": ""}
    assert inputs_of(response) | unsigned == form | unsigned
    assert bridge.history.count() == 1


def test_rows_are_added_copied_and_removed_with_what_is_typed_in_them(client):
    described({"kind": "t_beam", "bars": [{"count": 1}, {"count": 2}]})
    form = opened(client, **{"bars.0.diameter_mm": "oops"})

    def after(verb, index=0):
        rows = inputs_of(
            client.post("/editing/rows/", form | {"rows": S + "bars", "verb": verb, "index": index})
        )
        count = sum(name.endswith("._") for name in rows)
        return [(rows[f"{S}bars.{at}.count"], rows[f"{S}bars.{at}.diameter_mm"]) for at in range(count)]

    assert after("add") == [("1", "oops"), ("2", ""), ("", "")]
    assert after("copy") == [("1", "oops"), ("1", "oops"), ("2", "")]
    assert after("remove") == [("2", "")]
    assert after("remove", 7) == [("1", "oops"), ("2", "")]


def test_the_example_is_saved_only_once_confirmed_and_a_change_of_kind_warns(client):
    described(TABLE_2_ARCH, [{"type": "transverse_crack"}])
    assert "Saving replaces the present description as “Arch”" in client.get(ADDRESS + "?kind=outline").text
    form = opened(client, "?kind=outline&start=example")

    assert "Confirm that you have replaced" in client.post(ADDRESS, form).text
    assert stored()["structure"]["kind"] == "arch"
    client.post(ADDRESS, form | {"example_checked": "on"})
    assert stored() == {"structure": example("outline"), "damage": []}


def test_save_and_rate_queues_the_new_input(client):
    described(TABLE_2_ARCH)
    client.post(ADDRESS, opened(client, cover_m="0.5") | {"rate": ""})
    assert Job.objects.get().inputs["structure"]["cover_m"] == 0.5


def test_try_rates_beside_the_current_result_and_saves_nothing(client):
    bridge = described(TABLE_2_ARCH)
    rate(bridge)
    lines = client.post("/editing/try/", opened(client, crown_thickness_m="0.3")).context["lines"]

    current, tried = (float(line.factor) for line in lines["60/30"])
    # The independent calculation of this arch gives 1.46.
    assert current == pytest.approx(1.46, rel=0.03)
    assert tried < current
    assert (bridge.history.count(), Job.objects.count()) == (1, 1)


def test_try_names_what_is_missing_and_heeds_the_open_findings(client):
    described(TABLE_2_ARCH, open_findings=[{"number": 7, "stability": 4}])
    assert "Finding 7 has S = 4" in client.post("/editing/try/", opened(client)).text
    lacking = client.post("/editing/try/", opened(client, cover_m="")).text
    assert KINDS["arch"].description.model_fields["cover_m"].title in lacking.split("What is missing")[1]
    assert "Correct these fields first" in client.post("/editing/try/", opened(client, cover_m="x")).text


@pytest.mark.parametrize(
    "address", [ADDRESS, "/edit/BW 1/", "/editing/try/", "/editing/sketch/", "/editing/rows/"]
)
def test_a_request_that_no_form_sends_is_refused(client, address):
    add_bridge()
    assert client.post(address, {"kind": "arch", "seen": "x"}).status_code == 400


def test_every_suggested_name_is_valid_as_it_stands():
    places = {
        "concrete": lambda name: {"kind": "t_beam", "concrete": name},
        "reinforcing_steel": lambda name: {"kind": "t_beam", "reinforcing_steel": name},
        "prestressing_steel": lambda name: {"kind": "t_beam", "prestressing": {"steel": name}},
        "class": lambda name: {"kind": "outline", "design_class": name},
    }
    for sort, names in suggestions().items():
        assert names
        for name in names:
            assert name in repr(parse_structure(places[sort](name)))


def test_the_damage_form_reads_only_the_chosen_type():
    initial = {"type": "masonry_loss", "depth_m": 0.1}
    html = render_to_string(
        "frontend/editing/_damage.html", {"damage_form": DamageForm(TABLE_2_ARCH, initial=initial)}
    )

    def sent(**typed):
        return DamageForm(TABLE_2_ARCH, QueryDict(urlencode(inputs_of(html) | typed)))

    assert sent(**{"damage.open_joint.x_m": "oops"}).cleaned == initial
    none = sent(**{"damage.type": ""})
    assert (none.is_valid(), none.cleaned) == (True, None)
    assert not sent(**{"damage.masonry_loss.from_m": "20"}).is_valid()
    assert not sent(**{"damage.type": "tendon_loss"}).is_valid()
    assert not DamageForm(example("outline")).is_offered
