"""Users' own vehicles in a rating."""

from inventory.descriptions import InvalidDescription, Structure, Vehicle
from inventory.descriptions.problems import Problem
from inventory.descriptions.vehicle import NAME_TAKEN

from .case import Case
from .extra_loads import add_extra, rate_extra
from .loads.models import is_load_model
from .loads.own_vehicles import own_load_model
from .outcome import Outcome
from .result import Message, message
from .rule_set import RuleReader


def check_names(case: Case, rules: RuleReader) -> None:
    names = [vehicle.name for vehicle in case.vehicles]
    for index, name in enumerate(names):
        if is_load_model(name, rules) or name in names[:index]:
            raise InvalidDescription([Problem(f"vehicles.{index}.name", NAME_TAKEN, {"name": name})])


def add_vehicles(case: Case, outcome: Outcome, rules: RuleReader) -> None:
    """Each in ordinary traffic, and in a pass of its own, so that none depends on another."""
    if case.structure is None or not outcome.entries:
        return
    for vehicle in case.vehicles:
        if misfit := too_wide(vehicle, case.structure):
            outcome.warnings.append(misfit)
            continue
        ordinary = ordinary_traffic(case.structure, rules)
        add_extra(outcome, rate_extra(case, [own_load_model(vehicle, ordinary, rules)], rules))
        outcome.assumptions += [
            described(vehicle, rules),
            message("vehicle_in_traffic", name=vehicle.name, traffic=ordinary),
        ]


def ordinary_traffic(structure: Structure, rules: RuleReader) -> str:
    """A comparison sets like against like. A calculation must not give a weaker bridge lighter traffic."""
    if structure.kind == "outline":
        name = structure.design_class or ""
        if is_load_model(name, rules) and rules[f"load_model.{name}"]["placing"] == "din_1072":
            return name
    return str(rules["own_vehicles.ordinary_traffic"])


def too_wide(vehicle: Vehicle, structure: Structure) -> Message | None:
    width_m = structure.carriageway_width_m
    if width_m is None or vehicle.width_m <= width_m + 1e-9:
        return None
    return message("vehicle_too_wide", name=vehicle.name, width_m=vehicle.width_m, carriageway_m=width_m)


def described(vehicle: Vehicle, rules: RuleReader) -> Message:
    return message(
        "own_vehicle",
        name=vehicle.name,
        axles=str(len(vehicle.axle_loads_kn)),
        total_kn=sum(vehicle.axle_loads_kn),
        wheelbase_m=sum(vehicle.axle_spacings_m, 0.0),
        contact_m=rules["own_vehicles.sizes"]["contact_length_m"],
        group=rules["own_vehicles.partial_factor_as"],
    )
