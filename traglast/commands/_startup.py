"""Starts as much of Django as a command needs."""

import os

import django
from django.core.management import call_command


def open_database() -> None:
    """Sets Django up, and migrates an embedded database."""
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "traglast.settings")
    django.setup()
    call_command("migrate", verbosity=0)
