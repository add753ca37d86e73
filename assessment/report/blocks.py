"""What a document is made of. The report page and the PDF's template each render every `kind`."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal

from assessment.drawings.shapes import Drawing
from assessment.drawings.svg import to_svg

from .checks import CheckLine
from .matrix import Matrix


@dataclass(frozen=True)
class Heading:
    text: str
    # 1 is that of a section.
    level: int = 2
    kind: ClassVar[str] = "heading"


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: Literal["plain", "note", "alert", "verdict"] = "plain"
    kind: ClassVar[str] = "paragraph"


@dataclass(frozen=True)
class Items:
    items: Sequence[str]
    kind: ClassVar[str] = "items"


@dataclass(frozen=True)
class Facts:
    """Pairs of label and text."""

    rows: Sequence[tuple[str, str]]
    kind: ClassVar[str] = "facts"


@dataclass(frozen=True)
class Column:
    title: str
    # Its share of the width that the narrow columns leave. 0: as narrow as its content.
    width: float = 1
    numeric: bool = False


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Sequence[str]]
    kind: ClassVar[str] = "table"

    def cells(self) -> list[list[tuple[Column, str]]]:
        return [list(zip(self.columns, row, strict=True)) for row in self.rows]


@dataclass(frozen=True)
class Factors:
    matrix: Matrix
    kind: ClassVar[str] = "factors"


@dataclass(frozen=True)
class Figure:
    drawing: Drawing
    kind: ClassVar[str] = "figure"

    def svg(self) -> str:
        return to_svg(self.drawing)


@dataclass(frozen=True)
class Calculation:
    check: CheckLine
    kind: ClassVar[str] = "calculation"


@dataclass(frozen=True)
class Signatures:
    """Lines to sign on."""

    labels: Sequence[str]
    kind: ClassVar[str] = "signatures"


Block = Heading | Paragraph | Items | Facts | Table | Factors | Figure | Calculation | Signatures


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Document:
    title: str
    subject: str
    # What every page repeats, so that no page misleads when it is read alone.
    state: str
    basis: str
    opening: Sequence[Block]
    sections: Sequence[Section]
