"""A right deck of strips side by side on one simple span: an orthotropic plate, or a row of hinged beams.

It solves K_x·w_xxxx + 4C·w_xxyy + K_y·w_yyyy = p by a sine series along the span. Across it each strip stays
straight, as a girder's section does, and the bending stiffness K_y acts in the joints.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats

# Harmonics for each strip width in the span.
_HARMONICS_PER_WIDTH = 6


@dataclass(frozen=True)
class Plate:
    span_m: float
    # For each strip, from the left: its width, its E·I and its G·I_T.
    widths_m: Floats
    bending: Floats
    torsion: Floats
    # For each joint between two strips: K_y, which is 0 for a hinge, and whether it passes shear.
    transverse: Floats
    joined: Bools


@dataclass(frozen=True)
class Harmonics:
    plate: Plate
    # Both edges and the middle of each strip. An edge stands twice where the joint passes no shear.
    y_m: Floats
    wave_numbers: Floats
    # A unit load at each y, as each strip's share of the moment, and as its torque: waves × y × strips.
    shares: Floats
    torques: Floats
    # The shares that the series tends to.
    final_shares: Floats


def solve(plate: Plate) -> Harmonics:
    widths_m, count = plate.widths_m, len(plate.widths_m)
    left = np.arange(count) + np.concatenate([[0], np.cumsum(~plate.joined)])
    freedoms = np.eye(left[-1] + 2)
    deflection = (freedoms[left] + freedoms[left + 1]) / 2
    rotation = (freedoms[left + 1] - freedoms[left]) / widths_m[:, None]
    kink = np.diff(rotation, axis=0)

    def stiffness(strain: Floats, rigidity: Floats) -> Floats:
        return np.asarray(strain.T @ (rigidity[:, None] * strain))

    along = stiffness(deflection, plate.bending) + stiffness(rotation, plate.bending * widths_m**2 / 12)
    across = stiffness(kink, plate.joined * plate.transverse / ((widths_m[:-1] + widths_m[1:]) / 2))
    harmonics = int(_HARMONICS_PER_WIDTH * plate.span_m / widths_m.max()) + 20
    k = (np.arange(1, harmonics + 1) * np.pi / plate.span_m)[:, None, None]
    # Divided by k⁴, so that it tends to `along`.
    flexibility = np.linalg.inv(along + stiffness(rotation, plate.torsion) / k**2 + across / k**4)

    edges_m = np.concatenate([[0.0], np.cumsum(widths_m)])
    own_left_edge = np.concatenate([[True], ~plate.joined])
    nodes = [
        (
            edges_m[strip] + part * widths_m[strip],
            (1 - part) * freedoms[left[strip]] + part * freedoms[left[strip] + 1],
        )
        for strip in range(count)
        for part in (0.0, 0.5, 1.0)[not own_left_edge[strip] :]
    ]
    y_m, loads = (np.array(values) for values in zip(*nodes, strict=True))
    return Harmonics(
        plate=plate,
        y_m=y_m.round(9),
        wave_numbers=k.ravel(),
        shares=loads @ flexibility @ deflection.T * plate.bending,
        torques=loads @ flexibility @ rotation.T * plate.torsion / k**3,
        final_shares=loads @ np.linalg.solve(along, deflection.T) * plate.bending,
    )


def moment_surfaces(series: Harmonics, x_m: Floats, section_m: float) -> Floats:
    """Each strip's sagging moment at the section, from a unit load at each node: y × x × strips."""
    k, span_m = series.wave_numbers, series.plate.span_m
    beam = np.minimum(x_m, section_m) - x_m * section_m / span_m
    return _shared(series, x_m, beam, np.sin(k * section_m) / k**2)


def shear_surfaces(series: Harmonics, x_m: Floats, section_m: float) -> Floats:
    """Each strip's own shear, dM/dx. Of two nodes at the section, the first lies to its left."""
    is_left = (x_m < section_m) | np.append(np.diff(x_m) == 0, False) & (x_m == section_m)
    k = series.wave_numbers
    return _shared(series, x_m, 1 - x_m / series.plate.span_m - is_left, np.cos(k * section_m) / k)


def torsion_surfaces(series: Harmonics, x_m: Floats, section_m: float) -> Floats:
    return _summed(series, x_m, series.torques, np.cos(series.wave_numbers * section_m))


def _shared(series: Harmonics, x_m: Floats, beam: Floats, at_section: Floats) -> Floats:
    """The beam's own line holds the kink or jump exactly, and leaves a series that converges fast."""
    rest = _summed(series, x_m, series.shares - series.final_shares, at_section)
    return rest + series.final_shares[:, None, :] * beam[:, None]


def _summed(series: Harmonics, x_m: Floats, terms: Floats, at_section: Floats) -> Floats:
    waves = 2 / series.plate.span_m * np.sin(np.outer(x_m, series.wave_numbers)) * at_section
    return np.asarray(waves @ terms.transpose(1, 0, 2))
