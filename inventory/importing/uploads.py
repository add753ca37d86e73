"""A file that waits for its import to be confirmed. It belongs to whoever uploaded it, and expires."""

import json
import re
import secrets
import shutil
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from django.conf import settings

from traglast.accounts.models import User

LIFETIME_HOURS = 8
_MOST_OF_ONE_USER = 10
_TOKEN = re.compile(r"[0-9a-f]{32}")


@dataclass(frozen=True)
class Upload:
    folder: Path

    @property
    def token(self) -> str:
        return self.folder.name

    def content(self) -> bytes | None:
        """None from the moment that its import begins."""
        with suppress(FileNotFoundError):
            return (self.folder / "content").read_bytes()
        return None

    @contextmanager
    def claimed(self) -> Iterator[bytes | None]:
        """Gives the content to one request only. It comes back unless a result has been noted."""
        waiting, taken = self.folder / "content", self.folder / "taken"
        try:
            waiting.rename(taken)
        except FileNotFoundError:
            yield None
            return
        try:
            yield taken.read_bytes()
        finally:
            if self.noted("result") is None:
                taken.rename(waiting)
            taken.unlink(missing_ok=True)

    def note(self, name: str, data: object) -> None:
        draft = self.folder / secrets.token_hex(8)
        draft.write_text(json.dumps(data), encoding="ascii")
        draft.replace(self.folder / f"{name}.json")

    def noted(self, name: str) -> Any:
        with suppress(FileNotFoundError):
            return json.loads((self.folder / f"{name}.json").read_bytes())
        return None

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)


def keep_upload(chunks: Iterable[bytes], name: str, *, by: User) -> Upload:
    _discard_old(by)
    upload = Upload(_root() / str(by.pk) / secrets.token_hex(16))
    upload.folder.mkdir(mode=0o700, parents=True)
    with (upload.folder / "content").open("wb") as file:
        file.writelines(chunks)
    upload.note("name", name)
    return upload


def find_upload(token: str, *, of: User) -> Upload | None:
    folder = _root() / str(of.pk) / token
    return Upload(folder) if _TOKEN.fullmatch(token) and _idle_hours(folder) < LIFETIME_HOURS else None


def _root() -> Path:
    return Path(settings.TRAGLAST_HOME, "uploads")


def _idle_hours(folder: Path) -> float:
    with suppress(FileNotFoundError):
        return (time.time() - folder.stat().st_mtime) / 3600
    return LIFETIME_HOURS


def _discard_old(user: User) -> None:
    expired = [folder for folder in _root().glob("*/*") if _idle_hours(folder) >= LIFETIME_HOURS]
    surplus = sorted(_root().glob(f"{user.pk}/*"), key=_idle_hours)[_MOST_OF_ONE_USER - 1 :]
    for folder in (*expired, *surplus):
        Upload(folder).discard()
