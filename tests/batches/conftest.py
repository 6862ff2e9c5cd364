import pytest

from tests.batches.aleph import Aleph
from tests.batches.office import Office
from tests.support import CLEAN


@pytest.fixture
def aleph():
    double = Aleph()
    double.hold(CLEAN.read_bytes())
    return double


@pytest.fixture
def office(cataloguer, supervisor, new_book, aleph):
    return Office(cataloguer, supervisor, new_book, aleph)
