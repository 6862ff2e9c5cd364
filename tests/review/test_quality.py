from datetime import UTC, datetime

import pytest

from cataloging.review import decisions, deletion, quality
from cataloging.review.models import Decision
from tests.review.support import BAD_ISBN, csv_lines


@pytest.fixture
def client(client_of, submit_new, catalogue, cataloguer, colleague, supervisor):
    """One person had two books approved, one after a return; another a score."""
    book = decisions.send_back(submit_new(), supervisor, "Opseg?")
    score = decisions.submit(catalogue["001007023"], colleague)
    for row in (decisions.submit(book, cataloguer), submit_new(), score):
        decisions.approve(row, supervisor)
    return client_of(supervisor)


def test_output_and_return_rate(client):
    assert csv_lines(client.get("/review/quality/", {"csv": "cataloguer"})) == [
        "Cataloguer;Approvals;Returns;Return rate (%)",
        "katalogizator;2;1;33",
        "kolega;1;0;0",
    ]
    by_material = csv_lines(client.get("/review/quality/", {"csv": "material"}))
    assert by_material[1:] == ["Book;2;1;33", "Music;1;0;0"]
    context = client.get("/review/quality/").context
    assert [each.approved for each in context["months"]] == [0] * 11 + [3]
    assert context["total"].return_rate == 25


def test_months_turn_at_local_midnight(client):
    Decision.objects.update(created_at=datetime(2025, 12, 31, 23, 30, tzinfo=UTC))
    period = quality.Period(quality.Period.of(2025, 12).first, quality.Period.of(2026, 1).stop)
    months = quality.by_month(quality.decided_in(period), period)
    assert [(each.key, each.approved) for each in months] == [("2025-12", 0), ("2026-01", 3)]
    counts = [
        len(client.get("/review/quality/decisions", {"month": month}).context["page"])
        for month in ("2025-12", "2026-01")
    ]
    assert counts == [0, 4]


def test_a_bar_leads_to_its_records(client, cataloguer):
    address = f"/review/quality/decisions?material=BK&cataloguer={cataloguer.pk}&action=returned"
    assert address.replace("&", "&amp;") in client.get("/review/quality/?material=BK").text
    [line] = csv_lines(client.get(address + "&csv=1"))[1:]
    assert line.startswith(";Na cesti;Kerouac, Jack;2008;Book;katalogizator;Returned for mending;")


def test_the_commonest_findings_come_first(submit_new, faulty, cataloguer):
    deletion.delete(submit_new(BAD_ISBN), cataloguer, 1)
    for _ in range(2):
        submit_new("245 14 $aNa cesti /$cJack Kerouac.")
    found = [(rule.id, count) for rule, count in quality.commonest_findings()]
    assert found == [("title-nonfiling", 2), ("isbn-check-digit", 1)]


@pytest.mark.parametrize("value", ["0000-00", "9999-12", "\x00"])
def test_senseless_filters_are_left_out(client, value):
    given = dict.fromkeys(("month", "months", "action", "page"), value)
    assert len(client.get("/review/quality/decisions", given).context["page"]) == 4
