"""What a cataloguer would see on the item, taken from its record without the wizards' readers.

An extent, numbering or list of contents that is not in ISBD's shape cannot be taken apart, and is
not typed; `Facts.untyped` names it.
"""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from tests.typist.text import bare, words

ROLE_SIGNS = {
    "edt": r"\bed(it|s?\.)|hrsg|herausg|ured",
    "trl": r"transl|tradu|übers|prev",
    "ill": r"illus|ilustr",
    "arr": r"\barr",
    "aui": r"introd|foreword|pr[eé]face",
    "com": r"compiled",
    "pht": r"photogr",
}
PAGES = re.compile(r"((?:(?:[ivxlcIVXLC]+|\[?\d+\]?), ?)*\[?\d+\]?) ?(?:p|pages|str|s|S)\b")
ISSUES = re.compile(r"([^()=;-]+?) ?\(([^()]+)\)-(?: ?([^()=;-]+?) ?\(([^()]+)\))?[ .]*")
DURATION = re.compile(r" ?\((?:\d*:\d\d|\d+ min[^()]*)\)")


class Name(NamedTuple):
    """`parts` are a person's additions or a body's units."""

    tag: str
    order: str
    name: str
    parts: list[str]
    numeration: str
    dates: str
    roles: list[str]

    @property
    def is_person(self):
        return self.tag.endswith("00")


class Track(NamedTuple):
    title: str
    composer: str = ""
    part: str = ""


@dataclass
class Facts:
    """`titles` are pairs of a mark and what follows it; the title proper has no mark."""

    names: list[Name] = field(default_factory=list)
    titles: list[tuple[str, str]] = field(default_factory=list)
    responsibility: list[str] = field(default_factory=list)
    edition: str = ""
    places: list[str] = field(default_factory=list)
    publisher: str = ""
    year: str = ""
    extent: str = ""
    details: str = ""
    size: str = ""
    series: list[tuple[str, str]] = field(default_factory=list)
    isbn: str = ""
    issn: str = ""
    numbering: tuple[str, ...] = ()
    notes: list[tuple[str, str]] = field(default_factory=list)
    contents: list[str] = field(default_factory=list)
    tracks: list[Track] = field(default_factory=list)
    untyped: list[str] = field(default_factory=list)


def facts_of(source):
    record, facts = source.record, Facts()
    is_serial = record.leader[7] == "s" or "series" in source.kind
    _title(record.first("245"), facts)
    facts.names = _names(source, facts.responsibility)
    facts.edition = bare(record.value("250$a"))
    _imprint(record.first("260"), facts)
    _extent(source, facts)
    facts.series = [
        (bare(title), bare(each.get("v") or number))
        for each in record.all("490")
        if len(each.values("a")) == 1
        for title, _, number in [each.get("a").partition(" ; ")]
    ]
    if source.kind == "book":
        facts.isbn = "".join(re.findall(r"^(?:\d{13}|\d{9}[\dX])\b", record.value("020$a")))
    if is_serial:
        facts.issn = "".join(re.findall(r"^\d{4}-\d{3}[\dX]$", record.value("022$a")))
        if issues := ISSUES.fullmatch(record.value("362$a")):
            facts.numbering = tuple(each.strip() for each in issues.groups(""))
        elif record.first("362"):
            facts.untyped.append("numbering")
    notes = record.all("500", "504")
    facts.notes = [(each.tag, bare(each.get("a"))) for each in notes if bare(each.get("a"))]
    _contents(source, facts)
    return facts


def _title(statement, facts):
    mark = ""
    for code, text in statement.subfields:
        if code == "a" and not facts.titles:
            facts.titles.append(("", bare(text)))
        elif code == "b":
            pieces = re.split(r" ([:=]) ", bare(text))
            marks = [mark if mark in ("=", ";") else ":", *pieces[1::2]]
            for sign, piece in zip(marks, pieces[::2], strict=True):
                # With a small letter it is a subtitle, or the parallel of one.
                if sign == "=" and piece[:1].islower():
                    facts.titles[-1] = (facts.titles[-1][0], f"{facts.titles[-1][1]} = {piece}")
                elif piece:
                    facts.titles.append((":" if piece[:1].islower() else sign, piece))
        elif code in "np":
            facts.titles.append((code, bare(text)))
        elif code == "c":
            facts.responsibility = [each for each in bare(text).split(" ; ") if each]
        mark = text.rstrip()[-1:]


def _names(source, responsibility):
    """A serial is not entered under persons, and a work's heading is no name on the item."""
    names, record = {}, source.record
    for each in record.all("100", "110", "700", "710"):
        is_person = each.tag.endswith("00")
        if each.has("t") or not each.get("a") or (is_person and record.leader[6:8] == "as"):
            continue
        name = bare(each.get("a"))
        name, *further = re.split(r", (?=(?:Sir|Jr|Sr)\b)", name)
        roles = [code for code in each.values("4") if re.fullmatch("[a-z]{3}", code)]
        name, _, dates = re.sub(r", (?=\d{4}-)", "|", name).partition("|")
        found = Name(
            each.tag,
            each.indicators[0],
            name,
            [*further, *(bare(part) for part in each.values("c" if is_person else "b"))],
            bare(each.get("b")) if is_person else "",
            bare(each.get("d") or dates) if is_person else "",
            roles or [_role(source, each.tag, name, responsibility)],
        )
        names.setdefault((name, *found.parts), found)
    return list(names.values())


def _role(source, tag, name, responsibility):
    """Few libraries code roles, so the title page's word is taken, or the usual role."""
    if source.kind == "recording":
        composers = [bare(each.get("a")) for each in source.record.all("700") if each.has("t")]
        return (
            "cmp" if name in composers or (source.record.first("240") and tag == "100") else "prf"
        )
    if tag.endswith("10"):
        return "isb"
    usual = "aut" if source.kind == "book" else "cmp"
    if tag == "100":
        return usual
    for number, statement in enumerate(responsibility):
        before, found, _ = statement.lower().partition(name.split(",")[0].lower())
        signs = [code for code, sign in ROLE_SIGNS.items() if re.search(sign, before)]
        if found and (signs or (number == 0 and source.record.first("100"))):
            return signs[-1] if signs else usual
    return "ctb"


def _imprint(imprint, facts):
    """The first publisher, with its places. Brackets over several elements are closed in each."""
    is_supplied = False
    for code, text in imprint.subfields if imprint else ():
        text = bare(text)
        if is_supplied:
            text = "[" + text
        if is_supplied := text.count("[") > text.count("]"):
            text += "]"
        if code == "a" and text and not facts.publisher:
            facts.places += text.split(" ; ")
        elif code == "b" and not facts.publisher:
            facts.publisher = text
        elif code == "c" and not facts.year:
            facts.year = text


def _extent(source, facts):
    """In the Croatian words that a cataloguer here would use."""
    record = source.record
    extent, details = bare(record.value("300$a")), bare(record.value("300$b"))
    pages = PAGES.search(extent)
    if source.kind == "book" and pages and not pages.start():
        facts.extent = re.sub(", ?", ", ", pages[1].upper()) + " str."
    elif re.match(r"1 (score|partitura)\b", extent):
        facts.extent = f"1 partitura ({pages[1].upper()} str.)" if pages else "1 partitura"
    elif discs := re.match(r"([1-4]) (sound disc|CD)", extent):
        is_one = discs[1] == "1"
        if "33 1/3" in details:
            unit = "gramofonska ploča" if is_one else "gramofonske ploče"
            facts.extent = f"{discs[1]} {unit}"
        elif "digital" in details or discs[2] == "CD":
            facts.extent = f"{discs[1]} {'CD' if is_one else 'CD-a'}"
    if extent and not facts.extent and record.leader[7] != "s":
        facts.untyped.append("extent")
    if source.kind in ("book", "journal") and re.search(r"\b(ill|ilustr)", details):
        facts.details = "ilustr."
    size = re.fullmatch(r"(\d+(?: x \d+)?) ?cm", bare(record.value("300$c")))
    # A publisher's series has no physical description.
    if size and "series" not in source.kind:
        facts.size = f"{size[1]} cm"


def _contents(source, facts):
    record = source.record
    facts.tracks = [
        Track(bare(each.get("t")), bare(each.get("a")), bare(each.get("p")))
        for each in record.all("700")
        if each.has("t") and each.indicators[1] == "2" and record.leader[6] in "cdj"
    ]
    if facts.tracks or not record.value("505$a") or record.leader[7] == "s":
        return
    text = re.sub(r"^(Sadrž\w+|Djelomičan sadržaj): ", "", bare(record.value("505$a")))
    titles = [bare(DURATION.sub("", each)).strip() for each in re.split(r" ?-- ?| ; ", text)]
    titles = [each for each in titles if words(each)]
    if len(titles) < 2 or any(re.search(r"[:;/=]| - |\d\. ", each) for each in titles):
        facts.untyped.append("contents")
    elif source.kind == "book":
        facts.contents = titles
    else:
        facts.tracks = [Track(each) for each in titles]
