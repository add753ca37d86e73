"""Arches: all load models, both methods and punching."""

from benchmarks.timing import against_p, beside, example, rating_job
from tests.arches import reinforced, row
from tests.rating import TABLE_2_ARCH


def measure():
    published = {"structure": TABLE_2_ARCH}
    yield against_p("Arch of BASt B 5", *beside(rating_job(published)), target=1 / 10)
    yield against_p("Example arch", *beside(rating_job(example("arch"))), target=1 / 10)
    hard = example("arch")
    hard["structure"]["fill"]["earth_pressure"] = True
    hard["damage"] = [{"type": "joint_weathering", "depth_m": 0.05}]
    yield against_p("The same with earth pressure and weathering", *beside(rating_job(hard)), target=None)
    for name, structure in (("Reinforced ring", reinforced()), ("Row of three arches", row())):
        yield against_p(name, *beside(rating_job({"structure": structure})), target=None)
