"""What a cell means as a component group, an extent, scores or a type of inspection."""

import re

from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted
from inventory.models.inspections import ComponentGroup, Extent, InspectionType

from .._cells import BadCell, Cell, as_name, as_text
from .._choices import Choices
from .._headers import key

_GROUPS = Choices(
    ComponentGroup,
    superstructure="ueberbau",
    substructure="unterbau",
    structure="bauwerk",
    prestressing="vorspannung",
    foundation="gruendung foundations",
    anchors="erdundfelsanker anker",
    cables="brueckenseile seile",
    bearings="lager bearing",
    expansion_joint="fahrbahnuebergang fahrbahnuebergaenge expansionjoints",
    waterproofing="abdichtung abdichtungen",
    surfacing="belaege belag",
    edge_caps="kappen kappe caps",
    safety_equipment="schutzeinrichtung schutzeinrichtungen",
    # Equipment, utilities and terrain have findings, but no grade of their own.
    other="sonstiges sonstige ausstattung ausstattungen leitungen gelaende equipment utilities terrain",
)
# The words for amounts are those that ASB-ING lists under each extent.
_EXTENTS = Choices(
    Extent,
    small="klein kleine gering vereinzelt punktuell beginnend einestelle einstueck",
    medium="mittel mittlere haeufig zahlreich bereichsweise mehrfach teilweise stellenweise "
    "aneinigenbauteilen",
    large="gross grosse anallenbauteilen amgesamtenbauteil flaechendeckend alle durchgehend vollstaendig "
    "ausgepraegt grossflaechig groesstenteils",
)
_TYPES = Choices(
    InspectionType,
    H="hauptpruefung hp main",
    H1="h1hauptpruefungvorderabnahme",
    H2="h2hauptpruefungvorablaufderfristfuermaengelansprueche",
    E="einfachepruefung ep einfach simple",
    S="sonderpruefung sp pruefungausbesonderemanlass special",
    B="besichtigung",
    LB="laufendebeobachtung",
)
_GROUP_KEY = re.compile(r"(?:\d{15}_)?Bauteilgruppe[_ ]?([^_]+)(?:_.*)?", re.IGNORECASE)
_EXTENT_KEY = re.compile(r"(klein|mittler|gross)eschadensausbreitung")
_NUMBERED = re.compile(r"^(\d{15}_)?(\d\.\s*)?")
_SCORES = re.compile(r"(?:S\W*)?(\d)\W+(?:V\W*)?(\d)\W+(?:D\W*)?(\d)", re.IGNORECASE | re.ASCII)
_WHOLE = ("teilbauwerk", "bauwerk", "gesamt", "bridge", "overall", "total")


def as_group(cell: Cell) -> str:
    found = _GROUP_KEY.fullmatch(as_text(cell))
    return _GROUPS.read(found[1] if found else cell)


def as_level(cell: Cell) -> str:
    """The group that a grade is of, or "" for the whole bridge."""
    return "" if key(as_text(cell)) in _WHOLE else as_group(cell)


def as_extent(cell: Cell) -> str:
    found = _EXTENT_KEY.search(key(as_text(cell)))
    return _EXTENTS.read(f"{found[1]}e" if found else cell)


def as_scores(cell: Cell) -> tuple[int, ...]:
    """S, V and D in one cell, as an inspection report prints them."""
    if not (found := _SCORES.fullmatch(as_name(cell))):
        message = _("%(value)s are not scores such as “S=1, V=0, D=2” or “1/0/2”.")
        raise BadCell(message % {"value": quoted(as_text(cell))})
    return tuple(map(int, found.groups()))


def as_type(cell: Cell) -> str:
    return _TYPES.read(_NUMBERED.sub("", as_text(cell)) or cell)
