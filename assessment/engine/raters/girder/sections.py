"""The sections that are checked, and the concrete at each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from inventory.descriptions.girder import Girder
from inventory.descriptions.girder_damage import AnyGirderDamage

from ...arrays import Floats, Ints
from ...mechanics import beam as beams
from ...mechanics.beam import Places
from ...rule_set import RuleReader
from .layout import CrossSection, Layout
from .stretches import ends_m, within
from .tendons import along_profile

PARTS = 20
# Something that changes in a step is checked this far to each side of it.
_ASIDE_M = 0.005


@dataclass(frozen=True)
class Concrete:
    """The gross section shared equally among the webs. Arrays run over places."""

    web_thickness_m: Floats
    bottom_slab_m: Floats
    area_m2: Floats
    centroid_m: Floats
    inertia_m4: Floats


@dataclass(frozen=True)
class Sections:
    """Ordered by x. Each span has both of its ends, so an inner support has two sections."""

    places: Places
    concrete: Concrete
    # Effective, web included: webs × sections. Without a bottom slab, the web's thickness.
    top_width_m: Floats
    bottom_width_m: Floats
    # The thinnest part of the deck within the effective width: webs × sections.
    top_thickness_m: Floats
    # To the axis of the nearest support.
    from_support_m: Floats

    @property
    def x_m(self) -> Floats:
        return self.places.x_m

    @property
    def span_starts(self) -> Ints:
        return np.flatnonzero(np.diff(self.places.span, prepend=-1))

    @property
    def span_ends(self) -> Ints:
        return np.flatnonzero(np.diff(self.places.span, append=-1))


def check_places(girder: Girder, damage: Sequence[AnyGirderDamage], layout: Layout) -> Places:
    """Equal parts, 0.9 h from each support, the faces of its cross-girder, and wherever something changes."""
    supports_m, d_m = layout.beam.supports_m, layout.cross_section.usual_effective_depth_m
    marks_m = [*_changes_m(girder, damage), *(supports_m - d_m), *(supports_m + d_m)]
    for x_m, support in zip(supports_m, girder.supports or (), strict=False):
        if support.cross_girder and (thickness_m := support.cross_girder.thickness_m):
            marks_m += [x_m - thickness_m / 2, x_m + thickness_m / 2]
    return with_places(layout, beams.divided(layout.beam, PARTS), np.array(marks_m))


def with_places(layout: Layout, places: Places, x_m: Floats) -> Places:
    """Adds those of `x_m` that lie on the girder and are new."""
    x_m = np.unique(x_m.round(4))
    x_m = x_m[(x_m > 0) & (x_m < layout.beam.supports_m[-1])]
    after = np.searchsorted(places.x_m, x_m)
    is_new = np.minimum(places.x_m[after] - x_m, x_m - places.x_m[after - 1]) > _ASIDE_M / 5
    both = beams.combined(places, beams.places_at(layout.beam, x_m[is_new]))
    order = np.lexsort((both.x_m, both.span))
    return Places(both.span[order], both.x_m[order])


def _changes_m(girder: Girder, damage: Sequence[AnyGirderDamage]) -> Iterator[float]:
    stretches = (*(girder.thickenings or ()), *(girder.stirrups or ()), *damage)
    steps_m = [x_m for stretch in stretches for x_m in ends_m(stretch)]
    profiles = [tendons.profile_m for tendons in girder.tendons or () if tendons.profile_m]
    steps_m += [profile[end][0] for profile in profiles for end in (0, -1)]
    steps_m += [x_m for profile in profiles for x_m in _kinks_m(np.array(profile))]
    steps_m += [each.x_m for each in girder.span_cross_girders or () if each.x_m is not None]
    yield from (x_m + side * _ASIDE_M for x_m in steps_m for side in (-1, 1))
    # However short a damaged stretch is, one section lies in it.
    yield from ((each.from_m + each.to_m) / 2 for each in damage if each.from_m and each.to_m)
    yield from (x_m for bars in girder.bars or () for x_m in ends_m(bars))


def _kinks_m(profile_m: Floats) -> Floats:
    """Where two parabolas meet at an angle, the tendon's shear jumps."""
    x_m = profile_m[2:-1:2, 0]
    before, behind = (along_profile(profile_m, x_m + aside_m)[1] for aside_m in (-1e-6, 1e-6))
    return np.asarray(x_m[np.abs(behind - before) > 0.002])


def make_sections(girder: Girder, layout: Layout, places: Places, rules: RuleReader) -> Sections:
    section, supports_m = layout.cross_section, layout.beam.supports_m
    concrete = concrete_at(girder, layout, places.x_m)
    rule, length_m = rules["girder.effective_width"], _zero_moment_lengths_m(layout, places, rules)

    def effective_m(width_m: float) -> Floats:
        """EN 1992-1-1, Eq. (5.7a/b)."""
        found_m = rule["of_width"] * width_m + rule["of_length"] * length_m
        return np.asarray(np.minimum(np.minimum(found_m, rule["most_of_length"] * length_m), width_m))

    outer_m, inner_m = effective_m(section.cantilever_m), effective_m(section.clear_span_m / 2)
    y_m, thickness_m = section.deck_profile_m
    outer_thickness_m = np.interp(section.cantilever_m - outer_m, y_m, thickness_m)
    inner_thickness_m = np.interp(section.cantilever_m + section.web_thickness_m + inner_m, y_m, thickness_m)
    is_edge = np.isin(np.arange(section.web_count), [0, section.web_count - 1])[:, None]
    bottom_m = section.web_thickness_m + inner_m if section.is_box else 0.0
    return Sections(
        places=places,
        concrete=concrete,
        top_width_m=np.maximum(
            section.web_thickness_m + inner_m + np.where(is_edge, outer_m, inner_m), concrete.web_thickness_m
        ),
        bottom_width_m=np.tile(np.maximum(bottom_m, concrete.web_thickness_m), (section.web_count, 1)),
        top_thickness_m=np.where(
            is_edge, np.minimum(outer_thickness_m, inner_thickness_m), inner_thickness_m
        ),
        from_support_m=np.minimum(
            places.x_m - supports_m[places.span], supports_m[places.span + 1] - places.x_m
        ),
    )


def _zero_moment_lengths_m(layout: Layout, places: Places, rules: RuleReader) -> Floats:
    """l_0 of EN 1992-1-1, Fig. 5.2. That of a pier holds in the quarter of the span next to it."""
    spans_m, span = np.array(layout.beam.spans_m), places.span
    if not layout.is_continuous:
        return np.asarray(spans_m[span])
    rule, last = rules["girder.effective_width"], len(spans_m) - 1
    in_span_m = np.where((span == 0) | (span == last), rule["end_span"], rule["inner_span"]) * spans_m[span]
    fraction = (places.x_m - layout.beam.supports_m[span]) / spans_m[span]
    neighbour = span + np.where(fraction < 0.5, -1, 1)
    at_pier = (np.abs(fraction - 0.5) > 0.25 + 1e-9) & (neighbour >= 0) & (neighbour <= last)
    over_pier_m = rule["pier"] * (spans_m[span] + spans_m[neighbour.clip(0, last)])
    return np.asarray(np.where(at_pier, over_pier_m, in_span_m))


def concrete_at(girder: Girder, layout: Layout, x_m: Floats) -> Concrete:
    section = layout.cross_section
    web_m, slab_m = np.full(len(x_m), section.web_thickness_m), np.full(len(x_m), section.bottom_slab_m)
    for thickening in girder.thickenings or ():
        inside = within(x_m, *ends_m(thickening), layout.beam.supports_m[-1])
        web_m[inside] = thickening.web_thickness_m or web_m[inside]
        slab_m[inside] = thickening.bottom_slab_thickness_m or slab_m[inside]
    return concrete_of(section, web_m, slab_m)


def concrete_of(section: CrossSection, web_m: Floats, slab_m: Floats) -> Concrete:
    area_m2, first_m3, second_m4 = _moments_of_area(section, web_m, slab_m) / section.web_count
    return Concrete(web_m, slab_m, area_m2, first_m3 / area_m2, second_m4 - first_m3**2 / area_m2)


def _moments_of_area(section: CrossSection, web_m: Floats, slab_m: Floats) -> Floats:
    """∫ z^k dA about the soffit, for k = 0, 1, 2. A box thickens inwards."""
    y_m, thickness_m = section.deck_profile_m
    powers = np.array([[1.0], [2.0], [3.0]])
    # Simpson's rule is exact on each straight piece.
    underside_m = section.depth_m - thickness_m
    middles_m = (underside_m[:-1] + underside_m[1:]) / 2
    means = (underside_m[:-1] ** powers + 4 * middles_m**powers + underside_m[1:] ** powers) / 6
    deck = ((section.depth_m**powers - means) @ np.diff(y_m))[:, None]
    webs = section.web_count * web_m * (section.depth_m - section.web_face_thickness_m) ** powers
    slab = (section.web_spacing_m + section.web_thickness_m - 2 * web_m) * slab_m**powers
    return np.asarray((deck + webs + slab) / powers)
