"""Records as guidelines and catalogues print them: `245 10 $aNaslov`, `24510 |a Naslov`.

Each line is brought to the product's own notation, which `profiles.notation` then reads.
"""

import re
from collections.abc import Callable, Iterator

from cataloging.formats import lines, shapes
from cataloging.formats.entries import Cut
from cataloging.formats.errors import BadRecord, phrase
from cataloging.formats.window import Window
from profiles.notation import parse_field
from profiles.record import LEADER_TAG, Field, Record, control_field
from profiles.text import Message

_ASSUMED_LEADER = "00000nam a2200000 i 4500"
_LEADER = re.compile(r"\s*(?:(?:LDR|LEADER|000)\b[ \t:]*+|(?=[0-9]{5}[a-z]{2}...22))(.*)")
_CONTROL = re.compile(r"\s*(00[1-9]|FMT|SYS)[ \t]++(.*)")
_DATA = re.compile(
    r"\s*([0-9]{3}|[A-Z][0-9A-Z]{2})((?:[0-9a-z#^_\\|\s-]|\{[a-z]+\}){0,12}?)\\?([$|‡ǂ])(?=[0-9a-z])"
)
_TAG_ALONE = re.compile(r"\s*[0-9]{3}[ \t]*[0-9#^_]{2}\s*")
_TAG_AND_TEXT = re.compile(r"\s*[0-9]{3}[ \t][0-9#^_ ]{2}\s")
_PRICE = r"(?![0-9]{1,3}[.,][0-9]{2}(?![0-9.]))"


def recognises(line: str) -> bool:
    return any(each.match(line) for each in (_LEADER, _CONTROL, _DATA)) or bool(
        _TAG_ALONE.fullmatch(line)
    )


def split(window: Window) -> Iterator[Cut]:
    return lines.group(window, _opens_record)


def _opens_record(line: bytes, before: list[bytes]) -> bool:
    """Blank lines stand between fields too, so only a second leader, or its FMT, counts."""
    if line.lstrip().startswith(b"FMT"):
        return len(before) > 2
    return _is_leader(line) and any(map(_is_leader, before))


def _is_leader(line: bytes) -> bool:
    return bool(_LEADER.match(line[:80].decode(errors="replace")))


def parse(raw: bytes, decode: Callable[[bytes], str], notes: list[Message]) -> Record:
    found: list[list[str]] = []
    for line in lines.filled(decode(raw).replace("\xa0", " ")):
        if recognises(line) or not found or _TAG_AND_TEXT.match(line):
            found.append([line])
        else:
            found[-1].append(line.strip())
            if not re.match(r"\\?[$|‡ǂ]", found[-1][-1]):
                notes.append(phrase("line_joined", tag=found[-1][0].strip()[:3], line=line[:40]))
    fields = [_field(parts) for parts in found]
    if all(field.tag != LEADER_TAG for field in fields):
        notes.append(phrase("leader_assumed"))
        fields.append(control_field(LEADER_TAG, _ASSUMED_LEADER))
    return shapes.assemble(fields)


def _field(parts: list[str]) -> Field:
    line = " ".join([*(part.rstrip() for part in parts[:-1]), parts[-1]])
    start = _DATA.match(line)
    if not parts[1:] and (leader := _LEADER.match(line)):
        return _control_field(LEADER_TAG, leader[1])
    control = _CONTROL.match(line)
    if control and not parts[1:] and not (start and start[3] == "$"):
        return _control_field(control[1], control[2])
    if not start:
        raise BadRecord(phrase("bad_line", line=line.strip()[:40], example="245 10 $a…"))
    tag, indicators, delimiter = start.groups()
    mark = rf"\\?{re.escape(delimiter)}{_PRICE}(?=[0-9a-zA-Z])"
    values = re.split(mark, line[start.end(3) :])
    subfields = "".join(f"${each[0]}{_value(tag, each[0], each[1:])}" for each in values)
    return parse_field(f"{tag} {_indicators(tag, indicators)} {subfields}")


def _control_field(tag: str, data: str) -> Field:
    data = lines.without_overhang(tag, data) if tag in (LEADER_TAG, "006", "008") else data.rstrip()
    if tag in (LEADER_TAG, "006", "007", "008"):
        data = re.sub(r"[#\\]", "^", data)
    return parse_field(f"{tag} {data.replace('$', '{dollar}')}")


def _value(tag: str, code: str, text: str) -> str:
    """Blanks are part of a Library of Congress control number, and end an open date in $3."""
    if not (tag == "010" and text.startswith("  ")):
        text = text.strip() + " " * (code == "3" and text.endswith("- "))
    return text.replace("\\$", "$").replace("$", "{dollar}")


def _indicators(tag: str, gap: str) -> str:
    """A lone indicator is the first if it follows the tag or one space, else the second."""
    marks = re.findall(r"\{[a-z]+\}|\S", re.sub(r"[_^\\]", "#", gap))
    if len(marks) == 1:
        is_second = gap.startswith("  ")
        marks.insert(0 if is_second else 1, "#")
    if set(marks[2:]) - {"#"}:
        raise BadRecord(phrase("bad_indicators", tag=tag))
    return "".join(marks[:2]) or "##"
