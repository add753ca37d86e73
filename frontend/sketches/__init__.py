"""Drawings to scale from a description alone, quick enough to follow the typing."""

from collections.abc import Callable, Mapping
from copy import deepcopy
from typing import Any

from inventory.descriptions import InvalidDescription, Structure, parse_structure

from .arch import arch_sketch
from .frame import frame_sketch
from .girder import girder_sketch
from .girder_row import girder_row_sketch
from .outline import outline_sketch
from .sketch import Sketch

__all__ = ["Sketch", "sketch_of"]

_SKETCHES: Mapping[str, Callable[[Any, Sketch], None]] = {
    "arch": arch_sketch,
    "frame": frame_sketch,
    "girder_row": girder_row_sketch,
    "box_girder": girder_sketch,
    "t_beam": girder_sketch,
    "outline": outline_sketch,
}
_MAX_ATTEMPTS = 12


def sketch_of(data: Mapping[str, Any]) -> Sketch | None:
    """Draws what is valid of a `structure`. None for a kind that has no sketch."""
    if (draw := _SKETCHES.get(data["kind"])) is None:
        return None
    structure = _valid_part(deepcopy(dict(data)))
    sketch = Sketch(structure)
    draw(structure, sketch)
    return sketch


def _valid_part(data: dict[str, Any]) -> Structure:
    for _attempt in range(_MAX_ATTEMPTS):
        try:
            structure = parse_structure(data)
        except InvalidDescription as invalid:
            for problem in invalid.problems:
                _drop(data, problem.path.split(".")[1:])
        else:
            assert structure is not None
            return structure
    return _valid_part({"kind": data["kind"]})


def _drop(data: Any, names: list[str]) -> bool:
    """Removes the innermost named field on the path. A row is never removed, since the others would move."""
    if not names:
        return False
    name, *rest = names
    if isinstance(data, list):
        return name.isdecimal() and int(name) < len(data) and _drop(data[int(name)], rest)
    if not isinstance(data, dict):
        return False
    if name in data and not _drop(data[name], rest):
        del data[name]
    return True
