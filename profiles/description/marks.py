"""Which colons, slashes, equals signs and stops in a typed statement are ISBD's marks."""

import re

from profiles.description.words import has_any, listed, words_of
from profiles.punctuation import owns_stop, without_stop

_SIGN = re.compile(r" ?([:=;/]) ?")
_ENCLOSED = re.compile(
    r"""\([^()]*\)|\[[^\[\]]*\]|"[^"]*"|„[^„“”]*[“”]|“[^“”]*”|«[^«»]*»|»[^«»]*«"""
)
_QUOTED = re.compile(r"""["„“”«»]([^"„“”«»]+)["„“”«»]|['‘‚]([^'‘’‚]+)['’‘]""")
_AREA = re.compile(r"\. ?(?:--|[-–—]) (?=\S)")
_SPAN_END = re.compile(r"\d{3,4}\b|\d+\.(?! ?(?:izd|ed|aufl))|[IVX]+\.", re.IGNORECASE)
_STOP = re.compile(r"\. (?=[\[\"„]?[^\W\d_])")
_NEAR = 60


def without_coding(text: str) -> str:
    """A field that was copied with its tag and subfield codes, as plain text."""
    coded = re.match(
        r"(?:=?\d{3}[ \d#_^\\L]{0,8})?(\$\$?|[‡ǂ|])a ?(?=[\W\dA-Z]|[^\x00-\x7f])", text
    )
    if not coded:
        return text
    return " ".join(re.sub(f"{re.escape(coded[1])}[a-z]", " ", text[coded.end() :]).split())


def masked(text: str) -> str:
    """The text with what stands in brackets or quotation marks hidden, at the same length."""
    return _ENCLOSED.sub(
        lambda found: f"{found[0][0]}{'x' * (len(found[0]) - 2)}{found[0][-1]}", text
    )


def elements(text: str, signs: str = ":=;/") -> list[tuple[str, str]]:
    """Each element with the mark before it, as `(" :", "roman")`. The first has none."""
    found, mark, start = [], "", 0
    for sign in _SIGN.finditer(masked(text)):
        before = text[max(start, sign.start() - _NEAR) : sign.start()]
        after = _SIGN.split(text[sign.end() : sign.end() + _NEAR])[0]
        if sign[1] in signs and _is_mark(sign[0], before, after):
            found.append((mark, text[start : sign.start()]))
            mark, start = f" {sign[1]}", sign.end()
    return [*found, (mark, text[start:])]


def _is_mark(typed: str, before: str, after: str) -> bool:
    """Not so in `Ivan 3:16`, `1 : 25 000`, `TCP/IP`, `1999 / 2000` or `E = mc2`."""
    sign = typed.strip()
    if not (before and after):
        return False
    if typed == " : " and re.match(r"\d{4}\.? ?[-–] ?\d{4}", after):
        return True
    if sign == "=":
        least = 3 if typed == sign else 2
        sides = (before, after)
        return all(re.search(rf"[^\W\d]{{{least}}}(?![\w²])|\d{{4}}", each) for each in sides)
    if typed == sign:
        opens_statement = has_any(after.partition(" ")[0], "contributions") and " " in after
        between_names = sign == ";" and before[-1].islower() and after[0].isupper()
        return between_names or (sign in "/;" and opens_statement)
    if after[0].isdigit() and sign == ":":
        return not re.search(r"(?<![\d.-])\d{1,2}$", before)
    return not (sign == "/" and after[0].isdigit() and before.rstrip(".")[-1:].isdigit())


def trimmed(text: str) -> str:
    """An element without stray marks, misplaced spaces and a closing stop that is not its own."""
    text = re.sub(r"^(?:[:;/=+,–—-] |\. (?!\.)|[:;,])+", "", text.strip())
    while text.endswith((",", ":", ";", " /", " =", " +", " -", " –", " ")):
        text = text[:-1]
    text = re.sub(r" ,(?= )|(?<=[^\W\d]{2}),(?=[^\W\d]{2})| ,(?=[^\W\d])", ", ", text)
    text = re.sub(r"(?<=[^\W\d]) ?\.\.$|(?<=[^\W\d]) \.$", ".", text.replace(",  ", ", "))
    if text.endswith(("/", "=")) and text[-2:-1].isalpha() and "://" not in text:
        text = text[:-1]
    # Only some languages write a year or an ordinal number with a stop.
    if re.search(r"\d\.$", text) and (text[:-1].isdecimal() or is_english(text)):
        return text[:-1]
    return without_stop(text)


def is_english(text: str) -> bool:
    return not (listed("english") - {"on", "in", "an"}).isdisjoint(words_of(text))


def unquoted(text: str) -> str:
    found = _QUOTED.fullmatch(text)
    return (found[1] or found[2]).strip() if found else text


def later_areas(text: str) -> int | None:
    """Where `. - ` opens another area of the description. `1941. - 1945.` is a span."""
    for found in _AREA.finditer(masked(text)):
        numbered = re.search(r"[\dIVX]$", text[: found.start()][-1:])
        if not (numbered and _SPAN_END.match(text, found.end())):
            return found.start()
    return None


def sentences(text: str) -> list[str]:
    """The text divided at each full stop that ends no abbreviation and has a capital after it."""
    found, start = [], 0
    for stop in _STOP.finditer(masked(text)):
        piece = text[start : stop.start() + 1]
        opening = text[stop.end() : stop.end() + 2].lstrip('["„')[:1]
        if opening.isupper() and not owns_stop(piece):
            found.append(piece[:-1])
            start = stop.end()
    return [*found, text[start:]]
