"""The screening of every support, and what the drawings show where a web has no bearing."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from inventory.descriptions.base import Description
from inventory.descriptions.girder_damage import GirderDamage, GirderShearCracks, Member, SteelLoss
from inventory.descriptions.girder_support import CrossGirder, Support

from ....arrays import Bools, Floats
from ....outcome import Outcome
from ....result import Condition, message
from ....rule_set import RuleReader
from ..model import GirderModel
from ..screening import hanging_webs, to_nearest_bearing_m
from ..stretches import ends_m

# A single bearing farther from the axis twists the girder, which the model does not know.
_CENTRAL_M = 0.01
_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Site:
    """A support with a web beside its bearings, and with all that the checks need. Arrays run over webs."""

    model: GirderModel
    index: int
    support: Support
    cross_girder: CrossGirder
    depth_m: float
    thickness_m: float
    edge_m: float
    # 0 for a web that stands on a bearing.
    to_bearing_m: Floats
    is_indirect: Bools

    @property
    def x_m(self) -> float:
        return float(self.model.layout.beam.supports_m[self.index])

    @property
    def is_end(self) -> bool:
        """Of a girder: simple spans end on every support."""
        return not self.model.layout.is_continuous or self.index in (0, len(self.model.layout.beam.spans_m))

    @property
    def lever_arm_m(self) -> float:
        return self.depth_m - 2 * self.edge_m

    def touches(self, damage: GirderDamage, web: int | None = None, reach_m: float = 0.0) -> bool:
        (start_m, end_m), reach_m = ends_m(damage), max(reach_m, self.thickness_m / 2)
        is_along = start_m <= self.x_m + reach_m and end_m >= self.x_m - reach_m
        return is_along and (web is None or damage.web in (None, web + 1))

    def share_left(
        self,
        kind: type[SteelLoss],
        member: Member,
        web: int | None = None,
        face: str | None = None,
        reach_m: float = 0.0,
    ) -> float:
        """Steel of no one face, such as the bars in a web, suffers with a loss on either face."""
        share = 1.0
        for loss in self.model.damage:
            is_here = isinstance(loss, kind) and loss.acts_on(member) and self.touches(loss, web, reach_m)
            if is_here and (face is None or getattr(loss, "face", None) in (None, face)):
                share *= 1 - (getattr(loss, "fraction", None) or 0.0)
        return share


def entered(value: _Value | None) -> _Value:
    """A field without which there would be no `Site`."""
    assert value is not None
    return value


def screen(model: GirderModel, rules: RuleReader, outcome: Outcome) -> Iterator[Site]:
    """Yields the supports that need checks and can have them."""
    if model.girder.supports is None:
        outcome.lack("structure.supports")
    for index, support in enumerate(model.girder.supports or ()):
        hangs = hanging_webs(model, index)
        is_direct = None if support.bearings_y_m is None else not hangs.any()
        outcome.conditions.append(
            Condition("support_screening", message("support_is_direct", support=index + 1), is_direct)
        )
        if not is_direct and (site := _site(model, index, support, rules, outcome)):
            yield site
        elif not is_direct:
            outcome.reasons.append(message("indirect_support_not_checked", support=index + 1))


def _site(
    model: GirderModel, index: int, support: Support, rules: RuleReader, outcome: Outcome
) -> Site | None:
    path, number = f"structure.supports.{index}", index + 1
    if support.bearings_y_m is None:
        outcome.lack(f"{path}.bearings_y_m")
        return None
    cross_girder = support.cross_girder or CrossGirder()
    to_bearing_m = to_nearest_bearing_m(model, index) * hanging_webs(model, index)
    depth_m = cross_girder.depth_m or 0.0
    is_indirect = np.abs(to_bearing_m) > rules["indirect_support.hangers"]["corbel_up_to"] * depth_m + 1e-9
    site = Site(
        model=model,
        index=index,
        support=support,
        cross_girder=cross_girder,
        depth_m=depth_m,
        thickness_m=cross_girder.thickness_m or 0.0,
        edge_m=cross_girder.edge_distance_m or 0.0,
        to_bearing_m=to_bearing_m,
        is_indirect=is_indirect,
    )
    if depth_m:
        _note_priority(site, rules, outcome)
    gaps = list(_gaps(site))
    for gap in gaps:
        outcome.lack(f"{path}.{gap}")
    cracks = (each for each in model.damage if isinstance(each, GirderShearCracks))
    if support.joint_damaged or any(map(site.touches, cracks)):
        outcome.reasons.append(message("indirect_support_damaged", support=number))
    if len(support.bearings_y_m) == 1 and abs(support.bearings_y_m[0]) > _CENTRAL_M:
        outcome.reasons.append(message("single_bearing_off_centre", support=number))
        return None
    return None if gaps else site


def _note_priority(site: Site, rules: RuleReader, outcome: Outcome) -> None:
    number, year = site.index + 1, site.model.girder.design_year
    code = "support_is_indirect" if site.is_indirect.any() else "support_is_corbel"
    outcome.assumptions.append(message(code, support=number, e_m=float(np.abs(site.to_bearing_m).max())))
    if not site.is_indirect.any():
        return
    if site.support.hangers is None:
        outcome.warnings.append(message("hangers_undocumented", support=number))
    if year is not None and year < (since := rules["indirect_support.full_hangers_since"]):
        outcome.warnings.append(message("hangers_of_early_design", year=str(since)))


def _gaps(site: Site) -> Iterator[str]:
    support, cross_girder = site.support, site.cross_girder
    yield from _absent("", support, "bearing_length_m", "bearing_width_m")
    sizes = ("depth_m", "thickness_m", "edge_distance_m")
    yield from _absent("cross_girder.", cross_girder, *sizes, "top_bars_mm2", "bottom_bars_mm2", "stirrups")
    for name in ("stirrups", "tie_backs", "tendon"):
        if part := getattr(cross_girder, name):
            fields = (field for field in type(part).model_fields if field != "direct_strut")
            yield from _absent(f"cross_girder.{name}.", part, *fields)
    if site.is_indirect.any():
        yield from _absent("", support, "hangers", *["anchored_bottom_bars_mm2"] * site.is_end)
        for index, hangers in enumerate(support.hangers or ()):
            yield from _absent(f"hangers.{index}.", hangers, *type(hangers).model_fields)


def _absent(prefix: str, description: Description, *names: str) -> Iterator[str]:
    return (prefix + name for name in names if getattr(description, name) is None)
