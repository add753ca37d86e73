"""Looks into descriptions, so that pages and sheets need no code of their own for a kind."""

from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo


def nested_model(annotation: object) -> type[BaseModel] | None:
    """The description that a field holds, also if it is optional or a list of them."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(nested_model, get_args(annotation))), None)


def plain_type(annotation: object) -> Any:
    """The type of a field without its constraints, and without the None of an optional one."""
    if get_origin(annotation) is Annotated:
        return plain_type(get_args(annotation)[0])
    if get_origin(annotation) in (Union, UnionType):
        options = [option for option in get_args(annotation) if option is not NoneType]
        return plain_type(options[0]) if len(options) == 1 else annotation
    return annotation


def fields_by_path(model: type[BaseModel]) -> dict[str, FieldInfo]:
    """Every field, also those of nested descriptions such as `ring.material`. A list is one field."""
    fields = {}
    for name, field in model.model_fields.items():
        fields[name] = field
        if isinstance(nested := plain_type(field.annotation), type) and issubclass(nested, BaseModel):
            fields |= {f"{name}.{path}": inner for path, inner in fields_by_path(nested).items()}
    return fields
