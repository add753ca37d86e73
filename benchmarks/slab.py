"""Solid slabs: all load models, bending of both faces in both directions, and shear."""

import resource

from benchmarks.timing import against_p, beside, cpu_seconds, example, rating_job
from tests.slabs import BARS, layer, slab


def measure():
    yield against_p("Example slab", *beside(rating_job(example("slab"))), target=1 / 4)
    bars = [*BARS[:2], layer("top", "longitudinal", 25, 125), layer("top", "transverse", 16, 125)]
    three = {"structure": slab(spans_m=[7, 9, 7], crossing_angle_gon=90, thickness_m=0.7, bars=bars)}
    yield against_p("Skew slab over three spans", *beside(rating_job(three), repeats=2), target=1 / 4)
    for count in (15, 60):
        seconds = cpu_seconds(rating_job({"structure": {**three["structure"], "spans_m": [10] * count}}))
        peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        yield f"The same over {count} spans: {seconds:.1f} s, {peak_mb:.0f} MB"
