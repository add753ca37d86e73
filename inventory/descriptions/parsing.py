"""From JSON data to checked descriptions, and back."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from pydantic import ValidationError

from . import problems
from .base import Contradiction, Description, gettext_noop
from .kinds import KINDS, Damage, Structure
from .problems import InvalidDescription, Problem, join_path

_MAX_DAMAGE = 50
_INPUT_FIELDS = ("number", "name", "structure", "damage")
_Model = TypeVar("_Model", bound=Description)


@dataclass(frozen=True)
class BridgeInput:
    name: str
    structure: Structure | None
    damage: tuple[Damage, ...]


def parse_input(data: object) -> BridgeInput:
    """Checks the content of an input file. Raises `InvalidDescription`."""
    if not isinstance(data, dict):
        raise InvalidDescription([Problem("", problems.NOT_AN_OBJECT)])
    if unknown := [name for name in data if name not in _INPUT_FIELDS]:
        raise InvalidDescription(problems.unknown_field("", str(name), _INPUT_FIELDS) for name in unknown)
    if not isinstance(name := data.get("name") or "", str):
        raise InvalidDescription([Problem("name", problems.NOT_A_TEXT)])
    structure = parse_structure(data.get("structure"))
    return BridgeInput(name, structure, parse_damage(data.get("damage"), structure))


def parse_structure(data: object) -> Structure | None:
    if data is None:
        return None
    models = {name: kind.description for name, kind in KINDS.items()}
    return _parse_one_of(models, "kind", data, "structure")


def parse_damage(data: object, structure: Structure | None) -> tuple[Damage, ...]:
    if data is None or data == []:
        return ()
    if not isinstance(data, list):
        raise InvalidDescription([Problem("damage", problems.NOT_A_LIST)])
    if structure is None or not KINDS[structure.kind].damage_types:
        template = gettext_noop("Damage can only be calculated on a fully described kind of structure.")
        raise InvalidDescription([Problem("damage", template)])
    if len(data) > _MAX_DAMAGE:
        template = gettext_noop("At most %(max_length)s entries are allowed.")
        raise InvalidDescription([Problem("damage", template, {"max_length": _MAX_DAMAGE})])
    return tuple(_parse_one_damage(item, structure, f"damage.{index}") for index, item in enumerate(data))


def to_data(description: Description) -> dict[str, Any]:
    """The one form in which a description is stored and compared: what was entered, and nothing else."""
    return description.model_dump(mode="json", exclude_defaults=True)


def _parse_one_damage(data: object, structure: Any, path: str) -> Damage:
    damage = _parse_one_of(KINDS[structure.kind].damage_types, "type", data, path)
    try:
        damage.check_against(structure)
    except Contradiction as error:
        raise InvalidDescription([problems.from_contradiction(path, error)]) from None
    return damage


def _parse_one_of(models: Mapping[str, type[_Model]], tag: str, data: object, path: str) -> _Model:
    if not isinstance(data, dict):
        raise InvalidDescription([Problem(path, problems.NOT_AN_OBJECT)])
    if (name := data.get(tag)) is None:
        raise InvalidDescription([Problem(join_path(path, tag), problems.REQUIRED)])
    if not isinstance(name, str) or name not in models:
        params = {"value": problems.quoted(name), "expected": ", ".join(models)}
        raise InvalidDescription([Problem(join_path(path, tag), problems.NOT_A_CHOICE, params)])
    try:
        return models[name].model_validate(data)
    except ValidationError as error:
        raise InvalidDescription(problems.from_pydantic(path, models[name], error)) from None
