"""Joins two people's changes to the same values. Where they clash, mine stand and the path is named."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .descriptions.problems import join_path


@dataclass(frozen=True)
class Merge:
    values: dict[str, Any]
    clashes: list[str]


def merge(base: Mapping[str, Any], mine: Mapping[str, Any], theirs: Mapping[str, Any]) -> Merge:
    """Takes three states of the same fields of a bridge."""
    kinds = {(each.get("structure") or {}).get("kind") for each in (mine, theirs)}
    if len(kinds) > 1 and base not in (mine, theirs):
        # Neither the fields nor the damage of one kind mean anything for another.
        return Merge(dict(mine), ["structure", "damage"])
    clashes: list[str] = []
    values = {name: _merged(name, base[name], mine[name], theirs[name], clashes) for name in base}
    return Merge(values, clashes)


def _merged(path: str, base: Any, mine: Any, theirs: Any, clashes: list[str]) -> Any:
    if mine in (base, theirs):
        return theirs
    if theirs == base:
        return mine
    if isinstance(mine, dict) and isinstance(theirs, dict) and _is_same_thing(path, base, mine, theirs):
        values = {
            name: _merged(
                join_path(path, name), (base or {}).get(name), mine.get(name), theirs.get(name), clashes
            )
            for name in {**theirs, **mine}
        }
        return {name: value for name, value in values.items() if value is not None}
    if _keeps_rows_in_place(base or [], mine) and _keeps_rows_in_place(base or [], theirs):
        count = len(base or ())
        rows = [_merged(f"{path}.{at}", base[at], mine[at], theirs[at], clashes) for at in range(count)]
        # Two damages add up. Two new layers of bars may be one and the same, and must not count twice.
        if path == "damage" or count in (len(mine), len(theirs)) or mine[count:] == theirs[count:]:
            return [*rows, *theirs[count:], *(row for row in mine[count:] if row not in theirs[count:])]
        clashes.append(path)
        return [*rows, *mine[count:]]
    clashes.append(path)
    return mine


def _is_same_thing(path: str, *states: Any) -> bool:
    tag = "kind" if path == "structure" else "type" if path.startswith("damage.") else None
    return tag is None or len({state.get(tag) for state in states if state}) == 1


def _keeps_rows_in_place(base: Any, rows: Any) -> bool:
    """Whether rows were only edited or appended, so that an index still names the same row."""
    if not (isinstance(rows, list) and rows and isinstance(rows[0], dict) and len(rows) >= len(base)):
        return False
    changed = [index for index, row in enumerate(base) if rows[index] != row]
    if not changed:
        return True
    return len(rows) == len(base) and not any(
        rows[one] == base[other] for one in changed for other in changed
    )
