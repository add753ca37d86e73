"""Traffic per metre of barrel: the wheels and area loads above an effective width, divided by it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from ...loads.impact import main_lane_factor
from ...loads.lanes import (
    Band,
    PlacedLane,
    accompanying_train,
    band_around,
    lane_train,
    lane_width_m,
    main_lane_ends_m,
    side_by_side,
)
from ...loads.models import Traffic
from ...loads.trains import Train, joined
from ...result import Step
from ...rule_set import RuleReader
from .widths import Barrel, bast_b5_width, example_collection_width, tgl_width

_SOURCE = "BASt B 5/1, 2.4"
# As shares of the span.
_GROUP_REACHES = (0.02, 0.15, 0.3, 0.6)
_Lanes = tuple[PlacedLane, ...]


@dataclass(frozen=True)
class StripLoad:
    load_model: str
    traffic: Traffic
    lanes: _Lanes
    strip: Band
    width_steps: Sequence[Step]
    impact: Step
    # The loads above the effective width: with impact and without.
    main: Train
    others: Train
    # Both together, per metre of width.
    train: Train

    @property
    def width_m(self) -> float:
        return self.width_steps[-1].value

    @property
    def lane_count(self) -> int:
        return sum(1 for placed in self.lanes if placed.wheels)

    @property
    def contact_length_m(self) -> float:
        return min(placed.lane.vehicle.contact_length_m for placed in self.lanes if placed.wheels)

    def described(self) -> dict[str, float | str]:
        return {
            "case": self.traffic.name,
            "lane_count": self.lane_count,
            "effective_width_m": self.width_m,
            "strip_from_m": self.strip.left_m,
            "strip_to_m": self.strip.right_m,
        }

    def steps(self) -> Iterator[Step]:
        has_impact = self.traffic.placing.impact_on_main_lane
        if has_impact:
            yield self.impact
        yield from self.width_steps
        phi = main_lane_factor(self.traffic, self.impact.value)
        trains = (self.main, self.others)
        loads = {
            ("P", "kN/m"): [max(train.axles_kn, default=0.0) for train in trains],
            ("p", "kN/m²"): [train.line_kn_m for train in trains],
            # What remains of the area load beside the vehicles.
            ("p_0", "kN/m²"): [train.line_beyond_kn_m(0.0) for train in trains if self.train.gaps],
        }
        for (symbol, unit), values in loads.items():
            if any(values):
                main, others = (f"{symbol},{n}" if "_" in symbol else f"{symbol}_{n}" for n in (1, 2))
                expression = f"({'{φ} · ' if has_impact else ''}{{{main}}} + {{{others}}}) / {{B_M}}"
                inputs = {"φ": phi, main: values[0], others: values[1], "B_M": self.width_m}
                yield Step(
                    symbol, expression, inputs, (phi * values[0] + values[1]) / self.width_m, unit, _SOURCE
                )


def strip_loads(
    load_model: str, traffic: Traffic, barrel: Barrel, impact: Step, rules: RuleReader
) -> list[StripLoad]:
    """Every way in which the traffic can load the barrel."""
    loads = [_per_metre(load_model, traffic, *each, impact) for each in _arrangements(traffic, barrel, rules)]
    if traffic.is_staggered:
        return [each for load in loads for each in _staggered(load, barrel.span_m)]
    return loads


def _staggered(load: StripLoad, span_m: float) -> list[StripLoad]:
    """The methods need one train, so the other vehicles stand beside the main one's heaviest groups."""
    if not (load.main.axles_kn and load.others.axles_kn):
        return [load]
    main = load.main.scaled(main_lane_factor(load.traffic, load.impact.value))
    beside = map(load.others.shifted, main.heaviest_places_m(share * span_m for share in _GROUP_REACHES))
    return [replace(load, others=each, train=joined(main, each).scaled(1 / load.width_m)) for each in beside]


def heaviest(loads: Sequence[StripLoad]) -> list[StripLoad]:
    """Leaves out those that another exceeds throughout."""
    kept: list[StripLoad] = []
    for load in loads:
        if not any(other.train.covers(load.train) for other in kept):
            kept = [*(other for other in kept if not load.train.covers(other.train)), load]
    return kept


@dataclass(frozen=True)
class Family:
    """Loads that are multiples of one another, so that one search serves them all."""

    train: Train
    contact_length_m: float
    # Each with its size as a share of `train`, which is the heaviest.
    members: Sequence[tuple[StripLoad, float]]


def families(loads: Iterable[StripLoad]) -> list[Family]:
    groups: dict[object, list[tuple[StripLoad, float]]] = defaultdict(list)
    for load in loads:
        train, size_kn = load.train, sum(load.train.axles_kn)
        values = (*train.axles_kn, train.line_kn_m, *(gap.line_kn_m for gap in train.gaps))
        layout = (load.contact_length_m, train.offsets_m, train.whole, *(gap.length_m for gap in train.gaps))
        groups[layout, *(round(value / size_kn, 12) for value in values)].append((load, size_kn))
    found = []
    for group in groups.values():
        first, greatest_kn = max(group, key=lambda member: member[1])
        members = [(load, size_kn / greatest_kn) for load, size_kn in group]
        found.append(Family(first.train, first.contact_length_m, members))
    return found


def most_spread_vehicle(loads: Sequence[StripLoad]) -> StripLoad:
    """That in which the main vehicle, alone if it can be, puts the least on each metre."""
    with_main = (load for load in loads if load.lanes[0].wheels)
    return min(with_main, key=lambda load: (load.lane_count, len(load.lanes[0].wheels) / load.width_m))


def _arrangements(
    traffic: Traffic, barrel: Barrel, rules: RuleReader
) -> Iterator[tuple[_Lanes, Band, Sequence[Step]]]:
    rule = rules["arch.width_rule"]
    contact_m = traffic.lanes[0].vehicle.contact_width_m
    for part in barrel.strips:
        # That rule knows no joints or cracks.
        if rule == "example_collection_1991" and part == barrel.whole:
            yield _by_example_collection(traffic, barrel, rules)
            continue
        # A sliver takes only its share of a wheel, as much per metre as a strip of the wheel's width.
        strip = part if part.width_m >= contact_m else band_around(part.centre_m, contact_m)
        for lanes in _placings(traffic, barrel, strip):
            occupied = [index for index, placed in enumerate(lanes) if placed.wheels]
            for count, last in enumerate(occupied, start=1):
                driven = tuple(p if index <= last else replace(p, wheels=()) for index, p in enumerate(lanes))
                if rule == "tgl_12999" and count == 1:
                    yield driven, strip, tgl_width(barrel, strip, rules)
                else:
                    yield (
                        driven,
                        strip,
                        bast_b5_width(barrel, _wheels_band(driven).width_m, count, strip, rules),
                    )


def _by_example_collection(
    traffic: Traffic, barrel: Barrel, rules: RuleReader
) -> tuple[_Lanes, Band, Sequence[Step]]:
    main, *others = side_by_side(traffic, barrel.carriageway)
    lanes = (main, *others[:1], *(replace(placed, wheels=()) for placed in others[1:]))
    neighbours_alone, steps = example_collection_width(
        barrel, _wheels_band(lanes).width_m, bool(others and others[0].wheels), rules
    )
    if neighbours_alone:
        lanes = (replace(main, wheels=main.wheels[1:]), *(replace(p, wheels=p.wheels[:1]) for p in lanes[1:]))
    return lanes, barrel.whole, steps


def _placings(traffic: Traffic, barrel: Barrel, strip: Band) -> list[_Lanes]:
    """One for each set of wheels that can stand on the strip, with the main lane as central as may be."""
    carriageway = barrel.carriageway
    if strip.holds(carriageway):
        return [side_by_side(traffic, carriageway)]
    lane_m = lane_width_m(traffic, carriageway)
    lowest_m, highest_m = main_lane_ends_m(traffic, carriageway)
    found: dict[tuple[int, ...], _Lanes] = {}
    for towards in (1, -1)[: len(traffic.lanes)]:
        # The set changes where a wheel meets an edge of the strip or a kerb.
        centres_m = {lowest_m, highest_m, strip.centre_m}
        for index, lane in enumerate(traffic.lanes):
            half_m = lane.vehicle.contact_width_m / 2
            for edge_m in (
                strip.left_m,
                strip.right_m,
                carriageway.left_m + half_m,
                carriageway.right_m - half_m,
            ):
                centres_m |= {
                    edge_m - towards * index * lane_m + side * lane.vehicle.track_m / 2 for side in (-1, 1)
                }
        possible_m = {min(max(centre_m, lowest_m), highest_m) for centre_m in centres_m}
        for centre_m in sorted(possible_m, key=lambda at_m: (abs(at_m - strip.centre_m), at_m)):
            lanes = tuple(
                replace(p, wheels=tuple(w for w in p.wheels if strip.holds(band_around(w.centre_m, 0.0))))
                for p in side_by_side(traffic, carriageway, centre_m, towards)
            )
            found.setdefault((towards, *(len(placed.wheels) for placed in lanes)), lanes)
    return list(found.values())


def _wheels_band(lanes: _Lanes) -> Band:
    wheels = [wheel for placed in lanes for wheel in placed.wheels]
    return Band(min(wheel.left_m for wheel in wheels), max(wheel.right_m for wheel in wheels))


def _per_metre(
    load_model: str, traffic: Traffic, lanes: _Lanes, strip: Band, width_steps: Sequence[Step], impact: Step
) -> StripLoad:
    """Beyond the kerb the residual load goes on, for the footways."""
    width_m = width_steps[-1].value
    centre_m = min(max(_wheels_band(lanes).centre_m, strip.left_m + width_m / 2), strip.right_m - width_m / 2)
    window = band_around(centre_m, width_m)
    main, others = lane_train(traffic, lanes[0], window), accompanying_train(traffic, lanes, window)
    train = joined(main.scaled(main_lane_factor(traffic, impact.value)), others).scaled(1 / width_m)
    return StripLoad(load_model, traffic, lanes, strip, width_steps, impact, main, others, train)
