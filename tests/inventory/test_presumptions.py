"""Presumptions against the tables of docs/presumptions.md, worked out by hand."""

from dataclasses import replace
from random import Random

import pytest

from inventory.models import Bridge
from inventory.presumptions import presume
from inventory.presumptions.priority import in_order_of_recalculation, place_in_order
from inventory.presumptions.words import design_text, lacking_text, points_text
from tests.stock import add_bridge, example

PC, RC = "Spannbeton", "Beton/Stahlbeton"


def listed(structure_type="Hohlkastenbrücke", material=PC, year=1965, length_m=80, state="SH", **values):
    return Bridge(
        structure_type=structure_type,
        material=material,
        year_built=year,
        length_m=length_m,
        state=state,
        **values,
    )


@pytest.mark.parametrize(
    ("year", "state", "road_class", "text"),
    [
        (1951, "NI", "", "unknown, mostly up to 24 t"),
        pytest.param(1954, "NI", "federal", "unknown, at most 60", id="the-row-before-holds-three-years"),
        (1955, "NI", "federal", "45 to 60"),
        (1970, "Sachsen-Anhalt", "motorway", "30 to 60"),
        pytest.param(1970, "Berlin", "state", "30 to 60", id="berlin-is-both"),
        (1970, "Schleswig - Holstein", "municipal", "12 to 60"),
        (1970, "BY", "", "12 to 60"),
        (1983, "BY", "federal", "45 to 60/30"),
        (1987, "BY", "federal", "45 to 60/30"),
        (1988, "BY", "federal", "60/30"),
        (1990, "SN", "federal", "30 to 60"),
        (1994, "Freistaat Sachsen", "district", "30/30 to 60/30"),
        (2005, "BY", "federal", "60/30 to LM1"),
        (2006, "BY", "district", "LM1"),
        (2015, "BY", "", "LM1 to LMM"),
        (2016, "BY", "", "LMM"),
        (None, "BY", "", "unknown, at most LMM"),
    ],
)
def test_likely_design_loads(year, state, road_class, text):
    assert (
        design_text(presume(listed(year=year, state=state, road_class=road_class)).design_loads.range) == text
    )


@pytest.mark.parametrize(
    ("structure_type", "material", "kind"),
    [
        ("Gewölbe-/Bogenbrücke mit Lastverteilungsplatte", "Stein", "arch"),
        ("GEWOELBE", RC, "arch"),
        ("Gewölbe-/Bogenbrücke ohne Aufbeton", "Stahl/Leichtmetall", None),
        ("Rohr als Brücke, ohne Ummantelung", RC, None),
        ("020071345000000", RC, None),
        ("020071341000000", RC, "arch"),
        ("Hohlkastenbrücke", PC, "box_girder"),
        ("Hohlkastenbrücke", "Stahlverbund", "outline"),
        ("Plattenbalkenbrücke, Trägerrostbrücke", RC, "t_beam"),
        ("Balkenbrücke / Mittelträger / Trapezplatte", RC, "outline"),
        ("Balken/Platten-Mischsystem", RC, None),
        ("Plattenbrücke", RC, "slab"),
        ("20071110000000", PC, "outline"),
        ("Brücke als offener Rahmen", RC, "frame"),
        ("Brücke als offener Rahmen", PC, None),
        ("Brücke als Schrägstielrahmen", RC, None),
        ("", RC, None),
    ],
)
def test_the_kind_that_could_rate_it(structure_type, material, kind):
    assert presume(listed(structure_type, material)).kind == kind


@pytest.mark.parametrize(
    ("flag", "bridge", "last_year"),
    [
        ("stress_corrosion", {}, 1981),
        ("stress_corrosion", {"state": "TH"}, 1993),
        ("few_stirrups", {}, 1969),
        ("few_stirrups", {"state": "MV"}, 1979),
        ("coupling_joints", {"length_m": 60}, 1982),
        ("no_temperature_gradient", {"length_m": 30}, 1982),
        ("old_shear_rules", {"structure_type": "Rahmen", "material": RC}, 1976),
        ("half_joints", {"material": RC, "length_m": 40}, 1970),
        ("steel_fatigue", {"material": "Stahlverbund"}, 1982),
        ("voided_slab", {"structure_type": "Platte", "length_m": 15}, 1982),
        ("bt_girders", {"state": "BB"}, 1979),
        ("alkali_silica", {}, 1977),
        ("alkali_silica", {"state": "SN"}, 1993),
    ],
)
def test_each_flag_ends_with_its_year_and_begins_with_its_length(flag, bridge, last_year):
    assert flag in presume(listed(**bridge, year=last_year)).flags
    assert flag not in presume(listed(**bridge, year=last_year + 1)).flags
    if length_m := bridge.get("length_m"):
        assert flag not in presume(listed(**bridge | {"length_m": length_m - 0.1}, year=last_year)).flags


def test_points_show_every_summand():
    bridge = listed(year=1975, length_m=35, state="SN", condition_grade=2.5, road_class="federal")
    found = presume(bridge)
    assert found.points == 4 + 3 + 2 + 1 + 2 + 2 + 2
    assert points_text(found, bridge).startswith(
        "built in 1975 (2) + grade 2.5 (2) + federal road (2) + presumed: "
    )
    assert found.kinds == ("box_girder", "girder_row")


@pytest.mark.parametrize(("index", "points"), [("", 3), ("kZN", 3), ("I", 0), ("III", 2), ("V", 6)])
def test_the_official_index_takes_the_place_of_age(index, points):
    assert presume(listed(material="Holz", year=1950, load_index=index)).points == points


def test_what_is_not_known_never_lowers_the_points_and_is_named():
    random = Random(1)
    for _ in range(300):
        values = {
            "structure_type": random.choice(["Platte", "Plattenbalken", "Rahmen", "Gewölbe"]),
            "material": random.choice([PC, RC, "Stahl"]),
            "year": random.randint(1900, 2025),
            "length_m": random.uniform(2, 120),
            "state": random.choice(["SH", "BY", "SN", "BE"]),
        }
        known = presume(listed(**values))
        for name, nothing in (("year", None), ("length_m", None), ("state", "")):
            unknown = presume(listed(**values | {name: nothing}))
            assert set(unknown.flags) >= set(known.flags)
            assert set(unknown.design_classes) >= set(known.design_classes)
            assert unknown.points >= known.points
    bridge = listed(year=None, state="Atlantis")
    assert lacking_text(presume(bridge), bridge) == "Not known, and so taken at its worst: year built, state."


def test_an_entered_fact_replaces_the_presumption():
    presumed = presume(listed())
    assert {"stress_corrosion", "coupling_joints"} <= set(presumed.flags)
    assert presume(listed(design_class="60")) == replace(presumed, design_loads=None)
    # The example has sound steel, and no coupling joints.
    assert {"stress_corrosion", "coupling_joints"}.isdisjoint(
        presume(listed(structure=example("box_girder"))).flags
    )


@pytest.mark.django_db
def test_the_worst_grades_come_first_then_points_then_deck_area():
    new = {"year_built": 2020, "state": "BY"}
    add_bridge("small", **new, length_m=5, width_m=5)
    add_bridge("no area", **new)
    add_bridge("large", **new, length_m=50, width_m=5)
    add_bridge(
        "12 points",
        structure_type="Hohlkasten",
        material=PC,
        year_built=1975,
        length_m=70,
        state="BY",
        road_class="state",
    )
    add_bridge("grade 3.5", **new, condition_grade=3.5)
    add_bridge("index V", **new, load_index="V")
    order = list(in_order_of_recalculation(Bridge.objects.all()))
    assert [each.number for each in order] == [
        "index V",
        "grade 3.5",
        "12 points",
        "large",
        "small",
        "no area",
    ]
    assert [place_in_order(each, Bridge.objects.all()) for each in order] == [1, 2, 3, 4, 5, 6]


@pytest.mark.django_db
def test_a_presumption_fills_no_class():
    bridge = add_bridge(structure_type="Plattenbrücke", material=RC, year_built=2020, target_load_level="LM1")
    assert (bridge.presumed_design, bridge.design_class, bridge.outside_class_meets_target) == (
        "LMM",
        "",
        None,
    )
