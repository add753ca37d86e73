"""Drives each load model over backfill and deck, and keeps the forces that act together."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats
from ...loads.impact import impact_factor, main_lane_factor
from ...loads.influence import Companions
from ...loads.lanes import lane_train, lane_width_m, side_by_side
from ...loads.models import LoadModel, Traffic
from ...loads.search import Worst, acting_together, worst_on_lines
from ...loads.trains import Gap, Train, joined
from ...result import Step
from ...rule_set import RuleReader
from ..materials import traffic_factor
from .across import across
from .lines import Footprint, Targets, influence_lines
from .model import Model


@dataclass(frozen=True)
class Driven:
    """One case of a load model."""

    load_model: LoadModel
    traffic: Traffic
    partial_factor: float
    # What its loads on the strip were derived from.
    steps: tuple[Step, ...]
    worst: Worst
    # Characteristic: lines × (M, V, N).
    forces: Floats


def drive(model: Model, targets: Targets, rules: RuleReader) -> Iterator[Driven]:
    inputs, shape, patch = model.inputs, model.inputs.shape, rules["frame.backfill_length_m"]
    phi, strip = impact_factor(rules, length_m=shape.axis_span_m, cover_m=shape.fill_m), across(inputs, rules)
    lines: dict[Footprint, tuple[Companions, Companions, Companions]] = {}
    for load_model in model.load_models:
        for traffic in load_model.cases:
            size = Footprint(
                wheel_m=min(lane.vehicle.contact_length_m for lane in traffic.lanes) + strip.spread_m,
                patch_m=min(
                    max(traffic.lanes[0].vehicle.footprint_length_m, patch["least"]), patch["greatest"]
                ),
                lane_m=lane_width_m(traffic, inputs.carriageway),
            )
            if size not in lines:
                lines[size] = influence_lines(model, targets, size)
            impact = main_lane_factor(traffic, phi.value)
            shares = strip.shares_per_m(traffic, impact)
            # Staggered vehicles beside the main one cross the deck on their own.
            apart = shares * (np.arange(len(shares)) > 0) * traffic.is_staggered
            trains = (
                _on_deck(traffic, shares - apart, impact, size.lane_m),
                *_on_backfill(model, traffic, size.lane_m),
            )
            parts = list(zip(trains, lines[size], strict=True))
            # Vehicles that need not be abreast may press on a wall while the main one is on the deck.
            groups = [parts] if traffic.placing.lanes_coupled else [parts[:2], parts[2:]]
            if apart.any():
                groups[-1].append((_vehicles(traffic, apart, impact), lines[size][0]))
            found = [_searched(group) for group in groups]
            worst, forces = found[0][0], np.sum([each for _, each in found], axis=0)
            steps = (
                *([phi] if traffic.placing.impact_on_main_lane else ()),
                *_steps(traffic, shares, impact, size),
            )
            yield Driven(load_model, traffic, traffic_factor(load_model, rules), steps, worst, forces)


def _searched(parts: Sequence[tuple[Train, Companions]]) -> tuple[Worst, Floats]:
    """The parts move abreast."""
    parts = [each for each in parts if each[0].axles_kn or each[0].line_kn_m] or parts
    worst = worst_on_lines(*((train, each.lines) for train, each in parts))
    return worst, np.sum([acting_together(train, each, worst) for train, each in parts], axis=0)


def _vehicles(traffic: Traffic, shares_per_m: Floats, impact: float) -> Train:
    whole = not traffic.placing.omit_relieving_axles
    vehicles = [
        Train(lane.vehicle.offsets_m, lane.vehicle.axle_loads_kn, whole=whole).scaled(
            share * (1.0 if index else impact)
        )
        for index, (lane, share) in enumerate(zip(traffic.lanes, shares_per_m.tolist(), strict=True))
        if share or not index
    ]
    return joined(*vehicles)


def _on_deck(traffic: Traffic, shares_per_m: Floats, impact: float, lane_m: float) -> Train:
    """Per metre of width. The area load is the heaviest of all lanes, and is not spread."""
    main = traffic.lanes[0]
    main_kn_m2 = impact * main.area_kn_m2
    absent_kn_m2 = (
        0.0 if traffic.placing.area_load_under_vehicle else main_kn_m2 * min(shares_per_m[0] * lane_m, 1.0)
    )
    return replace(
        _vehicles(traffic, shares_per_m, impact),
        line_kn_m=max(main_kn_m2, _other_kn_m2(traffic)),
        gaps=(Gap(main.gap_m, float(absent_kn_m2)),) if absent_kn_m2 else (),
    )


def _on_backfill(model: Model, traffic: Traffic, lane_m: float) -> tuple[Train, Train]:
    """Without impact: the main lane, and all the others as if each lay next to it."""
    road = model.inputs.carriageway
    main, *others = (lane_train(traffic, placed, road) for placed in side_by_side(traffic, road))
    rest = joined(Train(whole=main.whole), *others)
    return main, replace(rest, line_kn_m=lane_m * _other_kn_m2(traffic), gaps=())


def _other_kn_m2(traffic: Traffic) -> float:
    return max(
        traffic.residual_kn_m2, traffic.footway_kn_m2, *(lane.area_kn_m2 for lane in traffic.lanes[1:])
    )


def _steps(traffic: Traffic, shares_per_m: Floats, impact: float, size: Footprint) -> Iterator[Step]:
    """The heaviest axle on one metre of width, and the length on which it acts."""
    inputs, terms, kn_m = {"φ": impact} if traffic.placing.impact_on_main_lane else {}, [], 0.0
    for number, (lane, share) in enumerate(zip(traffic.lanes, shares_per_m.tolist(), strict=True), 1):
        if share > 1e-9:
            inputs |= {f"Q_{number}": max(lane.vehicle.axle_loads_kn), f"b_{number}": 1 / share}
            has_impact = number == 1 and "φ" in inputs
            terms.append(f"{'{φ} · ' * has_impact}{{Q_{number}}} / {{b_{number}}}")
            kn_m += (impact if has_impact else 1.0) * inputs[f"Q_{number}"] * share
    yield Step("Q", " + ".join(terms), inputs, kn_m, "kN/m", "traglast")
    yield Step("l_Q", "", {}, size.wheel_m, "m", "DIN 1072; DIN EN 1991-2")
