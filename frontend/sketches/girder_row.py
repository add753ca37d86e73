"""A row of girders in cross-section and elevation."""

from django.utils.translation import gettext as _

from assessment.drawings.shapes import EARTH, STONE, Area, Label, Panel, Shape, box
from inventory.descriptions.girder_row import GIRDER_WIDTH_M, USUAL_EDGE_GIRDER_WIDTH_M, GirderRow

from .sketch import Sketch, carriageway, supports

# The series are named after their depth.
_HEIGHTS_M = {"BT 50": 0.5, "BT 50 NSp": 0.5, "BT 500": 0.5, "BT 70": 0.7, "BT 700": 0.7}


def girder_row_sketch(row: GirderRow, sketch: Sketch) -> None:
    height_m = row.section.height_m or _HEIGHTS_M.get(row.series or "")
    if height_m is None:
        sketch.has("series", "girder_count", "span_m")
        return
    if sketch.has("girder_count") and row.girder_count:
        shapes = _cross_section(row, row.girder_count, height_m, sketch)
        sketch.add(_("Cross-section"), Panel(shapes, height_px=130, axes="x"))
    if sketch.has("span_m") and row.span_m:
        shapes = [Area(box(0, row.span_m, 0, height_m), fill=STONE), *supports([0, row.span_m], height_m)]
        sketch.add(_("Elevation"), Panel(shapes, height_px=110, axes="x"))


def _cross_section(row: GirderRow, count: int, height_m: float, sketch: Sketch) -> list[Shape]:
    edge_m = USUAL_EDGE_GIRDER_WIDTH_M if row.edge_girders.width_m is None else row.edge_girders.width_m
    width_m = count * GIRDER_WIDTH_M + 2 * edge_m
    shapes: list[Shape] = [Area(box(0, width_m, 0, height_m), _("edge girder") if edge_m else "", fill=EARTH)]
    for index in range(count):
        left_m = edge_m + index * GIRDER_WIDTH_M
        shapes.append(Area(box(left_m, left_m + GIRDER_WIDTH_M, 0, height_m), fill=STONE))
        if count <= 20 or index % 2 == 0:
            shapes.append(Label((left_m + GIRDER_WIDTH_M / 2, height_m / 2), str(index + 1)))
    if sketch.has("carriageway_width_m") and row.carriageway_width_m:
        shapes += carriageway(width_m, row.carriageway_width_m, row.carriageway_offset_m, height_m)
    return shapes
