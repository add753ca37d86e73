"""Has a file read by a process of its own.

PDFium serves only one thread, the scan of a plan takes hundreds of megabytes, and a damaged file can crash
or stall a decoder. None of that may reach the server.
"""

import logging
import os
import subprocess
import sys
from pathlib import Path
from typing import IO

from ._reader import TOO_LARGE

# Started by its path, so that it loads neither this package nor Django.
_READER = Path(__file__).with_name("_reader.py")
_TIME_LIMIT_S = 90

_logger = logging.getLogger(__name__)


class Unreadable(Exception):
    pass


class TooLarge(Unreadable):
    """It needs more memory or time than a reader gets."""


def count_pages(file: IO[bytes], format_name: str) -> int:
    return int(_read(file, subprocess.PIPE, format_name))


def draw_page(file: IO[bytes], format_name: str, page: int, output: IO[bytes]) -> None:
    """Writes a ZIP archive of pictures: see `_reader`. Pages count from 1."""
    _read(file, output, format_name, str(page))


def _read(file: IO[bytes], output: IO[bytes] | int, *arguments: str) -> bytes:
    file.flush()
    # `seek` may move only within Python's buffer.
    os.lseek(file.fileno(), 0, os.SEEK_SET)
    command = [sys.executable, "-P", str(_READER), *arguments]
    try:
        done = subprocess.run(
            command, stdin=file, stdout=output, stderr=subprocess.PIPE, timeout=_TIME_LIMIT_S, check=False
        )
    except subprocess.TimeoutExpired:
        raise TooLarge from None
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        _logger.info("A document could not be read (status %s): %s", done.returncode, cause)
        raise TooLarge if done.returncode == TOO_LARGE else Unreadable
    return done.stdout
