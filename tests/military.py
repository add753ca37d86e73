"""Short ways to rate military classes in a test."""

from assessment.engine import Case
from assessment.engine.extra_loads import rate_extra
from assessment.engine.loads.military import CROSSINGS, military_model
from inventory.descriptions import parse_input
from tests.rating import only, reader

CROSSING = {crossing.key: crossing for crossing in CROSSINGS}


def with_military(**changes):
    """Just one class of DIN 1072 beside them, which is quicker."""
    values = {"enabled": True, **changes}
    return only("3/3", changes={f"military.{key}": value for key, value in values.items()})


MILITARY = with_military()


def model(key, number):
    return military_model(CROSSING[key], number, reader(MILITARY))


def entries(structure, *models):
    case = Case.of(parse_input({"structure": structure}))
    return rate_extra(case, models, reader(MILITARY)).entries


def classes(result):
    return {key: number or 0 for key, number in vars(result.military_class).items()}
