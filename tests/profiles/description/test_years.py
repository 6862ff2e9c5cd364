from datetime import date

import pytest

from profiles.description.dates import read_date
from profiles.description.years import in_words, read_year

FORMS = {
    ("2004", "s2004"): "2004-03|2004.|2004. godine|2004.g.|g. 2004|(2004)|2OO4|MMIV|mmiv|M.M.IV.",
    ("1995", "s1995"): "3. 5. 1995.|3.5.1995|1995-05-03|svibanj 1995.|u svibnju 1995.|"
    "12.-14. svibnja 1995.|Sept. 22, 1995|l995|3. V. 1995.",
    ("1988/89", "s1989"): "1988/89|1988./89.",
    ("1988/1989", "s1989"): "1988 / 1989",
    ("1999/00", "s2000"): "1999/00",
    ("cop. 2008", "s2008"): "©2008|c2008|(c) 2008.|Copyright © 2008|cop.2008",
    ("p 1999", "s1999"): "(P) 1999|℗1999|p1999|℗ & © 1999",
    ("2008, cop. 2007", "t20082007"): "2008 ©2007|2008., c2007",
    ("[1939], [cop. 1935]", "t19391935"): "[1939, c1935]",
    ("tiskano 2003", "s2003"): "tiskano 2003.|Tisak 2003",
    ("[D. L. 1988]", "s1988"): "[DL 1988]|[1988 (DL)]|[dépôt légal 1988]",
    ("[p 1993]", "s1993"): "[1993 (P)]",
    ("1373 [1994 ili 1995]", "q19941995"): "1373 [1994 or 1995]",
    ("[oko 1850]", "s1850"): "oko 1850|ca. 1850.|[circa 1850]|oko 1850. godine",
    ("[1955?]", "s1955"): "1955?|[1955]?|1955 (?)|vjerojatno 1955.",
    ("[199-]", "s199u"): "199-|199?|199u|1990-ih",
    ("[18--]", "s18uu"): "18--|18uu|18??|19. st.|XIX. stoljeće",
    ("[između 1890. i 1900]", "q18901900"): "između 1890 i 1900|izmedu 1890-1900|"
    "[between 1890 and 1900]",
    ("[prije 1990]", "quuuu1990"): "prije 1990.|before 1990",
    ("1998-2002", "m19982002"): "1998 – 02|od 1998. do 2002.|1998.-2002.",
    ("1999-", "m19999999"): "1999- .|od 1999.",
    ("[1936-1938]", "m19361938"): "[1936-38]",
    ("1990-2003 [i. e. 2004]", "m19902004"): "1990-2003 [i.e. 2004]|1990-2003 tj. 2004.",
    ("1851-1858 [i. e. 1852-1859]", "m18521859"): "1851-58 [i.e. 1852-59]",
    ("1990/1991-1994/1995", "m19911995"): "1990/1991-1994/1995.",
}


@pytest.mark.parametrize(("written", "coded"), FORMS)
def test_a_year_is_written_and_coded_alike_however_it_is_typed(written, coded):
    for typed in (written, *FORMS[written, coded].split("|")):
        year = read_year(typed)
        assert (year.text, "".join(year.dates).strip(), year.doubt) == (written, coded, None), typed


@pytest.mark.parametrize(
    "typed",
    ["19", "178", "2091", "20008", "lani", "1995-1990", "2008 2009", "1990-20003", "12. studenoga"],
)
def test_what_cannot_be_a_year_stays_and_is_questioned(typed):
    year = read_year(typed)
    assert year.text == typed
    assert year.doubt


def test_what_may_have_been_meant_is_offered():
    assert read_year("19").options == ("2019", "1919")
    assert read_year("2091").options == ("2019", "1991")
    assert read_year("c. 1850").options == ("cop. 1850", "[oko 1850]")


def test_next_year_is_no_mistake():
    assert not read_year(str(date.today().year + 1)).doubt


@pytest.mark.parametrize(
    "text", ["1850", "[18--]", "[između 1890. i 1900]", "[prije 1990]", "[poslije 1900]", "1890-"]
)
def test_coded_dates_can_be_said_in_words_again(text):
    assert in_words(read_date(text)) == text
