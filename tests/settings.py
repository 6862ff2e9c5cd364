"""The product's settings, on a throw-away data folder and database."""

import atexit
import os
import shutil
import tempfile

os.environ["KARTOTEKA_DATA"] = tempfile.mkdtemp(prefix="kartoteka-tests-")
atexit.register(shutil.rmtree, os.environ["KARTOTEKA_DATA"], ignore_errors=True)
# Playwright keeps an event loop running in the thread that the tests query from.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "true"

from cataloging import translations
from cataloging.settings import *  # noqa: F403
from cataloging.settings import DATA_FOLDER, DATABASES

translations.compile_catalogues()

_database = DATABASES["default"]
_database["CONN_MAX_AGE"] = 0
if "sqlite" in _database["ENGINE"]:
    # A file, as in production, so that the live server's threads have their own connections.
    _database["TEST"] = {"NAME": str(DATA_FOLDER / "test.sqlite3")}
    _database["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
else:
    _database["TEST"] = {"NAME": f"test_kartoteka_{os.getpid()}"}

LANGUAGE_CODE = "en"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
