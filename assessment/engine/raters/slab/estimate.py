"""A quick estimate of what traffic does at every cut. It only chooses where the exact search looks.

Vehicles of like shape share one sweep, all wheels have one size, and each lane finds its own worst place.
"""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from ...arrays import Floats, Ints
from ...loads.influence import node_shares
from ...loads.lanes import lane_width_m
from ...loads.layouts import lane_centres_m
from ...loads.models import LoadModel, Traffic
from ...loads.search import candidate_positions
from ...loads.trains import Train
from .model import SlabModel
from .span import NODE_STEP_M, Span, ordinates

_STEP_ACROSS_M = 0.5
_NODES_IN_SPAN = 45
# Nodes up to which it does not pay to leave out those that are off the slab.
_WHOLE_UP_TO = 90
# The mean ordinate under a vehicle's footprint, as a share of that under its wheels.
_UNDER_FOOTPRINT = 0.75
# A vehicle's track, and its axles with loads that add up to one.
_Shape = tuple[float, Train]


class Lanes:
    """Each layout of each load model, as weights on the strips' volumes and on unit vehicles."""

    def __init__(
        self, model: SlabModel, gammas: Mapping[str, float], models: Sequence[LoadModel], against_kerb: bool
    ) -> None:
        road, self._road = model.carriageway, model.carriageway
        cases = [case for each in models for case in each.cases]
        vehicles = [case.lanes[0].vehicle for case in cases]
        self.contact_m = np.mean([(each.contact_length_m, each.contact_width_m) for each in vehicles], axis=0)
        layouts = [lane_centres_m(case, road, (), against_kerb=against_kerb) for case in cases]
        reaches_m = [float(np.ptp(each[:, 0])) / 2 for each in layouts]
        # One that is held to the centre must not thin out the positions of the others.
        free_m = [m for m, case in zip(reaches_m, cases, strict=True) if case.placing.off_centre_m is None]
        count = int(min(free_m or reaches_m) / _STEP_ACROSS_M)
        ends_m = np.outer([-1, 1], [min(reaches_m), min(free_m or reaches_m), max(reaches_m)]).ravel()
        offsets_m = np.append(_STEP_ACROSS_M * np.arange(-count, count + 1), ends_m)
        self.centres_m = np.unique((road.centre_m + offsets_m).round(6))
        inner_m = np.linspace(road.left_m, road.right_m, math.ceil(road.width_m) + 1)
        self.strips_m = np.unique(
            [0.0, road.left_m / 2, *inner_m, (road.right_m + model.width_m) / 2, model.width_m]
        )
        self.shapes = list({_shape(case, lane): None for case in cases for lane in range(len(case.lanes))})
        weights = [self._weights(case, each) for case, each in zip(cases, layouts, strict=True)]
        gammas_by_case = [gammas[each.name] for each in models for _ in each.cases]
        # Those that take no impact factor, then those that do.
        self.weights = np.concatenate(
            [gamma * each for gamma, each in zip(gammas_by_case, weights, strict=True)], axis=1
        )
        rows = np.cumsum([0, *(each.shape[1] for each in weights)])
        self.rows = rows[np.cumsum([0, *(len(each.cases) for each in models)])].tolist()

    def _weights(self, traffic: Traffic, layouts_m: Floats) -> Floats:
        road, placing, width_m = self._road, traffic.placing, lane_width_m(traffic, self._road)
        steps = np.abs(layouts_m[:, 0] - road.centre_m) / _STEP_ACROSS_M
        layouts_m = layouts_m[(np.abs(steps - steps.round()) < 1e-6) | (steps > steps.max() - 1e-6)]
        left_m, right_m = self.strips_m[:-1], self.strips_m[1:]
        on_road = (left_m >= road.left_m) & (right_m <= road.right_m)
        areas = np.zeros((2, len(layouts_m), len(left_m)))
        areas[0] = np.where(on_road, traffic.residual_kn_m2, traffic.footway_kn_m2) * (right_m - left_m)
        vehicles = np.zeros((2, len(layouts_m), len(self.shapes), len(self.centres_m)))
        for index, lane in enumerate(traffic.lanes):
            vehicle, centre_m = lane.vehicle, np.nan_to_num(layouts_m[:, index, None], nan=-1e3)
            room_m = road.width_m / 2 + 1e-6 - np.abs(centre_m - road.centre_m)
            covered_m = np.minimum(right_m, centre_m + width_m / 2) - np.maximum(
                left_m, centre_m - width_m / 2
            )
            covered_m = covered_m.clip(0) * on_road
            if placing.halved_from_m is not None:
                standing = 1.0 * (room_m >= width_m / 2)
                covered_m *= standing
            else:
                wheels_m = (vehicle.contact_width_m + np.array([-1, 1]) * vehicle.track_m) / 2
                standing = ((room_m >= wheels_m) | (index == 0)).mean(axis=1, keepdims=True)
            gap_m = 0.0 if placing.area_load_under_vehicle else vehicle.footprint_length_m
            load_kn = max(
                sum(vehicle.axle_loads_kn) - _UNDER_FOOTPRINT * lane.area_kn_m2 * gap_m * width_m, 0
            )
            part = int(index == 0 and placing.impact_on_main_lane)
            areas[0] -= traffic.residual_kn_m2 * covered_m
            areas[part] += lane.area_kn_m2 * covered_m
            vehicles[part, :, self.shapes.index(_shape(traffic, index))] += (
                load_kn * standing * self._shares(centre_m[:, 0])
            )
        return np.concatenate([areas, vehicles.reshape(2, len(layouts_m), -1)], axis=2)

    def _shares(self, centres_m: Floats) -> Floats:
        if len(self.centres_m) == 1:
            return np.ones((len(centres_m), 1))
        return node_shares(
            self.centres_m, centres_m.clip(self.centres_m[0] + 1e-7, self.centres_m[-1] - 1e-7), 0
        )


class Estimate:
    """For one span. It works in single precision, which is twice as quick."""

    def __init__(self, span: Span, lanes: Lanes) -> None:
        model, self._lanes = span.model, lanes
        length_m = model.spans_m[span.index]
        x_m = span.nodes_m(NODE_STEP_M * max(round(length_m / _NODES_IN_SPAN / NODE_STEP_M), 1), 5)
        patch_m = lanes.contact_m + 2 * model.spread_m
        self._tracks: dict[float, tuple[Floats, Floats, Floats, Ints]] = {}
        for track_m in {track_m for track_m, _ in lanes.shapes}:
            wheels_m = np.add.outer([-track_m / 2, track_m / 2], lanes.centres_m).round(6)
            y_m, rows = np.unique(wheels_m, return_inverse=True)
            along, across = span.patches(x_m, patch_m[0], y_m, patch_m[1])
            shares = span.wheel_shares(x_m, y_m)
            self._tracks[track_m] = _single(along), _single(across), _single(shares), rows.reshape(2, -1)
        self._drives = [_single(_drives(train, x_m)) for _, train in lanes.shapes]
        breaks_m = span.plate.along.breaks_m
        self._cells = (
            _single(span.plate.along.integrals(breaks_m[:-1], breaks_m[1:])),
            _single(span.plate.across.means(lanes.strips_m[:-1], lanes.strips_m[1:])),
        )
        self._weights = _single(lanes.weights[0] + span.impact.value * lanes.weights[1])
        # Numbers in the largest array, for each surface.
        self.size = max(len(x_m), *map(len, self._drives)) * 2 * len(lanes.centres_m)

    def design_effects(self, coefficients: Floats, mixes: Floats, ends: Ints | None) -> Floats:
        """Load models × cuts × mixes. `ends` are the supports whose near wheels count less, for each cut."""
        count = len(coefficients)
        by_function, mixes = _single(coefficients.transpose(3, 2, 1, 0)), _single(mixes)
        by_function = by_function.reshape(*by_function.shape[:2], -1)

        def mixed(pairs: Floats) -> Floats:
            return np.asarray(mixes @ pairs.reshape(*pairs.shape[:2], 2, count)).reshape(*pairs.shape[:2], -1)

        parts = [np.maximum(mixed(ordinates(by_function, *self._cells)), 0).sum(axis=1)]
        axles = {}
        for track_m, (along, across, shares, (left, right)) in self._tracks.items():
            pairs = ordinates(by_function, along, across)
            if ends is not None:
                pairs *= shares[:, :, np.tile(ends, 2)]
            wheels = mixed(pairs)
            axles[track_m, True] = wheels[left] + wheels[right]
            np.maximum(wheels, 0, out=wheels)
            axles[track_m, False] = wheels[left] + wheels[right]
        for (track_m, train), drives in zip(self._lanes.shapes, self._drives, strict=True):
            parts.append(_greatest(drives, axles[track_m, train.whole]))
        layouts, rows = self._weights @ np.concatenate(parts), self._lanes.rows
        effects = np.array([layouts[first:last].max(axis=0) for first, last in pairwise(rows)])
        return effects.reshape(len(effects), len(mixes), count).transpose(0, 2, 1)


def _shape(traffic: Traffic, lane: int) -> _Shape:
    vehicle = traffic.lanes[lane].vehicle
    heaviest_kn = max(vehicle.axle_loads_kn) or 1.0
    quarters = [max(round(4 * each_kn / heaviest_kn), 1) for each_kn in vehicle.axle_loads_kn]
    shares = tuple(each / sum(quarters) for each in quarters)
    return vehicle.track_m, Train(vehicle.offsets_m, shares, whole=not traffic.placing.omit_relieving_axles)


def _drives(train: Train, x_m: Floats) -> Floats:
    """Each wheel line of a unit vehicle, as loads on the nodes: positions × nodes."""
    found = []
    for driven in (train,) if train.is_symmetric else (train, train.turned()):
        at_m = np.unique(candidate_positions([driven], x_m).x_m)
        found.append(np.zeros((len(at_m), len(x_m))))
        for offset_m, share in zip(driven.offsets_m, driven.axles_kn, strict=True):
            found[-1] += share / 2 * node_shares(x_m, at_m + offset_m, 0)
    return np.concatenate(found)


def _greatest(drives: Floats, axles: Floats) -> Floats:
    """Over all positions: lane centres × surfaces. A wide skew slab is far longer than any of its lanes."""
    if drives.shape[1] <= _WHOLE_UP_TO:
        return np.asarray((drives @ axles).max(axis=1))
    found, is_loaded = [], drives > 0
    for lane in axles:
        nodes = lane.any(axis=1)
        near = drives[is_loaded[:, nodes].any(axis=1)]
        found.append((near[:, nodes] @ lane[nodes]).max(axis=0, initial=0))
    return np.array(found)


def _single(values: Floats) -> Floats:
    return np.ascontiguousarray(values, dtype=np.float32)
