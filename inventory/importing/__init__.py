"""Brings bridges, descriptions and findings into the stock, all or nothing. See docs/import.md."""

from ._mapping import parse_mapping
from ._options import ImportOptions
from ._report import ImportReport, Remark
from ._service import import_file, store_bridges

__all__ = ["ImportOptions", "ImportReport", "Remark", "import_file", "parse_mapping", "store_bridges"]
