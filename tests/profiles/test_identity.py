from profiles.identity import local_key, with_local_key
from profiles.notation import parse_field, parse_record

RECORD = parse_record("035 ## $9(HR-ZaNSK)5293\n035 ## $a(KARTOTEKA)no\n245 00 $aNaslov.")


def test_other_numbers_are_not_a_local_key():
    assert local_key(RECORD) == ""


def test_the_key_is_added_once_after_the_other_numbers():
    keyed = with_local_key(RECORD, "k1")
    assert keyed.fields[2] == parse_field("035 ## $9(KARTOTEKA)k1")
    assert (keyed.replace(2), local_key(keyed)) == (RECORD, "k1")
    assert with_local_key(keyed, "k1") == keyed


def test_the_first_key_stays_the_records_own():
    assert local_key(with_local_key(with_local_key(RECORD, "k1"), "k2")) == "k1"
