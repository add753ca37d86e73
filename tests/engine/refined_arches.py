"""Arches and short cuts for the tests of the refined methods."""

from dataclasses import replace
from random import Random

import numpy as np

from assessment.engine.loads.influence import Lines, Positions, sweep
from assessment.engine.outcome import Outcome
from assessment.engine.raters.arch import _model
from assessment.rules import shipped_rule_set
from inventory.descriptions import parse_input
from tests.rating import arch, reader

REFINED = shipped_rule_set("refined")
FACTORS = "arch.limit_analysis.partial_factors"
ONES = dict.fromkeys(REFINED.rules[FACTORS].value, 1.0)
BONDED = {"backing_bonded": True, "backing_length_m": 1.0}
# Too long for the thrust-line method.
LONG_ARCH = arch(
    span_m=30, rise_m=6, crown_thickness_m=0.9, springing_thickness_m=1.3, backing_height_m=4, **BONDED
)


def refined(*names, changes=None):
    """The rule set, for just these load models."""
    values = {"classes.order": list(names), "classes.further_models": [], **(changes or {})}
    changed = {key: replace(REFINED.rules[key], value=value) for key, value in values.items()}
    return replace(REFINED, rules={**REFINED.rules, **changed})


def model_of(structure, rules, damage=()):
    bridge = parse_input({"structure": structure, "damage": list(damage)})
    return _model(bridge.structure, bridge.damage, None, reader(rules), Outcome())


def unmet(result, method):
    return [each.condition.code for each in result.conditions if each.method == method and not each.met]


def random_arch(seed):
    """With bonded backing. Every third is surveyed, and leans."""
    random = Random(seed)
    span_m, ratio = random.uniform(4, 24), random.uniform(0.17, 0.36)
    crown_m = (0.2 + 0.03 * span_m) * random.uniform(0.9, 1.3)
    structure = arch(
        span_m=span_m,
        rise_m=ratio * span_m,
        measured_at="intrados",
        shape=random.choice(["circle", "parabola"]),
        crown_thickness_m=crown_m,
        springing_thickness_m=crown_m * random.uniform(1, 1.4),
        cover_m=random.uniform(0.2, 1),
        backing_height_m=crown_m + ratio * span_m * random.uniform(0.4, 0.85),
        backing_bonded=True,
        backing_length_m=random.uniform(0.3, 2),
        ring={"material": "masonry", "permissible_stress_mpa": random.uniform(1.5, 6), "mortar_group": "III"},
        fill={"type": "loose", "earth_pressure": random.choice([True, None])},
    )
    if seed % 3 == 0:
        lean, step = random.uniform(-0.2, 0.2), random.uniform(-0.02, 0.02)
        heights = [
            (t, 4 * ratio * t * (1 - t) * (1 + lean * (1 - 2 * t)) + step * t) for t in np.linspace(0, 1, 9)
        ]
        structure |= {"shape": "surveyed", "points_m": (span_m * np.array(heights)).tolist()}
        del structure["span_m"], structure["rise_m"]
    return structure


def placings(unit, family, count):
    """By brute force: the whole vehicle at so many places, with the area load on either half or on all."""
    x_m, train = unit.x_m, replace(family.train, whole=True)
    positions = Positions(np.linspace(x_m[0], x_m[-1], count), np.ones(count))
    is_left = (x_m < x_m.mean())[:, None]
    for loaded in (is_left, ~is_left, True) if train.line_kn_m else (True,):
        lines = Lines(x_m, unit.area * loaded, unit.axles[family.contact_length_m], adverse_only=False)
        yield from sweep(train, lines, positions)
