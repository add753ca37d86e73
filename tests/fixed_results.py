"""The results of a fixed set of bridges, on record to notice when they change.

They are the engine's own output, so they say nothing about what is right. They only make sure that stored
ratings turn stale when they should.

    python -m tests.fixed_results            records anew, after a new version of the engine or a rule set
    python -m tests.fixed_results --force    also without one, and from today's examples: until a release
"""

import json
import math
import sys
from pathlib import Path

import inventory
from assessment.engine import ENGINE_VERSION, Case, rate
from assessment.rules import DEFAULT_RULE_SET, SHIPPED_NAMES, shipped_rule_set
from inventory.descriptions import KINDS, parse_input

RECORD = Path(__file__).with_suffix(".json")
_EXAMPLES = Path(inventory.__file__).parent / "examples"
# Factors are cut off after four places, so noise in the last bit can move the fourth.
_TOLERANCE = {"abs_tol": 2.5e-4, "rel_tol": 1e-4}
_DAMAGE = {
    "arch": {
        "damage": [{"type": "joint_weathering", "depth_m": 0.08}],
        "findings": [
            {"number": 1, "stability": 2, "damage": {"type": "longitudinal_crack", "offset_m": 3.0}}
        ],
    },
    "girder_row": {"damage": [{"type": "joint_failure", "joint": 4}]},
    "t_beam": {"damage": [{"type": "stirrup_loss", "fraction": 0.3}]},
}
_OTHER_RULES = {"refined": ("arch", "girder_row"), "historic-tgl": ("girder_row",)}


def recorded():
    return json.loads(RECORD.read_text(encoding="utf-8"))


def outcome(inputs, rules):
    """What a rating says, without its wording and its steps."""
    result = rate(Case.of(parse_input(inputs)), shipped_rule_set(rules)).to_data()
    found = {name: result[name] for name in ("status", "bridge_class", "verified_axle_kn")}
    found["warnings"] = sorted({each["code"] for each in result["warnings"]})
    for name in ("passed", "rating_factor"):
        found[name] = [verdict[name] for verdict in result["load_models"].values()]
    for check in result["checks"]:
        found.setdefault(f"{check['check']} by {check['method']}", []).append(check["rating_factor"])
    return found


def differences(before, after):
    return {
        name: (before.get(name), after.get(name))
        for name in {**before, **after}
        if not _alike(before.get(name), after.get(name))
    }


def versions(rules):
    return {"engine": ENGINE_VERSION, "rules": shipped_rule_set(rules).version}


def _alike(one, other):
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(_alike, one, other))
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, **_TOLERANCE)
    return one == other


def _refresh(*, force):
    old = {"inputs": {}, "cases": {}} if force else recorded()
    examples = {kind: json.loads((_EXAMPLES / f"{kind}.json").read_text(encoding="utf-8")) for kind in KINDS}
    inputs = {kind: {"structure": example["structure"]} for kind, example in examples.items()}
    inputs |= {f"damaged {kind}": {**inputs[kind], **damage} for kind, damage in _DAMAGE.items()}
    inputs |= old["inputs"]
    wanted = [(bridge, DEFAULT_RULE_SET) for bridge in inputs]
    for rules in SHIPPED_NAMES:
        wanted += [(bridge, rules) for bridge in _OTHER_RULES.get(rules, ("arch",))]
    cases = {}
    for bridge, rules in dict.fromkeys(wanted):
        name = f"{bridge}, {rules}"
        cases[name] = {"versions": versions(rules), **outcome(inputs[bridge], rules)}
        before = old["cases"].get(name)
        if before and before["versions"] == versions(rules) and differences(before, cases[name]):
            sys.exit(f"“{name}” has changed. Raise ENGINE_VERSION or the rule set's version first.")
    blocks = {name: _lines(case, "   ") for name, case in cases.items()}
    cases_text = ",\n".join(f'  "{name}": {{\n{block}\n  }}' for name, block in blocks.items())
    text = f'{{\n "inputs": {{\n{_lines(inputs, "  ")}\n }},\n "cases": {{\n{cases_text}\n }}\n}}\n'
    RECORD.write_text(text, encoding="utf-8")


def _lines(values, indent):
    """One line for each value, so that a diff shows what has changed."""
    return ",\n".join(f"{indent}{json.dumps(name)}: {json.dumps(value)}" for name, value in values.items())


if __name__ == "__main__":
    _refresh(force=sys.argv[1:] == ["--force"])
