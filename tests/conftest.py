import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "tests",
    deadline=None,
    derandomize=bool(os.environ.get("CI")),
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("tests")

PASSWORD = "kartica-u-ladici"


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        fixtures = set(item.fixturenames)
        if "browser" in fixtures:
            item.add_marker("browser")
        elif fixtures & {"db", "transactional_db"} or item.get_closest_marker("django_db"):
            item.add_marker("database")


@pytest.fixture
def make_user(db, django_user_model):
    def make(username, role="cataloguer", **details):
        user = django_user_model(username=username, role=role, **details)
        user.set_password(PASSWORD)
        user.save()
        return user

    return make


@pytest.fixture
def cataloguer(make_user):
    return make_user("katalogizator", code="kata")


@pytest.fixture
def colleague(make_user):
    return make_user("kolega", code="kole")


@pytest.fixture
def supervisor(make_user):
    return make_user("redaktor", "supervisor", code="reda")


@pytest.fixture
def client_of(db):
    """A test client signed in as the given person."""
    from django.test import Client

    def signed_in(user):
        client = Client()
        client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
        return client

    return signed_in


@pytest.fixture(scope="session")
def examples():
    """The ten correct example records, by Aleph system number."""
    from cataloging import formats
    from tests.support import CLEAN

    with CLEAN.open("rb") as stream:
        return {entry.system_number: entry.record for entry in formats.read(stream)}


@pytest.fixture
def catalogue(db, examples):
    """The examples as an imported catalogue: their rows, by system number."""
    from cataloging.records import store
    from cataloging.records.models import Reason

    changes = [store.Change(record, system_number=number) for number, record in examples.items()]
    return dict(zip(examples, store.save_all(changes, None, Reason.IMPORT), strict=True))


@pytest.fixture
def new_book(examples):
    """“Na cesti” as a cataloguer makes it: correct, with no numbers, signature or links."""
    made_elsewhere = ("001", "005", "035", "760", "981", "998", "LKR")
    book = examples["000667424"].without(lambda field: field.tag in made_elsewhere)
    return book.with_position("LDR/05", "n")


@pytest.fixture
def library(cataloguer, supervisor, examples, new_book):
    """The ids of one of everything that a library has, by name."""
    from tests.library import furnished

    with furnished(cataloguer, supervisor, examples, new_book) as things:
        yield things
