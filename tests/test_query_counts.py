"""The number of queries that each main page makes. Two of them read the session and the user."""

from functools import partial

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from cataloging.records import store
from cataloging.records.models import State
from profiles.record import data_field
from tests.editor.page import Page

# Tests run inside a transaction, where `atomic` makes savepoints that a server does not.
_NOT_COUNTED = ("SAVEPOINT", "RELEASE SAVEPOINT")


def queries(action):
    with CaptureQueriesContext(connection) as captured:
        action()
    return sum(not each["sql"].startswith(_NOT_COUNTED) for each in captured)


@pytest.fixture(params=[1, 6], ids=["few", "more"])
def submitted(request, catalogue, examples, new_book, cataloguer):
    """The last of several submitted records. The more there are, the longer each is."""
    count = request.param
    names = [data_field("700", "1 ", [("a", f"Horvat{'a' * n}, Ana")]) for n in range(count)]
    targets = [*list(examples)[:count], "000999999"]
    links = [data_field("787", "0 ", [("w", f"(HR-ZaNSK){n}")]) for n in targets]
    change = store.Change(new_book.add(*names, *links), state=State.SUBMITTED)
    return [store.save(change, cataloguer) for _ in range(count + 1)][-1]


def test_pages(submitted, client_of, supervisor):
    client = client_of(supervisor)
    addresses = {
        "home": "/",
        "catalogue": reverse("search:list"),
        "search": reverse("search:list", query={"q": "cesti"}),
        "record": submitted.get_absolute_url(),
        "queue": reverse("review:queue"),
        "review": reverse("review:record", args=[submitted.pk]),
        "editor": reverse("editor:open", args=[submitted.pk]),
    }

    def visit(address):
        assert client.get(address, follow=True).status_code == 200

    counts = {name: queries(partial(visit, address)) for name, address in addresses.items()}
    assert counts == {
        "home": 10,
        "catalogue": 5,
        "search": 6,
        "record": 24,
        "queue": 7,
        "review": 28,
        "editor": 27,
    }


def test_typing_and_saving(submitted, client_of, cataloguer):
    page = Page(client_of(cataloguer), reverse("editor:open", args=[submitted.pk]))
    typing = queries(lambda: page.type("title", title="Na putu"))
    saving = queries(lambda: page.press("save"))
    submitted.refresh_from_db()
    assert (submitted.title, typing, saving) == ("Na putu", 26, 41)
