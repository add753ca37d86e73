"""Reinforced rings: closed forms for temperature, one bridge by an independent calculation, and damage."""

import math
from functools import partial
from random import Random

import numpy as np
import pytest

from assessment.engine.raters.arch.ring import build_ring
from assessment.wording.symbols import force_label, symbol_meaning
from inventory.demo import _structures
from inventory.descriptions import InvalidDescription
from tests.arches import concrete, layer, reinforced, row
from tests.rating import arch, check, codes, factors, only, rated, step
from tests.validation import sources

SIXTY = only("60")
LOSS = {"type": "bar_loss", "fraction": 0.3}


def bending(structure, damage=(), rules=SIXTY):
    return check(rated(structure, damage, rules), "bending_ring", "60")


def inputs(found, symbol):
    return next(each.inputs for each in found.steps if each.symbol == symbol)


@pytest.mark.parametrize(("supports", "stiffness"), [("fixed", 45 / 4), ("two_hinged", 15 / 8)])
def test_a_flat_parabola_under_temperature(supports, stiffness, compare):
    # H = c · EI · α · ΔT / f² / (1 + c · I / (A · f²)), with c = 45/4 or 15/8 (Timoshenko and Young, ch. 8).
    sizes = {"span_m": 20, "rise_m": 1.6, "crown_thickness_m": 0.6, "springing_thickness_m": 0.6}
    ring = concrete(concrete="B 35", bars=[layer(face, 32) for face in ("intrados", "extrados")])
    found = bending(reinforced(supports=supports, ring=ring, **sizes))
    i_m4, x_m = 0.6**3 / 12, found.location["x_m"]
    thrust_kn = stiffness * 30e6 * i_m4 * 1e-5 / 1.6**2 / (1 + stiffness * i_m4 / (0.6 * 1.6**2))
    # The thrust acts at the elastic centre, or at the hinges.
    arm_m = 4 * 1.6 * x_m * (20 - x_m) / 400 - (2 / 3 * 1.6 if supports == "fixed" else 0)

    case = f"{supports.replace('_', '-')}, warmed by 1 K: moment, kNm/m"
    compare(sources.PARABOLA, case, inputs(found, "M_T")["t_N"], -thrust_kn * arm_m, rel=0.03)
    if supports == "fixed":
        # A warmer top is held straight by M = EI · α / h.
        assert inputs(found, "M_T")["t_M"] == pytest.approx(30e6 * i_m4 * 1e-5 / 0.6, rel=1e-3)


def test_three_hinges_leave_no_restraint():
    found = bending(reinforced(supports="three_hinged"))
    assert (step(found, "N_T"), step(found, "M_T")) == (0, 0)


def test_temperature_costs_a_fixed_ring_capacity_and_deep_cover_keeps_the_faces_equally_warm():
    without = only("60", changes={"arch.reinforced.restraint_safety": 0.0})

    assert bending(reinforced()).rating_factor < 0.9 * bending(reinforced(), rules=without).rating_factor
    assert inputs(bending(reinforced(cover_m=0.8)), "M_T")["ΔT_M"] == 0


class WorkedRing:
    """`reinforced()` under class 60: force method, fibre section and brute force, with none of our code."""

    span, rise, h, cover, area = 16.0, 3.2, 0.4, 0.5, math.pi * 0.01**2 / 0.125

    def __init__(self):
        edges = np.linspace(0, self.span, 401)
        self.x = x = (edges[:-1] + edges[1:]) / 2
        self.y, slope = self.axis(x)
        self.ds = 0.04 / np.cos(slope)
        self.units = np.array([self.of_redundant(x, *unit) for unit in np.eye(3)])
        self.weights = np.array([self.ds / self.h, self.ds * 12 / self.h**3]) / 30e6
        self.flexibility = np.einsum("ifx,jfx,fx->ij", self.units[:, :2], self.units[:, :2], self.weights)
        back_x = edges - self.h / 2 * np.sin(self.axis(edges)[1])
        fill = (
            19 * (self.rise + self.h / 2 + self.cover - self.y - self.h / 2 * np.cos(slope)) * np.diff(back_x)
        )
        self.own, self.fill, self.fill_x = 25 * self.h * self.ds, fill, (back_x[:-1] + back_x[1:]) / 2

    def axis(self, x):
        return 4 * self.rise * x * (self.span - x) / self.span**2, np.arctan(
            4 * self.rise * (self.span - 2 * x) / self.span**2
        )

    def of_redundant(self, x, thrust, shear, moment):
        y, slope = self.axis(x)
        cos, sin = np.cos(slope), np.sin(slope)
        return np.array(
            [thrust * cos + shear * sin, moment + shear * x - thrust * y, shear * cos - thrust * sin]
        )

    def cantilevered(self, x, load_x):
        """(N, M, V) × sections × unit loads, with the left end free."""
        slope, passed = self.axis(x)[1][:, None], self.x < x[:, None]
        return -(passed * np.array(np.broadcast_arrays(np.sin(slope), x[:, None] - load_x, np.cos(slope))))

    def closing(self, x, gaps):
        units = np.array([self.of_redundant(x, *unit) for unit in np.eye(3)])
        return np.einsum("ifx,il->fxl", units, -np.linalg.solve(self.flexibility, gaps))

    def lines(self, x, load_x):
        gaps = np.einsum(
            "ifx,fxl->il", self.units[:, :2] * self.weights, self.cantilevered(self.x, load_x)[:2]
        )
        return self.cantilevered(x, load_x) + self.closing(x, gaps)

    def temperature(self, x):
        gaps = -1e-5 * np.array([self.units[:, 0] @ self.ds, self.units[:, 1] @ self.ds / self.h]).T
        states = [(a * u, b * g) for u in (-27, 29) for g in (15, -8) for a, b in ((1, 0.75), (0.35, 1))]
        return self.closing(x, gaps) @ np.array(states).T

    def traffic(self, lines):
        """(N, M, V) × placings, for each of many combinations of one section's lines that may be adverse."""
        phi, width = 1.4 - 0.008 * self.span - 0.1 * self.cover, 4.0
        road = np.arange(-4, self.span + 4, 0.1)
        half = 0.1 + (self.rise + self.h / 2 + self.cover - self.axis(road.clip(0, self.span))[0]) * math.tan(
            math.pi / 6
        )
        axle = lines @ (np.clip((half - abs(self.x[:, None] - road)) / 0.04 + 0.5, 0, 1) * 0.04 / (2 * half))
        area = (3 + 15 * phi * (abs(self.x[:, None] - road[15:-15]) > 3)) * 0.04 / width
        adverse = [(-arm, sign, 0) for arm in (0, 0.06, 0.12, 0.18) for sign in (1, -1)] + [
            (-0.1, 0, 1),
            (-0.1, 0, -1),
        ]
        found = []
        for weights in np.array(adverse):
            acting = axle * (weights @ axle > 0) * phi * 200 / width
            found.append(
                acting[:, :-30] + acting[:, 15:-15] + acting[:, 30:] + (lines * (weights @ lines > 0)) @ area
            )
        return np.hstack(found)

    def curve(self):
        depth = (np.arange(400) + 0.5) * self.h / 400
        axis = np.linspace(0.002, self.h, 300)[:, None]
        curvature = np.minimum(0.0035 / axis, 0.005 / np.maximum(self.h - 0.05 - axis, 1e-9))
        strain = np.clip(curvature * (axis - depth) / 0.002, 0, 1)
        bars = np.array([0.05, self.h - 0.05])
        forces = np.hstack(
            [
                17_500 * (2 * strain - strain**2) * self.h / 400,
                self.area * np.clip(2e8 * curvature * (axis - bars), -420e3, 420e3),
            ]
        )
        return forces.sum(axis=1), forces @ (self.h / 2 - np.concatenate([depth, bars]))

    def factors(self):
        x = np.linspace(0, self.span / 2, 11)
        lines, restraint, curve = self.lines(x, self.x), self.temperature(x), self.curve()
        permanent = lines @ self.own + self.lines(x, self.fill_x) @ self.fill
        safety = max(3 - 1.3 * 200 * self.area / self.h, 2.1)
        k = 1 + math.sqrt(200 / 350)
        strength = max(0.1 * k * (100 * self.area / 0.35 * 19.3) ** (1 / 3), 0.035 * k**1.5 * math.sqrt(19.3))
        traffic = np.stack([self.traffic(lines[:, at]) for at in range(len(x))], axis=1)[..., None]
        permanent, restraint = permanent[:, :, None, None], restraint[:, :, None]

        def bends(factor):
            n, m, _ = safety * (permanent + factor * traffic) + restraint
            return np.all(abs(m) <= np.interp(n, *curve, left=0, right=0))

        def shears(factor):
            states = [
                g * permanent + 1.5 * factor * traffic + 1.35 * 0.8 * 0.6 * restraint for g in (1, 1.35)
            ]
            return all(
                np.all(abs(v) <= (strength + 0.12 * np.minimum(n / 400, 0.2 * 0.85 * 19.3 / 1.5)) * 350)
                for n, _, v in states
            )

        return [self.bisected(holds) for holds in (bends, shears)]

    @staticmethod
    def bisected(holds, low=0.0, high=4.0):
        for _ in range(12):
            middle = (low + high) / 2
            low, high = (middle, high) if holds(middle) else (low, middle)
        return low


def test_a_reinforced_ring_agrees_with_an_independent_calculation_from_loads_to_factor(compare):
    result = rated(reinforced(), rules=SIXTY)
    found = [check(result, name, "60").rating_factor for name in ("bending_ring", "shear_ring")]
    compare(
        sources.WORKED_ARCH,
        "a reinforced ring, class 60: bending; shear",
        found,
        WorkedRing().factors(),
        rel=0.02,
    )


def test_punching_by_hand():
    found = check(rated(reinforced(), rules=SIXTY), "punching_reinforced", "60")
    perimeter_m = 2 * (0.2 + 0.6 + 4 * 0.7 * math.tan(math.pi / 6))
    least_mpa = 0.035 * (1 + math.sqrt(200 / 350)) ** 1.5 * math.sqrt(19.3)
    assert found.rating_factor == pytest.approx(least_mpa * perimeter_m * 350 / (1.5 * 1.222 * 100), rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "damage"),
    [
        ({"supports": "three_hinged"}, []),
        ({}, [{"type": "transverse_crack"}]),
        (
            {"span_m": None, **{k: v for k, v in row([16, 16]).items() if "pier" in k or k == "spans_m"}},
            [{"type": "transverse_crack", "span": 2}],
        ),
    ],
)
def test_a_hinge_or_crack_at_the_crown_leaves_only_friction_against_punching(changes, damage):
    result = rated(reinforced(**changes), damage, SIXTY)

    assert [each.check for each in result.checks if each.mode == "punching"] == ["punching"]
    assert inputs(check(result, "punching", "60"), "τ_perm")["τ_0"] == 0


def test_at_the_rating_factor_each_demand_meets_its_resistance():
    result = rated(reinforced(measured_at="intrados"), rules=SIXTY)
    bent, sheared = (check(result, name, "60") for name in ("bending_ring", "shear_ring"))

    assert abs(step(bent, "M_u(RF)")) == pytest.approx(step(bent, "M_R(RF)"), rel=0.003)
    assert abs(step(sheared, "V_Ed(RF)")) == pytest.approx(step(sheared, "V_Rd(RF)"))
    for found in result.checks:
        names = {name for each in found.steps for name in (each.symbol, *each.inputs) if "rule_" not in name}
        assert [name for name in names if not symbol_meaning(name, found.check)[0]] == []
        assert [name for name in found.forces if force_label(name) == name] == []


@pytest.mark.parametrize(("diameter_mm", "safety"), [(14, 3 - 1.3 * 0.6158), (20, 2.1)])
def test_the_global_factor_of_din_1075_falls_with_the_steel_ratio(diameter_mm, safety):
    ring = concrete(bars=[layer(face, diameter_mm) for face in ("intrados", "extrados")])
    assert step(bending(reinforced(supports="two_hinged", ring=ring)), "γ") == pytest.approx(safety, rel=1e-3)


def test_a_loss_of_bars_rates_as_thinner_bars():
    thinner = concrete(bars=[layer(face, 20 * math.sqrt(0.7)) for face in ("intrados", "extrados")])
    damaged = bending(reinforced(), [LOSS]).rating_factor

    assert damaged == pytest.approx(bending(reinforced(ring=thinner)).rating_factor, abs=2e-4)
    assert damaged < 0.9 * bending(reinforced()).rating_factor


def test_a_loss_acts_only_at_its_face_and_place():
    # The left springing governs, with its extrados in tension.
    intact, whole = (
        bending(reinforced(), damage).rating_factor for damage in ([], [{**LOSS, "face": "extrados"}])
    )

    assert bending(reinforced(), [{**LOSS, "from_m": 7, "to_m": 9}]).rating_factor == pytest.approx(
        intact, rel=0.003
    )
    found = bending(reinforced(), [{**LOSS, "face": "extrados", "from_m": 15}])
    assert (found.rating_factor, found.location["x_m"]) == (pytest.approx(whole, rel=0.003), 16)


def test_bars_count_only_beyond_their_anchorage_and_under_cover():
    def area_at_springing(extra, damage=()):
        ring = concrete(bars=[layer("intrados"), layer("extrados"), extra])
        return inputs(bending(reinforced(ring=ring), damage), "μ_0")["a_s"]

    one_layer = math.pi / 0.125
    assert area_at_springing(layer("intrados")) == pytest.approx(3 * one_layer)
    assert area_at_springing(layer("intrados", from_m=0)) == pytest.approx(2 * one_layer)
    spalled = {"type": "masonry_loss", "depth_m": 0.02, "face": "intrados"}
    assert area_at_springing(layer("intrados", axis_cover_mm=25), [spalled]) == pytest.approx(2 * one_layer)


def test_a_ring_that_fails_without_traffic_is_not_explained():
    result = rated(reinforced(), [{**LOSS, "fraction": 1.0}], SIXTY)

    assert (result.status, codes(result.reasons)) == (
        "not_rated",
        ["reinforced_ring_not_explained", "damage_is_the_cause"],
    )


@pytest.mark.parametrize(
    ("ring", "field"),
    [
        (concrete(bars=None), "bars"),
        (concrete(concrete=None, permissible_stress_mpa=8), "concrete"),
        (concrete(concrete="B 999"), "concrete"),
        (concrete(reinforcing_steel=None), "reinforcing_steel"),
        (concrete(reinforcing_steel="St A-II"), "reinforcing_steel"),
        (concrete(bars=[layer("intrados", spacing_mm=None)]), "bars.0.spacing_mm"),
    ],
)
def test_no_input_is_invented(ring, field):
    result = rated(reinforced(ring=ring), rules=SIXTY)
    assert (result.status, [each.params["field"] for each in result.missing]) == (
        "not_rated",
        [f"structure.ring.{field}"],
    )


@pytest.mark.parametrize(
    ("ring", "path"),
    [
        (concrete(material="masonry"), "material"),
        (concrete(bars=[layer("intrados", axis_cover_mm=250)]), "bars.0.axis_cover_mm"),
        (concrete(bars=[layer("intrados", from_m=17)]), "bars.0.from_m"),
        (concrete(bars=[layer("intrados", span=2)]), "bars.0.span"),
    ],
)
def test_bars_that_cannot_be_are_refused(ring, path):
    with pytest.raises(InvalidDescription) as caught:
        rated(reinforced(ring=ring))
    assert [each.path for each in caught.value.problems] == [f"structure.ring.{path}"]


def test_a_loss_of_bars_on_masonry_is_warned_of():
    assert "ring_has_no_bars" in codes(rated(arch(), [LOSS], SIXTY).warnings)


@pytest.mark.parametrize("seed", range(4))
def test_a_finer_mesh_changes_little(seed, monkeypatch):
    structure = _structures.reinforced_arch(Random(seed))["structure"]
    usual = factors(rated(structure, rules=SIXTY))["60"]
    monkeypatch.setattr("assessment.engine.raters.arch.build_ring", partial(build_ring, voussoirs=120))
    assert factors(rated(structure, rules=SIXTY))["60"] == pytest.approx(usual, rel=0.02)
