"""Whatever is exported imports again unchanged, in either language."""

import io
import json
from random import Random

import pytest
from django.utils import translation

from api.serializers.bridges import BridgeSerializer
from assessment.export import FORMATS, write_stock
from assessment.rules import shipped_rule_sets
from assessment.rules.files import export_bytes, read_rules
from assessment.stock import bridges_with_ratings
from inventory.demo import add_demo_stock
from inventory.descriptions import KINDS
from inventory.importing import import_file, store_bridges
from inventory.models import Bridge
from inventory.validation import WRITABLE_FIELDS
from tests.rules.random_rules import random_rule_set
from tests.stock import example

pytestmark = pytest.mark.django_db

# What some reader takes for more than a text.
WORDS = """
    Summe Total Stand: number Länge m [cm] - k.A. 1.250 1,5 007 12/12 43955 5.0 true #N/A _x0041_
    = ="a" ' + @ " "" , ; | \\ { [1,5, ] ä Ã¤ 橋 🌉 2024-05-31 extra. <html> #
"""
PIECES = [*WORDS.split(), " ", '" ']


def text(chance, *further):
    return "".join(chance.choices([*PIECES, *further], k=chance.randint(1, 3))).strip() or "a"


def random_bridge(chance, number):
    return {
        "number": number,
        **{name: text(chance) for name in ("name", "place", "state", "material") if chance.random() < 0.7},
        "latitude": chance.uniform(48, 54),
        "longitude": round(chance.uniform(7, 13), 3),
        "length_m": round(chance.uniform(1, 999), 3),
        "year_built": chance.choice([None, 1905, 1978]),
        "load_index": chance.choice(["", "II", ">GR", "*"]),
        "extra": {text(chance): text(chance, "\n", "\t", '\n" ') for _ in range(chance.randrange(4))},
        "structure": example(chance.choice(list(KINDS))) if chance.random() < 0.5 else None,
    }


def exported(file_format):
    write_stock(
        map(BridgeSerializer().to_representation, bridges_with_ratings()), file_format, out := io.BytesIO()
    )
    return out.getvalue()


def stock():
    return list(Bridge.objects.order_by("number").values(*WRITABLE_FIELDS))


@pytest.mark.parametrize("file_format", FORMATS)
@pytest.mark.parametrize("seed", range(12))
def test_random_stock(seed, file_format):
    chance = Random(seed)
    numbers = chance.sample(["5818500-A", "BW 12/3", "007", "12.1", "Summe", "Stand: 1", "m", "-7", "1,5"], 3)
    assert store_bridges([random_bridge(chance, each) for each in numbers], reason="test").errors == ()
    before = stock()
    with translation.override(chance.choice(["de", "en"])):
        data = exported(file_format)
    with translation.override(chance.choice(["de", "en"])):
        again = import_file(data, "stock")
        assert (again.errors, again.unchanged) == ((), 3)
        Bridge.objects.all().delete()
        import_file(data, "stock")
    assert stock() == before


@pytest.mark.parametrize("language", ["de", "en"])
def test_demo_stock_with_its_findings(language):
    add_demo_stock(40)
    with translation.override(language):
        reports = [import_file(exported(file_format), "stock") for file_format in FORMATS]
    assert [(each.errors, each.unchanged) for each in reports] == [((), 40)] * len(FORMATS)


@pytest.mark.parametrize("name", shipped_rule_sets())
@pytest.mark.parametrize(("language", "encoding"), [("de", "utf-16"), ("en", "utf-8-sig")])
def test_shipped_rule_set_saved_by_a_windows_editor(name, language, encoding):
    rule_set = shipped_rule_sets()[name]
    with translation.override(language):
        content = export_bytes(rule_set).decode().replace("\n", "\r\n").encode(encoding)
        assert read_rules(io.BytesIO(content)) == rule_set.rules


@pytest.mark.parametrize("seed", range(4))
def test_random_rule_set_also_with_whole_numbers_as_decimals(seed):
    rule_set = random_rule_set(seed)
    content = export_bytes(rule_set)
    for each in (content, json.dumps(json.loads(content, parse_int=float)).encode()):
        assert read_rules(io.BytesIO(each)) == rule_set.rules
