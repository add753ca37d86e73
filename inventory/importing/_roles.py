"""Recognises the columns of a table whose rows belong to bridges, by a list of headers for each role."""

from collections.abc import Iterable, Mapping

from ._columns import Column, is_set_aside, same_meaning
from ._headers import key, without_brackets
from ._table import Table

BRIDGE_NAMES = (
    "bridge bridgenumber bridgeno bridgeid idnr brueckennummer brueckennr bauwerksnummer "
    "bauwerksnr bauwerknummer bauwerknr bwnr bwnummer asbnr asbnummer structurenumber bruecke bauwerk"
)
PART_NAMES = "teilbauwerksnummer part partnumber teilbauwerksnr tbwnr teilbwnr teilbauwerk tbw"


class Roles:
    """Where a file has several headers for one role, the earliest in its list wins."""

    def __init__(self, names: Mapping[str, str]) -> None:
        self._by_name = {
            name: (role, rank) for role, listed in names.items() for rank, name in enumerate(listed.split())
        }

    def match(self, header: str) -> tuple[str, int]:
        """The role, empty if it has none, and the header's place in that role's list."""
        if is_set_aside(header) or len(header) > 100:
            return "", 0
        return self._by_name.get(key(header)) or self._by_name.get(key(without_brackets(header)), ("", 0))

    def among(self, headers: Iterable[str]) -> set[str]:
        return {role for header in headers if (role := self.match(header)[0])}

    def columns(self, table: Table) -> dict[str, Column]:
        ranks: dict[str, int] = {}
        columns: dict[str, Column] = {}
        for index, name in enumerate(table.names):
            role, rank = self.match(name)
            if role and ranks.get(role) == rank:
                raise same_meaning(columns[role].header, table.headers[index])
            if role and rank < ranks.get(role, rank + 1):
                ranks[role], columns[role] = rank, Column(index, table.headers[index])
        return columns
