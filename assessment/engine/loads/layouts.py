"""The positions across the road that are tried for the lanes."""

from collections.abc import Sequence
from itertools import permutations

import numpy as np

from ..arrays import Floats
from .lanes import Band, lane_width_m, main_lane_play_m
from .models import Traffic

# A whole number of steps to a lane, so that neighbouring lanes meet the same positions.
_STEPS_PER_LANE = 12


def lane_centres_m(
    traffic: Traffic,
    carriageway: Band,
    jumps_m: Sequence[float],
    *,
    wheels_at_m: Sequence[float] = (),
    against_kerb: bool = False,
) -> Floats:
    """Layouts × lanes. The lanes lie side by side in every order; NaN leaves one away.

    Where the surface jumps across the road, each wheel is also put against the jump from either side.
    Each wheel of the main lane is also centred on `wheels_at_m`. With `against_kerb` the
    main vehicle goes on until it touches the kerb, unless the lanes are notional ones, which stay whole.
    """
    width_m, count = lane_width_m(traffic, carriageway), len(traffic.lanes)
    free_m = main_lane_play_m(traffic, carriageway)
    steps = int(free_m / width_m * _STEPS_PER_LANE + 1e-9)
    main_m = [
        carriageway.centre_m
        + np.append(np.arange(-steps, steps + 1) * width_m / _STEPS_PER_LANE, [-free_m, free_m])
    ]
    for index, lane in enumerate(traffic.lanes):
        vehicle = lane.vehicle
        edges_m = (
            np.add.outer(
                [-vehicle.track_m, vehicle.track_m], [-vehicle.contact_width_m, vehicle.contact_width_m]
            )
            / 2
        )
        main_m += [np.add.outer(jumps_m, edges_m + side * index * width_m).ravel() for side in (-1, 1)]
    main = traffic.lanes[0].vehicle
    main_m.append(np.add.outer(wheels_at_m, [-main.track_m / 2, main.track_m / 2]).ravel())
    if against_kerb and traffic.placing.halved_from_m is None:
        free_m = main_lane_play_m(traffic, carriageway, against_kerb=True)
        main_m.append(carriageway.centre_m + np.array([-free_m, free_m]))
    centres_m = np.unique(np.concatenate(main_m).round(9))
    centres_m = centres_m[np.abs(centres_m - carriageway.centre_m) <= free_m + 1e-8]
    # Only a lane whose vehicle acts whole can relieve, and is then better left away.
    counts = [count] if traffic.placing.omit_relieving_axles else range(1, count + 1)
    slots = [
        [*np.subtract(order, order[0]), *[np.nan] * (count - used)]
        for used in counts
        for order in permutations(range(used))
    ]
    return np.asarray((centres_m[:, None, None] + width_m * np.array(slots)).reshape(-1, count).round(9))
