"""ISO 2709. Terminators are trusted before lengths, which are the first thing to go wrong."""

import re
from collections.abc import Callable, Iterator
from itertools import accumulate, pairwise, repeat

from cataloging.formats import shapes
from cataloging.formats.entries import Cut
from cataloging.formats.errors import BadRecord, Unwritable, phrase
from cataloging.formats.kinds import marked_as_unicode
from cataloging.formats.window import Window
from profiles.record import LEADER_LENGTH, LEADER_TAG, Field, Record, Subfield
from profiles.text import Message

LABEL = "ISO 2709"
FIELD_LIMIT = 9_999
RECORD_LIMIT = 99_999

_RECORD_START = re.compile(
    rb"[ -~]{5}[a-z]{2}[ -~]{3}(?:22|  )[0-9 ^]{5}[ -~]{3}(?:45|  )[ -~]{2}\w{3}[0-9]{9}"
)
_FILLER = b" \t\r\n\x00\x1a\x1d\xef\xbb\xbf"
_ENTRY = re.compile(r"([0-9A-Za-z]{3})([0-9]{4})([0-9]{5})")
_SUBFIELD = re.compile("\x1f([^\x1e\x1f])([^\x1e\x1f]*)")
_EMPTY_SUBFIELD = re.compile("\x1f(?![^\x1e\x1f])")
_SEPARATORS = re.compile("[\x1d-\x1f]")


def recognises(head: bytes) -> bool:
    """Stray bytes may come first, and the first leader may be damaged."""
    return bool(
        _RECORD_START.match(head)
        or re.match(rb"[ -~]{24}(?:\w{3}[0-9]{9})*+\x1e", head)
        or (b"\x1e" in head and (b"\x1e\x1d" in head or _RECORD_START.search(head)))
    )


def split(window: Window) -> Iterator[Cut]:
    notes: tuple[Message, ...] = ()
    while not window.exhausted:
        offset = window.offset
        raw = window.take(window.data.find(b"\x1d", window.at) + 1 or len(window.data))
        if raw[:5] == b"%05d" % len(raw):
            yield Cut(offset, raw, None, notes)
            notes = ()
            continue
        # The stretch may hold stray bytes, and records that lost their terminator.
        starts = [match.start() for match in _RECORD_START.finditer(raw)]
        for start, end in pairwise([0, *starts, len(raw)]):
            part = raw[start:end] if start or starts[:1] == [0] else raw[:end].lstrip(_FILLER)
            has_fields = b"\x1e" in part or b"\x1f" in part
            if has_fields or _opens_like_a_record(part) or _ends_like_a_record(part):
                yield Cut(offset + end - len(part), part, None, notes)
                notes = ()
            elif part.strip(_FILLER):
                notes = (phrase("bytes_skipped", count=len(part)),)


def _opens_like_a_record(part: bytes) -> bool:
    return bool(re.match(rb"[0-9]{5}[a-z]|[0-9]{1,5}\Z", part))


def _ends_like_a_record(part: bytes) -> bool:
    return part.endswith(b"\x1d") and bool(part.strip(_FILLER))


def parse(raw: bytes, decode: Callable[[bytes], str], notes: list[Message]) -> Record:
    head, *bodies = raw.split(b"\x1e")
    if not bodies:
        raise BadRecord(phrase("cut_short"))
    tail = bodies.pop()
    entries = _ENTRY.findall(head.decode("latin-1"), LEADER_LENGTH)
    if len(head) != LEADER_LENGTH + 12 * len(entries) or not head.isascii():
        raise BadRecord(phrase("bad_directory"))
    if tail != b"\x1d":
        _mend_ending(tail, bodies, len(entries), notes)
    tags, stated_sizes, starts = zip(*entries, strict=True) if entries else ((), (), ())
    sizes = tuple([len(body) + 1 for body in bodies])
    if "%04d" * len(sizes) % sizes != "".join(stated_sizes) or list(starts) != sorted(starts):
        bodies = _by_directory(entries, bodies, notes)
    fields = _fields(tags, decode(b"\x1e".join(bodies)), notes) if bodies else ()
    leader = head[:LEADER_LENGTH].decode()
    length, base = f"{len(head) + sum(sizes) + 2:05}", f"{len(head) + 1:05}"
    if (leader[:5], leader[12:17]) != (length, base) and len(length) == 5:
        notes.append(phrase("lengths_repaired"))
        leader = length + leader[5:12] + base + leader[17:]
    record = Record(leader, fields)
    return record if leader[9] == "a" else Record(marked_as_unicode(record), fields)


def _fields(tags: tuple[str, ...], data: str, notes: list[Message]) -> tuple[Field, ...]:
    """All subfields are cut in one pass and then dealt out, which is the fastest way found."""
    pairs = _SUBFIELD.findall(data)
    if len(pairs) != data.count("\x1f"):
        data = _EMPTY_SUBFIELD.sub("", data)
    texts = data.split("\x1e")
    if len(texts) != len(tags):
        raise BadRecord(phrase("bad_directory"))
    subfields = tuple(map(tuple.__new__, repeat(Subfield), pairs))
    fields: list[tuple] = []
    end = 0
    for tag, text in zip(tags, texts, strict=True):
        start, end = end, end + text.count("\x1f")
        if text.find("\x1f") == 2:
            fields.append((tag, text[:2], subfields[start:end], ""))
        elif tag.startswith("00") or (start == end and not shapes.needs_subfields(tag)):
            fields.append((tag, "", (), text))
        else:
            before = text.partition("\x1f")[0]
            own = subfields[start:end]
            fields.append(shapes.loose_field(tag, before[:2], before[2:], own, notes))
    return tuple(map(tuple.__new__, repeat(Field), fields))


def _mend_ending(tail: bytes, bodies: list[bytes], expected: int, notes: list[Message]) -> None:
    if tail.endswith(b"\x1d") and len(bodies) == expected - 1:
        bodies.append(tail[:-1])
    elif len(bodies) < expected and not tail.endswith(b"\x1d"):
        raise BadRecord(phrase("cut_short"))
    elif tail.strip(_FILLER):
        notes.append(phrase("bytes_skipped", count=len(tail.strip(_FILLER))))
    notes.append(phrase("terminator_repaired"))


def _by_directory(
    entries: list[tuple[str, str, str]], bodies: list[bytes], notes: list[Message]
) -> list[bytes]:
    """Fields stored in another order than the directory's, or under wrong lengths."""
    starts = accumulate((len(body) + 1 for body in bodies), initial=0)
    stored = {(start, len(body) + 1): body for start, body in zip(starts, bodies, strict=False)}
    wanted = [(int(start), int(size)) for _, size, start in entries]
    if len(set(wanted)) == len(wanted) and all(place in stored for place in wanted):
        if len(wanted) < len(stored):
            unlisted = stored.keys() - set(wanted)
            notes.append(phrase("bytes_skipped", count=sum(size for _, size in unlisted)))
        return [stored[place] for place in wanted]
    if len(entries) != len(bodies):
        raise BadRecord(phrase("field_count", listed=len(entries), found=len(bodies)))
    notes.append(phrase("lengths_repaired"))
    return bodies


def serialise(record: Record) -> bytes:
    shapes.check_characters(record, _SEPARATORS, LABEL)
    leader = marked_as_unicode(record)
    if len(leader) != LEADER_LENGTH or not (leader.isascii() and leader.isprintable()):
        raise Unwritable(phrase("bad_leader"), LEADER_TAG)
    bodies = [_body(field) for field in record.fields]
    starts = list(accumulate(map(len, bodies), initial=0))
    base = LEADER_LENGTH + 12 * len(bodies) + 1
    length = base + starts[-1] + 1
    if length > RECORD_LIMIT:
        longest = max(zip(map(len, bodies), (field.tag for field in record.fields), strict=True))[1]
        raise Unwritable(
            phrase("record_too_long", size=length, limit=RECORD_LIMIT, format=LABEL, tag=longest),
            longest,
        )
    directory = "".join(
        f"{field.tag}{len(body):04}{start:05}"
        for field, body, start in zip(record.fields, bodies, starts, strict=False)
    )
    head = f"{length:05}{leader[5:10]}22{base:05}{leader[17:20]}450{leader[23]}{directory}\x1e"
    return b"".join((head.encode(), *bodies, b"\x1d"))


def _body(field: Field) -> bytes:
    tag, indicators, subfields, data = field
    if not subfields:
        shapes.check_bare(tag, indicators, LABEL)
    text = "\x1f".join([indicators + data, *map("".join, subfields)])
    if not text.isascii():
        if not indicators.isascii():
            raise Unwritable(phrase("bad_indicators", tag=tag), tag)
        if not all(code.isascii() for code, _ in subfields):
            raise Unwritable(phrase("bad_code", tag=tag), tag)
    body = text.encode() + b"\x1e"
    if len(body) > FIELD_LIMIT:
        raise Unwritable(
            phrase("field_too_long", tag=tag, size=len(body), limit=FIELD_LIMIT, format=LABEL), tag
        )
    return body
