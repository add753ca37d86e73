"""A shape with what has been entered in it: its data, its errors, and all that a template shows."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import count, takewhile
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from frontend.forms.fields import number_input_text
from inventory.descriptions import problems

from .shapes import Shape, choice_text
from .texts import NONE, PRESENT, Texts, read_input

# Not the figures of a quoted text, or a name such as 8.1.2.
_DECIMAL = re.compile(r"(?<![\w.'“„])\d+\.\d+(?!\w|\.\d)")


@dataclass
class Node:
    shape: Shape
    # The name of the input, and the path in the data. They differ within a tagged shape.
    name: str
    path: str
    label: str
    # With the labels of the parts that it lies in.
    full_label: str
    text: str = ""
    value: Any = None
    children: list["Node"] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    note: str = ""
    # The fields of a type that is not chosen keep their texts, but count for nothing.
    is_idle: bool = False

    @property
    def id(self) -> str:
        return "id_" + self.name.replace(".", "-")

    @property
    def column_id(self) -> str:
        """In a table, the id of the first row's cell, under which the column has its unit and help."""
        return re.sub(r"-\d+(-\w+)$", r"-0\1", self.id)

    @property
    def template(self) -> str:
        return f"frontend/editing/nodes/{'input' if self.shape.is_input else self.shape.form}.html"

    @property
    def inputs(self) -> list["Node"]:
        return [child for child in self.children if child.shape.is_input]

    @property
    def parts(self) -> list["Node"]:
        return [child for child in self.children if not child.shape.is_input]

    @property
    def options(self) -> list[tuple[str, str]]:
        options = [(choice_text(value), str(label)) for value, label in self.shape.choices.items()]
        return options if self.text in ("", *dict(options)) else [*options, (self.text, self.text)]

    @property
    def range_text(self) -> str:
        low, high = self.shape.low, self.shape.high
        if low is None or high is None:
            return ""
        return _("%(low)s to %(high)s") % {"low": number_input_text(low), "high": number_input_text(high)}

    @property
    def is_empty_list(self) -> bool:
        return bool(self.value == [])

    @property
    def is_table(self) -> bool:
        """Whether each row fits on one line."""
        row = self.shape.inner
        return row.form == "group" and all(m.is_input and m.item is None for m in row.members.values())

    @property
    def may_grow(self) -> bool:
        most = 1 if self.shape.form == "optional" else self.shape.most
        return most is None or len(self.children) < most

    @property
    def needs_attention(self) -> bool:
        return any(node.errors or node.note for node in self.walk())

    def walk(self) -> Iterator["Node"]:
        if not self.is_idle:
            yield self
            for child in self.children:
                yield from child.walk()

    def texts(self) -> Texts:
        texts = {self.name: self.text} if self.shape.is_input else {}
        if self.shape.form == "tagged":
            texts[f"{self.name}.type"] = self.text
        if self.is_empty_list:
            texts[f"{self.name}.{NONE}"] = "on"
        for child in self.children:
            texts |= child.texts()
            if self.shape.form in ("rows", "optional"):
                texts[f"{child.name}.{PRESENT}"] = ""
        return texts

    def nearest(self, path: str) -> "Node":
        """The innermost node that holds the path."""
        within = (c for c in self.children if not c.is_idle and f"{path}.".startswith(f"{c.path}."))
        child = next(within, None)
        # An optional part and the group in it have one path, and the part shows the errors.
        return self if child is None or self.path == path else child.nearest(path)

    def add_errors(self, errors: Mapping[str, list[str]]) -> None:
        unreadable = {node.path for node in self.walk() if node.errors}
        for path, messages in errors.items():
            node = self.nearest(path)
            if node.path in unreadable:
                continue
            place = path.removeprefix(f"{node.path}.").partition(".")[0]
            start = _("Entry %(number)s:") % {"number": int(place) + 1} + " " if place.isdecimal() else ""
            node.errors += [start + _with_local_decimals(message) for message in messages]


def bind(shape: Shape, texts: Texts, name: str, path: str) -> Node:
    return _bound(Node(shape, name, path, str(capfirst(shape.title)), ""), texts)


def _bound(node: Node, texts: Texts) -> Node:
    match node.shape.form:
        case "group":
            _bind_group(node, texts)
        case "optional":
            if f"{node.name}.{PRESENT}" in texts:
                node.children = [_bound(replace(node, shape=node.shape.inner, errors=[]), texts)]
                node.value = node.children[0].value
        case "rows":
            _bind_rows(node, texts)
        case "tagged":
            _bind_tagged(node, texts)
        case _:
            node.text = texts.get(node.name, "")
            try:
                node.value = read_input(node.shape, node.text)
            except ValidationError as error:
                node.errors += error.messages
    if node.value is None and f"{node.name}.{NONE}" in texts:
        node.value = []
    return node


def _bind_group(node: Node, texts: Texts) -> None:
    node.children, node.value = [], {}
    for key, shape in node.shape.members.items():
        label = str(capfirst(shape.title))
        full_label = f"{node.full_label}, {label}".removeprefix(", ")
        child = _bound(Node(shape, f"{node.name}.{key}", _within(node, key), label, full_label), texts)
        node.children.append(child)
        if child.value is not None and (child.value or shape.form != "group"):
            node.value[key] = child.value


def _bind_rows(node: Node, texts: Texts) -> None:
    for index in takewhile(lambda index: f"{node.name}.{index}.{PRESENT}" in texts, count()):
        labels = f"{node.label} {index + 1}", f"{node.full_label} {index + 1}"
        row = _bound(Node(node.shape.inner, f"{node.name}.{index}", _within(node, index), *labels), texts)
        if row.value is None and not row.errors:
            row.errors.append(_(problems.REQUIRED))
        node.children.append(row)
    node.value = [row.value for row in node.children] or None


def _bind_tagged(node: Node, texts: Texts) -> None:
    node.text = texts.get(f"{node.name}.type", "")
    node.value = {"type": node.text} if node.text else None
    for tag, shape in node.shape.members.items():
        child = Node(
            shape, f"{node.name}.{tag}", node.path, "", node.full_label, tag, is_idle=tag != node.text
        )
        node.children.append(_bound(child, texts))
        if not child.is_idle:
            node.value |= child.value


def _within(node: Node, key: object) -> str:
    return problems.join_path(node.path, key)


def _with_local_decimals(message: str) -> str:
    return _DECIMAL.sub(lambda found: number_input_text(float(found[0])), message)
