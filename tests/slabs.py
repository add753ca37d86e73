"""Slabs for the tests."""

from itertools import accumulate


def layer(face, direction, diameter_mm, spacing_mm, **zone):
    cover_mm = 40 if direction == "longitudinal" else 60
    sizes = {"diameter_mm": diameter_mm, "spacing_mm": spacing_mm, "axis_cover_mm": cover_mm}
    return {"face": face, "direction": direction, **sizes, **zone}


BARS = [
    layer("bottom", "longitudinal", 25, 125),
    layer("bottom", "transverse", 16, 125),
    layer("top", "longitudinal", 14, 150),
    layer("top", "transverse", 12, 150),
]


def slab(**changes):
    values = {
        "kind": "slab",
        "spans_m": [8.0],
        "continuous": True,
        "width_m": 8.0,
        "thickness_m": 0.6,
        "crossing_angle_gon": 100,
        "obtuse_corner": "left",
        "supports": {"width_m": 0.3},
        "carriageway_width_m": 6.0,
        "surfacing": {"thickness_m": 0.1, "unit_weight_kn_m3": 24},
        "fill": {"depth_m": 0},
        "caps": {"load_kn_m2": 5, "edge_load_kn_m": 2},
        "concrete": "C30/37",
        "reinforcing_steel": "BSt 500",
        "bars_ribbed": True,
        "longitudinal_bars_run": "along_edges",
        "transverse_bars_run": "along_supports",
        "bars": BARS,
    }
    return {name: value for name, value in {**values, **changes}.items() if value is not None}


def irregular(random):
    """Off centre, up to the greatest skew, with bars that stop and run in any direction."""
    span_m = random.uniform(3, 14)
    spans_m = [span_m * random.uniform(0.7, 1) for _ in range(random.choice((1, 1, 2, 3)))]
    width_m, h_m = random.uniform(5, 12), (0.15 + span_m / 20) * random.uniform(0.85, 1.2)
    road_m = random.uniform(3, width_m - 0.5)
    size_mm = 12 + 1.1 * span_m
    bars = [
        layer("bottom", "longitudinal", size_mm, 150),
        layer("bottom", "longitudinal", size_mm, 300, from_m=0.1 * spans_m[0], to_m=0.9 * spans_m[0]),
        layer("bottom", "longitudinal", size_mm, 300, right_m=random.uniform(0.8, 2)),
        layer("bottom", "transverse", 0.8 * size_mm, 150),
        layer("top", "longitudinal", 0.7 * size_mm, 150),
        layer("top", "transverse", 0.6 * size_mm, 150),
    ]
    for pier_m in list(accumulate(spans_m))[:-1]:
        bars.append(
            layer(
                "top", "longitudinal", size_mm, 200, from_m=pier_m - 0.4 * span_m, to_m=pier_m + 0.4 * span_m
            )
        )
    return slab(
        spans_m=spans_m,
        continuous=random.random() < 0.8,
        width_m=width_m,
        thickness_m=h_m,
        crossing_angle_gon=random.choice((100, random.uniform(50, 100), random.uniform(75, 100))),
        obtuse_corner=random.choice(("left", "right")),
        carriageway_width_m=road_m,
        carriageway_offset_m=random.uniform(0, width_m - road_m),
        fill={"depth_m": random.choice((0, 0, 0, random.uniform(0.2, 1.2)))},
        longitudinal_bars_run=random.choice(("along_edges", "square_to_supports")),
        transverse_bars_run=random.choice(("along_supports", "square_to_edges")),
        bars=bars,
    )
