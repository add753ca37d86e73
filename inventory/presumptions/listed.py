"""Reads type, material and state from the words of a stock list."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal, Self

from inventory.spelling import folded

Form = Literal["special", "arch", "box", "t_beam", "beam", "slab", "frame"]
Material = Literal["prestressed", "composite", "reinforced", "steel", "stone", "timber"]

BEAMS: tuple[Form, ...] = ("box", "t_beam", "beam")
BEAMS_AND_SLABS: tuple[Form, ...] = (*BEAMS, "slab")
CONCRETE: tuple[Material, ...] = ("reinforced", "prestressed")

# The first that matches counts: by the digits of its ASB-ING key after 02007, or by a word within the text.
_FORMS: tuple[tuple[Form, tuple[str, ...], str], ...] = (
    (
        "special",
        ("115", "123", "124", "131", "132", "133", "1345", "1346", "135", "15"),
        "misch|speziell|trog|schraegstiel|aufgestaendert|abgehaengt|scheibe|rohr|seil|haenge",
    ),
    ("arch", ("134",), r"gewoelbe|\barch\b|\bvault"),
    ("box", ("114",), r"hohlkasten|\bbox.girder"),
    ("t_beam", ("113",), r"plattenbalken|traegerrost|\bt.beam"),
    ("beam", ("112",), r"balken|\bbeam|\bgirder"),
    ("slab", ("111",), r"platte|\bslab"),
    ("frame", ("121", "122"), r"rahmen|\bframe"),
)
_KEY = re.compile(r"\b0?2007(\d{3,})")
_MATERIALS: tuple[tuple[Material, str], ...] = (
    ("prestressed", r"spannb|vorgespannt|\bspb\b|prestressed"),
    ("composite", "verbund|composite"),
    ("reinforced", r"beton|\bstb\b|concrete"),
    ("steel", "stahl|eisen|metall|steel|iron"),
    ("stone", "stein|mauerwerk|ziegel|klinker|stone|masonry|brick"),
    ("timber", "holz|timber|wood"),
)
_STATES = {
    "BW": "badenwuerttemberg",
    "BY": "bayern bavaria",
    "BE": "berlin",
    "BB": "brandenburg",
    "HB": "bremen",
    "HH": "hamburg",
    "HE": "hessen hesse",
    "MV": "mecklenburgvorpommern",
    "NI": "niedersachsen lowersaxony",
    "NW": "nordrheinwestfalen nrw",
    "RP": "rheinlandpfalz rlp",
    "SL": "saarland",
    "SN": "sachsen saxony",
    "ST": "sachsenanhalt saxonyanhalt",
    "SH": "schleswigholstein",
    "TH": "thueringen thuringia",
}
_STATE_BY_NAME = {name: code for code, names in _STATES.items() for name in (code.lower(), *names.split())}
_BEFORE_A_STATE = re.compile(r"^(de-|freistaat |land |freie (und )?hansestadt )")
_EAST = ("BB", "MV", "SN", "ST", "TH")


@dataclass(frozen=True)
class Listed:
    """None is not known. A year, length or state that is not known meets every condition on it."""

    form: Form | None
    material: Material | None
    state: str | None
    year: int | None
    length_m: float | None
    grade: float | None
    load_index: str
    road_class: str

    @classmethod
    def of(cls, bridge: Any) -> Self:
        return cls(
            form_of(bridge.structure_type),
            material_of(bridge.material),
            _state_of(bridge.state),
            bridge.year_built,
            # Lists write 0 for a length that nobody has entered.
            bridge.length_m or None,
            bridge.condition_grade,
            bridge.load_index,
            bridge.road_class,
        )

    @property
    def lacking(self) -> tuple[str, ...]:
        values = {"year_built": self.year, "length_m": self.length_m, "state": self.state}
        return tuple(name for name, value in values.items() if value is None)

    @property
    def in_east(self) -> bool:
        return self.in_state(*_EAST, "BE")

    @property
    def in_west(self) -> bool:
        return self.state not in _EAST

    def in_state(self, *codes: str) -> bool:
        return self.state is None or self.state in codes

    def built(self, *, since: int = 0, until: int = 9999) -> bool:
        return self.year is None or since <= self.year <= until

    def built_until(self, *, west: int, east: int) -> bool:
        return (self.in_west and self.built(until=west)) or (self.in_east and self.built(until=east))

    def reaches(self, length_m: float) -> bool:
        return self.length_m is None or self.length_m >= length_m


@lru_cache(maxsize=1000)
def form_of(structure_type: str) -> Form | None:
    if key := _KEY.search(text := folded(structure_type)):
        return next((form for form, keys, _words in _FORMS if key[1].startswith(keys)), "special")
    return next((form for form, _keys, words in _FORMS if re.search(words, text)), None)


@lru_cache(maxsize=1000)
def material_of(material: str) -> Material | None:
    return next((name for name, words in _MATERIALS if re.search(words, folded(material))), None)


@lru_cache(maxsize=1000)
def _state_of(state: str) -> str | None:
    return _STATE_BY_NAME.get(re.sub("[^a-z]", "", _BEFORE_A_STATE.sub("", folded(state))))
