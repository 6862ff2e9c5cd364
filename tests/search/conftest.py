import pytest

from cataloging.records import store
from cataloging.records.models import Reason
from tests.search.books import book


@pytest.fixture
def add(db):
    """Imports a book with the given fields."""

    def added(*lines, **details):
        return store.save(store.Change(book(*lines, **details)), None, Reason.IMPORT)

    return added
