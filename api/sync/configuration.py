"""Notices an upgrade or a new setting. Either changes what the API shows, though no row was written."""

from datetime import datetime
from functools import cache

from django.conf import settings
from django.utils import timezone

from api.models import Configuration
from assessment import engine
from assessment.models.ratings import Rating
from assessment.rules import SHIPPED_NAMES, shipped_rule_set
from inventory.models import fingerprint

from .horizon import BEGINNING

_SETTINGS = ("TRAGLAST_MAIN_INSPECTION_YEARS", "TRAGLAST_SIMPLE_INSPECTION_YEARS", "TRAGLAST_SIGN_30_TONNES")


def configured_since() -> datetime:
    """When the present configuration was first served. It writes only then."""
    present = fingerprint(
        [engine.ENGINE_VERSION, _shipped_versions(), [getattr(settings, name) for name in _SETTINGS]]
    )
    last = Configuration.objects.first()
    if last and last.fingerprint == present:
        return last.since
    is_news = last or Rating.objects.exclude(engine_version=engine.ENGINE_VERSION).exists()
    since = timezone.now() if is_news else BEGINNING
    return Configuration.objects.create(fingerprint=present, since=since).since


@cache
def _shipped_versions() -> dict[str, int]:
    return {name: shipped_rule_set(name).version for name in SHIPPED_NAMES}
