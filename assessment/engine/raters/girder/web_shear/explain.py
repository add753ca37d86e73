"""The calculation of one case: as it stands, and again at its rating factor."""

from collections.abc import Iterator

import numpy as np

from ....result import FACTOR_CAP, Step
from ....rule_set import RuleReader
from ...working import ends_in_a_jump, is_reached, just_beyond, leading_to, repeated
from ..load_steps import load_steps
from ..model import GirderModel
from .action_steps import action_steps, scaled_action_steps
from .cases import Cases
from .methods import Loaded
from .section_steps import Spot, section_steps
from .steps import chord_steps, web_steps


def case_steps(
    model: GirderModel,
    cases: Cases,
    rules: RuleReader,
    *,
    case: int,
    method: str,
    factor: float,
    is_bottom_chord: bool | None,
) -> Iterator[Step]:
    """Of a chord, or with None of the web. A method for information does not derive the place's values."""
    row, traffic, state, web, section = (int(each) for each in np.unravel_index(case, cases.shape))
    load_model, source = list(model.traffic)[row], int(cases.source[section])
    is_admitted = method in rules["web_shear.admitted_methods"]

    def under(multiple: float) -> tuple[Loaded, int]:
        loaded = cases.one(case, multiple)
        return loaded, int(is_bottom_chord is not None and is_bottom_chord == (loaded.moment_knm < 0))

    def checked(loaded: Loaded, chord: int) -> list[Step]:
        is_web = is_bottom_chord is None
        return web_steps(loaded, method, rules) if is_web else chord_steps(loaded, method, chord)

    def derived(loaded: Loaded, chord: int) -> list[Step]:
        steps = checked(loaded, chord)
        if not is_admitted:
            return steps
        spot = Spot(bool(loaded.moment_knm < 0), web, section, source)
        earlier = section_steps(model, spot, loaded.places, chord, rules)
        if steps[-1].symbol == earlier[-1].symbol:
            steps[-1] = earlier[-1]
        return leading_to(steps, earlier)

    if is_admitted:
        yield from load_steps(model, load_model, web, rules)
    if source != section:
        yield Step("x_V", "", {}, float(model.sections.x_m[source]), "m", "EN 1992-1-1, 6.2.1 (8)")
    actions = action_steps(model, load_model, traffic, state, web, source)
    first = derived(*under(1.0))
    yield from (step for step in actions if step.symbol != "V_slab" or is_bottom_chord is not None)
    yield from first
    if not is_reached(factor):
        return
    yield Step("RF", "", {}, factor, "", "traglast")
    again = derived(*under(factor))
    # An unchanged F_T is quoted, not derived once more.
    if is_bottom_chord is not None and again[-1] == first[-1]:
        again[-1] = Step("F_T", "", {}, first[-1].value, "kN", first[-1].source)
    yield from repeated(first, leading_to(again, scaled_action_steps(model, actions, factor)), always=1)
    if ends_in_a_jump(*_demand_and_resistance(again)):
        demand, resistance = _demand_and_resistance(checked(*under(just_beyond(factor))))
        yield Step("U_+", "", {}, min(demand / max(resistance, 1e-9), FACTOR_CAP), "", "traglast")


def _demand_and_resistance(steps: list[Step]) -> tuple[float, float]:
    demand = "N_T" if steps[-1].symbol == "F_T" else "V_net"
    return next(step.value for step in steps if step.symbol == demand), steps[-1].value
