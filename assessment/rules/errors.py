"""Why a rule set cannot be had."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Self

from django.utils.translation import gettext as _

from .shapes import Place

_SHOWN = 5


class UnknownRuleSet(LookupError):
    """Its text is one line that names the cause."""

    @classmethod
    def among(cls, name: str, names: Iterable[str]) -> Self:
        return cls(
            _("There is no rule set “%(name)s”. Choose from: %(names)s.")
            % {"name": printable(name), "names": ", ".join(names)}
        )


@dataclass(frozen=True)
class Fault:
    """`place` is that in a file, such as `("rules", "arch.sliding", "value", "friction")`."""

    place: Place
    text: str

    @property
    def path(self) -> str:
        return ".".join(printable(str(part)) for part in self.place)

    def __str__(self) -> str:
        return f"{self.path}: {self.text}" if self.place else self.text


class InvalidRuleSet(UnknownRuleSet):
    def __init__(self, faults: Sequence[Fault]) -> None:
        self.faults = tuple(faults)
        texts = [str(fault) for fault in faults[:_SHOWN]]
        if len(faults) > _SHOWN:
            texts.append(_("Further faults: %(count)s.") % {"count": len(faults) - _SHOWN})
        super().__init__(" ".join(texts))


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else "\N{REPLACEMENT CHARACTER}" for letter in text[:100])
