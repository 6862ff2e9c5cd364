"""A message names the right place and remedy, and one slip has one."""

import pytest

from profiles.rules import fix_all, validate
from profiles.text import Text
from tests.profiles.rules.support import example


@pytest.mark.parametrize(
    ("wording", "value", "rendered"),
    [
        ("Write {it}. Then save.", "izd.", "Write izd. Then save."),
        ("Write {it}.", "izd", "Write izd."),
        ("Write {it}.", "et al...", "Write et al..."),
        ("Write {it}.", Text("str.", "str."), "Write str."),
        ("Open {it}.seq", "a.", "Open a..seq"),
        ("Write “{it}”.", "izd.", "Write “izd.”."),
    ],
)
def test_the_stop_of_a_value_ends_its_sentence(wording, value, rendered):
    assert Text(wording, wording)(it=value).render("en") == rendered


@pytest.mark.parametrize(
    ("base", "edits", "words"),
    [
        ("book", "LDR/06=c", "Leader/06 is c, but the rest of the record describes an item that"),
        ("book", "008/23=o", "008/23 is o, but the rest"),
        ("score", "+020 ## $a9790801350183", "is an ISMN. Enter it in 024"),
        ("score", "024 2# $a9789536683802", "is an ISBN. Enter it in 020"),
        ("book", "+020 ## $a0352-3861", "is an ISSN"),
        ("serial", "022 0# $a9789536683802", "is an ISBN"),
        ("book", "LDR/17=4 && -007 && 300 ## $a3 sv. ;$c24 cm.", "Write a for a set"),
        ("book", "300 ## $a215 stranica ;$c24 cm.", "Write “str.” for pages"),
        ("online", "300 ## $a1 online resource (215 p.)", "1 online jedinica građe"),
        ("video", "008/18-20=nnn", "films and videos have a running time"),
        ("video", "008/33=i", "Choose v (Videorecording),"),
        ("map", "008/25=d", "007/00 a, a map or atlas"),
        ("program", "008/23=^", "Write q (Direct electronic),"),
        ("program", "007 cx^cga", "o (Optical disc)"),
        ("disc", "007/03=b", "b (33 1/3 rpm (discs)) in 007/03 codes another carrier. Write f,"),
        ("serial", "007 td", "i in Leader/07"),
        ("serial", "300 ## $a12 sv. ;$c24 cm.", "Remove the number"),
        ("serial", "300 ## $a12 sv. ;$c24 cm.", "“12 sv.” in 300"),
        ("serial", "362 0# $aGod. I, br. 1(1926)- .", "“God. 1”"),
        ("score", "044 ## $ait$aci", "says ci."),
        ("score", "254 ## $a[Score]", "Translate it"),
    ],
)
def test_one_slip_has_one_message_that_says_what_to_do(base, edits, words):
    [finding] = validate(example(base, edits))
    assert words in finding.message.render("en")


def test_a_wrong_type_of_record_still_blocks_and_no_fix_rewrites_008_for_it():
    record = example("book", "LDR/06=e")
    assert [each.severity.value for each in validate(record)] == ["error"]
    assert fix_all(record) == record


def test_another_fault_is_still_reported_beside_a_wrong_type_of_record():
    record = example("book", "LDR/06=c && 020 ## $a9789536683803")
    assert [each.rule for each in validate(record)] == ["code-against-record", "isbn-check-digit"]


def test_brackets_are_asked_for_round_all_their_subfields():
    record = example("disc", "245 10 $aKlape. && +111 2# $aKlape$n9 ;$d2010 ;$cSinj$4aut")
    [finding] = validate(record)
    assert finding.message.render("en").startswith("111 $n $d $c is entered in one pair")
