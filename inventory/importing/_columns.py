"""Recognises the columns of a sheet of bridges by their headers, in German and English."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted
from inventory.limits import UnreadableFile

from ._cells import is_placeholder
from ._headers import in_brackets, key, without_brackets, words
from ._report import Log
from ._table import Row, Table
from ._units import factor_between, split_unit

# Where a file has several headers for one role, the earliest in its list wins and the others are kept.
_NAMES = {
    "number": "number bridgenumber bridgeno bridgeid idnr brueckennummer brueckennr",
    "structure_number": "bauwerksnummer bauwerksnr bauwerknummer bauwerknr bwnr bwnummer asbnr asbnummer "
    "structurenumber structureno",
    "vague_number": "nummer nr no id",
    "part": "teilbauwerksnummer teilbauwerksnr teilbauwerknummer teilbauwerknr tbwnr tbwnummer teilbwnr "
    "teilbauwerk tbw partnumber part",
    "name": "name bauwerksname bwname brueckenname bridgename bauwerksbezeichnung bezeichnung bauwerk",
    "place": "place ort gisort naechstgelegenerort gemeinde town city municipality",
    "district": "district kreis giskreis landkreis county",
    "state": "state bundeslandname bundesland gisbundesland federalstate",
    "structure_type": "structuretype typeofstructure bauwerksarttext bauwerksart brueckenart bridgetype "
    "konstruktion bauart teilbauwerksart",
    "material": "material baustoffklasse baustoff hauptbaustoff baustoffueberbau",
    "length_m": "length laenge gesamtlaenge brueckenlaenge totallength",
    "width_m": "width breite gesamtbreite brueckenbreite totalwidth",
    "year_built": "yearbuilt baujahr baujahrueberbau yearofconstruction constructionyear built",
    "condition_grade": "conditiongrade zustandsnote zn conditionrating conditionscore grade",
    "target_load_level": "targetloadlevel ziellastniveau ziellast targetclass",
    "heavy_vehicles_per_day": "heavyvehiclesperday dtvsv schwerverkehr schwerverkehrprotag",
    "traffic_type": "traffictype typeoftraffic verkehrsart",
    "road_layout": "roadlayout roadcrosssection strassenquerschnitt",
    "load_index": "loadindex officialloadbearingindex amtlichertraglastindex traglastindex traglidx",
    "road": "road roadname roadnumber strasse strassenname strassenbezeichnung strassennummer strassennr "
    "ueberfuehrtestrasse street",
    "road_class": "roadclass roadcategory strassenklasse strassenkategorie strassengattung strassenart "
    "strkl strklasse",
    "design_class": "designclass bemessungsklasse designloadclass designload brueckenklasse bk bkl brkl "
    "bridgeclass brueckenklassedin1072 brueckenklassenachdin1072 tragfaehigkeit tragfaehigkeitsklasse "
    "tragfaehigkeitdin1072 tragfaehigkeitnachdin1072 tragfaehig lastklasse loadclass",
    "posted_weight_limit_t": "postedweightlimitt postedweightlimit weightlimit gewichtsbeschraenkung "
    "gewichtsbegrenzung lastbeschraenkung lastbegrenzung tonnagebeschraenkung tonnagebegrenzung "
    "zeichen262 vz262 z262 zulaessigesgesamtgewicht zulgesamtgewicht ausgeschildertegewichtsbeschraenkung",
    "posted_axle_limit_t": "postedaxlelimitt postedaxlelimit postedaxleloadlimit axlelimit axleloadlimit "
    "achslastbeschraenkung achslastbegrenzung zeichen263 vz263 z263 zulaessigeachslast zulachslast "
    "ausgeschilderteachslastbeschraenkung",
    "synthetic": "synthetic synthetisch",
    "archived": "archived archiviert",
    "latitude": "latitude lat breitengrad geografischebreite geographischebreite geogrbreite geobreite "
    "noerdlichebreite nb",
    "longitude": "longitude lon lng long laengengrad geografischelaenge geographischelaenge geogrlaenge "
    "geolaenge oestlichelaenge ol",
    "x": "easting ostwert rechtswert geoe geomx geox pointx x east ost rechts rw e x2",
    "y": "northing nordwert hochwert geon geomy geoy pointy y north nord hoch hw n y2",
}
_ROLES = {name: (role, rank) for role, names in _NAMES.items() for rank, name in enumerate(names.split())}
_COORDINATES = ("latitude", "longitude", "x", "y")
_COORDINATE_WORD = re.compile(
    r"(utm|gk|wgs|etrs|epsg|dhdn|zone)\d*n?|\d\d+n?|m|in|deg|grad|web|mercator|koord(inate)?|coord(inate)?"
)
_UNITS = {"heavy_vehicles_per_day": "Kfz/24h", "posted_weight_limit_t": "t", "posted_axle_limit_t": "t"}
# Lists hold all sorts of things under these headers. What is not understood there is kept, and is no error.
LENIENT = ("road", "road_class", "design_class", "posted_weight_limit_t", "posted_axle_limit_t")
_FIGURES = (
    *("length_m", "width_m", "year_built", "condition_grade", "heavy_vehicles_per_day"),
    *("design_class", "posted_weight_limit_t", "posted_axle_limit_t"),
)
_WHOLE_POSITION = ("koordinaten", "coordinates", "position", "geometrie", "geometry", "wkt", "gps", "latlon")
# In brackets, these say how a value is written, and not that it is another one.
_FORMAT = re.compile(r"\d*|jahr|year|j+|y+|text|nr|note|asbing|(nach)?din107[26]|riebwpruef")
_DATED_GRADE = re.compile(r"(?:zustandsnote|zn|conditiongrade)(?: stand)?((?: \d+){1,3})")
_EXTRA = re.compile(r"extra\.(?=.)", re.IGNORECASE)
# What the export writes beside the bridge's own values.
DERIVED = (
    *("modified_at", "rating", "meets_target", "indicative_index", "proposed_signs", "due_inspections"),
    *("presumption", "class_of_record", "doubts", "proposed_target"),
)
_READ_ONLY = re.compile(rf"(?!rating$)({'|'.join(DERIVED)})(\.|$)", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    index: int
    header: str
    # From the unit in the header to that of the field.
    factor: float = 1.0


@dataclass(frozen=True)
class _Match:
    role: str
    rank: tuple[int, ...]
    factor: float = 1.0


def roles_of(headers: Sequence[str]) -> set[str]:
    return {match.role for header in headers if (match := _match(header))}


def recognise(table: Table) -> dict[str, Column]:
    """The column for each role. A role is a field of the bridge, or a part of its number or position."""
    found: defaultdict[str, list[tuple[tuple[int, ...], Column]]] = defaultdict(list)
    for index, header in enumerate(table.headers):
        if match := _match(table.names[index]):
            found[match.role].append((match.rank, Column(index, header, match.factor)))
    columns = {}
    for role, candidates in found.items():
        (rank, best), *others = sorted(candidates, key=lambda candidate: candidate[0])
        if role in LENIENT and others and others[0][0] == rank:
            continue
        # A file may well give its positions in two systems.
        if (
            others
            and others[0][0] == rank
            and (role not in _COORDINATES or others[0][1].header == best.header)
        ):
            raise same_meaning(best.header, others[0][1].header)
        columns[role] = best
    return columns


def warn_of_doubtful(table: Table, columns: Mapping[str, Column], kept: Iterable[Column], log: Log) -> None:
    """Of headers that say more than a field's name, whether or not they were read as that field."""
    for role, column in columns.items():
        name = table.names[column.index]
        if role not in _COORDINATES and key(name) not in _ROLES and _remarks(name) - _ROLES.keys():
            message = _("Read as “%(field)s”. If it is something else, give --map “%(header)s=extra”.")
            log.warn(None, column.header, message, field=role, header=column.header)
    for column in kept:
        if is_set_aside(name := table.names[column.index]):
            continue
        role = _ROLES.get(key(name.split(" ")[0]), ("", 0))[0]
        if (match := _match(name)) and match.role in LENIENT and match.role not in columns:
            message = _("Kept as a further column, because another means the same. Choose one with --map.")
            log.warn(None, column.header, message)
        elif role in _FIGURES and role not in columns:
            message = _(
                "Kept as a further column, because its header or unit is not that of “%(field)s”. "
                "If it is that field, rename it or give --map."
            )
            log.warn(None, column.header, message, field=role)
        elif key(without_brackets(name)) in _WHOLE_POSITION and columns.keys().isdisjoint(_COORDINATES):
            log.warn(None, column.header, _("Kept as a further column. A position needs two columns."))


def stands_for_nothing(row: Row, column: Column, log: Log) -> bool:
    if found := is_placeholder(cell := row.cells[column.index]):
        log.warn(row.number, column.header, _("%(value)s counts as an empty cell."), value=quoted(cell))
    return found


def same_meaning(first: str, second: str) -> UnreadableFile:
    message = _("The columns “%(first)s” and “%(second)s” mean the same. Remove or rename one.")
    return UnreadableFile(message % {"first": first, "second": second}, column=second)


def is_set_aside(header: str) -> bool:
    """True for a header that says itself that it is no field."""
    return bool(_EXTRA.match(header) or _READ_ONLY.match(header))


def is_dated_grade(header: str) -> bool:
    return _DATED_GRADE.fullmatch(" ".join(words(header))) is not None


def extra_columns(table: Table, taken: Collection[int]) -> Mapping[str, Column]:
    """The remaining columns, by the name under which they are kept."""
    columns: dict[str, Column] = {}
    for index, header in enumerate(table.headers):
        if index not in taken and not _READ_ONLY.match(header):
            name = header[len("extra.") :] if _EXTRA.match(header) else header
            if not name or name in columns:
                name = f"{name} ({index + 1})".strip()
            columns[name] = Column(index, header or name)
    return columns


def _match(header: str) -> _Match | None:
    if is_set_aside(header) or len(header) > 100:
        return None
    if dated := _DATED_GRADE.fullmatch(" ".join(words(header))):
        # The latest wins, whether the year is written first or last.
        parts = [-int(part) for part in dated[1].split()]
        return _Match("condition_grade", (1, *(parts if parts[0] < -999 else reversed(parts))))
    return _length(header) or _plain(header) or _coordinate(header)


def _length(header: str) -> _Match | None:
    """A unit that is not known leaves the column unrecognised, rather than read as metres."""
    name, unit = split_unit(header)
    role, rank = _ROLES.get(key(name) if unit else key(name).removesuffix("m"), ("", 0))
    factor = factor_between(unit or "m", "m")
    return _Match(role, (rank,), factor) if factor and role.endswith("_m") else None


def _plain(header: str) -> _Match | None:
    name, unit = split_unit(header)
    for penalty, text in enumerate((header, name, without_brackets(header))):
        role, rank = _ROLES.get(key(text), ("", 0))
        # Heavy traffic is often given as a share of all traffic.
        if role in _UNITS and (unit not in ("", _UNITS[role]) or "%" in header):
            return None
        # `Tragfähigkeit (t)` and `Brückenklasse (MLC)` hold figures that look like a class, and are none.
        if role in LENIENT and penalty and (unit not in ("", _UNITS.get(role)) or _says_more(name, role)):
            return None
        if role and not role.endswith("_m") and (penalty != 1 or role in _UNITS):
            return _Match(role, (rank, min(penalty, 1)))
    return None


def _remarks(header: str) -> set[str]:
    """The keys of what stands in brackets, units and formats aside."""
    return {key(each) for each in in_brackets(split_unit(header)[0]) if not _FORMAT.fullmatch(key(each))}


def _says_more(header: str, role: str) -> bool:
    return not _remarks(header) <= set(_NAMES[role].split())


def _coordinate(header: str) -> _Match | None:
    """Such as `UTM32 Ost`, `X-Koordinate` or `Breite (WGS 84)`."""
    rest = "".join(word for word in words(header) if not _COORDINATE_WORD.fullmatch(word))
    if rest in ("breite", "laenge") and re.search("wgs|deg|grad", key(header)):
        rest = "latitude" if rest == "breite" else "longitude"
    role, rank = _ROLES.get(rest, ("", 0))
    return _Match(role, (rank, 2)) if role in _COORDINATES else None
