"""What loads do to the influence surfaces of one span."""

import numpy as np

from ...arrays import Floats, Ints
from ...loads.impact import governing_lengths_m, impact_factor
from ...mechanics.skew_plate import Cuts, Influences
from ...rule_set import RuleReader
from .cuts import shear_sections_m
from .mesh import felt_spans, span_plate
from .model import SlabModel

# Nodes along the road lie on multiples of this, as the usual axle spacings do.
NODE_STEP_M = 0.3


class Span:
    def __init__(self, model: SlabModel, index: int, rules: RuleReader) -> None:
        self.model, self.index = model, index
        self.plate = span_plate(model, index, shear_sections_m(model, rules))
        self.ends_m = model.supports_m[index : index + 2]
        square_m = [each_m * model.sine for each_m in model.spans_m]
        length_m = governing_lengths_m(rules, square_m, continuous=model.is_continuous)[index]
        self.impact = impact_factor(rules, length_m=length_m, cover_m=model.fill_m)
        self._reduction = rules["slab.wheel_reduction"]
        self._whole_m = self.plate.along.integrals(*self.plate.along.breaks_m[[0, -1], None])[0]
        self._weights_kn_m = self._weights_across()

    def standing(self, influences: Influences) -> Floats:
        """Own weight, surfacing with fill, caps, and a unit curvature: cuts × effects × 4."""
        permanent = self._whole_m @ influences.coefficients @ self._weights_kn_m.T
        return np.concatenate([permanent, influences.of_curvature[:, :, None]], axis=2)

    def patches(
        self, x_m: Floats, length_m: Floats | float, y_m: Floats, width_m: Floats | float
    ) -> tuple[Floats, Floats]:
        """Unit loads on patches, as weights on the plate's functions: y × x × along, and y × across.

        What spreads past a free edge stays on the slab. What spreads past an end goes to the abutment.
        """
        shifts_m, row = np.unique(self.model.shift_m(y_m), return_inverse=True)
        across = self.plate.across.means(y_m - width_m / 2, y_m + width_m / 2)
        return self.patches_along(x_m, length_m, shifts_m)[row], across

    def patches_along(self, x_m: Floats, length_m: Floats | float, shifts_m: Floats) -> Floats:
        s_m = x_m - shifts_m[:, None]
        integrals = self.plate.along.integrals(s_m - length_m / 2, s_m + length_m / 2)
        return np.asarray(integrals / np.reshape(length_m, (-1, 1)))

    def nearer_end(self, cuts: Cuts) -> Ints:
        return (cuts.s_m > sum(self.ends_m) / 2).astype(np.intp)

    def wheel_shares(self, x_m: Floats, y_m: Floats) -> Floats:
        """Of a wheel near a support, what counts for the shear there: y × x × ends.

        a_v runs to the wheel's centre, and under fill to the far side of its spread.
        """
        model, rule = self.model, self._reduction
        s_m = x_m - model.shift_m(y_m)[:, None]
        from_axis_m = model.sine * np.stack([s_m - self.ends_m[0], self.ends_m[1] - s_m], axis=2)
        a_v_m = from_axis_m - model.bearing_m / 2 + model.fill_spread_m
        shares = (a_v_m / (rule["within_d"] * model.depth_m)).clip(rule["least"], 1.0)
        is_beyond = (from_axis_m < 0) & [model.is_pier(self.index), model.is_pier(self.index + 1)]
        return np.where(is_beyond, 1.0, shares)

    def nodes_m(self, step_m: float, per_neighbour: int) -> Floats:
        """Along x, wherever a wheel on the carriageway is felt."""
        model, found = self.model, []
        shifts_m = model.shift_m(np.array([model.carriageway.left_m, model.carriageway.right_m]))
        for other in felt_spans(model, self.index):
            first_m = model.supports_m[other] + shifts_m.min() - model.spread_m
            last_m = model.supports_m[other + 1] + shifts_m.max() + model.spread_m
            count = per_neighbour if abs(other - self.index) == 1 else per_neighbour / 2
            coarse_m = NODE_STEP_M * max(round(model.spans_m[other] / count / NODE_STEP_M), 1)
            found.append(self.lattice_m(first_m, last_m, step_m if other == self.index else coarse_m))
        return np.unique(np.concatenate(found))

    def lattice_m(self, first_m: float, last_m: float, step_m: float) -> Floats:
        """It covers the stretch, and is counted from the span's middle so that symmetry holds."""
        middle_m = sum(self.ends_m) / 2
        low, high = (round((each_m - middle_m) / step_m, 6) for each_m in (first_m, last_m))
        return np.asarray((middle_m + step_m * np.arange(np.floor(low), np.ceil(high) + 1)).round(9))

    def _weights_across(self) -> Floats:
        model, across = self.model, self.plate.across
        weights, road = model.weights, model.carriageway
        limits_m = np.array([0.0, road.left_m, road.right_m, model.width_m])
        left, middle, right = across.integrals(limits_m[:-1], limits_m[1:])
        edges = across.at(limits_m[[0, -1]]).sum(axis=0)
        return np.array(
            [
                weights.own_kn_m2 * (left + middle + right),
                weights.fill_kn_m2 * (left + middle + right) + weights.surfacing_kn_m2 * middle,
                weights.caps_kn_m2 * (left + right) + weights.edge_kn_m * edges,
            ]
        )


def ordinates(coefficients: Floats, along: Floats, across: Floats) -> Floats:
    """y × x × surfaces, from coefficients that run across × along × surfaces."""
    rows = across @ coefficients.reshape(len(coefficients), -1)
    return np.asarray(along @ rows.reshape(len(across), *coefficients.shape[1:]))
