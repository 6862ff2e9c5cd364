import pytest

from profiles.description.cleaning import clean, clean_lines


@pytest.mark.parametrize(
    ("pasted", "text"),
    [
        ("knji\u00adžev\u200bnost", "književnost"),
        ("knji\u00ad\nževnost", "književnost"),
        ("\ufeff jučer\u00a0 i\t danas\u200e ", "jučer i danas"),
        ("c\u030citanka", "čitanka"),
        ("ﬁlozoﬁja i ǉudi", "filozofija i ljudi"),
        ("Ðakovo, Ð", "Đakovo, Ð"),
        ("Ivo\u200d Andrić", "Ivo Andrić"),
        ("می\u200cخواهم", "می\u200cخواهم"),
    ],
)
def test_what_cannot_be_seen_is_taken_out(pasted, text):
    assert clean(pasted) == text


def test_lines_stay_apart():
    assert clean_lines("Prolog\r\n\r\n Prvi  čin\u2028Kraj") == ["Prolog", "Prvi čin", "Kraj"]
