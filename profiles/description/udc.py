"""The grammar of a number of the Universal Decimal Classification. It knows no schedules."""

import re

# A point follows every third digit; an earlier one opens a special auxiliary, `.0`.
_DIGITS = r"[0-9]{1,3}(?:(?:(?<=[0-9]{3})\.[0-9]|\.0)[0-9]{0,2})*(?![0-9])"
_NUMBER = re.compile(_DIGITS)
_YEARS = r"(?:[-+]?[0-9]+(?:[.'-][0-9]+)*|\.\.\.)"
_TIME = re.compile(rf'["“„]{_YEARS}(?:[/+:*]\.?{_YEARS})*["”“]')
_LANGUAGE = re.compile(rf"=(?:(?:0[0-9]\.)?{_DIGITS}|\.\.\.)")
# After a stroke, the digits that both ends share are left out: `611.1/.8`.
_SPECIAL = re.compile(rf"[-'`’]{_DIGITS}|(?:(?<![0-9])\.|\.\.\.){_DIGITS}")
# A name (`929Tesla, N.`), or a notation from elsewhere after an asterisk.
_WORDS = re.compile(r""" ?(?:\*\w|[^\W\d_]{2}|[A-ZČĆĐŠŽ])[^()\[\]"“„:=]*""")
_LOCAL = re.compile(rf" ?<{_DIGITS}>")
_CONNECTOR = re.compile(r"::|[:+/]")
_CLOSING = {"(": ")", "[": "]"}


def opens_as_class(number: str) -> bool:
    """Whether it opens as a class number does: with at most three digits, or an auxiliary."""
    return bool(re.match(r'\d{1,3}(?![\d,])|[(\["=]', number))


def first_fault(number: str) -> int | None:
    """The index at which a number stops being well formed, or None if it is so throughout."""
    index, awaited, before = 0, list[str](), ""
    # `before` is empty where a number must begin, a stroke within a range, and else a digit.
    while index < len(number):
        character = number[index]
        if character == "(" or (character == "[" and before != "0"):
            awaited.append(_CLOSING[character])
            index, before = index + 1, ""
        elif before == "0" and awaited and character == awaited[-1]:
            awaited.pop()
            index += 1
        elif before == "0" and (match := _CONNECTOR.match(number, index)):
            index, before = match.end(), "/" if match[0] == "/" else ""
        elif end := _element_end(number, index, before):
            index, before = end, "0"
        else:
            return index
    return None if before == "0" and not awaited else index


def _element_end(number: str, index: int, before: str) -> int:
    # A main number may follow an auxiliary that is cited first: `(497.5)94`.
    possible = [_NUMBER, _TIME, _LANGUAGE]
    if before:
        possible.append(_SPECIAL)
    if before == "0":
        possible += [_WORDS, _LOCAL]
    matches = (each.match(number, index) for each in possible)
    return next((match.end() for match in matches if match), 0)
