import pytest

from profiles.dates import read_date


@pytest.mark.parametrize(
    ("text", "coded"),
    [
        ("2008.", "s2008    "),
        ("[1955?]", "s1955    "),
        ("tiskano 2003.", "s2003    "),
        ("cop. 1995.", "s1995    "),
        ("1905[i.e. 1950].", "s1950    "),
        ("2008, cop. 2007.", "t20082007"),
        ("[2014], ©2013", "t20142013"),
        ("[199-]", "s199u    "),
        ("[19--?]", "s19uu    "),
        ("[18. st.]", "s17uu    "),
        ("MDCCXC.", "s1790    "),
        ("[između 1918. i 1920]", "q19181920"),
        ("[1971 ili 72]", "q19711972"),
        ("[prije 1990]", "quuuu1990"),
        ("[ne prije 1990]", "q1990uuuu"),
        ("1958-1959.", "m19581959"),
        ("1990-95", "m19901995"),
        ("1878-[1927?]", "m18781927"),
        ("1878- [1990]", "m18781990"),
        ("1995-199-", "m1995199u"),
        ("192 -1931.", "m192u1931"),
        ("[1998]- .", "m19989999"),
        ("2008–", "m20089999"),
        ("1390 [1970]", "s1970    "),
        ("1365-   [1986-   ]", "m19869999"),
        ("2008-05-12", "s2008    "),
    ],
)
def test_what_a_date_of_publication_says(text, coded):
    assert "".join(read_date(text)) == coded


@pytest.mark.parametrize(
    ("text", "coded"),
    [
        ("1999- .", "c19999999"),
        ("[199-]- .", "c199u9999"),
        ("1958-1959.", "d19581959"),
        ("1990.", "d19901990"),
    ],
)
def test_a_continuing_resource_is_current_or_ceased(text, coded):
    assert "".join(read_date(text, continuing=True)) == coded


@pytest.mark.parametrize("text", ["[s. a.]", "", "HSE 36194"])
def test_text_without_a_year_gives_nothing(text):
    assert read_date(text) is None
