"""The forces that stand without traffic: weight, prestress and the restraint of temperature."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from inventory.descriptions.girder import Girder
from inventory.descriptions.girder_damage import AnyGirderDamage

from ...arrays import Floats
from ...mechanics.beam import Places
from ...mechanics.restraint import between_supports, support_moments
from ...rule_set import RuleReader
from ..materials import concrete_modulus_mpa
from .layout import Layout
from .materials import Materials
from .sections import Concrete, check_places, concrete_at, with_places
from .stretches import ends_m
from .tendons import TendonState, tendons_at
from .weight import weight_on_simple_spans


@dataclass(frozen=True)
class Forces:
    """In one web. `v_kn` is without torsion.

    `t_knm` is the torque of the whole box, positive where it adds to this web's V. In a T-beam it is 0.
    """

    m_knm: Floats
    v_kn: Floats
    t_knm: Floats

    def __add__(self, other: "Forces") -> "Forces":
        return Forces(self.m_knm + other.m_knm, self.v_kn + other.v_kn, self.t_knm + other.t_knm)

    def __mul__(self, factor: float | Floats) -> "Forces":
        return Forces(self.m_knm * factor, self.v_kn * factor, self.t_knm * factor)

    @staticmethod
    def stacked(each: Sequence["Forces"]) -> "Forces":
        return Forces(*np.array([[one.m_knm, one.v_kn, one.t_knm] for one in each]).swapaxes(0, 1))


@dataclass(frozen=True)
class StandingForces:
    """Characteristic."""

    permanent: Forces
    # The part of it that a survey of the concrete does not cover. Nothing without such a survey.
    laid_on: Forces
    # The tendons' own forces on the concrete. Its V opposes that of the loads: V_net = V + primary.v_kn.
    primary: Forces
    # Positive.
    compression_kn: Floats
    secondary: Forces
    # Uncracked.
    top_warmer: Forces
    bottom_warmer: Forces


def standing_forces(
    girder: Girder,
    damage: Sequence[AnyGirderDamage],
    layout: Layout,
    materials: Materials,
    places: Places,
    rules: RuleReader,
) -> StandingForces:
    points, lengths_m = _gauss_points(_grid(girder, damage, layout))
    concrete = concrete_at(girder, layout, points.x_m)

    def restraint(free_knm: Floats) -> Forces:
        shape = (layout.cross_section.web_count, len(places.x_m))
        if not layout.is_continuous:
            return Forces(np.zeros(shape), np.zeros(shape), np.zeros(shape))
        moments = support_moments(layout.beam, points, lengths_m, free_knm)
        m_knm, v_kn = between_supports(layout.beam, moments, places)
        return Forces(m_knm + np.zeros(shape), v_kn + np.zeros(shape), np.zeros(shape))

    def weight(concrete_kn_m3: float) -> Forces:
        here, free = (
            Forces(*weight_on_simple_spans(girder, layout, concrete_kn_m3, at)) for at in (places, points)
        )
        return here + restraint(free.m_knm)

    permanent = weight(materials.unit_weight_kn_m3)
    tendons = tendons_at(girder, damage, layout, places)
    # The top lengthens, which bends a free span as a hogging moment would.
    rule = rules["girder.temperature"]
    stiffness_knm2 = (
        1000
        * concrete_modulus_mpa(materials.f_ck_mpa, rules)
        * np.average(concrete.inertia_m4, weights=lengths_m)
    )
    per_kelvin = restraint(
        np.full((1, len(lengths_m)), -stiffness_knm2 * rule["expansion"] / layout.cross_section.depth_m)
    )
    top_k, bottom_k = rule["box_k" if layout.cross_section.is_box else "t_beam_k"]
    return StandingForces(
        permanent=permanent,
        laid_on=weight(0.0) if girder.surveyed_unit_weight_kn_m3 else permanent * 0.0,
        primary=_primary(tendons, concrete_at(girder, layout, places.x_m)),
        compression_kn=tendons.horizontal_kn.sum(axis=0),
        secondary=restraint(_primary(tendons_at(girder, damage, layout, points), concrete).m_knm),
        top_warmer=per_kelvin * top_k,
        bottom_warmer=per_kelvin * -bottom_k,
    )


def _grid(girder: Girder, damage: Sequence[AnyGirderDamage], layout: Layout) -> Places:
    """Between its places everything is smooth."""
    marks_m = [x_m for each in (*(girder.thickenings or ()), *damage) for x_m in ends_m(each)]
    marks_m += [x_m for each in girder.tendons or () for x_m, _ in (each.profile_m or ())[::2]]
    return with_places(layout, check_places(girder, damage, layout), np.array(marks_m))


def _gauss_points(grid: Places) -> tuple[Places, Floats]:
    halves_m, middles_m = np.diff(grid.x_m) / 2, (grid.x_m[:-1] + grid.x_m[1:]) / 2
    x_m = middles_m[:, None] + halves_m[:, None] * np.array([-1, 1]) / np.sqrt(3)
    return Places(np.repeat(grid.span[:-1], 2), x_m.ravel()), np.repeat(halves_m, 2)


def _primary(tendons: TendonState, concrete: Concrete) -> Forces:
    m_knm = (tendons.horizontal_kn * (tendons.height_m - concrete.centroid_m)).sum(axis=0)
    return Forces(m_knm, (tendons.horizontal_kn * tendons.slope).sum(axis=0), np.zeros_like(m_knm))
