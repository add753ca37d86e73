"""Descriptions, damage, rules and results, from the classes that define them. No kind has code here."""

import re
from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaMode

from api.serializers._described import reference
from assessment.engine.result import Result
from assessment.engine.rule_set import Rule
from inventory.descriptions import KINDS, Vehicle

_Schemas = dict[str, Any]


def add_components(result: _Schemas, **kwargs: Any) -> _Schemas:
    schemas, added = result["components"]["schemas"], _components()
    if twice := schemas.keys() & added.keys():
        raise ValueError(f"A serializer and a class share a name: {', '.join(sorted(twice))}.")
    result["components"]["schemas"] = dict(sorted({**schemas, **added}.items()))
    return result


def _components() -> _Schemas:
    damages = list({model: None for kind in KINDS.values() for model in kind.damage_types.values()})
    modes: dict[Any, JsonSchemaMode] = {
        **dict.fromkeys([*(kind.description for kind in KINDS.values()), *damages, Vehicle], "validation"),
        **dict.fromkeys([Result, Rule], "serialization"),
    }
    found, top = TypeAdapter.json_schemas(
        [(each, mode, TypeAdapter(each)) for each, mode in modes.items()],
        ref_template=reference("{model}")["$ref"],
        schema_generator=_Generator,
    )
    schemas: _Schemas = top["$defs"]
    # `assessment.wording` adds it to what the engine gives.
    schemas["Message"]["properties"]["text"] = {"type": "string", "description": "The message in English."}
    schemas["Message"]["required"].append("text")
    # To Python's types a flag is a number, but not to JSON's.
    params = schemas["Message"]["properties"]["params"]
    params["additionalProperties"] = {"type": ["number", "string", "boolean"]}
    kinds = {name: found[kind.description, "validation"] for name, kind in KINDS.items()}
    schemas["Structure"] = {
        "description": "What a bridge is made of. It may be incomplete, and then rates as `not_rated`.",
        "oneOf": list(kinds.values()),
        "discriminator": {"propertyName": "kind", "mapping": {k: each["$ref"] for k, each in kinds.items()}},
    }
    # Not `oneOf`: two kinds may each have a form of their own for one type.
    fitting = (f"- `{name}`: {', '.join(kind.damage_types) or 'none'}" for name, kind in KINDS.items())
    schemas["Damage"] = {
        "description": "\n".join(["The types that each kind of structure takes:", "", *fitting]),
        "anyOf": [found[model, "validation"] for model in damages],
    }
    return schemas


class _Generator(GenerateJsonSchema):
    def normalize_name(self, name: str) -> str:
        return re.sub(r"^inventory__descriptions__", "", super().normalize_name(name))

    def default_schema(self, schema: Any) -> Any:
        """An absent field is absent: a default of null would fill every example with nulls."""
        found = super().default_schema(schema)
        return {name: value for name, value in found.items() if (name, value) != ("default", None)}
