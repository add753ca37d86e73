"""All that the checks of a box girder or T-beam share.

Everything is **per web**: a box counts as two halves. Arrays run over webs, then sections, unless stated.
x runs from the first support, y from the deck's left edge, heights from the soffit. Sagging is positive, and
V = dM/dx.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from inventory.descriptions.girder import Girder
from inventory.descriptions.girder_damage import AnyGirderDamage

from ...arrays import Floats
from ...result import Step
from .forces import Forces, StandingForces
from .layout import Layout
from .materials import Factors, Materials
from .sections import Sections
from .steel import Steel
from .traffic import Extremes, section_extremes

# The first cases of `GirderModel.traffic`. The shears are those of a web, torsion included.
SAGGING, HOGGING, GREATEST_SHEAR, LEAST_SHEAR = range(4)


@dataclass(frozen=True)
class GirderModel:
    girder: Girder
    damage: tuple[AnyGirderDamage, ...]
    materials: Materials
    factors: Factors
    layout: Layout
    sections: Sections
    # What is left after damage.
    steel: Steel
    standing: StandingForces

    @cached_property
    def traffic(self) -> Mapping[str, Extremes[Forces]]:
        """For each load model, characteristic and with impact: cases × webs × sections."""
        shear = [0.0, 1.0, self.layout.shear_per_torque_1_m]
        plain = np.array([[1.0, 0.0, 0.0], [-1.0, 0.0, 0.0], shear, np.negative(shear)])[:, None]
        # A chord's force M / z + V · cot θ / 2 is greatest under none of these four. V takes the sign of
        # the standing shear, which it has to add to.
        section, standing = self.layout.cross_section, self.standing
        sign = np.copysign(0.5, (standing.permanent.v_kn + standing.primary.v_kn).sum(axis=0))
        pull = sign[:, None] * np.add(shear, [0.0, 0.0, section.is_box / (2 * section.box_height_m)])
        chords = plain[:2] / section.usual_effective_depth_m + pull
        weights = np.concatenate([np.broadcast_to(plain, (4, *pull.shape)), chords])
        return section_extremes(self.layout, self.sections.places, weights)

    @cached_property
    def without_traffic(self) -> Forces:
        """Design forces, secondary prestress included and primary not: states × webs × sections.

        `states` says what each holds. All of them must be tried.
        """
        standing = self.standing
        base = standing.secondary * self.factors.prestress
        found = [
            base
            + standing.permanent * state.permanent
            + standing.laid_on * state.laid_on
            + standing.top_warmer * state.top_warmer
            + standing.bottom_warmer * state.bottom_warmer
            for state in self.states
        ]
        return Forces.stacked(found)

    @cached_property
    def explained(self) -> dict[tuple[str | int, ...], list[Step]]:
        """Lines of the calculation that hold for every load model, kept so that they are written once."""
        return {}

    @cached_property
    def states(self) -> tuple["State", ...]:
        factors = self.factors
        warmer = [(factors.temperature, 0.0), (0.0, factors.temperature)]
        # No temperature at all lies between the two, and so never governs.
        temperatures = warmer if self.layout.is_continuous else [(0.0, 0.0)]
        adverse = (factors.own_weight, factors.permanent_adverse - factors.own_weight)
        return tuple(
            State(*weights, *temperature)
            for weights in (adverse, (factors.permanent_favourable, 0.0))
            for temperature in temperatures
        )

    def web_shear_kn(self, forces: Forces) -> Floats:
        """Shear and torsion together, with the lever arm between the slabs of the box."""
        return forces.v_kn + forces.t_knm * self.layout.shear_per_torque_1_m


@dataclass(frozen=True)
class State:
    """The factors on the standing forces of the same name."""

    permanent: float
    # On top of that on all permanent load.
    laid_on: float
    top_warmer: float
    bottom_warmer: float
