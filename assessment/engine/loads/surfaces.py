"""The search for the worst position of traffic on influence surfaces.

Each position of a lane across the road cuts the surface into influence lines, on which its vehicle is
driven as on any others. The lanes of a layout are then added up.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from .impact import main_lane_factor
from .influence import Lines, Positions, node_integrals, node_shares, sweep, written_out
from .lanes import Band, PlacedLane, place_lane, vehicle_train
from .layouts import lane_centres_m
from .models import Traffic, Vehicle
from .search import candidate_positions, described_position, greatest
from .trains import Gap, Train

_BLOCK = 1_000_000


@dataclass(frozen=True)
class Surfaces:
    """On one grid: y × x × surfaces. A positive ordinate is adverse; a doubled node is a jump."""

    x_m: Floats
    y_m: Floats
    ordinates: Floats
    # Where they come to a lopsided peak across the road. The main lane's wheels are also tried there.
    ridges_m: Sequence[float] = ()


@dataclass(frozen=True)
class Contact:
    """For a slab that feels the single wheel. The surfaces' own ordinates then serve the area loads only."""

    # For a unit wheel of this vehicle centred on each y: x × wheels × surfaces.
    ordinates: Callable[[Vehicle, Floats], Floats]
    # Centres that are tried exactly for the wheels of the main lane.
    wheels_at_m: Callable[[Traffic], Sequence[float]]
    against_kerb: bool


@dataclass(frozen=True)
class Road:
    carriageway: Band
    footways: tuple[Band, ...]
    impact: float


@dataclass(frozen=True)
class WorstOnSurfaces:
    """For each surface the greatest effect; for each lane and surface where lane and vehicle then are."""

    traffic: Traffic
    effect: Floats
    centres_m: Floats
    x_m: Floats
    side: Floats
    turned: Bools

    def described(self, surface: int) -> dict[str, float | str]:
        along = described_position(float(self.x_m[0, surface]), bool(self.turned[surface]))
        return {"case": self.traffic.name, "main_lane_y_m": float(self.centres_m[0, surface]), **along}


@dataclass(frozen=True)
class Wheel:
    x_m: float
    band: Band
    load_kn: float


@dataclass(frozen=True)
class Loading:
    """The loads of one extreme, impact included."""

    lanes: tuple[PlacedLane, ...]
    wheels: tuple[Wheel, ...]
    # As loads on the nodes, y × x: their sum over any other surface is the effect that acts together.
    nodal_kn: Floats
    # The part of those that area loads make.
    area_kn: Floats


@dataclass(frozen=True)
class _Cut:
    """One lane at each of its positions across the road. Lines run over those positions, then surfaces."""

    # The mean of an axle's two wheels, each left off on its own where it relieves.
    wheels: Lines
    has_vehicle: Bools
    # The lane's width as weights on the nodes across.
    band: Floats


class SurfaceSearch:
    """Keeps the lines that it cuts, since load models share most of them."""

    def __init__(self, surfaces: Surfaces, road: Road, contact: Contact | None = None) -> None:
        self._surfaces, self._road, self._contact = surfaces, road, contact
        self._x_m, self._count = surfaces.x_m, surfaces.ordinates.shape[2]
        self._adverse = np.maximum(surfaces.ordinates, 0.0)
        self._along_m = node_integrals(surfaces.x_m, surfaces.x_m[:1], surfaces.x_m[-1:])[0]
        # Of the adverse part, over the whole length: y × surfaces.
        self._volumes = self._along_m @ self._adverse
        self._jumps_m = surfaces.y_m[1:][np.diff(surfaces.y_m) == 0].tolist()
        self._by_x = np.ascontiguousarray(surfaces.ordinates.transpose(1, 0, 2))
        self._cuts: dict[object, _Cut] = {}
        self._under_gaps: dict[object, Floats] = {}

    def worst(self, traffic: Traffic) -> WorstOnSurfaces:
        contact = self._contact
        centres_m = lane_centres_m(
            traffic,
            self._road.carriageway,
            self._jumps_m,
            wheels_at_m=contact.wheels_at_m(traffic) if contact else self._on_ridges_m(traffic),
            against_kerb=contact is not None and contact.against_kerb,
        )
        unique = [np.unique(column, return_inverse=True) for column in centres_m.T]
        cuts = [self._cut(traffic, index, each_m) for index, (each_m, _) in enumerate(unique)]
        rows = [inverse for _, inverse in unique]
        is_symmetric = all(self._axles(traffic, index, False).is_symmetric for index in range(len(cuts)))
        found = [
            self._driven(traffic, cuts, rows, turn) for turn in (False, True)[: 1 if is_symmetric else 2]
        ]
        turned = found[-1][0] > found[0][0]
        effect, layout, x_m, side = (
            np.where(turned, *pair) for pair in zip(found[-1], found[0], strict=True)
        )
        return WorstOnSurfaces(
            traffic,
            effect + self._everywhere(traffic) @ self._volumes,
            centres_m[layout].T,
            x_m,
            side,
            turned,
        )

    def loading(self, worst: WorstOnSurfaces, surface: int) -> Loading:
        traffic, ordinates = worst.traffic, self._surfaces.ordinates[:, :, surface]
        area_kn = np.outer(self._everywhere(traffic), self._along_m)
        wheels_kn, lanes, wheels = np.zeros_like(ordinates), [], []
        for index in np.flatnonzero(~np.isnan(worst.centres_m[:, surface])).tolist():
            placed = place_lane(
                traffic, index, float(worst.centres_m[index, surface]), self._road.carriageway
            )
            x_m = float(worst.x_m[index, surface])
            axles = written_out(self._axles(traffic, index, bool(worst.turned[surface])), self._x_m, x_m)
            lanes.append(placed)
            across = self._across([placed.band, *placed.wheels])
            area_kn_m2, gap_m = self._area(traffic, index)
            along_m = (area_kn_m2 - traffic.residual_kn_m2) * self._along_m
            if placed.wheels and gap_m:
                along_m -= (
                    area_kn_m2
                    * node_integrals(self._x_m, x_m - np.array([gap_m / 2]), x_m + np.array([gap_m / 2]))[0]
                )
            area_kn += np.outer(across[0], along_m)
            at_m = x_m + np.array(axles.offsets_m)
            along = node_shares(self._x_m, at_m, float(worst.side[index, surface]))
            if not placed.wheels:
                continue
            lines = self._under_wheels(placed.lane.vehicle, placed.wheels, across[1:])[:, :, surface].T
            for band, weights, line in zip(placed.wheels, across[1:], lines, strict=True):
                acts = along.any(axis=1) if axles.whole else along @ line > 0
                loads_kn = acts * np.array(axles.axles_kn) / 2
                wheels_kn += np.outer(weights / band.width_m, loads_kn @ along)
                wheels += [
                    Wheel(x, band, kn) for x, kn in zip(at_m.tolist(), loads_kn.tolist(), strict=True) if kn
                ]
        area_kn *= ordinates > 0
        return Loading(tuple(lanes), tuple(wheels), wheels_kn + area_kn, area_kn)

    def _driven(
        self, traffic: Traffic, cuts: list[_Cut], rows: list[Ints], turn: bool
    ) -> tuple[Floats, Ints, Floats, Floats]:
        """For each surface the greatest effect and its layout, and for each lane its vehicle's x and side."""
        trains = [self._axles(traffic, index, turn) for index in range(len(cuts))]
        gaps = Train(gaps=tuple(Gap(self._area(traffic, index)[1], 0.0) for index in range(len(cuts))))
        positions = candidate_positions([*trains, gaps], self._x_m)
        # For each lane: positions along × positions across × surfaces.
        effects = [
            self._lane(traffic, index, cuts[index], train, positions) for index, train in enumerate(trains)
        ]
        surface = np.arange(self._count)
        if traffic.placing.lanes_coupled:
            effect, layout = greatest(_greatest_abreast(effects, rows))
            total = sum(each[:, row[layout], surface] for each, row in zip(effects, rows, strict=True))
            at = np.tile(np.argmax(total, axis=0), (len(cuts), 1))
        else:
            effect, layout = greatest(
                np.sum([each.max(axis=0)[row] for each, row in zip(effects, rows, strict=True)], axis=0)
            )
            at = np.array(
                [
                    each[:, row[layout], surface].argmax(axis=0)
                    for each, row in zip(effects, rows, strict=True)
                ]
            )
        return effect, layout, positions.x_m[at], positions.side[at]

    def _lane(self, traffic: Traffic, index: int, cut: _Cut, axles: Train, positions: Positions) -> Floats:
        """What the lane adds to the residual load."""
        effects = sweep(replace(axles, whole=True), cut.wheels, positions).reshape(
            len(positions.x_m), -1, self._count
        )
        area_kn_m2, gap_m = self._area(traffic, index)
        if area_kn_m2 != traffic.residual_kn_m2:
            effects += (area_kn_m2 - traffic.residual_kn_m2) * cut.band @ self._volumes
        if area_kn_m2 and gap_m:
            band = area_kn_m2 * cut.has_vehicle[:, None] * cut.band
            key = (gap_m, positions.x_m.tobytes())
            if key not in self._under_gaps:
                under_m = node_integrals(self._x_m, positions.x_m - gap_m / 2, positions.x_m + gap_m / 2)
                self._under_gaps[key] = np.ascontiguousarray((under_m @ self._adverse).transpose(1, 0, 2))
            effects -= band @ self._under_gaps[key]
        return effects

    def _cut(self, traffic: Traffic, index: int, centres_m: Floats) -> _Cut:
        vehicle, nowhere = traffic.lanes[index].vehicle, Band(0, 0)
        sizes_m = (vehicle.contact_width_m, vehicle.contact_length_m, vehicle.track_m)
        key = (traffic.placing, index == 0, sizes_m, centres_m.tobytes())
        if key not in self._cuts:
            bands = []
            for centre_m in centres_m.tolist():
                placed = (
                    None
                    if math.isnan(centre_m)
                    else place_lane(traffic, index, centre_m, self._road.carriageway)
                )
                bands += [*((placed.band, *placed.wheels) if placed else ()), *[nowhere] * 3][:3]
            band, *wheels = self._across(bands).reshape(len(centres_m), 3, -1).transpose(1, 0, 2)
            first, second = (
                self._under_wheels(vehicle, bands[1 + side :: 3], wheels[side]) / 2 for side in (0, 1)
            )
            if traffic.placing.omit_relieving_axles:
                first, second = np.maximum(first, 0, out=first), np.maximum(second, 0, out=second)
            lines = Lines(self._x_m, (first + second).reshape(len(self._x_m), -1))
            self._cuts[key] = _Cut(lines, wheels[0].sum(axis=1) > 0, band)
        return self._cuts[key]

    def _under_wheels(self, vehicle: Vehicle, bands: Sequence[Band], across: Floats) -> Floats:
        """For a unit wheel on each band, and none on an empty one: x × bands × surfaces."""
        if self._contact is None:
            return np.asarray(across / vehicle.contact_width_m @ self._by_x)
        centres_m, widths_m = np.array([(band.centre_m, band.width_m) for band in bands]).T
        return np.asarray(self._contact.ordinates(vehicle, centres_m) * (widths_m > 0)[:, None])

    def _axles(self, traffic: Traffic, index: int, turn: bool) -> Train:
        train = vehicle_train(traffic, traffic.lanes[index].vehicle)
        return (train.turned() if turn else train).scaled(self._factor(traffic, index))

    def _area(self, traffic: Traffic, index: int) -> tuple[float, float]:
        """The lane's area load, and the length under its vehicle where that is absent."""
        lane = traffic.lanes[index]
        gap_m = 0.0 if traffic.placing.area_load_under_vehicle else lane.gap_m
        return self._factor(traffic, index) * lane.area_kn_m2, gap_m

    def _factor(self, traffic: Traffic, index: int) -> float:
        return main_lane_factor(traffic, self._road.impact) if index == 0 else 1.0

    def _on_ridges_m(self, traffic: Traffic) -> list[float]:
        """A wheel does most with its greater part on the gentle side, which may be either."""
        aside_m = traffic.lanes[0].vehicle.contact_width_m / 4
        return [y_m + side * aside_m for y_m in self._surfaces.ridges_m for side in (-1, 1)]

    def _everywhere(self, traffic: Traffic) -> Floats:
        """The residual and footway loads, per metre of length, on the nodes across."""
        loads_kn_m2 = [traffic.residual_kn_m2, *[traffic.footway_kn_m2] * len(self._road.footways)]
        return np.asarray(loads_kn_m2 @ self._across([self._road.carriageway, *self._road.footways]))

    def _across(self, bands: list[Band]) -> Floats:
        return node_integrals(
            self._surfaces.y_m, *np.array([(band.left_m, band.right_m) for band in bands]).T
        )


def _greatest_abreast(effects: list[Floats], rows: list[Ints]) -> Floats:
    """Layouts × surfaces. In blocks of positions, since long vehicles in many lanes would fill the memory."""
    step, found = max(_BLOCK // (len(rows[0]) * effects[0].shape[2]), 1), np.array(-np.inf)
    for start in range(0, len(effects[0]), step):
        total = effects[0][start : start + step, rows[0]]
        for each, row in zip(effects[1:], rows[1:], strict=True):
            total += each[start : start + step, row]
        found = np.maximum(found, total.max(axis=0))
    return found
