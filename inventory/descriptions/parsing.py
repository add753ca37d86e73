"""From JSON data to checked descriptions, and back."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from pydantic import Field, StrictBool, StrictInt, ValidationError

from . import problems
from .base import Contradiction, Description, gettext_noop
from .finding import OpenFinding
from .kinds import KINDS, Damage, Structure
from .problems import InvalidDescription, Problem, join_path
from .vehicle import Vehicle

_MAX_DAMAGE = 50
_INPUT_FIELDS = ("number", "name", "structure", "damage", "findings")
_Model = TypeVar("_Model", bound=Description)


@dataclass(frozen=True)
class BridgeInput:
    name: str
    structure: Structure | None
    damage: tuple[Damage, ...]
    findings: tuple[OpenFinding, ...] = ()


class _FindingFields(Description):
    number: StrictInt = Field(ge=1, le=999_999)
    stability: StrictInt = Field(ge=0, le=4)
    damage: Any = None
    needs_no_damage: StrictBool = False


def parse_input(data: object) -> BridgeInput:
    """Checks the content of an input file. Raises `InvalidDescription`."""
    if not isinstance(data, dict):
        raise InvalidDescription([Problem("", problems.NOT_AN_OBJECT)])
    if unknown := [name for name in data if name not in _INPUT_FIELDS]:
        raise InvalidDescription(problems.unknown_field("", str(name), _INPUT_FIELDS) for name in unknown)
    if not isinstance(name := data.get("name") or "", str):
        raise InvalidDescription([Problem("name", problems.NOT_A_TEXT)])
    structure = parse_structure(data.get("structure"))
    damage = parse_damage(data.get("damage"), structure)
    return BridgeInput(name, structure, damage, _parse_findings(data.get("findings"), structure))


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
    _require_damage_types(structure, "damage")
    if len(data) > _MAX_DAMAGE:
        template = gettext_noop("At most %(max_length)s entries are allowed.")
        raise InvalidDescription([Problem("damage", template, {"max_length": _MAX_DAMAGE})])
    return tuple(parse_one_damage(item, structure, f"damage.{index}") for index, item in enumerate(data))


def parse_vehicle(data: object) -> Vehicle:
    """Checks the content of a vehicle's file. Raises `InvalidDescription`."""
    try:
        return Vehicle.model_validate(data)
    except ValidationError as error:
        raise InvalidDescription(problems.from_pydantic("", Vehicle, error)) from None


def to_data(description: Description) -> dict[str, Any]:
    """The one form in which a description is stored and compared: what was entered, and nothing else."""
    return description.model_dump(mode="json", exclude_defaults=True)


def parse_one_damage(data: object, structure: Any, path: str = "damage") -> Damage:
    _require_damage_types(structure, path)
    damage = _parse_one_of(KINDS[structure.kind].damage_types, "type", data, path)
    try:
        damage.check_against(structure)
    except Contradiction as error:
        raise InvalidDescription([problems.from_contradiction(path, error)]) from None
    return damage


def _require_damage_types(structure: Structure | None, path: str) -> None:
    if structure is None or not KINDS[structure.kind].damage_types:
        template = gettext_noop("Damage can only be calculated on a fully described kind of structure.")
        raise InvalidDescription([Problem(path, template)])


def _parse_findings(data: object, structure: Structure | None) -> tuple[OpenFinding, ...]:
    if not isinstance(data, list | None):
        raise InvalidDescription([Problem("findings", problems.NOT_A_LIST)])
    findings = []
    for index, item in enumerate(data or ()):
        path = f"findings.{index}"
        try:
            given = _FindingFields.model_validate(item)
        except ValidationError as error:
            raise InvalidDescription(problems.from_pydantic(path, _FindingFields, error)) from None
        damage = None if given.damage is None else parse_one_damage(given.damage, structure, f"{path}.damage")
        findings.append(OpenFinding(given.number, given.stability, damage, given.needs_no_damage))
    if sum(finding.damage is not None for finding in findings) > _MAX_DAMAGE:
        template = gettext_noop("At most %(max_length)s findings can carry a damage.")
        raise InvalidDescription([Problem("findings", template, {"max_length": _MAX_DAMAGE})])
    return tuple(findings)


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
