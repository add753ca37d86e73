"""How much of each lane's vehicle one metre of deck carries."""

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...loads.lanes import PlacedLane, lane_width_m, main_lane_ends_m, place_lane
from ...loads.models import Traffic
from ...rule_set import RuleReader
from .inputs import Inputs


def spread_m(inputs: Inputs, rules: RuleReader) -> float:
    """What a wheel's contact area grows by, in each direction, down to the middle of the deck."""
    shape, angles = inputs.shape, rules["frame.wheel_spread_deg"]
    depths_m = {"bound": shape.surfacing_m + shape.deck_m / 2, "fill": shape.fill_m}
    return 2 * sum(depth_m * math.tan(math.radians(angles[name])) for name, depth_m in depths_m.items())


@dataclass(frozen=True)
class Across:
    inputs: Inputs
    spread_m: float
    is_deep: bool
    # The width over which the deck evens out the wheels.
    window_m: float
    _options: dict[object, Floats]

    def shares_per_m(self, traffic: Traffic, impact: float) -> Floats:
        """For each lane, on its axle loads.

        The wheels, spread and added up, count where they are more than the main lane over its own
        width. Under deep fill they count where they are less.
        """
        sizes_m = [(lane.vehicle.track_m, lane.vehicle.contact_width_m) for lane in traffic.lanes]
        key = (traffic.placing, *sizes_m)
        if key not in self._options:
            self._options[key] = np.concatenate([self._means(lanes) for lanes in self._layouts(traffic)])
        axles_kn = np.array([max(lane.vehicle.axle_loads_kn) for lane in traffic.lanes])
        axles_kn[0] *= impact
        wheels = self._options[key][(self._options[key] @ axles_kn).argmax()]
        lane = np.eye(len(axles_kn))[0] / lane_width_m(traffic, self.inputs.carriageway)
        is_more = wheels @ axles_kn > lane @ axles_kn * (1 + 1e-9)
        return np.asarray(wheels if is_more != self.is_deep else lane)

    def _layouts(self, traffic: Traffic) -> list[list[PlacedLane]]:
        """From each kerb, with the main lane first or between two others."""
        road, count = self.inputs.carriageway, len(traffic.lanes)
        width_m, orders = lane_width_m(traffic, road), [list(range(count))]
        if count > 1 and road.width_m >= 2 * width_m:
            orders.append([1, 0, *range(2, count)])
        return [
            [
                place_lane(traffic, index, end_m + towards * slot * width_m, road)
                for index, slot in enumerate(order)
            ]
            for order in orders
            for end_m, towards in zip(main_lane_ends_m(traffic, road), (1, -1), strict=True)
        ]

    def _means(self, lanes: list[PlacedLane]) -> Floats:
        """Windows × lanes. A wheel spreads no further than the structure is wide."""
        wheels = [
            (index, wheel.left_m, wheel.right_m) for index, each in enumerate(lanes) for wheel in each.wheels
        ]
        lane, left_m, right_m = np.array(wheels).T
        width_m = self.inputs.width_m
        left_m, right_m = (
            (left_m - self.spread_m / 2).clip(0, width_m - 0.1),
            (right_m + self.spread_m / 2).clip(0.1, width_m),
        )
        starts_m = np.concatenate([left_m, right_m - self.window_m]).clip(0, width_m - self.window_m)[:, None]
        within_m = (np.minimum(right_m, starts_m + self.window_m) - np.maximum(left_m, starts_m)).clip(0)
        return np.asarray(
            within_m / (right_m - left_m) / (2 * self.window_m) @ (lane[:, None] == np.arange(len(lanes)))
        )


def across(inputs: Inputs, rules: RuleReader) -> Across:
    rule = rules["frame.across"]
    is_deep = inputs.shape.fill_m >= rule["deep_fill_from_m"]
    by_span_m = (
        0.0 if is_deep else min(rule["share_of_span"] * inputs.shape.axis_span_m, rule["lane_width_m"])
    )
    return Across(
        inputs, spread_m(inputs, rules), is_deep, min(max(by_span_m, rule["strip_m"]), inputs.width_m), {}
    )
