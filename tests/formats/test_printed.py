import pytest

from cataloging import formats
from profiles.notation import format_field, format_record
from tests.formats.samples import BOOK, LEADER, entries, notes
from tests.support import CLEAN


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("245 10 $aNaslov /$cAutor.", "245 10 $aNaslov /$cAutor."),
        (" 24510 |a Naslov / |c Autor.", "245 10 $aNaslov /$cAutor."),
        (r"245 10 \$a Naslov /\$c Autor.", "245 10 $aNaslov /$cAutor."),
        ("245\t1\t0\t‡a Naslov / ‡c Autor.", "245 10 $aNaslov /$cAutor."),
        ("245 10\n$aNaslov\ndjela /\n\n$cAutor.", "245 10 $aNaslov djela /$cAutor."),
        ("035 |9 (HR-ZaNSK)680855", "035 ## $9(HR-ZaNSK)680855"),
        ("040### |a HR-ZaNSK", "040 ## $aHR-ZaNSK"),
        ("1001 |a Žic", "100 1# $aŽic"),
        ("650  7 $a Šume", "650 #7 $aŠume"),
        ("020 __ $c $12.00 ili US$ 5", "020 ## $c{dollar}12.00 ili US{dollar} 5"),
        ("020 |c 5 $US", "020 ## $c5 {dollar}US"),
        ("007 sz f|ng||mmn|d", "007 sz^f|ng||mmn|d"),
        ("008 200101s2020####ci", "008 200101s2020^^^^ci"),
    ],
)
def test_notations(text, line):
    (entry,) = formats.read_text(f"LDR {LEADER}\n{text}")
    assert [format_field(field) for field in entry.record.fields] == [line]


def test_the_products_own_notation_reads_back():
    records = [entry.record for entry in entries(CLEAN.read_bytes())]
    pasted = "\n\n".join(map(format_record, records))
    assert [entry.record for entry in formats.read_text(pasted)] == records


def test_a_missing_leader_is_assumed_and_noted():
    (entry,) = formats.read_text(format_record(BOOK).partition("\n")[2])
    assert entry.record == BOOK
    assert notes(entry) == ["The text has no leader (LDR), so that of a book was assumed."]


def test_a_field_without_subfields_is_not_joined_to_the_one_before():
    (entry,) = formats.read_text("100 1# $aŽic\n245 10 Naslov")
    assert entry.fault.render("en") == (
        "The line “245 10 Naslov” is not a field. Write it as `245 10 $a…`."
    )
