"""The loads and the unchecked values of the rule set that a result was made with."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from assessment.engine import RuleSet
from assessment.engine.loads.models import LoadModel, Vehicle, is_load_model, load_model
from assessment.engine.rule_set import RuleReader
from assessment.rules.catalogue import family_of, is_known
from assessment.rules.display import lines_of
from assessment.wording import number_text, value_text

from .blocks import Block, Column, Heading, Paragraph, Table
from .result import rule_title

# A longer table would fill pages with grades that this bridge does not have.
_MOST_VALUES = 12


def rule_blocks(result: Mapping[str, Any], rules: RuleSet) -> Iterator[Block]:
    unchecked = [each["key"] for each in result["unchecked_rules"]]
    yield from _load_blocks([*result["load_models"], result["bridge_class"] or ""], unchecked, rules)
    if unchecked:
        yield from _unchecked_blocks(unchecked, rules)


def _load_blocks(names: Iterable[str], unchecked: Sequence[str], rules: RuleSet) -> Iterator[Block]:
    def source(key: str) -> str:
        return rules.rules[key].source + _mark(key, unchecked, rules)

    reader = RuleReader(rules)
    models = [load_model(name, reader) for name in dict.fromkeys(names) if is_load_model(name, reader)]
    if not models:
        return
    yield Heading(_("Load models"))
    columns = [
        Column(_("Load model"), 0),
        Column(_("Lanes with vehicle and area load, the main lane first"), 3.6),
        Column(_("Remaining area [kN/m²]"), 1.3, numeric=True),
        Column(_("Impact factor on the main lane"), 1.5),
        Column(_("Or a single axle [kN]"), 1.1, numeric=True),
        Column(_("Source"), 3),
    ]
    yield Table(columns, [[*_model_row(model), source(f"load_model.{model.name}")] for model in models])
    vehicles = {
        lane.vehicle.name: lane.vehicle for model in models for case in model.cases for lane in case.lanes
    }
    yield Heading(_("Vehicles"))
    columns = [
        Column(_("Vehicle"), 0),
        Column(_("Axle loads [kN]"), 1.5),
        Column(_("Axle spacings [m]"), 1.3),
        Column(_("Contact widths [m]"), 1.5),
        Column(_("Contact length [m]"), 1.2),
        Column(_("Track [m]"), 1.2),
        Column(_("Source"), 3),
    ]
    yield Table(
        columns, [[*_vehicle_row(each), source(f"vehicle.{name}")] for name, each in vehicles.items()]
    )


def _unchecked_blocks(keys: Sequence[str], rules: RuleSet) -> Iterator[Block]:
    yield Heading(_("Rule values not checked against their standards"))
    yield Paragraph(_("An engineer must check these values before the rating is issued."))
    rows = [
        (rule_title(key), _value_text(key, rules), rules.rules[key].source + _mark(key, keys, rules, ""))
        for key in keys
        if key in rules.rules and not family_of(key)
    ]
    if any(map(family_of, keys)):
        rows.append((_("Load models and vehicles"), _("those marked * above"), ""))
    yield Table([Column(_("Rule"), 2), Column(_("Value"), 4), Column(_("Source"), 1.8)], rows)


def _value_text(key: str, rules: RuleSet) -> str:
    lines = lines_of(key, rules.rules[key].value) if is_known(key) else []
    if not 0 < len(lines) <= _MOST_VALUES:
        return _("see the rule set")
    return "; ".join(f"{line.title}: {line.text}" if line.title else line.text for line in lines)


def _mark(key: str, unchecked: Sequence[str], rules: RuleSet, mark: str = "\xa0*") -> str:
    if key not in unchecked:
        return ""
    confirmed = _("confirmed since")
    return f" ({confirmed})" if rules.rules[key].status == "confirmed" else mark


def _model_row(model: LoadModel) -> list[str]:
    traffic, *alternatives = model.cases
    lanes = (f"{lane.vehicle.name} + {value_text('area_kn_m2', lane.area_kn_m2)}" for lane in traffic.lanes)
    return [
        model.name,
        "; ".join(lane.replace(" ", "\xa0") for lane in lanes),
        number_text(traffic.residual_kn_m2),
        value_text("", traffic.placing.impact_on_main_lane),
        _numbers(kn for case in alternatives for kn in case.lanes[0].vehicle.axle_loads_kn),
    ]


def _vehicle_row(vehicle: Vehicle) -> list[str]:
    return [
        vehicle.name.replace("single axle", _("single axle")),
        *map(_numbers, (vehicle.axle_loads_kn, vehicle.axle_spacings_m, vehicle.contact_widths_m)),
        *map(number_text, (vehicle.contact_length_m, vehicle.track_m)),
    ]


def _numbers(values: Iterable[float]) -> str:
    return "; ".join(map(number_text, values)) or "–"
