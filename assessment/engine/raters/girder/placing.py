"""Puts the lanes across the deck, and hands the search one set of influence lines for each arrangement."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...loads.influence import Companions, Lines
from ...loads.lanes import Band, PlacedLane, lane_width_m, main_lane_ends_m, place_lane, side_by_side
from ...loads.models import Traffic
from ...loads.search import acting_together, worst_on_lines
from ...loads.trains import Gap, Train
from .distribution import Share, shares
from .influence import Surfaces
from .layout import Layout
from .loaded import Loaded, load_surfaces

# The rows of a result. The effects that act together follow them.
EFFECT, CASE, VEHICLE_X, TURNED, LANE_Y, POSITION_ROWS = range(6)


@dataclass(frozen=True)
class _Part:
    """Vehicles of one shape that stand abreast, with the area load that stops at them."""

    train: Train
    # The load that acts per unit of the train's, and that load times its share: 2 × nodes × lines.
    wheels: Floats
    area: Floats


def worst_of_each_model(layout: Layout, surfaces: Surfaces, weights: Floats) -> Floats:
    """Load models × rows × combinations × webs × places. `weights`: combinations × places × effects."""
    section, road = layout.cross_section, layout.road
    is_symmetric = abs(road.carriageway.centre_m - section.width_m / 2) < 1e-9
    webs: list[Floats] = []
    for web in range(section.web_count):
        twin = section.web_count - 1 - web
        if is_symmetric and twin < web:
            webs.append(webs[twin].copy())
            webs[web][:, LANE_Y] = section.width_m - webs[twin][:, LANE_Y]
            continue
        loaded = [load_surfaces(surfaces, weights, share) for share in shares(section, web)]
        webs.append(
            np.array([_worst_of_cases(layout, loaded, model.cases, web) for model in layout.load_models])
        )
    return np.stack([each.reshape(*each.shape[:2], *weights.shape[:2]) for each in webs], axis=3)


def _worst_of_cases(layout: Layout, loaded: Sequence[Loaded], cases: Sequence[Traffic], web: int) -> Floats:
    """Rows × lines. Of equal effects the first stands, which has the main lane on the web's own side."""
    worst = np.zeros((POSITION_ROWS + loaded[0].effect_count, loaded[0].line_count))
    worst[EFFECT] = -np.inf
    for case, traffic in enumerate(cases):
        for surface in loaded:
            for tried, lanes in enumerate(_arrangements(layout, traffic, surface.share, web)):
                standing, parts = _loads(layout, surface, traffic, lanes)
                to_beat = worst[EFFECT] * (1 + 1e-9) + 1e-9
                # Most lines need no search once the likeliest arrangement has had its turn.
                may_win = _at_most(surface, standing, parts) > to_beat
                lines = np.flatnonzero(may_win & surface.varies_across if tried else may_win)
                if len(lines):
                    found = _worst_position(surface, traffic, standing, parts, lines)
                    found[CASE], found[LANE_Y] = case, lanes[0].band.centre_m
                    worse = found[EFFECT] > to_beat[lines]
                    worst[:, lines[worse]] = found[:, worse]
    return worst


def _arrangements(layout: Layout, traffic: Traffic, share: Share, web: int) -> Iterator[Sequence[PlacedLane]]:
    """Against each kerb, which is worst on a straight share; and around the peak of one that has a peak."""
    carriageway, section = layout.road.carriageway, layout.cross_section
    width_m = lane_width_m(traffic, carriageway)
    low_m, high_m = main_lane_ends_m(traffic, carriageway)
    kerbs = [(low_m, 1), (high_m, -1)]
    for centre_m, towards in kerbs if 2 * web < section.web_count else kerbs[::-1]:
        yield side_by_side(traffic, carriageway, centre_m, towards)
    if len(share.y_m) == 2 or web in (0, section.web_count - 1):
        return
    half_track_m = traffic.lanes[0].vehicle.track_m / 2
    for towards in (1, -1):
        for aside_m in (half_track_m, 0.0, -half_track_m):
            centre_m = min(max(float(section.webs_y_m[web]) - towards * aside_m, low_m), high_m)
            # The further lanes take the two sides in turn.
            yield [
                place_lane(traffic, index, centre_m + towards * width_m * _turn(index), carriageway)
                for index in range(len(traffic.lanes))
            ]


def _turn(index: int) -> int:
    return (index + 1) // 2 * (1 if index % 2 else -1)


def _loads(
    layout: Layout, surface: Loaded, traffic: Traffic, lanes: Sequence[PlacedLane]
) -> tuple[Floats, list[_Part]]:
    """The area load that does not care where the vehicles are, and the vehicles."""
    impact = surface.impact[:, None] if traffic.placing.impact_on_main_lane else 1.0
    standing = _beside_lanes(layout, surface, traffic, lanes)
    parts: list[_Part] = []
    for placed in lanes:
        factor = impact if placed.is_main else 1.0
        area = surface.under_area(placed.band) * (factor * placed.lane.area_kn_m2)
        has_gap = placed.wheels and placed.lane.area_kn_m2 and not traffic.placing.area_load_under_vehicle
        if not has_gap:
            standing = standing + area
        if placed.wheels:
            parts.append(_part(surface, traffic, placed, factor, area if has_gap else None))
    return standing, _merged(parts) if traffic.placing.lanes_coupled else parts


def _at_most(surface: Loaded, standing: Floats, parts: Sequence[_Part]) -> Floats:
    """With every axle on the greatest ordinate, and no gap in the area load."""
    axles = (sum(part.train.axles_kn) * surface.sought(part.wheels).max(axis=0).clip(0) for part in parts)
    return np.asarray(surface.sought_in_all(sum((part.area for part in parts), standing)) + sum(axles))


def _worst_position(
    surface: Loaded, traffic: Traffic, standing: Floats, parts: Sequence[_Part], lines: Ints
) -> Floats:
    """Rows × these lines."""
    if len(lines) < surface.line_count:
        surface, standing = surface.of_lines(lines), standing[..., lines]
        parts = [_Part(part.train, part.wheels[..., lines], part.area[..., lines]) for part in parts]
    found = np.zeros((POSITION_ROWS + surface.effect_count, len(lines)))
    found[EFFECT], found[POSITION_ROWS:] = surface.sought_in_all(standing), surface.effects_in_all(standing)
    # The main lane comes last, so that its position is the one that is kept.
    for package in [parts] if traffic.placing.lanes_coupled else [[part] for part in reversed(parts)]:
        driven = [
            (part.train, Lines(surface.x_m, surface.sought(part.area), surface.sought(part.wheels)))
            for part in package
        ]
        worst = worst_on_lines(*driven)
        found[EFFECT] += worst.effect
        found[VEHICLE_X], found[TURNED] = worst.positions.x_m, worst.turned
        for part, (train, own) in zip(package, driven, strict=True):
            wheels = surface.effects(part.wheels)
            companions = Companions(own, surface.effects(part.area) if train.gaps else wheels, wheels)
            found[POSITION_ROWS:] += acting_together(train, companions, worst).T
    return found


def _beside_lanes(layout: Layout, surface: Loaded, traffic: Traffic, lanes: Sequence[PlacedLane]) -> Floats:
    carriageway = layout.road.carriageway
    if not traffic.residual_kn_m2:
        return surface.nothing
    footways = (Band(0.0, carriageway.left_m), Band(carriageway.right_m, layout.cross_section.width_m))
    rest = surface.under_area(carriageway) - sum(surface.under_area(placed.band) for placed in lanes)
    return np.asarray(
        traffic.residual_kn_m2 * rest + traffic.footway_kn_m2 * sum(map(surface.under_area, footways))
    )


def _part(
    surface: Loaded, traffic: Traffic, placed: PlacedLane, factor: Floats | float, area: Floats | None
) -> _Part:
    vehicle, placing = placed.lane.vehicle, traffic.placing
    heaviest_kn = max(vehicle.axle_loads_kn)
    wheels_y_m = tuple(wheel.centre_m for wheel in placed.wheels)
    if placing.omit_relieving_axles:
        wheels = sum((surface.under_wheels((y_m,), adverse_only=True) for y_m in wheels_y_m), surface.nothing)
    else:
        # The search leaves off a whole package, but not the one tandem of it that relieves.
        wheels = surface.under_wheels(wheels_y_m, adverse_only=placing.lanes_coupled and not placed.is_main)
    train = Train(
        offsets_m=vehicle.offsets_m,
        axles_kn=tuple(load_kn / heaviest_kn for load_kn in vehicle.axle_loads_kn),
        line_kn_m=0.0 if area is None else 1.0,
        gaps=() if area is None else (Gap(placed.lane.gap_m, 1.0),),
        whole=not placing.omit_relieving_axles,
    )
    return _Part(train, wheels * (factor * heaviest_kn / 2), surface.nothing if area is None else area)


def _merged(parts: Sequence[_Part]) -> list[_Part]:
    by_train: dict[Train, _Part] = {}
    for part in parts:
        same = by_train.get(part.train)
        by_train[part.train] = (
            _Part(part.train, same.wheels + part.wheels, same.area + part.area) if same else part
        )
    return list(by_train.values())
