"""Settings come from the environment; see docs/operations.md."""

from datetime import timedelta
from pathlib import Path

from csp.constants import NONE, SELF, UNSAFE_INLINE

from traglast import environment
from traglast.formats.en.formats import *  # noqa: F403  For where no language is active.

TRAGLAST_HOME = environment.home()
TRAGLAST_WORKERS = environment.worker_count()
_redis = environment.address("REDIS_URL", "redis", "rediss")
REDIS_URL = _redis.geturl() if _redis else ""
_public = environment.address("TRAGLAST_PUBLIC_URL", "https", "http")
TRAGLAST_MAIN_INSPECTION_YEARS = environment.whole_number("TRAGLAST_MAIN_INSPECTION_YEARS", 6, most=20)
TRAGLAST_SIMPLE_INSPECTION_YEARS = environment.whole_number("TRAGLAST_SIMPLE_INSPECTION_YEARS", 3, most=20)
TRAGLAST_SIGN_30_TONNES = environment.flag("TRAGLAST_SIGN_30_TONNES", default=True)
TRAGLAST_PUBLIC_URL = f"{_public.scheme}://{_public.netloc}" if _public else ""
TRAGLAST_TILE_URL = environment.tile_url()
TRAGLAST_TILE_CREDIT = environment.line("TRAGLAST_TILE_CREDIT")
TRAGLAST_BOUNDARY_FILE = environment.geojson_file("TRAGLAST_BOUNDARY_FILE")
TRAGLAST_TRUSTED_PROXY = environment.trusted_proxy()
TRAGLAST_API_REQUESTS_PER_MINUTE = environment.whole_number(
    "TRAGLAST_API_REQUESTS_PER_MINUTE", 30_000, most=10**9
)
TRAGLAST_LOG_REQUESTS = environment.flag("TRAGLAST_LOG_REQUESTS", default=False)
_log_level = environment.one_of(
    "TRAGLAST_LOG_LEVEL", "debug", "info", "warning", "error", default="info"
).upper()
TRAGLAST_OIDC_ISSUER, OIDC_RP_CLIENT_ID, OIDC_RP_CLIENT_SECRET = environment.sign_on()

DEBUG = False
SECRET_KEY = environment.secret_key(TRAGLAST_HOME)
DATABASES = {"default": environment.database(TRAGLAST_HOME)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

INSTALLED_APPS = [
    "frontend",
    "api",
    "assessment",
    "inventory",
    "traglast.accounts",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "bootstrap",
    "django_filters",
    "django_htmx",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "knox",
    "simple_history",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "traglast.static_files.CompressingMiddleware",
    "traglast.logs.log_requests",
    "csp.middleware.CSPMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "api.middleware.for_programs",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "traglast.accounts.middleware.SignInRequired",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "simple_history.middleware.HistoryRequestMiddleware",
    "frontend.map_tiles.admit_tiles",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "traglast.urls"
WSGI_APPLICATION = "traglast.wsgi.application"

# Pages

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]
STATIC_URL = "/static/"
STATICFILES_FINDERS = [
    "django.contrib.staticfiles.finders.AppDirectoriesFinder",
    "traglast.static_files.PlotlyFinder",
]
WHITENOISE_USE_FINDERS = True
# Photos and documents. No address leads here: a view hands them to signed-in users.
MEDIA_ROOT = TRAGLAST_HOME / "photos"
# The form of a long girder has thousands of fields. `traglast serve` limits a request as a whole.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 50_000
DATA_UPLOAD_MAX_MEMORY_SIZE = 10 * 2**20

LANGUAGE_CODE = "en"
LANGUAGES = [("de", "Deutsch"), ("en", "English")]
LOCALE_PATHS = [Path(__file__).resolve().parent / "locale"]
FORMAT_MODULE_PATH = "traglast.formats"
TIME_ZONE = "Europe/Berlin"

# Accounts and API

AUTH_USER_MODEL = "accounts.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword", "UserAttributeSimilarity")
]
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "dashboard"
LOGOUT_REDIRECT_URL = "login"
SESSION_COOKIE_AGE = 12 * 3600
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]

# By name and address together: an office shares no lock, and nobody elsewhere can lock out a name.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
AXES_USERNAME_FORM_FIELD = "username"
AXES_CLIENT_IP_CALLABLE = "traglast.accounts.audit.client_address"
AXES_WHITELIST_CALLABLE = "traglast.accounts.audit.is_sign_on"
AXES_LOCKOUT_CALLABLE = "frontend.views.accounts.signing_in.locked_out"
AXES_DISABLE_ACCESS_LOG = True

if TRAGLAST_OIDC_ISSUER:
    AUTHENTICATION_BACKENDS.append("traglast.accounts.sign_on.SignOnBackend")
OIDC_AUTHENTICATION_CALLBACK_URL = "sign_on_callback"
OIDC_RP_SCOPES = "openid profile email"
OIDC_RP_SIGN_ALGO = "RS256"
OIDC_TIMEOUT = 10
OIDC_USE_PKCE = True

KNOX_TOKEN_MODEL = "accounts.Token"
MIGRATION_MODULES = {"knox": None}  # They would create the table of the model that ours replaces.
REST_KNOX = {"AUTH_HEADER_PREFIX": "Bearer", "TOKEN_TTL": None}
REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["api.access.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["api.access.ByRole"],
    "DEFAULT_THROTTLE_CLASSES": ["api.throttling.PerAccount"],
    "DEFAULT_PARSER_CLASSES": ["api.parsing.BoundedJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "api.negotiation.ByAddress",
    "DEFAULT_METADATA_CLASS": None,
    "EXCEPTION_HANDLER": "api.errors.error_response",
    "DEFAULT_SCHEMA_CLASS": "api.schema.operations.Operations",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "traglast",
    "OAS_VERSION": "3.1.0",
    "VERSION": "1",
    "DESCRIPTION": (
        "Bridges, their inspections, and what they carry. To try a route, give a token under Authorize. "
        "Responses may gain fields, so pass over those that you do not know."
    ),
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
    "POSTPROCESSING_HOOKS": ["api.schema.components.add_components"],
    "ENABLE_DJANGO_DEPLOY_CHECK": False,  # The schema is no matter of an installation's settings.
}

# Security

ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
if _public:
    ALLOWED_HOSTS.append(str(_public.hostname))
    CSRF_TRUSTED_ORIGINS = [TRAGLAST_PUBLIC_URL]
if _public and _public.scheme == "https":
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_SSL_HOST = _public.netloc
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

_tile_server = [environment.origin(TRAGLAST_TILE_URL)] if TRAGLAST_TILE_URL else []
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "script-src": [SELF],
        "style-src": [SELF, UNSAFE_INLINE],  # Plotly writes its styles into the page.
        "img-src": [
            SELF,
            "data:",
            "blob:",
            *_tile_server,
        ],  # Bootstrap's icons, and Plotly's picture download.
        "connect-src": [SELF, *_tile_server],
        "worker-src": [SELF, "blob:"],  # The map draws in a worker.
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
        "object-src": [NONE],
    }
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"()": "traglast.logs.OneLineFormatter"}},
    "handlers": {
        "stderr": {"class": "logging.StreamHandler", "formatter": "plain", "level": _log_level},
        "requests": {"class": "logging.StreamHandler", "formatter": "plain"},
    },
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        # Libraries say only what is wrong: their debug output may hold secrets.
        **{
            name: {"level": _log_level} for name in ("traglast", "inventory", "assessment", "api", "frontend")
        },
        "traglast.requests": {"level": "INFO", "handlers": ["requests"], "propagate": False},
        "axes": {"level": "ERROR"},  # `traglast.accounts.audit` says it in fewer lines.
        "django": {"handlers": [], "level": "WARNING"},
        # A refused request is the client's news, and a short queue is normal when a page loads.
        "django.request": {"level": "ERROR"},
        "psycopg": {"level": "ERROR"},  # It warns of what it also raises.
        "waitress.queue": {"level": "ERROR"},
    },
}
