import io
import json
from collections import Counter

import pytest
from django.core.management import call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from cataloging import formats
from cataloging.records import store
from cataloging.records.links import audit, repairing, results, services
from cataloging.records.links.models import Audit
from cataloging.records.models import Reason, Record
from profiles.linking.cycles import circular_edges
from profiles.linking.faults import kinds
from tests.links.records import retitled, serial
from tests.support import CLEAN, PRINTED, corpus

UP = "LKR ## $aUP$b000000502$lNSK01$mPrvi$nDrugi$r7600"
SERIES = "760 18 $tDrugi$w(HR-ZaNSK)000000002"
FORTH, BACK = "776 0# $tDrugi$w(HR-ZaNSK)000000002", "776 0# $tPrvi$w(HR-ZaNSK)000000001"
PAR_FORTH = "LKR ## $aPAR$b000000502$lNSK01$mPrvi$nDrugi$r7760"
PAR_BACK = "LKR ## $aPAR$b000000501$lNSK01$mDrugi$nPrvi$r7760"


def found():
    return [(row.title, fault.rule) for row, fault in audit.findings()]


def load(path, numbered=True):
    with path.open("rb") as stream:
        changes = [
            store.Change(entry.record, system_number=entry.system_number if numbered else "")
            for entry in formats.read(stream)
        ]
    store.save_all(changes, None, Reason.IMPORT)


def repair(rule, user):
    return repairing.start(results.current()[0], rule, user, timezone.now())


@pytest.mark.parametrize("numbered", [True, False])
def test_silent_on_the_correct_examples(db, numbered):
    load(CLEAN, numbered)
    assert found() == []


@pytest.mark.parametrize(
    ("rule", "first", "second"),
    [
        ("link-number-form", ["760 18 $tDrugi$w2", UP], []),
        ("lkr-number", [SERIES, UP.replace("000000502", "502")], []),
        ("lkr-number", [SERIES, UP.replace("$b000000502", "")], []),
        ("lkr-key", [SERIES, UP.replace("7600", "76018")], []),
        ("lkr-kind", [SERIES, UP.replace("UP", "PAR")], []),
        ("lkr-base", [SERIES, UP.replace("NSK01", "ZAG01")], []),
        ("link-number-required", ["760 18 $tDrugi", UP], []),
        ("link-numbers-differ", [SERIES.replace("002", "502"), UP], []),
        ("link-numbers-differ", [SERIES, UP.replace("502", "002")], []),
        ("link-numbers-differ", [SERIES, UP.replace("502", "503")], []),
        ("lkr-without-link", [UP], []),
        ("lkr-required", [SERIES], []),
        ("link-title-stale", [SERIES.replace("Drugi", "Bivši"), UP.replace("Drugi", "Bivši")], []),
        ("link-reciprocal-missing", [], [BACK, PAR_BACK]),
        ("lkr-in-neither", [FORTH], [BACK]),
        ("lkr-in-both", [FORTH, PAR_FORTH], [BACK, PAR_BACK]),
    ],
)
def test_a_fault_is_found_alone_and_repaired(linker, supervisor, rule, first, second):
    rows = linker.serial("Prvi", 1, *first), linker.serial("Drugi", 2, *second)
    linker.serial("Treći", 3)
    assert {name for _, name in found()} == {rule}
    assert repair(rule, supervisor).changed == 1
    assert found() == []
    right = [[FORTH], [BACK, PAR_BACK]] if second else [[SERIES, UP], []]
    assert [linker.lines(row) for row in rows] == right
    assert Record.objects.filter(state="submitted").count() == 1


@pytest.mark.parametrize(
    ("lines", "rules"),
    [
        (["787 1# $tPrvi$w(HR-ZaNSK)000000001"], ["link-to-itself"]),
        (["776 0# $tNema$w(HR-ZaNSK)000000009"], ["link-target-missing"]),
        (["776 0# $tNema$w(KARTOTEKA)abc"], ["link-target-missing"]),
        (["776 0# $tNema$w(UNIMARC)123"], ["link-target-missing"]),
        (["760 18 $tNema$w(OCoLC)123"], ["link-target-elsewhere"]),
        ([SERIES.replace("Drugi", "Posve drugo")], ["lkr-required", "link-title-stale"]),
        ([SERIES.replace("Drugi", "Ništa"), UP.replace("502", "777")], ["link-numbers-differ"]),
        ([SERIES, SERIES, UP, UP], ["link-repeated"]),
        (["770 0# $tPrilog bez zapisa", "LKR ## $aITM$b000000009$lNSK50"], []),
    ],
)
def test_what_only_a_person_can_settle_has_no_repair(linker, lines, rules):
    linker.serial("Prvi", 1, *lines), linker.serial("Drugi", 2)
    assert [(each.rule, each.repair) for _, each in audit.findings()] == [(r, None) for r in rules]


def test_a_waiting_link_is_a_fault_only_once_it_can_be_completed(linker, supervisor):
    own, series = linker.serial("Prvi", 1), linker.serial("Drugi")
    linker.link(own, "series", series)
    assert found() == []
    numbered = linker.marc(series).with_control("001", "000000002")
    store.save(store.Change(numbered, series, system_number="000000502"), None, Reason.ALEPH)
    assert found() == [("Prvi", "link-waiting")]
    repair("link-waiting", supervisor)
    assert linker.lines(own)[1:] == [SERIES, UP]


def test_a_new_title_reaches_the_note_and_both_lkr(linker, supervisor):
    old, new = linker.serial("Stari", 1), linker.serial("Novi", 2)
    linker.link(new, "merger-of", old)
    linker.edit(new, lambda record: retitled(record, "Noviji"))
    assert found() == [("Stari", "link-title-stale")]
    repair("link-title-stale", supervisor)
    assert linker.lines(old) == [
        "580 ## $aSpaja se i nastaje: Noviji.",
        "785 17 $tNoviji$w(HR-ZaNSK)000000002",
    ]
    assert linker.marc(new).value("LKR$m") == "Noviji"


def test_a_missing_target_is_reported_until_confirmed(linker):
    linker.serial("Prvi", 1, SERIES, UP)
    linker.link(linker.serial("Treći", 3), "related", services.InAleph("Daleki", "8", "9"))
    ((row, fault),) = audit.findings()
    assert (row.title, fault.rule) == ("Prvi", "link-target-missing")
    services.confirm([fault.unheld], linker.user)
    assert found() == []


def test_a_cycle_is_found_across_pages_and_not_below_it(linker, monkeypatch):
    monkeypatch.setattr(audit, "PAGE", 1)
    titles = {1: "Prvi", 2: "Drugi", 3: "Treći", 4: "Četvrti"}
    for own, parent in ((1, 2), (2, 3), (3, 1), (4, 1)):
        lines = (
            f"760 18 $t{titles[parent]}$w(HR-ZaNSK){parent:09}",
            f"LKR ## $aUP$b{parent + 500:09}$lNSK01$r7600",
        )
        linker.serial(titles[own], own, *lines)
    assert sorted(found()) == [(titles[n], "link-cycle") for n in (2, 1, 3)]


def test_an_edge_between_two_cycles_is_on_neither():
    parents = {1: [2], 2: [1, 3], 3: [4], 4: [5], 5: [4, 6]}
    assert circular_edges(parents) == {(1, 2), (2, 1), (4, 5), (5, 4)}


def test_the_printed_examples_come_down_to_what_a_person_must_settle(db, supervisor):
    load(PRINTED)
    assert Counter(rule for _, rule in found()) == {
        "link-number-required": 6,
        "link-number-form": 1,
        "lkr-number": 6,
        "lkr-key": 5,
        "lkr-base": 1,
        "link-reciprocal-missing": 1,
        "link-target-missing": 4,
    }
    for rule in kinds():
        repair(rule, supervisor)
    assert Counter(rule for _, rule in found()) == {
        "link-number-required": 4,
        "link-target-missing": 4,
    }


def test_another_librarys_lkr(db):
    load(corpus("alephseq/ghent-lkr-error.seq"), numbered=False)
    assert [(row.control_number, fault.rule) for row, fault in audit.findings()] == [
        (number, rule)
        for number in ("003141912", "003141914")
        for rule in ("lkr-without-link", "link-target-missing")
    ]


def test_queries_do_not_grow_with_a_page(linker):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            found()
        return len(captured)

    linker.serial("Prvi", 1, SERIES, UP), linker.serial("Drugi", 2)
    few = queries()
    for n in range(10, 40, 2):
        linker.link(linker.serial("Lijevi", n), "related", linker.serial("Desni", n + 1))
    assert queries() == few


def test_a_large_catalogue_is_audited_and_repaired_in_the_background(
    linker, supervisor, monkeypatch
):
    monkeypatch.setattr(results, "SMALL", 1)
    monkeypatch.setattr(repairing, "STEP", 1)
    linker.serial("Drugi", 2)
    rows = [linker.imported(serial("Prvi", n, SERIES)) for n in (3, 4, 5)]
    assert results.current() == (None, False)
    results.refresh(), results.refresh()
    for _ in range(2):
        results.run.call(Audit.objects.get().pk)
    result, is_fresh = results.current()
    assert (result.counts, result.faults.count(), is_fresh) == ({"lkr-required": [3, 3]}, 3, True)
    run = repair("lkr-required", supervisor)
    linker.edit(rows[0], lambda record: retitled(record, "Poslije pregleda"))
    for _ in range(2):
        repairing.work.call(run.pk)
    run.refresh_from_db()
    assert (run.changed, run.skipped, results.under_way().count()) == (2, 1, 1)
    assert found() == [("Poslije pregleda", "lkr-required")]


def test_the_command(linker, catalogue):
    def run(*arguments):
        out, status = io.StringIO(), 0
        try:
            call_command("audit", *arguments, stdout=out, stderr=io.StringIO())
        except SystemExit as stop:
            status = stop.code
        return status, out.getvalue()

    assert run() == run("--json") == (0, "")
    linker.edit(catalogue["000230041"], lambda record: retitled(record, "Drukčije"))
    status, out = run()
    assert (status, out[:23]) == (0, "000667424 760 warning: ")
    row = linker.serial("Prvi", None, "787 1# $tNema$w(HR-ZaNSK)000000009")
    status, out = run("--json")
    assert status == 1
    assert json.loads(out.splitlines()[1]) == {
        "id": None,
        "key": row.key,
        "rule": "link-target-missing",
        "severity": "error",
        "tag": "787",
        "message": "787 leads to (HR-ZaNSK)000000009, which this catalogue does not hold. "
        "Import that record, confirm that it is in Aleph, or link again.",
        "fixable": False,
    }
