r"""MarcEdit's and MARCMaker's text: `=245  10$aNaslov /$cAutor.`, with `\` for a blank."""

import re
from collections.abc import Callable, Iterator

from cataloging.formats import lines, mnemonics, shapes
from cataloging.formats.entries import Cut
from cataloging.formats.errors import BadRecord, Unwritable, phrase
from cataloging.formats.kinds import marked_as_unicode
from cataloging.formats.window import Window
from profiles.record import LEADER_TAG, Field, Record, control_field
from profiles.text import Message

LABEL = "MarcEdit mrk"
LINE_START = re.compile(rb"=(?:LDR|[0-9]{3}) ")
_LINE = re.compile(r"=([0-9A-Za-z]{3})(?: {1,2}(.*))?")
_DAMAGED_LINE = re.compile(r"\s*+=|.{0,12}[0-9]{3}  ")
_DELIMITER = re.compile(r"\$(?=[^\s$])")
_FORBIDDEN = re.compile("[\x00\n\r\x1a\x1d-\x1f]")


def split(window: Window) -> Iterator[Cut]:
    return lines.group(window, _opens_record)


def _opens_record(line: bytes, before: list[bytes]) -> bool:
    if line.startswith((b"=LDR", b"=000")):
        return any(each.startswith((b"=LDR", b"=000")) for each in before) or _ended(before)
    return line.startswith(b"=00") and _ended(before)


def _ended(before: list[bytes]) -> bool:
    """A blank line ends a record, unless one follows every line."""
    return len(before) > 2 and not before[-1].strip() and bool(before[1].strip())


def parse(raw: bytes, decode: Callable[[bytes], str], notes: list[Message]) -> Record:
    found: list[tuple[str, list[str]]] = []
    for line in lines.filled(decode(raw)):
        if match := _LINE.fullmatch(line):
            found.append((LEADER_TAG if match[1] == "000" else match[1], [match[2] or ""]))
        elif found and not _DAMAGED_LINE.match(line):
            notes.append(phrase("line_joined", tag=found[-1][0], line=line[:40]))
            found[-1][1].append(line if found[-1][1][-1].endswith(" ") else f" {line}")
        else:
            raise BadRecord(phrase("bad_line", line=line[:40], example="=245  10$a…"))
    record = shapes.assemble([_field(tag, "".join(parts), notes) for tag, parts in found])
    return Record(marked_as_unicode(record), record.fields)


def _field(tag: str, text: str, notes: list[Message]) -> Field:
    if tag == LEADER_TAG or not (text[2:3] == "$" or shapes.needs_subfields(tag)):
        data = text if "{" in text else lines.without_overhang(tag, text)
        return control_field(tag, mnemonics.resolve(data.replace("\\", " ")))
    before, *parts = _DELIMITER.split(text)
    pairs = [(part[0], mnemonics.resolve(part[1:])) for part in parts]
    indicators = before[:2].replace("\\", " ")
    return shapes.loose_field(tag, indicators, mnemonics.resolve(before[2:]), pairs, notes)


def serialise(record: Record) -> bytes:
    shapes.check_characters(record, _FORBIDDEN, LABEL)
    leader = mnemonics.spell(marked_as_unicode(record))
    written = [f"=LDR  {leader}", *map(_line, record.fields), "", ""]
    return "\n".join(written).encode()


def _line(field: Field) -> str:
    tag, indicators, subfields, data = field
    if tag == "000":
        raise Unwritable(phrase("bad_tag", tag=tag), tag)
    if not subfields:
        shapes.check_bare(tag, indicators, LABEL)
    if "\\" in indicators or "$" in indicators:
        raise Unwritable(phrase("bad_indicators", tag=tag), tag)
    if any(code == "$" or code.isspace() for code, _ in subfields):
        raise Unwritable(phrase("bad_code", tag=tag), tag)
    head = (indicators + mnemonics.spell(data)).replace(" ", "\\")
    return f"={tag}  {head}" + "".join(
        f"${code}{mnemonics.spell(value)}" for code, value in subfields
    )
