"""A finer mesh moves no factor between 0.5 and 2 by more than 2 %.

Frames, slabs, rows of arches, reinforced rings and the plane-stress model have this test beside their others.
"""

from functools import partial
from random import Random

import pytest

from assessment.engine.loads import layouts
from assessment.engine.mechanics import plate
from assessment.engine.raters import arch
from assessment.engine.raters.arch import model as arch_model
from assessment.engine.raters.girder import influence, sections
from assessment.engine.raters.girder_row import forces
from assessment.engine.raters.outline import envelopes
from inventory.demo import _girders, _structures
from tests.rating import only, rated

RULES = only("60/30", "30/30", "12/12", "LMM")
GIRDER = [(sections, "PARTS", 60), (influence, "_PARTS_BY_DISTANCE", (60,) * 5)]
FINER = {
    _structures.arch: [
        (arch, "build_ring", partial(arch.build_ring, voussoirs=120)),
        (arch_model, "_LEAST_ROAD_STEPS", 135),
    ],
    _structures.girder_row: [
        (forces, "_FINE_STEP_M", 0.1),
        (forces, "_FINE_STEPS", 33),
        (forces, "_COARSE_STEP_M", 0.25),
        (plate, "_HARMONICS_PER_WIDTH", 18),
    ],
    _structures.outline: [(envelopes, "_COARSE_PARTS", 60), (envelopes, "_FINE_PARTS", 180)],
    _girders.box_girder: GIRDER,
    _girders.t_beam: GIRDER,
}
CASES = [
    pytest.param(kind, seed, marks=[pytest.mark.slow] if finer is GIRDER else [])
    for kind, finer in FINER.items()
    for seed in range(4)
]


def every_factor(structure):
    checks = rated(structure, rules=RULES).checks
    return {(each.check, each.method, each.load_model): each.rating_factor for each in checks}


@pytest.mark.parametrize(("kind", "seed"), CASES)
def test_a_finer_mesh_moves_no_factor_that_matters(kind, seed, monkeypatch):
    random = Random(seed)
    while True:
        structure = kind(random)["structure"]
        usual = every_factor(structure)
        if any(0.55 < (factor or 0) < 1.9 for factor in usual.values()):
            break
    for change in (*FINER[kind], (layouts, "_STEPS_PER_LANE", 36)):
        monkeypatch.setattr(*change)
    fine = {key: factor for key, factor in every_factor(structure).items() if 0.5 < (factor or 0) < 2}
    assert fine
    assert {key: usual[key] for key in fine} == pytest.approx(fine, rel=0.02)
