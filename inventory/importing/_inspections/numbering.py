"""Numbers for findings that a file gives without one."""

from collections.abc import Container, Mapping, Sequence
from functools import cached_property
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from inventory.descriptions.problems import REQUIRED
from inventory.inspections.validation import MAX_FINDING_NUMBER, clean_observation_values

from ..visits import Sighting, Visit
from .ledger import Records

_WORDS = ("component_group", "component", "defect", "place", "text")


class Numbering:
    """The same words are the same finding, so that importing again adds nothing."""

    def __init__(self, records: Records, visits: Sequence[Visit]) -> None:
        self._records = records
        given = (each.finding.get("number", 0) for visit in visits for each in visit.sightings)
        self._highest = max([0, *records.findings, *given])

    def number_of(self, sighting: Sighting, *, taken: Container[int]) -> int:
        numbers = self._by_words.setdefault(_words(clean_observation_values(sighting.observation, None)), [])
        if free := next((number for number in numbers if number not in taken), None):
            return free
        if self._highest >= MAX_FINDING_NUMBER:
            raise ValidationError({"number": _(REQUIRED)})
        self._highest += 1
        numbers.append(self._highest)
        return self._highest

    @cached_property
    def _by_words(self) -> dict[tuple[str, ...], list[int]]:
        found: dict[tuple[str, ...], list[int]] = {}
        for number, observations in sorted(self._records.observations.items()):
            for words in {_words(vars(each)) for each in observations}:
                found.setdefault(words, []).append(number)
        return found


def _words(values: Mapping[str, Any]) -> tuple[str, ...]:
    return tuple(values.get(name, "").casefold() for name in _WORDS)
