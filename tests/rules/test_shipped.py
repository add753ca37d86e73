"""The shipped sets, and what every rule must have."""

from dataclasses import replace

import pytest

from assessment.engine import crossing, rating
from assessment.rules import record, shipped_rule_set, shipped_rule_sets
from assessment.rules.catalogue import family_of, is_known, shape_of, standard_rules, title_of
from assessment.rules.differences import differences
from assessment.rules.display import lines_of
from assessment.rules.first_values import completed, first_rules, read_record
from assessment.rules.validation import validated
from inventory.descriptions import KINDS, parse_input
from tests.arches import STONE, reinforced, row
from tests.rating import STANDARD, arch, bt_50, bt_70, only, rated
from tests.slabs import BARS, slab
from tests.stock import example
from tests.vehicles import case, slw_60


def test_every_rule_has_a_shape_and_titles():
    assert [key for key in standard_rules() if not is_known(key)] == []
    assert len({title_of(key) for key in standard_rules()}) == len(standard_rules())
    for key, rule in standard_rules().items():
        titles = [line.title for line in lines_of(key, rule.value)]
        assert shape_of(key).title
        assert len(set(titles)) == len(titles), key


@pytest.mark.parametrize("rules", shipped_rule_sets().values(), ids=lambda rules: rules.name)
def test_a_shipped_set_is_valid(rules):
    assert validated(rules.rules) == rules.rules


def test_the_shipped_sets_are_on_record():
    """If this fails: raise the version of a changed set, and run `python -m assessment.rules.record`."""
    assert record.extended(read_record()) == read_record()


def test_a_change_without_a_new_version_is_noticed(monkeypatch):
    monkeypatch.setattr(record, "shipped_rule_sets", lambda: {"standard": only("60")})
    with pytest.raises(ValueError, match="has changed"):
        record.extended(read_record())


def test_a_new_version_leaves_the_first_values_alone(monkeypatch):
    later = replace(only("60"), version=99)
    monkeypatch.setattr(record, "shipped_rule_sets", lambda: {"standard": later})
    monkeypatch.setattr(record, "standard_rules", lambda: later.rules)
    found = record.extended(read_record())
    assert "standard@99" in found["versions"]
    assert found["first_values"] == read_record()["first_values"]


def test_stored_sets_stay_valid():
    """A released rule keeps its key and its fields. A new value is a new rule."""
    assert read_record()["first_values"].keys() == standard_rules().keys()
    validated(first_rules())


def test_a_set_that_predates_a_method_takes_its_first_values_and_says_so():
    older = replace(
        STANDARD, rules={key: rule for key, rule in only("60").rules.items() if key != "arch.sliding"}
    )
    result = rated(arch(), rules=completed(older))
    assert result.load_models == rated(arch(), rules=only("60")).load_models
    assert (result.warnings[0].code, result.warnings[0].params) == (
        "rules_supplied",
        {"names": "arch.sliding"},
    )
    assert "rules_supplied" not in [each.code for each in rated(bt_70(), rules=completed(older)).warnings]


def test_a_removed_load_model_only_comes_back_with_a_rule_that_needs_it():
    def supplied(*keys):
        return completed(
            replace(STANDARD, rules={key: rule for key, rule in STANDARD.rules.items() if key not in keys})
        ).supplied

    assert supplied("load_model.LM1", "vehicle.TS 240") == set()
    assert supplied("classes.further_models", "load_model.LM1", "vehicle.TS 240") == {
        "classes.further_models",
        "load_model.LM1",
        "vehicle.TS 240",
    }


def test_differences_are_given_value_by_value():
    found = {(each.key, each.path): each for each in differences(STANDARD, shipped_rule_set("refined"))}
    cot = found["web_shear.truss", "greatest_cot"]
    assert (cot.title, cot.before, cot.after) == ("Truss model of the code: Greatest cot θ", "1.75", "2.5")
    assert found["girder.temperature", "cracked_share"].after == "0.4"
    assert [key for key, _ in found].count("web_shear.truss") == 1
    assert differences(STANDARD, STANDARD) == []


@pytest.mark.slow
def test_every_rule_is_read_by_some_rating(monkeypatch):
    readers = []
    original = rating.RuleReader
    for each in (rating, crossing):
        monkeypatch.setattr(each, "RuleReader", lambda rules: readers.append(original(rules)) or readers[-1])
    for structure in (example("outline"), arch()):
        crossing.check_crossing(case(structure), slw_60(), STANDARD, distance_m=50)
    stone = {"material": "masonry", "stone": "granite", "mortar_group": "II", "stone_strength_mpa": 50}
    for kind in KINDS:
        rated(example(kind), rules=shipped_rule_set("refined"))
    few = only("60")
    for masonry in ("brick", "rubble", "hammer_dressed", "coursed", "ashlar"):
        rated(arch(ring={**stone, "masonry": masonry}), rules=few)
    rated(
        arch(ring={**stone, "masonry": "ashlar", "stone_strength_mpa": None}),
        [{"type": "open_joint", "at": "crown"}],
        few,
    )
    rated(
        arch(
            ring={"material": "concrete", "concrete": "B 300"}, fill={"type": "loose", "earth_pressure": True}
        ),
        rules=few,
    )
    rated(reinforced(), rules=few)
    rated(row([6.85] * 2, pier_material={**STONE, "modulus_mpa": None}), rules=few)
    for rule in ("tgl_12999", "sba_169_89", "example_collection_1991"):
        rated(arch(), rules=only("60", changes={"arch.width_rule": rule}))
    rated(bt_50(span_m=10, permanent_load_increased=True), rules=shipped_rule_set("historic-tgl"))
    rated(
        example("t_beam", surveyed_unit_weight_kn_m3=25, reinforcing_steel="St A-III", design_year=1960),
        rules=replace(
            few,
            rules={
                **few.rules,
                "stage_2.surveyed_weight.admitted": shipped_rule_set("refined").rules[
                    "stage_2.surveyed_weight.admitted"
                ],
            },
        ),
    )
    rated(example("frame", soil={"passive_coefficient": 3}, top_corners={"splice": "unspliced"}), rules=few)
    rated(example("frame"), rules=only("60", changes={"frame.redistribution.enabled": True}))
    rated(
        slab(spans_m=[8, 8], bars=BARS[:3]), rules=only("60", changes={"slab.bare_top_face.admitted": True})
    )
    box = example("box_girder", design_year=1960, prestressing={"steel": "St 1570/1770"})
    rated(box, rules=few)
    # A bearing just beside the web makes a corbel.
    rated({**box, "supports": [{**box["supports"][1], "bearings_y_m": [-3.0, 3.0]}] * 4}, rules=few)
    rating.rate(
        rating.Case.of(parse_input({"structure": arch(), "findings": [{"number": 1, "stability": 2}]})), few
    )
    read = {key for reader in readers for key in reader.used}
    # The single-vehicle classes are read for an outline that was designed for them.
    assert [key for key in standard_rules() if key not in read and family_of(key) != "load_model"] == []
