"""The clean examples, a short way to edit them, and records of every wrong shape."""

import re
from functools import cache

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

from cataloging import formats
from profiles.fields import field_specs
from profiles.notation import parse_field
from profiles.record import Field, Record, Subfield
from tests.support import CLEAN

NUMBERS = {
    "series": "000230041",
    "book": "000667424",
    "serial": "000005290",
    "score": "001007023",
    "disc": "001016869",
    "set": "000628393",
    "part": "000628451",
}
ONLINE = (
    "008/23=o && 007 cr^cna && +006 m^^^^^o^^d^^^^^^^^ && +538 ## $aPristup: World Wide Web."
    " && +856 40 $uhttp://example.org/"
    " && 245 10 $aNa cesti$h[Elektronička građa] /$cJack Kerouac."
    " && +500 ## $aNasl. s nasl. zaslona."
)
# Other materials, made of the book.
_BARE = "-020 && -041 && -080 && -240 && -490 && -500 && -700 && -760 && -LKR"
MADE = {
    "online": ONLINE,
    "map": f"{_BARE} && LDR/06=e && 007 aj^canzn && 008/18-34=^^^^^^^a^^^^^0^^^"
    " && +034 1# $aa$b300000 && +255 ## $a1:300 000"
    " && 300 ## $a1 zemljop. karta :$bu bojama ;$c50 x 70 cm.",
    "video": f"{_BARE} && LDR/06=g && 007 vd^cvaizs && 008/18-34=095^|^^^^^^^^^^vl"
    " && 245 10 $aNa cesti$h[Videosnimka] /$cJack Kerouac."
    " && 300 ## $a1 optički disk (DVD) (95 min) :$bu bojama ;$c12 cm.",
    "picture": f"{_BARE} && LDR/06=k && 007 kk^co^ && 008/18-34=nnn^|^^^^^^^^^^in"
    " && 300 ## $a1 plakat :$bu bojama ;$c70 x 50 cm.",
    "program": f"{_BARE} && LDR/06=m && 007 co^cga && 008/18-34=^^^^|q^^b^^^^^^^^"
    " && 245 10 $aNa cesti$h[Elektronička građa] /$cJack Kerouac."
    " && 300 ## $a1 optički disk (CD-ROM) ;$c12 cm. && +500 ## $aStv. nasl. s naljepnice."
    " && +538 ## $aZahtjevi sustava: Windows XP.",
}


@cache
def records_in(path):
    with path.open("rb") as stream:
        return [entry.record for entry in formats.read(stream) if entry.record]


def example(name, edits=""):
    if name in MADE:
        return edited(example("book", MADE[name]), edits)
    [record] = [each for each in records_in(CLEAN) if each.control("001") == NUMBERS[name]]
    return edited(record, edits)


def edited(record, edits):
    """Applies edits as cases/checks.txt describes them."""
    for written in filter(None, edits.split(" && ")):
        edit = re.sub(r"\\u([0-9a-f]{4})", lambda match: chr(int(match[1], 16)), written)
        edit = re.sub(r"\{([^{}*]+)\*(\d+)\}", lambda match: match[1] * int(match[2]), edit)
        if edit[0] == "+":
            record = record.add(parse_field(edit[1:]))
        elif edit[0] == "-":
            record = record.without(lambda field, tag=edit[1:]: field.tag == tag)
        elif edit[3] == "/":
            selector, value = edit.split("=")
            record = record.with_position(selector, value.replace("^", " "))
        else:
            record = _replaced(record, parse_field(edit))
    return record


def _replaced(record, new):
    first = [field.tag for field in record.fields].index(new.tag)
    rest = [field for field in record.fields[first:] if field.tag != new.tag]
    return record._replace(fields=(*record.fields[:first], new, *rest))


PIECES = [
    *' .,:;/=+-()[]?$|^#"\t\x00\x1f\x9a\u030c\ufffd²٣',
    *[
        "",
        "...",
        " :",
        " /",
        "The ",
        "A ",
        "L'",
        "Naslov",
        "izd.",
        "II",
        "Ä\x8d",
        "Ã©",
        "hrv",
        "scr",
    ],
    *["hr", "mu", "ka01", "aut", "nkszs", "MRF ", "2011", "1999-", "[199-]", "i. e. ", "ISBN "],
    *["978-953-6683-80-2", "9531912114", "03523861", "M801350183", "doi:", "(HR-ZaNSK)", "5291"],
    *["(KARTOTEKA)", "UP", "7600", "7850#", "editor", "880-01", "©2014"],
]
TAGS = [
    *["LDR", "001", "003", "006", "007", "008", "020", "022", "024", "028", "040", "041", "043"],
    *["044", "047", "048", "080", "100", "111", "130", "210", "222", "240", "245", "246", "250"],
    *["260", "264", "300", "310", "362", "440", "490", "500", "501", "505", "510", "650", "655"],
    *["700", "730", "760", "774", "780", "785", "800", "830", "856", "880", "LKR", "998", "", "24"],
]
many = settings(
    max_examples=120,
    suppress_health_check=list(HealthCheck),
)
values = st.lists(st.sampled_from(PIECES), max_size=4).map("".join) | st.text(max_size=5)


@st.composite
def fields(draw):
    tag = draw(st.sampled_from(TAGS))
    if draw(st.integers(0, 9)) < (8 if tag < "010" else 1):
        return Field(tag, data=draw(st.text("acdst019 |-^u\t", max_size=42) | values))
    spec = field_specs().get(tag)
    known = "".join(spec.subfields)[:12] if spec else ""
    codes = st.sampled_from([*known, *"aabcltwxz24", "", "ab", "Š"])
    indicators = st.text(" 01247x", min_size=2, max_size=2) | st.sampled_from(["  ", "1", "123"])
    subfields = st.lists(st.builds(Subfield, codes, values), max_size=5)
    return Field(tag, draw(indicators), tuple(draw(subfields)))


@st.composite
def damaged_records(draw):
    """A few odd fields, alone or laid over a clean record."""
    base = example(draw(st.sampled_from(list(NUMBERS))))
    odd = draw(st.lists(fields(), max_size=4))
    if draw(st.booleans()):
        return base.without(lambda field: field.tag in [each.tag for each in odd]).add(*odd)
    leader = draw(st.just(base.leader) | st.text("acijmsb4 ", max_size=26))
    return Record(leader, tuple(odd))
