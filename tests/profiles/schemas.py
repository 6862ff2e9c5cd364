"""Other people's copies of MARC 21, to check our tables against."""

import json
from functools import cache
from pathlib import Path

from tests.support import corpus, unavailable

DEBIAN = Path("/usr/share/perl5/auto/share/dist/MARC-Schema/marc-schema.json")
SCHEMAS = ("qa-catalogue", "libmarc-schema-perl")


@cache
def schema(name):
    path = corpus("schema/qa-marc21.avram.json") if name == "qa-catalogue" else DEBIAN
    if not path.exists():
        unavailable(f"{name} is not installed.")
    return json.loads(path.read_bytes())
