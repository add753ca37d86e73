"""Frames: all load models, with bending, shear and the corners."""

from benchmarks.timing import against_p, beside, example, rating_job
from tests.frames import culvert


def measure():
    yield against_p("Example frame", *beside(rating_job(example("frame"))), target=1 / 8)
    yield against_p("Box culvert under fill", *beside(rating_job({"structure": culvert()})), target=1 / 8)
    unknown_soil = {"structure": culvert(soil={})}
    yield against_p("The same on three assumed soils", *beside(rating_job(unknown_soil)), target=1 / 8)
