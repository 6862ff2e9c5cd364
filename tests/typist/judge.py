"""Compares what a wizard made with the source record, fact by fact.

These differences of practice are allowed, and no others:

- Marks and spaces between words, which the punctuation rules check and each library sets its own
  way. The words, their capitals and their diacritics must be the same.
- A source that has ISBD's marks inside a subfield does not say how it should be divided there.
- A subtitle or a statement opens with a small letter here, so a capital may go from a common word.
- Statements of different roles are parted by a semicolon.
- Editions and numbering are abbreviated here, with figures, even where the source spells them out.
- A place is transcribed, so it may stand as it was typed, but for capitals throughout or none.
  `[n.p.]` is `[S. l.]`. A year may stay Roman or split, and an uncertain one gets brackets.
- 008/06 and the second date of a reprint or a copyright need more than 260 $c says.
- A publisher loses its legal form, UNESCO has capitals, a date loses its day,
  and the year of a printing goes to 260 $g.
- A code or indicator that the source leaves open or invalid is not judged, nor a country where the
  place is missing or [S. l.], or the code is that of a microform's maker.
  Bokmål and Nynorsk are Norwegian. For countries see `same_country`.
- A Dutch particle with a small letter follows the forename here.
- Older rules gave first indicator 1 to any body whose name opens with a place.
- PPIAK chooses the main entry otherwise than AACR2 does, except for up to three authors.
- A person's titles are given in Croatian, so only their presence in $c is judged. Forms of
  address are left out.
- 042 is NSK's own: a foreign source must get it if it is Croatian by country or language. A
  publisher's series gets none, as in NSK's examples.
- A general note may go to a more exact field, be divided into its matters, or get a capital
  or a Croatian label.
- A series and the entry for a track lose their initial article.
"""

import re
from typing import NamedTuple

from tests.typist.comparing import (
    elements,
    heading,
    is_entered_as,
    is_same_but_for_capital,
    is_short_for,
    levels,
    years,
)
from tests.typist.sources import is_coded
from tests.typist.text import ARTICLE, INNER_MARK, numbers, roman, same_country, spelling, words

LEGAL_FORM = re.compile(r"(?i),? (inc|ltd|limited|gmbh|s\.a|a/s|d\.d)\b\.?")
MICROFORMS = ("a", "b", "c")
ADDRESSES = {"Sir", "Mrs", "Dr"}
DUTCH = re.compile(r"^(van der|van den|van|de) (.*)")
LANGUAGE, COUNTRY = r"008/35|041", r"008/15|044"


class Verdict(NamedTuple):
    """`where` matches the selectors at which a question is about this fact, in `field` if given.

    `is_default` says that the wizard, not the typist, chose it, so that to list it is to ask.
    """

    fact: str
    is_right: bool
    wanted: object
    found: object
    where: str
    field: int | None = None
    is_default: bool = False


def verdicts(source, typist, result, common_words):
    facts = typist.facts
    yield from _names(facts, result)
    yield from _title(source.record, typist, result, common_words)
    yield from _imprint(source.record, typist, result)
    yield from _extent(typist, result)
    yield from _codes(source.record, result, "series" in source.kind)
    yield from _notes(facts, result)
    yield from _tracks(facts, result)
    if facts.edition:
        found = " ".join(result.select("250$a") + result.select("250$b"))
        yield Verdict("edition", is_short_for(found, facts.edition), facts.edition, found, "250")
    for fact, wanted, tag in (("ISBN", facts.isbn, "020"), ("ISSN", facts.issn, "022")):
        if wanted:
            found = result.value(f"{tag}$a")
            yield Verdict(fact, found == wanted, wanted, found, tag)
    if facts.numbering:
        wanted, found = " ".join(facts.numbering), result.value("362$a")
        is_right = is_short_for(found, wanted) and found.count("(") == 1 + bool(facts.numbering[2])
        yield Verdict("numbering", is_right, wanted, found, "362")
    if facts.series:
        found = [(" ".join(each.values("a")), each.get("v")) for each in result.all("490")]
        is_right = len(found) == len(facts.series) and all(
            is_entered_as(title, wanted[0]) and is_short_for(number, wanted[1])
            for (title, number), wanted in zip(found, facts.series, strict=True)
        )
        yield Verdict("series", is_right, facts.series, found, "490")


def _names(facts, result):
    headings = {
        at: each
        for at, each in enumerate(result.fields)
        if each.tag in ("100", "110", "111", "700", "710", "711") and not each.has("t")
    }
    authors = [each for each in facts.names if {"aut", "cmp"} & set(each.roles)]
    for name in facts.names:
        own = set(words(" ".join([name.name, *name.parts])))
        overlap = {at: own & set(words(" ".join(f.values("abc")))) for at, f in headings.items()}
        at = max(
            overlap,
            key=lambda at: (len(overlap[at]), -len(str(headings[at].values("ab")))),
            default=None,
        )
        if at is None or not overlap[at]:
            yield Verdict("name", False, name, None, r"[17X][01]0")
            continue
        found = headings.pop(at)
        is_right = found.tag[1:] == name.tag[1:]
        if name.is_person:
            is_right &= heading(found.get("a")) in map(
                heading, (name.name, DUTCH.sub(r"\2 \1", name.name))
            )
            order = "1" if ", " in name.name else name.order
            is_right &= numbers(found.get("d")) == numbers(name.dates)
            is_address = bool(name.parts) and {*name.parts} <= ADDRESSES
            is_right &= found.has("c") == bool(name.parts) or is_address
            is_right &= words(found.get("b")) == words(name.numeration)
        else:
            order = name.order if name.parts or name.order == "2" else " "
            is_right &= levels(found.values("ab")) == levels([name.name, *name.parts])
            is_right &= len(found.values("b")) >= len(name.parts)
        where = r"[17X][01]0(\$[abcd]|/|$)"
        fact = "person" if name.is_person else "body"
        yield Verdict(fact, is_right, name, found, where, at, is_default=True)
        if is_right and order in "012":
            yield Verdict(
                f"{fact}'s indicator", found.indicators[0] == order, name, found, where, at, True
            )
        yield Verdict("role", found.values("4") == name.roles, name, found, r"[17X][01]0\$4", at)
        if name.tag == "100" and name in authors and len(authors) <= 3:
            yield Verdict("main entry", found.tag == "100", name, found, r"[17X]00", at)
    if headings:
        yield Verdict("name", False, None, list(headings.values()), r"[17X][01][01]")


def _title(source, typist, result, common_words):
    facts, statement = typist.facts, result.first("245")
    if not statement:
        yield Verdict("title", False, facts.titles, None, "245")
        return
    is_in_one_box = "title" in typist.pasted or bool(INNER_MARK.search(facts.titles[0][1]))
    box = r"|245\$a" * is_in_one_box + "|245$"
    ordered = sorted(facts.titles, key=lambda each: each[0] not in ("", "n", "p"))
    wanted = elements(text for _, text in ordered)
    found = elements(statement.values("anp") + statement.values("b"))
    credits = elements(each.replace(", ", " ; ") for each in facts.responsibility)
    stated = elements(each.replace(", ", " ; ") for each in statement.values("c"))
    if any(" / " in text for _, text in facts.titles):
        wanted, found, credits = wanted + credits, found + stated, []
    if statement.has("n") and not source.first("245").has("n"):
        found = [words(" ".join(statement.values("anpb")))]
        wanted = [words(" ".join(text for _, text in ordered))]
    is_divided = len(elements(statement.values("a"))) <= len(elements([facts.titles[0][1]]))
    yield Verdict(
        "title", is_divided and found[:1] == wanted[:1], facts.titles, statement, r"245\$a" + box
    )
    if wanted[1:] or found[1:]:
        is_right = is_same_but_for_capital(found[1:], wanted[1:], common_words)
        yield Verdict(
            "subtitle", is_right, facts.titles, statement, r"245\$[bnp]" + box, None, True
        )
    for text in (text for mark, text in facts.titles if mark == "="):
        variants = [words(each.get("a")) for each in result.all("246") if each.indicators[1] == "1"]
        is_right = words(text) in variants or words(ARTICLE.sub("", text)) in variants
        yield Verdict("parallel title", is_right, text, variants, r"246|245\$b" + box)
    if credits:
        is_right = is_same_but_for_capital(stated, credits, common_words)
        yield Verdict(
            "responsibility", is_right, facts.responsibility, statement, r"245\$c" + box, None, True
        )
    wanted = str(int(bool(result.first("100", "110", "111")))) + source.first("245").indicators[1]
    found = statement.indicators[0] + statement.indicators[1]
    where = f"245/|{LANGUAGE}"
    yield Verdict(
        "title's indicators", found.startswith(wanted.strip()), wanted, statement, where, None, True
    )


def _imprint(source, typist, result):
    facts = typist.facts
    box = r"|260\$a" * ("imprint" in typist.pasted) + "|260$"
    if facts.places:
        found = result.select("260$a")
        is_right = len(found) == len(facts.places) and all(
            any(_is_same_place(place, each) for each in either)
            for place, *either in zip(found, facts.places, typist.places, strict=True)
        )
        yield Verdict("place", is_right, typist.places, found, r"260\$a" + box)
    if facts.publisher:
        found = result.select("260$b")
        is_right = elements(found) in (
            elements([each]) for each in (facts.publisher, LEGAL_FORM.sub("", facts.publisher))
        ) or (words(facts.publisher) == words(" ".join(found)) in (["s", "n"], ["unesco"]))
        yield Verdict("publisher", is_right, facts.publisher, found, r"260\$b" + box)
    if not facts.year:
        return
    found, where = result.value("260$c"), r"260\$c|008/(06|07|11)" + box
    given = years(found + result.value("260$g"))
    is_right = given == years(facts.year) and ("[" in found) == bool(
        re.search(r"[\[?]", facts.year)
    )
    if first := re.search(r"\d{4}", facts.year):
        is_right &= first[0] in found + result.value("260$g")
    if facts.year.isdigit():
        year = int(facts.year)
        forms = (year, roman(year), f"{year - 1}/{year}", f"{year - 1}/{facts.year[2:]}")
        is_right = found.rstrip(".") in map(str, forms)
    yield Verdict("year", is_right, facts.year, found, where)
    wanted, found = source.value("008/06-14"), result.value("008/06-14")
    if wanted[1:5].isdigit() and re.search(r"\d{4}", facts.year):
        is_whole = source.leader[7] == "s" or (wanted[0] == "s" and len(numbers(facts.year)) == 1)
        if is_whole and wanted[0] in "scd":
            is_right = found[:5] == wanted[:5] and (wanted[0] == "s" or found == wanted)
        else:
            is_right = wanted[1:5] in (found[1:5], found[5:], result.value("260$g").strip("(")[:4])
        yield Verdict("coded dates", is_right, wanted, found, where)


def _is_same_place(found, wanted):
    if words(wanted) in (["s", "l"], ["n", "p"]):
        return words(found) == ["s", "l"]
    if wanted.isupper() or wanted.islower():
        return words(found) == words(wanted)
    return spelling(found) in (spelling(wanted), spelling(wanted[:1].upper() + wanted[1:]))


def _extent(typist, result):
    facts, box = typist.facts, r"|300\$a" * ("extent" in typist.pasted) + "|300$"
    for fact, wanted, code in (
        ("extent", facts.extent, "a"),
        ("illustrations", facts.details, "b"),
        ("size", facts.size, "c"),
    ):
        if wanted:
            found = result.value(f"300${code}")
            is_right = spelling(found) == spelling(wanted)
            if code == "b" and result.leader[7] == "m":
                is_right &= "a" in result.value("008/18-21")
            yield Verdict(fact, is_right, wanted, found, rf"300\${code}" + box)


def _codes(source, result, is_series):
    language, country = (source.value(each).strip() for each in ("008/35-37", "008/15-17"))
    language = "nor" if language in ("nob", "nno") else language
    has_language = is_coded(language, "languages")
    has_country = is_coded(country, "countries") and words(source.value("260$a")) not in (
        [],
        ["s", "l"],
    )
    has_country &= source.value("008/23") not in MICROFORMS
    if has_language:
        found = result.value("008/35-37")
        yield Verdict("language", found == language, language, found, LANGUAGE, None, True)
    if has_country:
        found = result.value("008/15-17").strip()
        is_right = same_country(country, found) and result.value("044$a") in ("", found)
        yield Verdict("country", is_right, country, found, COUNTRY, None, True)
    if has_language and has_country:
        wanted, found = language == "hrv" or country == "ci", bool(result.first("042"))
        wanted &= not is_series
        yield Verdict(
            "042", found == wanted, wanted, found, f"042|{LANGUAGE}|{COUNTRY}", None, True
        )


def _notes(facts, result):
    notes = [each for each in result.fields if each.tag.startswith("5")]
    for tag, text in facts.notes:
        found = " ".join(each.get("a") for each in notes if tag in ("500", each.tag))
        is_right = " ".join(words(text.removeprefix("Contents:"))) in " ".join(words(found))
        yield Verdict("note", is_right, (tag, text), notes, "50[045]|546")
    if facts.contents:
        found = result.value("505$a").partition(": ")[2].split(" ; ")
        is_right = list(map(spelling, found)) == list(map(spelling, facts.contents))
        yield Verdict("contents", is_right, facts.contents, found, "50[05]")


def _tracks(facts, result):
    if not facts.tracks:
        return
    entries = [
        each for each in result.all("700", "710", "740") if each.has("t") or each.tag == "740"
    ]
    main = result.value("100$a") or result.value("110$a")

    def is_entry_of(entry, track):
        title = entry.get("a") if entry.tag == "740" else " ".join(entry.values("tnr"))
        name = "" if entry.tag == "740" else entry.get("a")
        return (
            words(title) in (words(track.title), words(ARTICLE.sub("", track.title)))
            and words(entry.get("p")) == words(track.part)
            and heading(name) in map(heading, [track.composer] if track.composer else ["", main])
        )

    missing = [t for t in facts.tracks if not any(is_entry_of(each, t) for each in entries)]
    extra = [each for each in entries if not any(is_entry_of(each, t) for t in facts.tracks)]
    yield Verdict("tracks", not missing and not extra, missing, extra, r"[7X][01]0\$[tp]|740|505")
