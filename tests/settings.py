"""The product's settings, kept away from the user's own data and servers."""

import atexit
import os
import shutil
import tempfile

os.environ["TRAGLAST_HOME"] = tempfile.mkdtemp(prefix="traglast-test-")
os.environ["TRAGLAST_SECRET_KEY"] = "for-tests-only"
os.environ.pop("DATABASE_URL", None)
os.environ.pop("REDIS_URL", None)
atexit.register(shutil.rmtree, os.environ["TRAGLAST_HOME"], ignore_errors=True)

from traglast.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
