"""Bending with axial force, in the members and at the critical sections of the corners.

Bars on the compressed face are not counted.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints
from ...checks.section import Section, bending_resistance
from ...result import Step, formula
from .family import Row
from .mesh import M, N

_SOURCE = "DIN EN 1992-1-1, 6.1"
_POINTS = 400
# Of f_cd · h: the most that a section takes with its neutral axis inside it, rounded down.
_GREATEST_N = 0.8


@dataclass(frozen=True)
class Cut:
    """One metre of a member, with the bars of the face that is stretched."""

    section: Section
    # From mid-depth to the bars of the other face.
    other_arm_m: float
    # What the stress in its bars was derived from.
    steps: tuple[Step, ...] = ()
    # A limit that does not depend on N, last after its derivation.
    cap: tuple[Step, ...] = ()

    @property
    def h_m(self) -> float:
        return self.section.rectangles_m[0][1]

    @property
    def tie_kn(self) -> float:
        return 1000 * sum(steel.area_m2 * steel.yield_mpa for steel in self.section.steel)

    @property
    def tie_knm(self) -> float:
        """About mid-depth."""
        return 1000 * sum(
            each.area_m2 * each.yield_mpa * (each.depth_m - self.h_m / 2) for each in self.section.steel
        )

    def m_rd_knm(self, n_kn: float = 0.0) -> float:
        return float(bending_resistance(self.section, n_kn, self.h_m / 2).m_knm)


class Bending:
    """Tabulates each different section's resistance over N."""

    force = M

    def __init__(self, cuts: Sequence[tuple[Row, Cut]]) -> None:
        self.rows, self.cuts = [row for row, _ in cuts], [cut for _, cut in cuts]
        self._signs = np.array([row.sign for row in self.rows])
        self._h_m, self._arm_m, self._tie_kn = np.array(
            [(cut.h_m, cut.other_arm_m, cut.tie_kn) for cut in self.cuts]
        ).T
        self._cap_knm = np.array([cut.cap[-1].value if cut.cap else np.inf for cut in self.cuts])
        greatest_kn = _GREATEST_N * 1000 * self.cuts[0].section.f_cd_mpa * self._h_m
        self._step_kn = (greatest_kn + self._tie_kn) / (_POINTS - 1)
        tables: dict[Section, Floats] = {}
        for cut, step_kn in zip(self.cuts, self._step_kn, strict=True):
            if cut.section not in tables:
                n_kn = step_kn * np.arange(_POINTS) - cut.tie_kn
                tables[cut.section] = bending_resistance(cut.section, n_kn, cut.h_m / 2).m_knm
                tables[cut.section][0] = cut.tie_knm
        self._tables = np.array([tables[cut.section] for cut in self.cuts])

    def weights(self, n_kn: Floats) -> Floats:
        rows = np.arange(len(self.rows))
        above, below = (self._at(rows, n_kn + each * self._step_kn) for each in (1, -1))
        gain_m = np.clip((above - below) / (2 * self._step_kn), -self._h_m / 2, self._h_m / 2)
        gains_m = np.array([gain_m, np.zeros_like(gain_m), self._h_m / 2])
        return np.stack(np.broadcast_arrays(self._signs, 0.0, -gains_m), axis=2)

    def resistance(self, rows: Ints, forces: Floats) -> Floats:
        return self._at(rows, forces[:, N])

    def _at(self, rows: Ints, n_kn: Floats) -> Floats:
        beyond_kn = n_kn + self._tie_kn[rows]
        place = np.maximum(beyond_kn / self._step_kn[rows], 0.0)
        index = np.minimum(place, _POINTS - 2).astype(np.intp)
        below, above = self._tables[rows, index], self._tables[rows, index + 1]
        # More tension than this face's bars hold must go to the other face, and that takes moment away.
        m_knm = below + (place - index) * (above - below) + np.minimum(beyond_kn, 0.0) * self._arm_m[rows]
        return np.asarray(np.minimum(np.where(place > _POINTS - 1, 0.0, m_knm), self._cap_knm[rows]))

    def steps(self, row: int, forces: Floats) -> Iterator[Step]:
        cut, n_kn = self.cuts[row], float(forces[N])
        yield from cut.steps
        *working, section = _section_steps(cut, n_kn)
        yield from working
        if not cut.cap:
            yield section
            return
        yield replace(section, symbol="M_Rd,s")
        yield from cut.cap
        limits = {"M_Rd,s": section.value, cut.cap[-1].symbol: cut.cap[-1].value}
        yield Step(
            "M_Rd", "min({{{}}}; {{{}}})".format(*limits), limits, min(limits.values()), "kNm/m", "traglast"
        )


def _section_steps(cut: Cut, n_kn: float) -> Iterator[Step]:
    known = {"N_Ed": n_kn, "h": cut.h_m}
    if n_kn > _GREATEST_N * 1000 * cut.section.f_cd_mpa * cut.h_m:
        yield Step("M_Rd", "", {}, 0.0, "kNm/m", _SOURCE)
        return
    found = bending_resistance(cut.section, n_kn, cut.h_m / 2)
    is_torn = not found.neutral_axis_m
    if not is_torn:
        yield Step("x_u", "", {}, float(found.neutral_axis_m), "m", _SOURCE)
    # The compression's place, or that of the bars on the other face.
    known["a"] = cut.h_m / 2 - cut.other_arm_m if is_torn else float(found.concrete_depth_m)
    yield Step("a", "", {}, known["a"], "m", _SOURCE)
    terms, m_knm = ["{N_Ed} · ({h} / 2 − {a})"], n_kn * (cut.h_m / 2 - known["a"])
    for number, (steel, kn) in enumerate(zip(cut.section.steel, found.steel_kn, strict=True), 1):
        stress_mpa = steel.yield_mpa if is_torn else float(kn) / steel.area_m2 / 1000
        known |= {
            f"a_s{number}": 1e6 * steel.area_m2,
            f"σ_s{number}": stress_mpa,
            f"d_{number}": steel.depth_m,
        }
        terms.append(f"{{a_s{number}}} · {{σ_s{number}}} · ({{d_{number}}} − {{a}}) / 1000")
        m_knm += 1000 * steel.area_m2 * stress_mpa * (steel.depth_m - known["a"])
    yield formula("M_Rd", " + ".join(reversed(terms)), known, m_knm, "kNm/m", _SOURCE)
