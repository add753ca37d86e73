"""What can be entered, read from the types of a description."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from types import NoneType, UnionType
from typing import TYPE_CHECKING, Annotated, Any, Literal, Union, get_args, get_origin

from django.utils.translation import gettext_lazy as _
from pydantic import BaseModel
from pydantic.fields import FieldInfo

from inventory.descriptions import KINDS, Vehicle
from inventory.descriptions.base import DAMAGE_TYPE, ClassName
from inventory.descriptions.labels import CHOICE_LABELS, unit_of
from inventory.descriptions.materials import ConcreteGrade, PrestressingSteel
from inventory.descriptions.steel import ReinforcingSteel

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

Form = Literal[
    "number", "whole", "choice", "text", "lines", "numbers", "points", "group", "optional", "rows", "tagged"
]
_NAMED_TEXTS = {
    "concrete": ConcreteGrade,
    "reinforcing_steel": ReinforcingSteel,
    "prestressing_steel": PrestressingSteel,
    "class": ClassName,
}


@dataclass(frozen=True)
class Shape:
    form: Form
    title: "StrOrPromise" = ""
    hint: "StrOrPromise" = ""
    unit: str = ""
    low: float | None = None
    high: float | None = None
    # The label of each value.
    choices: Mapping[Any, "StrOrPromise"] = field(default_factory=dict)
    # The name of a list in `suggestions`.
    suggestions: str = ""
    # The fields of a group, or the group of each type that a tagged shape offers.
    members: Mapping[str, "Shape"] = field(default_factory=dict)
    # What a list or an optional part holds.
    item: "Shape | None" = None
    least: int = 0
    most: int | None = None

    @property
    def inner(self) -> "Shape":
        if self.item is None:
            raise TypeError(f"A shape of the form {self.form} holds no item.")
        return self.item

    @property
    def is_input(self) -> bool:
        return self.form not in ("group", "optional", "rows", "tagged")


def choice_text(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


@cache
def structure_shape(kind: str) -> Shape:
    return _group(KINDS[kind].description, without="kind")


@cache
def vehicle_shape() -> Shape:
    return _group(Vehicle)


@cache
def damage_shape(kind: str) -> Shape:
    types = KINDS[kind].damage_types
    return Shape(
        "tagged",
        title=_(DAMAGE_TYPE),
        choices={name: _label(name) for name in types},
        members={name: _group(model, without="type") for name, model in types.items()},
    )


def _group(model: type[BaseModel], without: str = "") -> Shape:
    members = {
        name: replace(
            _shape(info.annotation, info.metadata, unit_of(name)),
            title=_(info.title or name),
            hint=_(info.description) if info.description else "",
        )
        for name, info in model.model_fields.items()
        if name != without
    }
    return Shape("group", members=members)


def _shape(annotation: Any, metadata: list[Any], unit: str) -> Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        added = [each.metadata if isinstance(each, FieldInfo) else [each] for each in arguments[1:]]
        return _shape(arguments[0], [*metadata, *(item for each in added for item in each)], unit)
    if (
        origin in (Union, UnionType)
        and len(given := [each for each in arguments if each is not NoneType]) == 1
    ):
        shape = _shape(given[0], metadata, unit)
        return Shape("optional", item=shape) if shape.form == "group" else shape
    if origin is Literal:
        return Shape("choice", choices={value: _label(value) for value in arguments})
    if origin is tuple:
        return _list(arguments, metadata, unit)
    if annotation is bool:
        return Shape("choice", choices={True: _("yes"), False: _("no")})
    if annotation in (int, float):
        form: Form = "whole" if annotation is int else "number"
        return Shape(form, unit=unit, low=_limit(metadata, "ge", "gt"), high=_limit(metadata, "le", "lt"))
    if annotation is str:
        return Shape("text", suggestions=_suggestions(metadata))
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return _group(annotation)
    raise TypeError(f"No form can be made for {annotation}.")


def _list(arguments: tuple[Any, ...], metadata: list[Any], unit: str) -> Shape:
    item = _shape(arguments[0], [], unit)
    if arguments[-1] is Ellipsis:
        least, most = _limit(metadata, "min_length") or 0, _limit(metadata, "max_length")
    else:
        least = most = len(arguments)
    if item.form in ("number", "whole"):
        return Shape("numbers", unit=unit, low=item.low, high=item.high, item=item, least=least, most=most)
    if item.form == "numbers" and item.least == item.most:
        return Shape("points", unit=unit, item=item, least=least, most=most)
    return Shape("rows", item=item, least=least, most=most)


def _limit(metadata: list[Any], *names: str) -> Any:
    return next((getattr(each, name) for each in metadata for name in names if hasattr(each, name)), None)


def _suggestions(metadata: list[Any]) -> str:
    """A kind of name is known by the validator that tidies it."""
    named = ((name, mark) for name, each in _NAMED_TEXTS.items() for mark in get_args(each)[1:])
    return next((name for name, mark in named if mark in metadata), "")


def _label(value: object) -> "StrOrPromise":
    return _(CHOICE_LABELS[value]) if isinstance(value, str) and value in CHOICE_LABELS else str(value)
