"""Traffic as loads on one line: axles that move, and a line load that leaves gaps under the vehicles."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial


@dataclass(frozen=True)
class Gap:
    """Centred on the train: over this length the line load is less by `line_kn_m`."""

    length_m: float
    line_kn_m: float


@dataclass(frozen=True)
class Train:
    offsets_m: tuple[float, ...] = ()
    axles_kn: tuple[float, ...] = ()
    line_kn_m: float = 0.0
    gaps: tuple[Gap, ...] = ()
    # Every axle acts, even one that relieves.
    whole: bool = False

    def scaled(self, factor: float) -> "Train":
        return replace(
            self,
            axles_kn=tuple(factor * load_kn for load_kn in self.axles_kn),
            line_kn_m=factor * self.line_kn_m,
            gaps=tuple(Gap(gap.length_m, factor * gap.line_kn_m) for gap in self.gaps),
        )

    def shifted(self, by_m: float) -> "Train":
        """The axles only."""
        return replace(self, offsets_m=tuple(offset_m + by_m for offset_m in self.offsets_m))

    def heaviest_places_m(self, reaches_m: Iterable[float]) -> list[float]:
        """For each reach, the axle around which most load gathers. One counts less the further off it is."""
        axles = list(zip(self.offsets_m, self.axles_kn, strict=True))

        def gathered_kn(at_m: float, reach_m: float) -> float:
            return round(sum(kn * max(1 - abs(x_m - at_m) / reach_m, 0.0) for x_m, kn in axles), 6)

        return sorted({max(self.offsets_m, key=partial(gathered_kn, reach_m=each)) for each in reaches_m})

    def turned(self) -> "Train":
        return replace(self, offsets_m=tuple(-offset_m for offset_m in self.offsets_m))

    @property
    def is_symmetric(self) -> bool:
        axles = {
            (round(at_m, 9), load_kn) for at_m, load_kn in zip(self.offsets_m, self.axles_kn, strict=True)
        }
        return all((-at_m, load_kn) in axles for at_m, load_kn in axles)

    def covers(self, other: "Train") -> bool:
        """True if no load of the other train is greater anywhere."""
        mine = dict(zip(self.offsets_m, self.axles_kn, strict=True))
        if self.whole and mine.keys() != set(other.offsets_m):
            return False
        lengths_m = {0.0, *(gap.length_m for gap in self.gaps + other.gaps)}
        return all(
            load_kn <= mine.get(at_m, 0.0) + 1e-9
            for at_m, load_kn in zip(other.offsets_m, other.axles_kn, strict=True)
        ) and all(other.line_beyond_kn_m(end_m) <= self.line_beyond_kn_m(end_m) + 1e-9 for end_m in lengths_m)

    def line_beyond_kn_m(self, length_m: float) -> float:
        """The line load just outside a centred stretch of this length."""
        return self.line_kn_m - sum(gap.line_kn_m for gap in self.gaps if gap.length_m > length_m)


def joined(first: Train, *others: Train) -> Train:
    """Trains abreast, as one."""
    axles_kn: dict[float, float] = defaultdict(float)
    gaps_kn_m: dict[float, float] = defaultdict(float)
    for train in (first, *others):
        for offset_m, load_kn in zip(train.offsets_m, train.axles_kn, strict=True):
            axles_kn[offset_m] += load_kn
        for gap in train.gaps:
            gaps_kn_m[gap.length_m] += gap.line_kn_m
    return Train(
        offsets_m=tuple(axles_kn),
        axles_kn=tuple(axles_kn.values()),
        line_kn_m=first.line_kn_m + sum(train.line_kn_m for train in others),
        gaps=tuple(Gap(*gap) for gap in gaps_kn_m.items()),
        whole=first.whole,
    )
