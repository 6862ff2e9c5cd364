import pytest

from cataloging.editor import drafts
from tests.editor.page import Page


@pytest.fixture
def row(catalogue):
    """“Na cesti”, as Aleph holds it."""
    return catalogue["000667424"]


@pytest.fixture
def edit(client_of, cataloguer):
    """Opens a stored record in the wizard."""

    def opened(row, user=None, query=""):
        return Page(client_of(user or cataloguer), f"/edit/record/{row.pk}?{query}")

    return opened


@pytest.fixture
def begin(client_of, cataloguer):
    """Opens a record that is not stored yet, and gives its draft too."""

    def begun(record, query=""):
        draft = drafts.start(cataloguer, record)
        return Page(client_of(cataloguer), f"{draft.get_absolute_url()}?{query}"), draft

    return begun
