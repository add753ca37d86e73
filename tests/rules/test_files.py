"""Export, edit, import: what is accepted, what it does, and how a fault is named."""

import json
from io import BytesIO

import pytest

from assessment.engine import RuleSet
from assessment.rules import UnknownRuleSet, shipped_rule_sets
from assessment.rules.files import export_bytes, export_data, read_rules
from tests.rating import STANDARD, arch, rated

EXPORT = json.dumps(export_data(STANDARD))
GONE = object()


def read(key, *place_and_value):
    data, (*place, last, value) = json.loads(EXPORT), (key, *place_and_value)
    target = data["rules"]
    for step in place:
        target = target[step]
    if value is GONE:
        del target[last]
    else:
        target[last] = value
    return read_rules(BytesIO(json.dumps(data).encode()))


@pytest.mark.parametrize("rules", shipped_rule_sets().values(), ids=lambda rules: rules.name)
def test_an_export_reads_back_the_same(rules):
    content = export_bytes(rules).decode().replace("200.0", "200")
    assert read_rules(BytesIO(content.encode("utf-16"))) == rules.rules


def test_doubled_axles_lower_the_factor_and_lose_their_standing():
    rules = read("vehicle.SLW 60", "value", "axle_loads_kn", [400, 400, 400])
    before, after = rated(arch()), rated(arch(), rules=RuleSet("heavier", 1, rules))
    assert after.load_models["60"].rating_factor < 0.6 * before.load_models["60"].rating_factor
    assert after.load_models["45"] == before.load_models["45"]
    assert STANDARD.rules["vehicle.SLW 60"].status == "confirmed"
    assert {each.key: each.source for each in after.unchecked_rules}["vehicle.SLW 60"].startswith(
        "≠ DIN 1072"
    )


def test_an_edit_is_noticed_without_the_seal_too():
    data = STANDARD.to_data()
    data["rules"]["deck.poisson"]["value"] = 0.1
    rules = read_rules(BytesIO(json.dumps(data).encode()))
    assert [key for key in rules if rules[key] != STANDARD.rules[key]] == ["deck.poisson"]
    assert rules["deck.poisson"].status == "unchecked"


def test_a_file_cannot_confirm_a_value_or_give_a_confirmed_one_another_source():
    assert read("arch.sliding", "status", "confirmed")["arch.sliding"] == STANDARD.rules["arch.sliding"]
    found = read("deck.poisson", "source", "My own")["deck.poisson"]
    assert (found.source, found.status) == ("My own", "unchecked")


def test_a_single_vehicle_class_can_join_the_order():
    rules = RuleSet("own", 1, read("classes.order", "value", ["16", "12/12"]))
    assert rated(arch(), rules=rules).bridge_class == "16"


@pytest.mark.parametrize(
    ("edit", "text"),
    [
        (
            ("arch.slidng", {"value": 1, "source": "x"}),
            "arch.slidng: Unknown rule. Did you mean “arch.sliding”",
        ),
        (("arch.sliding", "value", "fricton", 0.5), "value.fricton: Unknown field. Did you mean “friction”"),
        (("arch.sliding", "valeu", 0.5), "arch.sliding.valeu: Unknown field"),
        (("arch.sliding", "value", "safety", GONE), "value.safety: A value is required"),
        (("arch.sliding", "value", "safety", "1,5"), "value.safety: '1,5' is not a number"),
        (("arch.sliding", "value", "safety", True), "value.safety: True is not a number"),
        (("arch.sliding", "source", ""), "arch.sliding.source: Enter a text"),
        (("arch.sliding", "source", "a\0"), "arch.sliding.source: Enter a text"),
        (("arch.sliding", "status", ["fine"]), "arch.sliding.status: ['fine'] is not one of"),
        (("arch.sliding", 1.5), "rules.arch.sliding: Must be an object"),
        (("vehicle.SLW 60", "value", "axle_loads_kn", 1, -200), "axle_loads_kn.1: Must lie between 1 and"),
        (("vehicle.SLW 60", "value", "axle_loads_kn", [100] * 81), "axle_loads_kn: At most 80 entries"),
        (("vehicle.SLW 60", "value", "axle_spacings_m", [1.5]), "axle_spacings_m: Number of axles: 3"),
        (("vehicle.SLW 60", "value", "contact_widths_m", [1.1] * 3), "“SLW 60” is wider than its lane"),
        (("vehicle.SLW 60", GONE), "load_model.60.value.lanes.0.vehicle: 'SLW 60' is not one of"),
        (("vehicle.a;b", {"value": 1, "source": "x"}), "'a;b' is not a short name"),
        (("load_model.60", "value", "single_axle", "SLW 30"), "single_axle: This vehicle has more than one"),
        (("classes.order", "value", ["60", "61"]), "classes.order.value: '61' is not one of"),
        (("classes.order", "value", ["60", "60"]), "'60' is listed twice"),
        (("classes.order", "value", ["LMM"]), "further_models.value: “LMM” is already in the order"),
        (("classes.order", "value", []), "classes.order.value: A value is required"),
        (("web_shear.admitted_methods", "value", [{}]), "{} is not one of din_en_1992"),
        (("section.strains", "value", "peak", 0.004), "peak: Must not exceed “Concrete at failure”"),
        (("unit_weights_kn_m3", "value", "brick", [20, 18]), "brick.0: Must not exceed “highest”"),
        (("concrete.f_ck_mpa", "value", "B 25", GONE), "arch.concrete_design_strength_mpa.value.B 25"),
        (("girder.coupling_joints_before", "value", 1980.5), "is not a whole number"),
    ],
)
def test_a_fault_is_named_with_its_place(edit, text):
    with pytest.raises(UnknownRuleSet) as error:
        read(*edit)
    assert text in str(error.value)


@pytest.mark.parametrize("junk", [None, "x", -1e300, [], [[]], {}, {"a": None}], ids=repr)
def test_junk_in_every_rule_at_once_is_refused_in_one_line(junk):
    data = json.loads(EXPORT)
    for rule in data["rules"].values():
        rule["value"] = junk
    with pytest.raises(UnknownRuleSet, match="Further faults") as error:
        read_rules(BytesIO(json.dumps(data).encode()))
    assert "\n" not in str(error.value)


@pytest.mark.parametrize(
    ("content", "text"),
    [
        (b"", "empty"),
        (b"[]", "not a rule set"),
        (b'{"rules": {}}', "rules: Must"),
        (b"{" * 2_000_001, "2 MB"),
    ],
    ids=range(4),
)
def test_what_is_no_rule_set_is_refused(content, text):
    with pytest.raises(UnknownRuleSet, match=text):
        read_rules(BytesIO(content))
