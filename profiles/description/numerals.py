"""Roman numerals."""

import re

ROMAN = r"(?=[MDCLXVI])M{0,3}(?:CM|CD|D?C{0,4})(?:XC|XL|L?X{0,4})(?:IX|IV|V?I{0,4})"
# Where a letter is likelier an initial or a word than a large number.
ROMAN_BELOW_40 = r"(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3})"
ROMAN_BELOW_90 = r"(?=[IVXL])(?:XL|L?X{0,3})(?:IX|IV|V?I{0,3})"
ROMAN_BELOW_400 = r"(?=[IVXLC])C{0,3}(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})"
_VALUES = {"M": 1000, "D": 500, "C": 100, "L": 50, "X": 10, "V": 5, "I": 1}


def roman_value(text: str) -> int:
    """The value of a well-formed numeral in either case, or 0. Old prints write IIII for IV."""
    if not re.fullmatch(ROMAN, text.upper()):
        return 0
    values = [_VALUES[letter] for letter in text.upper()]
    following = [*values[1:], 0]
    return sum(-v if v < after else v for v, after in zip(values, following, strict=True))
