"""What the user can say about an import."""

from collections.abc import Mapping
from dataclasses import dataclass, field

# In place of a field: keep the column as text.
EXTRA = "extra"
CONTENTS = ("bridges", "inspections", "classifications")
DATE_ORDERS = ("day-first", "month-first")
DECIMAL_MARKS = {"point": ".", "comma": ","}


@dataclass(frozen=True, kw_only=True)
class ImportOptions:
    """All but the first two settle something that a file may leave open."""

    dry_run: bool = False
    # For an account that may not add or change bridges.
    inspections_only: bool = False
    bridge: str | None = None
    crs: str | None = None
    # One of `DATE_ORDERS`.
    dates: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    # One of `CONTENTS`.
    content: str | None = None
    # The field for a header, or `EXTRA`.
    mapping: Mapping[str, str] = field(default_factory=dict)
