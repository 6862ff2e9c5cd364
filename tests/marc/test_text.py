import pytest

from cataloging import formats
from cataloging.editor.marc import text
from profiles.notation import format_field, parse_record
from tests.marc.support import ODD, examples

BASE = parse_record("LDR 00000nam^a2200000^i^4500\n010 ## $a   85000002 $zx\n245 10 $aNaslov.")


def added(lines):
    return text.read(f"{text.show(BASE)}\n{lines}", BASE)


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("260 ## $aZagreb :$bZnanje", "260 ## $aZagreb :$bZnanje"),
        ("260 ## $a Zagreb : $b Znanje ", "260 ## $aZagreb :$bZnanje"),
        ("24510 |a Na cesti / |c Jack", "245 10 $aNa cesti /$cJack"),
        ("  650 _7 ‡a Knjige", "650 #7 $aKnjige"),
        ("100 1 $aKos, Eva", "100 1# $aKos, Eva"),
        ("=100  1\\$aKos, Eva", "100 1# $aKos, Eva"),
        ("=007  t\\a", "007 t^a"),
        ("000000001 1001  L $$aKos, Eva$$4aut", "100 1# $aKos, Eva$4aut"),
        ("008 080604s2008####ci", "008 080604s2008^^^^ci"),
        ("008 0806^^", "008 0806^^"),
        ("LKR ## $aUP$b", "LKR ## $aUP$b"),
        ("500 ## $aPrvi redak\n   i drugi.\n$5HR", "500 ## $aPrvi redak i drugi.$5HR"),
        ("500 ## $aIzašlo\n2008. godine.", "500 ## $aIzašlo 2008. godine."),
        ("020 ## $c$12.50", "020 ## $c{dollar}12.50"),
        ("500 ## $aCijena 5 $ ili {dollar}a", "500 ## $aCijena 5 {dollar} ili {dollar}a"),
        ("500 ## $aC\u030cakovec{lf}i\tokolica", "500 ## $aČakovec i okolica"),
    ],
)
def test_a_line_is_read_in_any_notation(typed, read):
    reading = added(typed)
    assert (reading.problems, reading.record.fields[:2]) == ([], BASE.fields)
    assert list(map(format_field, reading.record.fields[2:])) == [read]


@pytest.mark.parametrize("name", ["aleph", "mrk", "marcxml", "json"])
def test_a_pasted_record_is_read_as_its_file_would_be(name, tmp_path):
    path = tmp_path / "record"
    for record in examples():
        with path.open("wb") as stream, formats.Writer(stream, name) as writer:
            writer.write(record)
        pasted = path.read_text(encoding="utf-8")
        reading = text.read(pasted, BASE)
        assert (reading.problems, reading.record) == ([], formats.read_text(pasted)[0].record)


@pytest.mark.parametrize(
    "line", ["24", "245 10", "245 10 Naslov", "tek riječi", "500 ####1 $aX", "\ud800", "FMT"]
)
def test_a_line_that_cannot_be_read_is_named_with_its_remedy(line):
    (problem,) = added(f"\n{line}\n500 ## $aDobro.").problems
    assert problem.at == 4
    assert "500 ## $a" in problem.text


def test_a_second_record_is_refused_at_its_leader():
    assert [problem.at for problem in added(text.show(BASE)).problems] == [3]


def test_a_text_without_a_leader_keeps_the_records_own():
    reading = text.read("\n245 00 $aDrugi.", BASE)
    assert (reading.record.leader, reading.places) == (BASE.leader, [None, 1])
    assert len(reading.notes) == 1


def test_a_joined_line_is_pointed_out():
    assert [note.at for note in added("500 ## $aPrvi\ni drugi.").notes] == [3]


@pytest.mark.parametrize(
    ("record", "old", "new"),
    [
        (BASE, "$zx", "$zy"),
        (ODD, "Two", "Three"),
        (ODD, "padded", "changed"),
        (ODD, " padded $b", " padded $bnew"),
    ],
)
def test_editing_a_line_keeps_the_rest_of_it(record, old, new):
    typed = text.show(record).replace(old, new)
    reading = text.read(typed, record)
    assert (reading.problems, text.show(reading.record)) == (
        [],
        typed.replace("c\u030c", "č" if old == "Two" else "c\u030c"),
    )
