"""Pairs the ratings of two sides by bridge, on their summary columns alone."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache

from assessment.models.rule_sets import StoredRuleSet
from assessment.models.runs import Run
from assessment.progress import is_finished
from assessment.rule_sets import differences_between, load_rule_set
from assessment.rules.differences import Difference
from inventory.models import Bridge

from .changes import Change, Direction, Outcome, Summary, direction, in_order, merged_order
from .sides import Side, find_sides, ratings_of, summaries
from .targets import lost_targets

_Pairs = list[tuple[Summary, Summary]]


@dataclass(frozen=True)
class RuleChange:
    before: StoredRuleSet
    after: StoredRuleSet
    bridges: int

    @property
    def differences(self) -> list[Difference]:
        return differences_between(self.before, self.after)


@dataclass(frozen=True)
class Comparison:
    before: Side
    after: Side
    # False while one of the runs is still open.
    complete: bool
    # Every outcome that occurs, the best first.
    outcomes: list[Outcome]
    class_order: list[str]
    matrix: Mapping[tuple[Outcome, Outcome], int]
    # The bridges whose class or status differs: drops first, then by number.
    changes: list[Change]
    # The same, followed by the bridges that only lose their target.
    changes_and_losses: list[Change]
    # Bridges with a rating on one side only.
    only_before: int
    only_after: int
    rule_changes: list[RuleChange]

    @property
    def compared(self) -> int:
        return sum(self.matrix.values())

    @property
    def lost_targets(self) -> list[Change]:
        """By number, whether the class changes or not."""
        losses = (change for change in self.changes_and_losses if change.lost_target)
        return sorted(losses, key=lambda change: change.number)

    @property
    def counts(self) -> dict[str, int]:
        found = Counter(change.direction for change in self.changes)
        return {**{each.value: found[each] for each in Direction}, "same": self.compared - len(self.changes)}


def compare(before_name: str, after_name: str) -> Comparison:
    """Each is the id of a run, or `CURRENT`. The first may be `PREVIOUS`. Raises `UnknownRun`."""
    before, after = find_sides(before_name, after_name)
    complete = all(is_finished(side.run) for side in (before, after) if side.run)
    earlier = {each.bridge_id: each for each in summaries(ratings_of(before, after))}
    lost = dict(lost_targets(before, after).order_by().values_list("bridge", "bridge__target_load_level"))
    matrix: Counter[tuple[Outcome, Outcome]] = Counter()
    rules_used: Counter[tuple[int, int]] = Counter()
    changed: _Pairs = []
    only_after = 0
    for new in summaries(ratings_of(after, before)):
        if (old := earlier.pop(new.bridge_id, None)) is None:
            only_after += 1
            continue
        matrix[old.outcome, new.outcome] += 1
        rules_used[old.rule_set_id, new.rule_set_id] += 1
        if old.outcome != new.outcome or new.bridge_id in lost:
            changed.append((old, new))
    rule_sets = StoredRuleSet.objects.in_bulk({pk for pair in rules_used for pk in pair})
    pairs = [RuleChange(rule_sets[old], rule_sets[new], n) for (old, new), n in rules_used.most_common()]
    order = class_order([*(pair.after for pair in pairs), *(pair.before for pair in pairs)])
    changes = _changes(changed, order, lost, after.run or before.run)
    return Comparison(
        before=before,
        after=after,
        complete=complete,
        outcomes=in_order({outcome for cell in matrix for outcome in cell}, order),
        class_order=order,
        matrix=matrix,
        changes=[change for change in changes if change.direction],
        changes_and_losses=changes,
        only_before=len(earlier),
        only_after=only_after,
        rule_changes=[pair for pair in pairs if pair.before != pair.after],
    )


def class_order(rule_sets: Collection[StoredRuleSet]) -> list[str]:
    """From the best down. Where the rule sets disagree, the first decides."""
    fingerprints = dict.fromkeys(each.fingerprint for each in rule_sets)
    return merged_order(map(_order_of, fingerprints))


@lru_cache(maxsize=256)
def _order_of(fingerprint: str) -> tuple[str, ...]:
    return tuple(load_rule_set(fingerprint).rules["classes.order"].value)


def _changes(changed: _Pairs, order: list[str], lost: Mapping[int, str], run: Run | None) -> list[Change]:
    if not changed:
        return []
    by_bridge = {old.bridge_id: (old, new) for old, new in changed}
    direction_of = cache(lambda old, new: None if old == new else direction(old, new, order))
    bridges = Bridge.objects.filter(jobs__run=run) if run else Bridge.objects.all()
    changes = [
        Change(number, name, *pair, direction_of(pair[0].outcome, pair[1].outcome), lost.get(pk, ""))
        for pk, number, name in bridges.order_by().values_list("pk", "number", "name").iterator()
        if (pair := by_bridge.get(pk))
    ]
    ranks = {each: index for index, each in enumerate([*Direction, None])}
    return sorted(changes, key=lambda change: (ranks[change.direction], change.number))
