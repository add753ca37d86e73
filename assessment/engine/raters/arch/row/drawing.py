"""What a page needs to draw a row. Each span has its own coordinates, and equal rings are stored once."""

from typing import Any

from ..drawing import ring_picture
from .chain import Chain


def row_picture(chain: Chain) -> dict[str, Any]:
    distinct = {id(span): span for span in chain.spans}
    numbers = {key: number for number, key in enumerate(distinct)}
    tops_m = chain.supports_m[1:-1].round(3).tolist()
    return {
        "rings": [ring_picture(span.ring, span.inputs.backing_m) for span in distinct.values()],
        "spans": [
            {"ring": numbers[id(span)], "origin_m": origin_m}
            for span, origin_m in zip(chain.spans, chain.origins_m.round(3).tolist(), strict=True)
        ],
        "piers": [
            {"top_m": top_m, "height_m": each.height_m, "thicknesses_m": [each.top_m, each.base_m]}
            for each, top_m in zip(chain.piers.columns, tops_m, strict=True)
        ],
    }
