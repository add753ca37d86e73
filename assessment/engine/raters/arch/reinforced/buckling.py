"""How near a reinforced ring is to buckling in its plane. First-order forces hold only far from it."""

import numpy as np

from ....arrays import Floats
from ....outcome import Outcome
from ....result import FACTOR_CAP, message
from ....rule_set import RuleReader
from ..model import Model
from ..ring import Ring


def note_slenderness(model: Model, modulus_mpa: float, rules: RuleReader, outcome: Outcome) -> None:
    rule, safety = rules["arch.reinforced.buckling"], rules["arch.reinforced.safety"]["least"]
    share = max(buckling_share(model.ring, modulus_mpa, safety * each[0]) for each in model.permanent_forces)
    shown = {"share": min(share, FACTOR_CAP), "span_m": model.ring.shape.span_m}
    if share > rule["greatest_share"]:
        outcome.reasons.append(message("ring_too_slender", **shown, greatest=rule["greatest_share"]))
    elif share > rule["warning_share"]:
        outcome.warnings.append(message("ring_is_slender", **shown, growth=1 / (1 - share)))


def buckling_share(ring: Ring, modulus_mpa: float, n_kn: Floats) -> float:
    """The joints' normal forces over those at which the uncracked ring buckles between rigid supports.

    The voussoirs are rigid, and their rotations the unknowns. The joints are springs.
    """
    chords_m = np.diff(ring.joints.centre_m, axis=0)
    length_m = np.hypot(*chords_m.T)
    springs_knm = 1000 * modulus_mpa * ring.joints.depth_m**3 / 12 / np.convolve(length_m, [0.5, 0.5])
    springs_knm[list(ring.hinges)] = 0.0
    # The rotations that leave both springings in place.
    free = np.linalg.svd(chords_m.T)[2][2:].T
    kinks = np.diff(free, axis=0, prepend=0.0, append=0.0)
    bending = (kinks.T * springs_knm) @ kinks
    pushing = (free.T * (n_kn[:-1] + n_kn[1:]) / 2 * length_m) @ free
    return float(np.linalg.eigvals(np.linalg.solve(bending, pushing)).real.max())
