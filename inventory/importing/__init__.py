"""Brings bridges, descriptions, findings and classifications into the stock, all or nothing.

See docs/import.md.
"""

from ._mapping import parse_mapping
from ._report import ImportReport, Remark
from ._service import import_file, store_bridges
from ._service import store_histories as store_histories
from .options import ImportOptions

__all__ = ["ImportOptions", "ImportReport", "Remark", "import_file", "parse_mapping", "store_bridges"]
