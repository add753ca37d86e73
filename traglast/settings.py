"""Settings come from the environment; see docs/operations.md."""

from pathlib import Path

import environ
from platformdirs import user_data_dir

_env = environ.Env()
_PACKAGES = Path(__file__).resolve().parent.parent

TRAGLAST_HOME = Path(_env.str("TRAGLAST_HOME", "") or user_data_dir("traglast", appauthor=False))
SECRET_KEY = _env.str("TRAGLAST_SECRET_KEY")

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "simple_history",
    "traglast.accounts",
    "inventory",
    "assessment",
]
AUTH_USER_MODEL = "accounts.User"
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
DATABASES = {
    "default": _env.db_url_config(_env.str("DATABASE_URL", f"sqlite:///{TRAGLAST_HOME}/traglast.sqlite3"))
}

LANGUAGE_CODE = "en"
LANGUAGES = [("de", "Deutsch"), ("en", "English")]
LOCALE_PATHS = [_PACKAGES / "traglast" / "locale"]
TIME_ZONE = "Europe/Berlin"
