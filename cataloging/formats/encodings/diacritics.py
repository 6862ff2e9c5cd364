"""MARC-8 and ISO 5426 put a diacritic before its letter, and Unicode after it."""

import re

_MARKS = "\u0300-\u036f\u05b0-\u05c4\u064b-\u0652\ufb1e\ufe20-\ufe23"
_BEFORE_LETTER = re.compile(f"([{_MARKS}]++)([^\x00-\x1f]?)")


def after_their_letters(text: str) -> str:
    """A mark with nothing after it in its subfield stays where it is."""
    return _BEFORE_LETTER.sub(r"\2\1", text)
