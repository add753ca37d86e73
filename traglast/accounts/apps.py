from importlib import import_module

from django.apps import AppConfig


class AccountsConfig(AppConfig):
    name = "traglast.accounts"

    def ready(self) -> None:
        import_module("traglast.accounts.audit")  # Connects its receivers.
