from html import escape

import pytest

from profiles.notation import parse_field
from tests.formats.samples import LEADER, entries, faults, notes, only, record, unreadable

FIELD = (
    '<datafield tag="245" ind1="1" ind2="0"><subfield code="a"> A &amp; B</subfield></datafield>'
)
ONE = f"<record><leader>{LEADER}</leader>{FIELD}</record>"
PREFIXED = ONE.replace("<", "<mx:").replace("<mx:/", "</mx:")
EXPECTED = record(parse_field("245 10 $a A & B"))
DIAGNOSTIC = (
    "<diagnostic><uri>info:srw/diagnostic/1/10</uri><message>Bad query</message></diagnostic>"
)


def sru(*records, after=""):
    inner = "".join(f"<s:record><s:recordData>{each}</s:recordData></s:record>" for each in records)
    return (
        f'<s:searchRetrieveResponse xmlns:s="x"><s:records>{inner}</s:records>{after}'
        "</s:searchRetrieveResponse>"
    )


def oai(inner):
    return f"<OAI-PMH><ListRecords>{inner}</ListRecords></OAI-PMH>"


@pytest.mark.parametrize(
    "text",
    [
        f"<collection>{ONE}{ONE}</collection>",
        f'<?xml version="1.0"?>{ONE}\n<?xml version="1.0"?>{ONE}',
        f'<mx:collection xmlns:mx="info:lc/xmlns/marcxchange-v2">{PREFIXED * 2}</mx:collection>',
        f'<!DOCTYPE collection SYSTEM "x.dtd"><collection>{ONE}<!-- {ONE} -->{ONE}</collection>',
        ONE.replace(" A &amp; B", "<![CDATA[ A & B]]><!-- </record> -->") * 2,
        sru(ONE, PREFIXED, after=f"<diagnostics>{DIAGNOSTIC}</diagnostics>"),
        sru(escape(f'<?xml version="1.0"?>{ONE}'), f"<![CDATA[{ONE}]]>"),
        oai(
            f"<record><header/><metadata>{ONE}</metadata></record>" * 2
            + '<record><header status="deleted"><identifier>1</identifier></header></record>'
        ),
    ],
)
def test_every_wrapping_gives_the_same_records(text):
    assert [entry.record for entry in entries(text.encode())] == [EXPECTED] * 2


@pytest.mark.parametrize(
    ("bad", "start"),
    [
        (ONE.replace("&amp;", "&"), "The record is not well-formed XML near"),
        (ONE.replace("&amp;", "&nbsp;"), "The record is not well-formed XML near"),
        (ONE.replace("&amp;", "<i>and</i>"), "The element <i> cannot stand inside <subfield>"),
        (ONE.removesuffix("</record>"), "The record is cut short"),
        (ONE.removeprefix("<record>"), "These fields stand outside"),
        (f"<record>{FIELD}</record>", "The record has no leader"),
        ("<record><title>Dublin Core</title></record>", "The record holds no MARC fields"),
    ],
)
def test_a_bad_record_spoils_only_itself(bad, start):
    first, second, third = entries(f"<collection>\n{ONE}\n{bad}\n{ONE}</collection>".encode())
    assert first.record == third.record == EXPECTED
    assert (second.position, second.fault.render("en")[: len(start)]) == (3, start)


def test_a_file_cut_between_records_is_reported():
    assert faults(f"<collection>{ONE}".encode()) == [
        None,
        "The file ends before its closing mark, so records may be missing. "
        "Copy or export it again.",
    ]


def test_a_short_leader_is_kept_for_validation():
    assert only(ONE.replace(LEADER, "00000nam").encode()).leader == "00000nam"


def test_a_long_subfield_code_loses_nothing():
    assert only(ONE.replace('"a"', '"LIB"').encode()).select("245$L") == ["IB A & B"]


def test_a_diagnostic_in_a_records_place_is_told():
    (entry,) = entries(sru(DIAGNOSTIC, ONE).encode())
    assert notes(entry) == [
        "Before this record the server sent an error in place of another: "
        "info:srw/diagnostic/1/10 Bad query."
    ]
    assert "Bad query" in faults(sru(DIAGNOSTIC).encode())[0]


@pytest.mark.parametrize(
    "text", ["<collection/>", sru(), '<OAI-PMH><error code="noRecordsMatch">None</error></OAI-PMH>']
)
def test_an_empty_answer_has_no_entries(text):
    assert entries(text.encode()) == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f'<!DOCTYPE c [<!ENTITY e SYSTEM "secret.txt">]>{ONE}', "never expanded"),
        ("<a>" * 100, "nested more than 64 levels"),
        ("<html><body>Sign in</body></html>", "holds no MARC records"),
        (sru(after=f"<diagnostics>{DIAGNOSTIC}</diagnostics>"), "1/10 Bad query."),
        ('<OAI-PMH><error code="badVerb">No such verb</error></OAI-PMH>', "No such verb."),
    ],
)
def test_an_unusable_file_is_refused(text, words):
    assert words in unreadable(text.encode())


def test_entities_are_not_expanded_in_a_packed_record():
    packed = '<!DOCTYPE record [<!ENTITY e "x">]>' + ONE.replace("&amp;", "&e;")
    assert "never expanded" in faults(sru(escape(packed)).encode())[0]
