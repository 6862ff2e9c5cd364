"""Aleph sequential: `000000001 24510 L $$aNaslov /$$cAutor.`"""

import re
from collections.abc import Callable, Iterator
from operator import itemgetter

from cataloging.formats import continuation, lines, shapes
from cataloging.formats.entries import Cut
from cataloging.formats.errors import BadRecord, Unwritable, phrase
from cataloging.formats.kinds import Kind, kind_of
from cataloging.formats.shapes import new_field, new_subfield
from cataloging.formats.window import Window
from profiles.aleph_size import FIELD_LIMIT, LINE_COST, RECORD_LIMIT, SUBFIELD_LIMIT
from profiles.material import Material, material_of
from profiles.record import LEADER_TAG, Field, Record, control_field
from profiles.text import Message

LABEL = "Aleph sequential"
_PREFIX = len("24510 L ")

LINE_START = re.compile(rb"([0-9]{9}) ([0-9A-Za-z]{3})[^\r\n]{2,4} [A-Z](?!\S)")
_LINE = re.compile(r"[0-9]{9} ([0-9A-Za-z]{3})(..) ([A-Z])(?: (.*))?")
_DAMAGED_LINE = re.compile(r"\s*[0-9]{9}(?:\s|$)|.{0,24}\sL\s+\$\$")
_DELIMITER = re.compile(r"\$\$(?!\$)")
_FORBIDDEN = re.compile("[\x00-\x08\x0a-\x1f]")
_FORBIDDEN_BYTES = bytes([*range(9), *range(10, 32)])
_FIXED = frozenset((LEADER_TAG, "006", "007", "008"))
_FORMAT_OF_KIND = {Kind.HOLDINGS: "HO", Kind.AUTHORITY: "AU", Kind.UNIMARC_AUTHORITY: "AU"}
# Where MARC 21 writes "unknown" as hyphens, and a blank would be wrong.
_HYPHENS_IN_007 = {"c": slice(6, 9), "h": slice(6, 9), "m": slice(17, 23)}


def derived_format(record: Record) -> str:
    """The FMT that is written for a record that has none of its own."""
    if record.leader[6:7] in "uvxyz":
        return _FORMAT_OF_KIND.get(kind_of(record), Material.BOOK.value)
    return material_of(record).value


def is_deleted(record: Record) -> bool:
    return (
        record.leader[5:6] == "d"
        or "Y" in record.select("DEL$a")
        or "DELETED" in record.select("STA$a")
    )


def without_aleph_fields(record: Record) -> Record:
    """The record as plain MARC, with no FMT, LKR, CAT, OWN or other alphabetic tag."""
    plain = record.without(lambda field: not field.tag.isdigit())
    return plain.with_position("LDR/05", "d") if is_deleted(record) else plain


def system_number(raw: bytes) -> str | None:
    match = LINE_START.match(raw)
    return match[1].decode() if match else None


def split(window: Window) -> Iterator[Cut]:
    number = b""
    seen: set[bytes] = set()

    def opens_record(line: bytes, _: list[bytes]) -> bool:
        nonlocal number
        if not (match := LINE_START.match(line)):
            return False
        # Joined files repeat a number, so a second FMT or leader opens a record too.
        tag = match[2]
        opens = match[1] != number or (tag in (b"FMT", b"LDR") and {tag, b"LDR"} <= seen)
        if opens:
            number = match[1]
            seen.clear()
        seen.add(tag)
        return opens

    return lines.group(window, opens_record)


def parse(raw: bytes, decode: Callable[[bytes], str], notes: list[Message]) -> Record:
    fields = [_field(*line, notes) for line in _logical_lines(decode(raw), notes)]
    record = shapes.assemble(continuation.join(fields, notes))
    return _without_hyphens(record) if _uses_hyphens(record.leader) else record


def _logical_lines(text: str, notes: list[Message]) -> Iterator[tuple[str, str, str]]:
    found: list[tuple[str, str, list[str]]] = []
    for line in lines.filled(text):
        if match := _LINE.fullmatch(line):
            found.append((match[1], match[2], [match[4] or ""]))
            if match[3] != "L":
                notes.append(phrase("script_code", tag=match[1], code=match[3]))
        elif not found or found[-1][0] in _FIXED or _DAMAGED_LINE.match(line):
            raise BadRecord(phrase("bad_aleph_line", line=line[:40]))
        else:
            notes.append(phrase("line_joined", tag=found[-1][0], line=line[:40]))
            found[-1][2].append(line)
    return ((tag, indicators, "".join(parts)) for tag, indicators, parts in found)


def _field(tag: str, indicators: str, text: str, notes: list[Message]) -> Field:
    if tag in _FIXED and not text.startswith("$$"):
        return control_field(tag, lines.without_overhang(tag, text).replace("^", " "))
    if not (text.startswith("$$") or shapes.needs_subfields(tag)):
        return control_field(tag, text.rstrip() if tag == "FMT" else text)
    before, *parts = _DELIMITER.split(text)
    pairs = [(part[0], part[1:]) for part in parts if part]
    if before:
        return shapes.loose_field(tag, indicators, before, pairs, notes)
    return new_field((tag, indicators, tuple(map(new_subfield, pairs)), ""))


def _uses_hyphens(text: str) -> bool:
    return "-" in text and " " not in text


def _without_hyphens(record: Record) -> Record:
    """For a site that writes blanks as hyphens, which its leaders give away."""
    fields = list(record.fields)
    for index, (tag, _, _, data) in enumerate(fields):
        if tag not in _FIXED or not _uses_hyphens(data):
            continue
        kept = slice(0, 0)
        if tag == "007":
            kept = _HYPHENS_IN_007.get(data[0], kept)
        elif tag == "006" and data[0] in "gkor":
            kept = slice(1, 4)
        elif tag == "008" and material_of(record) is Material.VISUAL:
            kept = slice(18, 21)
        blanked = data.replace("-", " ")
        fields[index] = control_field(
            tag, blanked[: kept.start] + data[kept] + blanked[kept.stop :]
        )
    return Record(record.leader.replace("-", " "), tuple(fields))


def serialise(record: Record) -> bytes:
    """The record's lines without their number, which only the file's writer knows."""
    if _uses_hyphens(record.leader):
        raise Unwritable(phrase("bad_leader"), LEADER_TAG)
    fields = _with_format_and_leader(record)
    written = [
        f"{tag}{indicators} L $${'$$'.join(map(''.join, subfields))}"
        if subfields
        else _bare_line(tag, indicators, data)
        for tag, indicators, subfields, data in fields
    ]
    body = "\n".join(written).encode()
    count = sum(map(len, map(itemgetter(2), fields)))
    # Each test looks at the whole record, and at its fields only if that raises a doubt.
    if len(body) - len(body.translate(None, _FORBIDDEN_BYTES)) != len(written) - 1:
        shapes.check_characters(record, _FORBIDDEN, LABEL)
    if body.count(b"$") != 2 * count or b"$$9^" in body:
        for field in fields:
            _check_dollars(field)
    if len(body) > FIELD_LIMIT and max(map(len, body.split(b"\n"))) - _PREFIX > FIELD_LIMIT:
        written = [each for pair in zip(fields, written, strict=True) for each in _fitted(*pair)]
        body = "\n".join(written).encode()
        count = body.count(b"$$")
    _check_size(written, len(body) + 1 + len(written) * (LINE_COST - _PREFIX - 1), count)
    return body


def _with_format_and_leader(record: Record) -> list[Field]:
    fields = list(record.fields)
    tags = list(map(itemgetter(0), fields))
    if "FMT" in tags:
        first = fields.pop(tags.index("FMT"))
    else:
        first = new_field(("FMT", "", (), derived_format(record)))
    return [first, new_field((LEADER_TAG, "", (), record.leader)), *fields]


def _fitted(field: Field, line: str) -> list[str]:
    size = len(line.encode()) - _PREFIX
    if size <= FIELD_LIMIT:
        return [line]
    if field.is_control:
        raise Unwritable(
            phrase("field_too_long", tag=field.tag, size=size, limit=FIELD_LIMIT, format=LABEL),
            field.tag,
        )
    return [line[:_PREFIX] + piece for piece in continuation.cut(field, FIELD_LIMIT)]


def numbered(body: bytes, number: int) -> bytes:
    prefix = b"%09d " % number
    return prefix + body.replace(b"\n", b"\n" + prefix) + b"\n"


def _bare_line(tag: str, indicators: str, data: str) -> str:
    shapes.check_bare(tag, indicators, LABEL)
    if tag in _FIXED:
        if "^" in data:
            raise Unwritable(phrase("caret", tag=tag), tag)
        data = data.replace(" ", "^")
    return f"{tag}{indicators or '  '} L {data}"


def _check_dollars(field: Field) -> None:
    if "$$" in field.data:
        raise Unwritable(phrase("double_dollar", place=field.tag), field.tag)
    if field.subfields and field.subfields[0] in continuation.MARKS:
        raise Unwritable(phrase("looks_continued", tag=field.tag), field.tag)
    for code, value in field.subfields:
        place = f"{field.tag} ${code}"
        if code == "$":
            raise Unwritable(phrase("bad_code", tag=field.tag), field.tag)
        if "$$" in value:
            raise Unwritable(phrase("double_dollar", place=place), field.tag)
        if value.endswith("$"):
            raise Unwritable(phrase("final_dollar", place=place), field.tag)


def _check_size(written: list[str], size: int, subfields: int) -> None:
    if size > RECORD_LIMIT:
        tag = max(written, key=len)[:3]
        raise Unwritable(
            phrase("record_too_long", size=size, limit=RECORD_LIMIT, format=LABEL, tag=tag), tag
        )
    if subfields > SUBFIELD_LIMIT:
        tag = max(written, key=lambda line: line.count("$$"))[:3]
        raise Unwritable(
            phrase("too_many_subfields", count=subfields, limit=SUBFIELD_LIMIT, tag=tag), tag
        )
