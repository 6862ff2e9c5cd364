import pytest

from cataloging.records import store
from cataloging.records.links import index, services
from cataloging.records.links.desk import as_stored
from cataloging.records.links.models import Link
from cataloging.records.models import Reason, Record, State
from profiles import rules
from profiles.identity import Library
from profiles.linking.ends import is_link
from profiles.linking.new_records import Beginning
from profiles.linking.succession import Ending
from profiles.notation import parse_field
from profiles.text import UserError
from tests.links.records import serial


def unstamped(record):
    return record.without(lambda field: field.tag == "005")


@pytest.mark.parametrize("typed_statements", [True, False])
def test_linking_the_examples_reproduces_their_fields(linker, examples, typed_statements):
    def is_written(field):
        return is_link(field) or field.tag == "LKR" or (field.tag == "490" and not typed_statements)

    rows = {key: linker.imported(each.without(is_written), key) for key, each in examples.items()}
    linker.link(
        rows["000667424"], "series", rows["000230041"], "" if typed_statements else "knj. 24"
    )
    linker.link(rows["000256591"], "parent", rows["000005291"])
    linker.link(rows["001016869"], "series", rows["000678471"])
    linker.link(rows["000628451"], "set", rows["000628393"], "[Sv. 4]")
    for key, example in examples.items():
        assert unstamped(linker.marc(rows[key])) == unstamped(example)


def test_a_link_to_an_unnumbered_record_waits_and_the_lkr_goes_where_it_can(linker):
    old, new = linker.serial("Stari", 1), linker.serial("Novi")
    linker.link(old, "continued-by", new)
    assert linker.lines(old) == [f"785 00 $tNovi$w(KARTOTEKA){new.key}"]
    assert linker.lines(new) == [
        "780 00 $tStari$w(HR-ZaNSK)000000001",
        "LKR ## $aPAR$b000000501$lNSK01$mNovi$nStari$r78000",
    ]


def test_waiting_links_are_completed_once_with_one_lkr(linker):
    first, second = linker.serial("Prvi"), linker.serial("Drugi")
    linker.link(first, "other-form", second)
    numbered = [
        store.Change(
            linker.marc(row).with_control("001", f"00000000{n}"),
            linker.fresh(row),
            system_number=f"00000050{n}",
        )
        for n, row in enumerate((first, second), 1)
    ]
    rows = store.save_all(numbered, None, Reason.ALEPH)
    store.save_all(services.completions(rows), None, Reason.ALEPH)
    assert linker.lines(first) == ["776 0# $tDrugi$w(HR-ZaNSK)000000002"]
    assert linker.lines(second) == [
        "776 0# $tPrvi$w(HR-ZaNSK)000000001",
        "LKR ## $aPAR$b000000501$lNSK01$mDrugi$nPrvi$r7760",
    ]
    assert services.completions(rows) == []


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("imported", "submitted"),
        ("approved", "submitted"),
        ("draft", "draft"),
        ("returned", "returned"),
    ],
)
def test_the_other_record_goes_to_review_unless_it_is_somebodys_work(linker, before, after):
    own, other = linker.serial("Prvi", 1), linker.serial("Drugi", 2)
    Record.objects.filter(pk=other.pk).update(state=before)
    assert linker.link(own, "related", other).state == State.DRAFT
    assert (linker.fresh(other).state, other.revisions.last().reason) == (after, Reason.LINK)


def test_a_series_is_not_touched_by_a_link_to_it(linker):
    series = linker.serial("Niz", 1)
    linker.link(linker.serial("Dio", 2), "series", series)
    assert linker.fresh(series).version == 1


def test_a_stale_partner_leaves_both_records_alone(linker):
    own, other = linker.serial("Prvi", 1), linker.serial("Drugi", 2)
    plan = services.plan_link(as_stored(own), "related", as_stored(other))
    linker.edit(other, lambda record: record.add(parse_field("500 ## $aNova.")))
    with pytest.raises(store.StaleVersion):
        plan.carry_out(linker.user)
    assert linker.lines(own) == linker.lines(other) == []


def test_refusals(linker):
    top, middle, bottom = (
        linker.serial(title, n) for n, title in enumerate(("Vrh", "Sredina", "Dno"), 1)
    )
    linker.link(bottom, "series", middle)
    linker.link(middle, "series", top)
    for own, choice, other, message in [
        (top, "related", top, "to itself"),
        (top, "host", bottom, "itself a part"),
        (bottom, "series", middle, "already linked"),
        (top, "series", services.InAleph("X", "9", "502"), "holds “Sredina”"),
    ]:
        with pytest.raises(UserError, match=message):
            linker.link(own, choice, other)


def test_numbering_is_refused_where_the_field_has_none(linker, catalogue):
    with pytest.raises(UserError, match="takes no numbering"):
        linker.link(catalogue["000667424"], "original", catalogue["001007023"], "sv. 2")


def test_a_monograph_is_described_as_the_table_prescribes(linker, catalogue):
    linker.link(catalogue["001007023"], "translation", catalogue["000667424"])
    assert linker.lines(catalogue["001007023"])[0] == (
        "767 0# $aKerouac, Jack$tNa cesti$dKoprivnica : Šareni dućan, 2008"
        "$z9789536683802$w(HR-ZaNSK)000667424"
    )


def test_unlinking_takes_back_a_supplied_statement_only(linker):
    series = linker.serial("Niz", 1, "022 ## $a0352-3861")
    supplied, edited = linker.serial("Prvi", 2), linker.serial("Drugi", 3)
    typed = linker.serial("Treći", 4, "490 0# $aNiz / Naklada ;$vsv. 3")
    for row in (supplied, edited, typed):
        linker.link(row, "series", series, "" if row is typed else "sv. 1")
    assert linker.lines(supplied)[0] == "490 0# $aNiz,$x0352-3861 ;$vsv. 1"
    assert linker.lines(typed)[1] == "760 18 $tNiz$x0352-3861$gsv. 3$w(HR-ZaNSK)000000001"
    own_text = parse_field("490 0# $aNiz = Series")
    linker.edit(edited, lambda record: record.without(lambda f: f.tag == "490").add(own_text))
    for row in (supplied, edited, typed):
        linker.unlink(row, "760")
    assert [linker.lines(row) for row in (supplied, edited, typed)] == [
        [],
        ["490 0# $aNiz = Series"],
        ["490 0# $aNiz / Naklada ;$vsv. 3"],
    ]


def test_unlinking_removes_the_lkr_from_the_other_record(linker, catalogue):
    linker.unlink(catalogue["000005291"], "770")
    assert linker.lines(catalogue["000005291"]) == linker.lines(catalogue["000256591"]) == []


def test_a_field_typed_without_w_is_completed_not_doubled(linker):
    own = linker.serial("Prvi", 1, "770 0# $tPrilog$g1984-1993")
    linker.link(linker.serial("Prilog", 2), "parent", own)
    assert linker.lines(own) == ["770 0# $tPrilog$g1984-1993$w(HR-ZaNSK)000000002"]


def test_a_record_only_in_aleph_is_padded(linker):
    own = linker.serial("Prvi", 1)
    linker.link(own, "series", services.InAleph("Niz", "77", "78"), "1")
    assert linker.lines(own) == [
        "490 0# $aNiz ;$v1",
        "760 18 $tNiz$g1$w(HR-ZaNSK)000000077",
        "LKR ## $aUP$b000000078$lNSK01$mPrvi$nNiz$r7600",
    ]
    linker.unlink(own, "760")
    assert linker.lines(own) == []


def test_a_merger_grows_and_shrinks_with_its_partners(linker):
    auto = linker.serial("Auto", 1, "022 ## $a1330-433X", "222 #0 $aAuto auto$b(1993)")
    moto, result = linker.serial("Moto", 2), linker.serial("Auto moto", 3)
    linker.link(result, "merger-of", auto)
    alone = [linker.lines(row) for row in (auto, moto, result)]
    linker.link(moto, "merged-into", result)
    assert (
        linker.lines(result)[0]
        == "580 ## $aNastala spajanjem Auto auto (1993) = ISSN 1330-433X i Moto."
    )
    assert linker.lines(auto) == [
        "580 ## $aSpaja se s: Moto i nastaje: Auto moto.",
        "785 17 $tMoto$w(HR-ZaNSK)000000002",
        "785 17 $tAuto moto$w(HR-ZaNSK)000000003",
    ]
    position = linker.marc(moto).fields.index(linker.marc(moto).all("785")[-1])
    services.unlink(as_stored(linker.fresh(moto)), position, linker.user)
    assert [linker.lines(row) for row in (auto, moto, result)] == alone


def test_a_cataloguers_own_580_is_left_alone(linker):
    note = "580 ## $aGodine 1991. spajaju se Auto i još jedan list."
    result = linker.serial("Novi", 3, note)
    linker.link(result, "merger-of", linker.serial("Auto", 1))
    assert [line for line in linker.lines(result) if line.startswith("580")] == [note]
    linker.unlink(result, "780")
    assert linker.lines(result) == [note]


def test_a_split_closes_the_old_serial_and_starts_correct_new_ones(linker, catalogue):
    old = catalogue["000005291"]
    new = {"a": Beginning("Šume", "2021", "God. 1(2021)"), "b": Beginning("Pokusi", "2021")}
    services.plan_succession(
        "split", [(as_stored(old), Ending("2020", "knj. 50(2020)", 50))], new
    ).carry_out(linker.user)
    closed, started = linker.marc(old), linker.marc(Record.objects.get(key="a"))
    assert closed.value("008/06-14") == "d19262020"
    assert closed.value("580$a") == "Dijeli se na: Šume i: Pokusi."
    assert started.value("998$m").startswith("kata")
    assert started.value("008/06-14") == "c20219999"
    assert started.all("001", "022", "210", "222", "246", "770") == []
    assert started.all("260", "362", "780") == [
        parse_field("260 ## $aZagreb :$bŠumarski fakultet Sveučilišta,$c2021- ."),
        parse_field("362 0# $aGod. 1(2021)- ."),
        parse_field("780 01 $tGlasnik za šumske pokuse$x0352-3861$w(HR-ZaNSK)000005290"),
    ]
    assert rules.validate(closed) == rules.validate(started) == []
    assert dict(Record.objects.filter(key__in=[old.key, "a"]).values_list("key", "state")) == {
        old.key: "submitted",
        "a": "draft",
    }


def test_a_target_that_arrives_later_finds_its_dependants(linker):
    by_w = linker.serial("A", 1, "760 18 $tNiz$w(HR-ZaNSK) 9")
    by_lkr = linker.serial("B", 2, "LKR ## $aUP$b509$lNSK01$r7600")
    linker.serial("C", 3, "760 18 $tNiz$w(DLC)000000009", "LKR ## $aITM$b000000509$lNSK50")
    series = linker.serial("Niz", 9)
    assert set(index.dependants([series], Library())) == {by_w, by_lkr}
    linker.edit(by_w, lambda record: record.with_position("LDR/05", "d"))
    store.erase([by_lkr.pk])
    assert not index.dependants([series], Library())


def test_the_index_costs_two_statements_a_batch(linker, django_assert_num_queries):
    rows = [linker.serial("Dio", n) for n in range(1, 6)]
    saved = [store.Saved(row, serial("Dio", 1, "760 18 $tNiz$w9"), False) for row in rows]
    with django_assert_num_queries(2):
        index.update(saved)
    assert Link.objects.count() == 5


def test_a_successor_stays_in_the_series_and_counts_no_volumes(linker):
    old = linker.serial("Stari", 1, "300 ## $a16 sv. ;$c30 cm.")
    linker.link(old, "series", linker.serial("Izvješća", 2))
    services.plan_succession(
        "continues",
        [(as_stored(linker.fresh(old)), Ending("2020"))],
        {"a": Beginning("Novi", "2021")},
    ).carry_out(linker.user)
    new = Record.objects.get(key="a")
    assert linker.marc(new).first("300") == parse_field("300 ## $asv. ;$c30 cm.")
    assert linker.lines(new)[:2] == ["490 0# $aIzvješća", "760 18 $tIzvješća$w(HR-ZaNSK)000000002"]
    assert linker.marc(new).select("LKR$a") == ["PAR", "UP"]
