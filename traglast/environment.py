"""Reads the settings that need more than a look-up, and refuses malformed ones in one line."""

import codecs
import os
import re
import secrets
import tempfile
import warnings
from ipaddress import ip_address
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured
from platformdirs import user_data_dir

_SQLITE = "django.db.backends.sqlite3"
_POSTGRESQL = "django.db.backends.postgresql"


def home() -> Path:
    """The data folder, created for its owner alone."""
    folder = Path(_text("TRAGLAST_HOME") or user_data_dir("traglast", appauthor=False)).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(f"TRAGLAST_HOME: cannot create {folder}: {error.strerror}.") from None
    return folder


def secret_key(folder: Path) -> str:
    if key := _text("TRAGLAST_SECRET_KEY"):
        return key
    path = folder / "secret_key"
    try:
        if not path.exists():
            _write_once(path, secrets.token_urlsafe(50))
        return path.read_text(encoding="utf-8").strip()
    except OSError as error:
        raise ImproperlyConfigured(f"Cannot keep the secret key in {path}: {error.strerror}.") from None


def database(folder: Path) -> dict[str, Any]:
    url = _text("DATABASE_URL")
    config: dict[str, Any]
    config = (
        _parse_database_url(url) if url else {"ENGINE": _SQLITE, "NAME": str(folder / "traglast.sqlite3")}
    )
    if config["ENGINE"] == _SQLITE:
        # IMMEDIATE makes writers queue, where they would otherwise fail. A large import is the longest wait.
        options = {"transaction_mode": "IMMEDIATE", "timeout": 60, "init_command": "PRAGMA journal_mode=WAL;"}
    else:
        options = {"connect_timeout": 5}
    return {
        **config,
        "OPTIONS": {**options, **config.get("OPTIONS", {})},
        "CONN_MAX_AGE": 60,
        "CONN_HEALTH_CHECKS": True,
    }


def address(name: str, *schemes: str) -> SplitResult | None:
    if not (text := _text(name)):
        return None
    try:
        url = urlsplit(text)
        valid = url.scheme in schemes and url.hostname and url.port != 0
    except ValueError:
        valid = False
    if not valid:
        raise ImproperlyConfigured(f"{name} must be an address such as {schemes[0]}://HOST:PORT.")
    return url


def tile_url() -> str:
    """The template of a map server's tiles. Its host goes into a header, so it must be a plain one."""
    url = address("TRAGLAST_TILE_URL", "https", "http")
    if url is None:
        return ""
    template = _text("TRAGLAST_TILE_URL")
    has_places = all(place in template for place in ("{z}", "{x}", "{y}"))
    if not (has_places and re.fullmatch(r"[A-Za-z0-9.-]+(:\d+)?", url.netloc) and " " not in template):
        raise ImproperlyConfigured("TRAGLAST_TILE_URL must look like https://HOST/{z}/{x}/{y}.png.")
    return line("TRAGLAST_TILE_URL")


def origin(url: str) -> str:
    parts = urlsplit(url)
    return f"{parts.scheme}://{parts.netloc}"


def geojson_file(name: str) -> str:
    """Looks at its beginning only: every command reads the settings, and the file may be large."""
    if not (text := _text(name)):
        return ""
    path = Path(text).expanduser().resolve()
    try:
        with path.open("rb") as file:
            beginning = file.read(4096)
    except OSError as error:
        raise ImproperlyConfigured(f"{name}: cannot read {path}: {error.strerror}.") from None
    if not beginning.removeprefix(codecs.BOM_UTF8).lstrip().startswith(b"{"):
        raise ImproperlyConfigured(f"{name}: {path} is not a GeoJSON file.")
    return str(path)


def line(name: str, default: str = "") -> str:
    if not (text := _text(name)).replace("\N{NO-BREAK SPACE}", " ").isprintable():
        raise ImproperlyConfigured(f"{name} must be one line of text.")
    return text or default


def sign_on() -> tuple[str, str, str]:
    """Issuer, client ID and client secret: all or none."""
    names = ("TRAGLAST_OIDC_ISSUER", "TRAGLAST_OIDC_CLIENT_ID", "TRAGLAST_OIDC_CLIENT_SECRET")
    issuer, client, secret = values = [line(name) for name in names]
    if any(values) and not all(values):
        raise ImproperlyConfigured(f"Single sign-on also needs {names[values.index('')]}.")
    url = address(names[0], "https", "http")
    if url and url.scheme == "http" and url.hostname not in ("localhost", "127.0.0.1", "::1"):
        raise ImproperlyConfigured(f"{names[0]} must be an https address.")
    return issuer, client, secret


def trusted_proxy() -> str:
    text = line("TRAGLAST_TRUSTED_PROXY", "127.0.0.1")
    try:
        return text if text == "*" else str(ip_address(text))
    except ValueError:
        raise ImproperlyConfigured("TRAGLAST_TRUSTED_PROXY must be one IP address, or *.") from None


def one_of(name: str, *choices: str, default: str) -> str:
    if (text := _text(name).lower() or default) not in choices:
        raise ImproperlyConfigured(f"{name} must be one of: {', '.join(choices)}.")
    return text


def worker_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return whole_number("TRAGLAST_WORKERS", min(cores or 1, 8), most=256)


def whole_number(name: str, default: int, *, most: int) -> int:
    if not (text := _text(name)):
        return default
    if not (text.isdecimal() and 1 <= int(text) <= most):
        raise ImproperlyConfigured(f"{name} must be a whole number from 1 to {most}.")
    return int(text)


def flag(name: str, *, default: bool) -> bool:
    if (text := _text(name).lower()) not in ("", "true", "false"):
        raise ImproperlyConfigured(f"{name} must be true or false.")
    return text == "true" if text else default


def _text(name: str) -> str:
    return os.environ.get(name, "").strip()


def _parse_database_url(url: str) -> dict[str, Any]:
    try:
        with warnings.catch_warnings(action="ignore"):
            config: dict[str, Any] = environ.Env.db_url_config(url)
    except (ValueError, ImproperlyConfigured):
        config = {}
    if config.get("ENGINE") not in (_SQLITE, _POSTGRESQL) or config.get("NAME") in (None, "", ":memory:"):
        # The address may hold a password, so it is not repeated.
        raise ImproperlyConfigured("DATABASE_URL must look like postgresql://USER:PASSWORD@HOST:PORT/NAME.")
    return config


def _write_once(path: Path, text: str) -> None:
    """The file appears complete and with mode 600. Of two processes that start together, the first wins."""
    handle, draft = tempfile.mkstemp(dir=path.parent)
    try:
        with os.fdopen(handle, "w", encoding="utf-8") as file:
            file.write(text)
        path.hardlink_to(draft)
    except FileExistsError:
        pass
    finally:
        Path(draft).unlink()
