"""Which kind of description suits a type and a material."""

from collections.abc import Mapping

from .listed import BEAMS_AND_SLABS, CONCRETE, Form, Listed, Material

# A beam or slab that is not in this table can still be screened as an outline.
_CALCULATED: Mapping[tuple[Form | None, Material | None], str] = {
    ("arch", "reinforced"): "arch",
    ("arch", "stone"): "arch",
    ("box", "reinforced"): "box_girder",
    ("box", "prestressed"): "box_girder",
    ("t_beam", "reinforced"): "t_beam",
    ("t_beam", "prestressed"): "t_beam",
    ("slab", "reinforced"): "slab",
    ("frame", "reinforced"): "frame",
}
# What a list may call a bridge of each kind. None is any material.
_FITTING: Mapping[str, tuple[tuple[Form, ...], tuple[Material, ...] | None]] = {
    "arch": (("arch",), ("reinforced", "stone")),
    "girder_row": (BEAMS_AND_SLABS, ("prestressed",)),
    "box_girder": (("box", "beam"), CONCRETE),
    "t_beam": (("t_beam", "beam"), CONCRETE),
    "frame": (("frame",), ("reinforced",)),
    "slab": (("slab",), ("reinforced",)),
    "outline": (BEAMS_AND_SLABS, None),
}


def kinds_that_could_rate(listed: Listed, *, may_be_bt_girders: bool) -> tuple[str, ...]:
    """A list shows no skew, curve or haunch, so the drawings may still rule a kind out."""
    kind = _CALCULATED.get(
        (listed.form, listed.material), "outline" if listed.form in BEAMS_AND_SLABS else ""
    )
    return tuple(filter(None, (kind, "girder_row" if may_be_bt_girders else "")))


def contradicts(kind: str, listed: Listed) -> bool:
    """Whether the type or material on record rules the kind out. Words that are not understood do not."""
    forms, materials = _FITTING[kind]
    return listed.form not in (None, *forms) or bool(materials and listed.material not in (None, *materials))
