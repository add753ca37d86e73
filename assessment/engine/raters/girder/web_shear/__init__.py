"""Shear with torsion in the webs, and the chord forces that go with it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from inventory.descriptions.girder_damage import AnyGirderDamage, GirderTendonLoss

from ....arrays import Floats, Ints
from ....outcome import Entry, Outcome
from ....result import FACTOR_CAP, Check, message, reported_factor
from ....rule_set import RuleReader
from ..build import model_at
from ..inputs import is_complete
from ..model import GirderModel
from .cases import Cases, read_cases
from .explain import case_steps
from .methods import CODE, LEVELS, chord_cot, chord_excess_kn, web_resistance_kn
from .notes import levels_apply, note_findings
from .search import chord_factors, least_resistance_kn, web_factors


def check_web_shear(model: GirderModel, rules: RuleReader, outcome: Outcome) -> None:
    if not is_complete(model.girder, outcome, "bars", "stirrups", "tendons", "ducts"):
        return
    if (damage := tuple(_widened(each, model) for each in model.damage)) != model.damage:
        model = model_at(replace(model, damage=damage), model.sections.places, rules)
    cases = read_cases(model, rules)
    methods = (CODE, *LEVELS) if levels_apply(model, cases.places, rules, outcome) else (CODE,)
    if not set(methods) & set(rules["web_shear.admitted_methods"]):
        outcome.reasons.append(message("web_shear_no_method"))
    note_findings(model, cases.places, outcome)
    for method in methods:
        outcome.entries += _entries(model, cases, rules, "web_shear", method, *web_factors(cases, method))
        # Level 3 checks its chords at the angle of level 2.
        if method != LEVELS[2]:
            chords = chord_factors(cases, method)
        outcome.entries += _entries(model, cases, rules, "web_shear_chord", method, *chords)
    outcome.drawing["web_shear"] = _along_the_girder(model, cases)


def _widened(damage: AnyGirderDamage, model: GirderModel) -> AnyGirderDamage:
    """Near a support the prestress is that at 0.9 h from it, so a loss there must reach that far."""
    if not isinstance(damage, GirderTendonLoss):
        return damage
    from_m, to_m = damage.from_m, damage.to_m
    reach_m = model.layout.cross_section.usual_effective_depth_m + 0.002
    for x_m in model.layout.beam.supports_m.tolist():
        if damage.from_m is not None and x_m - reach_m < damage.from_m < x_m:
            from_m = x_m - reach_m
        if damage.to_m is not None and x_m < damage.to_m < x_m + reach_m:
            to_m = x_m + reach_m
    return damage.model_copy(update={"from_m": from_m, "to_m": to_m})


def _entries(
    model: GirderModel, cases: Cases, rules: RuleReader, name: str, method: str, factors: Floats, worst: Ints
) -> Iterator[Entry]:
    """One for each load model, with the forces of that model as it stands."""
    loaded = cases.loaded(*cases.forces(worst, 1.0))
    is_admitted = method in rules["web_shear.admitted_methods"]
    if name == "web_shear":
        # The tendons count as resistance, unless they outweigh the load and reverse the web's shear.
        tendons_kn = loaded.places.tendon_shear_kn * np.sign(loaded.shear_kn)
        relief_kn = np.where(tendons_kn > np.abs(loaded.shear_kn), 0.0, tendons_kn)
        demand_kn, resistance_kn = (
            loaded.net_shear_kn + relief_kn,
            web_resistance_kn(loaded, method) + relief_kn,
        )
    else:
        excess_kn = chord_excess_kn(cases.loaded(*cases.forces(worst, factors)), method)
        chord, cot = excess_kn.argmax(axis=0), chord_cot(loaded, method)
        demand_kn = np.choose(chord, [each.force_kn(cot) for each in loaded.chords])
        resistance_kn = np.choose(chord, [each.steel.resistance_kn for each in loaded.chords])

    def entry(row: int, load_model: str) -> Entry:
        _, traffic, _, web, section = (int(each) for each in np.unravel_index(worst[row], cases.shape))
        source = int(cases.source[section])

        location: dict[str, float | str] = {"x_m": float(model.sections.x_m[section]), "web": web + 1}
        is_bottom = None
        if name == "web_shear_chord":
            is_bottom = bool((loaded.moment_knm[row] >= 0) == (chord[row] == 0))
            location["chord"] = "bottom_chord" if is_bottom else "top_chord"
        torque_knm = 2 * model.layout.cross_section.box_height_m * loaded.flange_shear_kn[row]
        check = Check(
            check=name,
            mode="web_shear",
            method=method,
            load_model=load_model,
            admitted=is_admitted,
            rating_factor=reported_factor(float(factors[row])),
            utilisation=_utilisation(float(demand_kn[row]), float(resistance_kn[row])),
            location=location,
            position=model.traffic[load_model].position(traffic, web, source),
            forces={
                "v_kn": float(loaded.shear_kn[row]),
                "m_knm": float(loaded.moment_knm[row]),
                "t_knm": float(torque_knm),
            },
        )
        case, factor = int(worst[row]), float(factors[row])
        return Entry(
            check,
            lambda: case_steps(
                model, cases, rules, case=case, method=method, factor=factor, is_bottom_chord=is_bottom
            ),
        )

    return (entry(row, load_model) for row, load_model in enumerate(model.traffic))


def _utilisation(demand_kn: float, resistance_kn: float) -> float | None:
    if resistance_kn > 0:
        return min(max(demand_kn, 0.0) / resistance_kn, FACTOR_CAP)
    return 0.0 if demand_kn <= min(resistance_kn, 0.0) else None


def _along_the_girder(model: GirderModel, cases: Cases) -> dict[str, Any]:
    """At each section the worst web: its shear less that of the tendons, and its resistance by the code."""
    index = np.arange(len(cases.place))
    forces, place = cases.forces(index, 1.0)
    share = np.abs(forces[0] - cases.places.tendon_shear_kn[place])
    share /= np.maximum(least_resistance_kn(cases, CODE), 1e-9)[place]
    by_section = (cases.shape[0], -1, cases.shape[-1])
    worst = np.take_along_axis(index.reshape(by_section), share.reshape(by_section).argmax(1)[:, None], 1)[
        :, 0
    ]
    loaded = cases.loaded(forces[:, worst], place[worst])
    curves = np.rint([loaded.net_shear_kn, web_resistance_kn(loaded, CODE)]).astype(int)
    return {
        "x_m": model.sections.x_m.round(3).tolist(),
        "load_models": {
            name: {"demand_kn": curves[0, row].tolist(), "resistance_kn": curves[1, row].tolist()}
            for row, name in enumerate(model.traffic)
        },
    }
