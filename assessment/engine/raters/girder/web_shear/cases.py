"""Every combination of load model, traffic position, standing forces, web and section."""

from dataclasses import dataclass, field

import numpy as np

from ....arrays import Bools, Floats, Ints
from ....rule_set import RuleReader
from ..forces import Forces
from ..limit_search import selected
from ..model import GirderModel
from ..screening import hanging_webs
from .methods import Loaded
from .places import Basis, Places, read_basis, read_places


@dataclass(frozen=True)
class Cases:
    """`standing` and `traffic` are design values of the web's shear, its moment and a flange's shear."""

    basis: Basis
    places: Places
    # Load models, traffic positions, states, webs, sections.
    shape: tuple[int, ...]
    standing: Floats
    traffic: Floats
    load_model: Ints
    place: Ints
    # For each section, the one whose forces it takes.
    source: Ints
    # Closer to a support the chords gain no more than the moment there gives them, which bending checks.
    has_chord_check: Bools
    # Sections with their own forces come first, so that of equal results theirs is reported.
    order: Ints
    _single: dict[int, Places] = field(default_factory=dict)

    def forces(self, index: Ints, factors: Floats | float) -> tuple[Floats, Ints]:
        """With the index of each case in `places`, which depends on the face that is stretched."""
        forces = self.standing.take(index, axis=1) + factors * self.traffic.take(index, axis=1)
        return forces, self.place[index] + (forces[1] < 0) * (self.shape[3] * self.shape[4])

    def one(self, index: int, factor: float) -> Loaded:
        """A single case. Its place is remembered, since most load models share a few."""
        forces, places = self.forces(np.array([index]), factor)
        if (place := int(places[0])) not in self._single:
            self._single[place] = selected(self.places, place)
        return Loaded(self.basis, self._single[place], *forces[:, 0])

    def loaded(self, forces: Floats, place: Ints) -> Loaded:
        return Loaded(self.basis, selected(self.places, place), *forces)


def read_cases(model: GirderModel, rules: RuleReader) -> Cases:
    section = model.layout.cross_section
    direct_m = np.full(len(model.layout.beam.supports_m), section.usual_effective_depth_m)
    reach_m = direct_m.copy()
    # Only a bearing under the web lets near loads go straight into it: DIN EN 1992-1-1/NA, 6.2.1 (8).
    for index, support in enumerate(model.girder.supports or ()):
        if hanging_webs(model, index).any():
            thickness_m = support.cross_girder.thickness_m if support.cross_girder else None
            reach_m[index] = min((thickness_m or 0.0) / 2, direct_m[index])
    source = _sources(model, reach_m)
    is_near_support = source != _sources(model, direct_m)

    def walls(forces: Forces) -> Floats:
        flange_kn = forces.t_knm / (2 * section.box_height_m)
        return np.array([model.web_shear_kn(forces), forces.m_knm, flange_kn])[..., source]

    scaled = [walls(each.forces) * model.factors.traffic[name] for name, each in model.traffic.items()]
    standing, traffic = np.broadcast_arrays(
        walls(model.without_traffic)[:, None, None], np.stack(scaled, axis=1)[:, :, :, None]
    )
    shape = standing.shape[1:]
    load_model, _, _, web, at = np.indices(shape).reshape(5, -1)
    return Cases(
        basis=read_basis(model, rules),
        places=read_places(model, rules, source, is_near_support),
        shape=shape,
        standing=standing.reshape(3, -1),
        traffic=traffic.reshape(3, -1),
        load_model=load_model,
        place=web * len(source) + at,
        source=source,
        has_chord_check=~is_near_support[at],
        order=np.argsort(source[at] != at, kind="stable"),
    )


def _sources(model: GirderModel, reach_m: Floats) -> Ints:
    """Within `reach_m` of a support the outermost section stands for all, elsewhere each for itself."""
    sections, supports_m = model.sections, model.layout.beam.supports_m
    span, source = sections.places.span, np.arange(len(sections.x_m))
    is_far_half = sections.x_m > (supports_m[span] + supports_m[span + 1]) / 2
    is_near = sections.from_support_m <= reach_m[span + is_far_half] + 1e-3
    for start, end in zip(sections.span_starts, sections.span_ends + 1, strict=True):
        for far, outermost in ((False, -1), (True, 0)):
            near = start + np.flatnonzero(is_near[start:end] & (is_far_half[start:end] == far))
            source[near] = near[outermost]
    return source
