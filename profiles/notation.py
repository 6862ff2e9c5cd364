"""The one-line notation of a field, as the guidelines print it: `245 10 $aNaslov /$cAutor.`

`#` is a blank indicator and `^` a blank in the leader or a control field. Where such a character,
or `$` or `{`, is data, it is spelled as a name in braces, so the notation loses nothing.
"""

import re

from profiles.record import LEADER_TAG, Field, Record, control_field, data_field

_NAMES = {"{": "{lcub}", "$": "{dollar}", "^": "{caret}", "#": "{num}", "\n": "{lf}", "\r": "{cr}"}
_CHARACTERS = {name: character for character, name in _NAMES.items()}
_NAME = re.compile("|".join(map(re.escape, _CHARACTERS)))
_ANY = rf"(?:{_NAME.pattern}|.)"
_DATA_FIELD = re.compile(rf"(...) ({_ANY}{{2}}) (\$.*|)", re.DOTALL)


def _escapes(characters: str, blank: str = " ") -> dict[int, str]:
    return str.maketrans({**{each: _NAMES[each] for each in "{$\n\r" + characters}, " ": blank})


_IN_VALUE, _IN_CONTROL, _IN_INDICATORS = _escapes(""), _escapes("^", "^"), _escapes("#", "#")


def _unescape(text: str) -> str:
    return _NAME.sub(lambda match: _CHARACTERS[match[0]], text)


def format_field(field: Field) -> str:
    if field.is_control:
        return f"{field.tag} {field.data.translate(_IN_CONTROL)}"
    subfields = "".join(
        f"${(code + value).translate(_IN_VALUE)}" for code, value in field.subfields
    )
    return f"{field.tag} {field.indicators.translate(_IN_INDICATORS)} {subfields}"


def parse_field(line: str) -> Field:
    match = _DATA_FIELD.fullmatch(line)
    if not match:
        return control_field(line[:3], _unescape(line[4:].replace("^", " ")))
    tag, indicators, rest = match.groups()
    pieces = map(_unescape, rest.split("$")[1:])
    return data_field(
        tag, _unescape(indicators.replace("#", " ")), ((each[:1], each[1:]) for each in pieces)
    )


def format_record(record: Record) -> str:
    return "\n".join(map(format_field, (control_field(LEADER_TAG, record.leader), *record.fields)))


def parse_record(text: str) -> Record:
    """Reads what `format_record` writes; indentation and blank lines are ignored."""
    lines = re.split(r"\r?\n", text)
    fields = [parse_field(line.lstrip()) for line in lines if line.strip()]
    leader = next((field.data for field in fields if field.tag == LEADER_TAG), "")
    return Record(leader, tuple(field for field in fields if field.tag != LEADER_TAG))
