"""Looks into descriptions, so that pages and sheets need no code of their own for a kind."""

from typing import get_args

from pydantic import BaseModel


def nested_model(annotation: object) -> type[BaseModel] | None:
    """The description that a field holds, also if it is optional or a list of them."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(nested_model, get_args(annotation))), None)
