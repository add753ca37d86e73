"""Outlines from the spans and carriageway widths of a stock list."""

import pytest

from assessment.models.runs import Job
from inventory.models import Bridge
from tests.inventory.files import imported, load
from tests.stock import add_bridge, example, work_off

pytestmark = pytest.mark.django_db

GERMAN = "Nummer;Bauwerksart;Stützweiten;Fahrbahnbreite;Brückenklasse;Statisches System"
ENGLISH = "number;structure_type;spans_m;carriageway_width_m;design_class;continuous"
OUTLINE = {"kind": "outline", "spans_m": [12.5], "carriageway_width_m": 7.5, "design_class": "60"}


def listed(header=GERMAN, form="Plattenbrücke", spans="12,5", width="7,5", name="BK 60", system=""):
    return f"{header}\n1;{form};{spans};{width};{name};{system}"


@pytest.mark.parametrize("header", [GERMAN, ENGLISH])
def test_listed_slab_is_screened_without_a_run(header):
    bridge = imported(listed(header))
    work_off()
    assert (bridge.structure, bridge.extra) == (OUTLINE, {})
    assert bridge.ratings.values_list("status", "bridge_class").get() == ("screened", "60")


@pytest.mark.parametrize("changes", [{}, {"spans": "9 + 9"}, {"form": "Gewölbe"}, {"system": "?"}])
def test_second_import_changes_and_queues_nothing(changes):
    load(listed(**changes))
    jobs = Job.objects.count()
    assert (load(listed(**changes)).unchanged, Job.objects.count()) == (1, jobs)


def test_preview_counts_the_screenings_and_queues_none():
    assert "screening: 1." in load(listed(), dry_run=True).notes[-1]
    assert not Job.objects.exists()


@pytest.mark.parametrize("header", ["Brückenklasse", "design_class"])
@pytest.mark.parametrize("order", [1, -1])
def test_design_class_may_come_before_or_later(header, order):
    first, second = [listed(name=""), f"Nummer;{header}\n1;60"][::order]
    load(first)
    assert not Job.objects.exists()
    assert (imported(second).structure, Job.objects.count()) == (OUTLINE, 1)


def test_type_may_be_on_record_and_a_header_may_give_a_unit():
    add_bridge("1", structure_type="Hohlkastenbrücke", design_class="60")
    text = "Nummer;Einzelstützweiten (m);Breite zwischen den Borden [cm]\n1;12,5;750"
    assert imported(text).structure == OUTLINE


def test_corrected_list_is_screened_anew():
    load(listed())
    work_off()
    assert (imported(listed(width="8")).structure["carriageway_width_m"], Job.objects.count()) == (8, 2)


@pytest.mark.parametrize(
    "content",
    [
        "number;kind;spans_m;carriageway_width_m;design_class\n1;outline;9;7;30",
        "number;carriageway_width_m\n1;8",
        "number;design_class\n1;30",
        [{"number": "1", "structure": {**OUTLINE, "spans_m": [9]}}],
    ],
)
def test_sheet_of_descriptions_changes_an_outline_and_queues_nothing(content):
    add_bridge("1", structure=OUTLINE)
    assert (load(content).updated, Job.objects.count()) == (1, 0)


@pytest.mark.parametrize("header", [GERMAN, ENGLISH])
@pytest.mark.parametrize("form", ["Gewölbe", "Rahmenbrücke", "Trogbrücke", "Brücke", ""])
def test_other_type_gets_no_outline_and_keeps_the_cells(header, form):
    (warning,) = load(listed(header, form)).warnings
    bridge = Bridge.objects.get()
    assert (bridge.structure, bridge.design_class, "No outline" in warning.message) == (None, "60", True)
    assert bridge.extra == dict(zip(header.split(";")[2:4], ["12,5", "7,5"], strict=True))


@pytest.mark.parametrize("header", [GERMAN, ENGLISH])
@pytest.mark.parametrize("structure", [example("t_beam"), {**OUTLINE, "spans_m": [30, 30], "hinges_m": [35]}])
def test_fuller_description_is_left_alone(header, structure):
    add_bridge("1", structure=structure)
    assert "fuller" in load(listed(header)).warnings[0].message
    assert Bridge.objects.get().structure == structure


def test_sheet_that_only_names_a_field_still_amends_any_description():
    add_bridge("1", structure=example("arch"))
    assert imported("number,carriageway_width_m\n1,6.25").structure["carriageway_width_m"] == 6.25


@pytest.mark.parametrize(
    "changes", [{"spans": "ca. 12"}, {"spans": "12-14"}, {"width": "750"}, {"width": ""}]
)
def test_unusable_cell_is_a_warning(changes):
    report = load(listed(**changes))
    bridge = Bridge.objects.get()
    assert (len(report.warnings), bridge.structure, "Stützweiten" in bridge.extra) == (1, None, True)


@pytest.mark.parametrize("cell", ['"9;12,5;9"', "9 + 12,5 + 9", "9,0 - 12,5 - 9,0", "9 m / 12,5 m / 9 m"])
def test_several_spans_without_a_system_are_screened_both_ways(cell):
    structure = imported(listed(spans=cell)).structure
    assert structure == {**OUTLINE, "spans_m": [9, 12.5, 9], "continuity_unknown": True}


@pytest.mark.parametrize(
    ("system", "continuous"),
    [
        *[
            (text, True)
            for text in ("Durchlaufträger", "Mehrfeldrig mit Durchlaufwirkung", "140011130000000")
        ],
        *[(text, False) for text in ("Einfeldträger", "Mehrfeldrig freiaufliegend ohne Durchlaufwirkung")],
        *[(text, None) for text in ("Mit durchlaufender Ortbetonplatte", "Zweifeldträger", "ja")],
    ],
)
def test_static_system_settles_the_continuity_also_later(system, continuous):
    load(listed(spans="2 x 9"))
    structure = imported(f"Nummer;Statisches System\n1;{system}").structure
    assert (structure.get("continuous"), "continuity_unknown" in structure) == (
        continuous,
        continuous is None,
    )


@pytest.mark.parametrize("system", ["Gerberträger", "Durchlaufträger mit Gelenken", "140011131100000"])
def test_hinged_system_needs_an_engineer(system):
    assert "engineer" in load(listed(spans="2 x 9", system=system)).warnings[0].message
    assert Bridge.objects.get().structure is None


def test_hinges_that_become_known_end_the_screening():
    load(listed(spans="2 x 9"))
    bridge = imported("Nummer;Statisches System\n1;Gerberträger")
    work_off()
    assert bridge.ratings.latest("pk").status == "not_rated"


def test_one_span_of_a_continuous_beam_is_not_the_bridge():
    assert imported(listed(system="Durchlaufträger")).structure is None


def test_spans_far_short_of_the_length_are_a_warning():
    add_bridge("1", length_m=60)
    assert "lacking" in load(listed()).warnings[0].message


@pytest.mark.parametrize(
    ("system", "continuous"),
    [
        ("keine Durchlaufwirkung", False),
        ("kein Durchlaufträger", False),
        ("Durchlaufwirkung: nein", False),
        ("Durchlaufwirkung nicht vorhanden", False),
        ("nicht durchlaufend, keine Gelenke", False),
        ("non-continuous", False),
        ("Durchlaufwirkung: ja", True),
        ("Durchlaufträger, keine Gelenke", True),
        ("Durchlaufträger ohne Gerbergelenke", True),
        ("Durchlaufträger, Gelenke: nein", True),
        ("keine Gelenke", None),
        ("kein Einfeldträger", None),
        ("Durchlaufwirkung: keine Angabe", None),
        ("Durchlaufwirkung: -", None),
        ("Durchlaufwirkung nicht nachgewiesen", None),
        ("Durchlaufträger?", None),
        ("Durchlaufträger, Endfeld ohne Durchlaufwirkung", None),
    ],
)
def test_denial_or_doubt_is_not_read_as_its_opposite(system, continuous):
    structure = imported(listed(spans="2 x 9", system=system)).structure
    assert structure.get("continuous") is continuous
    assert ("continuity_unknown" in structure) == (continuous is None)


@pytest.mark.parametrize("system", ["Durchlaufwirkung: keine, Gelenke im Feld", "Gelenke: keine Angabe"])
def test_denial_of_something_else_leaves_the_hinges(system):
    assert imported(listed(spans="2 x 9", system=system)).structure is None


@pytest.mark.parametrize(
    "form",
    [
        "Bogenbrücke mit Fahrbahnplatte",
        "Rahmenbrücke mit Plattenbalken",
        "Plattenrahmen",
        "Fachwerkbalken",
        "Stahlbrücke mit orthotroper Platte",
        "Gerberbalken",
        "Plattenbalken mit Gerbergelenken",
    ],
)
def test_word_for_a_beam_or_slab_does_not_make_the_bridge_one(form):
    (warning,) = load(listed(form=form)).warnings
    assert (form in warning.message, Bridge.objects.get().structure) == (True, None)


@pytest.mark.parametrize(
    "form",
    [
        "Plattenbalkenbrücke, Trägerrostbrücke",
        "Balkenbrücke / Mittelträger / Trapezplatte",
        "Hohlkasten mit Fahrbahnplatte",
        "Platte mit Kragarmen",
        "Plattenbalken ohne Gelenke",
    ],
)
def test_plain_beam_or_slab_may_say_more(form):
    assert imported(listed(form=form)).structure == OUTLINE


@pytest.mark.parametrize("later", ["Bauwerksart\n1;Gerberbalken", "Anzahl Felder\n1;3"])
def test_later_list_that_contradicts_an_outline_is_a_warning(later):
    load(listed())
    (warning,) = load(f"Nummer;{later}").warnings
    assert "outline" in warning.message


@pytest.mark.parametrize("header", ["Anzahl Felder", "Anzahl der Felder", "Feldanzahl", "Number of spans"])
@pytest.mark.parametrize(("spans", "count"), [("60", "3"), ("10", "2"), ("9 + 9", "1"), ("9", "mehrere")])
def test_other_number_of_spans_makes_no_outline(header, spans, count):
    text = listed(GERMAN.replace("Statisches System", header), spans=spans, system=count)
    (warning,) = load(text).warnings
    bridge = Bridge.objects.get()
    assert f"{header}: {count}" in warning.message
    assert (bridge.structure, bridge.extra["Stützweiten"]) == (None, spans)


@pytest.mark.parametrize("count", ["2", "2,0", "2 Felder", "zweifeldrig", "0", "-", ""])
def test_same_number_of_spans_or_none_is_no_obstacle(count):
    text = listed(GERMAN.replace("Statisches System", "Anzahl Felder"), spans="2 x 9", system=count)
    assert (load(text).warnings, Bridge.objects.get().structure["spans_m"]) == ((), [9, 9])


def test_number_of_spans_may_be_on_record():
    load("Nummer;Anzahl Felder\n1;3")
    assert imported(listed()).structure is None


@pytest.mark.parametrize(
    "changes",
    [
        {"system": "Mehrfeldrig freiaufliegend"},
        {"system": "Dreifeldträger", "spans": "2 x 9"},
        {"form": "2-Feld-Plattenbrücke"},
    ],
)
def test_type_or_system_may_give_the_number_of_spans(changes):
    assert imported(listed(**changes)).structure is None


@pytest.mark.parametrize(("length_m", "warnings"), [(4, 1), (11.5, 0), (0, 0)])
def test_spans_clearly_longer_than_the_bridge_are_a_warning(length_m, warnings):
    add_bridge("1", length_m=length_m)
    assert ["only" in each.message for each in load(listed()).warnings] == [True] * warnings
