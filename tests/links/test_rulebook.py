"""Faults between records: on the pages, at approval, in a batch and under the overlay."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from cataloging.exchange.batches import making
from cataloging.exchange.batches.models import Mode
from cataloging.records import store
from cataloging.records.findings import findings_in_place
from cataloging.records.links import audit, results, services
from cataloging.records.links.desk import as_stored
from cataloging.review import decisions, deletion, waivers
from profiles.linking.faults import kinds
from profiles.links import Target
from profiles.notation import format_field, parse_field
from profiles.text import UserError
from tests.batches.office import ready, staying
from tests.links.test_audit import BACK, FORTH, PAR_BACK, PAR_FORTH, SERIES, UP
from tests.profiles.conftest import overlay  # noqa: F401

STATEMENT = "490 0# $aDrugi"


def findings(linker, row):
    return findings_in_place(as_stored(linker.fresh(row)))


def found(linker, row):
    return [(each.rule, each.severity.value) for each in findings(linker, row)]


def delete(linker, row):
    deletion.delete(linker.fresh(row), linker.user, linker.fresh(row).version)


@pytest.fixture
def pair(linker):
    """A serial made here, and the series from Aleph that it is in."""
    series = linker.serial("Drugi", 2)
    return linker.link(linker.serial("Prvi"), "series", series), series


@pytest.mark.parametrize(
    ("first", "second", "rule", "severity"),
    [
        ([FORTH, PAR_FORTH], [], "link-reciprocal-missing", "error"),
        ([FORTH], [BACK], "lkr-in-neither", "error"),
        ([FORTH, PAR_FORTH], [BACK, PAR_BACK], "lkr-in-both", "error"),
        ([STATEMENT, SERIES, UP.replace("502", "503")], [], "link-numbers-differ", "error"),
        ([STATEMENT, SERIES], [], "lkr-required", "error"),
        ([UP], [], "lkr-without-link", "error"),
        ([STATEMENT, SERIES, UP, UP], [], "lkr-without-link", "error"),
        ([STATEMENT, SERIES, UP], ["022 ## $a1330-9781"], "link-issn-stale", "warning"),
        ([FORTH.replace("Drugi", "Bivši"), PAR_FORTH], [BACK], "link-title-stale", "warning"),
        (["776 0# $tPrvi$w(HR-ZaNSK)000000001"], [], "link-to-itself", "error"),
        (["776 0# $tNema$w(KARTOTEKA)abc"], [], "link-target-missing", "error"),
        (["776 0# $tNema$w(HR-ZaNSK)000000009"], [], "link-target-missing", "warning"),
        (["776 0# $tNema$w(UNIMARC)9"], [], "link-target-missing", "warning"),
        (["776 0# $tNema$w(OCoLC)9"], [], "link-target-elsewhere", "warning"),
        (["776 0# $tNema$w9"], [], "link-number-form", "error"),
        ([STATEMENT, SERIES, UP], ["760 18 $tPrvi$w(HR-ZaNSK)000000001"], "link-cycle", "error"),
    ],
)
def test_a_record_shows_each_fault_once(linker, first, second, rule, severity):
    row = linker.serial("Prvi", 1, *first)
    linker.serial("Drugi", 2, *second)
    of_links = [each for each in found(linker, row) if each[0].startswith(("link", "lkr"))]
    assert of_links == [(rule, severity)]


def test_a_cycle_is_found_several_levels_up(linker):
    rows = [
        linker.serial(f"Niz {n}", n, f"760 18 $tNiz {n % 4 + 1}$w(HR-ZaNSK){n % 4 + 1:09}")
        for n in range(1, 5)
    ]
    assert ("link-cycle", "error") in found(linker, rows[0])


def test_the_fix_that_needs_the_other_record_is_offered(linker):
    row = linker.serial("Prvi", 1, STATEMENT, SERIES)
    linker.serial("Drugi", 2, "022 ## $a1330-9781")
    record = linker.marc(row)
    for finding in findings(linker, row):
        record = finding.fix(record)
    assert list(map(format_field, record.all("760", "LKR"))) == [
        "760 18 $tDrugi$x1330-9781$w(HR-ZaNSK)000000002",
        UP,
    ]


def test_a_statement_may_give_a_variant_title_of_the_series(linker):
    row = linker.serial("Prvi", 1, "490 0# $aMala knjižnica", SERIES, UP)
    series = linker.serial("Drugi", 2)
    assert found(linker, row) == [("series-title-differs", "warning")]
    linker.edit(series, lambda record: record.add(parse_field("246 3# $aMala knjižnica")))
    assert found(linker, row) == []


def test_a_deleted_target_shows_on_every_page(linker, pair, client_of, supervisor):
    row, series = pair
    delete(linker, series)
    client = client_of(supervisor)
    for address in (row.get_absolute_url(), f"/review/{row.pk}", f"/edit/record/{row.pk}"):
        assert "which is deleted" in client.get(address, follow=True).text, address


def test_it_stops_approval_until_it_is_waived(linker, pair, supervisor):
    row, series = pair
    delete(linker, series)
    with pytest.raises(UserError, match="760"):
        decisions.approve(linker.fresh(row), supervisor)
    [judged] = waivers.judge(row, linker.marc(row), findings(linker, row))
    waivers.waive(linker.fresh(row), supervisor, judged.name, "U Alephu zapis ostaje.")
    decisions.approve(linker.fresh(row), supervisor)
    assert ready() == [("Prvi", Mode.NEW)]


def test_a_target_deleted_after_approval_holds_the_record_back(linker, pair, supervisor, client_of):
    row, series = pair
    decisions.approve(linker.fresh(row), supervisor)
    delete(linker, series)
    reason = "760 leads to “Drugi”, which is deleted. Remove the link, or restore that record."
    assert (ready(), staying()) == ([], {"Prvi": reason})
    assert client_of(supervisor).get(row.get_absolute_url()).text.count("which is deleted") == 2
    linker.edit(series, lambda record: record.with_position("LDR/05", "c"))
    assert ready() == [("Prvi", Mode.NEW)]


def test_a_target_deleted_while_the_files_are_written(linker, pair, supervisor, monkeypatch):
    row, series = pair
    decisions.approve(linker.fresh(row), supervisor)
    monkeypatch.setattr(making.knowledge, "take_turn", lambda: delete(linker, series))
    with pytest.raises(UserError):
        making.make(supervisor)


def test_a_record_that_is_only_not_here_blocks_nothing(linker, supervisor):
    row = linker.serial("Prvi", None, STATEMENT, SERIES, UP)
    decisions.approve(row, supervisor)
    assert ready() == [("Prvi", Mode.NEW)]
    services.confirm([Target("HR-ZaNSK", "000000002")], supervisor)
    assert found(linker, row) == []


def test_an_lkr_that_nobody_here_can_write_blocks_nothing(linker):
    row = linker.serial("Prvi", 1, FORTH)
    other = (
        linker.marc(row).with_control("001", "000000002").without(lambda x: x.tag in ("776", "245"))
    )
    linker.imported(other.add(parse_field("245 00 $aDrugi."), parse_field(BACK)))
    assert found(linker, row) == [("lkr-in-neither", "warning")]


@pytest.mark.parametrize(
    ("choice", "leader", "reason"),
    [
        ("series", "jm", "describes no series"),
        ("set", "dm", "not the upper level"),
        ("set", "as", "not the upper level"),
        ("host", "aa", "itself a component part"),
    ],
)
def test_a_whole_of_the_wrong_kind_is_refused(linker, examples, choice, leader, reason):
    whole = linker.imported(examples["001007023"].with_position("LDR/06-07", leader), "000000007")
    with pytest.raises(UserError, match=reason):
        linker.link(linker.serial("Prvi"), choice, whole)


def test_a_set_that_is_not_coded_as_one_is_known_by_its_volumes(linker, catalogue, examples):
    book = examples["000667424"].with_control("001", "000000007").without(lambda x: x.tag == "300")
    whole = linker.imported(book.add(parse_field("300 ## $a3 sv. ;$c24 cm.")), "000000007")
    linker.link(catalogue["001007023"], "set", whole)
    assert linker.lines(catalogue["001007023"])[0] == "774 0# $tNa cesti$w(HR-ZaNSK)000000007"


def test_a_series_that_becomes_a_monograph_holds_its_volumes_back(linker, pair, supervisor):
    row, series = pair
    decisions.approve(linker.fresh(row), supervisor)
    linker.edit(series, lambda record: record.with_position("LDR/07", "m"))
    assert found(linker, row) == [("link-target-kind", "error")]
    assert "describes no series" in staying()["Prvi"]


def test_the_overlay_switches_a_rule_everywhere(linker, pair, supervisor, overlay):  # noqa: F811
    row, series = pair
    delete(linker, series)
    assert results.current()[0].counts == {"link-target-deleted": [1, 0]}
    overlay("rules: {link-target-deleted: {severity: warning}}")
    assert [fault.severity.value for _, fault in audit.findings()] == ["warning"]
    decisions.approve(linker.fresh(row), supervisor)
    assert ready() == [("Prvi", Mode.NEW)]
    overlay('rules: {link-target-deleted: {severity: "off"}}')
    assert (found(linker, row), results.current()[0].counts) == ([], {})


def test_each_rule_of_the_audit_has_its_page(client_of, cataloguer):
    client = client_of(cataloguer)
    page = client.get(reverse("records:rule", args=["link-cycle"]))
    assert f"{reverse('links:audit')}?rule=link-cycle" in page.text
    for rule in kinds():
        assert rule in client.get(reverse("records:rule", args=[rule])).text


def test_the_queries_do_not_grow_with_the_links(linker):
    def queries(row):
        own = store.Change(linker.marc(row), linker.fresh(row))
        with CaptureQueriesContext(connection) as captured:
            findings_in_place(own)
        return len(captured)

    row = linker.serial("Prvi", 1)
    linker.link(row, "other-edition", linker.serial("Izdanje", 2))
    few = queries(row)
    for number in range(3, 12):
        linker.link(row, "other-edition", linker.serial(f"Izdanje {number}", number))
    assert queries(row) == few <= 8
