"""ISBNs with what is printed beside them, prices, UDC numbers and addresses."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from profiles.description.words import has_any
from profiles.tables import derived, table

_DASHES = str.maketrans(dict.fromkeys("‒–—−", "-") | dict.fromkeys("„“”«»", '"'))
_DIGIT = r"(?: ?- ?|[ .])?\d"
_PREFIX = re.compile(r"(?i)\b(?:e-?)?ISBN(?:[- ]?1[03](?=[: ]))?:?")
_ISBN = re.compile(
    rf"(?<![\d-])(?:97[89](?:{_DIGIT}){{10}}|\d(?:{_DIGIT}){{8}}[ -]?[\dXx])(?!-?\d)"
)
_ISSN = re.compile(r"(?i)(?:e-?)?ISSN.*|\d{4}-\d{3}[\dX]|977\d{10}")
_ISMN = re.compile(r"(?i)ISMN.*|(?:M|979[ -]?0)(?:[ -]?\d){9}(?!\d).*")
_AMOUNT = r"(?<![\d.,])\d{1,6}(?:\.\d{3})?(?:[.,]\d\d?|[.,]-{1,2})?(?!\d)"
_SIGN = r"(?:US\$|[€$£]|(?<![^\W\d])[^\W\d]{2,4}(?![^\W\d]))"
_PRICES = (
    re.compile(rf"(?P<sign>{_SIGN})\.? ?(?P<amount>{_AMOUNT})"),
    re.compile(rf"(?P<amount>{_AMOUNT}) ?(?P<sign>{_SIGN})\.?"),
)
_PRICE_WORD = re.compile(r"(?i)\b(?:cijena|cena|price|preis|mpc)\b:? ?")
_UDC_PREFIX = re.compile(r"(?i)\b(?:UD[KC](?:/UD[KC])?|CDU|DK)(?![^\W\d])[.:]? ?")
_BETWEEN_CLASSES = re.compile(r'\n| ?[;|] ?|, ?(?=\d+[.(:-])|, (?=\d)|(?<=[\d)"]) (?=\d)')
_DOI = re.compile(r"(?i)(?:doi:? ?)?(10\.\d{4,9}/\S+)")


class Isbn(NamedTuple):
    number: str
    qualifiers: Sequence[str] = ()
    price: str = ""
    is_wrong: bool = False


def other_number(text: str) -> str:
    """`issn` or `ismn` for such a number, which is easily taken for an ISBN."""
    text = text.translate(_DASHES)
    if _ISMN.fullmatch(text):
        return "ismn"
    return "issn" if _ISSN.fullmatch(text) and not text.startswith(("978", "979")) else ""


def read_isbns(text: str) -> list[Isbn]:
    """Nothing if there is no number of an ISBN's length. Words belong to the number before them,
    unless the text opens with words and ends with a number."""
    text = _PREFIX.sub(" ", text.translate(_DASHES))
    numbers = [re.sub("[ .-]", "", each).upper() for each in _ISBN.findall(text)]
    pieces = [each.strip(" ,;:/.-") for each in _ISBN.split(text)]
    if not numbers:
        return []
    beside = pieces[:-1] if not pieces[-1] and pieces[0] else pieces[1:]
    if pieces[0] and pieces[-1]:
        beside[0] = f"{pieces[0]} ; {beside[0]}"
    return [_isbn(number, words) for number, words in zip(numbers, beside, strict=True)]


def _isbn(number: str, words: str) -> Isbn:
    pieces = [each.strip(" .") for each in re.split(r"[()\[\];:]|, ", _PRICE_WORD.sub(";", words))]
    prices = [read_price(each) for each in pieces if _is_price(each)]
    others = [each for each in pieces if each not in ("", "i", "and") and not _is_price(each)]
    qualifiers = [
        _with_own_stop(each, words) for each in others if not has_any(each, "wrong_number")
    ]
    price = " ".join([*prices[:1], *(f"({each})" for each in prices[1:])])
    return Isbn(number, qualifiers, price, len(qualifiers) < len(others))


def _with_own_stop(qualifier: str, words: str) -> str:
    return f"{qualifier}." if f"{qualifier}.)" in words else qualifier


@derived
def _currencies() -> dict[str, str]:
    entries = table("statements")["currencies"]
    return {sign: code for code, signs in entries.items() for sign in signs.split()}


def _is_price(text: str) -> bool:
    found = next(filter(None, (each.fullmatch(text) for each in _PRICES)), None)
    return bool(found and found["sign"].lower() in _currencies())


def read_price(text: str) -> str:
    """`19.90 €` becomes `EUR 19,90`, and so does each price of several."""

    def coded(found: re.Match[str]) -> str:
        sign = found["sign"]
        code = _currencies().get(sign.lower(), sign if re.fullmatch("[A-Z]{3}", sign) else "")
        amount = re.sub(r"\.(?=\d\d?$)", ",", re.sub(r"[.,]-+$", ",00", found["amount"]))
        return f"{code} {amount}" if code else found[0]

    text = _PRICE_WORD.sub("", text).strip(" :;,").removesuffix(".")
    return _PRICES[text[:1].isdigit()].sub(coded, text)


def read_udc(text: str) -> list[str]:
    """Each class number, without the prefix and the spaces that print puts around its signs."""
    text = _UDC_PREFIX.sub(" ", text.translate(_DASHES).replace("''", '"'))
    text = re.sub(r'(?<=[\d)"]) ?([-:+/=.]) ?(?=[\d("])', r"\1", " ".join(text.split()))
    text = re.sub(r'(?<=[\d)]) (?=[("]\d|\(=)', "", text)
    numbers = (each.strip(" ,") for each in _BETWEEN_CLASSES.split(text))
    return list(dict.fromkeys(re.sub(r'(?<=[\d)"])\.$', "", each) for each in numbers if each))


def read_address(text: str) -> str:
    """A bare DOI or URN gets its resolver, and what a citation puts around an address goes."""
    text = re.sub(r"(?i)^(?:URL|dostupno na|available at):? ", "", text)
    text = text.rstrip(".,; ").removeprefix("<").removesuffix(">")
    if text.lower().startswith("urn:nbn:hr:"):
        return f"https://urn.nsk.hr/urn:nbn:hr:{text[11:]}"
    doi = _DOI.fullmatch(text)
    return f"https://doi.org/{doi[1]}" if doi else _untracked(text)


def _untracked(address: str) -> str:
    """Without the parameters that only say where a link was followed from."""
    address, mark, fragment = address.partition("#")
    page, _, query = address.partition("?")
    given = query.split("&")
    kept = [each for each in given if not each.startswith(("utm_", "fbclid=", "gclid="))]
    address = address if kept == given else f"{page}?{'&'.join(kept)}".removesuffix("?")
    return address + mark + fragment
