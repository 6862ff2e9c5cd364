import pytest

from cataloging.editor import drafts
from tests.marc.support import MarcPage


@pytest.fixture
def client(client_of, cataloguer):
    return client_of(cataloguer)


@pytest.fixture
def marc_page(client, cataloguer):
    """Opens a record that is not stored yet."""
    return lambda record, view="grid": MarcPage(client, drafts.start(cataloguer, record), view)
