import io

import pytest
from django.contrib.auth import authenticate
from django.core.management import CommandError, call_command
from django.urls import reverse
from lxml import html

from cataloging.accounts.models import Department, Library, User
from tests.conftest import PASSWORD

NEW_PASSWORD = "druga-ladica-7"


def sign_in(client, user, password):
    return client.post(reverse("accounts:login"), {"username": user.username, "password": password})


@pytest.mark.parametrize(
    ("details", "code"),
    [
        ({"username": "x", "full_name": "Prvo Drugo Treće"}, "prtr"),
        ({"username": "odjel.2"}, "odje"),
        ({"username": "x", "code": "mako"}, "mako"),
    ],
)
def test_the_signature_is_the_code_or_comes_from_the_name(details, code):
    assert User(**details).signature == ("m", code)


def test_a_supervisor_adds_a_person_to_a_department(client_of, supervisor):
    client = client_of(supervisor)
    client.post(reverse("accounts:new_department"), {"name": "Muzička zbirka", "subfield": "t"})
    details = {"username": "glazba", "role": "cataloguer", "code": "glaz"}
    passwords = {"password1": NEW_PASSWORD, "password2": NEW_PASSWORD}

    department = Department.objects.get()
    client.post(
        reverse("accounts:new_person"), {**details, **passwords, "department": department.pk}
    )
    client.post(reverse("accounts:remove_department", args=[department.pk]))

    assert User.objects.get(username="glazba").signature == ("t", "glaz")


@pytest.mark.parametrize(
    "change", [{"role": "cataloguer", "is_active": "on"}, {"role": "supervisor"}]
)
def test_the_last_supervisor_stays(client_of, supervisor, change):
    response = client_of(supervisor).post(
        reverse("accounts:person", args=[supervisor.pk]), {"username": "redaktor", **change}
    )

    assert "This is the only supervisor" in response.text
    assert User.objects.filter(role="supervisor", is_active=True).count() == 1


def test_five_wrong_passwords_pause_that_name_until_a_reset(
    client, client_of, cataloguer, colleague, supervisor
):
    for _ in range(5):
        sign_in(client, cataloguer, "wrong")
    assert sign_in(client, cataloguer, PASSWORD).status_code == 429
    assert sign_in(client, colleague, PASSWORD).status_code == 302

    client_of(supervisor).post(
        reverse("accounts:reset_password", args=[cataloguer.pk]),
        {"new_password1": NEW_PASSWORD, "new_password2": NEW_PASSWORD},
    )

    assert sign_in(client, cataloguer, NEW_PASSWORD).status_code == 302


def test_changing_a_password_keeps_this_login_and_ends_the_others(client_of, cataloguer):
    here, elsewhere = client_of(cataloguer), client_of(cataloguer)

    here.post(
        reverse("accounts:password"),
        {"old_password": PASSWORD, "new_password1": NEW_PASSWORD, "new_password2": NEW_PASSWORD},
    )

    assert (here.get("/").status_code, elsewhere.get("/").status_code) == (200, 302)


def test_library_settings_are_checked_and_saved(client_of, supervisor):
    client = client_of(supervisor)

    refused = client.post(reverse("accounts:library"), {"code": "HR ZaZAG", "base": "zag"})
    client.post(reverse("accounts:library"), {"code": "HR-ZaZAG", "base": "ZAG01"})

    assert set(refused.context["form"].errors) == {"code", "base"}
    assert Library.current().identity == ("HR-ZaZAG", "ZAG01")


def test_adduser_prints_a_password_that_works(db, rf):
    printed = io.StringIO()

    call_command("adduser", "nova", "--role", "supervisor", stdout=printed, stderr=io.StringIO())

    password = printed.getvalue().removeprefix("Password: ").strip()
    assert authenticate(rf.post("/"), username="nova", password=password).is_supervisor


def test_adduser_refuses_a_name_that_is_taken(cataloguer):
    with pytest.raises(CommandError, match="already exists") as refusal:
        call_command("adduser", cataloguer.username, "--role", "supervisor")

    assert refusal.value.returncode == 2


def test_a_form_opens_at_its_first_mistake(client_of, supervisor):
    def focused(page):
        return html.fromstring(page.text).xpath("//*[@autofocus]/@name")

    client = client_of(supervisor)
    assert focused(client.get("/accounts/library")) == ["code"]
    assert focused(client.post("/accounts/library", {"code": "HR-ZaGK", "base": "x"})) == ["base"]
