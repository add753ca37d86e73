"""Force and strain in a chord of a web with tendons, after Hars 2006, (4.54). Tension is positive."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


@dataclass(frozen=True)
class ChordSteel:
    """The force beyond the prestress grows with the strain along straight lines, kinked where steel yields.

    The last axis of `offset_kn` and `stiffness_kn` runs over these lines.
    """

    prestress_kn: Floats
    resistance_kn: Floats
    offset_kn: Floats
    stiffness_kn: Floats

    def force_kn(self, strain: float) -> Floats:
        lines_kn = self.offset_kn + self.stiffness_kn * strain
        return np.asarray(np.minimum(lines_kn.min(axis=-1), self.resistance_kn))

    def strain(self, force_kn: Floats) -> Floats:
        """Zero in compression. It has a meaning up to the resistance only."""
        strains = (force_kn[..., None] - self.offset_kn) / np.maximum(self.stiffness_kn, 1e-9)
        found: Floats = np.maximum(strains.max(axis=-1), 0.0)
        return found


def chord_steel(
    *,
    bars_mm2: Floats,
    f_yd_mpa: float,
    e_s_mpa: float,
    tendon_shares: Floats,
    tendon_forces_kn: Floats,
    bonded_mm2: Floats,
    f_pd_mpa: float,
    e_p_mpa: float,
) -> ChordSteel:
    """The last axis runs over the tendons. A share λ is 1 for a tendon in this chord and 0 in the other."""
    share = np.maximum(tendon_shares, 0.0)
    reserve_kn = share * np.maximum(bonded_mm2 * f_pd_mpa / 1000 - tendon_forces_kn, 0.0)
    yield_kn = np.concatenate([bars_mm2[..., None] * f_yd_mpa / 1000, reserve_kn], axis=-1)
    stiffness_kn = np.concatenate([bars_mm2[..., None] * e_s_mpa, share**2 * bonded_mm2 * e_p_mpa], -1) / 1000
    order = np.argsort(yield_kn / np.maximum(stiffness_kn, 1e-9), axis=-1)
    yield_kn, stiffness_kn = (np.take_along_axis(each, order, axis=-1) for each in (yield_kn, stiffness_kn))
    return ChordSteel(
        prestress_kn=(tendon_shares * tendon_forces_kn).sum(axis=-1),
        resistance_kn=yield_kn.sum(axis=-1),
        offset_kn=yield_kn.cumsum(axis=-1) - yield_kn,
        stiffness_kn=stiffness_kn[..., ::-1].cumsum(axis=-1)[..., ::-1],
    )


@dataclass(frozen=True)
class Chord:
    """`bending_kn` is M / d_v. `shear_kn` is the shear of all the walls whose struts pull on this chord."""

    steel: ChordSteel
    bending_kn: Floats
    shear_kn: Floats

    def force_kn(self, cot: Floats) -> Floats:
        return self.bending_kn - self.steel.prestress_kn + self.shear_kn * cot / 2

    def greatest_elastic_cot(self, plastic_strain: float) -> Floats:
        """Flatter struts would strain the chord beyond `plastic_strain`, or break it."""
        spare_kn = self.steel.force_kn(plastic_strain) + self.steel.prestress_kn - self.bending_kn
        return 2 * (spare_kn + 1e-6) / np.maximum(self.shear_kn, 1e-9)


def lever_arm_m(
    *, force_kn: Floats, d_m: Floats, f_cd_mpa: float, flange_m: Floats, flange_width_m: Floats, b_w_m: Floats
) -> Floats:
    """From the tension chord to the centre of a T-shaped stress block with this force: (5.40) and (5.44)."""
    area_m2 = force_kn / (1000 * f_cd_mpa)
    in_flange_m2 = np.minimum(area_m2, flange_width_m * flange_m)
    in_web_m = np.clip((area_m2 - in_flange_m2) / b_w_m, 0.0, np.maximum(d_m - flange_m, 0.0))
    moment_m3 = in_flange_m2**2 / (2 * flange_width_m) + b_w_m * in_web_m * (flange_m + in_web_m / 2)
    found: Floats = d_m - moment_m3 / np.maximum(in_flange_m2 + b_w_m * in_web_m, 1e-12)
    return found
