"""Lanes across the road. y runs from left to right."""

from collections.abc import Iterable
from dataclasses import dataclass

from .models import Lane, Traffic
from .trains import Gap, Train, joined

_FIT_M = 1e-9


@dataclass(frozen=True)
class Band:
    left_m: float
    right_m: float

    @property
    def width_m(self) -> float:
        return max(self.right_m - self.left_m, 0.0)

    @property
    def centre_m(self) -> float:
        return (self.left_m + self.right_m) / 2

    def within(self, other: "Band") -> "Band":
        left_m = min(max(self.left_m, other.left_m), other.right_m)
        return Band(left_m, max(min(self.right_m, other.right_m), left_m))

    def holds(self, other: "Band") -> bool:
        return other.left_m >= self.left_m - _FIT_M and other.right_m <= self.right_m + _FIT_M


def band_around(centre_m: float, width_m: float) -> Band:
    return Band(centre_m - width_m / 2, centre_m + width_m / 2)


@dataclass(frozen=True)
class PlacedLane:
    """A lane as far as it lies on the carriageway, with the wheel lines that stand on it."""

    lane: Lane
    is_main: bool
    band: Band
    wheels: tuple[Band, ...]


def lane_width_m(traffic: Traffic, carriageway: Band) -> float:
    placing = traffic.placing
    if placing.halved_from_m is not None and carriageway.width_m >= placing.halved_from_m - _FIT_M:
        return min(placing.lane_width_m, carriageway.width_m / 2)
    return min(placing.lane_width_m, carriageway.width_m)


def main_lane_play_m(traffic: Traffic, carriageway: Band, *, against_kerb: bool = False) -> float:
    """How far the main lane can move from the carriageway's centre. A wide vehicle needs more than a lane."""
    vehicle, off_centre_m = traffic.lanes[0].vehicle, traffic.placing.off_centre_m
    play_m = (carriageway.width_m - vehicle.track_m - vehicle.contact_width_m) / 2
    if not against_kerb:
        play_m = min(play_m, (carriageway.width_m - lane_width_m(traffic, carriageway)) / 2)
    return max(play_m if off_centre_m is None else min(play_m, off_centre_m), 0.0)


def main_lane_ends_m(traffic: Traffic, carriageway: Band) -> tuple[float, float]:
    """Its centre, as far left and as far right as it goes."""
    play_m = main_lane_play_m(traffic, carriageway)
    return carriageway.centre_m - play_m, carriageway.centre_m + play_m


def place_lane(traffic: Traffic, index: int, centre_m: float, carriageway: Band) -> PlacedLane:
    """Of a lane that reaches over the kerb, DIN 1072 keeps what fits; a notional lane is whole or absent."""
    lane = traffic.lanes[index]
    band = band_around(centre_m, lane_width_m(traffic, carriageway))
    if traffic.placing.halved_from_m is not None and not carriageway.holds(band):
        return PlacedLane(lane, index == 0, band_around(centre_m, 0.0).within(carriageway), ())
    vehicle = lane.vehicle
    wheels = (band_around(centre_m + side * vehicle.track_m / 2, vehicle.contact_width_m) for side in (-1, 1))
    standing = tuple(wheel for wheel in wheels if index == 0 or carriageway.holds(wheel))
    return PlacedLane(lane, index == 0, band.within(carriageway), standing)


def side_by_side(
    traffic: Traffic, carriageway: Band, main_centre_m: float | None = None, towards: int = 1
) -> tuple[PlacedLane, ...]:
    """The main lane, by default as far left as it goes, and the others next to it in their order."""
    width_m = lane_width_m(traffic, carriageway)
    first_m = main_lane_ends_m(traffic, carriageway)[0] if main_centre_m is None else main_centre_m
    return tuple(
        place_lane(traffic, index, first_m + towards * index * width_m, carriageway)
        for index in range(len(traffic.lanes))
    )


def lane_train(traffic: Traffic, placed: PlacedLane, window: Band) -> Train:
    """One lane as loads on a line: its wheels, and the part of its area load that lies within the window."""
    vehicle = placed.lane.vehicle
    share = len(placed.wheels) / 2
    line_kn_m = placed.lane.area_kn_m2 * placed.band.within(window).width_m
    has_gap = share > 0 and line_kn_m > 0 and not traffic.placing.area_load_under_vehicle
    return Train(
        offsets_m=vehicle.offsets_m if share else (),
        axles_kn=tuple(share * load_kn for load_kn in vehicle.axle_loads_kn) if share else (),
        line_kn_m=line_kn_m,
        gaps=(Gap(placed.lane.gap_m, line_kn_m),) if has_gap else (),
        whole=not traffic.placing.omit_relieving_axles,
    )


def accompanying_train(
    traffic: Traffic, lanes: Iterable[PlacedLane], window: Band, footway_m: float = 0.0
) -> Train:
    """All that takes no impact factor: the other lanes, the rest of the window, and footways beside it."""
    lanes = tuple(lanes)
    residual_m = window.width_m - sum(placed.band.within(window).width_m for placed in lanes)
    rest = Train(
        line_kn_m=traffic.residual_kn_m2 * residual_m + traffic.footway_kn_m2 * footway_m,
        whole=not traffic.placing.omit_relieving_axles,
    )
    return joined(rest, *(lane_train(traffic, placed, window) for placed in lanes if not placed.is_main))
