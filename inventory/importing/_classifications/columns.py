"""Recognises a table of recalculations and load tests, and tells it from a list of design classes."""

import re
from collections.abc import Sequence
from contextlib import suppress

from inventory.models.classifications import ClassificationBasis

from .._cells import BadCell, Cell, is_filled
from .._choices import Choices
from .._columns import LENIENT, Column, is_set_aside, roles_of
from .._headers import key, without_brackets
from .._roles import BRIDGE_NAMES, PART_NAMES, Roles
from .._table import Table

# Headers that only a recalculation or a load test has.
_RESULT = (
    "recalculatedclass externalclass klassenachnachrechnung brueckenklassenachnachrechnung "
    "nachgerechneteklasse nachgerechnetebrueckenklasse ergebnisdernachrechnung nachrechnungsergebnis "
    "einstufungnachnachrechnung nachgewieseneklasse nachgewieseneslastniveau"
)
_PROOF = re.compile("nachrechn|nachgerechn|belastungsversuch|probebelastung|recalculat|loadtest")
_CLASS = re.compile("(?<!nachweis)klasse|^bk|bkl?$|einstufung|tragfaehigkeit|ergebnis|(?<!verification)class")
_TESTED_ON = "loadtestdate dateofloadtest datumdesbelastungsversuchs belastungsversucham versuchsdatum"
_RECALCULATED_ON = (
    "recalculationdate dateofrecalculation recalculatedon nachrechnungsdatum datumdernachrechnung "
    "datumnachrechnung nachgerechnetam nachrechnungvom"
)
_TELLING = {
    "stage": "stage nachrechnungsstufe nachweisstufe stufedernachrechnung stufe",
    "verification_class": "verificationclass nachweisklasse",
    "end_year": "endyear endjahr letztesjahr restnutzungbis restnutzungsdauerbis nutzungbis nutzungsende "
    "endedernutzungsdauer",
    # Never read, since a classification needs its day.
    "year": "recalculationyear yearofrecalculation nachrechnungsjahr jahrdernachrechnung",
}
_ROLES = Roles(
    {
        "bridge": BRIDGE_NAMES.replace("bruecke bauwerk", "number nummer bruecke bauwerk"),
        "part": PART_NAMES,
        "bridge_class": f"bridgeclass {_RESULT} brueckenklasse bk bkl einstufung tragfaehigkeit klasse class "
        "ergebnis result",
        "basis": "basis grundlage artdesnachweises nachweisart verfahren method art type quelle",
        "date": f"date {_RECALCULATED_ON} {_TESTED_ON} einstufungsdatum datum",
        "author": "author aufsteller aufgestelltvon verfasser ingenieurbuero buero bearbeiter",
        "checker": "checker checkingengineer checkedby pruefingenieur pruefer geprueftvon",
        **_TELLING,
        "end_year": f"{_TELLING['end_year']} validuntil gueltigbis befristetbis",
        "restrictions": "restrictions nutzungsauflagen auflagen einschraenkungen nutzungseinschraenkungen "
        "kompensationsmassnahmen",
        "note": "note notes remarks remark comment bemerkung bemerkungen anmerkung anmerkungen hinweis",
        "withdrawn": "withdrawn zurueckgezogen",
    }
)
_SIGNS = frozenset(" ".join([_RESULT, _TESTED_ON, _RECALCULATED_ON, *_TELLING.values()]).split())
# A table of recalculations may say this much of its bridges.
_NAMING_A_BRIDGE = {
    *("number", "structure_number", "vague_number", "part", "name", "place", "district", "state"),
    *("target_load_level", *LENIENT),
}
BASES = Choices(
    ClassificationBasis,
    external="extern nachrechnung externenachrechnung nachgerechnet statischenachrechnung recalculation",
    load_test="belastungsversuch probebelastung belastungsprobe lastversuch belastungstest proofload",
)


def count_known(names: Sequence[str]) -> int:
    return len(_ROLES.among(names))


def holds_classifications(table: Table) -> bool:
    """A stock list may well say of some of its bridges when they were recalculated."""
    if not _ROLES.among(table.names) >= {"bridge_class", "date"}:
        return False
    keys = set(map(_key, table.names))
    if keys >= {"bridgeclass", "date"} and not keys.isdisjoint(("bridge", "basis")):
        return True
    if not table.rows:
        return not _lists_stock(table) and not keys.isdisjoint(_SIGNS)
    if _lists_stock(table):
        return len(_rows_with_basis(table)) == len(table.rows)
    return len(_rows_with_signs(table)) > len(table.rows) / 2


def recalculated_rows(table: Table) -> frozenset[int]:
    """In a table that is read as bridges, the rows whose class may not be the one of the design."""
    if not set(map(_key, table.names)).isdisjoint(_RESULT.split()):
        return frozenset()
    rows = _rows_with_signs(table)
    if not _lists_stock(table) and not _rows_with_basis(table):
        # Beside number and class alone, a date or an author may be that of either.
        rows |= _filled_rows(table, _indexes(table, "date", "author", "checker"))
    return rows


def names_result(header: str) -> bool:
    """Also for a header that only a mapping would make the class, such as `BK (Nachrechnung)`."""
    name = key(header)
    is_like_one = _PROOF.search(name) and _CLASS.search(name) and not is_set_aside(header)
    return bool(is_like_one) or _key(header) in _RESULT.split()


def recognise(table: Table) -> dict[str, Column]:
    columns = _ROLES.columns(table)
    columns.pop("year", None)
    return columns


def basis_in_header(header: str) -> str:
    """For a table without a column for the basis, by the header of its dates."""
    is_test = _key(header) in _TESTED_ON.split()
    return ClassificationBasis.LOAD_TEST if is_test else ClassificationBasis.EXTERNAL


def _key(header: str) -> str:
    return key(without_brackets(header)) if _ROLES.match(header)[0] else ""


def _lists_stock(table: Table) -> bool:
    return bool(roles_of(table.names) - _NAMING_A_BRIDGE)


def _rows_with_signs(table: Table) -> frozenset[int]:
    signs = [index for index, name in enumerate(table.names) if _key(name) in _SIGNS]
    return _filled_rows(table, signs) | _rows_with_basis(table)


def _rows_with_basis(table: Table) -> frozenset[int]:
    indexes = _indexes(table, "basis")
    return frozenset(row.number for row in table.rows for index in indexes if _is_basis(row.cells[index]))


def _is_basis(cell: Cell) -> bool:
    with suppress(BadCell):
        return bool(BASES.read(cell))
    return False


def _indexes(table: Table, *roles: str) -> list[int]:
    return [index for index, name in enumerate(table.names) if _ROLES.match(name)[0] in roles]


def _filled_rows(table: Table, indexes: Sequence[int]) -> frozenset[int]:
    return frozenset(row.number for row in table.rows for index in indexes if is_filled(row.cells[index]))
