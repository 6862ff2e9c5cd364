import pytest

from cataloging.records import store
from cataloging.review import decisions
from tests.review.support import BAD_ISBN, with_field


@pytest.fixture
def draft(cataloguer, new_book):
    return store.save(store.Change(new_book), cataloguer)


@pytest.fixture
def submit_new(cataloguer, new_book):
    """Submits another book, with any fields replaced."""

    def submitted(*lines, user=cataloguer):
        marc = new_book
        for line in lines:
            marc = with_field(marc, line)
        return decisions.submit(store.save(store.Change(marc), user), user)

    return submitted


@pytest.fixture
def submitted(submit_new):
    return submit_new()


@pytest.fixture
def faulty(submit_new):
    return submit_new(BAD_ISBN)
