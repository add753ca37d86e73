"""What acts without traffic, and its combinations: weights, earth pressure and restraint."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...loads import earth
from ...mechanics.frame import Loads
from ...rule_set import RuleReader
from .inputs import Inputs
from .loading import LEFT, RIGHT, Pressure, add_concrete, add_earth, add_on_deck, add_on_footing
from .mesh import Mesh

# The index of each in symbols such as M_G.
ACTIONS = ("G", "G,soil", "Ea", "E0", "Ep", "con", "exp", "heat", "cool", "cs", "set,l", "set,r", "θ")
(WEIGHT, SOIL, ACTIVE, AT_REST, MOBILISED, COLD, WARM, TOP_WARMER, BOTTOM_WARMER) = range(9)
(SHRINKAGE, LEFT_SETTLES, RIGHT_SETTLES, KINKS) = range(9, len(ACTIONS))


@dataclass(frozen=True)
class Combinations:
    """A combination takes one row of each group. A row holds the factors on the actions."""

    groups: tuple[Floats, ...]

    def worst(self, effects: Floats) -> Floats:
        """The factors that make the greatest sum of effects. Both run over the actions last."""
        flat = effects.reshape(-1, len(ACTIONS))
        # Rounded, so that an action without an effect stays out.
        chosen = [group[(flat @ group.T).round(6).argmax(axis=1)] for group in self.groups]
        return np.asarray(np.sum(chosen, axis=0).reshape(effects.shape))


def has_temperature(inputs: Inputs, rules: RuleReader) -> bool:
    return bool(inputs.shape.fill_m < rules["frame.temperature"]["left_out_from_fill_m"])


def combinations(inputs: Inputs, rules: RuleReader, *, is_brittle: bool) -> Combinations:
    def rows(*options: dict[int, float]) -> Floats:
        return np.array([[each.get(action, 0.0) for action in range(len(ACTIONS))] for each in options])

    permanent, restraint = rules["partial_factor.permanent"], rules["frame.restraint"]
    low, high = permanent["favourable"], permanent["adverse"]
    share = restraint["brittle_share" if is_brittle else "cracked_share"]
    states = (
        (AT_REST, low, (COLD, WARM)),
        (AT_REST, high, (COLD, WARM)),
        (ACTIVE, low, (COLD,)),
        (MOBILISED, high, (WARM,)),
    )
    earth_rows = [
        {pressure: factor, **temperature}
        for pressure, factor, seasons in states
        for temperature in _temperatures(seasons, share * has_temperature(inputs, rules), rules)
    ]
    slow = share * restraint["partial_factor"]
    return Combinations(
        (
            rows({WEIGHT: high}, {WEIGHT: low}),
            rows({SOIL: high}, {SOIL: low}),
            rows(*earth_rows),
            rows({}, {SHRINKAGE: slow}),
            rows({}, {LEFT_SETTLES: slow}, {RIGHT_SETTLES: slow}),
        )
    )


def _temperatures(seasons: Sequence[int], share: float, rules: RuleReader) -> list[dict[int, float]]:
    rule = rules["frame.temperature"]
    whole = share * rule["partial_factor"] * rule["combination"]
    if not whole:
        return [{}]
    options = [{}, *({each: whole} for each in (*seasons, TOP_WARMER, BOTTOM_WARMER))]
    return options + [
        {uniform: whole * uniform_share, gradient: whole * gradient_share}
        for uniform in seasons
        for gradient in (TOP_WARMER, BOTTOM_WARMER)
        for uniform_share, gradient_share in ((1.0, rule["gradient_share"]), (rule["uniform_share"], 1.0))
    ]


def add_actions(loads: Loads, mesh: Mesh, inputs: Inputs, rules: RuleReader) -> None:
    """To the first cases, in the order of `ACTIONS`. Settlement is a unit force, since it needs the soil."""
    shape, ground, deck = inputs.shape, inputs.ground, mesh.chains["deck"]
    add_concrete(loads, WEIGHT, mesh, max(rules["unit_weights_kn_m3"]["reinforced_concrete"]))
    add_on_deck(loads, WEIGHT, mesh, lambda x_m: np.full(len(x_m), inputs.finishes_kn_m2))
    gamma = ground.unit_weight_kn_m3
    add_on_deck(loads, SOIL, mesh, lambda x_m: np.full(len(x_m), gamma * shape.fill_m))
    for side in (LEFT, RIGHT):
        add_on_footing(loads, SOIL, mesh, side, gamma * shape.road_m, gamma * ground.toe_cover_m)
        loads.nodal[LEFT_SETTLES + side, mesh.feet[side], 1] = -1.0
    for case, pressure in zip((ACTIVE, AT_REST, MOBILISED), pressures(inputs, rules), strict=True):
        add_earth(loads, case, mesh, pressure, (LEFT, RIGHT))
    temperature, h_m = (
        rules["frame.temperature"],
        shape.thickness_m("deck", (deck.s_m[:-1] + deck.s_m[1:]) / 2),
    )
    expansion = temperature["expansion"]
    loads.strains[COLD, deck.elements, 0] = -expansion * temperature["contraction_k"]
    loads.strains[WARM, deck.elements, 0] = expansion * temperature["expansion_k"]
    loads.strains[TOP_WARMER, deck.elements, 1] = -expansion * temperature["top_warmer_k"] / h_m
    loads.strains[BOTTOM_WARMER, deck.elements, 1] = expansion * temperature["bottom_warmer_k"] / h_m
    acting = rules["frame.shrinkage.acting_share"]["closed" if shape.is_closed else "open"]
    loads.strains[SHRINKAGE, deck.elements, 0] = -acting * shrinkage_strain(inputs, rules)
    # A hogging kink of one milliradian in each top corner.
    loads.strains[KINKS, deck.elements[[0, -1]], 1] = -0.001 / (deck.s_m[1] - deck.s_m[0])


def pressures(inputs: Inputs, rules: RuleReader) -> tuple[Pressure, Pressure, Pressure]:
    """Active, at rest and mobilised."""
    shape, ground, rule = inputs.shape, inputs.ground, rules["frame.earth_pressure"]
    gamma, height_m = ground.unit_weight_kn_m3, shape.road_m + shape.base_m
    at_rest = earth.at_rest_coefficient(ground.friction_deg)
    active = earth.active_coefficient(ground.friction_deg, rule["wall_friction_share"] * ground.friction_deg)

    def mobilised(depth_m: Floats) -> Floats:
        if ground.passive is None:
            per = {"per_m": rule["mobilised_per_m"], "per_m2": rule["mobilised_per_m2"]}
            factor = earth.mobilised_factor(span_m=shape.axis_span_m, height_m=height_m, **per)
            return factor * at_rest * gamma * depth_m
        temperature = rules["frame.temperature"]
        head_m = temperature["expansion"] * temperature["expansion_k"] * shape.axis_span_m / 2
        moved_m, a = head_m * (1 - depth_m / height_m), rules["frame.earth_pressure.vogt_a"]
        return (
            gamma
            * depth_m
            * earth.vogt_coefficient(depth_m, moved_m, at_rest=at_rest, passive=ground.passive, a=a)
        )

    return lambda depth_m: active * gamma * depth_m, lambda depth_m: at_rest * gamma * depth_m, mobilised


def shrinkage_strain(inputs: Inputs, rules: RuleReader) -> float:
    """The final ε_cs of the deck: EN 1992-1-1, Eq. (3.8) to (3.12), (B.11) and (B.12)."""
    rule, materials = rules["frame.shrinkage"], inputs.materials
    drying = 0.85 * (220 + 110 * rule["alpha_ds1"]) * math.exp(-rule["alpha_ds2"] * materials.f_cm_mpa / 10)
    size = float(np.interp(1000 * inputs.shape.deck_m, rule["sizes_mm"], rule["size_factors"]))
    return 1e-6 * float(
        size * drying * 1.55 * (1 - rule["humidity"] ** 3) + 2.5 * max(materials.f_ck_mpa - 10, 0)
    )
