"""Arches: all load models, by the standard methods and by all four."""

from functools import partial

from assessment.engine import Case, rate
from assessment.rules import shipped_rule_set
from benchmarks.timing import against_p, beside, example, rating_job
from inventory.descriptions import parse_input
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
    yield from _all_four_methods()


def _all_four_methods():
    rules = shipped_rule_set("refined")
    for title, height_m in (
        ("Example arch, bonded, by all four methods", 0.9),
        ("The same, backed to the crown", 2.6),
    ):
        bonded = example("arch")
        bonded["structure"] |= {"backing_height_m": height_m, "backing_bonded": True, "backing_length_m": 1.0}
        case = Case.of(parse_input(bonded))
        assert len({each.method for each in rate(case, rules).checks if each.mode == "ring"}) == 4
        yield against_p(title, *beside(partial(rate, case, rules), repeats=1, rounds=3), target=4)
