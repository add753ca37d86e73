"""A ring or a pier as a model of its own, so that the checks of a single arch apply to it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ....arrays import Floats
from ....outcome import Entry, lowest_of_each_check
from ..drawing import line_of_thrust
from ..model import Model
from .chain import Chain

_ALONG_THE_ROAD = ("vehicle_centre_x_m", "wheel_x_m")


@dataclass(frozen=True)
class Member:
    """Its model has the coordinates of its span."""

    model: Model
    span: int
    origin_x_m: float
    # How stiff the supports are taken to be.
    supports: str
    # Its joints among those of the span with its piers.
    joints: slice
    pier: int | None = None

    def check_name(self, check: str) -> str:
        return check if self.pier is None else f"{check}_pier"

    def x_m(self, joint: int) -> float:
        joints = self.model.ring.joints
        return self.origin_x_m + float(
            joints.station_m[joint] if self.pier is None else joints.centre_m[0, 0]
        )

    def placed(self, entries: Iterable[Entry]) -> Iterator[Entry]:
        """The lowest of each check, with places along the whole row."""
        for entry in lowest_of_each_check(entries):
            check, station_m = entry.check, float(entry.check.location["x_m"])
            location = {"span_number": self.span + 1, "x_m": self.origin_x_m + station_m}
            if self.pier is not None:
                location = {"pier_number": self.pier, "x_m": self.x_m(0), "above_footing_m": station_m}
            position = {
                name: self.origin_x_m + value
                if name in _ALONG_THE_ROAD and isinstance(value, float)
                else value
                for name, value in check.position.items()
            }
            position["pier_model"] = self.supports
            check = replace(check, check=self.check_name(check.check), location=location, position=position)
            yield Entry(check, entry.explain, partial(self._picture, entry) if entry.draw else None)

    def _picture(self, entry: Entry) -> Mapping[str, Any]:
        picture = entry.draw() if entry.draw else {}
        return {
            **picture,
            "check": self.check_name(picture["check"]),
            "span": self.span,
            "permanent_thrust_m": line_of_thrust(self.model.ring, self.model.permanent_forces[0]),
        }


def members_of(whole: Model, chain: Chain, span: int, supports: str) -> list[Member]:
    """The ring, then its piers."""
    origin_m, ring = chain.origins_m[span], whole.ring
    joints = slice(0, len(ring.joints.s_m))
    members = [Member(_part(whole, joints), span, float(origin_m[0]), supports, joints)]
    for pier in chain.piers_of(span):
        sections = chain.piers.columns[pier - 1].sections()
        sections = replace(sections, centre_m=sections.centre_m + chain.supports_m[pier] - origin_m)
        joints = slice(joints.stop, joints.stop + len(sections.s_m))
        model = replace(
            _part(whole, joints),
            ring=replace(ring, joints=sections, hinges={}),
            inputs=replace(whole.inputs, strength=chain.piers.strength),
        )
        members.append(Member(model, span, float(origin_m[0]), supports, joints, pier))
    return members


def with_restraint(pier: Member, forces: Floats) -> Member:
    """Each state of temperature makes a further permanent case."""
    model = pier.model
    permanent = (model.permanent_forces[:, None] + forces).reshape(-1, *forces.shape[1:])
    cases = [case for case in model.permanent_cases for _ in forces]
    return replace(pier, model=replace(model, permanent_cases=cases, permanent_forces=permanent))


def _part(whole: Model, joints: slice) -> Model:
    return replace(
        whole,
        permanent_forces=whole.permanent_forces[..., joints],
        area_forces=whole.area_forces[..., joints],
        axle_forces={length_m: forces[..., joints] for length_m, forces in whole.axle_forces.items()},
    )
