"""How wheels count for shear: unspread, reduced near a web, and clear of the section (BASt B 181, 4.1)."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ....arrays import Floats
from ....checks.deck_slab import near_web_factor
from ....loads.models import Traffic
from ....result import Step
from ....rule_set import RuleReader
from .cuts import ShearCut, face_depth_m
from .inputs import Deck
from .slab import Slab
from .structure import SolvedDeck
from .sweep import Sweep, Wheels

_TOUCHING_M = 1e-5
# A reduced wheel does its worst with its edge about this far from the section.
_PEAK_M = 0.025


def shear_sweep(
    deck: Deck, solved: SolvedDeck, cuts: Sequence[ShearCut], impact: Step, rules: RuleReader
) -> Sweep:
    at_m, within_d = [cut.y_m for cut in cuts], rules["deck.wheel_reduction_within_d"]
    wheels = Wheels(
        spread_m=0.0,
        shares=partial(_wheel_shares, deck.slab, cuts, within_d),
        centres_m=partial(_critical_wheels_m, deck.slab, cuts, within_d),
        against_kerb=rules["deck.wheels_against_kerb"],
    )
    return Sweep(deck, solved.shear(at_m, [cut.reach.side for cut in cuts]), at_m, wheels, impact)


def _wheel_shares(
    slab: Slab, cuts: Sequence[ShearCut], within_d: float, centres_m: Floats, width_m: float
) -> Floats:
    """β, or 0 for a wheel in a cut's clear strip: wheels × cuts."""
    webs_m, shares = np.array(slab.webs_m), {}
    for reach in dict.fromkeys(cut.reach for cut in cuts):
        beta = near_web_factor(
            centre_m=centres_m,
            contact_width_m=width_m,
            webs_m=webs_m,
            d_m=face_depth_m(slab, reach),
            reach_in_d=within_d,
        )
        if len(webs_m) > 2:
            # The slab also hands load from web to web, so only a wheel next to this face is relieved by it.
            distance_m = reach.side * (centres_m - reach.face_m)
            beta = np.where((distance_m > -width_m / 2) & (distance_m <= reach.length_m), beta, 1.0)
        shares[reach] = beta
    y_m, side, clear_m = np.array([(cut.y_m, cut.reach.side, cut.clear_m) for cut in cuts]).T
    beyond_m = side * (centres_m[:, None] - y_m)
    is_in_strip = (clear_m > 0) & (beyond_m > -width_m / 2) & (beyond_m < clear_m + width_m / 2 - _TOUCHING_M)
    return np.where(is_in_strip, 0.0, np.array([shares[cut.reach] for cut in cuts]).T)


def _critical_wheels_m(
    slab: Slab, cuts: Sequence[ShearCut], within_d: float, traffic: Traffic
) -> list[float]:
    """The report's load positions, at the end of the clear strip or where β reaches 1, and nearer ones."""
    main, centres_m = traffic.lanes[0].vehicle, []
    for cut in cuts:
        reach = cut.reach
        full_m = within_d * face_depth_m(slab, reach)
        nearest_m = reach.distance_m(cut.y_m) + (cut.clear_m or _PEAK_M)
        edges_m = [nearest_m, full_m] if full_m > nearest_m else [nearest_m]
        centres_m += [reach.y_m(edge_m + main.contact_width_m / 2) for edge_m in edges_m]
        if len(traffic.lanes) > 1 and cut.name != "further":
            # The second lane's wheel is the nearest, and the main lane follows beyond it.
            gap_m = traffic.placing.lane_width_m - main.track_m
            centres_m.append(reach.y_m(nearest_m + traffic.lanes[1].vehicle.contact_width_m / 2 + gap_m))
    return centres_m
