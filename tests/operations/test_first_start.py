import pytest

from cataloging.accounts.models import Library, User
from cataloging.operations.first_start import link_path
from cataloging.records.models import Record
from tests.conftest import PASSWORD

ANSWERS = {
    "username": "prva",
    "password1": PASSWORD,
    "password2": PASSWORD,
    "code": "HR-ZaZAG",
    "base": "ZAG01",
}


@pytest.mark.parametrize(("sample", "records"), [({"sample": "on"}, 10), ({}, 0)])
def test_the_link_makes_one_supervisor_and_then_is_gone(db, client, sample, records):
    link = link_path()

    assert client.post(link, {**ANSWERS, **sample}, follow=True).status_code == 200

    assert User.objects.get().is_supervisor
    assert Library.current().identity == ("HR-ZaZAG", "ZAG01")
    assert Record.objects.count() == records
    assert client.post(link, {**ANSWERS, "username": "druga"}).status_code == 404
    assert link_path() is None


def test_the_link_survives_a_restart_and_cannot_be_guessed(db, client):
    assert client.get("/first-start/x").status_code == 404
    assert link_path() == link_path()
    assert client.get(link_path()[:-1]).status_code == 404


def test_a_weak_password_makes_nobody(db, client):
    response = client.post(link_path(), {**ANSWERS, "password1": "1234", "password2": "1234"})

    assert list(response.context["form"].errors) == ["password2"]
    assert not User.objects.exists()
