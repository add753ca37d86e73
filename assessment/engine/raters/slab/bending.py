"""Bending of both faces in one direction of the bars."""

from functools import cache

import numpy as np

from inventory.descriptions.slab import Direction, Face

from ...checks.section import Section, Steel, Strains, bending_resistance
from ...checks.wood_armer import along_bars
from ...mechanics.skew_plate import Cuts
from ...result import Step, formula
from ...rule_set import RuleReader
from ..materials import SteelSafety, shifted_m
from .bars import SpanBars
from .model import SlabModel
from .sites import Limit, Sites

_SOURCE = "DIN EN 1992-1-1, 6.1"
_FACES: tuple[Face, ...] = ("bottom", "bottom", "top", "top")
_MIXES = np.array([[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]])


class Bending:
    """Keeps the resistances, which most cuts share."""

    def __init__(self, model: SlabModel, safety: SteelSafety, rules: RuleReader) -> None:
        self._model, self.safety, self._rules = model, safety, rules
        self._steps = cache(self._resistance_steps)

    def sites(self, cuts: Cuts, bars: SpanBars, direction: Direction) -> Sites:
        sets, number = self._model.bar_sets, 1 if direction == "longitudinal" else 2
        moments = along_bars(sets["longitudinal"].angle_rad, sets["transverse"].angle_rad)[[number - 1, 2]]
        steps_at, is_bare = {}, {}
        for face in ("bottom", "top"):
            counted = bars.counted(cuts, face, direction)
            # The slab hangs on its bottom bars, and on the top ones along it near a pier.
            carries_the_span = face == "bottom" or (direction == "longitudinal" and bars.near_pier(cuts))
            is_bare[face] = counted.is_bare & np.logical_not(carries_the_span)
            steel = np.column_stack([counted.area_mm2_m, counted.depth_m]).round(6).tolist()
            steps_at[face] = [
                self._steps(direction, *each, bare)
                for each, bare in zip(steel, is_bare[face].tolist(), strict=True)
            ]
        resistances = {face: [steps[-1].value for steps in each] for face, each in steps_at.items()}

        def limits(cut: int, mix: int) -> list[Limit]:
            face, (own, twist) = _FACES[mix], _MIXES[mix]
            steps = steps_at[face][cut]
            expression = f"{'' if own > 0 else '−'}%s {'+' if twist > 0 else '−'} %s"
            has_bars = any(each.symbol == "a_s" and each.value for each in steps)
            location = {"tension_face": face}
            return [Limit(_MIXES[mix], steps[-1].value, lambda: steps, location, expression, {}, has_bars)]

        return Sites(
            mode="bending",
            method=self.safety.method,
            cuts=cuts,
            effects=np.pad(moments, ((0, 0), (0, 3))),
            symbols=(f"m_{number}", "m_12"),
            mixes=_MIXES,
            resistances=np.column_stack([resistances[face] for face in _FACES]),
            checks=[f"bending_{face}_{direction}" for face in _FACES],
            limits=limits,
            is_bare=np.column_stack([is_bare[face] for face in _FACES]),
        )

    def _resistance_steps(
        self, direction: Direction, area_mm2_m: float, depth_m: float, is_bare: bool
    ) -> list[Step]:
        """The last is the resistance. Bars in the compressed face are left out."""
        model, safety, rules = self._model, self.safety, self._rules
        area = Step("a_s", "", {}, area_mm2_m, "mm²/m", "")
        if not area_mm2_m:
            return [area, *self._without_bars(is_bare)]
        f_yk_mpa, depth_m = model.bar_sets[direction].f_yk_mpa, shifted_m(depth_m, safety.bars_shift_m)
        steel = Steel(area_mm2_m / 1e6, depth_m, f_yk_mpa / safety.bars, rules["reinforcing_steel.e_s_mpa"])
        strains = Strains(**rules["section.strains"])
        found = bending_resistance(
            Section(((1.0, model.section.thickness_m),), (steel,), model.f_cd_mpa, strains)
        )
        known = {
            "α": rules["concrete.long_term_factor"],
            "f_ck": model.f_ck_mpa,
            "γ_c": rules["partial_factor.concrete"],
            "f_yk": f_yk_mpa,
            "γ_s": safety.bars,
            "a_s": area_mm2_m,
            "σ_s": 1000 * float(found.steel_kn[0]) / area_mm2_m,
            "d": depth_m,
            "a_c": depth_m - float(found.m_knm) / max(float(found.steel_kn[0]), 1e-12),
        }
        concrete_source = rules.source("partial_factor.concrete")
        return [
            formula("f_cd", "{α} · {f_ck} / {γ_c}", known, model.f_cd_mpa, "N/mm²", concrete_source),
            formula("f_yd", "{f_yk} / {γ_s}", known, steel.yield_mpa, "N/mm²", safety.source),
            area,
            *safety.shift_steps(),
            Step("d", "", {}, depth_m, "m", ""),
            Step("x", "", {}, float(found.neutral_axis_m), "m", _SOURCE),
            Step("σ_s", "", {}, known["σ_s"], "N/mm²", _SOURCE),
            Step("a_c", "", {}, known["a_c"], "m", _SOURCE),
            formula(
                "m_Rd", "{a_s} · {σ_s} · ({d} − {a_c}) / 1000", known, float(found.m_knm), "kNm/m", _SOURCE
            ),
        ]

    def _without_bars(self, is_bare: bool) -> list[Step]:
        """A rule set may let plain concrete take the tension that twisting puts on a bare top face."""
        model, rules = self._model, self._rules
        if not (is_bare and rules["slab.bare_top_face.admitted"]):
            return [Step("m_Rd", "", {}, 0.0, "kNm/m", _SOURCE)]
        known = {
            "α_ct": rules["slab.bare_top_face"],
            "rule_tensile": rules["girder.bond"]["tensile_strength"],
            "f_ck": model.f_ck_mpa,
            "γ_c": rules["partial_factor.concrete"],
            "h": model.section.thickness_m,
        }
        known["f_ctd"] = known["α_ct"] * known["rule_tensile"] * model.f_ck_mpa ** (2 / 3) / known["γ_c"]
        source, m_knm_m = rules.source("slab.bare_top_face"), 1000 * known["f_ctd"] * known["h"] ** 2 / 6
        return [
            formula(
                "f_ctd",
                "{α_ct} · {rule_tensile} · {f_ck}^(2/3) / {γ_c}",
                known,
                known["f_ctd"],
                "N/mm²",
                source,
            ),
            formula("m_Rd", "1000 · {f_ctd} · {h}² / 6", known, m_knm_m, "kNm/m", source),
        ]
