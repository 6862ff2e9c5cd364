"""Every route, by GET and POST, as everyone, with real things and with nonsense."""

import re
from contextlib import suppress
from itertools import product
from typing import NamedTuple
from urllib.parse import urljoin, urlsplit

import pytest
from django.db import connection, transaction
from django.test import Client
from django.urls import NoReverseMatch, URLResolver, get_resolver, resolve, reverse
from lxml import html

from cataloging.web.middleware import POLICY
from tests.library import MARKUP
from tests.routes import ROUTES

WRITE = re.compile(r'\s*(?:INSERT(?: OR \w+)? INTO|UPDATE|DELETE FROM) "?(\w+)', re.IGNORECASE)
# Reading may open a draft, remember a preference and refresh the stored audit.
BESIDE_THE_CATALOGUE = {
    "django_session",
    "editor_draft",
    "editor_sheet",
    "links_audit",
    "links_auditfault",
}
PARAMETERS = """
    about action add address after age at author base batches before cataloguer choice code
    conflicts department do encoding field files finding from full_name held isbn issn key kind
    language material month months name next on_match outcome page partner password previewed_at
    protocol q record relation remove role rule seen since sort source start state step subfield
    target text then title titles to token username version view year
""".split()  # noqa: SIM905
# `²` is a digit to `str.isdigit` and not to `int`.
NONSENSE = {"empty": "", "NUL": "a\0b", "long": "x" * 2500, "huge": "9" * 30, "digit": "²"}


class Answer(NamedTuple):
    status: int
    location: str
    written: set[str]
    faults: list[str]
    text: str


def ask(client, route, method, address, data=None):
    """Makes the request and takes back what it wrote. `faults` are what no answer may have."""
    written = set()

    def note_writes(execute, sql, *rest):
        written.update(WRITE.findall(sql)[:1] if WRITE.match(sql) else ())
        return execute(sql, *rest)

    headers = {"HX-Request": "true"} if route.what == "part" else {}
    cookies = client.cookies.copy()
    client.raise_request_exception = False
    with transaction.atomic(), connection.execute_wrapper(note_writes):
        response = getattr(client, method)(address, data, headers=headers)
        body = response.getvalue()
        transaction.set_rollback(True)
    client.cookies.update(cookies)
    is_shown = "html" in response.get("Content-Type", "")
    text = body.decode() if is_shown else ""
    checks = {
        f"fails: {response.exc_info and response.exc_info[1]!r}": response.status_code >= 500,
        "has no policy": response.get("Content-Security-Policy") != POLICY,
        "lets markup through": "<blink" in text or 'href="javascript' in text,
        f"writes {written}": method == "get" and not written <= BESIDE_THE_CATALOGUE,
    }
    faults = [f"{method} {address[:80]} {fault}" for fault, found in checks.items() if found]
    return Answer(response.status_code, response.get("Location", ""), written, faults, text)


def walk(client, library):
    for route in ROUTES:
        for address in route.addresses(library):
            for method in ("get", "post"):
                data = {"version": 1} if method == "post" else None
                yield route, method, address, ask(client, route, method, address, data)


def names(patterns, prefix=""):
    for each in patterns:
        if isinstance(each, URLResolver):
            inner = f"{prefix}{each.namespace}:" if each.namespace else prefix
            yield from names(each.url_patterns, inner)
        else:
            yield f"{prefix}{each.name}"


def test_the_table_knows_every_route():
    assert sorted(route.name for route in ROUTES) == sorted(names(get_resolver().url_patterns))


def test_a_stranger_is_sent_to_sign_in(library):
    faults = []
    for route, method, address, answer in walk(Client(), library):
        is_stopped = answer.status == 401 or answer.location.startswith("/accounts/login?next=")
        faults += answer.faults
        if is_stopped == (route.who == "anyone") or answer.written:
            faults.append(f"{method} {address} answers {answer.status}, writing {answer.written}")
    assert faults == []


def expected_statuses(route, method, person):
    if route.who == "supervisor" and not person.is_supervisor:
        return {403, 405} if (route.what, method) == ("action", "get") else {403}
    if (route.what, method) == ("action", "get"):
        return {405}
    if route.name == "operations:first_start":
        return {404}
    if route.who == "owner" and person.is_supervisor:
        return {200, 302, 403, 404}
    if method == "post":
        return {200, 204, 302, 400, 405}
    return {302} if route.what == "jump" else {200}


@pytest.mark.parametrize("role", ["cataloguer", "supervisor"])
def test_each_role_may_do_what_the_table_says(library, client_of, request, role):
    person, faults, shown = request.getfixturevalue(role), [], 0
    for route, method, address, answer in walk(client_of(person), library):
        faults += answer.faults
        shown += "&lt;blink&gt;" in answer.text.partition("<main")[2]
        is_refused = answer.status in (403, 404, 405)
        if answer.status not in expected_statuses(route, method, person) or (
            is_refused and answer.written
        ):
            faults.append(f"{method} {address} answers {answer.status}, writing {answer.written}")
    assert faults == []
    assert shown > 50


def test_a_colleague_changes_nothing_that_has_an_owner(library, client_of, colleague):
    client = client_of(colleague)
    for route in (each for each in ROUTES if each.who == "owner"):
        for address in route.addresses(library):
            answer = ask(client, route, "post", address, {"name": "Moj", "on_match": "skip"})
            assert (address, answer.written, answer.faults) == (address, set(), [])
            assert answer.status in (302, 403, 404), address


@pytest.fixture
def client_for(client_of, cataloguer, supervisor):
    """Someone who may use the route."""
    owner, other = client_of(cataloguer), client_of(supervisor)
    return lambda route: owner if route.who == "owner" else other


def usual_method(route):
    return "post" if route.what == "action" else "get"


def test_things_that_do_not_exist_break_nothing(library, client_for):
    faults = []
    for route in ROUTES:
        arguments, _query = next(route.arguments(library))
        for at, odd in product(range(len(arguments)), (0, 2**31, 10**30, "\0", MARKUP)):
            with suppress(NoReverseMatch):
                address = reverse(route.name, args=[*arguments[:at], odd, *arguments[at + 1 :]])
                faults += ask(client_for(route), route, usual_method(route), address).faults
    assert faults == []


def test_nonsense_in_every_parameter_at_once_breaks_nothing(library, client_for):
    faults = []
    for route, (kind, value) in product(ROUTES, NONSENSE.items()):
        address, data = route.addresses(library)[0], dict.fromkeys(PARAMETERS, value)
        for method in ("get", "post") if route.what == "part" else [usual_method(route)]:
            answer = ask(client_for(route), route, method, address, data)
            faults += [f"{kind}: {fault}" for fault in answer.faults]
    assert faults == []


def forms_of(library, client_for):
    """Each form of the pages outside the editor, once, with the values that it is drawn with."""
    found = {}
    for route in ROUTES:
        if route.what != "page" or route.name in ("editor:wizard", "editor:marc"):
            continue
        for address in route.addresses(library):
            page = html.fromstring(ask(client_for(route), route, "get", address).text)
            for form in page.xpath("//main//form[not(@method='dialog')]"):
                target = urlsplit(urljoin(address, form.get("action", ""))).path
                named = reversed(form.xpath(".//*[@name][@name!='csrfmiddlewaretoken']"))
                values = {each.get("name"): each.get("value", "") for each in named}
                values |= {name: value for name, value in form.form_values() if name in values}
                key = resolve(target).view_name, *values
                found.setdefault(key, (route, form.method.lower(), target, values))
    return found.values()


def test_nonsense_in_one_input_of_a_form_breaks_nothing(library, client_for):
    faults, forms = [], forms_of(library, client_for)
    for route, method, target, values in forms:
        for name, kind in product(values, ("NUL", "long", "huge")):
            answer = ask(client_for(route), route, method, target, values | {name: NONSENSE[kind]})
            faults += [f"{kind} {name}: {fault}" for fault in answer.faults]
    assert faults == []
    assert len(forms) > 30
