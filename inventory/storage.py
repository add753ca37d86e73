"""The files of photos and documents. Each lies under its checksum, and is never changed or deleted."""

import shutil
from pathlib import Path
from typing import IO

from django.conf import settings

from traglast.files import replacing


def stored_path(sha256: str, content_type: str) -> Path:
    return Path(settings.MEDIA_ROOT, sha256[:2], f"{sha256}.{content_type.split('/')[1]}")


def store(path: Path, content: IO[bytes]) -> None:
    """Whole or not at all. Call it before the record is saved, so that no backup lacks a record's file."""
    if path.exists():
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    content.seek(0)
    with replacing(path) as file:
        shutil.copyfileobj(content, file)
