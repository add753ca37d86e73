"""The loads and the unchecked values of the rule set that a result was made with."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from assessment.engine import RuleSet
from assessment.engine.loads.models import LoadModel, Vehicle, is_load_model, load_model
from assessment.engine.rule_set import RuleReader
from assessment.wording import number_text, value_text

from .blocks import Block, Column, Heading, Paragraph, Table


def load_blocks(names: Iterable[str], rules: RuleSet) -> Iterator[Block]:
    reader = RuleReader(rules)
    models = [load_model(name, reader) for name in dict.fromkeys(names) if is_load_model(name, reader)]
    if not models:
        return
    yield Heading(_("Load models"))
    columns = [
        Column(_("Load model"), 0),
        Column(_("Lanes with vehicle and area load, the main lane first"), 3),
        Column(_("Remaining area [kN/m²]"), 1.1, numeric=True),
        Column(_("Impact factor on the main lane"), 1.5),
        Column(_("Or a single axle [kN]"), 1.1, numeric=True),
        Column(_("Source"), 2.6),
    ]
    yield Table(columns, [_model_row(model, reader) for model in models])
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
        Column(_("Track [m]")),
        Column(_("Source"), 2.6),
    ]
    yield Table(columns, [_vehicle_row(vehicle, reader) for vehicle in vehicles.values()])


def unchecked_blocks(unchecked: Sequence[Mapping[str, Any]], rules: RuleSet) -> Iterator[Block]:
    if not unchecked:
        return
    yield Heading(_("Rule values not checked against their standards"))
    yield Paragraph(_("An engineer must check these values before the rating is issued."))
    rows = [(each["key"], str(rules.rules[each["key"]].value), each["source"]) for each in unchecked]
    yield Table([Column(_("Rule"), 2), Column(_("Value"), 4), Column(_("Source"), 2)], rows)


def _model_row(model: LoadModel, reader: RuleReader) -> list[str]:
    traffic, *alternatives = model.cases
    lanes = (f"{lane.vehicle.name} + {value_text('area_kn_m2', lane.area_kn_m2)}" for lane in traffic.lanes)
    return [
        model.name,
        "; ".join(lane.replace(" ", "\xa0") for lane in lanes),
        number_text(traffic.residual_kn_m2),
        value_text("", traffic.placing.impact_on_main_lane),
        _numbers(kn for case in alternatives for kn in case.lanes[0].vehicle.axle_loads_kn),
        reader.source(f"load_model.{model.name}"),
    ]


def _vehicle_row(vehicle: Vehicle, reader: RuleReader) -> list[str]:
    return [
        vehicle.name.replace("single axle", _("single axle")),
        *map(_numbers, (vehicle.axle_loads_kn, vehicle.axle_spacings_m, vehicle.contact_widths_m)),
        *map(number_text, (vehicle.contact_length_m, vehicle.track_m)),
        reader.source(f"vehicle.{vehicle.name}"),
    ]


def _numbers(values: Iterable[float]) -> str:
    return "; ".join(map(number_text, values)) or "–"
