"""The product's settings, kept away from the user's own data and servers."""

import atexit
import os
import secrets
import shutil
import tempfile

for _name in list(os.environ):
    if _name.startswith(("DATABASE_URL", "REDIS_URL", "TRAGLAST_")) and not _name.startswith(
        "TRAGLAST_TEST_"
    ):
        del os.environ[_name]
# As the `traglast` command does: more threads only compete with the other test processes.
for _library in ("OPENBLAS", "OMP", "MKL"):
    os.environ.setdefault(f"{_library}_NUM_THREADS", "1")
os.environ["TRAGLAST_HOME"] = tempfile.mkdtemp(prefix="traglast-test-")
os.environ["TRAGLAST_SECRET_KEY"] = "for-tests-only"
atexit.register(shutil.rmtree, os.environ["TRAGLAST_HOME"], ignore_errors=True)
if os.environ.get("TRAGLAST_TEST_ON_POSTGRESQL"):
    # Django creates and drops a database of this name, with "test_" before it.
    os.environ["DATABASE_URL"] = f"postgresql://postgres@127.0.0.1:5432/traglast_{secrets.token_hex(6)}"

from traglast.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Looks for a static file when it is asked for, instead of listing them all for every test client.
WHITENOISE_AUTOREFRESH = True
