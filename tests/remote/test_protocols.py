import itertools
import socket
import time

import pytest

from cataloging.exchange.remote import copying, queries, replies, z3950
from cataloging.exchange.remote.models import Protocol, Source
from profiles.identity import Library
from profiles.text import UserError
from tests.imports.support import book, file_of
from tests.remote import servers
from tests.remote.servers import RDA, sru_reply
from tests.support import tool

pytestmark = pytest.mark.django_db
BOTH = pytest.mark.parametrize("protocol", ["sru-1.2", "z39.50"])


@pytest.fixture(scope="module")
def ztest():
    with servers.ztest() as address:
        yield address


@pytest.fixture(scope="module")
def zebra(tmp_path_factory):
    records = [
        RDA,
        book("Šumske priče", "020 ## $a9532203354"),
        book("Vijenac", "022 ## $a1330-2787"),
        *(book(f"Ljetopis {number}") for number in range(12)),
    ]
    with servers.zebra(tmp_path_factory.mktemp("zebra"), records) as address:
        yield address


def source_at(address, protocol, **settings):
    if protocol == "z39.50":
        tool("zoomsh")
    else:
        address = f"http://{address}"
    return Source(protocol=protocol, address=address, **settings)


def search(source, text="a", kind="title", start=1):
    read = queries.number if kind in ("isbn", "issn") else queries.words
    return copying.search(source, read(kind, text), start, Library())


def titles(results):
    return [found.summary["title"] for found, _ in results.found]


def notes(results):
    return [each.render("en") for each in results.notes]


def test_what_a_person_types_is_only_ever_a_term():
    clauses = queries.words("title", 'a"b\\c / d*e?\n@or (f)')
    index = Source().index
    assert queries.cql(clauses, index) == (
        r'dc.title="a\"b\\c" and dc.title="d\*e" and dc.title="or" and dc.title="f"'
    )
    assert queries.pqf(clauses[:3], Source(protocol="z39.50", title_index="5").index) == (
        r'@and @and @attr 1=5 "a\"b\\c" @attr 1=5 "d*e" @attr 1=5 "or"'
    )


def test_an_isbn_is_sought_in_each_of_its_forms():
    assert queries.cql(queries.number("isbn", "ISBN 953-220-335-4"), Source().index) == (
        '(bath.isbn="9789532203356" or bath.isbn="9532203354" or bath.isbn="953-220-335-4")'
    )


@BOTH
@pytest.mark.parametrize(
    ("kind", "text", "expected"),
    [
        ("isbn", "978-953-220-335-6", ["Šumske priče"]),
        ("issn", "13302787", ["Vijenac"]),
        ("title", "priče : Šumske", ["Šumske priče"]),
        ("author", "Marlowe, Edith", ["The lighthouses of the Adriatic"]),
        ("title", "nepoznato", []),
        ("title", 'Vijenac"or"Ljetopis\\x\nquit', []),
    ],
)
def test_zebra_finds(zebra, protocol, kind, text, expected):
    results = search(source_at(zebra, protocol), text, kind)
    assert (titles(results), results.total, results.notes) == (expected, len(expected), [])


@BOTH
def test_zebra_pages(zebra, protocol):
    pages = [search(source_at(zebra, protocol), "Ljetopis", start=start) for start in (1, 11)]
    assert [(each.total, each.served) for each in pages] == [(12, 10), (12, 2)]
    assert titles(pages[1]) == ["Ljetopis 10", "Ljetopis 11"]


@BOTH
def test_a_record_arrives_whole(zebra, protocol):
    [(found, _)] = search(source_at(zebra, protocol), "lighthouses").found
    assert found.marc.fields == RDA.fields


@BOTH
def test_an_unknown_index_is_the_servers_diagnostic(zebra, protocol):
    with pytest.raises(UserError, match=r"Unsupported (context set|Use attribute)"):
        search(source_at(zebra, protocol, title_index="nothing"))


@pytest.mark.parametrize("protocol", Protocol.values)
def test_every_protocol_reads_the_test_server(ztest, protocol):
    results = search(source_at(ztest, protocol), "3")
    assert titles(results)[0] == "How to program a computer"
    assert results.served == len(results.found) == min(results.total, 10)


def test_a_diagnostic_in_a_records_place_is_shown(ztest):
    results = search(source_at(ztest, "sru-1.2", record_format="unknown"), "3")
    assert (results.found, results.served) == ([], 10)
    assert "System error in retrieving records" in notes(results)[0]


def test_a_z3950_diagnostic_in_a_records_place_is_shown(ztest):
    results = search(source_at(ztest, "z39.50", record_format="xml", element_set="none"), "3")
    assert (results.found, results.served) == ([], 3)
    assert "The source withheld a record" in notes(results)[0]


@BOTH
def test_a_closed_port_and_a_silent_one(protocol, monkeypatch):
    monkeypatch.setattr(replies, "SECONDS", 1)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        source = source_at(f"127.0.0.1:{ours.getsockname()[1]}/Default", protocol)
        with pytest.raises(UserError, match="cannot be reached"):
            search(source)
        ours.listen()
        with pytest.raises(UserError, match="did not answer within"):
            search(source)


@BOTH
def test_an_answer_past_the_limit_is_refused(ztest, protocol, monkeypatch):
    monkeypatch.setattr(replies, "LIMIT_MB", 0)
    with pytest.raises(UserError, match="larger than"):
        search(source_at(ztest, protocol), "3")


def test_without_yaz_the_message_says_what_to_install(monkeypatch):
    monkeypatch.setattr(z3950, "tool", lambda: None)
    with pytest.raises(UserError, match="install the package yaz"):
        search(Source(protocol="z39.50"))


def test_a_word_outside_the_sources_code_page(ztest):
    with pytest.raises(UserError, match="has no “Ж”"):
        search(source_at(ztest, "z39.50", encoding="windows-1250"), "Живот")


def test_an_endless_trickle_is_cut_off(scripted, monkeypatch):
    monkeypatch.setattr(replies, "SECONDS", 0.3)
    scripted.answers = [(200, {}, (time.sleep(0.02) or b" " for _ in itertools.count()))]
    with pytest.raises(UserError, match="did not answer within"):
        search(Source(address=scripted.address))


@pytest.mark.parametrize(
    ("status", "body", "message"),
    [
        (503, b"", "HTTP error 503"),
        (200, b"<html>Welcome</html>", "not an SRU"),
        (200, b"", "not an SRU"),
    ],
)
def test_what_is_no_sru_answer(scripted, status, body, message):
    scripted.answers = [(status, {}, body)]
    with pytest.raises(UserError, match=message):
        search(Source(address=scripted.address))


def test_a_redirection_is_followed_only_within_the_source(scripted):
    source = Source(address=f"{scripted.address}?x-key=7")
    scripted.answers = [(302, {"Location": "/new"}, b""), (200, {}, sru_reply(book("Tu")))]
    assert (titles(search(source)), scripted.asked[0]["x-key"]) == (["Tu"], "7")
    with servers.scripted() as other:
        scripted.answers = [(302, {"Location": other.address}, b"")]
        with pytest.raises(UserError, match="has moved to"):
            search(source)
        assert other.asked == []


def test_a_deleted_record_is_not_offered_for_copying(scripted):
    scripted.answers = [(200, {}, sru_reply(book("Izbrisan").with_position("LDR/05", "d")))]
    results = search(Source(address=scripted.address))
    assert titles(results) == []
    assert any("marked it deleted" in each for each in notes(results))


def test_unusable_records_are_named_and_the_rest_shown(scripted):
    holdings = book("Primjerak").with_position("LDR/06", "x")
    packed = file_of(book("Tekst"), format="marcxml").replace(b"<", b"&lt;")
    scripted.answers = [(200, {}, sru_reply(holdings, b"<dc><title>A</title></dc>", packed))]
    results = search(Source(address=scripted.address))
    assert (titles(results), results.served) == (["Tekst"], 3)
    assert sum("cannot be copied" in each for each in notes(results)) == 2
