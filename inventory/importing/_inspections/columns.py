"""Recognises the columns of a table of findings or inspections, in German and English."""

from collections.abc import Collection, Iterable, Sequence

from .._columns import LENIENT, Column, roles_of
from .._headers import key
from .._roles import BRIDGE_NAMES, PART_NAMES, Roles
from .._table import Table

_NAMES = {
    "bridge": BRIDGE_NAMES,
    "part": PART_NAMES,
    "year": "year inspectionyear pruefjahr pruefungsjahr jahr",
    "date": "date inspectiondate inspectedon pruefdatum pruefungsdatum datumderpruefung pruefbeginn "
    "beginn datum start startdate",
    "type": "inspectiontype typeofinspection pruefart pruefungsart artderpruefung type art",
    "closed_on": "closedon abgeschlossenam pruefabschluss abschluss abschlussdatum ende closed end enddate",
    "inspector": "inspector inspectedby pruefer geprueftvon",
    "remarks": "inspectionremarks pruefbemerkung",
    "official_grade": "officialgrade conditiongrade amtlichenote zustandsnote zn grade note",
    "official_substance_index": "officialsubstanceindex substanceindex substanzkennzahl skz",
    "level": "level ebene",
    "finding": "finding findingnumber findingno findingid schadennr schadensnr schadennummer "
    "schadensnummer schadenid schadensid",
    "vague_number": "number nummer nr no",
    "component_group": "componentgroup bauteilgruppe group gruppe",
    "component": "component bauteil",
    "member": "konstruktionsteil",
    "member_detail": "bauteilergaenzung",
    "defect": "defect schaden schadensart schadenart mangel",
    "crack": "rissart",
    "crack_width": "rissbreitenklasse",
    "place": "place location ortsangabe schadensort lage ort",
    "extent": "extent umfang schadensumfang ausmass ausbreitung schadensausbreitung mengeallgemein",
    "stability": "stability standsicherheit s",
    "traffic_safety": "trafficsafety verkehrssicherheit v",
    "durability": "durability dauerhaftigkeit d",
    "scores": "svd bewertungsvd schadensbewertung schadensbewertungsvd scores scoressvd",
    "text": "text description beschreibung schadensbeschreibung schadenstext bemerkung bemerkungen "
    "remarks remark comment",
    "repaired_on": "repairedon repaired instandgesetztam instandgesetzt behobenam behoben repariertam",
    "damage": "damage schadensansatz",
}
_ROLES = Roles(_NAMES)
SCORES = ("stability", "traffic_safety", "durability")
FINDING_ROLES = (
    *("finding", "component_group", "component", "member", "member_detail", "defect", "crack"),
    *("crack_width", "place", "extent", *SCORES, "scores", "text", "repaired_on", "damage"),
)
_OF_FINDINGS_ONLY = (*SCORES, "scores", "finding", "defect", "repaired_on", "damage")
_NAMING_A_BRIDGE = {"number", "structure_number", "vague_number", "part", "condition_grade", *LENIENT}


def count_known(names: Sequence[str]) -> int:
    return len(_ROLES.among(names))


def holds_inspections(names: Sequence[str]) -> bool:
    """A table of bridges may well give the date and grade of their last inspection."""
    roles = _ROLES.among(names)
    if _lists_findings(roles):
        return True
    of_bridges = roles_of(names) - _NAMING_A_BRIDGE
    if not roles & {"year", "date"}:
        return False
    if roles & {"type", "level"} and any(key(name) not in ("art", "type") for name in _of(names, "type")):
        return of_bridges <= {"name"}
    is_vague = all(key(name) in ("jahr", "year") for name in _of(names, "year", "date"))
    is_of_one_bridge = not roles & {"bridge", "vague_number"}
    return not of_bridges and bool(roles & {"type", "official_grade"}) and (is_of_one_bridge or not is_vague)


def recognise(table: Table, *, bridge_is_given: bool) -> dict[str, Column]:
    columns = _ROLES.columns(table)
    has_findings = any(role in columns for role in _OF_FINDINGS_ONLY)
    if vague := columns.pop("vague_number", None):
        if "bridge" not in columns and not bridge_is_given:
            # "Nr" more often counts findings or rows, and must not found bridges of those numbers.
            if "finding" in columns or not has_findings:
                columns |= {"bridge": vague} if key(table.names[vague.index]) == "number" else {}
        elif has_findings:
            columns.setdefault("finding", vague)
    if has_findings:
        return columns
    stand_ins = {
        new: columns[old]
        for new, old in (("level", "component_group"), ("remarks", "text"))
        if old in columns
    }
    return stand_ins | {role: column for role, column in columns.items() if role not in FINDING_ROLES}


def _lists_findings(roles: Collection[str]) -> bool:
    """One such word alone may be a column of any table."""
    return sum(role in roles for role in (*_OF_FINDINGS_ONLY, "component_group")) >= 2 and any(
        role in roles for role in (*SCORES, "scores", "finding")
    )


def _of(names: Iterable[str], *roles: str) -> list[str]:
    return [name for name in names if _ROLES.match(name)[0] in roles]
