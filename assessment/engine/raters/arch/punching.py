"""Punching of the crown under a wheel. BASt B 5 asks for the check; the formula is this project's."""

import math
from collections.abc import Iterator

import numpy as np

from inventory.descriptions.arch_damage import TransverseCrack

from ...arrays import Ints
from ...checks.punching import punching_factor, spread_perimeter_m
from ...loads.impact import main_lane_factor
from ...outcome import Entry
from ...result import FACTOR_CAP, Check, Step, reported_factor
from ...rule_set import RuleReader
from .joint_checks import permanent_steps, span_steps
from .model import Model
from .ring import SpanDamage
from .strips import StripLoad

_SOURCE = "traglast (BASt B 5/1, 2.4; DIN 1053-1)"


def is_crown_cracked(damage: SpanDamage) -> bool:
    return any(isinstance(each, TransverseCrack) for each in damage)


def punching_entries(model: Model, crown_cracked: bool, rules: RuleReader) -> Iterator[Entry]:
    """One for each kind of wheel in the main lane."""
    bond_kpa = 0.0 if crown_cracked else 1000 * model.inputs.strength.bond_mpa
    for load, wheel_kn, width_m in wheels(model):
        yield _entry(model, load, wheel_kn, width_m, bond_kpa, rules["arch.punching_friction"])


def wheels(model: Model) -> Iterator[tuple[StripLoad, float, float]]:
    """Each kind in the main lane, with its load and its contact width."""
    for load in model.spread_loads:
        vehicle = load.lanes[0].lane.vehicle
        for axle_kn, width_m in dict.fromkeys(
            zip(vehicle.axle_loads_kn, vehicle.contact_widths_m, strict=True)
        ):
            yield load, axle_kn / 2, width_m


def under_wheel(model: Model, length_m: float, width_m: float) -> tuple[Step, Ints]:
    """The perimeter of a wheel at the crown, spread to the mid-surface, and the joints within it."""
    ring, spread_deg = model.ring, model.inputs.spread_deg
    x_m, y_m = ring.joints.centre_m[ring.crown].tolist()
    below_road_m = ring.road_y_m - y_m
    spread_m = below_road_m * math.tan(math.radians(spread_deg))
    perimeter_m = spread_perimeter_m(length_m=length_m, width_m=width_m, spread_m=spread_m)
    sizes = {"a": length_m, "b": width_m, "z": below_road_m, "α": spread_deg}
    return (
        Step("u", "2 · ({a} + {b} + 4 · {z} · tan({α}°))", sizes, perimeter_m, "m", _SOURCE),
        np.flatnonzero(np.abs(ring.joints.centre_m[:, 0] - x_m) <= length_m / 2 + spread_m),
    )


def _entry(
    model: Model, load: StripLoad, wheel_kn: float, width_m: float, bond_kpa: float, friction: float
) -> Entry:
    ring, length_m = model.ring, load.contact_length_m
    x_m = float(ring.joints.centre_m[ring.crown, 0])
    perimeter, within = under_wheel(model, length_m, width_m)
    # The weakest joint within the perimeter counts, and a hinge there is a joint without bond.
    depth_m = float(ring.joints.depth_m[within].min())
    bond_kpa = 0.0 if ring.hinges.keys() & set(within.tolist()) else bond_kpa
    perimeter_m = perimeter.value
    phi = main_lane_factor(load.traffic, load.impact.value)
    shear_kpa = phi * wheel_kn / (perimeter_m * depth_m)

    # The other axles and the area loads only add thrust, which helps, so they are left off.
    case = int(model.permanent_forces[:, 0, ring.crown].argmin())
    permanent_kn = float(model.permanent_forces[case, 0, ring.crown])
    ordinate = float(np.interp(x_m, model.road_x_m, model.axle_forces[length_m][:, 0, ring.crown]))
    traffic_kn = ordinate * phi * wheel_kn * len(load.lanes[0].wheels) / load.width_m
    resistance_kpa = bond_kpa + friction * (permanent_kn + traffic_kn) / depth_m
    factor = punching_factor(
        shear_kpa=shear_kpa,
        bond_kpa=bond_kpa,
        friction=friction,
        permanent_kpa=permanent_kn / depth_m,
        traffic_kpa=traffic_kn / depth_m,
    )

    def explain() -> Iterator[Step]:
        if load.traffic.placing.impact_on_main_lane:
            yield from span_steps(model)
            yield load.impact
        yield from permanent_steps(model, case)
        yield perimeter
        wheel = {"φ": phi, "P": wheel_kn, "u": perimeter_m, "d": depth_m}
        yield Step("τ", "{φ} · {P} / ({u} · {d})", wheel, shear_kpa, "kN/m²", _SOURCE)
        values = {
            "τ_0": bond_kpa,
            "rule_friction": friction,
            "N_g": permanent_kn,
            "N_q": traffic_kn,
            "d": depth_m,
        }
        yield Step(
            "τ_perm",
            "{τ_0} + {rule_friction} · ({N_g} + {N_q}) / {d}",
            values,
            resistance_kpa,
            "kN/m²",
            _SOURCE,
        )
        if factor < FACTOR_CAP:
            expression = "({τ_0} + {rule_friction} · {N_g} / {d}) / ({τ} − {rule_friction} · {N_q} / {d})"
            yield Step("RF", expression, {**values, "τ": shear_kpa}, factor, "", _SOURCE)

    check = Check(
        check="punching",
        mode="punching",
        method="wheel_perimeter",
        load_model=load.load_model,
        admitted=True,
        rating_factor=reported_factor(factor),
        utilisation=min(shear_kpa / resistance_kpa, FACTOR_CAP) if resistance_kpa > 0 else None,
        location={"x_m": float(ring.joints.station_m[ring.crown])},
        position={**load.described(), "wheel_x_m": x_m},
        forces={"wheel_kn": phi * wheel_kn, "n_kn_m": permanent_kn + traffic_kn},
    )
    return Entry(check, explain)
