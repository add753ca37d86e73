"""Shear in deck, walls and base slab: from d off each face, and the struts at the face itself."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...checks.plain_shear import PlainShear, PlainShearCoefficients, plain_shear
from ...checks.truss import AnnexCoefficients, Web, annex_strut_factor, strut_resistance_kn
from ...result import Step, formula
from ...rule_set import RuleReader
from .corners import Corner
from .cuts import SUFFIXES, acting_m2, clear_sections, location
from .family import Row
from .mesh import M, N, V, shear_offset_m, stretching
from .model import Model
from .steel import FACES, crack_m

_PLAIN, _TRUSS = "DIN EN 1992-2/NA, 6.2.2", "DIN EN 1992-2/NA, 6.2.3"
# Of M / d. So slight a weight only picks, of combinations with like shear, those with the extreme moments.
_LEANING = 0.1
# Of M / d and of N: enough to let traffic give up some shear for the weaker face, or for axial tension.
_TO_WEAKER_FACE, _TO_TENSION = 0.4, 1.0


class Shear:
    force = V

    def __init__(self, model: Model, corners: Sequence[Corner], rules: RuleReader) -> None:
        shape, self._materials = model.inputs.shape, model.inputs.materials
        self._plain_rule = PlainShearCoefficients(**rules["shear.without_stirrups"])
        self._nu = annex_strut_factor(self._materials.f_ck_mpa, AnnexCoefficients(**rules["web_shear.truss"]))
        self._cot, self._lever = rules["frame.strut_cot"], rules["frame.members"]["lever_arm_in_d"]
        self._members = model.mesh.member
        self.rows: list[Row] = []
        columns = []
        for member in shape.members:
            steel, sections = model.steel[member], clear_sections(model, member)
            from_face_m = np.minimum(model.mesh.s_m[sections], steel.length_m - model.mesh.s_m[sections])
            at_face = from_face_m < 1e-9
            is_checked = at_face | (from_face_m > shear_offset_m(shape, member, steel, rules) - 0.006)
            sections, s_m = sections[is_checked], model.mesh.s_m[sections[is_checked]]
            h_m = shape.thickness_m(member, s_m)
            slope = (shape.thickness_m(member, s_m - 0.011) - h_m) / 0.011
            # For the inner and the outer face: the bars' area and their depth.
            faces = []
            for face in FACES:
                areas_m2, covers_m = (
                    acting_m2(model, corners, member, face, s_m, rules),
                    [each.cover_m for each in steel.on(face)],
                )
                total_m2 = areas_m2.sum(axis=1)
                cover_m = np.where(
                    total_m2 > 0, areas_m2 @ covers_m / np.maximum(total_m2, 1e-15), steel.cover_m(face)
                )
                faces += [total_m2, h_m - cover_m]
            stirrups_m2_m2 = steel.stirrups_m2_m2(s_m, crack_m(np.minimum(faces[1], faces[3]), rules))
            for sign in (1, -1):
                self.rows += [
                    Row(f"shear_{SUFFIXES[member]}", each, sign, location(model, each))
                    for each in sections.tolist()
                ]
                columns.append([h_m, slope, stirrups_m2_m2, at_face[is_checked], *faces])
        table = np.concatenate(columns, axis=1)
        self._take(table)
        again, self._aims = self._further_aims()
        self.rows = [self.rows[each] for each in again]
        self._take(table[:, again])

    def _take(self, table: Floats) -> None:
        self._h_m, self._slope, self._stirrups_m2_m2, self._at_face = table[:4]
        self._area_m2, self._d_m = table[4::2].T, table[5::2].T
        self._least_d_m = self._d_m.min(axis=1)
        self._signs = np.array([row.sign for row in self.rows])
        self._inner_sign = np.array([stretching(self._members[row.section], "inner") for row in self.rows])
        self._rho = self._area_m2 / self._d_m
        self._unstressed_kn = 1000 * self._plain(self._d_m, self._rho, 0.0).v_rd_c_mpa * self._d_m
        self._weaker = self._unstressed_kn.argmin(axis=1)
        # A sagging moment in a haunch adds to a positive shear, and a hogging one to a negative shear.
        self._chord_arm_m = self._lever * np.where(self._signs > 0, *self._d_m.T)

    def _further_aims(self) -> tuple[Ints, Floats]:
        """The greatest shear need not govern where M or N lowers the resistance, so such rows are repeated.

        All rows and then the repeated ones, with what each adds to its weights on M, V and N.
        """
        rows, is_clear = np.arange(len(self.rows)), self._at_face == 0
        in_wall = np.array([self._members[row.section] == "walls" for row in self.rows])
        # In the left half of a slab, shear of the other sign is small.
        is_main = is_clear & (in_wall | (self._signs == self._inner_sign))
        by_truss = self._needs_stirrups(rows, np.zeros((len(rows), 3)))
        is_uneven = self._unstressed_kn.max(axis=1) > 1.01 * self._unstressed_kn.min(axis=1)
        to_weaker = np.where(self._weaker, -1, 1) * self._inner_sign * _TO_WEAKER_FACE / self._least_d_m
        aims = (
            (rows >= 0, M, 0.0),
            (is_clear & (self._slope > 0), M, self._signs * self._slope / self._chord_arm_m),
            (is_main & is_uneven & ~by_truss, M, to_weaker),
            (is_main & by_truss & ~in_wall, N, -_TO_TENSION),
        )
        weights = [np.outer((weight * applies)[applies], np.eye(3)[force]) for applies, force, weight in aims]
        return np.concatenate([rows[applies] for applies, _, _ in aims]), np.concatenate(weights)

    def weights(self, n_kn: Floats) -> Floats:
        rows, forces = np.arange(len(self.rows)), np.outer(n_kn, np.eye(3)[N])
        gain = self._plain_rule.k_1 * self._least_d_m / self._h_m
        first = gain * ~self._needs_stirrups(rows, forces)
        leaning = _LEANING / self._least_d_m
        options = np.outer([0, 1, -1], leaning), self._signs, -np.array([first, gain, gain])
        return np.asarray(np.stack(np.broadcast_arrays(*options), axis=2) + self._aims)

    def _needs_stirrups(self, rows: Ints, forces: Floats) -> Bools:
        """Whether the truss gives the resistance."""
        concrete_kn, stirrups_kn, struts_kn = self._parts_kn(rows, forces)
        return np.minimum(stirrups_kn, struts_kn) > concrete_kn

    def resistance(self, rows: Ints, forces: Floats) -> Floats:
        concrete_kn, stirrups_kn, struts_kn = self._parts_kn(rows, forces)
        kn = np.maximum(concrete_kn, np.minimum(stirrups_kn, struts_kn)) - self._chord_kn(rows, forces)
        return np.where(self._at_face[rows] > 0, struts_kn, kn)

    def _face(self, rows: Ints, forces: Floats) -> Ints:
        """The stretched one. Near a point of contraflexure cracks stretch both, and the weaker counts."""
        is_clear = np.abs(forces[:, M]) > np.abs(forces[:, V]) * self._least_d_m[rows] / 2
        is_outer = self._inner_sign[rows] * forces[:, M] < 0
        return np.asarray(np.where(is_clear, is_outer, self._weaker[rows]))

    def _chord_kn(self, rows: Ints, forces: Floats) -> Floats:
        """What the force along a sloping soffit adds to the shear. Its help is not counted."""
        adverse_knm = (self._signs[rows] * forces[:, M]).clip(0)
        return np.asarray(self._slope[rows] * adverse_knm / self._chord_arm_m[rows])

    def _plain(self, d_m: Floats, rho_l: Floats, sigma_mpa: Floats | float) -> PlainShear:
        strengths = {"f_ck_mpa": self._materials.f_ck_mpa, "f_cd_mpa": self._materials.f_cd.value}
        return plain_shear(
            d_mm=1000 * d_m, rho_l=rho_l, sigma_cp_mpa=sigma_mpa, coefficients=self._plain_rule, **strengths
        )

    def _parts_kn(self, rows: Ints, forces: Floats) -> tuple[Floats, Floats, Floats]:
        face = self._face(rows, forces)
        d_m = self._d_m[rows, face]
        plain = self._plain(d_m, self._rho[rows, face], forces[:, N] / self._h_m[rows] / 1000)
        cot = np.where(forces[:, N] < 0, self._cot["tension"], self._cot["compression"])
        web = Web(
            np.array(1000.0), self._lever * d_m, 1000 * self._stirrups_m2_m2[rows] * self._materials.f_ywd_mpa
        )
        struts_kn = strut_resistance_kn(web, np.array(self._nu * self._materials.f_cd.value), cot)
        return 1000 * plain.v_rd_c_mpa * d_m, web.stirrups_kn_m * web.d_v_m * cot, struts_kn

    def steps(self, row: int, forces: Floats) -> Iterator[Step]:
        rows, together, materials, rule = np.array([row]), forces[None], self._materials, self._plain_rule
        face = int(self._face(rows, together)[0])
        d_m, h_m = self._d_m[row, face], self._h_m[row]
        plain = self._plain(d_m, self._rho[row, face], forces[N] / h_m / 1000)
        values = {
            **dict(
                zip(
                    ("V_Rd,c", "V_Rd,s", "V_Rd,max"),
                    (each[0] for each in self._parts_kn(rows, together)),
                    strict=True,
                )
            ),
            "d": 1000 * d_m,
            "h": 1000 * h_m,
            "z": self._lever * d_m,
            "N_Ed": forces[N],
            "M_Ed": forces[M],
            "f_ck": materials.f_ck_mpa,
            "f_cd": materials.f_cd.value,
            "f_ywd": materials.f_ywd_mpa,
            "ν": self._nu,
            "a_sl": 1e6 * self._area_m2[row, face],
            "a_sw": 1e6 * self._stirrups_m2_m2[row],
            "tanα": self._slope[row],
            "k": plain.k,
            "ρ_l": plain.rho_l,
            "σ_cp": plain.sigma_cp_mpa,
            "v_min": plain.v_min_mpa,
            "C": rule.c_rd_c,
            "rule_k": rule.greatest_size_factor,
            "rule_rho": rule.greatest_steel_ratio,
            "rule_stress": rule.greatest_stress_to_f_cd,
            "rule_k_1": rule.k_1,
            "z_i": self._chord_arm_m[row],
            "rule_c_min": plain.v_min_mpa / (plain.k**1.5 * materials.f_ck_mpa**0.5),
            "cotθ": self._cot["tension" if forces[N] < 0 else "compression"],
            "rule_size": rule.size_mm,
            "V_Rd": self.resistance(rows, together)[0],
        }
        known = {name: float(value) for name, value in values.items()}
        yield materials.f_cd
        for symbol, expression, unit, source in self._lines(row, bool(self._chord_kn(rows, together)[0])):
            yield formula(symbol, expression, known, known[symbol], unit, source)

    def _lines(self, row: int, has_chord: bool) -> Iterator[tuple[str, str, str, str]]:
        struts = "1000 · {z} · {ν} · {f_cd} / ({cotθ} + 1 / {cotθ})"
        if self._at_face[row]:
            yield "V_Rd", struts, "kN/m", _TRUSS
            return
        yield "k", "min(1 + √({rule_size} / {d}); {rule_k})", "", _PLAIN
        yield "ρ_l", "min({a_sl} / (1000 · {d}); {rule_rho})", "", _PLAIN
        yield "σ_cp", "min({N_Ed} / {h}; {rule_stress} · {f_cd})", "N/mm²", _PLAIN
        yield "v_min", "{rule_c_min} · {k}^1.5 · √({f_ck})", "N/mm²", _PLAIN
        carried = "max(max({C} · {k} · (100 · {ρ_l} · {f_ck})^(1/3); {v_min}) + {rule_k_1} · {σ_cp}; 0) · {d}"
        if self._stirrups_m2_m2[row]:
            yield "V_Rd,c", carried, "kN/m", _PLAIN
            yield "V_Rd,s", "{a_sw} · {z} · {f_ywd} · {cotθ} / 1000", "kN/m", _TRUSS
            yield "V_Rd,max", struts, "kN/m", _TRUSS
            carried = "max({V_Rd,c}; min({V_Rd,s}; {V_Rd,max}))"
        chord = (" − " if self._signs[row] > 0 else " + ") + "{M_Ed} · {tanα} / {z_i}"
        yield "V_Rd", carried + chord * has_chord, "kN/m", "DIN EN 1992-2/NA, 6.2"
