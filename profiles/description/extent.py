"""The physical description (300): pages and volumes, illustrations and the size."""

import math
import re
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from profiles import tables
from profiles.description.numerals import roman_value
from profiles.description.vocabulary import key_of, terms, words
from profiles.text import Message, texts

PAGES, CENTIMETRES = "str.", "cm"
LONGEST_ELEMENT = 300
MOST_PAGES = 1800
# In centimetres: the usual limits of what is bound, and of anything else.
_BOUND, _ANY_SIZE = range(8, 51), range(1, 501)

_NUMBER = r"\d{1,6}|(?i:[ivxlc]{1,9})(?![^\W\d])"
_SEQUENCE = re.compile(
    rf"(?P<about>(?i:oko|cca|ca|approx)\.? ?)?(?P<open>[\[(])?(?P<number>{_NUMBER})"
    r"(?: ?- ?(?P<last>\d{1,6}))?\.?[\])]? ?(?P<words>[^\d\[\]]*?)\]?"
)
_UNIT_FIRST = re.compile(r"([^\W\d]+)\.?:? ?((?:[IVXLivxl]+, ?)?\d{1,6})(?: ?- ?(\d{1,6}))?\.?")
_BETWEEN_SEQUENCES = re.compile(r" ?[,+;] ?(?![^()]*\))")
# The format of an old book, by the folding of its sheets.
_FORMAT = re.compile(r"(2|4|8|12|16|24|32) ?(?:[°º]|vo|to|mo)\.?")
AMOUNT = r"\d{1,4}(?: \d/[1-9]|[.,]\d{1,2})?"
_MEASURE = r'(?: ?([^\W\dxX]+|["”″])\.?)?'
_SIZE = re.compile(
    rf"(?:([^\W\d]+)\.?:? ?)?({AMOUNT}){_MEASURE}(?: ?([xX×*/-]) ?({AMOUNT}){_MEASURE})?"
    r"\.?( \(.*\))?"
)


class Element(NamedTuple):
    """Text that is not `understood` stays as typed. `options` are what may have been meant."""

    text: str
    understood: bool = True
    doubt: Message | None = None
    options: tuple[str, ...] = ()


def _ask(name: str, **values: object) -> Message:
    return texts(__file__, "extent")[name](**values)


def read_pages(text: str, unit: str = PAGES) -> Element:
    """`xii+345` becomes `XII, 345 str.`. `unit` is for numbers that name none."""
    if len(text) > LONGEST_ELEMENT:
        return Element(text, False)
    typed = re.sub(r"\b(\d)\.(\d{3})\b", r"\1\2", text.replace("–", "-")).strip(" ,;:")
    typed = re.sub(
        r"(?i)^(?:broj|br\.|number of|ukupno) (?=[^\W\d]+\.?:? ?\d)|^opseg:? ", "", typed
    )
    if (alone := _unit(typed)) in ("sv.", "br."):
        return Element(alone)
    if (turned := _UNIT_FIRST.fullmatch(typed)) and (named := _unit(turned[1])):
        if turned[3]:
            return Element(f"{named} {turned[2]}-{turned[3]}" if named == PAGES else typed)
        if not roman_value(turned[1]):
            typed = f"{turned[2]} {named}"
    if outer := re.fullmatch(r"(\d[^()]*?[^\d ,+()]) ?\(([^()]*)\)\.?", typed):
        inner, units = read_pages(outer[2], ""), read_pages(outer[1], "")
        if inner.understood and not inner.text[-1].isdecimal():
            return inner._replace(text=f"{units.text} ({inner.text})")
        if inner.understood and units.text.endswith("sv."):
            return Element(f"{units.text} ({read_pages(outer[2]).text})")
    typed = re.sub(r"(?i)^([ivxl]+)[ -](?=\d)|(\d) (?=[\[(]\d)", r"\1\2, ", typed)
    pieces = [each for each in _BETWEEN_SEQUENCES.split(typed) if each]
    found = [each for piece in pieces if (each := _sequence(piece))]
    if not found or len(found) < len(pieces):
        return Element(text, False, _ask("pages_unread", text=text))
    return _pagination(found, unit)


def _unit(text: str) -> str:
    return terms("extent", "units").get(key_of(text), "")


def _sequence(text: str) -> tuple[str, str] | None:
    """The number as it is written, and its unit if it names one."""
    found = _SEQUENCE.fullmatch(text)
    if not found or not (found["number"].isdecimal() or roman_value(found["number"])):
        return None
    said = named = key_of(re.sub("[()]", "", found["words"]))
    for word in words("extent", "unnumbered"):
        named = f" {named} ".replace(f" {word} ", " ").strip()
    if named and not _unit(named):
        return None
    number = found["number"].upper() + (f"-{found['last']}" if found["last"] else "")
    number = f"[{number}]" if found["open"] or named != said else number
    return f"oko {number}" if found["about"] else number, _unit(named)


def _pagination(sequences: list[tuple[str, str]], unit: str) -> Element:
    written, doubt = [], None
    for index, (number, named) in enumerate(sequences):
        following = sequences[index + 1][1] if index + 1 < len(sequences) else None
        if following is None:
            named = named or unit
        elif named == following == PAGES:
            named = ""
        elif not named and "tabl" in following:
            named = PAGES
        count = int(re.findall(r"\d+", f"1 {number}")[-1])
        if not count or (count > MOST_PAGES and not sequences[index][1]) or count > 9999:
            doubt = _ask("pages_unlikely", number=count)
        written.append(f"{number} {_declined(named, count if number[-1] not in 'IVXLC' else 5)}")
    return Element(", ".join(each.strip() for each in written), doubt=doubt)


def _declined(unit: str, count: int) -> str:
    few, many = tables.table("extent")["plurals"].get(unit, (unit, unit))
    last = 0 if 11 <= count % 100 <= 14 else count % 10
    return str(unit if last == 1 else few if 2 <= last <= 4 else many)


def read_size(text: str, bound: bool = True) -> Element:
    """In whole centimetres, rounded up. What is `bound` is measured by its height alone."""
    typed = text.replace("–", "-").strip(" ,;:")
    paper = re.sub(r"(?i)format|din|[ .-]", "", typed).upper()
    if sheet := tables.table("extent")["paper_sizes"].get(paper):
        height, width = sheet.split(" x ")
        if bound:
            return Element(f"{height} cm")
        upright, lying = f"{sheet} cm", f"{width} x {height} cm"
        return Element(upright, True, _ask("which_way_up", text=upright), (upright, lying))
    if bound and (folded := _FORMAT.fullmatch(typed)):
        return Element(f"{folded[1]}°")
    found = _SIZE.fullmatch(typed) if len(typed) <= LONGEST_ELEMENT else None
    if not found:
        return _unread_size(text)
    opening, first, first_unit, joint, second, last_unit, remark = found.groups("")
    measures = terms("extent", "measures")
    said = [opening * (key_of(opening) not in words("extent", "height")), first_unit, last_unit]
    named = {measures.get(key_of(each), "") for each in said if each} or {CENTIMETRES}
    measure = named.pop() if len(named) == 1 else ""
    amounts = [_amount(each) for each in (first, second) if each]
    if not measure or (joint == "/" and max(amounts) < 10):
        return _unread_size(text)
    # The gauge of a film or a tape is no size to convert, nor is that of a miniature.
    if measure != CENTIMETRES and max(amounts) < (100 if measure == "mm" else 3):
        return Element(text)
    sizes = [_centimetres(each, measure, bound) for each in amounts]
    result = f"{('-' if joint == '-' else ' x ').join(map(str, sizes))} cm{remark}"
    if sizes[0] not in (_BOUND if bound else _ANY_SIZE) or sizes[-1] not in _ANY_SIZE:
        in_mm = " x ".join(str(math.ceil(each / 10)) for each in amounts)
        options = (f"{in_mm} cm",) if min(amounts) >= 80 and measure == CENTIMETRES else ()
        return Element(result, True, _ask("size_unlikely", text=result), options)
    is_trade = result.removesuffix(" cm") in words("extent", "trade_formats")
    # Albums are often of that size, lying.
    is_album = typed.removesuffix(".") == result == "21 x 30 cm"
    if bound and is_trade and not is_album:
        return Element(result, True, _ask("width_first", text=result), (f"{sizes[1]} cm", result))
    return Element(result)


def _unread_size(text: str) -> Element:
    is_measured = re.search(r"\d ?(?:cm|mm|in)\b", text)
    if is_measured:
        text = re.sub(r"(?<=\d) ?[xX×] ?(?=\d)", " x ", re.sub(r"(?<=\d)(?=cm\b)", " ", text))
    return Element(text, False, None if is_measured else _ask("size_unread", text=text))


def _amount(text: str) -> Fraction:
    return sum(map(Fraction, text.replace(",", ".").split()), Fraction())


def _centimetres(amount: Fraction, measure: str, bound: bool) -> int:
    if measure == "in":
        # A disc of 12 inches is one of 30 cm.
        exact = amount * Fraction("2.54")
        return math.ceil(exact) if bound else round(exact)
    return math.ceil(amount / 10 if measure == "mm" else amount)


def read_details(text: str, illustrations: Mapping[str, str]) -> tuple[str, list[str]]:
    """300 $b in the standard terms, which are given by code, and the codes of those it names."""
    written: list[str] = []
    codes: list[str] = []
    for piece in _details(text) if len(text) <= LONGEST_ELEMENT else [text]:
        code, rest = opening_illustration(piece)
        colour = terms("extent", "colours").get(key_of(rest.strip("().")), "")
        if colour:
            rest = f"({colour})" if rest.startswith("(") else colour
        if code in illustrations:
            codes.append(code)
            written.append(f"{illustrations[code]} {rest}".strip())
        else:
            written.append(rest if colour and not code else piece)
    return ", ".join(dict.fromkeys(written)), list(dict.fromkeys(codes))


def _details(text: str) -> list[str]:
    pieces = []
    for piece in re.split(r"(?:(?<!\d),|,(?!\d)) ?(?![^()]*\))", text):
        halves = re.split(" (?:i|and) ", piece.strip())
        pieces += (
            halves if all(opening_illustration(each)[0] for each in halves) else [piece.strip()]
        )
    return [each for each in pieces if each]


def opening_illustration(text: str) -> tuple[str, str]:
    """The code of the kind that the text opens with, and what is said of it."""
    found = text.split(" ")
    kinds, colours = terms("extent", "illustrations"), terms("extent", "colours")
    for count in (3, 2, 1):
        opening, rest = key_of(" ".join(found[:count])), " ".join(found[count:])
        if len(opening) > 1 and opening in kinds:
            return kinds[opening], rest
        if opening in colours and len(key_of(rest)) > 1 and key_of(rest) in kinds:
            return kinds[key_of(rest)], colours[opening]
    return "", text


def read_accompanying(text: str) -> str:
    """`+ cd` becomes `1 CD`."""
    media = words("extent", "media")
    text = re.sub(r"(?i)\b(cd|dvd) ?rom\b", r"\1-ROM", text.lstrip("+ "))
    text = re.sub(r"(?i)\b[a-z]{2,3}(?:-rom)?\b", lambda m: media.get(m[0].lower(), m[0]), text)
    return f"1 {media[key_of(text)]}" if key_of(text) in media else text
