"""Forms that follow from a description, with no code for its kind.

A `Shape` says what can be entered. What has been entered is a flat mapping of input names to texts, as a
browser sends it. `bind` joins the two into a tree of `Node`s, which holds the data for templates to show.
"""

from .nodes import Node, bind
from .rows import change_rows
from .shapes import Shape, damage_shape, structure_shape, vehicle_shape
from .texts import Texts, texts_of

__all__ = [
    "Node",
    "Shape",
    "Texts",
    "bind",
    "change_rows",
    "damage_shape",
    "structure_shape",
    "texts_of",
    "vehicle_shape",
]
