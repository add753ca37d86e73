"""Starts as much of Django as a command needs. Import models only after `open_database`."""

import os
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.utils import translation

from traglast.commands import CommandError, output_is_json

_PACKAGES = Path(__file__).resolve().parents[2]


def start_translations() -> None:
    """Makes gettext work in a command that has no database. Touches no file of the user's."""
    if not settings.configured:
        folders = [_PACKAGES / package / "locale" for package in ("traglast", "assessment", "inventory")]
        settings.configure(
            LANGUAGE_CODE="en", LOCALE_PATHS=folders, FORMAT_MODULE_PATH="traglast.formats", TIME_ZONE=None
        )
        apps.populate([])
    translation.activate(_language())


def open_database() -> None:
    """Sets Django up, and migrates an embedded database. Any other must have been migrated."""
    start_django()
    from traglast.commands import _schema

    _schema.require_current()


def start_django() -> None:
    import django

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "traglast.settings")
    try:
        if not apps.ready:
            django.setup()
    except ImproperlyConfigured as error:
        raise CommandError(error) from None
    translation.activate(_language())


def require_redis() -> None:
    import redis

    try:
        with redis.Redis.from_url(settings.REDIS_URL, socket_connect_timeout=5, socket_timeout=5) as client:
            client.ping()
    except (redis.RedisError, ValueError, TypeError) as error:
        message = translation.gettext("Cannot reach Redis at REDIS_URL: %(cause)s")
        raise CommandError(message % {"cause": error}) from None


def _language() -> str:
    """The first locale variable that is set decides, as in GNU gettext."""
    values = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    locale = next(filter(None, values), "")
    return "de" if locale.startswith("de") and not output_is_json.get() else "en"
