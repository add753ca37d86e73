"""Sketches are to scale, and cope with any half-filled or wrong input."""

from copy import deepcopy
from random import Random

import numpy as np
import pytest

from assessment.drawings.shapes import Area
from assessment.drawings.svg import to_svg
from frontend.sketches import sketch_of
from tests.stock import example

DRAWN = ["arch", "frame", "girder_row", "box_girder", "t_beam", "outline"]


def areas(sketch, caption):
    (drawing,) = (each for each in sketch.drawings if each.caption == caption)
    return [shape for shape in drawing.panels[0].shapes if isinstance(shape, Area)]


def test_the_arch_has_its_rise_thickness_and_cover():
    sketch = sketch_of(example("arch"))
    parts = {area.name: area.points for area in areas(sketch, "Elevation")}
    assert [y for x, y in parts["Ring"] if abs(x - 4.5) < 1e-6] == pytest.approx([2.2, 2.2 + 0.6])
    assert max(y for _, y in parts["fill"]) == pytest.approx(2.2 + 0.6 + 0.7)


def test_the_frame_has_its_haunches_and_footings():
    frame, *footings = (
        area.points for area in areas(sketch_of(example("frame")), "Elevation") if not area.name
    )
    assert [y for x, y in frame if 0 <= x <= 5] == pytest.approx([0, 4.3, 4.5])
    assert [min(x for x, _ in each) for each in footings] == pytest.approx([-0.8 - 1.3, 10 - 0.9])


def test_the_box_section_has_the_area_of_its_parts():
    found_m2 = 0
    for area in areas(sketch_of(example("box_girder")), "Cross-section")[:2]:
        x, y = np.array(area.points).T
        found_m2 += abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2
    cantilevers, webs = 2 * 3.3 * (0.25 + 0.55) / 2, 2 * 0.4 * 2.5
    assert found_m2 == pytest.approx(cantilevers + webs + 6.85 * (0.3 + 0.25) + 1.15 * (0.55 - 0.3))


def test_a_wrong_value_is_left_out_and_the_rest_is_drawn():
    sketch = sketch_of(example("arch", cover_m=700))
    assert (len(sketch.drawings), sketch.lacking) == (2, ["Cover"])


@pytest.mark.parametrize("kind", DRAWN)
def test_any_input_is_drawn_or_says_what_is_lacking(kind):
    def spoil(data):
        for name in list(data):
            if random.random() < 0.15:
                del data[name]
            elif isinstance(data[name], dict):
                spoil(data[name])
            elif isinstance(data[name], float) and random.random() < 0.2:
                data[name] *= random.choice([0, -1, 0.1, 3, 1000])
        return data

    random, whole = Random(1), example(kind)
    assert sketch_of(whole).lacking == []
    for data in [{"kind": kind}, *({**spoil(deepcopy(whole)), "kind": kind} for _ in range(15))]:
        sketch = sketch_of(data)
        assert sketch.drawings or sketch.lacking
        assert not any("nan" in to_svg(each) for each in sketch.drawings)
