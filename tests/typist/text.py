"""Plain comparisons of text and codes."""

import re
import unicodedata

# Codes of states that have gone, and the codes of what is there now.
SUCCESSORS = {
    "ge": "gw",
    "wb": "gw",
    "cs": "xr xo",
    "yu": "ci rb bn xv xn mo kv",
    "ur": "ru un bw",
    "us": "xxu",
    "uk": "xxk",
    "cn": "xxc",
    "hk": "cc",
}
ARTICLE = re.compile(r"^(the|an?|l[aeo]s?|el|il|der|die|das|une?) |^l'", re.IGNORECASE)
INNER_MARK = re.compile(r"[:;/=]|\w{3}\. | [-–—] |--")
ROMAN = list(
    zip(
        (1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1),
        ("M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"),
        strict=True,
    )
)


def bare(text):
    """Without the marks that ISBD puts round an element. An initial or ellipsis keeps its stop."""
    text = " ".join(unicodedata.normalize("NFC", text).split()).rstrip(" ,:;/=+")
    keeps_stop = re.search(r"(\b\w|\.\.|\b(izd|ed|éd|Aufl|Co|Inc|Ltd|Jr|Dept|etc))\.$", text)
    return text if keeps_stop and not text[-2].isdigit() else text.removesuffix(".").rstrip()


def spelling(text):
    """The words, with their capitals and diacritics."""
    return re.findall(r"[^\W\d]+|\d+", unicodedata.normalize("NFC", text))


def words(text):
    return [word.lower() for word in spelling(text)]


def numbers(text):
    return re.findall(r"\d+", text)


def roman(number):
    letters = ""
    for value, sign in ROMAN:
        count, number = divmod(number, value)
        letters += sign * count
    return letters


def same_country(source, result):
    """A country's code agrees with those of its states and of its successors."""
    if len(source) == 3 and source.endswith("r"):
        source = source[:2]
    return (source == "at" and len(result) == 3 and result.endswith("a")) or any(
        code == result or (len(code) == len(result) == 3 and code[2] == result[2] and "xx" in both)
        for code in [source, *SUCCESSORS.get(source, "").split()]
        for both in [(code[:2], result[:2])]
    )
