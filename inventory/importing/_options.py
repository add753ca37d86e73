"""What the user can say about an import."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class ImportOptions:
    """All but `dry_run` settle something that a file may leave open."""

    dry_run: bool = False
    bridge: str | None = None
    crs: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
