"""However a table is saved, it gives the values that went in, or a message whose option then does."""

import json
from datetime import date, timedelta
from importlib.resources import files
from random import Random

import pytest
from pyproj import Transformer

from inventory.descriptions import KINDS, parse_input, to_data
from inventory.models import Bridge, Observation
from tests.inventory.files import imported, load
from tests.inventory.saving import METRES, Heading, saved

pytestmark = pytest.mark.django_db

NUMBER = Heading("number|Bauwerksnummer|BW-Nr.|Bridge No.")
NAMES = ["Mühlbach Süd", 'Lahn, "alte"', "UF B 49; Nord", "Größe – 5 m²", "Weg 12/3"]
OPTIONS = ("decimal", "dates")


def load_saved(chance, headings, rows):
    """Gives only the options that the messages ask for."""
    content, settling = saved(chance, headings, rows)
    errors = load(content).errors
    asked = {name: settling[name] for name in OPTIONS if any(f"--{name}" in each.message for each in errors)}
    assert (load(content, **asked).errors if asked else errors) == ()


def quantity(chance, low, high):
    """Three decimals are what reads both ways."""
    return round(chance.uniform(low, high), chance.choice([0, 1, 2, 3, 3]))


@pytest.mark.parametrize("seed", range(60))
def test_stock(seed):
    chance = Random(seed)
    headings = {
        "name": Heading("name|Bauwerksname|Bridge name"),
        "length_m": Heading("Länge|Length|Gesamtlänge", METRES),
        "width_m": Heading("Breite|Width", METRES),
        "year_built": Heading("Baujahr|Year built"),
        "condition_grade": Heading("Zustandsnote|Condition grade"),
        "heavy_vehicles_per_day": Heading("DTV-SV|Schwerverkehr", (("Kfz/24h", 1),)),
        "target_load_level": Heading("Ziellastniveau|Target load level"),
    }
    rows = [
        [
            5818500 + index,
            chance.choice(NAMES),
            quantity(chance, 2, chance.choice([30, 2000])),
            chance.choice([None, quantity(chance, 2, 40)]),
            chance.randint(1850, 2020),
            chance.randint(10, 40) / 10,
            chance.randrange(20_000),
            chance.choice(["LM1", "60/30", "12/12"]),
        ]
        for index in range(chance.randint(1, 4))
    ]
    load_saved(chance, [NUMBER, *headings.values()], rows)
    expected = [(f"{number}-0", *values, {}) for number, *values in rows]
    assert list(Bridge.objects.order_by("number").values_list("number", *headings, "extra")) == expected


@pytest.mark.parametrize("seed", range(40))
def test_descriptions(seed):
    chance = Random(seed)
    headings = [
        NUMBER,
        Heading("kind|Tragwerksart|Kind of structure"),
        Heading("span|Stützweite", METRES),
        Heading("rise|Pfeilhöhe", METRES),
        Heading("surfacing.thickness|Belag Dicke", METRES),
        Heading("ring.permissible_stress", (("N/mm²", 1), ("MPa", 1), ("kN/m²", 1000))),
    ]
    ranges = [(6, 20), (1, 2.4), (0.6, 0.9), (1, 6)]
    rows = [
        [5818500 + index, chance.choice(["arch", "Gewölbe"]), *(quantity(chance, *each) for each in ranges)]
        for index in range(chance.randint(1, 3))
    ]
    load_saved(chance, headings, rows)
    assert [bridge.structure for bridge in Bridge.objects.order_by("number")] == [
        {
            "kind": "arch",
            "span_m": span,
            "rise_m": rise,
            "surfacing": {"thickness_m": thickness},
            "ring": {"permissible_stress_mpa": stress},
        }
        for _number, _kind, span, rise, thickness, stress in rows
    ]


@pytest.mark.parametrize("seed", range(40))
def test_findings(seed):
    chance = Random(seed)
    names = "Prüfdatum|Inspection date, Schaden-Nr.|Finding no., Bauteilgruppe|Component group, "
    names += "S|Standsicherheit|Stability, V|Traffic safety, D|Dauerhaftigkeit, Beschreibung|Description"
    rows = [
        [
            5818500 + index,
            date(2000, 1, 1) + timedelta(chance.randrange(9000)),
            chance.randint(1, 1500),
            chance.choice(["Überbau", "superstructure"]),
            *(chance.randint(0, 4) for _ in range(3)),
            chance.choice(NAMES),
        ]
        for index in range(chance.randint(1, 3))
    ]
    load_saved(chance, [NUMBER, *map(Heading, names.split(", "))], rows)
    fields = ("inspection__date", "finding__number", "stability", "traffic_safety", "durability", "text")
    found = Observation.objects.filter(component_group="superstructure").order_by("finding__bridge__number")
    assert list(found.values_list(*fields)) == [(*row[1:3], *row[4:]) for row in rows]


@pytest.mark.parametrize("seed", range(40))
def test_positions(seed):
    """`test_import_positions` checks the projections against closed forms. This is about finding them."""
    chance = Random(seed)
    code = chance.choice([4326, 25832, 25833, 4647, 5650, 31467, 31468, 3857])
    # Between Kassel and Leipzig, where the eastings of all these zones have six digits.
    points = [(chance.uniform(10, 12), chance.uniform(50, 52)) for _ in range(chance.randint(1, 3))]
    project = Transformer.from_crs(4326, code, always_xy=True).transform
    decimals = 6 if code == 4326 else chance.choice([0, 2, 3])
    rows = [
        [
            f"{int((56 - north) * 10)}{int((east - 17 / 3) * 6)}50{index}",
            *(round(value, decimals) for value in project(east, north)),
        ]
        for index, (east, north) in enumerate(points)
    ]
    names = chance.choice([("X", "Y"), ("Y", "X"), ("Rechtswert", "Hochwert"), ("Easting", "Northing")])
    load_saved(chance, [NUMBER, *map(Heading, names)], rows)
    for row, point in zip(rows, points, strict=True):
        bridge = Bridge.objects.get(number=f"{row[0]}-0")
        assert (bridge.longitude, bridge.latitude) == pytest.approx(point, abs=1e-4)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_input_file(kind, encoding):
    clean = files("inventory").joinpath("examples", f"{kind}.json").read_text(encoding="utf-8")
    data = {**json.loads(clean, parse_int=float), "number": 5818500.0, "name": NAMES[3]}
    text = json.dumps(data, ensure_ascii=False, indent="\t").replace("\n", "\r\n")
    bridge = imported(text.encode(encoding), "bridge.json")
    assert (bridge.number, bridge.name) == ("5818500-0", NAMES[3])
    assert bridge.structure == to_data(parse_input(json.loads(clean)).structure)


@pytest.mark.parametrize("seed", range(40))
def test_damaged_file_is_read_or_refused_whole(seed):
    chance = Random(seed)
    headings = [NUMBER, Heading("Länge", METRES), Heading("Baujahr"), Heading("X"), Heading("Y")]
    content = bytearray(saved(chance, headings, [[5818500, 12.5, date(1978, 5, 1), 8.7, 50.15]])[0])
    for _ in range(3):
        content[chance.randrange(len(content))] = chance.choice(b'",;\n\0-9e\xff')
    report = load(bytes(content))
    assert Bridge.objects.count() == (0 if report.errors else report.created)
