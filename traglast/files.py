"""Writing a file that nobody can see half written."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO


@contextmanager
def replacing(path: Path, *, private: bool = False) -> Iterator[IO[bytes]]:
    """Whoever reads the file sees the old one or the whole new one. A private one is its owner's alone."""
    if path.exists() and not path.is_file():
        # A pipe or a device must stay what it is.
        with path.open("wb") as output:
            yield output
        return
    path = path.resolve()
    draft = path.with_name(f".traglast-{secrets.token_hex(8)}.partial")
    try:
        draft.touch(0o600 if private else 0o666, exist_ok=False)
        with draft.open("wb") as output:
            if path.exists() and not private:
                shutil.copymode(path, draft)
            yield output
            output.flush()
            os.fsync(output.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
