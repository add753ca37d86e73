"""What differed between one rating and the one before."""

from dataclasses import astuple
from datetime import date

import pytest
from django.utils import translation

from assessment import engine
from assessment.history import step_to
from assessment.history.inputs import finding_changes, input_changes
from assessment.jobs.rating import run_job
from assessment.services import start_run
from inventory.descriptions import KINDS
from tests.stock import add_bridge, edit, example, rate

CRACK = {"type": "longitudinal_crack", "offset_m": 3.0}


def inputs(structure, damage=(), **more):
    return {"structure": structure, "damage": list(damage), **more}


def changed(before, after):
    return [(each.field, each.before, each.after) for each in input_changes(before, after)]


def test_changed_value_has_its_label_and_unit_in_the_readers_language():
    before, after = (inputs(example("arch", span_m=span)) for span in (12.0, 12.0005))
    assert changed(before, after) == [("structure.span_m", "12 m", "12.0005 m")]
    with translation.override("de"):
        [change] = input_changes(before, after)
    assert change.after == "12,0005 m"
    assert "weite" in change.title


def test_lists_flags_and_removed_values():
    after = example("outline", spans_m=[24.0, 30.0], continuous=False)
    del after["footway_width_m"]
    assert set(changed(inputs(example("outline")), inputs(after))) == {
        ("structure.spans_m", "24; 28 m", "24; 30 m"),
        ("structure.continuous", "yes", "no"),
        ("structure.footway_width_m", "3 m", None),
    }


def leaves(value, path="structure"):
    """Each number in a description, as its holder, its key and the path of its field."""
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
        is_field = isinstance(value, dict) or isinstance(inner, dict)
        if isinstance(inner, dict | list):
            yield from leaves(inner, f"{path}.{key}" if is_field else path)
        elif isinstance(inner, float):
            yield value, key, f"{path}.{key}" if is_field else path


@pytest.mark.parametrize("kind", KINDS)
def test_change_of_any_number_is_found_and_named(kind):
    before, after = inputs(example(kind)), inputs(example(kind))
    for holder, key, path in leaves(after["structure"]):
        value = holder[key]
        holder[key] = value + 0.001
        [change] = input_changes(before, after)
        assert (change.field, "_" in change.title, change.before == change.after) == (path, False, False)
        holder[key] = value


def test_new_description_is_one_line():
    assert changed(inputs(None), inputs(example("arch"))) == [("structure.kind", None, "Arch")]


def test_field_that_no_longer_exists_is_shown_by_its_name():
    [change] = input_changes(inputs(example("arch", old_m=2)), inputs(example("arch")))
    assert astuple(change) == ("structure.old_m", "old_m", "2 m", None)


def test_only_the_damage_that_differs_is_listed():
    joint = {"type": "open_joint", "at": "crown"}
    [(field, before, after)] = changed(
        inputs(example("arch"), [CRACK, joint]), inputs(example("arch"), [joint])
    )
    assert (field, after) == ("damage.0", None)
    assert before.startswith("longitudinal crack (")
    assert before.endswith(": 3 m)")


def test_findings_are_told_by_number():
    def findings(**scores):
        return inputs(
            example("arch"), findings=[{"number": int(n[1:]), "stability": s} for n, s in scores.items()]
        )

    today = {1: None, 2: None, 3: date(2026, 5, 4), 5: None}
    found = finding_changes(findings(n1=2, n2=2, n3=3, n4=2), findings(n1=2, n2=3, n5=2), today)
    assert list(map(astuple, found)) == [
        (2, "changed", True, "S = 2", "S = 3"),
        (3, "repaired", True, "S = 3", None),
        (4, "removed", False, "S = 2", None),
        (5, "added", True, None, "S = 2"),
    ]


@pytest.mark.django_db
def test_rating_follows_the_one_with_the_last_older_inputs_and_never_a_trial(monkeypatch):
    bridge = add_bridge(structure=example("outline", design_class="60"))
    slow = start_run([bridge], by=None)
    edit(bridge, structure=example("outline", design_class="30"))
    trial, fast = start_run([bridge], by=None, trial=True), start_run([bridge], by=None)
    for run in (fast, trial, slow):
        run_job(run.jobs.get().pk)
    monkeypatch.setattr(engine, "ENGINE_VERSION", engine.ENGINE_VERSION + 1)
    last = step_to(rate(bridge, rule_set="refined").ratings.get())

    step = step_to(fast.ratings.get())
    assert (step.previous.run, step.direction, step.inputs[0].after) == (slow, "drop", "30")
    assert (step.rule_set_changed, step.engine_changed) == (False, False)
    assert step_to(slow.ratings.get()).previous is None
    assert (last.previous.run, last.direction, last.inputs) == (fast, None, [])
    assert last.engine_changed
    assert last.rule_differences
