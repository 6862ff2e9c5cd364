import json

import pytest

from profiles.notation import parse_field, parse_record
from tests.formats.samples import entries, written
from tests.support import CLEAN, PRINTED

SOUND = entries(CLEAN.read_bytes())[0].record
WRONG = SOUND.with_position("LDR/05", "q")
UNIMARC = parse_record("LDR 00000nam0^2200000^^^450^\n200 1# $aNaslov")
HOLDINGS = parse_record("LDR 00000nx^^a2200000^^^4500\n852 ## $aShelf")


def lines(result):
    return [json.loads(line) for line in result.output.splitlines()]


def test_correct_records(run):
    assert run("validate", CLEAN) == (0, b"", "Records checked: 10. With errors: 0.\n")


def test_json_has_a_line_for_each_record(run):
    result = run("validate", "-", "--json", stdin=written([SOUND, WRONG], "mrk") + b"=LDR  x\n=?")
    first, second, third = lines(result)
    assert (result.status, result.report) == (1, "")
    assert first == {"record": 1, "id": "000230041", "findings": []}
    assert [(each["severity"], each["tag"], each["fixable"]) for each in second["findings"]] == [
        ("error", "LDR", False)
    ]
    message = third["findings"][0].pop("message")
    assert message.endswith("The line “=?” is not a field. Write it as `=245  10$a…`.")
    assert third == {
        "record": 3,
        "id": None,
        "findings": [{"rule": "unreadable", "severity": "error", "tag": "LDR", "fixable": False}],
    }


def test_the_listing_and_the_summary(run):
    data = written([SOUND, WRONG, WRONG], "json")
    (finding,) = lines(run("validate", "-", "--json", stdin=data))[1]["findings"]
    _, output, report = run("validate", "-", stdin=data)
    assert output.decode().splitlines()[:2] == [
        "-, record 2 (line 2, 001 000230041)",
        f"  error    LDR/05     {finding['message']} [{finding['rule']}]",
    ]
    title, row, total = report.splitlines()
    assert (title, row.split()[:3]) == ("Findings by rule:", ["2", "error", finding["rule"]])
    assert total == "Records checked: 3. With errors: 2."


def test_an_unusable_file_does_not_stop_the_others(run):
    result = run("validate", "absent", PRINTED, "--json")
    assert (result.status, len(lines(result))) == (2, 18)


def test_other_kinds_are_not_checked_as_books(run):
    result = run("validate", "-", "--json", stdin=written([HOLDINGS, UNIMARC], "json"))
    assert [
        [(each["rule"], each["severity"]) for each in line["findings"]] for line in lines(result)
    ] == [
        [("not-bibliographic", "warning")],
        [("unimarc", "error")],
    ]


def test_a_book_with_the_type_code_of_holdings_has_an_error_in_its_leader(run):
    result = run("validate", "-", "--json", stdin=CLEAN.read_bytes().replace(b"0cam^", b"0cxm^"))
    found = [(each["tag"], each["severity"]) for each in lines(result)[1]["findings"]]
    assert (result.status, found) == (1, [("LDR", "error")])


def test_a_unimarc_file_is_refused_as_such(run):
    status, output, report = run("validate", "-", stdin=written([UNIMARC], "iso2709"))
    assert (status, output) == (2, b"")
    assert report.startswith("kartoteka: -: The records are UNIMARC, not MARC 21.")


def test_a_records_text_cannot_act_on_the_terminal(run):
    data = written([WRONG.replace(0, parse_field("001 \x1b[2J{lf}x"))], "json")
    assert run("validate", "-", stdin=data).output.startswith(
        rb"-, record 1 (line 1, 001 \x1b[2J\nx)"
    )


@pytest.mark.parametrize(
    ("variables", "word"),
    [
        ({"LANG": "hr_HR.UTF-8"}, "Provjereno"),
        ({"LANGUAGE": "de:hr:en", "LANG": "en_GB"}, "Provjereno"),
        ({"LANGUAGE": "de", "LC_ALL": "hr_HR"}, "Provjereno"),
        ({"LC_ALL": "C", "LANG": "hr_HR"}, "Records"),
        ({}, "Records"),
    ],
)
def test_the_locale_chooses_the_language(run, monkeypatch, variables, word):
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, variables.get(name, ""))
    assert run("validate", CLEAN).report.split()[0] == word
