"""What the refined methods for arches print and draw, and that damage never helps them."""

from itertools import pairwise
from random import Random

import pytest

from assessment.drawings import result_drawing
from assessment.drawings.svg import to_svg
from assessment.report.formulas import in_numbers, symbols_in
from assessment.wording import with_texts
from assessment.wording.symbols import symbol_meaning
from tests.assessment.test_report import typed_in
from tests.engine.refined_arches import BONDED, FACTORS, LONG_ARCH, ONES, random_arch, refined
from tests.rating import arch, method_factor, rated

ENTERED = {FACTORS: ONES | {"permanent_unfavourable": 1.35, "traffic": 1.5, "strength": 2, "friction": 2.5}}
CASES = {
    "long": (LONG_ARCH, [], {}),
    "bond": (arch(backing_height_m=0.5, **BONDED), [], ENTERED),
    "leaning": (random_arch(0), [], ENTERED),
    "hinged": (arch(), [{"type": "open_joint", "at": "crown"}], ENTERED),
}


@pytest.mark.parametrize(("structure", "damage", "changes"), CASES.values(), ids=CASES)
def test_every_printed_formula_gives_its_value_and_every_symbol_is_explained(structure, damage, changes):
    result = with_texts(rated(structure, damage, refined("60/30", "12/12", changes=changes)).to_data())
    steps = [(check["check"], step) for check in result["checks"] for step in check["steps"]]
    assert any(step["symbol"] == "W_Q" for _, step in steps)
    for check, step in steps:
        assert all(
            symbol_meaning(name, check)[0] for name in (step["symbol"], *symbols_in(step["expression"]))
        )
        if step["expression"]:
            printed = in_numbers(step["expression"], step["inputs"])
            assert typed_in(printed) == pytest.approx(step["value"], rel=1e-3, abs=0.02), step


def test_the_mechanism_is_drawn_below_the_method_that_decides():
    drawing = result_drawing(rated(LONG_ARCH, rules=refined("60")).to_data(), "60")
    assert len(drawing.panels) == 2
    assert "for information only" in drawing.caption
    assert all(name in to_svg(drawing) for name in ("compression in the backing", "hinge at collapse"))


def test_the_mechanism_is_drawn_alone_where_it_decides():
    thin = arch(crown_thickness_m=0.3, springing_thickness_m=0.35, cover_m=0.8)
    drawing = result_drawing(rated(thin, rules=refined("60", changes={FACTORS: ONES})).to_data(), "60")
    assert len(drawing.panels) == 1
    assert "mechanism, enlarged" in to_svg(drawing)


@pytest.mark.slow
@pytest.mark.parametrize("seed", [2, 4])
def test_damage_never_helps_either_method(seed):
    random, structure = Random(seed), random_arch(seed)
    damage = [
        {"type": "masonry_loss", "depth_m": 0.05, "to_m": random.uniform(0.1, 0.6) * structure["span_m"]},
        {"type": "longitudinal_crack", "offset_m": random.uniform(2, 7)},
    ]
    results = [rated(structure, damage[:count], refined("60")) for count in range(3)]
    for method in ("plane_stress", "limit_analysis"):
        factors = [method_factor(result, method, "60") for result in results]
        assert all(after <= before for before, after in pairwise(factors))
