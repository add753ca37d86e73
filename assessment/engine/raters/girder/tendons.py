"""The tendons at each section, as damage has left them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from inventory.descriptions.girder import Girder
from inventory.descriptions.girder_damage import AnyGirderDamage, GirderTendonLoss, UngroutedDucts
from inventory.descriptions.girder_steel import Tendons

from ...arrays import Bools, Floats
from ...mechanics.beam import Places
from .layout import Layout
from .stretches import damaged, ends_m, on_webs, within


@dataclass(frozen=True)
class TendonState:
    """Arrays run over groups, webs, then sections. Where a group is absent, area, force and ducts are 0.

    Groups that follow each other along the girder share a row. Without tendons there is no row.
    """

    area_mm2: Floats
    # After losses.
    force_kn: Floats
    height_m: Floats
    # Positive where the tendon rises with x.
    slope: Floats
    grouted: Bools
    duct_diameter_mm: Floats
    # The sum of the group's ducts that lie side by side.
    ducts_width_mm: Floats
    plastic_duct: Bools

    @property
    def horizontal_kn(self) -> Floats:
        return np.asarray(self.force_kn / np.hypot(1, self.slope))

    @property
    def stress_mpa(self) -> Floats:
        return np.asarray(1000 * self.force_kn / np.maximum(self.area_mm2, 1e-9))


def tendons_at(
    girder: Girder, damage: Sequence[AnyGirderDamage], layout: Layout, places: Places
) -> TendonState:
    groups = girder.tendons or ()
    rows = _rows(groups)
    shape = (max(rows.values(), default=-1) + 1, layout.cross_section.web_count, len(places.x_m))
    state = TendonState(
        area_mm2=np.zeros(shape),
        force_kn=np.zeros(shape),
        height_m=np.full(shape, layout.cross_section.depth_m / 2),
        slope=np.zeros(shape),
        grouted=np.ones(shape, dtype=bool),
        duct_diameter_mm=np.zeros(shape),
        ducts_width_mm=np.zeros(shape),
        plastic_duct=np.zeros(shape, dtype=bool),
    )
    # A section at a support lies just inside its span, which matters where a tendon ends or has a kink.
    supports_m = layout.beam.supports_m
    x_m = places.x_m.clip(supports_m[places.span] + 1e-5, supports_m[places.span + 1] - 1e-5)
    for index, row in rows.items():
        group, profile_m = groups[index], np.array(groups[index].profile_m)
        there = np.flatnonzero(within(x_m, profile_m[0, 0], profile_m[-1, 0], supports_m[-1]))
        share, grouted = _after_damage(group, index + 1, damage, layout, x_m[there])
        state.height_m[row][:, there], state.slope[row][:, there] = along_profile(profile_m, x_m[there])
        state.area_mm2[row][:, there] = share * (group.count or 0) * (group.area_mm2 or 0)
        state.force_kn[row][:, there] = share * (group.count or 0) * (group.force_kn or 0)
        state.grouted[row][:, there] = grouted
        state.duct_diameter_mm[row][:, there] = group.duct_diameter_mm or 0
        state.ducts_width_mm[row][:, there] = (group.duct_diameter_mm or 0) * (group.side_by_side or 1)
        state.plastic_duct[row][:, there] = group.duct == "plastic"
    return state


def along_profile(profile_m: Floats, x_m: Floats) -> tuple[Floats, Floats]:
    """Height and slope on parabolas through each three points."""
    first = 2 * np.searchsorted(profile_m[2:-1:2, 0], x_m)
    (x_0, z_0), (x_1, z_1), (x_2, z_2) = (profile_m[first + step].T for step in range(3))
    chord = (z_1 - z_0) / (x_1 - x_0)
    bend = ((z_2 - z_1) / (x_2 - x_1) - chord) / (x_2 - x_0)
    return z_0 + (x_m - x_0) * (chord + bend * (x_m - x_1)), chord + bend * (2 * x_m - x_0 - x_1)


def _rows(groups: Sequence[Tendons]) -> dict[int, int]:
    """So that the arrays of a long bridge, built span by span, grow only with its length."""
    rows, free_from_m = {}, list[float]()
    reaches = [
        (each.profile_m[0][0], each.profile_m[-1][0], i) for i, each in enumerate(groups) if each.profile_m
    ]
    for start_m, end_m, index in sorted(reaches):
        row = next((row for row, x_m in enumerate(free_from_m) if x_m <= start_m), len(free_from_m))
        free_from_m[row : row + 1] = [end_m]
        rows[index] = row
    return rows


def _after_damage(
    group: Tendons, number: int, damage: Sequence[AnyGirderDamage], layout: Layout, x_m: Floats
) -> tuple[Floats, Bools]:
    """The share of the steel that is left, and where it is grouted: webs × places."""
    shape = (layout.cross_section.web_count, len(x_m))
    voids = [each for each in damage if isinstance(each, UngroutedDucts) and each.group in (None, number)]
    grouted = np.full(shape, bool(group.grouted))
    for void in voids:
        grouted &= ~damaged(void, layout, x_m)
    share, profile_m = np.ones(shape), group.profile_m or ((0.0, 0.0),)
    for loss in damage:
        if isinstance(loss, GirderTendonLoss) and loss.acts_on("girder") and loss.group in (None, number):
            for web in np.flatnonzero(on_webs(loss, layout)):
                empty_m = [ends_m(void) for void in voids if on_webs(void, layout)[web]]
                if not group.grouted:
                    empty_m.append((profile_m[0][0], profile_m[-1][0]))
                slack = within(x_m, *_slack_m(ends_m(loss), empty_m), layout.beam.supports_m[-1])
                share[web] *= 1 - (loss.fraction or 0.0) * slack
    return share, grouted


def _slack_m(broken_m: tuple[float, float], empty_m: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """Broken steel anchors again only in grout, so it is lost as far as its duct is empty."""
    start_m, end_m = broken_m
    for _ in empty_m:
        for from_m, to_m in empty_m:
            if from_m <= end_m and to_m >= start_m:
                start_m, end_m = min(start_m, from_m), max(end_m, to_m)
    return start_m, end_m
