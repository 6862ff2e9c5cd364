"""Text as it is compared in searching, and as it is filed in Croatian order."""

import re
import unicodedata

from profiles.record import Record
from profiles.text import fold

# Keys are cut to stay within what a PostgreSQL index entry holds.
KEY_LENGTH = 150
# Sorts after every letter.
LAST = "\U0010fffd"

_SEPARATOR = "\x1f"
_ASCII_PLAIN = bytes(
    code if code > 127 or chr(code).isalnum() or chr(code) == _SEPARATOR else 32
    for code in range(256)
).lower()
# Modifier letters stand for ayn and the soft sign in romanised text, and nobody types them.
_MODIFIERS = re.compile("[\u02b9-\u02bf\u00ad\u200b-\u200f]")
_NOT_LETTERS = re.compile(r"[^\w\x00-\x7f]")
_NONFILING = re.compile("<<.*?>>|\x98.*?\x9c|\x88.*?\x89")

# `{` and `|` follow z, so each of these letters files after all words in the letter before it.
_CROATIAN = {
    **{"č": "c{", "ć": "c|", "dž": "d{", "đ": "d|"},
    **{"lj": "l{", "nj": "n{", "š": "s{", "ž": "z{"},
}
_FILED_APART = re.compile("|".join([*_CROATIAN, "[0-9]+"]))
_NOT_FILED = re.compile(r"[^\w{|]+")


def plain_texts(texts: list[str]) -> list[str]:
    """Each text folded, with spaces for punctuation. Đ, dj and d are one letter."""
    joined = _SEPARATOR.join(
        [(text if text.isascii() else _folded(text)).replace(_SEPARATOR, " ") for text in texts]
    )
    return joined.encode().translate(_ASCII_PLAIN).decode().replace("dj", "d").split(_SEPARATOR)


def _folded(text: str) -> str:
    folded = fold(text)
    return folded if folded.isascii() else _NOT_LETTERS.sub(" ", _MODIFIERS.sub("", folded))


def words(text: str) -> list[str]:
    return plain_texts([text])[0].split()


def key_of(text: str) -> str:
    return " ".join(words(text))[:KEY_LENGTH]


def filing_title(record: Record, codes: str) -> str:
    """These subfields of 245, without the nonfiling characters."""
    field = record.first("245")
    if not field:
        return ""
    title = " ".join(field.values(codes) or field.values("kb"))
    skipped = field.indicators[1:]
    if _NONFILING.match(title) or not "0" < skipped <= "9":
        return _NONFILING.sub("", title)
    if title[: int(skipped)].isascii():
        return title[int(skipped) :]
    # MARC 21 counts an article's diacritic as a character, but many cataloguers do not.
    return min(
        title[int(skipped) :],
        unicodedata.normalize("NFD", title)[int(skipped) :],
        key=lambda rest: -len(key_of(rest)),
    )


def _filed(match: re.Match[str]) -> str:
    if match[0] in _CROATIAN:
        return _CROATIAN[match[0]]
    digits = match[0].lstrip("0")
    return f"{min(len(digits), 9)}{digits}"


def croatian_order(text: str) -> str:
    """Compared by code point, these file word by word, numbers by value, and empty text last."""
    lowered = unicodedata.normalize("NFKC", text[:100]).lower().replace("ð", "đ")
    bare = lowered.replace("{", " ").replace("|", " ").replace("_", " ")
    return _NOT_FILED.sub(" ", fold(_FILED_APART.sub(_filed, bare))).strip()[:KEY_LENGTH] or LAST
