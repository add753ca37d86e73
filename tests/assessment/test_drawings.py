"""One description of a drawing, rendered as SVG and for Plotly."""

from xml.etree import ElementTree

import pytest
from django.utils import translation

from assessment.drawings.shapes import Area, Arrow, Bars, Drawing, Label, Line, Markers, Panel, box
from assessment.drawings.svg import to_svg
from frontend.figures import to_plotly

MARKUP = '<a href="x">&%{y}</a>'


def elements(drawing, tag):
    return list(ElementTree.fromstring(to_svg(drawing)).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


def size(polygon):
    x, y = zip(*(map(float, point.split(",")) for point in polygon.get("points").split()), strict=True)
    return max(x) - min(x), max(y) - min(y)


@pytest.mark.parametrize(("width", "height"), [(40, 2), (1, 3)])
def test_a_panel_to_scale_keeps_proportions_and_its_height(width, height):
    [polygon] = elements(Drawing([Panel([Area(box(0, width, 0, height))], height_px=300)], ""), "polygon")
    across, up = size(polygon)

    assert across / up == pytest.approx(width / height, rel=0.01)
    assert 600 < across < 720 or 250 < up < 300


def test_bars_are_as_high_as_their_values():
    small, large = elements(Drawing([Panel([Bars([(1, 10), (2, 30)])], y_title="kN")], ""), "polygon")
    assert size(large)[1] / size(small)[1] == pytest.approx(3, rel=0.01)


@pytest.mark.parametrize("shapes", [[], [Line([])], [Markers([(1, 1)])], [Line([(0, 0), (5, 0)])]])
@pytest.mark.parametrize("y_title", ["", "M"])
def test_a_panel_without_extent_is_still_drawn(shapes, y_title):
    drawing = Drawing([Panel(shapes, y_title=y_title)], "")
    assert elements(drawing, "text")
    assert len(to_plotly(drawing)["data"]) == sum(bool(shape.points) for shape in shapes)


def test_markup_stays_text_and_a_name_is_listed_once():
    line = Line([(0, 0), (1, 1)], MARKUP)
    drawing = Drawing([Panel([line, line, Label((0, 0), MARKUP), Arrow((1, 1), f"{MARKUP}\0")])], MARKUP)
    figure = to_plotly(drawing)
    escaped = '&lt;a href="x"&gt;&amp;%&#123;y}&lt;/a&gt;'

    assert [each.text.strip() for each in elements(drawing, "text")].count(MARKUP) == 3
    assert [trace["name"] for trace in figure["data"] if trace["showlegend"]] == [escaped]
    assert figure["layout"]["annotations"][0]["text"] == escaped


def test_axes_have_decimal_commas_in_german():
    drawing = Drawing([Panel([Area(box(0, 1, 0, 1))])], "")
    with translation.override("de"):
        assert "0,4 m" in [each.text for each in elements(drawing, "text")]
        assert to_plotly(drawing)["layout"]["separators"] == ",."
