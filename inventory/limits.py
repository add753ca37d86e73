"""How large an input file may be, and the error for a file that cannot be read at all."""

from django.utils.translation import gettext as _

__all__ = ["MAX_FILE_BYTES", "MAX_ROWS", "UnreadableFile", "check_row_count", "check_size"]

MAX_FILE_BYTES = 100 * 2**20
MAX_ROWS = 1_000_000


class UnreadableFile(ValueError):
    """Its text is one line for the user. `row` and `column` say where, if that is known."""

    def __init__(self, message: str, *, row: int | None = None, column: str | None = None) -> None:
        super().__init__(message)
        self.row = row
        self.column = column


def check_size(data: bytes) -> None:
    if len(data) > MAX_FILE_BYTES:
        raise UnreadableFile(_("The file is larger than the limit of 100 MB."))


def check_row_count(count: int) -> None:
    if count > MAX_ROWS:
        raise UnreadableFile(_("The file has more rows than the limit of 1,000,000."))
