"""The strip model of a deck, solved once for all its cuts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....mechanics.folded_plate import Beams, Cell, CrossSection, Influence, deck_influence
from ..layout import CrossSection as Shape
from .inputs import Deck


@dataclass(frozen=True)
class SolvedDeck:
    influences: tuple[Influence, ...]
    shear_at_m: tuple[float, ...]
    moment_at_m: tuple[float, ...]

    def shear(self, at_m: Sequence[float], signs: Sequence[int]) -> list[Influence]:
        """For each substitute span."""
        return self._chosen([self.shear_at_m.index(y_m) for y_m in at_m], signs)

    def moment(self, at_m: Sequence[float], signs: Sequence[int]) -> list[Influence]:
        return self._chosen([len(self.shear_at_m) + self.moment_at_m.index(y_m) for y_m in at_m], signs)

    def _chosen(self, cuts: Sequence[int], signs: Sequence[int]) -> list[Influence]:
        return [
            replace(each, amplitudes=each.amplitudes[:, :, cuts] * np.array(signs))
            for each in self.influences
        ]


def solve_deck(
    deck: Deck, shear_at_m: Sequence[float], moment_at_m: Sequence[float], poisson: float
) -> SolvedDeck:
    slab, shape = deck.slab, deck.slab.shape
    # Stiff webs draw shear and hogging, and soft ones sagging.
    variants: list[tuple[float, Cell | Beams]] = (
        [(deck.spans_m[0], Cell(shape.box_height_m, shape.web_thickness_m, shape.bottom_slab_m))]
        if shape.is_box
        else [
            (deck.spans_m[0], _beams(shape, with_slab=True)),
            (deck.spans_m[-1], _beams(shape, with_slab=False)),
        ]
    )
    y_m, thickness_m = slab.outline
    shear, moment = tuple(dict.fromkeys(shear_at_m)), tuple(dict.fromkeys(moment_at_m))
    found = []
    for span_m, below in variants:
        section = CrossSection(tuple(y_m), tuple(thickness_m), slab.webs_m, below, poisson)
        found.append(deck_influence(section, span_m, shear_at_m=shear, moment_at_m=moment))
    return SolvedDeck(tuple(found), shear, moment)


def _beams(shape: Shape, *, with_slab: bool) -> Beams:
    """Each web bends with its share of the slab, and twists as a rectangle or, after B 181, as a T."""
    borders_m = np.concatenate([[0.0], shape.webs_y_m[:-1] + shape.web_spacing_m / 2, [shape.width_m]])
    inertias_m4, of_slab_m4 = [], []
    for axis_m, left_m, right_m in zip(shape.webs_y_m, borders_m[:-1], borders_m[1:], strict=True):
        ends_m = np.union1d(
            np.linspace(left_m, right_m, 200), axis_m + np.array([-0.5, 0.5]) * shape.web_thickness_m
        )
        y_m, widths_m = (ends_m[1:] + ends_m[:-1]) / 2, np.diff(ends_m)
        in_web = np.abs(y_m - axis_m) < shape.web_thickness_m / 2
        depths_m = np.where(in_web, shape.depth_m, np.interp(y_m, *shape.deck_profile_m))
        area, first, second = (widths_m @ depths_m**power / power for power in (1, 2, 3))
        inertias_m4.append(float(second - first**2 / area))
        of_slab_m4.append(float(widths_m @ (depths_m**3 * ~in_web)) / 3)
    short_m, long_m = sorted((shape.web_thickness_m, shape.depth_m))
    # Saint-Venant's constant of a rectangle, in Roark's approximation.
    ratio = short_m / long_m
    of_web_m4 = long_m * short_m**3 * (1 / 3 - 0.21 * ratio * (1 - ratio**4 / 12))
    return Beams(tuple(inertias_m4), of_web_m4 + with_slab * max(of_slab_m4))
