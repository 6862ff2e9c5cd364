from datetime import UTC, datetime
from itertools import count

import pytest
from django.utils import translation
from django.utils.translation import gettext_lazy

from cataloging.web.spreadsheet import csv_response


def line(*cells):
    return csv_response("x", ["h"], [cells]).getvalue().decode().split("\r\n")[1]


def test_the_file_is_what_croatian_excel_expects():
    response = csv_response("učinak", ["Naslov", "Broj"], [["Šuma ; drvo", 2], ['"Đak"', None]])
    assert response.getvalue() == '\ufeffNaslov;Broj\r\n"Šuma ; drvo";2\r\n"""Đak""";\r\n'.encode()
    assert response["Content-Disposition"] == "attachment; filename*=utf-8''u%C4%8Dinak.csv"


def test_numbers_have_a_decimal_comma_and_times_are_local():
    assert line(-1.5, -3, datetime(2026, 7, 1, 10, 5, tzinfo=UTC)) == "-1,5;-3;2026-07-01 12:05"


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("=1+1", "'=1+1"),
        ("+1", "'+1"),
        ("-1", "'-1"),
        ("@A1", "'@A1"),
        ("＝1", "'＝1"),
        ("\t=1", "' =1"),
        ("a\r\n=1", "a =1"),
        ("a,=1", "a, =1"),
        ("a;=1", '"a;=1"'),
        ("Glasnik = Annales", "Glasnik = Annales"),
    ],
)
def test_text_is_never_a_formula(text, written):
    assert line(text) == written


def test_identifiers_keep_every_digit():
    assert line("000667424", "9789536683802", "2008", "0") == "'000667424;'9789536683802;2008;0"


def test_rows_are_read_only_as_they_are_sent():
    endless = ([number] for number in count())
    assert next(iter(csv_response("x", ["n"], endless))).startswith("\ufeffn\r\n0\r\n".encode())


def test_the_file_is_in_the_language_of_the_request():
    with translation.override("hr"):
        response = csv_response("x", [gettext_lazy("Year")], [])
    assert response.getvalue().decode() == "\ufeffGodina\r\n"
